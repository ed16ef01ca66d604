//! Which names are variables, in a file that declares none.

use super::lexer::{Gap, Kind, Lexer};
use super::source::abridged;
use crate::context::{Context, Limit};
use crate::error::Result;
use crate::poly::Variables;

/// The fix for every name that a bare file cannot use.
pub(super) const DECLARE: &str = "start the file with a line that lists the variables and a line with 0";

const FUNCTIONS: [&str; 20] = [
    "sin", "cos", "tan", "cot", "sinh", "cosh", "tanh", "asin", "acos", "atan", "arcsin", "arccos", "arctan", "exp",
    "log", "ln", "sqrt", "cbrt", "abs", "pow",
];

const CONSTANTS: [&str; 5] = ["pi", "π", "inf", "infinity", "nan"];

/// Words that the tests for a product would otherwise catch.
const SHORT_GREEK_LETTERS: [&str; 10] = ["mu", "nu", "xi", "eta", "rho", "tau", "phi", "chi", "psi", "beta"];

/// The letters that are taken for variables even where they never stand alone.
const USUAL_VARIABLES: &str = "xyzuvw";

/// Whether the writer may have meant a product by a name like `vx`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum LongNames {
    Doubted,
    /// Only where it is made of two other names, as `xy` beside `x` and `y`.
    Usual,
}

/// A name in a bare file.
pub(super) struct Use<'a> {
    pub name: &'a str,
    pub first: usize,
    /// Whether `(` follows it everywhere.
    always_applied: bool,
}

/// Every name from the lexer's position on, in alphabetical order. Each has only one reading: a variable.
pub(super) fn survey<'a>(context: &Context, mut lexer: Lexer<'a>, long_names: LongNames) -> Result<Vec<Use<'a>>> {
    let mut uses: Vec<Use<'a>> = Vec::new();
    while lexer.peek().kind != Kind::End {
        context.check()?;
        let token = lexer.advance()?;
        let (text, next) = (lexer.text(token), lexer.peek());
        let touching = if next.gap == Gap::None { lexer.text(next) } else { "" };
        match token.kind {
            Kind::Name => match uses.iter_mut().find(|known| known.name == text) {
                Some(known) => known.always_applied &= touching == "(",
                None => {
                    let count = uses.len() as f64 + 1.0;
                    context
                        .require(Limit::Variables, count)
                        .map_err(|error| lexer.source.locate(token.start, error))?;
                    uses.push(Use { name: text, first: token.start, always_applied: touching == "(" });
                }
            },
            Kind::Number
                if touching.starts_with('_') || text == "0" && touching.len() > 1 && touching.starts_with('x') =>
            {
                return Err(lexer.source.error(token.start, "write a number in decimal digits, without grouping"));
            }
            _ => {}
        }
    }
    for (index, candidate) in uses.iter().enumerate() {
        context.check()?;
        if let Some(cause) = doubt(candidate, &uses[..index], &uses, long_names) {
            return Err(lexer.source.error(candidate.first, cause));
        }
    }
    uses.sort_by_cached_key(|known| known.name.to_lowercase());
    Ok(uses)
}

/// Why a name may be something other than a variable.
fn doubt(candidate: &Use<'_>, earlier: &[Use<'_>], all: &[Use<'_>], long_names: LongNames) -> Option<String> {
    let name = candidate.name;
    let (shown, lower) = (abridged(name), name.to_lowercase());
    let is_used = |part: &str| all.iter().any(|known| known.name == part);
    let is_argument = |rest: &str| is_used(rest) || rest.bytes().all(|byte| byte.is_ascii_digit());
    let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());

    if candidate.always_applied || FUNCTIONS.iter().any(|f| lower.strip_prefix(f).is_some_and(is_argument)) {
        return Some(function(name));
    }
    let reading = if CONSTANTS.contains(&lower.as_str()) {
        "is no rational number: write its value in digits".to_owned()
    } else if let Some(letter) = name.chars().find(|&c| !c.is_ascii() && !matches!(c, 'Α'..='ω')) {
        format!("has a letter that is neither Latin nor Greek (U+{:04X}): retype it", letter as u32)
    } else if let Some(twin) = earlier.iter().find(|known| known.name.to_lowercase() == lower) {
        format!("differs from `{}` only in case: spell them alike", abridged(twin.name))
    } else if stem != name && is_used(stem) {
        format!("may be a power of {0}: write {0}^{1}", abridged(stem), abridged(&name[stem.len()..]))
    } else if may_be_product(name, all, long_names) {
        "may be a product: write `*` between its factors".to_owned()
    } else {
        return None;
    };
    Some(format!("`{shown}` {reading}. If it is a variable, {DECLARE}"))
}

/// True of `xy`, `x2y`, `x_1x_2`, `xyz`, and `abc` beside `a` and `b`; false of `x_max`, `theta` and `width`.
fn may_be_product(name: &str, all: &[Use<'_>], long_names: LongNames) -> bool {
    let is_used = |part: &str| all.iter().any(|known| known.name == part);
    let is_pair = all.iter().any(|known| name.strip_prefix(known.name).is_some_and(is_used));
    if long_names == LongNames::Usual {
        return is_pair;
    }
    let has_letter_after_digit =
        name.split(|c: char| c.is_ascii_digit()).skip(1).any(|part| part.starts_with(char::is_alphabetic));
    let word = name.split(|c: char| !c.is_alphabetic()).next().unwrap_or_default();
    if has_letter_after_digit || SHORT_GREEK_LETTERS.contains(&word) {
        return has_letter_after_digit;
    }
    let is_variable = |c: char| USUAL_VARIABLES.contains(c.to_ascii_lowercase()) || is_used(c.encode_utf8(&mut [0; 4]));
    match word.chars().count() {
        0 | 1 => is_pair,
        2 => true,
        _ => is_pair || word.chars().filter(|&c| !is_variable(c)).count() <= 1,
    }
}

pub(super) fn is_function(name: &str) -> bool {
    FUNCTIONS.iter().any(|function| function.eq_ignore_ascii_case(name))
}

/// Why a name that is applied to something is refused.
pub(super) fn function(name: &str) -> String {
    let shown = abridged(name);
    if name.to_lowercase().starts_with("sqrt") {
        format!("`{shown}` is a function, the square root: add a variable r and an equation like r^2 = 2")
    } else if name.chars().count() == 1 {
        format!("`{shown}(...)` may be a function: for a product write `{shown}*(...)`")
    } else {
        format!("`{shown}` is a function, and only polynomials can be solved: use numbers, variables, + - * / and ^")
    }
}

/// Why a name that is not among the declared variables is refused.
pub(super) fn unknown(name: &str, is_applied: bool, variables: &Variables) -> String {
    let is_declared = |part: &str| variables.names().iter().any(|known| known == part);
    let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
    let advice = if is_declared(stem) {
        format!(": for a power write {stem}^{}", &name[stem.len()..])
    } else if name.chars().all(|c| is_declared(c.encode_utf8(&mut [0; 4]))) {
        format!(": for a product write {}", abridged(name).chars().map(String::from).collect::<Vec<_>>().join("*"))
    } else if is_applied || is_function(name) {
        return function(name);
    } else if CONSTANTS.contains(&name.to_lowercase().as_str()) {
        ", and is no rational number".to_owned()
    } else {
        String::new()
    };
    let declared = abridged(&variables.names().join(", "));
    format!("`{}` is not one of the variables ({declared}){}", abridged(name), abridged(&advice))
}
