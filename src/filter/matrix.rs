//! Small square matrices of doubles. No proof rests on their accuracy.

pub(super) type Matrix<const N: usize> = [[f64; N]; N];

/// `floor(log2 |value|)`, for a normal value.
pub(super) fn exponent(value: f64) -> i64 {
    (value.abs().to_bits() >> 52) as i64 - 1023
}

pub(super) fn apply<const N: usize>(matrix: &Matrix<N>, vector: &[f64; N]) -> [f64; N] {
    matrix.map(|row| row.iter().zip(vector).map(|(a, b)| a * b).sum())
}

pub(super) fn absolute<const N: usize>(matrix: &Matrix<N>) -> Matrix<N> {
    matrix.map(|row| row.map(f64::abs))
}

/// The largest absolute value; NaN if there is one.
pub(super) fn norm<const N: usize>(vector: &[f64; N]) -> f64 {
    vector.iter().fold(0.0, |norm, value| if value.abs() > norm || value.is_nan() { value.abs() } else { norm })
}

/// An approximate inverse with entries below `10^100`.
#[inline]
pub(super) fn inverse<const N: usize>(matrix: Matrix<N>) -> Option<Matrix<N>> {
    let result = if let &[a, b, c, d] = matrix.as_flattened() {
        let scale = 1.0 / (a * d - b * c);
        std::array::from_fn(|i| std::array::from_fn(|j| [[d, -b], [-c, a]][i][j] * scale))
    } else {
        gauss_jordan(matrix)
    };
    result.as_flattened().iter().all(|entry| entry.abs() < 1e100).then_some(result)
}

fn gauss_jordan<const N: usize>(mut matrix: Matrix<N>) -> Matrix<N> {
    let mut result: Matrix<N> = std::array::from_fn(|i| std::array::from_fn(|j| f64::from(i == j)));
    for column in 0..N {
        let pivot = (column..N)
            .fold(column, |best, i| if matrix[i][column].abs() > matrix[best][column].abs() { i } else { best });
        matrix.swap(column, pivot);
        result.swap(column, pivot);
        let scale = 1.0 / matrix[column][column];
        let (source, mirror) = (matrix[column].map(|v| v * scale), result[column].map(|v| v * scale));
        for i in 0..N {
            let factor = matrix[i][column];
            matrix[i] = std::array::from_fn(|j| matrix[i][j] - factor * source[j]);
            result[i] = std::array::from_fn(|j| result[i][j] - factor * mirror[j]);
        }
        (matrix[column], result[column]) = (source, mirror);
    }
    result
}
