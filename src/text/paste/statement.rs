//! Where statements end, and what they bind.

use std::ops::Range;

use super::kind::Kind;
use super::scanner::Scan;
use super::spellings::{Language, Role};
use super::token::{Token, arguments, enclosed, has_relation, is_list, outermost, split};
use crate::text::lexer::Gap;

#[derive(Clone, Copy)]
pub(super) struct Statement<'t, 'a> {
    /// Never empty.
    pub whole: &'t [Token<'a>],
    /// What stands before `=`, `:=` or `:`, if that is only names.
    pub targets: &'t [Token<'a>],
    pub body: &'t [Token<'a>],
    /// Whether it is written so that it can only define a label.
    pub is_definition: bool,
}

impl<'t, 'a> Statement<'t, 'a> {
    fn new(whole: &'t [Token<'a>]) -> Self {
        let typed = matches!(whole, [word, name, ..] if name.kind == Kind::Name && word.has_role(Role::Type));
        let rest = &whole[usize::from(typed)..];
        let may_be_target = |token: &Token<'_>| {
            matches!(token.kind, Kind::Name | Kind::Comma | Kind::Open | Kind::Close | Kind::Dot)
                || token.is("<")
                || token.is(">")
        };
        let length = rest.iter().take_while(|token| may_be_target(token)).count();
        let (targets, after) = rest.split_at(length);
        let depth: isize =
            targets.iter().map(|t| isize::from(t.kind == Kind::Open) - isize::from(t.kind == Kind::Close)).sum();
        match after {
            [sign, body @ ..]
                if length > 0 && depth == 0 && matches!(sign.kind, Kind::Equals | Kind::Assign | Kind::Colon) =>
            {
                Self { whole, targets, body, is_definition: typed || sign.kind != Kind::Equals }
            }
            _ => Self { whole, targets: &[], body: whole, is_definition: false },
        }
    }

    /// The `n` of `n = e`.
    pub fn name(&self) -> Option<&'t Token<'a>> {
        match self.targets {
            [name] if name.kind == Kind::Name && !self.body.is_empty() => Some(name),
            _ => None,
        }
    }

    /// Whether it starts like `ring r =` or `ideal i =`, with a word of this role.
    pub fn has_type(&self, role: Role) -> bool {
        self.is_definition && self.whole[1].kind == Kind::Name && self.whole[0].has_role(role)
    }

    /// Whether it gives a list: `[f, g]`, `ideal(f, g)`, `ideal i = f`, or `s := f, g`.
    pub fn is_list(&self) -> bool {
        is_list(self.body)
            || self.is_definition && (self.has_type(Role::List) || split(self.body, &[Kind::Comma]).len() > 1)
    }

    /// Whether the body is a relation, so that a `=` before it binds. `x = y = 1` is a chain instead.
    pub fn binds_relation(&self) -> bool {
        let first = split(self.body, &[Kind::Comma]).first().copied().unwrap_or_default();
        let is_chain = matches!(first, [_, sign, ..] if sign.kind == Kind::Equals);
        let is_relation = has_relation(enclosed(first).unwrap_or(first)) || arguments(first, Role::Equation).is_some();
        is_relation && !is_chain
    }

    /// Whether it changes no equation: an import, `restart` or `print(f)`.
    pub fn is_aside(&self) -> bool {
        match self.whole {
            [word] => word.has_role(Role::Command),
            [word, rest @ ..] if word.has_role(Role::Aside) => {
                let is_arithmetic =
                    outermost(rest).any(|(_, t)| t.is_relation() || matches!(t.kind, Kind::Sign | Kind::Power));
                let is_words = matches!(rest[0].kind, Kind::Name | Kind::Text);
                enclosed(rest).is_some() || is_words && !is_arithmetic
            }
            _ => self.name().is_some_and(|name| name.has_role(Role::Setting)),
        }
    }
}

/// The statements, and the places where their layout may mislead.
#[derive(Default)]
pub(super) struct Layout<'t, 'a> {
    pub statements: Vec<Statement<'t, 'a>>,
    /// The sign of the first line that may continue the one above.
    pub first_continuation: Option<usize>,
    pub first_comma_between_digits: Option<usize>,
}

impl<'t, 'a> Layout<'t, 'a> {
    /// Under msolve's header, a line that starts with a sign always continues.
    pub fn new(scan: &Scan<'a>, tokens: &'t [Token<'a>], has_header: bool) -> Self {
        let mut layout = Self::default();
        let mut joined: Vec<Range<usize>> = Vec::new();
        let mut above_is_definition = false;
        for row in rows(tokens) {
            let first = &tokens[row.start];
            match joined.last_mut().filter(|above| above.end == row.start && first.kind == Kind::Sign) {
                Some(above) if has_header || above_is_definition => {
                    above.end = row.end;
                    continue;
                }
                Some(above) if may_continue(scan, &tokens[above.clone()], &tokens[row.clone()]) => {
                    layout.first_continuation.get_or_insert(first.at);
                }
                _ => {}
            }
            above_is_definition = Statement::new(&tokens[row.clone()]).is_definition;
            joined.push(row);
        }
        for row in joined {
            layout.add(&tokens[row]);
        }
        layout
    }

    /// Commas part statements, except in a declaration, a list of targets, or a label's list.
    fn add(&mut self, row: &'t [Token<'a>]) {
        let statement = Statement::new(row);
        let parts = split(row, &[Kind::Comma]);
        let takes_commas = |token: &Token<'_>| {
            [Role::Declare, Role::Ring, Role::Field, Role::Solve, Role::Aside]
                .into_iter()
                .any(|role| token.has_role(role))
        };
        let is_call = matches!(statement.body, [word, next, ..] if next.starts_operand() && takes_commas(word));
        let has_more_names = parts.iter().skip(1).any(|part| Statement::new(part).name().is_some());
        let is_kept = is_call || statement.is_definition;
        if !is_kept {
            for (index, _) in outermost(row).filter(|(_, token)| token.kind == Kind::Comma) {
                if let Some([before, comma, after]) = row.get(index.wrapping_sub(1)..index + 2)
                    && before.kind == Kind::Number
                    && (comma.gap, after.gap, after.kind) == (Gap::None, Gap::None, Kind::Number)
                {
                    self.first_comma_between_digits.get_or_insert(comma.at);
                }
            }
        }
        if is_kept || statement.name().is_some() && !has_more_names {
            self.statements.push(statement);
        } else {
            self.statements.extend(parts.into_iter().map(Statement::new));
        }
    }
}

/// The runs between terminators, and between line ends that follow something complete. None is empty.
fn rows(tokens: &[Token<'_>]) -> Vec<Range<usize>> {
    let (mut rows, mut start) = (Vec::new(), 0);
    for (index, token) in outermost(tokens) {
        if token.gap == Gap::Line && index > start && token.kind != Kind::Close {
            let is_complete = tokens[index - 1].ends_operand() || tokens[start].has_role(Role::Import);
            if is_complete && (token.starts_operand() || matches!(token.kind, Kind::Sign | Kind::Stray)) {
                rows.push(start..index);
                start = index;
            }
        }
        // Maxima binds with a colon, and Maple ends with one.
        let binds = || index == start + 1 && !tokens[start].has_role(Role::Command);
        if token.kind == Kind::End || token.kind == Kind::Colon && !binds() && !tokens[start].has_role(Role::Import) {
            rows.push(start..index);
            start = index + 1;
        }
    }
    rows.push(start..tokens.len());
    rows.retain(|row| !row.is_empty());
    rows
}

/// Whether a row that starts with a sign has a second reading, as more of the one above.
fn may_continue(scan: &Scan<'_>, above: &[Token<'_>], row: &[Token<'_>]) -> bool {
    let statement = Statement::new(above);
    let is_declaration =
        statement.body.first().is_some_and(|word| word.has_role(Role::Declare) || word.has_role(Role::Field));
    if statement.is_aside() || is_declaration {
        return false;
    }
    let is_indented = || scan.source.indentation(row[0].at) >= scan.source.indentation(above[0].at) + 2;
    let is_shaped_so = row[0].is("+") || !scan.languages.has(Language::Latex) && is_indented();
    match (has_relation(above), has_relation(row)) {
        (true, true) => statement.name().is_some() && !has_relation(statement.body) && is_shaped_so,
        (false, false) => is_shaped_so,
        _ => is_shaped_so || statement.name().is_some() || scan.languages.has(Language::Latex),
    }
}
