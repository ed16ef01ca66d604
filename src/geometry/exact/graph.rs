//! An algebraic curve in the unit square, as a graph.
//!
//! Vertical lines are drawn where the curve turns back, is singular, leaves the square or meets a cut. Between them its
//! branches are graphs of functions that keep their order. On such a line, the curve's points are among the roots of a
//! resultant. Levels between those roots are not crossed near the line, so they show where each branch ends.

use super::forms::{dense, distinct_factors, quotient, side};
use super::unit_roots::{between, breakpoints, closed_roots, inner_roots, simplified};
use crate::context::Context;
use crate::error::{Error, Result};
use crate::number::Dyadic;
use crate::point::Point;
use crate::poly::{BiPoly, GcdDomain, SparsePoly, UniPoly};
use crate::roots::Algebraic;

/// An open arc or region on which no cut changes its sign, with two vertices of its closure.
pub(super) struct Arc {
    /// An arc runs to the right, or else upwards.
    pub ends: [usize; 2],
    pub sample: [Algebraic; 2],
    pub is_vertical: bool,
}

#[derive(Default)]
pub(super) struct Graph {
    pub vertices: Vec<Point>,
    pub arcs: Vec<Arc>,
}

/// A vertical line, with every height at which a vertex may lie.
struct Column {
    x: Algebraic,
    heights: Vec<Algebraic>,
    /// One between each two heights.
    levels: Vec<Dyadic>,
    vertices: Vec<Option<usize>>,
    is_in_curve: bool,
}

impl Column {
    fn vertex(&mut self, context: &Context, row: usize, graph: &mut Graph) -> Result<usize> {
        if let Some(known) = self.vertices[row] {
            return Ok(known);
        }
        graph.vertices.push(Point::from_coordinates(context, &[self.x.clone(), self.heights[row].clone()])?);
        Ok(*self.vertices[row].insert(graph.vertices.len() - 1))
    }

    /// The row in which a branch ends that has this height near the column.
    fn row_of(&self, context: &Context, height: &Algebraic) -> Result<usize> {
        for (row, level) in self.levels.iter().enumerate() {
            if height.compare_to_rational(context, &level.to_rational())?.is_lt() {
                return Ok(row);
            }
        }
        Ok(self.levels.len())
    }
}

fn number(value: &Dyadic) -> Algebraic {
    Algebraic::from_rational(&value.to_rational())
}

/// A square-free curve: vertical lines, and the rest.
struct Curve {
    verticals: UniPoly,
    rest: BiPoly,
    sparse: SparsePoly,
    /// `rest`, with x as the main variable.
    turned: BiPoly,
}

/// Where a polynomial without a factor in x alone may vanish above `x`.
fn heights_above(context: &Context, x: &Algebraic, poly: &SparsePoly) -> Result<UniPoly> {
    let own = SparsePoly::from_terms(2, x.poly().coefficients().iter().zip(0..).map(|(c, i)| ([i, 0], c.clone())));
    let resultant = if poly.degree(0) == 0 { poly.clone() } else { poly.resultant(context, &own, 0)? };
    Ok(UniPoly::from_sparse(&resultant, 1))
}

impl Curve {
    fn abscissae(&self, context: &Context, cuts: &[SparsePoly]) -> Result<Vec<Algebraic>> {
        let mut events = vec![self.verticals.clone()];
        let own = [self.sparse.derivative(1), side(1, 0), side(1, 1)];
        for cut in own.iter().chain(cuts).filter(|cut| !cut.is_constant() && self.rest.degree() > 0) {
            let mut resultant = self.sparse.resultant(context, cut, 1)?;
            if resultant.is_zero() {
                let [_, apart, _] = self.rest.gcd_and_cofactors(context, &dense(context, cut)?)?;
                // The cut vanishes on whole components, and the others meet those only in singular points.
                if apart.degree() == 0 {
                    continue;
                }
                resultant = apart.to_sparse(2).resultant(context, cut, 1)?;
            }
            events.push(UniPoly::from_sparse(&resultant, 0));
        }
        breakpoints(context, &events)?.into_iter().map(|x| simplified(context, x)).collect()
    }

    fn column(&self, context: &Context, x: Algebraic, cuts: &[SparsePoly]) -> Result<Column> {
        let is_in_curve = self.verticals.degree() > 0 && x.sign(context, &self.verticals)?.is_eq();
        let mut polys = vec![heights_above(context, &x, &self.sparse)?];
        for cut in cuts.iter().filter(|cut| is_in_curve && cut.degree(1) > 0) {
            let [_, rest] = distinct_factors(context, &dense(context, cut)?)?;
            polys.push(heights_above(context, &x, &rest.to_sparse(2))?);
        }
        let heights: Vec<_> =
            breakpoints(context, &polys)?.into_iter().map(|y| simplified(context, y)).collect::<Result<_>>()?;
        let levels = heights.windows(2).map(|pair| between(context, &pair[0], &pair[1])).collect::<Result<_>>()?;
        Ok(Column { x, vertices: vec![None; heights.len()], heights, levels, is_in_curve })
    }

    /// An abscissa between a column and `far`, so near the column that no branch crosses a level in between, and the
    /// heights of the branches there.
    fn beside(&self, context: &Context, column: &Column, far: &Algebraic) -> Result<(Dyadic, Vec<Algebraic>)> {
        let (mut nearest, outwards) = (far.clone(), far.compare(context, &column.x)?);
        for level in &column.levels {
            for x in inner_roots(context, &BiPoly::at_dyadic(context, self.rest.rows(), level)?)? {
                if x.compare(context, &column.x)? == outwards && nearest.compare(context, &x)? == outwards {
                    nearest = x;
                }
            }
        }
        let [below, above] = if outwards.is_gt() { [&column.x, &nearest] } else { [&nearest, &column.x] };
        let x = between(context, below, above)?;
        let heights = closed_roots(context, &BiPoly::at_dyadic(context, self.turned.rows(), &x)?)?;
        Ok((x, heights))
    }
}

impl Graph {
    /// The zeros of a nonzero polynomial.
    pub fn of_curve(context: &Context, poly: &BiPoly, cuts: &[SparsePoly]) -> Result<Self> {
        Self::sweep(context, poly, cuts, false)
    }

    /// The whole square: its sides and the cuts, with the regions between them.
    pub fn of_square(context: &Context, cuts: &[SparsePoly]) -> Result<Self> {
        let mut product = dense(context, &side(0, 0))?;
        for cut in [side(0, 1), side(1, 0), side(1, 1)].iter().chain(cuts).filter(|cut| !cut.is_constant()) {
            let cut = dense(context, cut)?;
            let new = quotient(context, &cut, &cut.gcd(context, &product)?)?;
            product = dense(context, &product.to_sparse(2).product(context, &new.to_sparse(2))?)?;
        }
        Self::sweep(context, &product, &[], true)
    }

    fn sweep(context: &Context, poly: &BiPoly, cuts: &[SparsePoly], with_regions: bool) -> Result<Self> {
        let [verticals, rest] = distinct_factors(context, poly)?;
        let sparse = rest.to_sparse(2);
        let turned = BiPoly::from_sparse(context, &sparse, 0)?;
        let curve = Curve { verticals: verticals.leading(), rest, sparse, turned };
        let (mut graph, abscissae) = (Self::default(), curve.abscissae(context, cuts)?);
        let mut columns = abscissae.into_iter().map(|x| curve.column(context, x, cuts)).collect::<Result<Vec<_>>>()?;
        for i in (1..columns.len()).filter(|_| curve.rest.degree() > 0) {
            let [left, right] = columns.get_disjoint_mut([i - 1, i]).expect("two columns");
            graph.add_strip(context, &curve, left, right, with_regions)?;
        }
        for column in &mut columns {
            graph.add_column(context, &curve, column)?;
        }
        Ok(graph)
    }

    fn add_strip(
        &mut self,
        context: &Context,
        curve: &Curve,
        left: &mut Column,
        right: &mut Column,
        with_regions: bool,
    ) -> Result<()> {
        let (x, starts) = curve.beside(context, left, &right.x)?;
        if starts.is_empty() {
            return Ok(());
        }
        let (_, stops) = curve.beside(context, right, &left.x)?;
        if starts.len() != stops.len() {
            return Err(Error::internal("the number of branches changes within a strip"));
        }
        let mut below = None;
        for (start, stop) in starts.iter().zip(&stops) {
            let from = left.vertex(context, left.row_of(context, start)?, self)?;
            let to = right.vertex(context, right.row_of(context, stop)?, self)?;
            self.arcs.push(Arc { ends: [from, to], sample: [number(&x), start.clone()], is_vertical: false });
            if let Some((corner, floor)) = below.replace((from, start)).filter(|_| with_regions) {
                let sample = [number(&x), number(&between(context, floor, start)?)];
                self.arcs.push(Arc { ends: [corner, to], sample, is_vertical: false });
            }
        }
        Ok(())
    }

    /// Adds the line itself if it is part of the curve, and else the points on it that no branch reaches.
    fn add_column(&mut self, context: &Context, curve: &Curve, column: &mut Column) -> Result<()> {
        for row in 0..column.heights.len() {
            if column.is_in_curve && row > 0 {
                let ends = [column.vertex(context, row - 1, self)?, column.vertex(context, row, self)?];
                let sample = [column.x.clone(), number(&column.levels[row - 1])];
                self.arcs.push(Arc { ends, sample, is_vertical: true });
            } else if !column.is_in_curve && column.vertices[row].is_none() && curve.rest.degree() > 0 {
                let point = Point::from_coordinates(context, &[column.x.clone(), column.heights[row].clone()])?;
                if point.sign(context, &curve.sparse)?.is_eq() {
                    self.vertices.push(point);
                }
            }
        }
        Ok(())
    }
}
