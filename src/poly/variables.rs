//! Ordered variable names.

use std::sync::Arc;

use crate::context::{Context, Limit};
use crate::error::{Error, Result};

/// The distinct names of a polynomial's variables, in the order of its coordinates.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Variables(Arc<[String]>);

impl Variables {
    /// At least one name. A name is a letter or `_`, followed by letters, ASCII digits and `_`.
    pub fn new<S: AsRef<str>>(context: &Context, names: impl IntoIterator<Item = S>) -> Result<Self> {
        let mut list: Vec<String> = Vec::new();
        for name in names {
            let name = name.as_ref();
            context.require(Limit::Variables, list.len() as f64 + 1.0)?;
            let mut characters = name.chars();
            if !characters.next().is_some_and(Self::starts_name) || !characters.all(Self::continues_name) {
                return Err(Error::invalid(format!("{name:?} is not a variable name")));
            }
            if list.iter().any(|known| known == name) {
                return Err(Error::invalid(format!("the variable {name} is listed twice")));
            }
            list.push(name.to_owned());
        }
        if list.is_empty() {
            return Err(Error::invalid("at least one variable is needed"));
        }
        Ok(Self(list.into()))
    }

    /// Names separated by commas, like `"x, y"`.
    pub fn from_list(context: &Context, list: &str) -> Result<Self> {
        Self::new(context, list.split(',').map(str::trim))
    }

    /// The names, in order.
    pub fn names(&self) -> &[String] {
        &self.0
    }

    /// How many variables there are; at least one.
    pub fn count(&self) -> usize {
        self.0.len()
    }

    pub(crate) fn starts_name(character: char) -> bool {
        character.is_alphabetic() || character == '_'
    }

    pub(crate) fn continues_name(character: char) -> bool {
        Self::starts_name(character) || character.is_ascii_digit()
    }

    /// One variable with a name fixed by the library.
    pub(crate) fn single(name: &'static str) -> Self {
        Self([name.to_owned()].into())
    }

    pub(crate) fn require_same(&self, other: &Self) -> Result<()> {
        if Arc::ptr_eq(&self.0, &other.0) || self == other {
            return Ok(());
        }
        Err(Error::invalid(format!("mismatched variables: ({}) and ({})", self.0.join(","), other.0.join(","))))
    }

    pub(crate) fn require_index(&self, index: usize) -> Result<()> {
        if index < self.count() {
            return Ok(());
        }
        Err(Error::invalid(format!("variable index {index} is out of range: there are {}", self.count())))
    }
}
