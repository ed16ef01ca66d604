//! Monomials, each stored once, in the degree reverse lexicographic order.

use std::cmp::Ordering;

use crate::error::{Error, Result};

/// The index of a monomial in its table.
pub(super) type Monomial = u32;

/// The monomial 1.
pub(super) const UNIT: Monomial = 0;

const FIELD_BITS: usize = 16;
const FIELDS_PER_WORD: usize = 4;
/// The top bit of each field, which stays clear and so catches a borrow.
const GUARDS: u64 = 0x8000_8000_8000_8000;
const MOST_DEGREE: u64 = (1 << (FIELD_BITS - 1)) - 1;
const VACANT: Monomial = Monomial::MAX;

/// A monomial is a few words of fields: the degree, then the exponents from the last variable to the first.
#[derive(Clone)]
pub(super) struct Monomials {
    variables: usize,
    stride: usize,
    words: Vec<u64>,
    /// Open addressing, at most half full.
    slots: Vec<Monomial>,
}

/// Products are formed only below a degree that has passed this.
pub(super) fn require_degree(degree: u64) -> Result<()> {
    if degree <= MOST_DEGREE {
        return Ok(());
    }
    Err(Error::LimitExceeded(format!("the degree limit of a Groebner basis is {MOST_DEGREE}, and this needs {degree}")))
}

fn place(field: usize) -> (usize, usize) {
    (field / FIELDS_PER_WORD, FIELD_BITS * (FIELDS_PER_WORD - 1 - field % FIELDS_PER_WORD))
}

impl Monomials {
    pub fn new(variables: usize) -> Self {
        let stride = (variables + 1).div_ceil(FIELDS_PER_WORD);
        let mut table = Self { variables, stride, words: Vec::new(), slots: vec![VACANT; 256] };
        table.intern(|_, _| 0);
        table
    }

    pub fn variables(&self) -> usize {
        self.variables
    }

    pub fn len(&self) -> usize {
        self.words.len() / self.stride
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&self.words[..]) + size_of_val(&self.slots[..])
    }

    #[inline]
    fn words(&self, monomial: Monomial) -> &[u64] {
        &self.words[monomial as usize * self.stride..][..self.stride]
    }

    /// The slot that holds these words, or the vacant one where they belong.
    #[inline]
    fn slot(&self, words: &[u64]) -> usize {
        let hash =
            words.iter().fold(0, |hash: u64, word| (hash ^ hash >> 29 ^ word).wrapping_mul(0x9e37_79b9_7f4a_7c15));
        let mut slot = (hash >> (64 - self.slots.len().ilog2())) as usize;
        while self.slots[slot] != VACANT && self.words(self.slots[slot]).iter().zip(words).any(|(a, b)| a != b) {
            slot = (slot + 1) & (self.slots.len() - 1);
        }
        slot
    }

    /// The monomial whose i-th word is `word(stored words, i)`.
    #[inline]
    fn intern(&mut self, word: impl Fn(&[u64], usize) -> u64) -> Monomial {
        let start = self.words.len();
        for i in 0..self.stride {
            self.words.push(word(&self.words, i));
        }
        let slot = self.slot(&self.words[start..]);
        if self.slots[slot] != VACANT {
            self.words.truncate(start);
            return self.slots[slot];
        }
        let monomial = (start / self.stride) as Monomial;
        self.slots[slot] = monomial;
        if 2 * monomial as usize >= self.slots.len() {
            self.slots = vec![VACANT; 4 * self.slots.len()];
            for known in 0..=monomial {
                let slot = self.slot(self.words(known));
                self.slots[slot] = known;
            }
        }
        monomial
    }

    pub fn of_exponents(&mut self, exponents: &[u32]) -> Result<Monomial> {
        let degree = exponents.iter().map(|&e| u64::from(e)).sum();
        require_degree(degree)?;
        let field = |i: usize| match i {
            0 => degree,
            _ => exponents.len().checked_sub(i).map_or(0, |variable| u64::from(exponents[variable])),
        };
        Ok(self
            .intern(|_, i| (0..FIELDS_PER_WORD).fold(0, |word, k| word << FIELD_BITS | field(FIELDS_PER_WORD * i + k))))
    }

    pub fn variable(&mut self, variable: usize) -> Result<Monomial> {
        self.of_exponents(&(0..self.variables).map(|j| u32::from(j == variable)).collect::<Vec<_>>())
    }

    #[inline]
    fn field(&self, monomial: Monomial, field: usize) -> u32 {
        let (word, shift) = place(field);
        u32::from((self.words(monomial)[word] >> shift) as u16)
    }

    #[inline]
    pub fn degree(&self, monomial: Monomial) -> u32 {
        self.field(monomial, 0)
    }

    #[inline]
    pub fn exponent(&self, monomial: Monomial, variable: usize) -> u32 {
        self.field(monomial, self.variables - variable)
    }

    pub fn exponents(&self, monomial: Monomial) -> Vec<u32> {
        (0..self.variables).map(|variable| self.exponent(monomial, variable)).collect()
    }

    /// Whether no other variable occurs.
    pub fn is_power_of(&self, monomial: Monomial, variable: usize) -> bool {
        self.exponent(monomial, variable) == self.degree(monomial)
    }

    #[inline]
    pub fn product(&mut self, a: Monomial, b: Monomial) -> Monomial {
        let (a, b) = (a as usize * self.stride, b as usize * self.stride);
        self.intern(|words, i| words[a + i] + words[b + i])
    }

    /// `divisor` divides `multiple`.
    pub fn quotient(&mut self, multiple: Monomial, divisor: Monomial) -> Monomial {
        let (a, b) = (multiple as usize * self.stride, divisor as usize * self.stride);
        self.intern(|words, i| words[a + i] - words[b + i])
    }

    pub fn lcm(&mut self, a: Monomial, b: Monomial) -> Result<Monomial> {
        let larger = |variable| self.exponent(a, variable).max(self.exponent(b, variable));
        let exponents: Vec<u32> = (0..self.variables).map(larger).collect();
        self.of_exponents(&exponents)
    }

    #[inline]
    pub fn divides(&self, divisor: Monomial, multiple: Monomial) -> bool {
        self.words(divisor).iter().zip(self.words(multiple)).all(|(a, b)| ((b | GUARDS) - a) & GUARDS == GUARDS)
    }

    #[inline]
    pub fn compare(&self, a: Monomial, b: Monomial) -> Ordering {
        self.degree(a).cmp(&self.degree(b)).then_with(|| self.words(b).cmp(self.words(a)))
    }
}
