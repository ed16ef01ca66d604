//! The processor's floating-point controls and flags. The proofs assume rounding to nearest, gradual underflow
//! and masked traps; hosts change all three. A thread that a call starts inherits the state of its parent.

use std::arch::asm;

/// A snapshot of the controls and the sticky flags.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct FloatState {
    controls: u64,
    flags: u64,
}

impl FloatState {
    /// The default controls with the same flags: nothing reads the flags, and keeping them saves a slow write.
    pub(super) fn with_default_controls(self) -> Self {
        Self { controls: Self::DEFAULT_CONTROLS, ..self }
    }

    /// Makes `self` the state in place of `current`. Arithmetic must be kept away from this call by an opaque
    /// call, since the compiler takes it to be independent of the state.
    #[inline]
    pub(super) fn replace(self, current: Self) {
        if self != current {
            self.write();
        }
    }
}

/// Only MXCSR matters: no code in the library uses the x87 unit.
#[cfg(target_arch = "x86_64")]
impl FloatState {
    const DEFAULT_CONTROLS: u64 = 0x1f80;
    const FLAG_BITS: u32 = 0x3f;

    #[inline]
    pub(super) fn read() -> Self {
        let mut mxcsr = 0_u32;
        // SAFETY: stores four bytes in `mxcsr`.
        unsafe { asm!("stmxcsr [{}]", in(reg) &raw mut mxcsr, options(nostack, preserves_flags)) };
        Self { controls: (mxcsr & !Self::FLAG_BITS).into(), flags: (mxcsr & Self::FLAG_BITS).into() }
    }

    #[inline]
    fn write(self) {
        let mxcsr = (self.controls | self.flags) as u32;
        // SAFETY: the bits are the default or were read from the register, so no reserved bit is set.
        unsafe { asm!("ldmxcsr [{}]", in(reg) &raw const mxcsr, options(nostack)) };
    }
}

#[cfg(target_arch = "aarch64")]
impl FloatState {
    const DEFAULT_CONTROLS: u64 = 0;

    #[inline]
    pub(super) fn read() -> Self {
        let (controls, flags);
        // SAFETY: reads two registers that every program may read.
        unsafe { asm!("mrs {}, fpcr", "mrs {}, fpsr", out(reg) controls, out(reg) flags, options(nostack)) };
        Self { controls, flags }
    }

    #[inline]
    fn write(self) {
        // SAFETY: the bits are the default or were read from the registers, so no reserved bit is set.
        unsafe { asm!("msr fpcr, {}", "msr fpsr, {}", in(reg) self.controls, in(reg) self.flags, options(nostack)) };
    }
}

#[cfg(not(any(target_arch = "x86_64", target_arch = "aarch64")))]
compile_error!("birur can set the floating-point state that its proofs assume only on x86-64 and AArch64");
