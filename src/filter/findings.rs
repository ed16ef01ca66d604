//! What the searches of the charts found, and its union without repeats.

use rug::Rational;

use super::chart::Chart;
use super::sides::{Side, Sides, absorb, intersection, meet};
use crate::number::DoubleBall;

/// Every real solution in the region is proven here or lies in an undecided cell. The proven ones are distinct; they
/// may lie outside the region, or in an undecided cell. A box is closed, and given by the ends of each side.
#[derive(Debug, Default)]
pub(crate) struct Findings {
    pub simple: Vec<Simple>,
    /// Isolated solutions of multiplicity 2.
    pub double: Vec<Vec<Rational>>,
    /// They lie in the region and do not meet each other. Their ends may be infinite.
    pub undecided: Vec<Vec<Side>>,
}

/// A box that holds exactly one real solution, at which the Jacobian is regular, and narrower balls around that.
#[derive(Debug)]
pub(crate) struct Simple {
    pub sides: Vec<Side>,
    pub balls: Vec<DoubleBall>,
}

/// An affine box around a simple solution, inside a cell of a chart that holds no other.
pub(super) struct Located<const N: usize> {
    pub balls: [DoubleBall; N],
    pub sides: Sides<N>,
    pub chart: Chart<N>,
    pub cell: Sides<N>,
}

impl<const N: usize> Located<N> {
    fn is_same_as(&self, other: &Self) -> bool {
        self.chart.holds(&self.cell, &other.sides) || other.chart.holds(&other.cell, &self.sides)
    }
}

/// Charts overlap, so a solution may be entered more than once.
#[derive(Default)]
pub(super) struct Ledger<const N: usize> {
    pub simple: Vec<Located<N>>,
    pub double: Vec<[Rational; N]>,
    pub undecided: Vec<Sides<N>>,
    /// The effort spent, less the rewards for solutions.
    pub nanoseconds: f64,
}

impl<const N: usize> Ledger<N> {
    pub fn append(&mut self, mut other: Self) {
        self.simple.append(&mut other.simple);
        self.double.append(&mut other.double);
        other.undecided.into_iter().for_each(|sides| absorb(&mut self.undecided, sides));
    }

    /// Of two boxes that meet, one is dropped if they hold the same solution, and is undecided if that is not known.
    pub fn into_findings(self, region: &Sides<N>) -> Findings {
        let Self { simple, double, mut undecided, .. } = self;
        let mut findings = Findings::default();
        let mut kept: Vec<&Located<N>> = Vec::with_capacity(simple.len());
        for located in simple.iter().filter(|located| meet(&located.sides, region)) {
            match kept.iter().find(|other| meet(&other.sides, &located.sides)) {
                None => kept.push(located),
                Some(other) if other.is_same_as(located) => {}
                Some(_) => absorb(&mut undecided, intersection(&located.sides, region)),
            }
        }
        findings.simple =
            kept.iter().map(|own| Simple { sides: own.sides.to_vec(), balls: own.balls.to_vec() }).collect();
        for point in double {
            if !findings.double.iter().any(|other| *other == point) {
                findings.double.push(point.into());
            }
        }
        findings.undecided = undecided.iter().map(|sides| sides.to_vec()).collect();
        findings
    }
}
