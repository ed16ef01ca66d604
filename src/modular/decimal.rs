//! Decimal digits of many large integers, as one matrix product: the powers of 2^48 in radix 10^14, times the digits.

use pulp::{Simd, WithSimd};
use rug::Integer;

use super::digit_matrix::{DIGIT_BITS, DigitMatrix, Sums, Tile, places, set_digits};
use super::field::{ROUNDER, nearest};
use super::lanes::{MOST_LANES, zeroed};
use crate::context::{Context, Kernel};
use crate::error::{Error, Result};

/// The decimal digits in one digit of the matrix.
const GROUP_DIGITS: usize = 14;
const GROUP: i64 = 10i64.pow(GROUP_DIGITS as u32);
const ZEROS: u64 = u64::from_le_bytes([b'0'; 8]);

/// The matrix serves integers of this many binary digits: GMP is as fast on shorter ones, and faster on longer ones.
const PLACES: std::ops::RangeInclusive<usize> = 2..=1024;

/// Making the matrix costs as much as GMP takes for about this many integers.
const LEAST_INTEGERS: usize = 48;

/// Each integer in decimal.
pub(crate) fn decimal_strings(context: &Context, integers: &[&Integer]) -> Result<Vec<String>> {
    let nonzero: Vec<&Integer> = integers.iter().copied().filter(|integer| !integer.is_zero()).collect();
    let mut texts = in_runs(context, &nonzero)?.into_iter().flatten();
    let text = |integer: &&Integer| if integer.is_zero() { "0".to_owned() } else { texts.next().unwrap_or_default() };
    Ok(integers.iter().map(text).collect())
}

fn in_runs(context: &Context, integers: &[&Integer]) -> Result<Vec<Vec<String>>> {
    // An outlier would not repay its share of the matrix, so the size is that of many of the integers.
    let mut sizes: Vec<usize> = integers.iter().map(|integer| places(integer)).collect();
    sizes.sort_unstable();
    let common = sizes.len().checked_sub(LEAST_INTEGERS).map_or(0, |i| sizes[i]);
    let columns = sizes.last().map_or(0, |&most| most.min(common + common / 4 + 1));
    let is_worthwhile = PLACES.contains(&columns) && context.kernel() != Kernel::Portable;
    let matrix = is_worthwhile.then(|| powers_in_decimal(columns));

    let runs: Vec<&[&Integer]> = integers.chunks(MOST_LANES).collect();
    let typical = sizes.get(sizes.len() / 2).map_or(0.0, |&size| size as f64);
    context.map("writing decimals", runs.len(), typical * (100.0 + typical / 4.0), |context, i| {
        let (run, height) = (runs[i], runs[i].iter().map(|integer| places(integer)).max().unwrap_or(0));
        let Some(matrix) = matrix.as_ref().filter(|_| height <= columns) else {
            return run.iter().map(|integer| context.check().map(|()| integer.to_string_radix(10))).collect();
        };
        let (mut tiles, mut digits) = (zeroed::<Tile>(height), Vec::new());
        for (lane, integer) in run.iter().enumerate() {
            set_digits(&mut digits, integer);
            tiles.iter_mut().zip(&digits).for_each(|(tile, &digit)| tile[lane] = digit);
        }
        let groups = context.kernel().run(Spell(&matrix.times(context.kernel(), &tiles)));
        run.iter().enumerate().map(|(lane, integer)| text(&groups, lane, integer.is_negative())).collect()
    })
}

/// Column `i` is `2^(48 i)`.
fn powers_in_decimal(columns: usize) -> DigitMatrix {
    // 10^14 > 2^46
    let (mut matrix, mut power) = (DigitMatrix::new(columns * DIGIT_BITS / 46 + 1, columns), vec![1]);
    for column in 0..columns {
        matrix.set_column(column, power.iter().map(|&group| group as f64));
        let mut carry = 0;
        for group in &mut power {
            (carry, *group) = divide(*group, carry);
        }
        while carry > 0 {
            power.push(carry % GROUP);
            carry /= GROUP;
        }
    }
    matrix
}

/// The quotient and remainder by 10^14 of `high * 2^48 + low`, which is neither negative nor above 2^108.
#[inline(always)]
fn divide(high: i64, low: i64) -> (i64, i64) {
    // The estimate is within 2^14 of the quotient, so it leaves a rest that 64 bits hold.
    let estimate =
        nearest((high as f64 * (1u64 << DIGIT_BITS) as f64 + low as f64) * (1.0 / 4096.0 / GROUP as f64)) << 12;
    let rest = (high << DIGIT_BITS).wrapping_add(low).wrapping_sub(estimate.wrapping_mul(GROUP));
    let correction = nearest(rest as f64 * (1.0 / GROUP as f64));
    let rest = rest - correction * GROUP;
    (estimate + correction + (rest >> 63), rest + (GROUP & rest >> 63))
}

/// For each lane, a digit in radix 10^14 as the characters of two numbers below 10^8. The upper begins with two zeros.
#[derive(Clone, Copy, Default)]
struct Spelt {
    upper: [u64; MOST_LANES],
    lower: [u64; MOST_LANES],
}

/// The digits of these sums, least first. The lanes go side by side, since each waits for its own carries.
struct Spell<'a>(&'a [Sums]);

impl WithSimd for Spell<'_> {
    type Output = Vec<Spelt>;

    #[inline(always)]
    fn with_simd<S: Simd>(self, _: S) -> Self::Output {
        let (mut carries, nothing) = ([0; MOST_LANES], Sums::default());
        let mut groups = zeroed(self.0.len() + 2);
        for (place, Spelt { upper, lower }) in groups.iter_mut().enumerate() {
            let sum = *self.0.get(place).unwrap_or(&nothing);
            for lane in 0..MOST_LANES {
                let group;
                (carries[lane], group) = divide(sum.high[lane], sum.low[lane] + carries[lane]);
                let (above, below) = split(f64::from_bits(ROUNDER.to_bits() + group as u64) - ROUNDER, 1e8);
                (upper[lane], lower[lane]) = (eight_digits(above), eight_digits(below));
            }
        }
        groups
    }
}

/// The quotient and remainder of a whole number below 10^14. Half a unit more keeps it from every multiple of the
/// divisor by far more than the product's error.
#[inline(always)]
fn split(number: f64, divisor: f64) -> (f64, f64) {
    let quotient = (number + 0.5) * (1.0 / divisor) - 0.5 + ROUNDER - ROUNDER;
    (quotient, number - quotient * divisor)
}

/// Halves the number three times, with all the parts side by side in one word, the first in the lowest byte. The
/// multipliers divide a number below 10^4 by 100, and one below 100 by 10.
#[inline(always)]
fn eight_digits(number: f64) -> u64 {
    let (above, below) = split(number, 1e4);
    let fours = (nearest(above) | nearest(below) << 32) as u64;
    let hundreds = ((fours * 10_486) >> 20) & 0x7f_0000_007f;
    let twos = hundreds | (fours - 100 * hundreds) << 16;
    let tens = ((twos * 103) >> 10) & 0xf_000f_000f_000f;
    tens | (twos - 10 * tens) << 8 | ZEROS
}

fn text(groups: &[Spelt], lane: usize, is_negative: bool) -> Result<String> {
    let top = groups.iter().rposition(|group| [group.upper[lane], group.lower[lane]] != [ZEROS; 2]).unwrap_or(0);
    let mut bytes = vec![b'0'; 1 + (top + 1) * GROUP_DIGITS];
    for (digits, group) in bytes[1..].as_chunks_mut::<GROUP_DIGITS>().0.iter_mut().zip(groups[..=top].iter().rev()) {
        digits[..8].copy_from_slice(&(group.upper[lane] >> 16).to_le_bytes());
        digits[6..].copy_from_slice(&group.lower[lane].to_le_bytes());
    }
    let start = bytes.iter().position(|&digit| digit != b'0').unwrap_or(GROUP_DIGITS);
    bytes[start - 1] = b'-';
    bytes.drain(..start - usize::from(is_negative));
    String::from_utf8(bytes).map_err(|_| Error::internal("a digit is no character"))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::number::Random;
    use crate::testing::{every_kernel, random_poly};

    #[test]
    fn the_digits_are_those_of_gmp() {
        for bits in [10, 48, 49, 150, 192, 193, 1000, 49_152] {
            let mut integers = random_poly(&mut Random::new(bits as u64), 61, bits, 95).into_coefficients();
            let power_of_ten = Integer::from(Integer::u_pow_u(10, bits as u32 * 3 / 10));
            integers.extend([(Integer::from(1) << bits) - 1, power_of_ten.clone() - 1, -power_of_ten, 7.into()]);
            integers.extend((bits < 2000).then(|| Integer::from(1) << (3 * bits)));
            let expected: Vec<_> = integers.iter().map(Integer::to_string).collect();
            for context in every_kernel() {
                assert_eq!(decimal_strings(&context, &integers.iter().collect::<Vec<_>>()).unwrap(), expected);
            }
        }
    }

    #[test]
    fn division_is_exact_beside_multiples_of_the_radix() {
        let mut random = Random::new(0);
        for shift in 3..64 {
            for rest in [0, 1, GROUP / 2, GROUP - 1] {
                let quotient = (random.word() >> shift) as i64;
                let value = i128::from(quotient) * i128::from(GROUP) + i128::from(rest);
                let high = (value >> DIGIT_BITS) as i64 + random.within(1 << 12);
                assert_eq!(divide(high, (value - (i128::from(high) << DIGIT_BITS)) as i64), (quotient, rest));
            }
        }
    }

    #[test]
    fn every_group_of_four_digits_is_written() {
        for number in (0..10_000).flat_map(|four| [0, 9999 - four, 9999].map(|low| four * 10_000 + low)) {
            assert_eq!(eight_digits(number.into()).to_le_bytes(), format!("{number:08}").as_bytes());
        }
    }
}
