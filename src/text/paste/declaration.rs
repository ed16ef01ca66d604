//! The statements that name the variables: `syms x y`, `symbols('x y')`, `@variables c[1:2]`, and rings.

use super::cursor::{digits, indexed};
use super::kind::Kind;
use super::spellings::{Role, has_role};
use super::statement::Statement;
use super::token::{Token, enclosed, group, names, outermost, split};
use crate::context::{Context, Limit};
use crate::error::{Error, Result};
use crate::poly::Variables;
use crate::text::header::characteristic_refusal;
use crate::text::lexer::Gap;
use crate::text::source::{Source, abridged};

/// The variables that have been declared, in order.
pub(super) struct Declarations<'c, 'a> {
    context: &'c Context,
    source: Source<'a>,
    pub variables: Vec<Token<'a>>,
    /// Other names for variables and for lists of them, like `x` and `x[0]` after `x = symbols('x1:4')`.
    pub aliases: Vec<(String, Vec<Token<'a>>)>,
}

impl<'c, 'a> Declarations<'c, 'a> {
    pub fn new(context: &'c Context, source: Source<'a>) -> Self {
        Self { context, source, variables: Vec::new(), aliases: Vec::new() }
    }

    pub fn contains(&self, name: &str) -> bool {
        self.variables.iter().any(|known| known.text == name)
    }

    /// Takes the statement if it is a declaration.
    pub fn read(&mut self, statement: &Statement<'_, 'a>) -> Result<bool> {
        let (targets, body) = (statement.targets, statement.body);
        if statement.has_type(Role::Ring) {
            // Singular's ordering follows its variables.
            let commas = outermost(body).filter(|(_, token)| token.kind == Kind::Comma);
            let end = commas.map(|(index, _)| index).nth(1).unwrap_or(body.len());
            self.ring(&statement.whole[0], &[], &body[..end])?;
            return Ok(true);
        }
        let [word, rest @ ..] = body else { return Ok(false) };
        let Some(next) = rest.first() else { return Ok(false) };
        if word.is("ZZ") && next.kind == Kind::Over || word.has_role(Role::FiniteField) && next.kind == Kind::Open {
            return Err(self.refuse_field(body));
        }
        if word.has_role(Role::Field) && next.is("[") {
            self.ring(word, targets, body)?;
        } else if let Some(inside) = enclosed(rest).filter(|_| word.has_role(Role::Ring)) {
            self.ring(word, targets, inside)?;
        } else if word.has_role(Role::Declare) && !word.is("gens") && !is_number(rest) && next.starts_operand() {
            let declared = self.names_in(word, enclosed(rest).unwrap_or(rest))?;
            self.bind(word, targets, declared)?;
        } else if word.is("gens") && enclosed(rest).is_some() && names(targets).count() == self.variables.len() {
            self.variables = names(targets).cloned().collect();
        } else {
            return Ok(false);
        }
        Ok(true)
    }

    /// `description` is a field, then names and options: `QQ[x,y]`, `QQ, 'x,y'` or `0,(x,y)`.
    fn ring(&mut self, word: &Token<'a>, targets: &[Token<'a>], description: &[Token<'a>]) -> Result<()> {
        let end = outermost(description).find(|(_, token)| token.kind == Kind::Comma || token.is("["));
        let (field, rest) = description.split_at(end.map_or(description.len(), |(index, _)| index));
        let Some(first) = enclosed(field).unwrap_or(field).first() else {
            return Err(self.source.error(word.at, "a ring needs a field"));
        };
        let is_rational = first.is("0") || first.has_role(Role::Field);
        if !is_rational || field.iter().any(|token| token.kind == Kind::Over) {
            return Err(self.refuse_field(field));
        }
        let (listed, after) = group(rest).unwrap_or((rest, &[]));
        if let Some(next) = after.first().filter(|next| next.kind != Kind::Dot) {
            return Err(self.source.error(next.at, "only a ring of polynomials can be read: list every equation"));
        }
        self.variables.clear();
        let declared = self.names_in(word, listed)?;
        match targets {
            // The ring's name adds no equation to a list, as in `ideal(R, [f, g])`.
            [ring, variables @ ..] if after.is_empty() => {
                self.aliases.push((ring.text.to_string(), Vec::new()));
                self.bind(word, variables, declared)
            }
            _ => self.bind(word, targets, declared),
        }
    }

    fn refuse_field(&self, field: &[Token<'a>]) -> Error {
        let number = field.iter().find(|token| token.kind == Kind::Number);
        self.source.error(field[0].at, characteristic_refusal(number.map_or("unknown", |token| &token.text)))
    }

    /// Variables are used by the names that they are bound to.
    fn bind(&mut self, word: &Token<'a>, targets: &[Token<'a>], mut declared: Vec<Token<'a>>) -> Result<()> {
        let targets: Vec<Token<'a>> = names(targets).cloned().collect();
        if declared.is_empty() || targets.len() == declared.len() {
            declared = targets;
        } else if let [list] = &targets[..] {
            self.aliases.push((list.text.to_string(), declared.clone()));
            // Python counts from 0. The others' own names are indexed already, or count from 1.
            let start = usize::from(!word.is("symbols") && !word.is("var"));
            for (index, variable) in declared.iter().enumerate() {
                self.aliases.push((indexed(&list.text, &(start + index).to_string()), vec![variable.clone()]));
            }
        }
        if declared.is_empty() {
            return Err(self.source.error(word.at, "this declaration names no variable"));
        }
        declared.into_iter().try_for_each(|variable| self.add(variable))
    }

    pub fn add(&mut self, variable: Token<'a>) -> Result<()> {
        if Variables::new(self.context, [&variable.text]).is_err() {
            let cause = format!("expected a variable, found `{}`", abridged(&variable.text).escape_debug());
            return Err(self.source.error(variable.at, cause));
        }
        if !self.contains(&variable.text) {
            self.require_count(variable.at, self.variables.len() + 1)?;
            self.variables.push(variable);
        }
        Ok(())
    }

    fn require_count(&self, at: usize, count: usize) -> Result<()> {
        self.context.require(Limit::Variables, count as f64).map_err(|error| self.source.locate(at, error))
    }

    /// The names among the arguments of a declaration, with their ranges written out.
    fn names_in(&mut self, word: &Token<'a>, arguments: &[Token<'a>]) -> Result<Vec<Token<'a>>> {
        if let Some(condition) = arguments.iter().find(|token| is_condition(token)) {
            return Err(self.source.error(condition.at, condition_refusal(condition)));
        }
        let (mut declared, mut count): (Vec<Token<'a>>, _) = (Vec::new(), None);
        for argument in split(arguments, &[Kind::Comma]) {
            let is_option = outermost(argument).any(|(_, token)| token.kind == Kind::Equals || token.is("=>"));
            if is_option && !argument[0].is("names") {
                continue;
            }
            let mut argument = if is_option { &argument[2.min(argument.len())..] } else { argument };
            // A count, as in `PolynomialRing(QQ, 'x', 3)`, or MATLAB's size, as in `syms x [1 3]`.
            let size = match argument {
                [count] => Some((count, 0)),
                [.., open, rows, columns, close] if open.is("[") && close.is("]") && rows.is_integer() => {
                    [(rows, columns), (columns, rows)]
                        .into_iter()
                        .find(|(one, _)| one.is("1"))
                        .map(|(_, count)| (count, 1))
                }
                _ => None,
            };
            if let Some((number, start)) = size.filter(|(number, _)| number.is_integer()) {
                count = Some((start, number.text.parse().unwrap_or(usize::MAX)));
                argument = &argument[..argument.len().saturating_sub(4)];
            }
            for (at, pattern) in patterns(enclosed(argument).unwrap_or(argument)) {
                let expanded = self.expand(at, &pattern)?;
                declared.extend(expanded.into_iter().map(|name| Token { at, ..word.respelled(Kind::Name, name) }));
                self.require_count(at, declared.len())?;
            }
        }
        if let (Some((start, count @ 2..)), [stem]) = (count, &declared[..]) {
            self.require_count(stem.at, count)?;
            let numbered: Vec<_> =
                (start..start + count).map(|i| stem.respelled(Kind::Name, format!("{}{i}", stem.text))).collect();
            if start == 1 {
                self.bind(word, &declared, numbered.clone())?;
            }
            return Ok(numbered);
        }
        Ok(declared)
    }

    /// Writes out `c[1:2]`, `x(1..3)`, `x_1..x_3`, `a..c`, and SymPy's `x1:4` and `a:c`.
    fn expand(&mut self, at: usize, pattern: &str) -> Result<Vec<String>> {
        let pattern = pattern.split("::").next().unwrap_or_default().trim_start_matches([':', '\\']);
        let (stem, range) = pattern
            .split_once(['[', '(', '{'])
            .map_or(("", pattern), |(stem, r)| (stem, r.trim_end_matches([']', ')', '}'])));
        let Some((first, last)) = range.split_once("..").or_else(|| range.split_once(':')) else {
            let is_index = range.bytes().all(|byte| byte.is_ascii_digit());
            return Ok(vec![if !stem.is_empty() && is_index { indexed(stem, range) } else { pattern.to_owned() }]);
        };
        if let ([first], [last]) = (first.as_bytes(), last.as_bytes())
            && first.is_ascii_alphabetic()
            && last.is_ascii_alphabetic()
        {
            return Ok((*first..=*last).map(|letter| char::from(letter).to_string()).collect());
        }
        let prefix = first.trim_end_matches(|c: char| c.is_ascii_digit());
        let last = last.strip_prefix(prefix).unwrap_or(last);
        let (Ok(start), Ok(end)) = (format!("0{}", &first[prefix.len()..]).parse::<u32>(), last.parse::<u32>()) else {
            return Ok(vec![pattern.to_owned()]);
        };
        let excludes_end = stem.is_empty() && range.contains(':');
        let numbers = start as usize..end as usize + usize::from(!excludes_end);
        self.require_count(at, numbers.len())?;
        let name = |i: usize| if stem.is_empty() { format!("{prefix}{i}") } else { indexed(stem, &i.to_string()) };
        let names: Vec<String> = numbers.map(name).collect();
        if !stem.is_empty() {
            let token = |name: &String| Token { kind: Kind::Name, text: name.clone().into(), gap: Gap::Space, at };
            self.aliases.push((stem.to_owned(), names.iter().map(token).collect()));
        }
        Ok(names)
    }
}

/// `sym(1)` and `sym('1/3')` declare nothing.
fn is_number(arguments: &[Token<'_>]) -> bool {
    let first = arguments.iter().find(|token| !matches!(token.kind, Kind::Open | Kind::Sign));
    first.is_some_and(|token| !digits(token.text.trim_start_matches(['-', '.'])).is_empty())
}

pub(super) fn is_condition(token: &Token<'_>) -> bool {
    has_role(&token.text, Role::Condition)
}

pub(super) fn condition_refusal(token: &Token<'_>) -> String {
    format!("`{}` restricts the solutions: solve without it, and give it as a condition on the solutions", token.text)
}

/// The words of the tokens and of the strings among them, each with its place. Words that are options are left out.
fn patterns(tokens: &[Token<'_>]) -> Vec<(usize, String)> {
    let mut words: Vec<(usize, String)> = Vec::new();
    let mut is_open = false;
    for token in tokens {
        if token.kind == Kind::Text {
            // The letter before a Python string belongs to it.
            if is_open && token.gap == Gap::None {
                words.pop();
            }
            let parts = token.text.split([' ', ',']).filter(|part| !part.is_empty());
            words.extend(parts.map(|part| (token.at, part.to_owned())));
        } else if token.kind != Kind::Comma {
            match words.last_mut() {
                Some((_, word)) if is_open && (token.gap == Gap::None || token.is("..") || word.ends_with("..")) => {
                    word.push_str(&token.text);
                }
                _ => words.push((token.at, token.text.to_string())),
            }
        }
        is_open = !matches!(token.kind, Kind::Text | Kind::Comma);
    }
    words.retain(|(_, word)| word != "real" && word != "complex");
    words
}
