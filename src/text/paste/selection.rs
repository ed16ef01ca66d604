//! Which equations and variables a run of statements means.

use super::call::Call;
use super::declaration::{condition_refusal, is_condition};
use super::expression::Scope;
use super::kind::Kind;
use super::labels::{Definition, Item, Meaning, lone_name};
use super::outline::{Step, is_numbered_label};
use super::spellings::{Language, Role};
use super::statement::Statement;
use super::token::{Token, has_relation, names};
use crate::error::Result;
use crate::text::header::characteristic_refusal;
use crate::text::source::abridged;

pub(super) struct Selection<'a> {
    /// Empty if nothing declares them.
    pub variables: Vec<Token<'a>>,
    pub equations: Vec<Item<'a>>,
}

pub(super) struct Selector<'c, 'a> {
    scope: Scope<'c, 'a>,
    /// The definition of the last call, or of the last list if no equation follows it.
    selected: Option<usize>,
    /// The variables that a call lists.
    unknowns: Vec<Token<'a>>,
    /// The definitions of the statements that are nothing but equations.
    unlabelled: Vec<usize>,
}

impl<'c, 'a> Selector<'c, 'a> {
    pub fn new(mut scope: Scope<'c, 'a>) -> Self {
        for (name, variables) in std::mem::take(&mut scope.declarations.aliases) {
            if !scope.declarations.contains(&name) {
                let kind = if variables.len() == 1 && name.contains('_') { Meaning::Single } else { Meaning::List };
                scope.labels.define(Some(&name), 0, variables.into_iter().map(|name| vec![name]).collect(), kind);
                scope.labels.consume(&name);
            }
        }
        Self { scope, selected: None, unknowns: Vec::new(), unlabelled: Vec::new() }
    }

    pub fn take(&mut self, statement: &Statement<'_, 'a>, step: &Step<'_, 'a>) -> Result<()> {
        let (labels, at) = (&self.scope.labels, statement.whole[0].at);
        let (name, tokens) = match step {
            Step::Call(call) if !lone_name(call.arguments[0]).is_some_and(|name| is_solutions(&self.scope, name)) => {
                return self.call(statement, call);
            }
            // What is done with the solutions afterwards changes none of them.
            _ if names(statement.body).any(|name| is_solutions(&self.scope, name)) => {
                self.bind_solutions(statement);
                return Ok(());
            }
            Step::Label(name) => (Some(&*name.text), statement.body),
            _ => (None, statement.whole),
        };
        let is_echo = lone_name(tokens).is_some_and(|label| name.is_none() && labels.meaning(label).is_some());
        let is_list = self.scope.gives_list(tokens) || name.is_some() && statement.is_list();
        let items = self.scope.items(tokens)?;
        let kind = if is_list || items.len() != 1 { Meaning::List } else { Meaning::Single };
        let index = self.scope.labels.define(name, at, items, kind);
        if name.is_none() && !is_echo {
            self.unlabelled.push(index);
        }
        let definitions = &self.scope.labels.definitions;
        let lists_variables = statement.body.first().is_some_and(|first| first.kind == Kind::Open) && name.is_some();
        if definitions[index].items.is_empty() || is_auxiliary(&definitions[index], lists_variables) {
            self.scope.labels.definitions[index].is_used = true;
        } else if is_list {
            self.selected = Some(index);
        } else if self.selected.is_some_and(|list| !definitions[list].is_used) && !is_echo {
            self.selected = None;
        }
        Ok(())
    }

    fn bind_solutions(&mut self, statement: &Statement<'_, 'a>) {
        for target in names(statement.targets) {
            self.scope.labels.define(Some(&target.text), target.at, Vec::new(), Meaning::Solutions);
        }
    }

    fn call(&mut self, statement: &Statement<'_, 'a>, call: &Call<'_, 'a>) -> Result<()> {
        let scope = &mut self.scope;
        let mut equations = scope.items(call.arguments[0])?;
        let mut unknowns = Vec::new();
        for &argument in &call.arguments[1..] {
            if let Some(modulus) = argument.iter().position(|token| token.has_role(Role::FiniteField)) {
                let number = argument[modulus..].iter().find(|token| token.kind == Kind::Number);
                let cause = characteristic_refusal(number.map_or("unknown", |token| &token.text));
                return Err(scope.refuse(&argument[modulus], cause));
            }
            if let Some(condition) = argument.iter().find(|token| is_condition(token)) {
                return Err(scope.refuse(condition, condition_refusal(condition)));
            }
            let is_known =
                |word: &Token<'_>| scope.labels.meaning(word).is_some() || scope.declarations.contains(&word.text);
            let items = match argument {
                [precision] if matches!(precision.kind, Kind::Number | Kind::Text) => continue,
                [word, ..] if word.has_role(Role::Option) && !is_known(word) => continue,
                [word, equals, list @ ..] if word.is("variables") && equals.kind == Kind::Equals => {
                    scope.items(list)?
                }
                _ if argument.iter().any(|token| token.is("..")) => Vec::new(),
                _ => scope.items(argument)?,
            };
            if !items.is_empty() && items.iter().all(|item| lone_name(item).is_some()) {
                unknowns.extend(items.concat());
            } else if !items.is_empty()
                && unknowns.is_empty()
                && !scope.gives_list(call.arguments[0])
                && !scope.gives_list(argument)
            {
                // MATLAB and SymPy take the equations one by one.
                equations.extend(items);
            } else {
                return Err(scope.refuse(&argument[0], "expected the variables: leave out ranges and starting points"));
            }
        }
        if !unknowns.is_empty() {
            self.unknowns = unknowns;
        }
        let name = statement.name().filter(|_| !call.gives_solutions).map(|name| &*name.text);
        let index = scope.labels.define(name, statement.whole[0].at, equations, Meaning::List);
        scope.labels.definitions[index].is_used = true;
        self.selected = Some(index);
        if call.gives_solutions {
            self.bind_solutions(statement);
        }
        Ok(())
    }

    pub fn finish(mut self, has_header: bool) -> Result<Selection<'a>> {
        let equations = match self.selected {
            Some(index) => self.selected_equations(index)?,
            None => self.unused_equations(has_header)?,
        };
        let scope = &self.scope;
        let is_label = |name: &Token<'_>| scope.labels.meaning(name).is_some_and(|kind| kind != Meaning::Solutions);
        if let Some(name) = equations.iter().flat_map(|item| names(item)).find(|name| is_label(name)) {
            return Err(
                scope.refuse(name, format!("the label `{}` is used before it is defined", abridged(&name.text)))
            );
        }
        let mut variables = if self.unknowns.is_empty() { scope.declarations.variables.clone() } else { self.unknowns };
        variables.retain(|name| !is_label(name));
        Ok(Selection { variables, equations })
    }

    fn selected_equations(&mut self, selected: usize) -> Result<Vec<Item<'a>>> {
        let definitions = &mut self.scope.labels.definitions;
        if let Some(&index) = self.unlabelled.iter().find(|&&index| index != selected) {
            let cause = "this statement has no label, so the list or call at the end leaves it out: \
                put it in the list, or delete it";
            return Err(self.scope.source.error(definitions[index].at, cause));
        }
        Ok(std::mem::take(&mut definitions[selected].items))
    }

    /// Without a list at the end, everything that was not substituted is an equation.
    fn unused_equations(&mut self, has_header: bool) -> Result<Vec<Item<'a>>> {
        let scope = &self.scope;
        let unused = || scope.labels.definitions.iter().filter(|definition| !definition.is_used);
        let expects_relations =
            scope.languages.has(Language::Latex) && unused().flat_map(|d| &d.items).any(|i| has_relation(i));
        for definition in unused() {
            let is_replaced = |name| scope.labels.get(name).is_some_and(|latest| !std::ptr::eq(latest, definition));
            let is_constant = |item: &Item<'_>| names(item).next().is_none() && !has_relation(item);
            let cause = match &definition.name {
                Some(name) if definition.kind != Meaning::Solutions && is_replaced(name) => {
                    format!("the label `{}` is defined again before it is used: rename one of the two", abridged(name))
                }
                None if definition.kind == Meaning::Single && !has_header && is_constant(&definition.items[0]) => {
                    "a number stands here by itself, and is no equation: leave it out".to_owned()
                }
                None if expects_relations && !definition.items.iter().all(|item| has_relation(item)) => {
                    "this row has no `=`, unlike the others: add it, or leave the row out".to_owned()
                }
                _ => continue,
            };
            return Err(scope.source.error(definition.at, cause));
        }
        let definitions = self.scope.labels.definitions.iter_mut().filter(|definition| !definition.is_used);
        Ok(definitions.flat_map(|definition| std::mem::take(&mut definition.items)).collect())
    }
}

/// Whether the name holds solutions, or is taken out of them like `sol[0]`.
fn is_solutions(scope: &Scope<'_, '_>, name: &Token<'_>) -> bool {
    let stem = name.text.split('_').next().unwrap_or_default();
    let holds_them = |name: &str| scope.labels.get(name).is_some_and(|label| label.kind == Meaning::Solutions);
    holds_them(&name.text) || holds_them(stem) && !scope.declarations.contains(&name.text)
}

/// Whether a label is no equation even if nothing uses it: a constant, or a list of variables in brackets.
fn is_auxiliary(definition: &Definition<'_>, is_in_brackets: bool) -> bool {
    let Some(name) = &definition.name else { return false };
    let is_constant = |item: &Item<'_>| !item.iter().any(|token| token.kind == Kind::Name || token.is_relation());
    let lists_variables = is_in_brackets && definition.items.iter().all(|item| lone_name(item).is_some());
    lists_variables && definition.kind == Meaning::List
        || definition.items.iter().all(is_constant) && !is_numbered_label(name)
}
