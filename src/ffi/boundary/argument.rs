//! Checking what Rust's types cannot express about an argument: NULL, lengths, UTF-8 and enum values.

use std::ffi::{CStr, c_char};
use std::mem::MaybeUninit;

use rug::Rational;

use super::handle::Handle;
use crate::context::{Context, Limit};
use crate::error::{Error, Result};

/// The value behind a handle argument, or an error that names the argument.
macro_rules! arg {
    ($handle:ident) => {
        $crate::ffi::boundary::argument::value_of($handle, stringify!($handle))?
    };
}
pub(in crate::ffi) use arg;

#[cold]
fn null(name: &str) -> Error {
    Error::invalid(format!("the argument `{name}` is NULL"))
}

pub(in crate::ffi) fn value_of<'a, H: Handle>(handle: Option<&'a H>, name: &str) -> Result<&'a H::Value> {
    handle.map(H::value).ok_or_else(|| null(name))
}

/// An array argument, which may be NULL when it is empty. Callers copy it, so it counts against the memory limit.
pub(in crate::ffi) unsafe fn array<'a, T>(
    context: &Context,
    start: *const T,
    count: usize,
    name: &str,
) -> Result<&'a [T]> {
    if count == 0 {
        return Ok(&[]);
    }
    if start.is_null() {
        return Err(null(name));
    }
    context.require(Limit::MemoryBytes, count as f64 * size_of::<T>() as f64)?;
    if count > isize::MAX as usize / size_of::<T>() {
        return Err(Error::invalid(format!("the array `{name}` is longer than any array can be")));
    }
    Ok(unsafe { std::slice::from_raw_parts(start, count) })
}

/// The values behind an array of handles.
unsafe fn borrowed<'a, H: Handle>(
    context: &Context,
    start: *const *const H,
    count: usize,
    name: &'a str,
) -> Result<impl Iterator<Item = Result<&'a H::Value>> + Clone> {
    let handles = unsafe { array(context, start, count, name)? };
    Ok(handles.iter().enumerate().map(move |(index, handle)| {
        unsafe { handle.as_ref() }.map(H::value).ok_or_else(|| null(&format!("{name}[{index}]")))
    }))
}

/// The values behind an array of handles whose clones share their data.
pub(in crate::ffi) unsafe fn handles<H: Handle<Value: Clone>>(
    context: &Context,
    start: *const *const H,
    count: usize,
    name: &str,
) -> Result<Vec<H::Value>> {
    unsafe { borrowed(context, start, count, name)? }.map(Result::<&H::Value>::cloned).collect()
}

/// An array element that stands for an exact rational.
pub(in crate::ffi) trait Exact: Sized {
    unsafe fn rationals(context: &Context, start: *const Self, count: usize, name: &str) -> Result<Vec<Rational>>;
}

impl Exact for i64 {
    unsafe fn rationals(context: &Context, start: *const Self, count: usize, name: &str) -> Result<Vec<Rational>> {
        let values = unsafe { array(context, start, count, name)? };
        context.reserve_integers(2.0 * count as f64, 64.0)?;
        Ok(values.iter().map(|&value| value.into()).collect())
    }
}

impl Exact for f64 {
    unsafe fn rationals(context: &Context, start: *const Self, count: usize, name: &str) -> Result<Vec<Rational>> {
        let values = unsafe { array(context, start, count, name)? };
        context.reserve_integers(2.0 * count as f64, f64::MAX_EXP.into())?;
        values.iter().enumerate().map(|(index, &value)| finite(value, || format!("{name}[{index}]"))).collect()
    }
}

impl<H: Handle<Value = Rational>> Exact for *const H {
    unsafe fn rationals(context: &Context, start: *const Self, count: usize, name: &str) -> Result<Vec<Rational>> {
        let values = unsafe { borrowed(context, start, count, name)? };
        let words = |value: &Rational| (value.numer().as_limbs().len() + value.denom().as_limbs().len()) as f64;
        let total: f64 = values.clone().map(|value| value.map(words)).sum::<Result<_>>()?;
        context.reserve_integers(2.0 * count as f64, 32.0 * total / count.max(1) as f64)?;
        values.map(Result::<&Rational>::cloned).collect()
    }
}

pub(in crate::ffi) fn finite(value: f64, name: impl FnOnce() -> String) -> Result<Rational> {
    Rational::from_f64(value).ok_or_else(|| Error::invalid(format!("`{}` is {value}, not a finite number", name())))
}

/// A NUL-terminated UTF-8 argument.
pub(in crate::ffi) unsafe fn utf8<'a>(text: *const c_char, name: &str) -> Result<&'a str> {
    if text.is_null() {
        return Err(null(name));
    }
    let checked = unsafe { CStr::from_ptr(text) }.to_str();
    checked.map_err(|error| Error::invalid(format!("`{name}` is not UTF-8 at byte {}", error.valid_up_to())))
}

#[cold]
pub(in crate::ffi) fn out_of_range(what: &str, index: usize, count: usize) -> Error {
    Error::invalid(format!("{what} index {index} is out of range: there are {count}"))
}

pub(in crate::ffi) fn item<'a, T>(list: &'a [T], index: usize, what: &str) -> Result<&'a T> {
    list.get(index).ok_or_else(|| out_of_range(what, index, list.len()))
}

/// A C enum. C may pass any integer, so it arrives as `MaybeUninit<Self>`, which the header shows as `Self`.
pub(in crate::ffi) trait Choice: Copy + 'static {
    type Meaning: Copy + PartialEq;
    const TYPE_NAME: &str;
    /// Row `i` is that of the value `i`.
    const TABLE: &[(Self, Self::Meaning, &CStr)];

    fn row(raw: MaybeUninit<Self>) -> Result<&'static (Self, Self::Meaning, &'static CStr)> {
        const { assert!(size_of::<Self>() == size_of::<i32>()) };
        // SAFETY: the caller passed an initialised 32-bit integer.
        let value = unsafe { raw.as_ptr().cast::<i32>().read_unaligned() };
        let row = usize::try_from(value).ok().and_then(|index| Self::TABLE.get(index));
        row.ok_or_else(|| Error::invalid(format!("{value} is not a {}", Self::TYPE_NAME)))
    }

    fn decode(raw: MaybeUninit<Self>) -> Result<Self::Meaning> {
        Ok(Self::row(raw)?.1)
    }

    fn encode(meaning: Self::Meaning) -> Self {
        Self::TABLE.iter().find(|row| row.1 == meaning).expect("every meaning has a row").0
    }

    fn name(raw: MaybeUninit<Self>) -> *const c_char {
        Self::row(raw).map_or(c"unknown", |row| row.2).as_ptr()
    }
}

/// Implements [`Choice`], and checks at compile time that the rows are in the order of the values.
macro_rules! choice {
    ($choice:ident, $meaning:ty, { $($variant:ident => $value:expr, $name:literal;)* }) => {
        impl $crate::ffi::boundary::argument::Choice for $choice {
            type Meaning = $meaning;
            const TYPE_NAME: &str = stringify!($choice);
            const TABLE: &[(Self, $meaning, &std::ffi::CStr)] = &[$((Self::$variant, $value, $name)),*];
        }
        const _: () = {
            let table = <$choice as $crate::ffi::boundary::argument::Choice>::TABLE;
            let mut index = 0;
            while index < table.len() {
                assert!(table[index].0 as usize == index);
                index += 1;
            }
        };
    };
}
pub(in crate::ffi) use choice;
