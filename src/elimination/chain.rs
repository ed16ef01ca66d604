//! The subresultant chain of a pair, and the triangular decomposition that it gives (González-Vega and El Kahoui),
//! written once for the integers and for prime fields.

use std::collections::BTreeMap;

use rug::Integer;

use crate::context::Context;
use crate::error::Result;
use crate::modular::{Coefficient, ModPoly, PolyRing, degree_bound, subresultant_images};
use crate::poly::{GcdDomain, Pair, UniPoly};

/// Two polynomials in y over polynomials in x, the first of no lower degree.
pub(super) trait Operands {
    type Poly: Clone;

    fn rows(&self) -> [&[Self::Poly]; 2];
    fn coefficients(&self, wanted: &[Coefficient]) -> Result<Vec<Self::Poly>>;
    fn is_constant(poly: &Self::Poly) -> bool;
    /// The gcd, and the nonzero `a` divided by it.
    fn split(&self, a: &Self::Poly, b: &Self::Poly) -> Result<(Self::Poly, Self::Poly)>;
    /// Whether `divisor` divides `m a b - n c d`, given as `[(m, a, b), (n, c, d)]`.
    fn divides_difference(
        &self,
        divisor: &Self::Poly,
        products: [(usize, &Self::Poly, &Self::Poly); 2],
    ) -> Result<bool>;
}

/// Over each root of `base`, the gcd of the pair is `gcd`, whose leading coefficient does not vanish there.
pub(super) struct Fibres<P> {
    pub base: P,
    pub gcd: Vec<P>,
}

/// Computes subresultant coefficients as they are first needed.
pub(super) struct Chain<O: Operands> {
    pub operands: O,
    known: BTreeMap<Coefficient, O::Poly>,
}

impl<O: Operands> Chain<O> {
    pub fn new(operands: O) -> Self {
        Self { operands, known: BTreeMap::new() }
    }

    fn top_index(&self) -> usize {
        self.operands.rows()[1].len() - 1
    }

    /// Coefficients asked for together share one run of Euclid's algorithm.
    pub fn fetch(&mut self, wanted: impl Iterator<Item = Coefficient>) -> Result<()> {
        let computed = |c: &Coefficient| c.index < self.top_index().max(1);
        let missing: Vec<_> = wanted.filter(|c| computed(c) && !self.known.contains_key(c)).collect();
        if !missing.is_empty() {
            let found = self.operands.coefficients(&missing)?;
            self.known.extend(missing.into_iter().zip(found));
        }
        Ok(())
    }

    /// Gives up the fetched coefficients of one subresultant.
    pub fn take(&mut self, index: usize) -> Vec<O::Poly> {
        Coefficient::all_of(index).filter_map(|c| self.known.remove(&c)).collect()
    }

    pub fn resultant(&mut self) -> Result<&O::Poly> {
        self.fetch(Coefficient::all_of(0))?;
        Ok(&self.known[&Coefficient::RESULTANT])
    }

    /// The resultant, fetched together with the first subresultant, which is all that most systems need.
    pub fn resultant_with_first(&mut self) -> Result<&O::Poly> {
        self.fetch(Coefficient::all_of(0).chain(Coefficient::all_of(1)))?;
        self.resultant()
    }

    /// Splits the square-free `roots`, a factor of the resultant that is coprime to one leading coefficient at each
    /// root, by the degree of the gcd above them. There the gcd is the first subresultant that does not vanish; if
    /// all do, the second operand vanishes on the whole fibre and the gcd is the first.
    pub fn fibres(&mut self, roots: O::Poly) -> Result<Vec<Fibres<O::Poly>>> {
        self.fibres_while(roots, |_, _| Ok(true)).map(Option::unwrap_or_default)
    }

    /// `fibres`, or `None` as soon as one part fails the test.
    pub fn fibres_while(
        &mut self,
        mut roots: O::Poly,
        test: fn(&Self, &Fibres<O::Poly>) -> Result<bool>,
    ) -> Result<Option<Vec<Fibres<O::Poly>>>> {
        let (top, mut parts) = (self.top_index(), Vec::new());
        for index in 1..=top {
            if O::is_constant(&roots) {
                break;
            }
            let principal = Coefficient::principal(index);
            if !self.known.contains_key(&principal) {
                self.fetch(Coefficient::all_of(index).chain((index + 1..2 * index).map(Coefficient::principal)))?;
            }
            let leading = if index == top { &self.operands.rows()[1][top] } else { &self.known[&principal] };
            let base;
            (roots, base) = self.operands.split(&roots, leading)?;
            if O::is_constant(&base) {
                continue;
            }
            self.fetch(Coefficient::all_of(index))?;
            let gcd = match index == top {
                true => self.operands.rows()[1].to_vec(),
                false => Coefficient::all_of(index).map(|c| self.known[&c].clone()).collect(),
            };
            let part = Fibres { base, gcd };
            if !test(self, &part)? {
                return Ok(None);
            }
            parts.push(part);
        }
        if O::is_constant(&roots) {
            return Ok(Some(parts));
        }
        let last = Fibres { base: roots, gcd: self.operands.rows()[0].to_vec() };
        Ok(test(self, &last)?.then(|| parts.into_iter().chain([last]).collect()))
    }

    /// `fibres` for simple roots of the resultant. A root's order is at least the degree of the gcd above it, so that
    /// gcd is the first subresultant. It is given up, so ask for these last.
    pub fn simple_fibres(&mut self, base: O::Poly) -> Result<Vec<Fibres<O::Poly>>> {
        if self.top_index() < 2 {
            return self.fibres(base);
        }
        self.fetch(Coefficient::all_of(1))?;
        Ok(vec![Fibres { base, gcd: self.take(1) }])
    }

    /// Whether each fibre is a single point: whether the gcd `s` of degree k is `s_k (y - b)^k` modulo the base.
    /// With `b = -s_(k-1) / (k s_k)`, that says `k (k - j) s_k s_j = (j + 1) s_(k-1) s_(j+1)` for each j.
    pub fn are_single(&self, Fibres { base, gcd: s }: &Fibres<O::Poly>) -> Result<bool> {
        let k = s.len() - 1;
        for j in (0..k.saturating_sub(1)).rev() {
            if !self.operands.divides_difference(base, [(k * (k - j), &s[k], &s[j]), (j + 1, &s[k - 1], &s[j + 1])])? {
                return Ok(false);
            }
        }
        Ok(true)
    }
}

pub(super) struct OverIntegers<'a>(pub &'a Context, pub &'a Pair);

impl Operands for OverIntegers<'_> {
    type Poly = UniPoly;

    fn rows(&self) -> [&[UniPoly]; 2] {
        [self.1.p.rows(), self.1.q.rows()]
    }

    fn coefficients(&self, wanted: &[Coefficient]) -> Result<Vec<UniPoly>> {
        self.1.coefficients(self.0, wanted)
    }

    fn is_constant(poly: &UniPoly) -> bool {
        poly.degree() == 0
    }

    fn split(&self, a: &UniPoly, b: &UniPoly) -> Result<(UniPoly, UniPoly)> {
        a.gcd_and_cofactors(self.0, b).map(|[gcd, rest, _]| (gcd, rest))
    }

    fn divides_difference(
        &self,
        divisor: &UniPoly,
        [(m, a, b), (n, c, d)]: [(usize, &UniPoly, &UniPoly); 2],
    ) -> Result<bool> {
        let difference = a.mul(self.0, b)?.times(&m.into()).plus_multiple(&-Integer::from(n), 0, &c.mul(self.0, d)?);
        Ok(difference.div_exact(self.0, divisor)?.is_some())
    }
}

pub(super) struct OverField<'a> {
    pub ring: PolyRing<'a>,
    pub rows: [Vec<ModPoly>; 2],
}

impl<'a> OverField<'a> {
    /// `None` if a degree in y drops modulo the prime.
    pub fn new(ring: PolyRing<'a>, pair: &Pair) -> Result<Option<Self>> {
        Ok(pair.p.image(ring)?.zip(pair.q.image(ring)?).map(|(p, q)| Self { ring, rows: [p, q] }))
    }
}

impl Operands for OverField<'_> {
    type Poly = ModPoly;

    fn rows(&self) -> [&[ModPoly]; 2] {
        [&self.rows[0], &self.rows[1]]
    }

    fn coefficients(&self, wanted: &[Coefficient]) -> Result<Vec<ModPoly>> {
        let [p, q] = self.rows().map(|rows| rows.iter().map(Vec::len).collect::<Vec<_>>());
        let bounded: Vec<_> = wanted.iter().map(|&wanted| (wanted, degree_bound(&p, &q, wanted))).collect();
        subresultant_images(self.ring, &self.rows[0], &self.rows[1], &bounded)
    }

    fn is_constant(poly: &ModPoly) -> bool {
        poly.len() <= 1
    }

    fn split(&self, a: &ModPoly, b: &ModPoly) -> Result<(ModPoly, ModPoly)> {
        self.ring.split(a, b)
    }

    fn divides_difference(
        &self,
        divisor: &ModPoly,
        [(m, a, b), (n, c, d)]: [(usize, &ModPoly, &ModPoly); 2],
    ) -> Result<bool> {
        let first = self.ring.scale(self.ring.mul(a, b)?, m as f64);
        let difference = self.ring.add_multiple(first, -(n as f64), &self.ring.mul(c, d)?);
        Ok(self.ring.remainder(difference, divisor)?.is_empty())
    }
}
