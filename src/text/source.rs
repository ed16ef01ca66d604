//! Errors that point into the text.

use crate::error::{Error, ParseError};

/// Characters of a long line that are shown on each side of the caret.
const WINDOW: usize = 36;

/// The whole text being read. Positions in it are byte offsets.
#[derive(Clone, Copy)]
pub(super) struct Source<'a> {
    pub text: &'a str,
    /// Errors in a translation point into the text that it was made from.
    origin: Option<&'a Origin<'a>>,
}

/// Where the tokens of a translation stand in the original.
pub(super) struct Origin<'a> {
    original: &'a str,
    /// A position in the translation and one in the original, rising in the first.
    places: Vec<(usize, usize)>,
}

impl<'a> Origin<'a> {
    pub fn new(original: &'a str) -> Self {
        Self { original, places: Vec::new() }
    }

    pub fn record(&mut self, in_translation: usize, in_original: usize) {
        self.places.push((in_translation, in_original));
    }
}

pub(super) fn ends_line(character: char) -> bool {
    matches!(character, '\n' | '\r' | '\u{85}' | '\u{2028}' | '\u{2029}')
}

/// Spaces of any width, including none.
pub(super) fn is_space(character: char) -> bool {
    character.is_whitespace() || matches!(character, '\u{200B}' | '\u{2060}' | '\u{FEFF}')
}

/// Whether a terminal shows the character as itself.
pub(super) fn is_printable(character: char) -> bool {
    character.is_ascii_graphic() || character.escape_debug().len() == 1
}

/// A token's text, cut to a length that suits a message.
pub(super) fn abridged(text: &str) -> String {
    text.char_indices().nth(WINDOW).map_or_else(|| text.to_owned(), |(end, _)| format!("{}...", &text[..end]))
}

impl<'a> Source<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text, origin: None }
    }

    pub fn translated(text: &'a str, origin: &'a Origin<'a>) -> Self {
        Self { text, origin: Some(origin) }
    }

    /// The text that the user wrote, and the position in it.
    fn original(self, at: usize) -> (Self, usize) {
        let Some(Origin { original, places }) = self.origin else { return (self, at) };
        let passed = &places[..places.partition_point(|&(start, _)| start <= at)];
        (Self::new(original), passed.last().map_or(0, |&(_, in_original)| in_original))
    }

    /// The part of the line that comes before `at`.
    fn line_before(self, at: usize) -> &'a str {
        self.text[..at].rsplit(ends_line).next().unwrap_or_default()
    }

    /// The width of the blanks that start the line of `at`.
    pub fn indentation(self, at: usize) -> usize {
        self.line_before(at).chars().take_while(|&c| is_space(c)).map(|c| if c == '\t' { 4 } else { 1 }).sum()
    }

    fn line_and_column(self, at: usize) -> (usize, usize) {
        let before = &self.text[..at];
        (
            1 + before.matches(ends_line).count() - before.matches("\r\n").count(),
            1 + self.line_before(at).chars().count(),
        )
    }

    pub fn error(self, at: usize, cause: impl Into<String>) -> Error {
        let (source, at) = self.original(at);
        let (line, column) = source.line_and_column(at);
        Error::Parse(Box::new(ParseError { line, column, cause: cause.into(), excerpt: source.excerpt(at) }))
    }

    /// Says where a limit was met. Other errors belong to no place.
    pub fn locate(self, at: usize, error: Error) -> Error {
        let Error::LimitExceeded(message) = error else { return error };
        let (source, at) = self.original(at);
        let (line, column) = source.line_and_column(at);
        Error::LimitExceeded(format!("line {line}, column {column}: {message}"))
    }

    fn excerpt(self, at: usize) -> String {
        let before: String = window(self.line_before(at).chars().rev()).chars().rev().collect();
        let after = window(self.text[at..].chars().take_while(|&c| !ends_line(c)));
        format!("  {before}{after}\n  {}^", " ".repeat(before.chars().count()))
    }
}

fn window(mut characters: impl Iterator<Item = char>) -> String {
    let visible = |c| match c {
        _ if is_space(c) => ' ',
        _ if is_printable(c) => c,
        _ => char::REPLACEMENT_CHARACTER,
    };
    let shown: String = characters.by_ref().take(WINDOW).map(visible).collect();
    if characters.next().is_some() { shown + "..." } else { shown }
}
