//! What every exported function shares: arguments, outputs, ownership, panics and the floating-point state.

pub(super) mod argument;
pub(super) mod crossing;
mod float_state;
pub(super) mod handle;
pub(super) mod output;
