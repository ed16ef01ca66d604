//! Ownership of the opaque handles: each is a box around one Rust value.

use super::crossing::or_on_panic;

/// An opaque C type. Any thread may read or free one, hence the bounds.
pub(in crate::ffi) trait Handle: Send + Sync + 'static {
    type Value;
    fn wrap(value: Self::Value) -> Self;
    fn value(&self) -> &Self::Value;
}

/// Makes a one-field struct a [`Handle`]. The struct is written out because cbindgen expands no macros.
macro_rules! handle {
    ($handle:ident, $value:ty) => {
        impl $crate::ffi::boundary::handle::Handle for $handle {
            type Value = $value;
            fn wrap(value: $value) -> Self {
                Self(value)
            }
            fn value(&self) -> &$value {
                &self.0
            }
        }
    };
}
pub(in crate::ffi) use handle;

/// The body of every `_free`.
pub(in crate::ffi) fn free<T>(handle: Option<Box<T>>) {
    or_on_panic((), || drop(handle));
}

/// The body of every function that reads a handle without a context. NULL reads as zero.
pub(in crate::ffi) fn read<H: Handle, T: Default>(handle: Option<&H>, field: impl FnOnce(&H::Value) -> T) -> T {
    or_on_panic(T::default(), || handle.map(H::value).map(field).unwrap_or_default())
}
