//! The choice of instruction set.

use pulp::WithSimd;

/// An instruction set for the inner loops. All give the same answers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Kernel {
    /// Plain integer and floating-point code, for any processor.
    Portable,
    /// Four lanes, with fused multiply-add.
    Avx2,
    /// Eight lanes.
    Avx512,
    /// Two lanes, with fused multiply-add, on AArch64.
    Neon,
}

impl Kernel {
    /// The kernels that this processor runs, slowest first.
    pub fn available() -> impl Iterator<Item = Self> {
        [Self::Portable, Self::Neon, Self::Avx2, Self::Avx512].into_iter().filter(|kernel| kernel.is_available())
    }

    /// The name that the environment variable `BIRUR_KERNEL` takes.
    pub fn name(self) -> &'static str {
        match self {
            Self::Portable => "portable",
            Self::Avx2 => "avx2",
            Self::Avx512 => "avx512",
            Self::Neon => "neon",
        }
    }

    pub(super) fn preferred() -> Self {
        let named = std::env::var_os("BIRUR_KERNEL").and_then(|name| Self::available().find(|k| name == k.name()));
        named.or_else(|| Self::available().last()).unwrap_or(Self::Portable)
    }

    pub(super) fn is_available(self) -> bool {
        match self {
            Self::Portable => true,
            #[cfg(target_arch = "x86_64")]
            Self::Avx2 => pulp::x86::V3::is_available(),
            #[cfg(target_arch = "x86_64")]
            Self::Avx512 => pulp::x86::V4::is_available(),
            #[cfg(target_arch = "aarch64")]
            Self::Neon => pulp::aarch64::Neon::is_available(),
            _ => false,
        }
    }

    /// Runs `op` compiled for this instruction set. Only code inlined into `op` gets the wide instructions.
    #[inline]
    pub(crate) fn run<Op: WithSimd>(self, op: Op) -> Op::Output {
        #[cfg(target_arch = "x86_64")]
        {
            use pulp::Simd;
            if let (Self::Avx512, Some(simd)) = (self, pulp::x86::V4::try_new()) {
                return Simd::vectorize(simd, op);
            }
            if let (Self::Avx2, Some(simd)) = (self, pulp::x86::V3::try_new()) {
                return Simd::vectorize(simd, op);
            }
        }
        #[cfg(target_arch = "aarch64")]
        if let (Self::Neon, Some(simd)) = (self, pulp::aarch64::Neon::try_new()) {
            return pulp::Simd::vectorize(simd, op);
        }
        op.with_simd(pulp::Scalar::new())
    }
}
