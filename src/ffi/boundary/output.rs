//! The places where a call writes its results.

use std::cmp::Ordering;
use std::ffi::{CString, c_char, c_int};
use std::ptr;

use super::argument::Choice;
use super::handle::Handle;

/// The caller's memory for a result. It may be uninitialised, so it is only ever written.
pub(in crate::ffi) trait Output: Copy {
    type Value;

    fn is_missing(self) -> bool;

    /// # Safety
    /// The place is valid for writing, and not missing.
    unsafe fn put(self, value: Self::Value);

    /// Marks a failure: a handle or string becomes NULL, and anything else stays as it was.
    ///
    /// # Safety
    /// The place is valid for writing, or missing.
    unsafe fn clear(self) {}
}

/// A C type that a call returns through a pointer.
pub(in crate::ffi) trait Returned: Sized {
    type Value;
    /// What a failed call leaves in its place, if anything.
    const ON_FAILURE: Option<Self> = None;
    fn from_value(value: Self::Value) -> Self;
}

macro_rules! returned_as_is {
    ($($plain:ty),*) => {$(
        impl Returned for $plain {
            type Value = Self;
            fn from_value(value: Self) -> Self {
                value
            }
        }
    )*};
}
returned_as_is!(bool, u32, u64, i64, usize, f64);

impl<C: Choice> Returned for C {
    type Value = Self;
    fn from_value(value: Self) -> Self {
        value
    }
}

impl Returned for c_int {
    type Value = Ordering;
    fn from_value(sign: Ordering) -> Self {
        sign as Self
    }
}

impl Returned for *mut c_char {
    type Value = String;
    const ON_FAILURE: Option<Self> = Some(ptr::null_mut());
    fn from_value(text: String) -> Self {
        to_c_string(text).into_raw()
    }
}

impl<H: Handle> Returned for *mut H {
    type Value = H::Value;
    const ON_FAILURE: Option<Self> = Some(ptr::null_mut());
    fn from_value(value: H::Value) -> Self {
        Box::into_raw(Box::new(H::wrap(value)))
    }
}

impl<T: Returned> Output for *mut T {
    type Value = T::Value;
    fn is_missing(self) -> bool {
        self.is_null()
    }
    unsafe fn put(self, value: T::Value) {
        unsafe { self.write(T::from_value(value)) }
    }
    unsafe fn clear(self) {
        if let (Some(null), false) = (T::ON_FAILURE, self.is_null()) {
            unsafe { self.write(null) }
        }
    }
}

impl<O: Output, const N: usize> Output for [O; N] {
    type Value = [O::Value; N];
    fn is_missing(self) -> bool {
        self.into_iter().any(O::is_missing)
    }
    unsafe fn put(self, values: Self::Value) {
        self.into_iter().zip(values).for_each(|(place, value)| unsafe { place.put(value) });
    }
    unsafe fn clear(self) {
        self.into_iter().for_each(|place| unsafe { place.clear() });
    }
}

impl<A: Output, B: Output> Output for (A, B) {
    type Value = (A::Value, B::Value);
    fn is_missing(self) -> bool {
        self.0.is_missing() || self.1.is_missing()
    }
    unsafe fn put(self, (a, b): Self::Value) {
        unsafe {
            self.0.put(a);
            self.1.put(b);
        }
    }
    unsafe fn clear(self) {
        unsafe {
            self.0.clear();
            self.1.clear();
        }
    }
}

/// An array of plain values and its length. An empty one may be NULL.
#[derive(Clone, Copy)]
pub(in crate::ffi) struct Buffer<T>(pub *mut T, pub usize);

impl<T: Returned + Copy> Output for Buffer<T> {
    type Value = Vec<T::Value>;
    fn is_missing(self) -> bool {
        self.0.is_null() && self.1 > 0
    }
    unsafe fn put(self, values: Self::Value) {
        (0..self.1).zip(values).for_each(|(i, value)| unsafe { self.0.add(i).put(value) });
    }
}

/// A NUL, which only a quotation of the caller's bytes can hold, is written as `\0`.
pub(in crate::ffi) fn to_c_string(text: String) -> CString {
    let text = if text.contains('\0') { text.replace('\0', "\\0") } else { text };
    CString::new(text).unwrap_or_default()
}
