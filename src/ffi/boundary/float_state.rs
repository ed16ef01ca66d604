//! The processor's floating-point controls and flags. The proofs assume rounding to nearest, gradual underflow
//! and masked traps; hosts change all three. A thread that a call starts has its parent's state, or on Windows
//! the default one.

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

/// MXCSR is in the low half of each field, and the x87 unit in the high half.
#[cfg(target_arch = "x86_64")]
impl FloatState {
    const DEFAULT_CONTROLS: u64 = 0x1f80 | x87::DEFAULT_CONTROLS << 32;
    const FLAG_BITS: u32 = 0x3f;

    #[inline]
    pub(super) fn read() -> Self {
        let mut mxcsr = 0_u32;
        // SAFETY: stores four bytes in `mxcsr`.
        unsafe { asm!("stmxcsr [{}]", in(reg) &raw mut mxcsr, options(nostack, preserves_flags)) };
        let (controls, flags) = x87::read();
        Self {
            controls: u64::from(mxcsr & !Self::FLAG_BITS) | controls << 32,
            flags: u64::from(mxcsr & Self::FLAG_BITS) | flags << 32,
        }
    }

    #[inline]
    fn write(self) {
        let mxcsr = (self.controls | self.flags) as u32;
        // SAFETY: the bits are the default or were read from the register, so no reserved bit is set.
        unsafe { asm!("ldmxcsr [{}]", in(reg) &raw const mxcsr, options(nostack)) };
        x87::write(self.controls >> 32, self.flags >> 32);
    }
}

/// The logarithms of mingw-w64 use the x87 unit.
#[cfg(all(target_arch = "x86_64", windows))]
mod x87 {
    use std::arch::asm;

    pub(super) const DEFAULT_CONTROLS: u64 = 0x027f;
    const FLAG_BITS: u16 = 0x3f;
    /// Set while an unmasked exception is pending. The unit derives them anew when its state is loaded.
    const PENDING_BITS: u16 = 0x8080;

    #[inline]
    pub(super) fn read() -> (u64, u64) {
        let (mut controls, mut status) = (0_u16, 0_u16);
        // SAFETY: stores two bytes in each variable.
        unsafe {
            asm!("fnstcw [{}]", "fnstsw [{}]", in(reg) &raw mut controls, in(reg) &raw mut status, options(nostack));
        }
        (controls.into(), (status & FLAG_BITS).into())
    }

    pub(super) fn write(controls: u64, flags: u64) {
        let mut environment = [0_u16; 14];
        // SAFETY: the environment has 28 bytes, and only its controls and flags are changed.
        unsafe {
            asm!("fnstenv [{}]", in(reg) &raw mut environment, options(nostack));
            environment[0] = controls as u16;
            environment[2] = environment[2] & !(FLAG_BITS | PENDING_BITS) | flags as u16;
            asm!("fldenv [{}]", in(reg) &raw const environment, options(nostack));
        }
    }
}

/// Elsewhere nothing uses it.
#[cfg(all(target_arch = "x86_64", not(windows)))]
mod x87 {
    pub(super) const DEFAULT_CONTROLS: u64 = 0;

    pub(super) fn read() -> (u64, u64) {
        (0, 0)
    }

    pub(super) fn write(_controls: u64, _flags: u64) {}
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
