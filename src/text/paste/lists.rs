//! The equations in a list, however it is written.

use super::expression::{Scope, item_bytes};
use super::kind::Kind;
use super::labels::{Item, Meaning};
use super::spellings::{Language, Role};
use super::token::{Token, arguments, enclosed, is_list, outermost, split};
use crate::error::Result;
use crate::text::lexer::Gap;
use crate::text::system::CONTINUATION;

/// Brackets deeper than this hold an expression, which is read without recursion.
const DEEPEST_LIST: usize = 16;

const SEPARATORS: [Kind; 3] = [Kind::Comma, Kind::End, Kind::And];

impl<'a> Scope<'_, 'a> {
    /// The polynomials and relations that the tokens give, with all lists flattened.
    pub fn items(&mut self, tokens: &[Token<'a>]) -> Result<Vec<Item<'a>>> {
        self.items_at(tokens, 0)
    }

    pub fn gives_list(&self, tokens: &[Token<'a>]) -> bool {
        is_list(tokens) || matches!(tokens, [label] if self.labels.meaning(label) == Some(Meaning::List))
    }

    fn items_at(&mut self, tokens: &[Token<'a>], depth: usize) -> Result<Vec<Item<'a>>> {
        let mut items = Vec::new();
        for part in split(tokens, &SEPARATORS) {
            if depth < DEEPEST_LIST {
                items.extend(self.part(part, depth + 1)?);
            } else {
                items.push(self.expression(part)?);
            }
        }
        Ok(items)
    }

    fn part(&mut self, tokens: &[Token<'a>], depth: usize) -> Result<Vec<Item<'a>>> {
        if let [label] = tokens
            && self.labels.meaning(label).is_some()
        {
            return self.substitute(label);
        }
        if let Some(inside) = enclosed(tokens).or_else(|| arguments(tokens, Role::List)) {
            let rows = if tokens[0].is("[") { self.rows(inside)? } else { vec![inside] };
            let mut items = Vec::new();
            for row in rows {
                items.extend(self.items_at(row, depth)?);
            }
            return Ok(items);
        }
        if let Some(inside) = arguments(tokens, Role::Basis) {
            return self.items_at(split(inside, &[Kind::Comma]).first().copied().unwrap_or_default(), depth);
        }
        if let Some(inside) = arguments(tokens, Role::Equation) {
            return match split(inside, &[Kind::Comma])[..] {
                [polynomial] => self.items_at(polynomial, depth),
                [left, right] => self.relate(left, &tokens[0].respelled(Kind::Relation, "=="), right, depth),
                _ => Err(self.refuse(&tokens[0], "an equation has two sides")),
            };
        }
        match outermost(tokens).find(|(_, token)| token.is_relation()) {
            Some((index, relation)) if self.gives_list(&tokens[..index]) => {
                self.relate(&tokens[..index], relation, &tokens[index + 1..], depth)
            }
            _ => Ok(vec![self.expression(tokens)?]),
        }
    }

    /// `{f, g} == 0` and `{f, g} == {1, 2}` relate each item.
    fn relate(
        &mut self,
        left: &[Token<'a>],
        relation: &Token<'a>,
        right: &[Token<'a>],
        depth: usize,
    ) -> Result<Vec<Item<'a>>> {
        let (mut items, others) = (self.items_at(left, depth)?, self.items_at(right, depth)?);
        if others.len() != 1 && others.len() != items.len() {
            return Err(self.refuse(relation, "the two sides are lists of different lengths"));
        }
        for (item, other) in items.iter_mut().zip(others.iter().cycle()) {
            self.count_copy(relation.at, item_bytes(other))?;
            item.push(relation.clone());
            item.extend_from_slice(other);
        }
        Ok(items)
    }

    /// In `[ ]` a line end separates, and so does a space in MATLAB or between lone names.
    fn rows<'t>(&self, inside: &'t [Token<'a>]) -> Result<Vec<&'t [Token<'a>]>> {
        let spaces_separate = self.languages.has(Language::Matlab)
            || !self.languages.space_multiplies() && inside.iter().all(|token| token.kind == Kind::Name);
        let has_separators = outermost(inside).any(|(_, token)| SEPARATORS.contains(&token.kind));
        let (mut rows, mut start) = (Vec::new(), 0);
        for (index, token) in outermost(inside).skip(1) {
            let may_separate = token.gap == Gap::Line || token.gap == Gap::Space && spaces_separate;
            if !may_separate || !inside[index - 1].ends_operand() {
                continue;
            }
            let touches_next = inside.get(index + 1).is_some_and(|next| next.gap == Gap::None);
            if token.starts_operand() {
                rows.push(&inside[start..index]);
                start = index;
            } else if token.kind == Kind::Sign && !has_separators && (token.gap == Gap::Line || touches_next) {
                return Err(self.refuse(token, CONTINUATION));
            }
        }
        rows.push(&inside[start..]);
        Ok(rows)
    }
}
