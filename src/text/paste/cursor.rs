//! A place in pasted text, and what has been read before it.

use std::borrow::Cow;

use super::kind::Kind;
use super::spellings::Languages;
use super::token::Token;
use crate::error::Error;
use crate::text::lexer::Gap;
use crate::text::source::{Source, ends_line};

pub(super) struct Cursor<'a> {
    pub source: Source<'a>,
    pub at: usize,
    /// What has been passed since the last token.
    pub gap: Gap,
    pub tokens: Vec<Token<'a>>,
    pub languages: Languages,
}

impl<'a> Cursor<'a> {
    pub fn new(source: Source<'a>) -> Self {
        Self { source, at: 0, gap: Gap::Line, tokens: Vec::new(), languages: Languages::default() }
    }

    pub fn rest(&self) -> &'a str {
        &self.source.text[self.at..]
    }

    pub fn rest_of_line(&self) -> &'a str {
        self.rest().split(ends_line).next().unwrap_or_default()
    }

    /// Passes this many bytes, which count as a gap.
    pub fn skip(&mut self, length: usize, gap: Gap) {
        self.at += length;
        self.gap = self.gap.max(gap);
    }

    /// Passes this many bytes, which count as a token.
    pub fn take(&mut self, length: usize, kind: Kind, text: impl Into<Cow<'a, str>>) {
        self.tokens.push(Token { kind, text: text.into(), gap: self.gap, at: self.at });
        self.at += length;
        self.gap = Gap::None;
    }

    /// Whether an operand comes before, on the same line.
    pub fn follows_operand(&self) -> bool {
        self.gap != Gap::Line && self.tokens.last().is_some_and(Token::ends_operand)
    }

    pub fn error(&self, cause: impl Into<String>) -> Error {
        self.source.error(self.at, cause)
    }
}

/// The longest start of the text whose characters all pass.
pub(super) fn leading(text: &str, passes: impl Fn(char) -> bool) -> &str {
    &text[..text.find(|character| !passes(character)).unwrap_or(text.len())]
}

pub(super) fn digits(text: &str) -> &str {
    leading(text, |character| character.is_ascii_digit())
}

/// What stands between `open`, which starts the text, and the first `close`.
pub(super) fn between(text: &str, open: char, close: char, passes: impl Fn(char) -> bool) -> Option<&str> {
    let text = text.strip_prefix(open)?;
    let inside = leading(text, |character| character != close && passes(character));
    text[inside.len()..].starts_with(close).then_some(inside)
}

/// birur's name for an indexed one: `c_1_2` for `c` and `1, 2`.
pub(super) fn indexed(stem: &str, indices: &str) -> String {
    let mut name = stem.trim_end_matches('_').to_owned();
    for index in indices.split(|character: char| !character.is_alphanumeric()).filter(|index| !index.is_empty()) {
        name.push('_');
        name.push_str(index);
    }
    name
}
