//! Ordering by comparisons that can be cancelled.

use std::cmp::Ordering;

use crate::error::Result;

/// A stable merge sort that stops at the first failure, and compares little on input that is nearly sorted.
pub(crate) fn sort_by_fallible<T>(
    items: Vec<T>,
    compare: impl Fn(&T, &T) -> Result<Ordering> + Copy,
) -> Result<Vec<T>> {
    let mut left = items;
    if left.len() < 2 {
        return Ok(left);
    }
    let right = left.split_off(left.len() / 2);
    let (mut left, right) = (sort_by_fallible(left, compare)?, sort_by_fallible(right, compare)?);
    if compare(&left[left.len() - 1], &right[0])?.is_le() {
        left.extend(right);
        return Ok(left);
    }
    let (mut merged, mut right) = (Vec::with_capacity(left.len() + right.len()), right.into_iter().peekable());
    for item in left {
        while let Some(next) = right.peek()
            && compare(next, &item)?.is_lt()
        {
            merged.extend(right.next());
        }
        merged.push(item);
    }
    merged.extend(right);
    Ok(merged)
}
