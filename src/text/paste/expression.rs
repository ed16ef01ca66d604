//! One expression in birur's spelling: labels are substituted, and products are written out.

use super::cursor::{digits, indexed};
use super::declaration::Declarations;
use super::kind::Kind;
use super::labels::{Item, Labels, Meaning};
use super::spellings::{Language, Languages, Role};
use super::token::{Token, group};
use crate::context::Context;
use crate::error::{Error, Result};
use crate::text::lexer::{self, Gap};
use crate::text::source::{Source, abridged};
use crate::text::{footprint, names};

/// What an expression is read with.
pub(super) struct Scope<'c, 'a> {
    pub context: &'c Context,
    pub source: Source<'a>,
    pub languages: Languages,
    pub declarations: Declarations<'c, 'a>,
    pub labels: Labels<'a>,
    /// The memory of all copies so far. Labels that use each other can double it with each line.
    pub copied_bytes: usize,
}

/// What an open bracket began.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Bracket {
    Plain,
    /// A call like `S(2)`, which stands for its argument.
    Wrapper,
    /// The first and the second argument of `Rational(1, 3)`.
    Numerator,
    Denominator,
}

impl<'a> Scope<'_, 'a> {
    pub fn refuse(&self, token: &Token<'_>, cause: impl Into<String>) -> Error {
        self.source.error(token.at, cause)
    }

    /// Counts a copy of these tokens against the memory limit.
    pub fn count_copy(&mut self, at: usize, bytes: usize) -> Result<()> {
        self.copied_bytes += bytes;
        footprint::require(self.context, self.copied_bytes as f64).map_err(|error| self.source.locate(at, error))
    }

    /// Copies of the items of a label.
    pub fn substitute(&mut self, label: &Token<'a>) -> Result<Vec<Item<'a>>> {
        if self.labels.meaning(label) == Some(Meaning::Solutions) {
            return Err(
                self.refuse(label, format!("`{}` holds solutions, and nothing is evaluated", abridged(&label.text)))
            );
        }
        let bytes = self.labels.consume(&label.text).iter().map(|item| item_bytes(item)).sum();
        self.count_copy(label.at, bytes)?;
        Ok(self.labels.consume(&label.text).to_vec())
    }

    pub fn expression(&mut self, tokens: &[Token<'a>]) -> Result<Item<'a>> {
        if let [.., before, open, number, _] = tokens
            && before.ends_operand()
            && number.is_integer()
            && open.gap != Gap::None
            && self.source.text[open.at..].starts_with('(')
        {
            return Err(self.refuse(open, "this may be the number of the equation: leave it out, or write `*`"));
        }
        let (mut out, mut brackets) = (Vec::with_capacity(tokens.len()), Vec::new());
        let mut rest = tokens;
        while let [token, after @ ..] = rest {
            self.context.check()?;
            rest = after;
            match (token.kind, brackets.last().copied()) {
                (Kind::Name, _) => match self.wrapper(token, after) {
                    Some(bracket) => {
                        self.push(&mut out, token.respelled(Kind::Open, "("));
                        out.extend((bracket == Bracket::Numerator).then(|| token.followed_by(Kind::Open, "(")));
                        brackets.push(bracket);
                        rest = &after[1..];
                    }
                    None => rest = self.name(&mut out, token, after)?,
                },
                (Kind::Open, _) if token.is("(") => {
                    brackets.push(Bracket::Plain);
                    self.push(&mut out, token.clone());
                }
                (Kind::Open, _) => return Err(self.refuse(token, "a list is no polynomial: group with `( )`")),
                (Kind::Comma, Some(Bracket::Numerator)) => {
                    out.extend(
                        [(Kind::Close, ")"), (Kind::Over, "/"), (Kind::Open, "(")].map(|(k, t)| token.respelled(k, t)),
                    );
                    brackets.pop();
                    brackets.push(Bracket::Denominator);
                }
                (Kind::Close, Some(bracket)) => {
                    out.push(if bracket == Bracket::Plain { token.clone() } else { token.respelled(Kind::Close, ")") });
                    if matches!(brackets.pop(), Some(Bracket::Numerator | Bracket::Denominator)) {
                        out.push(token.followed_by(Kind::Close, ")"));
                    }
                }
                (Kind::Close, None) => return Err(self.refuse(token, format!("this `{}` closes nothing", token.text))),
                (Kind::Text, Some(Bracket::Wrapper | Bracket::Numerator)) if is_numeral(&token.text) => {
                    self.push(&mut out, token.respelled(Kind::Number, token.text.clone()));
                }
                (Kind::Text | Kind::And | Kind::End | Kind::Assign | Kind::Colon | Kind::Dot | Kind::Stray, _) => {
                    return Err(self.refuse(token, self.misplaced(token)));
                }
                _ => self.push(&mut out, token.clone()),
            }
        }
        Ok(out)
    }

    fn misplaced(&self, token: &Token<'_>) -> String {
        let written = &self.source.text[token.at..];
        match (&*token.text, written.chars().next()) {
            (":=" | "->", _) => "a function is defined here, and nothing is evaluated: write out its value".to_owned(),
            (text, Some('%')) if text.len() > 1 => format!("`{}` is no rational number", abridged(text)),
            (_, first) => lexer::stray(first.unwrap_or_default()),
        }
    }

    /// What a call of this word begins, if it is one that leaves a polynomial.
    fn wrapper(&self, word: &Token<'_>, after: &[Token<'_>]) -> Option<Bracket> {
        let [open, argument, ..] = after else { return None };
        if open.kind != Kind::Open || open.gap != Gap::None || self.declarations.contains(&word.text) {
            return None;
        }
        let is_number = argument.kind != Kind::Name && !self.languages.has(Language::Latex);
        if word.has_role(Role::Fraction) {
            Some(Bracket::Numerator)
        } else {
            (word.has_role(Role::Reshape) || is_number && word.has_role(Role::Exact)).then_some(Bracket::Wrapper)
        }
    }

    /// Writes what a name stands for, and returns the tokens that are left.
    fn name<'t>(
        &mut self,
        out: &mut Item<'a>,
        name: &Token<'a>,
        mut after: &'t [Token<'a>],
    ) -> Result<&'t [Token<'a>]> {
        let is_known = |name: &str| self.declarations.contains(name) || self.labels.get(name).is_some();
        let mut name = name.clone();
        // Singular's and MATLAB's `x(1)`.
        if let [open, index, close, rest @ ..] = after
            && open.is("(")
            && index.is_integer()
            && close.is(")")
            && is_known(&indexed(&name.text, &index.text))
        {
            (name.text, after) = (indexed(&name.text, &index.text).into(), rest);
        }
        let bracket = after.first().filter(|next| next.kind == Kind::Open && next.gap == Gap::None);
        let (shown, meaning) = (abridged(&name.text), self.labels.meaning(&name));
        let has_arguments = bracket.is_some_and(|open| {
            let is_word = name.text.chars().filter(|c| c.is_alphabetic()).count() > 1 && !is_known(&name.text);
            let is_applied_label = meaning.is_some() && !self.languages.space_multiplies();
            let may_multiply =
                [Language::Latex, Language::Singular, Language::Mathematica].map(|l| self.languages.has(l));
            !open.is("(")
                || is_applied_label
                || is_word && !may_multiply.contains(&true)
                || names::is_function(&name.text)
        });
        if has_arguments {
            let is_unclosed = group(after).is_none();
            return Err(match bracket.filter(|_| is_unclosed) {
                Some(open) => self.refuse(open, format!("this `{}` is never closed", open.text)),
                None => self.refuse(&name, names::function(&name.text)),
            });
        }
        let stem = name.text.split('_').next().unwrap_or_default();
        if !is_known(&name.text) && self.labels.get(stem).is_some_and(|list| list.kind != Meaning::Single) {
            return Err(self.refuse(&name, format!("`{shown}` is taken out of a list, and nothing is evaluated")));
        }
        match meaning {
            Some(Meaning::List) => return Err(self.refuse(&name, format!("`{shown}` is a list, and no polynomial"))),
            Some(_) => {
                let value = self.substitute(&name)?.concat();
                self.push(out, name.respelled(Kind::Open, "("));
                out.extend(value);
                out.push(name.followed_by(Kind::Close, ")"));
            }
            None if self.languages.has(Language::Singular) => self.monomial(out, &name, after)?,
            None => self.push(out, name),
        }
        Ok(after)
    }

    /// Writes Singular's `x2y` as `x^2*y`. Any other name stays as it is.
    fn monomial(&self, out: &mut Item<'a>, name: &Token<'a>, after: &[Token<'_>]) -> Result<()> {
        let mut factors = Vec::new();
        let mut rest = if self.declarations.contains(&name.text) { "" } else { &*name.text };
        while let Some(letter) = rest.get(..1).filter(|letter| self.declarations.contains(letter)) {
            let exponent = digits(&rest[1..]);
            factors.extend([name.followed_by(Kind::Times, "*"), name.followed_by(Kind::Name, letter.to_owned())]);
            if !exponent.is_empty() {
                factors
                    .extend([name.followed_by(Kind::Power, "^"), name.followed_by(Kind::Number, exponent.to_owned())]);
            }
            rest = &rest[1 + exponent.len()..];
        }
        let is_monomial = rest.is_empty() && !factors.is_empty();
        let has_coefficient = name.gap == Gap::None && out.last().is_some_and(|last| last.kind == Kind::Number);
        if (is_monomial || has_coefficient) && after.first().is_some_and(|next| next.kind == Kind::Power) {
            return Err(self.refuse(name, "Singular raises the whole of a monomial like 2xy to a power: write its `*`"));
        }
        if is_monomial {
            self.push(out, name.respelled(Kind::Name, factors[1].text.clone()));
            out.extend(factors.drain(2..));
        } else {
            self.push(out, name.clone());
        }
        Ok(())
    }

    /// Appends a token, after a `*` where the language implies one that birur does not.
    fn push(&self, out: &mut Item<'a>, token: Token<'a>) {
        if token.starts_operand() && self.implies_product(out, &token) {
            out.push(token.respelled(Kind::Times, "*"));
        }
        out.push(token);
    }

    fn implies_product(&self, before: &[Token<'_>], next: &Token<'_>) -> bool {
        let Some(last) = before.last().filter(|last| last.ends_operand()) else { return false };
        let is_divisor = matches!(before, [.., slash, _] if slash.kind == Kind::Over);
        let ends_fraction =
            is_divisor && matches!(before, [.., above, _, below] if above.is_integer() && below.is_integer());
        if next.kind == Kind::Number && (last.kind == Kind::Number || next.gap == Gap::None) {
            false
        } else if next.gap != Gap::None {
            self.languages.space_multiplies() && !(is_divisor && self.languages.has(Language::Latex))
        } else if last.kind == Kind::Name {
            next.kind == Kind::Name
        } else {
            is_divisor && self.languages.has(Language::Mathematica)
                || ends_fraction && self.languages.has(Language::Singular)
        }
    }
}

pub(super) fn item_bytes(item: &[Token<'_>]) -> usize {
    item.iter().map(|token| size_of::<Token<'_>>() + token.text.len()).sum()
}

/// The string in `Rational('1/3')`.
fn is_numeral(text: &str) -> bool {
    text.ends_with(|c: char| c.is_ascii_digit())
        && text.bytes().all(|byte| byte.is_ascii_digit() || b"./-".contains(&byte))
}
