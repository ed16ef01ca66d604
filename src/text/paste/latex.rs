//! LaTeX's commands, groups and one-letter names, as ordinary tokens.

use super::cursor::{Cursor, between, digits, indexed, leading};
use super::kind::Kind;
use super::spellings::{self, Command, Role};
use crate::error::Result;
use crate::text::lexer::Gap;
use crate::text::names;
use crate::text::source::{abridged, ends_line};

/// Whether the text starts with something that only LaTeX writes.
pub(super) fn shows(cursor: &Cursor<'_>) -> bool {
    match cursor.rest().as_bytes() {
        [b'\\', b'[', letter, next, ..] if letter.is_ascii_uppercase() && next.is_ascii_lowercase() => false,
        [b'\\', next, ..] => next.is_ascii_alphabetic() || b"\\[(,{".contains(next),
        [b'^', b'{', ..] => true,
        [b'$', ..] => cursor.gap == Gap::Line,
        _ => false,
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Group {
    Plain,
    Numerator,
    Denominator,
}

#[derive(Default)]
pub(super) struct Latex {
    groups: Vec<Group>,
    /// The argument of `\frac` that comes next.
    owed: Option<Group>,
}

impl Latex {
    /// Reads what LaTeX spells in its own way, if that starts here.
    pub fn scan(&mut self, cursor: &mut Cursor<'_>, first: char) -> Result<bool> {
        let rest = cursor.rest();
        if let Some(part) = self.owed.take() {
            self.argument(cursor, part, first)?;
            return Ok(true);
        }
        let follows_power = cursor.tokens.last().is_some_and(|last| last.kind == Kind::Power);
        match first {
            '\\' => self.command(cursor)?,
            '$' => cursor.skip(1, Gap::Line),
            '&' | '~' => cursor.skip(1, Gap::Space),
            '.' if digits(&rest[1..]).is_empty() && !rest[1..].starts_with('.') => cursor.skip(1, Gap::Line),
            '{' => self.open(cursor, 1, Group::Plain),
            '}' => self.close(cursor, 1),
            '[' => cursor.take(1, Kind::Open, "("),
            ']' => cursor.take(1, Kind::Close, ")"),
            '_' => late_index(cursor),
            _ if follows_power && digits(rest).len() > 1 => {
                return Err(cursor.error("LaTeX raises only the first of these digits: put braces around the exponent"));
            }
            _ if first.is_alphabetic() => word(cursor, leading(rest, char::is_alphabetic)),
            _ => return Ok(false),
        }
        Ok(true)
    }

    fn open(&mut self, cursor: &mut Cursor<'_>, length: usize, group: Group) {
        cursor.skip(0, Gap::Space);
        cursor.take(length, Kind::Open, "(");
        self.groups.push(group);
    }

    fn close(&mut self, cursor: &mut Cursor<'_>, length: usize) {
        match self.groups.pop() {
            Some(Group::Numerator) => {
                cursor.take(0, Kind::Close, ")");
                cursor.take(length, Kind::Over, "/");
                self.owed = Some(Group::Denominator);
            }
            Some(Group::Denominator) => {
                cursor.take(0, Kind::Close, ")");
                cursor.take(length, Kind::Close, ")");
            }
            _ => cursor.take(length, Kind::Close, ")"),
        }
    }

    /// Without braces, an argument is one character: `\frac12`.
    fn argument(&mut self, cursor: &mut Cursor<'_>, part: Group, first: char) -> Result<()> {
        if first == '{' {
            self.open(cursor, 1, part);
        } else if first.is_ascii_alphanumeric() {
            self.open(cursor, 0, part);
            cursor.take(1, if first.is_ascii_digit() { Kind::Number } else { Kind::Name }, &cursor.rest()[..1]);
            self.close(cursor, 0);
        } else {
            return Err(cursor.error("a fraction needs two arguments in braces"));
        }
        Ok(())
    }

    fn command(&mut self, cursor: &mut Cursor<'_>) -> Result<()> {
        let text = &cursor.rest()[1..];
        let word = leading(text, |c| c.is_ascii_alphabetic());
        let name = if word.is_empty() { &text[..text.chars().next().map_or(0, char::len_utf8)] } else { word };
        let (length, after) = (1 + name.len(), &text[name.len()..]);
        match spellings::command(name) {
            Some(Command::Symbol(kind, spelling)) => cursor.take(length, kind, spelling),
            Some(Command::Letter) => letter(cursor, length, name),
            Some(Command::Fraction) if is_mixed_number(cursor, after) => {
                return Err(cursor.error("a whole number before a fraction is ambiguous: write `+` or `\\cdot`"));
            }
            Some(Command::Fraction) => {
                cursor.skip(0, Gap::Space);
                cursor.take(length, Kind::Open, "(");
                self.owed = Some(Group::Numerator);
            }
            Some(Command::Break) => {
                cursor.skip(length + if name == "\\" { spacing_length(after) } else { 0 }, Gap::Line)
            }
            Some(Command::Environment) => {
                let environment = braced(after).unwrap_or_default();
                let has_columns = name == "begin"
                    && (environment == "array" || environment.starts_with("align") && environment.contains("at"));
                cursor.skip(length + braced_length(after), Gap::Line);
                cursor.skip(if has_columns { braced_length(cursor.rest()) } else { 0 }, Gap::Line);
            }
            // `\left(` touches what it touched, so that `f\left(x\right)` is no product.
            Some(Command::Space) if name == "left" => cursor.skip(length, Gap::None),
            Some(Command::Space) => cursor.skip(length, Gap::Space),
            Some(Command::Tag) => cursor.skip(length + braced_length(after), Gap::Space),
            Some(Command::Text) => text_argument(cursor, name, after)?,
            None if name.trim().is_empty() => cursor.skip(length, Gap::Space),
            None if names::is_function(name) => return Err(cursor.error(names::function(name))),
            None => {
                return Err(cursor.error(format!("`\\{}` is no part of a polynomial", abridged(name).escape_debug())));
            }
        }
        Ok(())
    }
}

fn braced(text: &str) -> Option<&str> {
    between(text, '{', '}', |c| !ends_line(c) && c != '{')
}

fn braced_length(text: &str) -> usize {
    braced(text).map_or(0, |inside| inside.len() + 2)
}

/// The `[2pt]` that may follow `\\`.
fn spacing_length(text: &str) -> usize {
    let spacing = between(text, '[', ']', |c| c.is_ascii_alphanumeric() || ".-".contains(c));
    spacing
        .filter(|inside| ["pt", "mm", "cm", "em", "ex"].iter().any(|unit| inside.ends_with(unit)))
        .map_or(0, |s| s.len() + 2)
}

/// `2\frac{1}{2}` may be two and a half.
fn is_mixed_number(cursor: &Cursor<'_>, arguments: &str) -> bool {
    let follows_whole = match &cursor.tokens[..] {
        [.., before, _] if before.kind == Kind::Power => false,
        [.., last] => last.is_integer() && cursor.gap != Gap::Line,
        [] => false,
    };
    let numerals = leading(arguments, |c| c.is_ascii_digit() || c == '{' || c == '}');
    follows_whole && (numerals.matches('}').count() >= 2 || digits(arguments).len() >= 2)
}

/// `\text{ and }` separates, and `\mathrm{x}` is a name.
fn text_argument(cursor: &mut Cursor<'_>, command: &str, after: &str) -> Result<()> {
    let length = 1 + command.len() + braced_length(after);
    match braced(after).map(|words| words.trim_matches([' ', ',', '.'])) {
        Some("") => cursor.skip(length, Gap::Space),
        Some(word) if spellings::has_role(word, Role::And) => cursor.take(length, Kind::And, "&&"),
        Some(word) if command.starts_with("math") && word.chars().all(char::is_alphabetic) => {
            letter(cursor, length, word)
        }
        _ => return Err(cursor.error("words are no part of a polynomial: leave them out")),
    }
    Ok(())
}

/// The index that starts the text, as in `_1`, `_i` or `_{1,2}`, and its length.
fn index(text: &str) -> Option<(&str, usize)> {
    let after = text.strip_prefix('_')?;
    if let Some(inside) = between(after, '{', '}', |c| c.is_alphanumeric() || " ,\\".contains(c)) {
        return Some((inside, inside.len() + 3));
    }
    let letter = after.get(..1).filter(|first| first.starts_with(char::is_alphabetic));
    let short = letter.unwrap_or_else(|| digits(after));
    (!short.is_empty()).then_some((short, short.len() + 1))
}

/// Every letter is a name of its own, except in a word that has lost its backslash.
fn word(cursor: &mut Cursor<'_>, word: &str) {
    if spellings::has_role(word, Role::And) {
        cursor.take(word.len(), Kind::And, "&&");
    } else if names::is_function(word) {
        letter(cursor, word.len(), word);
    } else {
        for name in word.split_inclusive(|_| true) {
            letter(cursor, name.len(), name);
        }
    }
}

/// Takes a name with its index. It multiplies what it touches, as if a space stood between.
fn letter(cursor: &mut Cursor<'_>, length: usize, name: &str) {
    let (indices, more) = index(&cursor.rest()[length..]).unwrap_or_default();
    cursor.skip(0, Gap::Space);
    cursor.take(length + more, Kind::Name, indexed(name, indices));
}

/// An index after the exponent, as in `x^{2}_{1}`.
fn late_index(cursor: &mut Cursor<'_>) {
    let found = index(cursor.rest());
    let base = match &mut cursor.tokens[..] {
        [.., base, power, _] if power.kind == Kind::Power => Some(base),
        [.., base, power, _, _, close] if power.kind == Kind::Power && close.kind == Kind::Close => Some(base),
        _ => None,
    };
    match (base.filter(|base| base.kind == Kind::Name), found) {
        (Some(base), Some((indices, length))) => {
            base.text = indexed(&base.text, indices).into();
            cursor.skip(length, Gap::None);
        }
        _ => cursor.take(1, Kind::Stray, "_"),
    }
}
