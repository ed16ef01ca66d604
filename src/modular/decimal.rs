//! Decimal digits of many large integers, as one matrix product: the powers of 2^48 in radix 10^14, times the digits.

use rug::Integer;

use super::digit_matrix::{DIGIT_BITS, DigitMatrix, Sums, places, set_digits};
use super::lanes::MOST_LANES;
use crate::context::{Context, Kernel};
use crate::error::{Error, Result};

/// The decimal digits in one digit of the matrix.
const GROUP_DIGITS: usize = 14;
const GROUP: u64 = 10u64.pow(GROUP_DIGITS as u32);

/// The matrix serves integers of this many binary digits: GMP is as fast on shorter ones, and faster on longer ones.
const PLACES: std::ops::RangeInclusive<usize> = 4..=1024;

/// Making the matrix costs as much as GMP takes for about this many integers.
const LEAST_INTEGERS: usize = 48;

/// Each integer in decimal.
pub(crate) fn decimal_strings(context: &Context, integers: &[&Integer]) -> Result<Vec<String>> {
    // An outlier would not repay its share of the matrix, so the size is that of many of the integers.
    let mut sizes: Vec<usize> = integers.iter().map(|integer| places(integer)).collect();
    sizes.sort_unstable();
    let common = sizes.len().checked_sub(LEAST_INTEGERS).map_or(0, |i| sizes[i]);
    let columns = sizes.last().map_or(0, |&most| most.min(common + common / 4 + 1));
    let is_worthwhile = PLACES.contains(&columns) && context.kernel() != Kernel::Portable;
    let matrix = is_worthwhile.then(|| powers_in_decimal(columns));

    let runs: Vec<&[&Integer]> = integers.chunks(MOST_LANES).collect();
    let typical = sizes.get(sizes.len() / 2).map_or(0.0, |&size| size as f64);
    let texts = context.map("writing decimals", runs.len(), typical * (100.0 + typical / 4.0), |context, i| {
        let (run, height) = (runs[i], runs[i].iter().map(|integer| places(integer)).max().unwrap_or(0));
        let Some(matrix) = matrix.as_ref().filter(|_| height <= columns) else {
            return run.iter().map(|integer| context.check().map(|()| integer.to_string_radix(10))).collect();
        };
        let (mut tiles, mut digits) = (vec![[0.0; MOST_LANES]; height], Vec::new());
        for (lane, integer) in run.iter().enumerate() {
            set_digits(&mut digits, integer);
            tiles.iter_mut().zip(&digits).for_each(|(tile, &digit)| tile[lane] = digit);
        }
        let groups = carried(&matrix.times(context.kernel(), &tiles));
        run.iter()
            .enumerate()
            .map(|(lane, integer)| text(&groups, lane, integer.is_negative()))
            .collect::<Result<Vec<_>>>()
    })?;
    Ok(texts.into_iter().flatten().collect())
}

/// Column `i` is `2^(48 i)`.
fn powers_in_decimal(columns: usize) -> DigitMatrix {
    // 10^14 > 2^46
    let (mut matrix, mut power) = (DigitMatrix::new(columns * DIGIT_BITS / 46 + 1, columns), vec![1]);
    for column in 0..columns {
        matrix.set_column(column, power.iter().map(|&group| group as i64 as f64));
        let mut carry = 0;
        for group in &mut power {
            (carry, *group) = divide(*group as i64, carry as i64);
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
fn divide(high: i64, low: i64) -> (u64, u64) {
    // The estimate is within 2^13 of the quotient. So, lowered by that, it leaves a remainder that 64 bits hold.
    let estimate = (high as f64 * (1u64 << DIGIT_BITS) as f64 + low as f64) * (1.0 / GROUP as f64);
    let quotient = estimate as i64 - (1 << 13);
    let rest = (high << DIGIT_BITS).wrapping_add(low).wrapping_sub(quotient.wrapping_mul(GROUP as i64)) as u64;
    ((quotient + (rest / GROUP) as i64) as u64, rest % GROUP)
}

/// The digits in radix 10^14, least first. The lanes go side by side, since each waits for its own carries.
fn carried(sums: &[Sums]) -> Vec<[u64; MOST_LANES]> {
    let (mut groups, mut carries) = (Vec::with_capacity(sums.len() + 2), [0; MOST_LANES]);
    for sum in sums.iter().chain(&[Sums::default(); 2]) {
        let mut group = [0; MOST_LANES];
        for lane in 0..MOST_LANES {
            (carries[lane], group[lane]) = divide(sum.high[lane], sum.low[lane] + carries[lane] as i64);
        }
        groups.push(group);
    }
    groups
}

fn text(groups: &[[u64; MOST_LANES]], lane: usize, is_negative: bool) -> Result<String> {
    let top = groups.iter().rposition(|group| group[lane] != 0).unwrap_or(0);
    let mut bytes = Vec::with_capacity((top + 1) * GROUP_DIGITS + 1);
    bytes.extend(is_negative.then_some(b'-'));
    let leading = group_digits(groups[top][lane]);
    bytes.extend(&leading[GROUP_DIGITS - 1 - groups[top][lane].max(1).ilog10() as usize..]);
    for group in groups[..top].iter().rev() {
        bytes.extend_from_slice(&group_digits(group[lane]));
    }
    String::from_utf8(bytes).map_err(|_| Error::internal("a digit is no character"))
}

#[inline(always)]
fn group_digits(group: u64) -> [u8; GROUP_DIGITS] {
    let mut digits = [0; GROUP_DIGITS];
    digits[..6].copy_from_slice(&eight_digits(group / 100_000_000)[2..]);
    digits[6..].copy_from_slice(&eight_digits(group % 100_000_000));
    digits
}

/// Halves the number three times, with all the parts side by side in one word. The multipliers divide a number below
/// 10^4 by 100, and one below 100 by 10.
#[inline(always)]
fn eight_digits(number: u64) -> [u8; 8] {
    let fours = (number / 10_000) | (number % 10_000) << 32;
    let hundreds = ((fours * 10_486) >> 20) & 0x7f_0000_007f;
    let twos = hundreds | (fours - 100 * hundreds) << 16;
    let tens = ((twos * 103) >> 10) & 0xf_000f_000f_000f;
    (tens | (twos - 10 * tens) << 8 | u64::from_le_bytes([b'0'; 8])).to_le_bytes()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::number::Random;
    use crate::testing::{every_kernel, random_poly};

    #[test]
    fn the_digits_are_those_of_gmp() {
        for bits in [10, 150, 192, 193, 1000, 49_152] {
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
    fn every_group_of_four_digits_is_written() {
        for number in (0..10_000).map(|four| four * 10_000 + (9999 - four)) {
            assert_eq!(eight_digits(number), format!("{number:08}").as_bytes());
        }
    }
}
