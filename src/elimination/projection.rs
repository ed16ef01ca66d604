//! Eliminating all variables but the first by resultants, or proving that it takes infinitely many values.

use rug::Integer;
use rug::ops::Pow;

use crate::context::Context;
use crate::error::Result;
use crate::number::{Random, log2_above};
use crate::poly::{BiPoly, GcdDomain, SparsePoly, UniPoly};

/// A bound `2^constant * r^degree`, for a radius `r >= 1`.
#[derive(Clone, Copy, Default)]
struct Growth {
    constant: f64,
    degree: f64,
}

impl Growth {
    fn max(self, other: Self) -> Self {
        Self { constant: self.constant.max(other.constant), degree: self.degree.max(other.degree) }
    }
}

/// A member of the ideal. Where no coordinate exceeds `r`, it is at most `gain` times the largest generator.
#[derive(Clone)]
struct Member {
    poly: SparsePoly,
    gain: Growth,
}

/// A nonzero member of the ideal in the first variable alone.
pub(crate) struct Eliminant {
    pub poly: UniPoly,
    gain: Growth,
}

impl Eliminant {
    /// Where no complex coordinate exceeds `2^log_radius >= 1`, the eliminant is at most `2^result` times the largest
    /// of the generators, in absolute value.
    pub fn log_gain(&self, log_radius: f64) -> f64 {
        self.gain.constant + self.gain.degree * log_radius
    }
}

/// How hard a chain of resultants tries.
#[derive(Clone, Copy, PartialEq)]
enum Effort {
    /// The generators and the coordinates as they are.
    Plain,
    /// Random coordinates, and as many combinations as there are variables left.
    Generic,
    /// Enough combinations to project exactly.
    Complete,
}

/// `None` if the first variable takes infinitely many values on the solutions.
///
/// Work over the algebraic closure of `Q(x_0)`, where the system has no solution exactly when `x_0` takes finitely
/// many values. After a shear, a pivot `f` has a unit for its leading coefficient in the last variable; the
/// resultant of `f` and `sum of u^k g_k` is then a polynomial in u whose coefficients define the projection exactly
/// (Kronecker). So a complete chain ends empty only if solutions exist. A shorter chain may lose constraints, but
/// whatever it finds is in the ideal.
pub(crate) fn eliminant(context: &Context, generators: &[SparsePoly]) -> Result<Option<Eliminant>> {
    for effort in [Effort::Plain, Effort::Generic, Effort::Complete] {
        let mut chain = Projection::new(context, generators, effort);
        for variable in (1..generators.first().map_or(0, SparsePoly::variables)).rev() {
            if chain.univariate().is_none() {
                chain.eliminate(variable)?;
            }
        }
        if let Some(Member { poly, gain }) = chain.univariate() {
            return Ok(Some(Eliminant { poly: UniPoly::from_sparse(poly, 0), gain: *gain }));
        }
    }
    Ok(None)
}

/// Members of the ideal without `variable`: the next projection system of Cheng and Jin.
pub(crate) fn project_once(context: &Context, generators: &[SparsePoly], variable: usize) -> Result<Vec<SparsePoly>> {
    let mut chain = Projection::new(context, generators, Effort::Plain);
    chain.eliminate(variable)?;
    Ok(chain.members.into_iter().map(|member| member.poly).collect())
}

struct Projection<'a> {
    context: &'a Context,
    members: Vec<Member>,
    effort: Effort,
    /// log2 of the factor by which the shears so far can enlarge a coordinate.
    stretch: f64,
    random: Random,
}

impl<'a> Projection<'a> {
    fn new(context: &'a Context, generators: &[SparsePoly], effort: Effort) -> Self {
        let member = |poly: &SparsePoly| Member { poly: poly.clone(), gain: Growth::default() };
        let members = generators.iter().filter(|poly| !poly.is_zero()).map(member).collect();
        Self { context, members, effort, stretch: 0.0, random: Random::new(effort as u64) }
    }

    fn univariate(&self) -> Option<&Member> {
        let in_first = |member: &&Member| member.poly.terms().all(|(row, _)| row[1..].iter().all(|&e| e == 0));
        self.members.iter().filter(in_first).min_by_key(|member| member.poly.degree(0))
    }

    fn eliminate(&mut self, variable: usize) -> Result<()> {
        if self.effort != Effort::Plain {
            self.make_pivot_monic(variable)?;
        }
        let (mut bound, free): (Vec<_>, _) =
            self.members.drain(..).partition(|member| member.poly.degree(variable) > 0);
        self.members = free;
        if self.effort == Effort::Plain {
            bound.sort_by_key(|member| (member.poly.degree(variable), member.poly.total_degree()));
        }
        let Some((pivot, others)) = bound.split_first() else { return Ok(()) };
        let complete = others.len().saturating_sub(1) * pivot.poly.degree(variable) + usize::from(!others.is_empty());
        let count = match self.effort {
            Effort::Plain => others.len(),
            Effort::Generic => complete.min(variable + 1),
            Effort::Complete if variable == 1 && self.share_a_curve(&bound)? => 0,
            Effort::Complete => complete,
        };
        for i in 0..count {
            let partner = if self.effort == Effort::Plain { others[i].clone() } else { combination(others, i + 1) };
            let member =
                if partner.poly.degree(variable) == 0 { partner } else { self.resultant(pivot, &partner, variable)? };
            if !member.poly.is_zero() {
                self.members.push(member);
                if variable == 1 {
                    break;
                }
            }
        }
        Ok(())
    }

    /// In two variables every resultant vanishes exactly when all members have a common factor in the second.
    fn share_a_curve(&self, members: &[Member]) -> Result<bool> {
        let mut gcd = BiPoly::default();
        for member in members {
            gcd = gcd.gcd(self.context, &BiPoly::from_sparse(self.context, &member.poly, 1)?)?;
        }
        Ok(gcd.degree() > 0)
    }

    /// Puts first a member whose leading coefficient in `variable` depends on the first variable alone.
    fn make_pivot_monic(&mut self, variable: usize) -> Result<()> {
        let degree =
            |poly: &SparsePoly| poly.terms().map(|(row, _)| row[1..].iter().sum::<u32>() as usize).max().unwrap_or(0);
        self.members.sort_by_key(|member| degree(&member.poly));
        let mut range = 1;
        while self.members.first().is_some_and(|pivot| pivot.poly.degree(variable) < degree(&pivot.poly)) {
            range += 2;
            self.stretch += f64::from(range + 1).log2();
            for other in 1..variable {
                let mut weights = vec![Integer::new(); self.members[0].poly.variables()];
                (weights[other], weights[variable]) = (1.into(), self.random.within(range).into());
                for member in &mut self.members {
                    member.poly = member.poly.substitute(self.context, other, &SparsePoly::linear(&weights))?;
                }
            }
        }
        Ok(())
    }

    /// The resultant is `u f + v g`, where `u` and `v` have `p + q` terms in all. Each is a power of the variable
    /// below `p + q` times a minor of Sylvester's matrix, which is at most the product of the 1-norms of its rows.
    fn resultant(&self, f: &Member, g: &Member, variable: usize) -> Result<Member> {
        let (p, q) = (f.poly.degree(variable) as f64, g.poly.degree(variable) as f64);
        let degree = p + q + q * f.poly.total_degree() as f64 + p * g.poly.total_degree() as f64;
        let constant = (p + q).log2() + q * f.poly.log_norm() + p * g.poly.log_norm() + degree * self.stretch + 1.0;
        let before = f.gain.max(g.gain);
        let gain = Growth { constant: before.constant + constant, degree: before.degree + degree };
        Ok(Member { poly: f.poly.resultant(self.context, &g.poly, variable)?.primitive(), gain })
    }
}

/// `sum of u^k members[k]`.
fn combination(members: &[Member], u: usize) -> Member {
    let weights: Vec<Integer> = (0..members.len() as u32).map(|k| Integer::from(u).pow(k)).collect();
    let mut gain = members.iter().fold(Growth::default(), |gain, member| gain.max(member.gain));
    gain.constant += log2_above(&weights.iter().sum());
    let parts = weights.into_iter().zip(members.iter().map(|member| &member.poly));
    Member { poly: SparsePoly::combination(members[0].poly.variables(), parts), gain }
}
