//! How many primes can be wrong about a system. `docs/many-variables.md` has the arguments in full.
//!
//! Take the k equations of highest degree, and add to each the others times new indeterminates. A component of the
//! solutions of codimension k is one of these `g_i` too, and becomes an isolated point when the coordinates that are
//! free on it are read as indeterminates. For any `g`, the lowest coefficient in s of the resultant of the
//! `g_i + s x_i^(d_i)` and `Z - g` is then a nonzero integer polynomial that vanishes where Z is the value of `g` at
//! such a point, as often as the point's multiplicity. Where all indeterminates have modulus 1, a resultant is at
//! most the product of its operands' 1-norms, each to its degree in that operand. That bounds its coefficients and
//! its Mahler measure.

use crate::number::Magnitude;
use crate::poly::SparsePoly;

/// Covers the rounding of the sums and products below.
const ROUNDING: f64 = 1.0 + 1e-9;

#[derive(Clone, Copy)]
struct Size {
    degree: f64,
    norm: Magnitude,
}

/// Bounds, in bits, for nonconstant equations.
pub(super) struct Bounds {
    variables: usize,
    /// By falling degree.
    sizes: Vec<Size>,
    /// The same without the linear equations in a variable that no other has, and those. They cut every component of
    /// the others' solutions properly, so they may stand among the `g_i` as they are.
    bound: Vec<Size>,
    pinning: Vec<Size>,
}

fn norm_of(sizes: &[Size]) -> Magnitude {
    sizes.iter().fold(Magnitude::ZERO, |sum, size| sum.plus(size.norm))
}

/// Of the resultant of the first `k` equations, with the rest added to each, and of further operands.
fn resultant_bits(sizes: &[Size], k: usize, further: &[Size]) -> f64 {
    let added = norm_of(&sizes[k..]);
    let mixed = sizes[..k].iter().map(|size| Size { norm: size.norm.plus(added), ..*size });
    let (mut bezout, mut rate) = (1.0, 0.0);
    for Size { degree, norm } in mixed.chain(further.iter().copied()) {
        bezout *= degree;
        rate += norm.plus(Magnitude::power_of_two(0)).log2_above() / degree;
    }
    bezout * rate * ROUNDING + 1.0
}

impl Bounds {
    pub fn new(variables: usize, equations: &[SparsePoly]) -> Self {
        let is_private = |j: usize| equations.iter().filter(|poly| poly.degree(j) > 0).count() == 1;
        let mut sorted: Vec<&SparsePoly> = equations.iter().collect();
        sorted.sort_by_cached_key(|poly| std::cmp::Reverse(poly.total_degree()));
        let mut bounds = Self { variables, sizes: Vec::new(), bound: Vec::new(), pinning: Vec::new() };
        for poly in sorted {
            let norm = poly.coefficients().iter().fold(Magnitude::ZERO, |sum, c| sum.plus(Magnitude::above(c)));
            let size = Size { degree: poly.total_degree() as f64, norm };
            let pins = size.degree == 1.0 && (0..variables).any(|j| poly.degree(j) > 0 && is_private(j));
            bounds.sizes.push(size);
            (if pins { &mut bounds.pinning } else { &mut bounds.bound }).push(size);
        }
        bounds
    }

    /// With the linear form of indeterminate weights for `g`. At the isolated solutions it gives the Chow form
    /// `c * product of (Z - u.x)`, primitive, and `c * product of max(1, |x|)` is at most its Mahler measure.
    ///
    /// A prime that sends a solution to infinity divides `c`. So does one that leaves finitely many solutions, for
    /// the `c` of a component of positive dimension. Hence, of primes that each leave at most D solutions and whose
    /// product passes this bound, one shows that the system has at most D.
    pub fn height(&self) -> f64 {
        let linear = Size { degree: 1.0, norm: Magnitude::new(self.variables as f64, 0) };
        let further = [&self.pinning[..], &[linear]].concat();
        let most = self.bound.len().min(self.variables - self.pinning.len());
        (0..=most).map(|k| resultant_bits(&self.bound, k, &further)).fold(0.0, f64::max)
    }

    /// If primes whose product passes this all have solutions of this dimension, in the same free coordinates, then
    /// so has the system.
    ///
    /// Such a solution is isolated for the `g_i`, so it lifts to characteristic 0, as that of any complete
    /// intersection does. Let `g` combine the other equations. If the lift is no solution, the value of `g` there is
    /// a nonzero root of the resultant and is zero modulo the prime, which so divides the lowest coefficient.
    pub fn false_solutions(&self, dimension: usize) -> f64 {
        let (sizes, k) = (&self.sizes, self.variables - dimension);
        sizes.get(k).map_or(0.0, |next| resultant_bits(sizes, k, &[Size { norm: norm_of(&sizes[k..]), ..*next }]))
    }
}
