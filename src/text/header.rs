//! The two lines that start msolve's format: the variables, and the characteristic.

use super::lexer::{Gap, Kind, Lexer};
use super::source::abridged;
use crate::context::{Context, Limit};
use crate::error::Result;
use crate::poly::Variables;

/// How a file starts.
pub(super) enum Start {
    /// A header, which has been taken.
    Declared(Variables),
    /// A line of this many names, then more text that is not a characteristic.
    Names(usize),
    Other,
}

pub(super) fn characteristic_refusal(number: &str) -> String {
    format!("the characteristic is {}, but only 0 (the rationals) is supported", abridged(number))
}

pub(super) fn read(context: &Context, lexer: &mut Lexer<'_>) -> Result<Start> {
    let mut ahead = *lexer;
    let mut names = Vec::new();
    while ahead.peek().kind == Kind::Name && (names.is_empty() || ahead.peek().gap != Gap::Line) {
        context.check()?;
        names.push(ahead.advance()?);
        ahead.accept(Kind::Separator)?;
        if names.len() as u64 > context.limit(Limit::Variables) {
            break;
        }
    }
    let characteristic = ahead.peek();
    if names.is_empty() || characteristic.gap != Gap::Line || characteristic.kind == Kind::End {
        return Ok(Start::Other);
    }
    ahead.advance()?;
    ahead.accept(Kind::Separator)?;
    if characteristic.kind != Kind::Number || ahead.peek().gap != Gap::Line {
        return Ok(Start::Names(names.len()));
    }

    let number = lexer.text(characteristic);
    if number.bytes().any(|digit| digit != b'0') {
        return Err(lexer.source.error(characteristic.start, characteristic_refusal(number)));
    }
    for (index, &token) in names.iter().enumerate() {
        context.check()?;
        let name = lexer.text(token);
        if names[..index].iter().any(|&earlier| lexer.text(earlier) == name) {
            return Err(lexer.source.error(token.start, format!("the variable {} is listed twice", abridged(name))));
        }
    }
    let variables = Variables::new(context, names.iter().map(|&token| lexer.text(token)))?;
    *lexer = ahead;
    Ok(Start::Declared(variables))
}
