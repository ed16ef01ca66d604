//! Exact products of a fixed matrix with many vectors of large digits, which is what a change of radix comes to.

use pulp::{Simd, WithSimd};
use rug::Integer;

use super::field::ROUNDER;
use super::lanes::{MOST_LANES, load, zeroed};
use crate::context::Kernel;
use crate::number::bit_length;

/// Sums are returned in two parts, split at this bit.
pub(super) const DIGIT_BITS: usize = 48;

/// As many products of two entries, each at most `2^49 + 4`, keep both parts of a sum within 62 bits.
pub(super) const MOST_COLUMNS: usize = 2048;

/// Rows that share each load of the vectors.
const BAND: usize = 4;

/// Adding this rounds a product below `2^99` to a multiple of `2^48`.
const SPLITTER: f64 = ROUNDER * (1u64 << DIGIT_BITS) as f64;

/// One entry of each of the vectors that are multiplied together.
pub(super) type Tile = [f64; MOST_LANES];

/// `high * 2^48 + low`, for each vector.
#[derive(Clone, Copy, Default)]
pub(super) struct Sums {
    pub high: [i64; MOST_LANES],
    pub low: [i64; MOST_LANES],
}

/// The digits in `|value|`, in radix `2^DIGIT_BITS`.
pub(super) fn places(value: &Integer) -> usize {
    (bit_length(value) as usize).div_ceil(DIGIT_BITS)
}

/// Sets `digits` to those of `|value|`, least first. Three limbs hold four.
pub(super) fn set_digits(digits: &mut Vec<f64>, value: &Integer) {
    let four = |[a, b, c]: [u64; 3]| {
        [a, a >> 48 | b << 16, b >> 32 | c << 32, c >> 16].map(|digit| (digit as i64 & ((1 << DIGIT_BITS) - 1)) as f64)
    };
    let (whole, rest) = value.as_limbs().as_chunks();
    digits.clear();
    for &limbs in whole {
        digits.extend_from_slice(&four(limbs));
    }
    digits.extend_from_slice(&four([0, 1, 2].map(|i| rest.get(i).copied().unwrap_or(0))));
    digits.truncate(places(value));
}

/// Integers of at most `2^49 + 4` in absolute value, stored in bands of rows.
pub(super) struct DigitMatrix {
    columns: usize,
    entries: Vec<[f64; BAND]>,
    /// For each band, the first column that has an entry there.
    starts: Vec<usize>,
}

impl DigitMatrix {
    /// A matrix of zeros, with at most `MOST_COLUMNS` columns.
    pub fn new(rows: usize, columns: usize) -> Self {
        let bands = rows.div_ceil(BAND);
        Self { columns, entries: zeroed(bands * columns), starts: vec![columns; bands] }
    }

    /// Sets the first entries of a column.
    pub fn set_column(&mut self, column: usize, entries: impl Iterator<Item = f64>) {
        for (row, entry) in entries.enumerate() {
            self.entries[row / BAND * self.columns + column][row % BAND] = entry;
            self.starts[row / BAND] = self.starts[row / BAND].min(column);
        }
    }

    /// The products with vectors that are no longer than a row. Rows of zeros at the end may be left out.
    pub fn times(&self, kernel: Kernel, vectors: &[Tile]) -> Vec<Sums> {
        let mut sums = Vec::with_capacity(BAND * self.starts.len());
        for (band, &start) in self.entries.chunks_exact(self.columns).zip(&self.starts) {
            if start >= vectors.len() {
                break;
            }
            sums.extend(kernel.run(BandProduct { band: &band[start..vectors.len()], vectors: &vectors[start..] }));
        }
        sums
    }
}

struct BandProduct<'a> {
    band: &'a [[f64; BAND]],
    vectors: &'a [Tile],
}

impl WithSimd for BandProduct<'_> {
    type Output = [Sums; BAND];

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) -> Self::Output {
        let mut sums = [Sums::default(); BAND];
        for lane in (0..MOST_LANES).step_by(S::F64_LANES) {
            if S::F64_LANES == 1 { self.in_integers(lane, &mut sums) } else { self.in_doubles(simd, lane, &mut sums) }
        }
        sums
    }
}

impl BandProduct<'_> {
    #[inline(always)]
    fn in_integers(&self, lane: usize, sums: &mut [Sums; BAND]) {
        if self.vectors.iter().all(|tile| tile[lane] == 0.0) {
            return;
        }
        let mut totals = [0i128; BAND];
        for (entries, tile) in self.band.iter().zip(self.vectors) {
            for row in 0..BAND {
                totals[row] += i128::from(entries[row] as i64) * i128::from(tile[lane] as i64);
            }
        }
        for (sum, total) in sums.iter_mut().zip(totals) {
            (sum.high[lane], sum.low[lane]) = ((total >> DIGIT_BITS) as i64, total as i64 & ((1 << DIGIT_BITS) - 1));
        }
    }

    /// Two fused products give the parts exactly, each offset by a constant that fixes its exponent. So the bits of
    /// the doubles add up as integers, and the offsets are taken off at the start.
    #[inline(always)]
    fn in_doubles<S: Simd>(&self, simd: S, lane: usize, sums: &mut [Sums; BAND]) {
        let offset = |constant: f64| constant.to_bits().wrapping_mul(self.band.len() as u64).wrapping_neg();
        let mut highs = [simd.splat_u64s(offset(SPLITTER)); BAND];
        let mut lows = [simd.splat_u64s(offset(ROUNDER)); BAND];
        let (splitter, both) = (simd.splat_f64s(SPLITTER), simd.splat_f64s(SPLITTER + ROUNDER));
        for (entries, tile) in self.band.iter().zip(self.vectors) {
            let vector = load::<S>(tile, lane);
            for row in 0..BAND {
                let entry = simd.splat_f64s(entries[row]);
                let high = simd.mul_add_f64s(entry, vector, splitter);
                let low = simd.mul_add_f64s(entry, vector, simd.sub_f64s(both, high));
                highs[row] = simd.add_u64s(highs[row], simd.transmute_u64s_f64s(high));
                lows[row] = simd.add_u64s(lows[row], simd.transmute_u64s_f64s(low));
            }
        }
        for row in 0..BAND {
            sums[row].high[lane..][..S::F64_LANES].copy_from_slice(pulp::bytemuck::cast_slice(&[highs[row]]));
            sums[row].low[lane..][..S::F64_LANES].copy_from_slice(pulp::bytemuck::cast_slice(&[lows[row]]));
        }
    }
}
