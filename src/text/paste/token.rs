//! The tokens of pasted text, and the shapes that runs of them take.

use std::borrow::Cow;

use super::kind::Kind;
use super::spellings::{Role, has_role};
use crate::text::lexer::Gap;

#[derive(Clone, Debug)]
pub(super) struct Token<'a> {
    pub kind: Kind,
    /// In birur's spelling, if it has one.
    pub text: Cow<'a, str>,
    pub gap: Gap,
    /// Where it stands in the pasted text.
    pub at: usize,
}

impl<'a> Token<'a> {
    /// A token that stands in this one's place.
    pub fn respelled(&self, kind: Kind, text: impl Into<Cow<'a, str>>) -> Self {
        Self { kind, text: text.into(), gap: self.gap, at: self.at }
    }

    /// A token that is added right after this one.
    pub fn followed_by(&self, kind: Kind, text: impl Into<Cow<'a, str>>) -> Self {
        Self { gap: Gap::None, ..self.respelled(kind, text) }
    }

    pub fn is(&self, text: &str) -> bool {
        self.kind != Kind::Text && self.text == text
    }

    pub fn has_role(&self, role: Role) -> bool {
        self.kind == Kind::Name && has_role(&self.text, role)
    }

    pub fn is_integer(&self) -> bool {
        self.kind == Kind::Number && self.text.bytes().all(|byte| byte.is_ascii_digit())
    }

    pub fn is_relation(&self) -> bool {
        matches!(self.kind, Kind::Equals | Kind::Relation)
    }

    pub fn starts_operand(&self) -> bool {
        matches!(self.kind, Kind::Number | Kind::Name | Kind::Text | Kind::Open)
    }

    pub fn ends_operand(&self) -> bool {
        matches!(self.kind, Kind::Number | Kind::Name | Kind::Text | Kind::Superscript | Kind::Close)
    }
}

/// The tokens that no bracket encloses, with their indices. The outermost brackets are among them.
pub(super) fn outermost<'t, 'a>(tokens: &'t [Token<'a>]) -> impl Iterator<Item = (usize, &'t Token<'a>)> {
    let mut depth = 0_usize;
    tokens.iter().enumerate().filter(move |(_, token)| {
        depth = depth.saturating_sub(usize::from(token.kind == Kind::Close));
        let is_outermost = depth == 0;
        depth += usize::from(token.kind == Kind::Open);
        is_outermost
    })
}

/// The runs between outermost tokens of these kinds, without the empty ones.
pub(super) fn split<'t, 'a>(tokens: &'t [Token<'a>], separators: &[Kind]) -> Vec<&'t [Token<'a>]> {
    let (mut parts, mut start) = (Vec::new(), 0);
    for (index, token) in outermost(tokens) {
        if separators.contains(&token.kind) {
            parts.push(&tokens[start..index]);
            start = index + 1;
        }
    }
    parts.push(&tokens[start..]);
    parts.retain(|part| !part.is_empty());
    parts
}

/// What the pair of brackets at the start holds, and what follows it.
pub(super) fn group<'t, 'a>(tokens: &'t [Token<'a>]) -> Option<(&'t [Token<'a>], &'t [Token<'a>])> {
    let open = tokens.first().filter(|token| token.kind == Kind::Open)?;
    let (end, close) = outermost(tokens).nth(1)?;
    let is_pair = matches!((&*open.text, &*close.text), ("(", ")") | ("[", "]") | ("{", "}"));
    is_pair.then(|| (&tokens[1..end], &tokens[end + 1..]))
}

/// What one pair of brackets around everything holds.
pub(super) fn enclosed<'t, 'a>(tokens: &'t [Token<'a>]) -> Option<&'t [Token<'a>]> {
    group(tokens).filter(|(_, after)| after.is_empty()).map(|(inside, _)| inside)
}

/// The arguments, if the tokens are one call of a word with this role.
pub(super) fn arguments<'t, 'a>(tokens: &'t [Token<'a>], role: Role) -> Option<&'t [Token<'a>]> {
    let (word, rest) = tokens.split_first()?;
    enclosed(rest).filter(|_| word.has_role(role))
}

/// Whether the tokens are written as a list.
pub(super) fn is_list(tokens: &[Token<'_>]) -> bool {
    match enclosed(tokens) {
        Some(inside) => !tokens[0].is("(") || outermost(inside).any(|(_, token)| token.kind == Kind::Comma),
        None => arguments(tokens, Role::List).is_some(),
    }
}

pub(super) fn has_relation(tokens: &[Token<'_>]) -> bool {
    outermost(tokens).any(|(_, token)| token.is_relation())
}

pub(super) fn names<'t, 'a>(tokens: &'t [Token<'a>]) -> impl Iterator<Item = &'t Token<'a>> {
    tokens.iter().filter(|token| token.kind == Kind::Name)
}
