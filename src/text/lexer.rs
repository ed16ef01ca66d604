//! Splitting text into tokens.

use std::cmp::Ordering;

use super::source::{Source, abridged, ends_line, is_printable, is_space};
use crate::error::{Error, Result};
use crate::poly::Variables;

const SUPERSCRIPT_DIGITS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

pub(super) fn superscript_digit(character: char) -> Option<usize> {
    SUPERSCRIPT_DIGITS.iter().position(|&digit| digit == character)
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    /// Digits with an optional point and exponent, without a sign.
    Number,
    Name,
    /// Raised digits, perhaps after a raised minus.
    Superscript,
    Plus,
    Minus,
    Times,
    Over,
    Power,
    Open,
    Close,
    OpenList,
    CloseList,
    /// A comma or a semicolon.
    Separator,
    /// `=`, `<` or `>`.
    Is(Ordering),
    /// `!=`, `>=` or `<=`.
    IsNot(Ordering),
    End,
}

/// What lies between a token and the one before it. Comments count as the line end that follows them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Gap {
    None,
    Space,
    Line,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Token {
    pub kind: Kind,
    pub gap: Gap,
    pub start: usize,
    pub end: usize,
}

/// A position in the text, with the next token already read. Copy it to look further ahead.
#[derive(Clone, Copy)]
pub(super) struct Lexer<'a> {
    pub source: Source<'a>,
    next: Token,
}

impl<'a> Lexer<'a> {
    pub fn new(source: Source<'a>) -> Result<Self> {
        let mut lexer = Self { source, next: Token { kind: Kind::End, gap: Gap::None, start: 0, end: 0 } };
        lexer.advance()?;
        Ok(lexer)
    }

    pub fn peek(&self) -> Token {
        self.next
    }

    pub fn text(&self, token: Token) -> &'a str {
        &self.source.text[token.start..token.end]
    }

    /// Takes the next token. The end of the text stands right after the last token, where a caret is of most use.
    #[inline]
    pub fn advance(&mut self) -> Result<Token> {
        let taken = self.next;
        let start = taken.end;
        self.next = match scan_usual(&self.source.text.as_bytes()[start..]) {
            Some((kind, length)) => Token { kind, gap: Gap::None, start, end: start + length },
            None => self.token_after(start)?,
        };
        Ok(taken)
    }

    fn token_after(&self, end: usize) -> Result<Token> {
        let (start, gap) = self.skip_blanks(end);
        let Some(first) = self.source.text[start..].chars().next() else {
            return Ok(Token { kind: Kind::End, gap: Gap::Line, start: end, end });
        };
        let (kind, length) = self.scan(start, first)?;
        Ok(Token { kind, gap, start, end: start + length })
    }

    /// Takes the next token if it is of this kind.
    pub fn accept(&mut self, kind: Kind) -> Result<bool> {
        let found = self.next.kind == kind;
        if found {
            self.advance()?;
        }
        Ok(found)
    }

    /// Takes a sign if there is one, and tells whether it was a minus.
    pub fn accept_sign(&mut self) -> Result<bool> {
        Ok(!self.accept(Kind::Plus)? && self.accept(Kind::Minus)?)
    }

    pub fn expect_end(&self, whole: &str) -> Result<()> {
        if self.next.kind == Kind::End { Ok(()) } else { Err(self.expected(&format!("the end of {whole}"))) }
    }

    /// An error at the next token.
    pub fn error(&self, cause: impl Into<String>) -> Error {
        self.source.error(self.next.start, cause)
    }

    pub fn expected(&self, wanted: &str) -> Error {
        match self.next.kind {
            Kind::End => self.error(format!("expected {wanted}, but the text ends")),
            _ => self.error(format!("expected {wanted}, found `{}`", abridged(self.text(self.next)))),
        }
    }

    fn skip_blanks(&self, from: usize) -> (usize, Gap) {
        let text = self.source.text;
        let (mut gap, mut in_comment) = (Gap::None, false);
        for (offset, character) in text[from..].char_indices() {
            if ends_line(character) {
                (gap, in_comment) = (Gap::Line, false);
            } else if in_comment || character == '#' {
                in_comment = true;
            } else if is_space(character) {
                gap = gap.max(Gap::Space);
            } else {
                return (from + offset, gap);
            }
        }
        (text.len(), gap)
    }

    fn scan(&self, start: usize, first: char) -> Result<(Kind, usize)> {
        let (before, rest) = self.source.text.split_at(start);
        let is_digit = |c: char| c.is_ascii_digit();
        if matches!(first, '·' | '⋅') && before.ends_with(is_digit) && rest[first.len_utf8()..].starts_with(is_digit)
        {
            return Err(self.source.error(start, "a raised dot between digits is ambiguous: write `*` or `.`"));
        }
        recognise(rest, first).ok_or_else(|| self.source.error(start, stray(first)))
    }
}

/// The kind and the length in bytes of the token that starts `rest`, whose first character is `first`.
pub(super) fn recognise(rest: &str, first: char) -> Option<(Kind, usize)> {
    let width = first.len_utf8();
    let second = rest.as_bytes().get(width).copied().unwrap_or_default();
    let run = |continues: fn(char) -> bool| width + rest[width..].find(|c| !continues(c)).unwrap_or(rest.len() - width);
    let kind = match (first, second) {
        ('0'..='9', _) | ('.', b'0'..=b'9') => return Some((Kind::Number, number_length(rest.as_bytes()))),
        ('*', b'*') => return Some((Kind::Power, 2)),
        ('=', b'=') => return Some((Kind::Is(Ordering::Equal), 2)),
        ('!', b'=') | ('<', b'>') => return Some((Kind::IsNot(Ordering::Equal), 2)),
        ('<', b'=') => return Some((Kind::IsNot(Ordering::Greater), 2)),
        ('>', b'=') => return Some((Kind::IsNot(Ordering::Less), 2)),
        ('+', _) => Kind::Plus,
        // Word processors turn a typed minus into a hyphen or an en dash.
        ('-' | '\u{2212}' | '\u{2010}'..='\u{2013}', _) => Kind::Minus,
        ('*' | '×' | '·' | '⋅' | '∗', _) => Kind::Times,
        ('/', _) => Kind::Over,
        ('^', _) => Kind::Power,
        ('(', _) => Kind::Open,
        (')', _) => Kind::Close,
        ('[', _) => Kind::OpenList,
        (']', _) => Kind::CloseList,
        (',' | ';', _) => Kind::Separator,
        ('=', _) => Kind::Is(Ordering::Equal),
        ('<', _) => Kind::Is(Ordering::Less),
        ('>', _) => Kind::Is(Ordering::Greater),
        ('≠', _) => Kind::IsNot(Ordering::Equal),
        ('≤', _) => Kind::IsNot(Ordering::Greater),
        ('≥', _) => Kind::IsNot(Ordering::Less),
        _ if Variables::starts_name(first) => return Some((Kind::Name, run(Variables::continues_name))),
        ('⁻', _) => return Some((Kind::Superscript, run(|c| superscript_digit(c).is_some()))),
        _ if superscript_digit(first).is_some() => {
            return Some((Kind::Superscript, run(|c| superscript_digit(c).is_some())));
        }
        _ => return None,
    };
    Some((kind, width))
}

/// A shortcut for the tokens that make up nearly all of a large file. It agrees with `recognise`.
#[inline]
fn scan_usual(bytes: &[u8]) -> Option<(Kind, usize)> {
    let kind = match bytes {
        [b'0'..=b'9', b'*' | b'+' | b'-', ..] => Kind::Number,
        [b'0'..=b'9', ..] => return Some((Kind::Number, number_length(bytes))),
        [b'a'..=b'z', b'^' | b'*' | b'+' | b'-', ..] => Kind::Name,
        [b'*', b'*', ..] => return None,
        [b'*', ..] => Kind::Times,
        [b'^', ..] => Kind::Power,
        [b'+', ..] => Kind::Plus,
        [b'-', ..] => Kind::Minus,
        [b'(', ..] => Kind::Open,
        [b')', ..] => Kind::Close,
        _ => return None,
    };
    Some((kind, 1))
}

/// An `e` belongs to the number only when digits follow it.
fn number_length(bytes: &[u8]) -> usize {
    let digits_end = |from: usize| from + bytes[from..].iter().take_while(|byte| byte.is_ascii_digit()).count();
    let whole = digits_end(0);
    let mantissa = if bytes.get(whole) == Some(&b'.') { digits_end(whole + 1) } else { whole };
    match bytes[mantissa..] {
        [b'e' | b'E', b'0'..=b'9', ..] => digits_end(mantissa + 1),
        [b'e' | b'E', b'+' | b'-', b'0'..=b'9', ..] => digits_end(mantissa + 2),
        // The three bytes of U+2212, the minus sign.
        [b'e' | b'E', 0xE2, 0x88, 0x92, b'0'..=b'9', ..] => digits_end(mantissa + 4),
        _ => mantissa,
    }
}

#[cold]
pub(super) fn stray(character: char) -> String {
    let advice = match character {
        char::REPLACEMENT_CHARACTER => return "these bytes are not UTF-8 or UTF-16: save the file as UTF-8".into(),
        '\0' => return "a zero byte: this is not UTF-8 or UTF-16 text".into(),
        '{' | '}' => ": group with `( )`, and put a list in `[ ]`",
        '"' | '\'' | '“' | '”' | '‘' | '’' => ": leave out quotation marks and digit grouping",
        '%' => ": write a percentage as a fraction, and start a comment with `#`",
        '\\' => ": to go on in the next line, end this one with an operator",
        '√' => ": for a square root (sqrt), add a variable r and an equation like r^2 = 2",
        '₀'..='₉' => ": write an index like x1 or x_1",
        '¼'..='¾' => ": write a fraction like 1/2",
        _ => "",
    };
    match character {
        _ if character.is_ascii_graphic() => format!("unexpected character `{character}`{advice}"),
        _ if is_printable(character) => {
            format!("unexpected character `{character}` (U+{:04X}){advice}", character as u32)
        }
        _ => format!("unexpected invisible character U+{:04X}: delete it", character as u32),
    }
}
