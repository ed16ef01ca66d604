//! Common factors in two variables.

use rug::Integer;

use super::{BiPoly, GcdDomain, Pair, SparsePoly, UniPoly};
use crate::context::Context;
use crate::error::{Error, Result};
use crate::modular::{Coefficient, Field, PolyRing, Primes};
use crate::number::Random;

/// An upper bound on the degree in `main` of the gcd of two nonzero polynomials in two variables, from one fibre
/// modulo one prime: where the leading coefficients survive, so does that of their common factor.
fn fibre_gcd_degree(context: &Context, field: Field, polys: [&SparsePoly; 2], main: usize) -> Result<Option<usize>> {
    let ring = PolyRing::new(context, field);
    let at = field.of_word(Random::new(field.modulus()).word());
    let width = polys[0].degree(1 - main).max(polys[1].degree(1 - main));
    let powers: Vec<f64> =
        std::iter::successors(Some(1.0), |&power| Some(field.mul(power, at))).take(width + 1).collect();
    let mut fibres = ring.reduce_all(polys.iter().map(|poly| poly.coefficients()))?;
    for (fibre, poly) in fibres.iter_mut().zip(polys) {
        let residues = std::mem::replace(fibre, vec![0.0; poly.degree(main) + 1]);
        for ((row, _), residue) in poly.terms().zip(residues) {
            let sum = &mut fibre[row[main] as usize];
            *sum = field.reduce(*sum + field.mul(residue, powers[row[1 - main] as usize]));
        }
        if fibre.last() == Some(&0.0) {
            return Ok(None);
        }
    }
    Ok(Some(ring.gcd(fibres.swap_remove(0), fibres.swap_remove(0))?.len() - 1))
}

impl SparsePoly {
    /// Whether two polynomials in two variables share no nonconstant factor.
    pub fn is_coprime_to(&self, context: &Context, other: &Self) -> Result<bool> {
        if !self.is_zero() && !other.is_zero() {
            let field = Primes::default().take_one();
            let proven = |main| Ok::<_, Error>(fibre_gcd_degree(context, field, [self, other], main)? == Some(0));
            if proven(0)? && proven(1)? {
                return Ok(true);
            }
        }
        let gcd = BiPoly::from_sparse(context, self, 1)?.gcd(context, &BiPoly::from_sparse(context, other, 1)?)?;
        Ok(!gcd.is_zero() && gcd.total_degree() == 0)
    }
}

impl BiPoly {
    /// The gcd of the rows, without its integer content.
    pub fn content(&self, context: &Context) -> Result<UniPoly> {
        let mut content = UniPoly::default();
        for row in self.rows().iter().rev() {
            content = content.gcd(context, row)?;
            if content.len() == 1 {
                break;
            }
        }
        Ok(content)
    }

    /// Divided by its integer content, with a positive leading coefficient.
    pub fn without_integer_content(self, context: &Context) -> Result<Self> {
        let content = self.rows().iter().try_fold(Integer::new(), |content, row| row.content_with(context, content))?;
        let signed = if self.leading().leading().is_negative() { -content } else { content };
        Ok(Self::new(self.into_rows().into_iter().map(|row| row.divided_by(&signed)).collect()))
    }

    fn quotient(&self, context: &Context, factor: &Self) -> Result<Self> {
        self.div_exact(context, factor)?.ok_or_else(|| Error::internal("a factor does not divide"))
    }

    pub(super) fn primitive(self, context: &Context) -> Result<Self> {
        match self.content(context)? {
            content if content.len() == 1 => self.without_integer_content(context),
            content => self.quotient(context, &Self::new(vec![content]))?.without_integer_content(context),
        }
    }

    /// The gcd over `Q(x)`, made primitive. It is the subresultant of its degree; a candidate that divides both and
    /// has the degree of an upper bound is the gcd.
    fn primitive_gcd(&self, context: &Context, other: &Self) -> Result<Self> {
        let (pair, mut primes) = (Pair::new(self.clone(), other.clone()), Primes::default());
        let (sparse, mut refuted) = ([self.to_sparse(2), other.to_sparse(2)], usize::MAX);
        loop {
            context.check()?;
            let bound = fibre_gcd_degree(context, primes.take_one(), [&sparse[0], &sparse[1]], 1)?;
            let candidate = match bound.filter(|&degree| degree < refuted) {
                None => continue,
                Some(0) => return Ok(Self::new(vec![UniPoly::constant(1)])),
                Some(degree) => {
                    refuted = degree;
                    if degree == pair.q.degree() {
                        pair.q.clone()
                    } else {
                        Self::new(pair.coefficients(context, &Coefficient::all_of(degree).collect::<Vec<_>>())?)
                    }
                }
            };
            if candidate.degree() == refuted {
                let gcd = candidate.primitive(context)?;
                if pair.q.div_exact(context, &gcd)?.is_some() && pair.p.div_exact(context, &gcd)?.is_some() {
                    return Ok(gcd);
                }
            }
        }
    }
}

impl GcdDomain for BiPoly {
    fn gcd_and_cofactors(&self, context: &Context, other: &Self) -> Result<[Self; 3]> {
        let gcd = match (self.is_zero(), other.is_zero()) {
            (true, true) => return Ok(Default::default()),
            (true, false) => other.clone().without_integer_content(context)?,
            (false, true) => self.clone().without_integer_content(context)?,
            (false, false) => {
                let content = self.content(context)?.gcd(context, &other.content(context)?)?;
                self.primitive_gcd(context, other)?.times_univariate(context, &content)?
            }
        };
        let (mine, theirs) = (self.quotient(context, &gcd)?, other.quotient(context, &gcd)?);
        Ok([gcd, mine, theirs])
    }

    fn main_derivative(&self) -> Self {
        self.derivative()
    }

    fn difference(self, other: &Self) -> Self {
        let mut rows = self.into_rows();
        rows.resize(rows.len().max(other.rows().len()), UniPoly::default());
        for (row, theirs) in rows.iter_mut().zip(other.rows()) {
            *row = std::mem::take(row).minus(theirs);
        }
        Self::new(rows)
    }

    fn main_degree(&self) -> usize {
        self.degree()
    }
}
