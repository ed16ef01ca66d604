//! The branches of several systems under one form, as the branches of their union.

use std::sync::Arc;

use super::parametrisation::Branch;
use crate::context::Context;
use crate::error::Result;
use crate::modular::{PolyRing, Primes};
use crate::poly::GcdDomain;

/// With coprime factors, and the multiplicities of a shared point added. `None` if the form does not separate: a root
/// of two factors has two ordinates.
pub(super) fn united(context: &Context, branches: Vec<Branch>) -> Result<Option<Vec<Branch>>> {
    let (mut apart, mut met) = (Vec::new(), Vec::<Branch>::new());
    for (is_apart, mut branch) in are_apart(context, &branches)?.into_iter().zip(branches) {
        if is_apart {
            apart.push(branch);
            continue;
        }
        for i in 0..met.len() {
            let [common, theirs, mine] = met[i].factor.gcd_and_cofactors(context, &branch.factor)?;
            if common.degree() == 0 {
                continue;
            }
            let ([a, b], [c, d]) = (&*met[i].ordinate, &*branch.ordinate);
            if a.mul(context, d)?.minus(&b.mul(context, c)?).div_exact(context, &common)?.is_none() {
                return Ok(None);
            }
            let multiplicity = met[i].multiplicity.saturating_add(branch.multiplicity);
            met.push(Branch { factor: Arc::new(common), multiplicity, ..met[i].clone() });
            (met[i].factor, branch.factor) = (Arc::new(theirs), Arc::new(mine));
        }
        met.push(branch);
        met.retain(|branch| branch.factor.degree() > 0);
    }
    apart.extend(met);
    Ok(Some(apart))
}

/// Whether one prime proves each factor coprime to all others: a common factor survives if the degrees do.
fn are_apart(context: &Context, branches: &[Branch]) -> Result<Vec<bool>> {
    let ring = PolyRing::new(context, Primes::default().take_one());
    let images = ring.reduce_all(branches.iter().map(|branch| branch.factor.coefficients()))?;
    if images.iter().zip(branches).any(|(image, branch)| image.len() < branch.factor.len()) {
        return Ok(vec![false; branches.len()]);
    }
    let product = images.iter().try_fold(vec![1.0], |product, image| ring.mul(&product, image))?;
    let repeated = ring.gcd(ring.derivative(&product), product)?;
    images.into_iter().map(|image| Ok(repeated.len() == 1 || ring.gcd(repeated.clone(), image)?.len() == 1)).collect()
}
