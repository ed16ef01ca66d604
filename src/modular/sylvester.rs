//! Subresultant coefficients as minors of Sylvester's matrix, and what its shape tells of them.

use super::ring::ModPoly;

/// The coefficient of `y^power` in the subresultant of index `index`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Coefficient {
    pub index: usize,
    pub power: usize,
}

impl Coefficient {
    pub const RESULTANT: Self = Self::principal(0);

    pub const fn principal(index: usize) -> Self {
        Self { index, power: index }
    }

    pub fn all_of(index: usize) -> impl Iterator<Item = Self> {
        (0..=index).map(move |power| Self { index, power })
    }
}

/// The determinant that is a subresultant coefficient.
pub(crate) struct Shape {
    pub p_rows: i128,
    pub q_rows: i128,
    /// The sum of `r` over the rows of `y^r p` and `y^r q`, less that of `c` over the columns of `y^c`.
    pub shifts: i128,
}

impl Shape {
    pub fn of(p_degree: usize, q_degree: usize, Coefficient { index, power }: Coefficient) -> Self {
        let (p_rows, q_rows) = ((q_degree - index) as i128, (p_degree - index) as i128);
        let below = |count: i128| count * (count - 1) / 2;
        let size = p_rows + q_rows;
        let shifts = below(p_rows) + below(q_rows) - below(size) - (size - 1).max(0) * index as i128 - power as i128;
        Self { p_rows, q_rows, shifts }
    }
}

/// A bound on the degree in x of a subresultant coefficient, from the lengths of the rows of `p` and `q`.
///
/// If `deg p_j + w j <= m` for all j, the Sylvester entry in the row of `y^r p` and the column of `y^c` has degree
/// at most `m + w (r - c)`; every term of the determinant uses each row and column once. `w = 0` counts degrees
/// in x, and `w = 1` total degrees.
pub(crate) fn degree_bound(p: &[usize], q: &[usize], coefficient: Coefficient) -> usize {
    let Shape { p_rows, q_rows, shifts } = Shape::of(p.len() - 1, q.len() - 1, coefficient);
    let bound = |w: usize| {
        let most = |lengths: &[usize]| {
            lengths
                .iter()
                .enumerate()
                .filter(|&(_, &length)| length > 0)
                .map(|(j, length)| length - 1 + w * j)
                .max()
                .unwrap_or(0) as i128
        };
        p_rows * most(p) + q_rows * most(q) + w as i128 * shifts
    };
    bound(0).min(bound(1)).clamp(0, 1 << 60) as usize
}

/// Whether each coefficient is odd in x, if a symmetry of both operands makes each even or odd.
///
/// If `p_j(-x) = (-1)^(e + w j) p_j(x)` for all j, as with a mirror `x = 0` or a centre at the origin, the entry in the
/// row of `y^r p` and the column of `y^c` has the parity of `e + w (r - c)`. The terms of a determinant add those up.
pub(super) fn parities(p: &[ModPoly], q: &[ModPoly], wanted: impl Iterator<Item = Coefficient>) -> Option<Vec<bool>> {
    let parity = |rows: &[ModPoly], w: usize| {
        let e = rows[rows.len() - 1].len() - 1 + w * (rows.len() - 1);
        let lacks_others =
            |(j, row): (usize, &ModPoly)| row.iter().skip((e + w * j + 1) % 2).step_by(2).all(|&c| c == 0.0);
        rows.iter().enumerate().all(lacks_others).then_some(e as i128)
    };
    let (w, of_p, of_q) = [0, 1].into_iter().find_map(|w| Some((w as i128, parity(p, w)?, parity(q, w)?)))?;
    let is_odd = |coefficient| {
        let Shape { p_rows, q_rows, shifts } = Shape::of(p.len() - 1, q.len() - 1, coefficient);
        (p_rows * of_p + q_rows * of_q + w * shifts) % 2 != 0
    };
    Some(wanted.map(is_odd).collect())
}
