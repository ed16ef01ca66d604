//! Depth-first subdivision of one chart, and of the charts that its hard cells get.
//!
//! A cell is dropped only when each of its solutions in the region is entered in the ledger, or lies in a box that is
//! entered as undecided.

use std::array::from_fn;

use super::cell::{Cell, Examiner, Verdict};
use super::chart::{Chart, TinyBox, around};
use super::choice::examiner_for;
use super::cone::Cone;
use super::effort::Effort;
use super::findings::{Ledger, Located};
use super::fraction::{Fraction, simple_point_in};
use super::frame::Framed;
use super::locate::{Location, locate};
use super::model::Model;
use super::shift;
use super::sides::{Sides, absorb, contains, intersection, is_bounded, meet, size};
use super::tangency::{Contact, contact};
use crate::context::Context;
use crate::error::Result;
use crate::poly::SparsePoly;

/// Beside the stack there are two halves and two blocks to work in.
const SPARE_CELLS: usize = 4;

/// Converting to Bernstein's form costs about this many cells.
const CELLS_PER_ROOT: f64 = 8.0;

/// A wide cell may hold a cluster that needs a zoom within the zoom. After a narrow one, what is still hard is as a
/// rule a multiple solution, and gets none.
const MOST_ZOOMS: usize = 2;

/// A zoom takes in this many widths around its cell, whose neighbours are likely to be as hard.
const ZOOM_MARGIN: f64 = 2.0;

/// A box narrower than this share of its distance from zero has too few doubles in it to be worth a zoom.
const NARROWEST_ZOOM: f64 = 1e-11;

/// A rational point is looked for this many widths around a cell, since its neighbours are as hard as its own.
const GUESS_MARGIN: f64 = 0.25;

/// What is asked.
#[derive(Clone, Copy)]
pub(super) struct Task<'a, const N: usize> {
    pub polys: [&'a SparsePoly; N],
    pub region: Sides<N>,
}

/// A box in a chart.
pub(super) struct Piece<'a, const N: usize> {
    pub system: &'a Framed<'a, N>,
    pub cone: Cone<N>,
    pub domain: Sides<N>,
    /// Whether much of it may lie outside the region.
    pub overhangs: bool,
}

pub(super) struct Search<'a, const N: usize> {
    context: &'a Context,
    task: &'a Task<'a, N>,
    effort: Effort<N>,
    /// Whether the result is no longer wanted.
    is_void: &'a dyn Fn() -> bool,
    ledger: Ledger<N>,
    /// Affine boxes that the ledger accounts for.
    settled: Vec<Sides<N>>,
    /// The rational points tested so far.
    tried: Vec<[Fraction; N]>,
    /// How many zooms may yet be nested.
    zooms_left: usize,
}

impl<'a, const N: usize> Search<'a, N> {
    pub fn run(
        context: &'a Context,
        task: &'a Task<'a, N>,
        piece: &Piece<N>,
        effort: Effort<N>,
        is_void: &'a dyn Fn() -> bool,
    ) -> Result<Ledger<N>> {
        let (ledger, settled, tried) = (Ledger::default(), Vec::new(), Vec::new());
        let mut search = Self { context, task, effort, is_void, ledger, settled, tried, zooms_left: MOST_ZOOMS };
        search.piece(piece)?;
        Ok(Ledger { nanoseconds: effort.nanoseconds() - search.effort.nanoseconds(), ..search.ledger })
    }

    fn piece(&mut self, piece: &Piece<N>) -> Result<()> {
        let chart = Chart { frame: piece.system.frame, cone: piece.cone };
        if (self.is_void)() || piece.overhangs && self.is_outside(&chart, piece.domain) {
            return Ok(());
        }
        if piece.cone == Cone::identity() {
            return self.with_model(piece, &chart, &piece.system.model);
        }
        match piece.cone.substituted(&piece.system.model) {
            Some(model) => self.with_model(piece, &chart, &model)?,
            None => self.leave(&chart, piece.domain),
        }
        Ok(())
    }

    fn with_model(&mut self, piece: &Piece<N>, chart: &Chart<N>, model: &Model<N>) -> Result<()> {
        // Each level of the search keeps a cell, and so does each zoom's.
        let cells_held = (MOST_ZOOMS + 1) * (self.effort.deepest() + SPARE_CELLS);
        match examiner_for(self.context, model, cells_held) {
            Some(mut examiner) => self.subdivide(piece, chart, model, &mut *examiner)?,
            None => self.leave(chart, piece.domain),
        }
        Ok(())
    }

    fn subdivide(
        &mut self,
        piece: &Piece<N>,
        chart: &Chart<N>,
        model: &Model<N>,
        examiner: &mut dyn Examiner<N>,
    ) -> Result<()> {
        let (cost, suspicious) = (examiner.nanoseconds_per_cell(), self.effort.suspicious_depth());
        if !self.effort.spend(CELLS_PER_ROOT * cost) {
            self.leave(chart, piece.domain);
            return Ok(());
        }
        let mut pending = Vec::with_capacity(suspicious);
        pending.push(examiner.root(&piece.domain));
        while let Some(mut cell) = pending.pop() {
            self.context.check()?;
            if (self.is_void)() {
                break;
            }
            let is_deep = cell.depth >= suspicious;
            if piece.overhangs && self.is_outside(chart, cell.sides()) {
                examiner.recycle(cell);
                continue;
            }
            if !self.effort.spend_on_cell(cost) {
                self.leave(chart, cell.sides());
                continue;
            }
            let verdict = examiner.examine(&mut cell);
            let next = self.follow_up(piece, chart, model, &cell, verdict, cost)?;
            match next {
                Next::Drop => {}
                _ if self.is_settled(chart, &cell) => {}
                _ if (is_deep || next == Next::Zoom) && self.is_outside(chart, cell.sides()) => {}
                Next::Halve if cell.depth < self.effort.deepest() && cell.can_be_halved() => {
                    pending.extend(examiner.halves(&cell));
                }
                _ => self.zoom(chart, &cell)?,
            }
            examiner.recycle(cell);
        }
        Ok(())
    }

    /// Enters what the verdict leads to in the ledger.
    #[inline]
    fn follow_up(
        &mut self,
        piece: &Piece<N>,
        chart: &Chart<N>,
        model: &Model<N>,
        cell: &Cell<N>,
        verdict: Verdict<N>,
        cost: f64,
    ) -> Result<Next> {
        Ok(match verdict {
            Verdict::Empty => Next::Drop,
            Verdict::AtMostOne(at) => match locate(self.context, piece.system, chart, model, cell, at)? {
                Location::Inside(TinyBox { balls, sides }) => {
                    self.ledger.simple.push(Located { balls, sides, chart: *chart, cell: cell.sides() });
                    self.effort.reward_solution(cost);
                    Next::Drop
                }
                Location::AtInfinity => Next::Drop,
                Location::Elsewhere => Next::Halve,
                Location::Unproven => Next::Zoom,
            },
            Verdict::Noisy => {
                self.look_for_tangency(chart, cell)?;
                Next::Zoom
            }
            Verdict::Undecided
                if cell.depth.is_multiple_of(N)
                    && (cell.depth >= self.effort.suspicious_depth() || self.zooms_left < MOST_ZOOMS) =>
            {
                self.look_for_tangency(chart, cell)?;
                Next::Halve
            }
            Verdict::Undecided => Next::Halve,
        })
    }

    fn is_outside(&self, chart: &Chart<N>, sides: Sides<N>) -> bool {
        !chart.images(sides).any(|image| meet(&image, &self.task.region))
    }

    fn is_settled(&self, chart: &Chart<N>, cell: &Cell<N>) -> bool {
        !self.settled.is_empty() && {
            let image = chart.image(&cell.sides());
            self.settled.iter().rev().any(|settled| contains(settled, &image))
        }
    }

    /// Hands a box of the chart on to exact algebra.
    fn leave(&mut self, chart: &Chart<N>, sides: Sides<N>) {
        for image in chart.images(sides).filter(|image| meet(image, &self.task.region)) {
            absorb(&mut self.ledger.undecided, intersection(&image, &self.task.region));
            self.effort.lose_hope();
        }
    }

    /// Searches around a cell afresh. The exact shift removes the cancellation that the cell suffers from.
    fn zoom(&mut self, chart: &Chart<N>, cell: &Cell<N>) -> Result<()> {
        let image = chart.image(&cell.enlarged(ZOOM_MARGIN));
        let is_promising = self.zooms_left > 0
            && is_bounded(&image)
            && image.iter().all(|&side| side[1] - side[0] > NARROWEST_ZOOM * size(side))
            && self.effort.grant_zoom(cell.depth);
        match is_promising.then(|| around(&image, 1.0)).flatten() {
            Some((frame, domain)) if self.effort.spend(frame.nanoseconds(self.task.polys)) => {
                let system = &Framed::new(self.context, self.task.polys, frame)?.combined(self.context)?;
                let before = self.zooms_left;
                self.zooms_left = if cell.depth < self.effort.narrow_depth() { before - 1 } else { 0 };
                self.piece(&Piece { system, cone: Cone::identity(), domain, overhangs: false })?;
                self.zooms_left = before;
                // The cell's own image lies inside this one, since enclosures are monotone.
                self.settled.push(image);
            }
            _ => self.leave(chart, cell.sides()),
        }
        Ok(())
    }

    /// No subdivision decides a multiple solution, but one at a rational point has an exact test.
    fn look_for_tangency(&mut self, chart: &Chart<N>, cell: &Cell<N>) -> Result<()> {
        let image = chart.image(&cell.enlarged(GUESS_MARGIN));
        let Some(point) = simple_point_in(&image).filter(|_| is_bounded(&image)) else { return Ok(()) };
        // A zoom on a narrow cell has been counted as a hard spot already.
        let is_new_spot = self.zooms_left > 0;
        if self.effort.is_hopeless() || is_new_spot && !self.effort.has_hard_spot_left() || self.tried.contains(&point)
        {
            return Ok(());
        }
        self.tried.push(point);
        let (bounds, polys) = (point.map(Fraction::bounds), self.task.polys);
        if polys.iter().any(|poly| poly.sign_in_doubles(&bounds).is_some()) {
            return Ok(());
        }
        let exact = point.map(Fraction::exact);
        if !self.effort.spend(polys.iter().map(|poly| shift::nanoseconds(poly, &exact)).sum()) {
            return Ok(());
        }
        match contact(self.context, polys, &point, &exact, from_fn(|j| image[j][1] - image[j][0]))? {
            Contact::Double(sides) => {
                self.effort.count_hard_spots(usize::from(is_new_spot));
                self.ledger.double.push(exact);
                self.settled.push(sides);
            }
            Contact::Worse if meet(&bounds, &self.task.region) => self.effort.lose_hope(),
            Contact::Worse | Contact::Ordinary => {}
        }
        Ok(())
    }
}

/// What becomes of a cell once it is examined.
#[derive(Clone, Copy, PartialEq)]
enum Next {
    Drop,
    Halve,
    Zoom,
}
