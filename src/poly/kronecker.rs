//! Products of dense polynomials, through one product of integers.

use rug::Integer;
use rug::integer::Order;

use crate::context::Context;
use crate::error::Result;
use crate::number::bit_length;

const SCHOOLBOOK_LENGTH: usize = 12;

/// A larger product of integers would hold up cancellation.
const MOST_PACKED_LIMBS: usize = 1 << 16;

/// `sum += a * b`.
pub(super) fn add_product(context: &Context, sum: &mut [Integer], a: &[Integer], b: &[Integer]) -> Result<()> {
    let (short, long) = if a.len() <= b.len() { (a, b) } else { (b, a) };
    if short.len() < SCHOOLBOOK_LENGTH {
        for (i, factor) in short.iter().enumerate().filter(|(_, factor)| !factor.is_zero()) {
            for (value, c) in sum[i..].iter_mut().zip(long) {
                context.check()?;
                *value += factor * c;
            }
        }
        return Ok(());
    }
    let bits = |poly: &[Integer]| poly.iter().map(bit_length).max().unwrap_or(0) as usize;
    let slot = (bits(a) + bits(b) + short.len().ilog2() as usize + 2).div_ceil(64);
    if slot * long.len() > MOST_PACKED_LIMBS {
        let (low, high) = long.split_at(long.len() / 2);
        add_product(context, sum, short, low)?;
        return add_product(context, &mut sum[low.len()..], short, high);
    }
    context.check()?;
    let product = pack(a, slot) * pack(b, slot);
    let (radix, mut slots) = (Integer::from(1) << (64 * slot), product.as_limbs().chunks(slot));
    let (mut digit, mut borrowed) = (Integer::new(), false);
    for value in &mut sum[..a.len() + b.len() - 1] {
        // A coefficient is below half the radix, so a larger digit is a negative one that borrowed.
        digit.assign_digits(slots.next().unwrap_or(&[]), Order::Lsf);
        digit += u8::from(borrowed);
        borrowed = bit_length(&digit) >= 64 * slot as i64;
        if borrowed {
            digit -= &radix;
        }
        if product.is_negative() { *value -= &digit } else { *value += &digit }
    }
    Ok(())
}

/// The value at `2^(64 slot)`.
fn pack(poly: &[Integer], slot: usize) -> Integer {
    let mut by_sign = [vec![0; poly.len() * slot], vec![0; poly.len() * slot]];
    for (i, coefficient) in poly.iter().enumerate() {
        let limbs = coefficient.as_limbs();
        by_sign[usize::from(coefficient.is_negative())][i * slot..][..limbs.len()].copy_from_slice(limbs);
    }
    Integer::from_digits(&by_sign[0], Order::Lsf) - Integer::from_digits(&by_sign[1], Order::Lsf)
}
