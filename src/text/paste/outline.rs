//! What each statement is: a declaration, an aside, a label, a call or an equation.

use std::collections::{BTreeMap, BTreeSet};

use super::call::Call;
use super::declaration::Declarations;
use super::kind::Kind;
use super::scanner::Scan;
use super::spellings::Role;
use super::statement::{Layout, Statement};
use super::token::{Token, names, split};
use crate::context::Context;
use crate::error::Result;
use crate::text::header::characteristic_refusal;
use crate::text::lexer::Gap;
use crate::text::source::abridged;

pub(super) enum Step<'t, 'a> {
    Label(&'t Token<'a>),
    Call(Call<'t, 'a>),
    Equations,
}

pub(super) struct Outline<'c, 't, 'a> {
    pub declarations: Declarations<'c, 'a>,
    /// The statements that are neither declarations nor asides.
    pub steps: Vec<(Statement<'t, 'a>, Step<'t, 'a>)>,
    pub has_header: bool,
    pub first_continuation: Option<usize>,
    pub first_comma_between_digits: Option<usize>,
    has_command: bool,
}

impl<'c, 't, 'a> Outline<'c, 't, 'a> {
    pub fn new(context: &'c Context, scan: &'t Scan<'a>) -> Result<Self> {
        let mut declarations = Declarations::new(context, scan.source);
        let after_header = read_header(scan, &mut declarations)?;
        let has_header = after_header.is_some();
        let layout = Layout::new(scan, after_header.unwrap_or(&scan.tokens), has_header);
        let (mut statements, mut has_command, mut has_declaration) = (Vec::new(), false, false);
        for statement in layout.statements {
            context.check()?;
            let call = Call::find(statement.body);
            let is_variable = declarations.contains(&statement.whole[0].text);
            if call.is_none() && declarations.read(&statement)? {
                has_declaration = true;
            } else if call.is_none() && !is_variable && statement.is_aside() {
                has_command |= statement.whole[0].has_role(Role::Command);
            } else {
                statements.push((statement, call));
            }
        }

        let last_list = statements.iter().rposition(|(statement, call)| call.is_some() || statement.is_list());
        let (mut steps, mut labels) = (Vec::new(), BTreeSet::new());
        for (index, (statement, call)) in statements.into_iter().enumerate() {
            context.check()?;
            let is_label = |name: &&Token<'_>| {
                let is_collected = last_list.is_some_and(|last| index < last);
                let is_excluded = has_declaration && !declarations.contains(&name.text);
                let is_numbered = is_numbered_label(&name.text) && !declarations.contains(&name.text);
                // `x = x^2 + y` defines nothing, but `f = expand(f)` does.
                let is_circular = !labels.contains(&name.text) && names(statement.body).any(|n| n.text == name.text);
                statement.is_definition
                    || statement.is_list()
                    || statement.binds_relation()
                    || (is_collected || is_excluded || is_numbered) && !is_circular
            };
            let step = match (call, statement.name().filter(is_label)) {
                (Some(call), _) => Step::Call(call),
                (None, Some(name)) => {
                    labels.insert(&name.text);
                    Step::Label(name)
                }
                (None, None) => Step::Equations,
            };
            steps.push((statement, step));
        }
        let Layout { first_continuation, first_comma_between_digits, .. } = layout;
        Ok(Self { declarations, steps, has_header, first_continuation, first_comma_between_digits, has_command })
    }

    /// Whether birur's own spelling would take a label or a command for a variable.
    pub fn has_false_variable(&self) -> bool {
        let has_label = self.steps.iter().any(|(_, step)| matches!(step, Step::Label(_)));
        has_label || self.has_command || self.ambiguous_label().is_some()
    }

    /// The first name of `f = ...; g = ...`, where none is used again. As equations these have no isolated solution,
    /// unless every value is a constant, and then they cannot be labels.
    pub fn ambiguous_label(&self) -> Option<&'t Token<'a>> {
        if self.steps.len() < 2 || !self.declarations.variables.is_empty() {
            return None;
        }
        let mut uses: BTreeMap<&str, usize> = BTreeMap::new();
        for (statement, step) in &self.steps {
            let is_one_equation = matches!(step, Step::Equations) && split(statement.body, &[Kind::Comma]).len() == 1;
            statement.name().filter(|_| is_one_equation)?;
            names(statement.whole).for_each(|name| *uses.entry(&name.text).or_default() += 1);
        }
        let is_unused = |(statement, _): &(Statement<'_, '_>, _)| uses.get(&*statement.whole[0].text) == Some(&1);
        let has_variable = uses.len() > self.steps.len();
        self.steps[0].0.name().filter(|_| has_variable && self.steps.iter().all(is_unused))
    }
}

pub(super) fn ambiguous_label_refusal(name: &Token<'_>) -> String {
    format!(
        "`{}` may be a label or a variable: for a label write `:=`, or end with a list of the labels in `[ ]`",
        abridged(&name.text)
    )
}

/// `eq1`, `eqn2` or `Eq_3`.
pub(super) fn is_numbered_label(name: &str) -> bool {
    let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
    let word = stem.strip_suffix('_').unwrap_or(stem);
    stem != name && (word.eq_ignore_ascii_case("eq") || word.eq_ignore_ascii_case("eqn"))
}

/// Declares the variables of msolve's header, and gives the tokens after it.
fn read_header<'t, 'a>(scan: &'t Scan<'a>, declarations: &mut Declarations<'_, 'a>) -> Result<Option<&'t [Token<'a>]>> {
    let tokens = &scan.tokens[..];
    let length = tokens.iter().skip(1).position(|token| token.gap == Gap::Line).map_or(0, |index| index + 1);
    let (line, rest) = tokens.split_at(length);
    let is_names = line.iter().all(|token| matches!(token.kind, Kind::Name | Kind::Comma));
    let (characteristic, rest) = match rest {
        [number, comma, rest @ ..] if comma.kind == Kind::Comma => (number, rest),
        [number, rest @ ..] => (number, rest),
        [] => return Ok(None),
    };
    if length == 0 || !is_names || !characteristic.is_integer() || rest.first().is_some_and(|t| t.gap != Gap::Line) {
        return Ok(None);
    }
    if characteristic.text.bytes().any(|digit| digit != b'0') {
        return Err(scan.source.error(characteristic.at, characteristic_refusal(&characteristic.text)));
    }
    names(line).try_for_each(|name| declarations.add(name.clone()))?;
    Ok(Some(rest))
}
