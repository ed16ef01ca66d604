//! The values of labels and statements.

use std::collections::BTreeMap;

use super::kind::Kind;
use super::token::Token;

/// A polynomial or a relation in birur's spelling, with its labels substituted. Never empty.
pub(super) type Item<'a> = Vec<Token<'a>>;

pub(super) struct Definition<'a> {
    pub name: Option<String>,
    pub at: usize,
    pub items: Vec<Item<'a>>,
    pub kind: Meaning,
    pub is_used: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Meaning {
    Single,
    List,
    /// What a call gives, of which only the equations are known.
    Solutions,
}

/// Everything that has been defined, in order. A name means its latest definition.
#[derive(Default)]
pub(super) struct Labels<'a> {
    pub definitions: Vec<Definition<'a>>,
    latest: BTreeMap<String, usize>,
}

impl<'a> Labels<'a> {
    /// Returns the definition's index.
    pub fn define(&mut self, name: Option<&str>, at: usize, items: Vec<Item<'a>>, kind: Meaning) -> usize {
        let index = self.definitions.len();
        if let Some(name) = name {
            self.latest.insert(name.to_owned(), index);
        }
        self.definitions.push(Definition { name: name.map(str::to_owned), at, items, kind, is_used: false });
        index
    }

    pub fn get(&self, name: &str) -> Option<&Definition<'a>> {
        self.latest.get(name).map(|&index| &self.definitions[index])
    }

    pub fn meaning(&self, token: &Token<'_>) -> Option<Meaning> {
        self.get(&token.text).filter(|_| token.kind == Kind::Name).map(|definition| definition.kind)
    }

    /// The items of a label, which counts as used from now on.
    pub fn consume(&mut self, name: &str) -> &[Item<'a>] {
        let Some(&index) = self.latest.get(name) else { return &[] };
        self.definitions[index].is_used = true;
        &self.definitions[index].items
    }
}

/// The variable, if the item is nothing else.
pub(super) fn lone_name<'t, 'a>(item: &'t [Token<'a>]) -> Option<&'t Token<'a>> {
    item.first().filter(|token| item.len() == 1 && token.kind == Kind::Name)
}
