//! How much to spend before leaving cells to exact algebra. Times are guesses from the shape of the system, never
//! readings of a clock, so that every run does the same.

use crate::poly::SparsePoly;

/// The time for exact algebra on the smallest systems, in the plane and beyond it.
const LEAST_IN_THE_PLANE: f64 = 4e5;
const LEAST_IN_SPACE: f64 = 8e6;

/// In the plane it takes about `D^2 (SQUARE + CUBE D)` more, for Bezout's number D.
const SQUARE_IN_THE_PLANE: f64 = 16.0;
const CUBE_IN_THE_PLANE: f64 = 0.125;

/// Beyond the plane it takes about this times `D^2` more.
const SQUARE_IN_SPACE: f64 = 3e3;

/// A system too large for exact algebra should be refused in the end, not searched for hours.
const MOST_NANOSECONDS: f64 = 2e10;

/// Coefficients with this many bits double the part that grows with D.
const DOUBLING_BITS: f64 = 64.0;

/// Exact algebra pays for each real solution too. In the plane a solution is worth this many cells, and four times as
/// many for each further variable.
const CELLS_PER_SOLUTION: f64 = 128.0;

/// Once exact algebra is certain, narrowing its cells saves little. It gets this share of the time, and at most so many
/// cells for each corner of a chart.
const HOPELESS_SHARE: f64 = 1.0 / 32.0;
const HOPELESS_CELLS: f64 = 256.0;

/// Halvings of each axis, beyond those that the degree calls for: before a cell may be a sign of a multiple solution,
/// before it is narrow enough to hand on if exact algebra is certain, and before it needs a chart of its own.
const SUSPICIOUS_HALVINGS: usize = 3;
const NARROW_HALVINGS: usize = 8;
const MOST_HALVINGS: usize = 28;

/// A hard spot is a double solution, or a narrow cell that needs a zoom. In the plane each costs about a tenth of exact
/// algebra unless Bezout's number is small, and a second one in a chart as a rule means a curve with many.
const SMALL_BEZOUT: f64 = 36.0;
const HARD_SPOTS_IF_SMALL: usize = 4;
const HARD_SPOTS_OTHERWISE: usize = 1;

/// Curves with coefficients shorter than this seldom come so near as to drown a cell after `DROWNING_HALVINGS` without
/// touching, and then no zoom can help.
const SHORT_BITS: f64 = 40.0;
const DROWNING_HALVINGS: usize = 12;

/// What may still be spent.
#[derive(Clone, Copy)]
pub(super) struct Effort<const N: usize> {
    nanoseconds: f64,
    /// For each chart, when exact algebra is certain.
    hopeless_nanoseconds: f64,
    is_hopeless: bool,
    hard_spots: usize,
    has_short_curves: bool,
    /// The halvings after which the polynomials are roughly linear on most cells.
    usual_halvings: usize,
}

impl<const N: usize> Effort<N> {
    /// About as much as exact algebra would take.
    pub fn worth_spending(polys: [&SparsePoly; N], degrees: [usize; N]) -> Self {
        let bezout: f64 = degrees.iter().map(|&degree| degree as f64).product();
        let bits = polys.iter().map(|poly| poly.max_bits()).max().unwrap_or(0) as f64;
        let growth = bezout * bezout * (1.0 + bits / DOUBLING_BITS);
        let nanoseconds = MOST_NANOSECONDS.min(match N {
            2 => LEAST_IN_THE_PLANE + growth * (SQUARE_IN_THE_PLANE + CUBE_IN_THE_PLANE * bezout),
            _ => LEAST_IN_SPACE + growth * SQUARE_IN_SPACE,
        });
        let usual_halvings = degrees.into_iter().fold(1, usize::max).ilog2() as usize;
        let hard_spots = match N {
            2 if bezout <= SMALL_BEZOUT => HARD_SPOTS_IF_SMALL,
            2 => HARD_SPOTS_OTHERWISE,
            _ => usize::MAX,
        };
        Self {
            nanoseconds,
            hopeless_nanoseconds: nanoseconds * HOPELESS_SHARE,
            is_hopeless: false,
            hard_spots,
            has_short_curves: N == 2 && bits < SHORT_BITS,
            usual_halvings,
        }
    }

    /// For so many charts, of which `plain` would do without blow-ups. Beyond the plane, the more a system needs,
    /// the farther its solutions fall short of Bezout's number, and the cheaper exact algebra is.
    pub fn for_charts(self, charts: usize, plain: usize) -> Self {
        let least = if N == 2 { LEAST_IN_THE_PLANE } else { LEAST_IN_SPACE };
        let nanoseconds = least + (self.nanoseconds - least) * (plain as f64 / charts as f64).powi(N as i32 - 2);
        Self { nanoseconds, hopeless_nanoseconds: nanoseconds * HOPELESS_SHARE / charts as f64, ..self }
    }

    pub fn nanoseconds(&self) -> f64 {
        self.nanoseconds
    }

    /// Whether that much was left; if so it is spent.
    pub fn spend(&mut self, nanoseconds: f64) -> bool {
        let is_affordable = nanoseconds <= self.nanoseconds;
        if is_affordable {
            self.nanoseconds -= nanoseconds;
        }
        is_affordable
    }

    pub fn spend_on_cell(&mut self, nanoseconds: f64) -> bool {
        if self.is_hopeless {
            self.nanoseconds = self.nanoseconds.min(HOPELESS_CELLS * (1 << N) as f64 * nanoseconds);
        }
        self.spend(nanoseconds)
    }

    pub fn reward_solution(&mut self, nanoseconds_per_cell: f64) {
        if !self.is_hopeless {
            self.nanoseconds += CELLS_PER_SOLUTION * (1 << (2 * (N - 2))) as f64 * nanoseconds_per_cell;
        }
    }

    pub fn has_hard_spot_left(&self) -> bool {
        self.hard_spots > 0
    }

    pub fn count_hard_spots(&mut self, count: usize) {
        self.hard_spots = self.hard_spots.saturating_sub(count);
    }

    /// Whether a cell of this depth is worth a zoom; if so it is counted.
    pub fn grant_zoom(&mut self, depth: usize) -> bool {
        let is_narrow = depth >= self.narrow_depth();
        let is_futile = self.has_short_curves && depth >= N * (self.usual_halvings + DROWNING_HALVINGS);
        if self.is_hopeless || is_futile || is_narrow && !self.has_hard_spot_left() {
            return false;
        }
        self.count_hard_spots(usize::from(is_narrow));
        true
    }

    /// Some cell will be left whatever is done.
    pub fn lose_hope(&mut self) {
        (self.is_hopeless, self.nanoseconds) = (true, self.nanoseconds.min(self.hopeless_nanoseconds));
    }

    pub fn is_hopeless(&self) -> bool {
        self.is_hopeless
    }

    pub fn suspicious_depth(&self) -> usize {
        N * (self.usual_halvings + SUSPICIOUS_HALVINGS)
    }

    pub fn narrow_depth(&self) -> usize {
        N * (self.usual_halvings + NARROW_HALVINGS)
    }

    pub fn deepest(&self) -> usize {
        if self.is_hopeless { self.narrow_depth() } else { N * (self.usual_halvings + MOST_HALVINGS) }
    }
}
