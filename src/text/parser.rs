//! The grammar of one expression. It is read in a loop, so nesting uses no stack.

use std::cmp::Ordering;

use super::expansion::{Expansion, Operand};
use super::lexer::{Gap, Kind, Lexer, Token};
use super::source::abridged;
use super::{footprint, literal, names};
use crate::context::Context;
use crate::error::{Error, Result};
use crate::poly::{Polynomial, Variables};

/// Numbers like `1e1000000` are slow to compute, so at the first one the memory of all the rest is counted.
const SLOW_NUMBER_BYTES: f64 = 4096.0;

/// What a line end does after a complete expression outside parentheses.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum LineEnds {
    Continue,
    Separate,
}

/// How a factor joins its product.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Join {
    Multiply,
    Divide,
}

/// Where a factor starts, and how it joins.
#[derive(Clone, Copy)]
struct Factor {
    start: usize,
    join: Join,
}

pub(super) struct Parser<'a> {
    pub lexer: Lexer<'a>,
    /// The first minus that began a line and was taken to continue an expression.
    pub first_wrapped_minus: Option<usize>,
    context: &'a Context,
    variables: &'a Variables,
    line_ends: LineEnds,
    expansion: Expansion<'a>,
    /// The parentheses that are open.
    groups: Vec<Factor>,
    /// Where a limit is said to be met.
    factor_start: usize,
    has_counted_powers: bool,
}

impl<'a> Parser<'a> {
    pub fn new(context: &'a Context, lexer: Lexer<'a>, variables: &'a Variables, line_ends: LineEnds) -> Self {
        let (expansion, groups) = (Expansion::new(context, variables), Vec::new());
        Self {
            lexer,
            first_wrapped_minus: None,
            context,
            variables,
            line_ends,
            expansion,
            groups,
            factor_start: 0,
            has_counted_powers: false,
        }
    }

    /// Reads a polynomial or `lhs = rhs`, and stops before whatever follows it.
    pub fn equation(&mut self) -> Result<Polynomial> {
        match self.comparison()? {
            (_, Some(relation)) if relation.kind != Kind::Is(Ordering::Equal) => {
                let cause =
                    "an inequality is no equation: solve without it, and give it as a condition on the solutions";
                Err(self.lexer.source.error(relation.start, cause))
            }
            (polynomial, _) => Ok(polynomial),
        }
    }

    /// Reads `lhs` or `lhs relation rhs`, giving `lhs - rhs`.
    pub fn comparison(&mut self) -> Result<(Polynomial, Option<Token>)> {
        self.both_sides().map_err(|error| self.lexer.source.locate(self.factor_start, error))
    }

    fn both_sides(&mut self) -> Result<(Polynomial, Option<Token>)> {
        let at_relation = |lexer: &Lexer<'_>| matches!(lexer.peek().kind, Kind::Is(_) | Kind::IsNot(_));
        self.side(false)?;
        let mut relation = None;
        if at_relation(&self.lexer) {
            relation = Some(self.lexer.advance()?);
            self.expansion.end_term()?;
            self.side(true)?;
            if at_relation(&self.lexer) {
                return Err(self.lexer.error("a second relation: write each equation or condition by itself"));
            }
        }
        Ok((self.expansion.finish()?, relation))
    }

    /// Reads a sum, leaving its last term unfinished.
    fn side(&mut self, subtracted: bool) -> Result<()> {
        let mut join = Join::Multiply;
        if subtracted {
            self.expansion.negate();
        }
        loop {
            let (operand, mut factor) = self.operand(join)?;
            self.apply(operand, factor)?;
            while self.lexer.peek().kind == Kind::Close {
                factor = self.groups.pop().ok_or_else(|| self.lexer.error("this `)` closes no `(`"))?;
                self.lexer.advance()?;
                let group = self.expansion.close()?;
                self.apply(group, factor)?;
            }

            let next = self.lexer.peek();
            let may_end = next.gap == Gap::Line && self.groups.is_empty();
            let ends = may_end && self.line_ends == LineEnds::Separate;
            join = if next.kind == Kind::Over { Join::Divide } else { Join::Multiply };
            match next.kind {
                Kind::Times | Kind::Over => drop(self.lexer.advance()?),
                Kind::Plus | Kind::Minus if !ends => {
                    if may_end && next.kind == Kind::Minus {
                        self.first_wrapped_minus.get_or_insert(next.start);
                    }
                    self.expansion.end_term()?;
                    if subtracted && self.groups.is_empty() {
                        self.expansion.negate();
                    }
                }
                Kind::Number | Kind::Name | Kind::Open if !may_end => self.allow_product_without_sign(factor)?,
                _ => return self.groups.last().map_or(Ok(()), |&group| Err(self.unclosed(group))),
            }
        }
    }

    /// Reads signs and opening parentheses, up to a number or a variable.
    fn operand(&mut self, mut join: Join) -> Result<(Operand, Factor)> {
        loop {
            self.context.check()?;
            let token = self.lexer.peek();
            let factor = Factor { start: token.start, join };
            self.factor_start = token.start;
            match token.kind {
                Kind::Number => return Ok((self.number()?, factor)),
                Kind::Name => return Ok((self.variable()?, factor)),
                Kind::Plus => {}
                Kind::Minus => self.expansion.negate(),
                Kind::Open => {
                    self.expansion.open()?;
                    self.groups.push(factor);
                    join = Join::Multiply;
                }
                _ => return Err(self.lexer.expected("a number, a variable or `(`")),
            }
            self.lexer.advance()?;
        }
    }

    fn number(&mut self) -> Result<Operand> {
        let token = self.lexer.peek();
        let text = self.lexer.text(token);
        if let Some(marker) = text.bytes().position(|byte| byte.eq_ignore_ascii_case(&b'e')) {
            let tail = &self.lexer.source.text[token.start + marker..];
            if let Some(name) = self.variables.names().iter().find(|name| tail.starts_with(name.as_str())) {
                let (number, name) = (abridged(text), abridged(name));
                return Err(self.lexer.error(format!(
                    "`{number}` is ambiguous, since {name} is a variable: write a power of 10, or `*` before {name}"
                )));
            }
        }
        let value = literal::value(self.context, text)?;
        if !self.has_counted_powers && footprint::rational_bytes(&value) > SLOW_NUMBER_BYTES {
            self.has_counted_powers = true;
            footprint::require(self.context, literal::power_bytes_ahead(self.context, self.lexer)?)?;
        }
        self.lexer.advance()?;
        Ok(Operand::Number(value))
    }

    fn variable(&mut self) -> Result<Operand> {
        let token = self.lexer.advance()?;
        let name = self.lexer.text(token);
        let is_applied = self.lexer.peek().kind == Kind::Open && self.lexer.peek().gap == Gap::None;
        let Some(index) = self.variables.names().iter().position(|known| known == name) else {
            return Err(self.lexer.source.error(token.start, names::unknown(name, is_applied, self.variables)));
        };
        if is_applied && self.at_argument()? {
            let name = abridged(name);
            let cause = format!("`{name}(...)` may be a function or an index: for a product write `{name}*(...)`");
            return Err(self.lexer.source.error(token.start, cause));
        }
        Ok(Operand::Power(index, 1))
    }

    /// Whether a single token in parentheses comes next, as in `y(t)` or `x(1)`.
    fn at_argument(&self) -> Result<bool> {
        let mut ahead = self.lexer;
        ahead.advance()?;
        ahead.advance()?;
        Ok(matches!(ahead.peek().kind, Kind::Close | Kind::Separator))
    }

    /// Raises the operand to the exponent that follows, if any, and joins it to the product.
    fn apply(&mut self, mut operand: Operand, factor: Factor) -> Result<()> {
        self.context.check()?;
        self.factor_start = factor.start;
        let exponent_start = self.lexer.peek().start;
        if let Some(exponent) = self.exponent()? {
            if matches!(self.lexer.peek().kind, Kind::Power | Kind::Superscript) {
                return Err(self.lexer.error("a power of a power is ambiguous: write (a^b)^c, or one exponent"));
            }
            if exponent < 0.0 {
                operand = self.inverse(operand, exponent_start, "a negative exponent on a variable")?;
            }
            operand = operand.raised(self.context, exponent.abs())?;
        }
        if factor.join == Join::Divide {
            operand = self.inverse(operand, factor.start, "division by a variable")?;
        }
        self.expansion.multiply(operand)
    }

    fn inverse(&self, operand: Operand, at: usize, what: &str) -> Result<Operand> {
        match operand {
            Operand::Number(value) if value.is_zero() => Err(self.lexer.source.error(at, "division by zero")),
            Operand::Number(value) => Ok(Operand::Number(value.recip())),
            _ => Err(self.lexer.source.error(at, format!("{what} gives no polynomial: clear the denominator"))),
        }
    }

    fn exponent(&mut self) -> Result<Option<f64>> {
        const NOT_WHOLE: &str = "an exponent must be a whole number written in digits: \
            for a square root, add a variable r and an equation like r^2 = x";
        let token = self.lexer.peek();
        if token.kind == Kind::Superscript {
            let value = literal::superscript(self.lexer.text(token)).ok_or_else(|| self.lexer.error(NOT_WHOLE))?;
            self.lexer.advance()?;
            return Ok(Some(value));
        }
        if !self.lexer.accept(Kind::Power)? {
            return Ok(None);
        }
        let enclosed = self.lexer.accept(Kind::Open)?;
        let negative = self.lexer.accept_sign()?;
        let digits = self.lexer.peek();
        let size = if digits.kind == Kind::Number { literal::whole(self.lexer.text(digits)) } else { None };
        let size = size.ok_or_else(|| self.lexer.error(NOT_WHOLE))?;
        self.lexer.advance()?;
        if enclosed && !self.lexer.accept(Kind::Close)? {
            return Err(self.lexer.source.error(digits.start, NOT_WHOLE));
        }
        Ok(Some(if negative { -size } else { size }))
    }

    /// `2x`, `x^2y` and `(x+1)(y-1)` have one reading. A space may stand for a missing comma instead.
    fn allow_product_without_sign(&self, previous: Factor) -> Result<()> {
        let next = self.lexer.peek();
        let after_digit = self.lexer.source.text[..next.start].trim_end().ends_with(|c: char| c.is_ascii_digit());
        let cause = match next.kind {
            Kind::Number if after_digit => "two numbers in a row: write a number without grouping, or add an operator",
            _ if next.gap != Gap::None => {
                "an operator is missing: write `*` for a product, or a comma between polynomials"
            }
            Kind::Number => "an operator is missing before this number: write `*` for a product, or `^` for a power",
            _ if previous.join == Join::Divide => "a product after `/` is ambiguous: for half of x write 1/2*x or x/2",
            _ => return Ok(()),
        };
        Err(self.lexer.error(cause))
    }

    fn unclosed(&self, group: Factor) -> Error {
        match self.lexer.peek().kind {
            Kind::End => self.lexer.source.error(group.start, "this `(` is never closed"),
            _ => self.lexer.expected("an operator or `)`"),
        }
    }
}
