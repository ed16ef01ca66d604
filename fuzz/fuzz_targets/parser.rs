//! Any bytes are read or refused with a cause, and what is read survives printing and reading again.

#![no_main]

use std::time::Duration;

use birur::text::{parse_constraint, parse_rational, parse_system};
use birur::{Context, Error, Limit, Polynomial, Result, Variables};

fn tight_context() -> Context {
    let mut context = Context::new();
    context.set_limit(Limit::Degree, 200);
    context.set_limit(Limit::CoefficientBits, 1 << 13);
    context.set_limit(Limit::MemoryBytes, 1 << 20);
    context.set_time_limit(Some(Duration::from_millis(100)));
    context
}

fn accepted<T>(result: Result<T>) -> Option<T> {
    match result {
        Ok(value) => return Some(value),
        Err(Error::Parse(error)) => assert!(error.line > 0 && error.column > 0 && error.excerpt.contains('^')),
        Err(Error::LimitExceeded(_) | Error::TimedOut) => {}
        Err(error) => panic!("{error}"),
    }
    None
}

/// With the default limits, since the printed form may need more room than the original.
fn check_round_trip(polynomial: &Polynomial) {
    let again = Polynomial::parse(&Context::new(), &polynomial.to_string(), polynomial.variables());
    assert_eq!(again.as_ref(), Ok(polynomial));
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let context = tight_context();
    accepted(parse_system(&context, bytes)).iter().flatten().for_each(check_round_trip);
    let Ok(text) = str::from_utf8(bytes) else { return };
    let variables = Variables::from_list(&context, "x,y,e").unwrap();
    accepted(Polynomial::parse(&context, text, &variables)).inspect(check_round_trip);
    accepted(parse_constraint(&context, text, &variables)).inspect(|(left, _)| check_round_trip(left));
    if let Some(number) = accepted(parse_rational(&context, text)) {
        assert_eq!(parse_rational(&Context::new(), &number.to_string()), Ok(number));
    }
});
