//! Splitting pasted text into tokens, and noting the languages that show.

use std::cmp::Ordering;

use super::comments::Comments;
use super::cursor::{Cursor, between, digits, indexed, leading};
use super::kind::Kind;
use super::latex::{self, Latex};
use super::spellings::{self, Language, Languages, Role, has_role};
use super::token::Token;
use crate::context::{Context, Limit};
use crate::error::Result;
use crate::poly::Variables;
use crate::text::lexer::{self, Gap};
use crate::text::names;
use crate::text::source::{Source, ends_line, is_space};

/// A token is held here, in its equation, and in the room that each of those lists leaves to grow.
const BYTES_PER_TOKEN: usize = 4 * size_of::<Token<'_>>();

pub(super) struct Scan<'a> {
    pub source: Source<'a>,
    pub tokens: Vec<Token<'a>>,
    pub languages: Languages,
    pub comments: Comments,
}

pub(super) fn scan<'a>(context: &Context, source: Source<'a>) -> Result<Scan<'a>> {
    let mut scanner = Scanner::new(source, None);
    scanner.run(context)?;
    let Cursor { tokens, languages, .. } = &scanner.cursor;
    // Other programs write `c_{1}` too, but they write their products.
    let has_only_braced_indices = scanner.has_braced_index && !tokens.iter().any(|token| token.kind == Kind::Times);
    if languages.has(Language::Latex) || has_only_braced_indices {
        scanner = Scanner::new(source, Some(Latex::default()));
        scanner.cursor.languages.add(Language::Latex);
        scanner.run(context)?;
    }
    let Scanner { cursor: Cursor { tokens, languages, .. }, comments, .. } = scanner;
    Ok(Scan { source, tokens, languages, comments })
}

struct Scanner<'a> {
    cursor: Cursor<'a>,
    comments: Comments,
    latex: Option<Latex>,
    /// The name after the last `as`, which an import gave to a module.
    module: &'a str,
    has_braced_index: bool,
}

impl<'a> Scanner<'a> {
    fn new(source: Source<'a>, latex: Option<Latex>) -> Self {
        let (cursor, comments) = (Cursor::new(source), Comments::new(source.text));
        Self { cursor, comments, latex, module: "", has_braced_index: false }
    }

    /// Reads to the end, or until LaTeX shows unexpectedly.
    fn run(&mut self, context: &Context) -> Result<()> {
        // Where LaTeX's rows are marked, its line ends are only spaces.
        let has_rows = self.latex.is_some() && self.cursor.rest().contains("\\\\");
        let mut starts_line = true;
        while let Some(first) = self.cursor.rest().chars().next() {
            context.check()?;
            context.require(Limit::MemoryBytes, (self.cursor.tokens.len() * BYTES_PER_TOKEN) as f64)?;
            if ends_line(first) || is_space(first) {
                starts_line |= ends_line(first);
                self.cursor.skip(first.len_utf8(), if ends_line(first) && !has_rows { Gap::Line } else { Gap::Space });
                continue;
            }
            let has_prompt = std::mem::take(&mut starts_line) && self.comments.skip_prompt(&mut self.cursor);
            if has_prompt || self.comments.skip(&mut self.cursor)? {
                continue;
            }
            match &mut self.latex {
                None if latex::shows(&self.cursor) => {
                    self.cursor.languages.add(Language::Latex);
                    break;
                }
                None => self.token(first),
                Some(latex) => {
                    if !latex.scan(&mut self.cursor, first)? {
                        self.token(first);
                    }
                }
            }
        }
        Ok(())
    }

    fn take_foreign(&mut self, length: usize, kind: Kind, text: impl Into<String>, language: Language) {
        self.cursor.languages.add(language);
        self.cursor.take(length, kind, text.into());
    }

    fn token(&mut self, first: char) {
        let rest = self.cursor.rest();
        if let Some(&(spelling, kind, text, language)) = spellings::SYMBOLS.iter().find(|s| rest.starts_with(s.0)) {
            return self.take_foreign(spelling.len(), kind, text, language);
        }
        if let Some(letter) = rest.strip_prefix('\\').and_then(|text| between(text, '[', ']', char::is_alphabetic)) {
            return self.take_foreign(letter.len() + 3, Kind::Name, letter.to_lowercase(), Language::Mathematica);
        }
        if let ('"' | '\'', Some(text)) = (first, between(rest, first, first, |c| !ends_line(c))) {
            return self.cursor.take(text.len() + 2, Kind::Text, text);
        }
        let (kind, length) = match (first, lexer::recognise(rest, first)) {
            ('/', _) if rest.starts_with("//") => return self.take_foreign(2, Kind::Over, "/", Language::Other),
            ('$', _) if self.cursor.follows_operand() => return self.take_foreign(1, Kind::End, ";", Language::Other),
            ('@', _) => return self.name(&rest[..1 + leading(&rest[1..], Variables::continues_name).len()]),
            (_, Some((lexer::Kind::Name, length))) => return self.name(&rest[..length]),
            (_, Some((lexer::Kind::Number, length))) => return self.number(length),
            (_, Some((kind, length))) => (kind_of(kind, &rest[..length]), length),
            ('.', None) => (Kind::Dot, 1),
            ('%', None) => (Kind::Stray, 1 + leading(&rest[1..], char::is_alphabetic).len()),
            (_, None) => (Kind::Stray, first.len_utf8()),
        };
        self.cursor.take(length, kind, &rest[..length]);
    }

    /// Mathematica marks a precision with a backquote, and writes `1.5*^-3`.
    fn number(&mut self, length: usize) {
        let rest = self.cursor.rest();
        let starts_range = rest[length - 1..].starts_with("..") || rest[length..].starts_with("..");
        let number = if starts_range { rest[..length].trim_end_matches('.') } else { &rest[..length] };
        let mut after = &rest[number.len()..];
        if after.starts_with('`') {
            after = after.trim_start_matches(|c: char| c.is_ascii_digit() || c == '`' || c == '.');
        }
        let mut text = number.to_owned();
        if let Some(exponent) = after.strip_prefix("*^") {
            let sign = usize::from(exponent.starts_with(['+', '-']));
            let length = sign + digits(&exponent[sign..]).len();
            if length > sign {
                text = format!("{number}E{}", &exponent[..length]);
                after = &exponent[length..];
            }
        }
        match rest.len() - after.len() {
            length if length == number.len() => self.cursor.take(length, Kind::Number, number),
            length => self.take_foreign(length, Kind::Number, text, Language::Mathematica),
        }
    }

    fn name(&mut self, name: &'a str) {
        let after = &self.cursor.rest()[name.len()..];
        if let Some(length) = self.qualifier_length(name, after) {
            return self.cursor.skip(length, Gap::None);
        }
        if let Some((whole, length, language)) = self.with_index(name, after) {
            return self.take_foreign(name.len() + length, Kind::Name, whole, language);
        }
        if self.cursor.tokens.last().is_some_and(|last| last.is("as")) {
            self.module = name;
        }
        let has_argument =
            after.trim_start_matches(' ').starts_with(|c: char| c.is_alphabetic() || "([{\"'".contains(c));
        if let Some(language) = has_argument.then(|| spellings::language_of(name)).flatten() {
            self.cursor.languages.add(language);
        }
        let is_and = self.cursor.gap != Gap::None && after.starts_with(is_space) && has_role(name, Role::And);
        self.cursor.take(name.len(), if is_and { Kind::And } else { Kind::Name }, name);
    }

    /// The length of `sp.` in `sp.Eq`, or of `R.` in `R.ideal`. In `f.solve(x)` the name matters, so it stays.
    fn qualifier_length(&self, name: &str, after: &str) -> Option<usize> {
        let member = after.strip_prefix('.').or_else(|| after.strip_prefix(":-"))?;
        let word = leading(member, Variables::continues_name);
        let is_module = (name == self.module || has_role(name, Role::Module)) && spellings::language_of(word).is_some();
        let ignores_object = after.starts_with('.') && [Role::List, Role::Aside].into_iter().any(|r| has_role(word, r));
        (is_module || ignores_object).then_some(name.len() + after.len() - member.len())
    }

    /// The name with the index that follows it, and the length of that: `c[1]`, `c_{1}`, `c_(1,2)` or `c₁`.
    fn with_index(&mut self, name: &str, after: &str) -> Option<(String, usize, Language)> {
        let is_numeral = |c: char| c.is_ascii_digit() || c == ',' || c == ' ';
        let is_word = |c: char| c.is_alphanumeric() || c == ',' || c == ' ';
        let subscripts = leading(after, |c| matches!(c, '₀'..='₉'));
        if !subscripts.is_empty() {
            let index: String = subscripts.chars().map(|c| char::from((c as u32 - '₀' as u32) as u8 + b'0')).collect();
            return Some((indexed(name, &index), subscripts.len(), Language::Unknown));
        }
        if name == "Subscript" {
            let inside = between(after, '[', ']', is_word)?;
            let (stem, indices) = inside.split_once(',')?;
            return Some((indexed(stem.trim(), indices), inside.len() + 2, Language::Mathematica));
        }
        let indices = if name.ends_with('_') {
            self.has_braced_index |= after.starts_with('{');
            between(after, '{', '}', is_word).or_else(|| between(after, '(', ')', is_numeral))?
        } else {
            between(after, '[', ']', is_numeral).filter(|_| !is_like_function(name))?
        };
        (!indices.trim().is_empty()).then(|| (indexed(name, indices), indices.len() + 2, Language::Unknown))
    }
}

/// `Sqrt[2]` and `Gamma[3]` have no index: Mathematica's functions are capitalised words.
fn is_like_function(name: &str) -> bool {
    let is_capitalised = name.starts_with(char::is_uppercase) && name.chars().filter(|c| c.is_lowercase()).count() > 1;
    is_capitalised || names::is_function(name)
}

fn kind_of(plain: lexer::Kind, text: &str) -> Kind {
    match plain {
        lexer::Kind::Number => Kind::Number,
        lexer::Kind::Name => Kind::Name,
        lexer::Kind::Superscript => Kind::Superscript,
        lexer::Kind::Plus | lexer::Kind::Minus => Kind::Sign,
        lexer::Kind::Times => Kind::Times,
        lexer::Kind::Over => Kind::Over,
        lexer::Kind::Power => Kind::Power,
        lexer::Kind::Open | lexer::Kind::OpenList => Kind::Open,
        lexer::Kind::Close | lexer::Kind::CloseList => Kind::Close,
        lexer::Kind::Separator if text == "," => Kind::Comma,
        lexer::Kind::Separator | lexer::Kind::End => Kind::End,
        lexer::Kind::Is(Ordering::Equal) => Kind::Equals,
        lexer::Kind::Is(_) | lexer::Kind::IsNot(_) => Kind::Relation,
    }
}
