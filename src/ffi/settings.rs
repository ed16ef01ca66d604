//! The settings of a context.

use std::ffi::{c_char, c_int, c_void};
use std::mem::MaybeUninit;
use std::time::Duration;

use super::boundary::argument::{Choice, choice};
use super::boundary::crossing::{anchor_main_thread, visit_host};
use super::boundary::output::to_c_string;
use super::context::{birur_context, call, configure};
use super::status::birur_status;
use crate::context::{Kernel, Limit, Method, Progress};
use crate::error::Error;

/// An algorithm. All give the same solutions. A call for which the chosen method has nothing of its own
/// fails with BIRUR_INVALID_ARGUMENT.
#[repr(i32)]
#[derive(Clone, Copy)]
pub enum birur_method {
    /// The floating-point filter, then the exact core for what it leaves undecided.
    BIRUR_METHOD_AUTO = 0,
    /// A separating form and the rational univariate representation.
    BIRUR_METHOD_RUR = 1,
    /// Triangular decomposition without a shear.
    BIRUR_METHOD_TRIANGULAR = 2,
    /// The linear univariate representation; any number of variables.
    BIRUR_METHOD_LUR = 3,
    /// Both projections, matched through a subresultant.
    BIRUR_METHOD_MRUR = 4,
    /// Both projections, matched by signs.
    BIRUR_METHOD_GRID = 5,
    /// Counting and separating modulo a lucky prime.
    BIRUR_METHOD_LUCKY_PRIME = 6,
}

choice!(birur_method, Method, {
    BIRUR_METHOD_AUTO => Method::Auto, c"auto";
    BIRUR_METHOD_RUR => Method::Rur, c"rur";
    BIRUR_METHOD_TRIANGULAR => Method::Triangular, c"triangular";
    BIRUR_METHOD_LUR => Method::Lur, c"lur";
    BIRUR_METHOD_MRUR => Method::Mrur, c"mrur";
    BIRUR_METHOD_GRID => Method::Grid, c"grid";
    BIRUR_METHOD_LUCKY_PRIME => Method::LuckyPrime, c"lucky-prime";
});

/// An instruction set for the inner loops. All give the same solutions.
#[repr(i32)]
#[derive(Clone, Copy)]
pub enum birur_kernel {
    /// For any processor.
    BIRUR_KERNEL_PORTABLE = 0,
    /// Four lanes, with fused multiply-add.
    BIRUR_KERNEL_AVX2 = 1,
    /// Eight lanes.
    BIRUR_KERNEL_AVX512 = 2,
    /// Two lanes, with fused multiply-add, on AArch64.
    BIRUR_KERNEL_NEON = 3,
}

choice!(birur_kernel, Kernel, {
    BIRUR_KERNEL_PORTABLE => Kernel::Portable, c"portable";
    BIRUR_KERNEL_AVX2 => Kernel::Avx2, c"avx2";
    BIRUR_KERNEL_AVX512 => Kernel::Avx512, c"avx512";
    BIRUR_KERNEL_NEON => Kernel::Neon, c"neon";
});

/// A quantity that a context bounds. Work that would pass a limit is refused before it allocates.
#[repr(i32)]
#[derive(Clone, Copy)]
pub enum birur_limit {
    /// Bytes of text given to the parser.
    BIRUR_LIMIT_INPUT_BYTES = 0,
    /// Total degree of a polynomial that the caller builds.
    BIRUR_LIMIT_DEGREE = 1,
    /// Bits of a number or coefficient that the caller builds, and of a requested precision.
    BIRUR_LIMIT_COEFFICIENT_BITS = 2,
    /// Variables of a polynomial.
    BIRUR_LIMIT_VARIABLES = 3,
    /// Depth of parentheses in text.
    BIRUR_LIMIT_NESTING = 4,
    /// Estimated bytes that one step of a call holds at once.
    BIRUR_LIMIT_MEMORY_BYTES = 5,
}

choice!(birur_limit, Limit, {
    BIRUR_LIMIT_INPUT_BYTES => Limit::InputBytes, c"input-bytes";
    BIRUR_LIMIT_DEGREE => Limit::Degree, c"degree";
    BIRUR_LIMIT_COEFFICIENT_BITS => Limit::CoefficientBits, c"coefficient-bits";
    BIRUR_LIMIT_VARIABLES => Limit::Variables, c"variables";
    BIRUR_LIMIT_NESTING => Limit::Nesting, c"nesting";
    BIRUR_LIMIT_MEMORY_BYTES => Limit::MemoryBytes, c"memory-bytes";
});

/// Told about every 50 ms what a long call is doing: `done` of `total` steps of `stage`, with `total` 0 when
/// unknown. Return 0 to go on, and anything else to cancel the call. `stage` lasts until the callback returns.
///
/// It runs on the calling thread, in the host's floating-point state. It may use birur through another
/// context. It must return, not throw or jump, and must not free what the running call uses.
pub type birur_progress_fn =
    Option<unsafe extern "C" fn(user_data: *mut c_void, stage: *const c_char, done: u64, total: u64) -> c_int>;

/// The name of a method, such as "lucky-prime", or "unknown".
/// The string is static; nothing is left to free.
#[unsafe(no_mangle)]
pub extern "C" fn birur_method_name(method: MaybeUninit<birur_method>) -> *const c_char {
    birur_method::name(method)
}

/// The name of a kernel, such as "avx2", or "unknown".
/// The string is static; nothing is left to free.
#[unsafe(no_mangle)]
pub extern "C" fn birur_kernel_name(kernel: MaybeUninit<birur_kernel>) -> *const c_char {
    birur_kernel::name(kernel)
}

/// The name of a limit as messages give it, such as "degree", or "unknown".
/// The string is static; nothing is left to free.
#[unsafe(no_mangle)]
pub extern "C" fn birur_limit_name(limit: MaybeUninit<birur_limit>) -> *const c_char {
    birur_limit::name(limit)
}

/// Whether this processor runs `kernel`. Nothing is left to free.
#[unsafe(no_mangle)]
pub extern "C" fn birur_kernel_is_available(kernel: MaybeUninit<birur_kernel>) -> bool {
    birur_kernel::decode(kernel).is_ok_and(|kernel| Kernel::available().any(|available| available == kernel))
}

/// Sets how many threads a call may use: 1 by default, 0 for one for each core. They live only during a call.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_context_set_threads(context: *mut birur_context, count: u32) -> birur_status {
    unsafe {
        configure(context, |cx| {
            if count != 1 {
                anchor_main_thread();
            }
            cx.set_threads(count as usize);
            Ok(())
        })
    }
}

/// How many threads a call may use.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_context_threads(context: *mut birur_context, count: *mut u32) -> birur_status {
    unsafe { call(context, count, |cx| Ok(cx.threads().try_into().unwrap_or(u32::MAX))) }
}

/// Chooses the algorithm for solving, counting and separating.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_context_set_method(
    context: *mut birur_context,
    method: MaybeUninit<birur_method>,
) -> birur_status {
    unsafe { configure(context, |cx| birur_method::decode(method).map(|method| cx.set_method(method))) }
}

/// The chosen algorithm.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_context_method(context: *mut birur_context, method: *mut birur_method) -> birur_status {
    unsafe { call(context, method, |cx| Ok(birur_method::encode(cx.method()))) }
}

/// Chooses the instruction set. One that the processor lacks is refused.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_context_set_kernel(
    context: *mut birur_context,
    kernel: MaybeUninit<birur_kernel>,
) -> birur_status {
    unsafe { configure(context, |cx| cx.set_kernel(birur_kernel::decode(kernel)?)) }
}

/// The instruction set in use.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_context_kernel(context: *mut birur_context, kernel: *mut birur_kernel) -> birur_status {
    unsafe { call(context, kernel, |cx| Ok(birur_kernel::encode(cx.kernel()))) }
}

/// Changes a limit. A value beyond what the number formats hold is lowered, so UINT64_MAX gives the highest.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_context_set_limit(
    context: *mut birur_context,
    limit: MaybeUninit<birur_limit>,
    value: u64,
) -> birur_status {
    unsafe { configure(context, |cx| birur_limit::decode(limit).map(|limit| cx.set_limit(limit, value))) }
}

/// The current value of a limit.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_context_limit(
    context: *mut birur_context,
    limit: MaybeUninit<birur_limit>,
    value: *mut u64,
) -> birur_status {
    unsafe { call(context, value, |cx| Ok(cx.limit(birur_limit::decode(limit)?))) }
}

/// Stops each later call with BIRUR_CANCELLED once it has run for `seconds`. 0 or infinity lifts the limit.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_context_set_time_limit(context: *mut birur_context, seconds: f64) -> birur_status {
    unsafe {
        configure(context, |cx| {
            if seconds.is_nan() || seconds < 0.0 {
                return Err(Error::invalid(format!("the time limit {seconds} is not a number of seconds")));
            }
            cx.set_time_limit(Duration::try_from_secs_f64(seconds).ok().filter(|_| seconds > 0.0));
            Ok(())
        })
    }
}

/// Sets the progress callback; NULL removes it.
/// The caller owns `user_data`, which is only passed on, and must last as long as the callback is set.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_context_set_progress(
    context: *mut birur_context,
    callback: birur_progress_fn,
    user_data: *mut c_void,
) -> birur_status {
    // As an address, since the context may move between threads; what it points to is the caller's concern.
    let address = user_data.expose_provenance();
    let report = callback.map(|callback| {
        move |Progress { stage, done, total }| {
            let (stage, user_data) = (to_c_string(stage.to_owned()), std::ptr::with_exposed_provenance_mut(address));
            visit_host(|| unsafe { callback(user_data, stage.as_ptr(), done, total) }) == 0
        }
    });
    unsafe {
        configure(context, |cx| {
            match report {
                Some(report) => cx.set_progress(report),
                None => cx.clear_progress(),
            }
            Ok(())
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn name_of<C: Choice>(meaning: C::Meaning) -> &'static str {
        C::row(MaybeUninit::new(C::encode(meaning))).unwrap().2.to_str().unwrap()
    }

    #[test]
    fn c_has_every_setting_under_its_rust_name() {
        Method::ALL.into_iter().for_each(|method| assert_eq!(name_of::<birur_method>(method), method.name()));
        Limit::ALL.into_iter().for_each(|limit| assert_eq!(name_of::<birur_limit>(limit), limit.name()));
        Kernel::available().for_each(|kernel| assert_eq!(name_of::<birur_kernel>(kernel), kernel.name()));
    }
}
