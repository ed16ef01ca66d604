//! A file's list of polynomials, and the layouts that have two readings.

use super::header::{self, Start};
use super::lexer::{Gap, Kind, Lexer, Token};
use super::names::{self, DECLARE, LongNames};
use super::parser::{LineEnds, Parser};
use super::source::Source;
use crate::context::Context;
use crate::error::Result;
use crate::poly::{Polynomial, Variables};

pub(super) const DECIMAL_COMMA: &str = "a comma between two digits is ambiguous, as it may be a decimal comma: \
    write a decimal point, or put a space after a comma that separates polynomials";

pub(super) const CONTINUATION: &str = "this line may continue the one above or start a polynomial: \
    end the line above with the sign, or with a comma";

/// Names that other programs print for Euler's number and the imaginary unit.
const USUAL_CONSTANTS: [&str; 5] = ["e", "E", "i", "I", "j"];

pub(super) fn read(context: &Context, source: Source<'_>, long_names: LongNames) -> Result<Vec<Polynomial>> {
    let mut lexer = Lexer::new(source)?;
    match header::read(context, &mut lexer)? {
        Start::Declared(variables) => read_declared(context, lexer, &variables),
        Start::Names(count) => read_bare(context, lexer, count, long_names),
        Start::Other => read_bare(context, lexer, 0, long_names),
    }
}

/// msolve's format: only commas separate. Its slips are refused where they leave a trace in the number of equations.
fn read_declared(context: &Context, lexer: Lexer<'_>, variables: &Variables) -> Result<Vec<Polynomial>> {
    let mut parser = Parser::new(context, lexer, variables, LineEnds::Continue);
    let list = List::read(&mut parser, LineEnds::Continue)?;
    let count = list.polynomials.len();
    if let Some(minus) = parser.first_wrapped_minus.filter(|_| count < variables.count()) {
        let cause = "a comma may be missing before this line, since there are fewer polynomials than variables: \
            add it, or move the `-` to the end of the line above";
        return Err(lexer.source.error(minus, cause));
    }
    if let Some(comma) = list.first_comma_between_digits.filter(|_| count > variables.count())
        && (list.has_separator_at_line_end || list.polynomials.iter().any(|p| p.total_degree() == 0))
    {
        return Err(lexer.source.error(comma, DECIMAL_COMMA));
    }
    Ok(list.polynomials)
}

/// `leading_names` counts the names on a first line that holds nothing else.
fn read_bare(
    context: &Context,
    lexer: Lexer<'_>,
    leading_names: usize,
    long_names: LongNames,
) -> Result<Vec<Polynomial>> {
    let uses = names::survey(context, lexer, long_names)?;
    if leading_names > 0 && leading_names >= uses.len() {
        return Err(lexer.error(
            "this line looks like a list of variables, but no characteristic follows: \
            add a line with 0 below it, or write `= 0` after each name that is an equation",
        ));
    }
    // A file without names is read all the same, so that its other faults come first.
    let variables = Variables::new(context, uses.iter().map(|known| known.name).chain(uses.is_empty().then_some("x")))?;
    let list = List::read(&mut Parser::new(context, lexer, &variables, LineEnds::Separate), LineEnds::Separate)?;
    if uses.is_empty() {
        return Err(lexer.error(format!("no variable occurs: {DECLARE}")));
    }
    let is_wrapped = list.first_signed_line.filter(|_| list.has_separator_at_line_end);
    if let Some(sign) = list.first_continuation.or(is_wrapped) {
        return Err(lexer.source.error(sign, CONTINUATION));
    }
    if list.polynomials.len() < uses.len()
        && let Some(constant) = uses.iter().find(|known| USUAL_CONSTANTS.contains(&known.name))
    {
        let name = constant.name;
        let cause =
            format!("`{name}` may be a constant, but coefficients are rational. If it is a variable, {DECLARE}");
        return Err(lexer.source.error(constant.first, cause));
    }
    Ok(list.polynomials)
}

/// The polynomials, and the places where their layout may mislead.
#[derive(Default)]
struct List {
    polynomials: Vec<Polynomial>,
    first_comma_between_digits: Option<usize>,
    /// Whether a comma or semicolon ends a line between two polynomials.
    has_separator_at_line_end: bool,
    /// The sign of the first polynomial that only a line end separates from the one before.
    first_signed_line: Option<usize>,
    /// The same, for a line that is laid out like a continuation.
    first_continuation: Option<usize>,
}

impl List {
    fn read(parser: &mut Parser<'_>, line_ends: LineEnds) -> Result<Self> {
        let mut list = Self::default();
        let source = parser.lexer.source;
        let opening = parser.lexer.peek();
        let bracketed = parser.lexer.accept(Kind::OpenList)?;
        let first = parser.lexer.peek();
        let is_over = |token: Token| matches!(token.kind, Kind::End | Kind::CloseList);
        if is_over(first) {
            return Err(parser.lexer.error("there is no polynomial: write one or more, like x^2+y^2-1"));
        }
        loop {
            let current = parser.lexer.peek();
            list.polynomials.push(parser.equation()?);
            let after = parser.lexer.peek();
            let separated = parser.lexer.accept(Kind::Separator)?;
            let next = parser.lexer.peek();
            if is_over(next) {
                break;
            }
            if separated {
                list.has_separator_at_line_end |= next.gap == Gap::Line;
                if is_comma_between_digits(source, after.start) {
                    list.first_comma_between_digits.get_or_insert(after.start);
                    if line_ends == LineEnds::Separate {
                        return Err(source.error(after.start, DECIMAL_COMMA));
                    }
                }
            } else if next.gap != Gap::Line {
                return Err(parser.lexer.expected("an operator or a comma"));
            } else if line_ends == LineEnds::Continue {
                return Err(parser
                    .lexer
                    .error("a comma is missing: in msolve's format, commas separate the polynomials"));
            } else if is_sign(next) {
                list.first_signed_line.get_or_insert(next.start);
                let is_indented = source.indentation(next.start) >= source.indentation(current.start) + 2;
                if is_indented || next.kind == Kind::Plus && !is_sign(first) {
                    list.first_continuation.get_or_insert(next.start);
                }
            }
        }
        if bracketed {
            if !parser.lexer.accept(Kind::CloseList)? {
                return Err(source.error(opening.start, "this `[` is never closed"));
            }
            parser.lexer.accept(Kind::Separator)?;
        }
        parser.lexer.expect_end("the list")?;
        Ok(list)
    }
}

fn is_sign(token: Token) -> bool {
    matches!(token.kind, Kind::Plus | Kind::Minus)
}

/// `at` is a separator that follows a polynomial.
fn is_comma_between_digits(source: Source<'_>, at: usize) -> bool {
    matches!(source.text.as_bytes()[at - 1..], [b'0'..=b'9', b',', b'0'..=b'9', ..])
}
