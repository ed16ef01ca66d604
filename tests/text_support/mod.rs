//! What the tests of the reader share.

#![allow(dead_code, reason = "each test file uses a part")]

use birur::text::parse_system;
use birur::{Context, Error, Limit, ParseError, Polynomial};

/// Like `x,y: x-1; y-2`.
pub fn system(file: impl AsRef<[u8]>) -> String {
    let file = file.as_ref();
    let polynomials = parse_system(&Context::new(), file)
        .unwrap_or_else(|error| panic!("{:?}: {error}", String::from_utf8_lossy(file)));
    let texts: Vec<String> = polynomials.iter().map(Polynomial::to_string).collect();
    format!("{}: {}", polynomials[0].variables().names().join(","), texts.join("; "))
}

pub fn refusal(file: impl AsRef<[u8]>) -> ParseError {
    match parse_system(&Context::new(), file.as_ref()) {
        Err(Error::Parse(error)) => *error,
        other => panic!("{:?} gave {other:?}", String::from_utf8_lossy(file.as_ref())),
    }
}

pub fn assert_refused(cases: &[(&str, usize, usize, &str)]) {
    let mut wrong = String::new();
    for &(file, line, column, cause) in cases {
        let error = refusal(file);
        if !error.cause.contains(cause) || (error.line, error.column) != (line, column) {
            wrong += &format!("{file:?} should give {line}:{column} and `{cause}`, but gives {error}\n");
        }
    }
    assert!(wrong.is_empty(), "{wrong}");
}

pub fn assert_exceeds(context: &Context, file: &str, limit: Limit) {
    match parse_system(context, file.as_bytes()) {
        Err(Error::LimitExceeded(message)) => assert!(message.contains(limit.name()), "{file:.40}: {message}"),
        other => panic!("{file:.40} gave {:?}", other.map(|_| ())),
    }
}
