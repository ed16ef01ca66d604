//! Reading and writing polynomials, numbers and systems as text.
//!
//! Text is read exactly or refused with its line, column and cause; `docs/input.md` has the rules.

mod decimal;
mod encoding;
mod expansion;
mod footprint;
mod header;
mod lexer;
mod literal;
mod names;
mod parser;
mod paste;
mod print;
mod source;
mod system;

use std::cmp::Ordering;

use rug::Rational;

use self::lexer::{Kind, Lexer};
use self::parser::{LineEnds, Parser};
pub use self::print::decimal_strings;
use self::source::Source;
use crate::context::{Context, Limit};
use crate::error::Result;
use crate::poly::{Polynomial, Variables};
use crate::solve::Relation;

impl Polynomial {
    /// Reads one polynomial in the given variables, like `(x-1)^2 + 0.5*y`. `lhs = rhs` gives `lhs - rhs`.
    pub fn parse(context: &Context, text: &str, variables: &Variables) -> Result<Self> {
        read(context, text, |lexer| {
            let mut parser = Parser::new(context, lexer, variables, LineEnds::Continue);
            let polynomial = parser.equation()?;
            parser.lexer.expect_end("one polynomial")?;
            Ok(polynomial)
        })
    }
}

/// Reads a number exactly: `12`, `-0.1`, `1e-9` or `3/4`.
pub fn parse_rational(context: &Context, text: &str) -> Result<Rational> {
    read(context, text, |mut lexer| {
        let value = literal::signed_fraction(context, &mut lexer)?;
        lexer.expect_end("the number")?;
        Ok(value)
    })
}

/// Reads a condition like `x^2 <= y` as `lhs - rhs` and its relation to zero: `=`, `!=`, `<`, `<=`, `>` or `>=`.
pub fn parse_constraint(context: &Context, text: &str, variables: &Variables) -> Result<(Polynomial, Relation)> {
    read(context, text, |lexer| {
        let mut parser = Parser::new(context, lexer, variables, LineEnds::Continue);
        let (difference, token) = parser.comparison()?;
        let relation = match token.map(|token| token.kind) {
            Some(Kind::Is(Ordering::Less)) => Relation::Less,
            Some(Kind::Is(Ordering::Equal)) => Relation::Equal,
            Some(Kind::Is(Ordering::Greater)) => Relation::Greater,
            Some(Kind::IsNot(Ordering::Less)) => Relation::GreaterOrEqual,
            Some(Kind::IsNot(Ordering::Equal)) => Relation::NotEqual,
            Some(Kind::IsNot(Ordering::Greater)) => Relation::LessOrEqual,
            _ => return Err(parser.lexer.expected("one of = != < <= > >=")),
        };
        parser.lexer.expect_end("one condition")?;
        Ok((difference, relation))
    })
}

/// Reads a file's polynomials: at least one, all in the same variables.
///
/// The file is UTF-8 or UTF-16. It is in msolve's format, or holds bare polynomials separated by line ends, commas
/// or semicolons, whose variables are then taken in alphabetical order. It may also be pasted from Mathematica,
/// Maple, MATLAB, SymPy, Sage, Singular, Macaulay2, Maxima, Julia or LaTeX.
pub fn parse_system(context: &Context, bytes: &[u8]) -> Result<Vec<Polynomial>> {
    context.call(|| {
        context.require(Limit::InputBytes, bytes.len() as f64)?;
        paste::read(context, &encoding::decode(context, bytes)?)
    })
}

fn read<T>(context: &Context, text: &str, reader: impl FnOnce(Lexer<'_>) -> Result<T>) -> Result<T> {
    context.call(|| {
        context.require(Limit::InputBytes, text.len() as f64)?;
        reader(Lexer::new(Source::new(text))?)
    })
}
