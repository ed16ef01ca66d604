//! A solution's first box, when one curve is parallel lines: an equation in one variable. That variable's roots are
//! shared, and spare each solution a long ordinate, in which hundreds of bits cancel.

use crate::context::Context;
use crate::elimination::Parametrisation;
use crate::error::Result;
use crate::number::{Ball, Interval, bit_length};
use crate::point::DOUBLE_BITS;
use crate::poly::{SparsePoly, UniPoly};
use crate::roots::{Algebraic, real_roots};

pub(super) struct Lines {
    /// The variable that is constant on each line, and the weights of it and of the other in the separating form.
    variable: usize,
    weights: [Ball; 2],
    /// The real lines, as intervals narrower than `2^-bits`.
    roots: Vec<Interval>,
    bits: i64,
    other_curve: SparsePoly,
}

impl Lines {
    /// `None` unless a curve is such lines, and the form varies along them.
    pub fn of(context: &Context, parametrisation: &Parametrisation) -> Result<Option<Self>> {
        let (curves, form) = (parametrisation.curves.each_ref().map(|curve| curve.to_sparse(2)), parametrisation.form);
        let mut choices = [(1, 1), (0, 1), (1, 0), (0, 0)].into_iter();
        let Some((i, variable)) = choices.find(|&(i, v)| curves[i].degree(1 - v) == 0 && (v == 1 || form != 0)) else {
            return Ok(None);
        };
        let bits = DOUBLE_BITS + 4 + bit_length(&form.into());
        let roots = real_roots(context, &UniPoly::from_sparse(&curves[i], variable))?;
        let roots = roots.iter().map(|(root, _)| root.within(context, bits)).collect::<Result<_>>()?;
        let weights = if variable == 0 { [1, form] } else { [form, 1] }.map(Ball::integer);
        Ok(Some(Self { variable, weights, roots, bits, other_curve: curves[1 - i].clone() }))
    }

    /// Sides narrower than `2^-DOUBLE_BITS` around the real solution where the form is `t`, or `None`. It lies on one
    /// of the lines, and on none where the other curve has a sign.
    pub fn sides_at(&self, context: &Context, t: &Algebraic) -> Result<Option<Vec<Interval>>> {
        let (t, mut found) = (t.within(context, self.bits)?, None);
        let (t, top) = (t.to_ball(), t.top().max(0));
        for root in &self.roots {
            context.check()?;
            let (mut rest, precision) = (t.clone(), 2 * self.bits + top + root.top().max(0));
            rest.subtract(root.to_ball().times(&self.weights[0], precision), precision);
            let Some(along) = rest.over(&self.weights[1], precision) else { return Ok(None) };
            let mut sides = vec![root.clone(), along.to_interval()];
            sides.swap(0, self.variable);
            let is_off = self.other_curve.sign_in_doubles(&[0, 1].map(|j| sides[j].to_f64_bounds())).is_some();
            if !is_off && found.replace(sides).is_some() {
                return Ok(None);
            }
        }
        Ok(found.filter(|sides| sides.iter().all(|side| side.accuracy() >= DOUBLE_BITS)))
    }
}
