//! The call that asks another program to solve.

use super::kind::Kind;
use super::spellings::Role;
use super::token::{Token, group, split};

pub(super) struct Call<'t, 'a> {
    /// The equations come first. Never empty.
    pub arguments: Vec<&'t [Token<'a>]>,
    /// Whether it gives solutions rather than equations.
    pub gives_solutions: bool,
}

impl<'t, 'a> Call<'t, 'a> {
    /// The call in a statement that does nothing else but show its result, like `print(solve(f, x)[0])`.
    pub fn find(body: &'t [Token<'a>]) -> Option<Self> {
        // Mathematica's `{x, y} /. Solve[...]` picks values out of the result.
        let replacement = body.windows(2).position(|pair| pair[0].kind == Kind::Over && pair[1].kind == Kind::Dot);
        let body = &body[replacement.map_or(0, |index| index + 2)..];
        let shows = |token: &Token<'_>| {
            token.has_role(Role::Aside) || token.is("(") || matches!(token.kind, Kind::Text | Kind::Comma)
        };
        let mut rest = body;
        while let [first, after @ ..] = rest
            && (shows(first) || first.is("[") && rest.len() < body.len())
        {
            rest = after;
        }
        let (word, after) = rest.split_first()?;
        let gives_solutions = word.has_role(Role::Solve);
        if gives_solutions || word.has_role(Role::Basis) {
            // Macaulay2 needs no brackets: `gb I`.
            let (inside, after) = match after.first()? {
                first if first.is("{") || first.kind == Kind::Name => (after, &[][..]),
                _ => group(after)?,
            };
            let arguments = split(inside, &[Kind::Comma, Kind::End]);
            return (only_shows(after) && !arguments.is_empty()).then_some(Self { arguments, gives_solutions });
        }
        let dot = rest.windows(2).position(|pair| pair[0].kind == Kind::Dot && pair[1].has_role(Role::Method))?;
        let (_, after) = group(&rest[dot + 2..])?;
        let gives_solutions = !rest[dot + 1].has_role(Role::Basis);
        (dot > 0 && only_shows(after)).then(|| Self { arguments: vec![&rest[..dot]], gives_solutions })
    }
}

fn only_shows(tokens: &[Token<'_>]) -> bool {
    tokens.iter().all(|token| matches!(token.kind, Kind::Open | Kind::Close | Kind::Comma | Kind::Number))
}
