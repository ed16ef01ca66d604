//! Turning values into text.

use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::thread;

use birur::{Context, Integer, Result};

/// Converting this many bits takes a few times as long as starting a thread.
const LEAST_BITS_PER_THREAD: usize = 1 << 20;

/// The decimal digits of each integer, converted on the context's threads when there is enough to do.
pub fn digits(context: &Context, integers: &[&Integer]) -> Result<Vec<String>> {
    let bits: usize = integers.iter().map(|integer| integer.significant_digits::<bool>()).sum();
    let texts: Vec<OnceLock<String>> = integers.iter().map(|_| OnceLock::new()).collect();
    let next = AtomicUsize::new(0);
    let convert_next = || {
        let index = next.fetch_add(1, Ordering::Relaxed);
        integers.get(index).map(|integer| texts[index].get_or_init(|| integer.to_string_radix(10))).is_some()
    };
    thread::scope(|scope| {
        for _ in 1..context.threads().min(bits / LEAST_BITS_PER_THREAD) {
            // A thread that cannot start is done without.
            let _ = thread::Builder::new().spawn_scoped(scope, || while convert_next() {});
        }
        while convert_next() {
            context.check().inspect_err(|_| next.store(integers.len(), Ordering::Relaxed))?;
        }
        Ok(())
    })?;
    Ok(texts.into_iter().filter_map(OnceLock::into_inner).collect())
}

/// `1 equation`, `2 equations`.
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// At most `length` characters, on one line.
pub fn shortened(text: &str, length: usize) -> String {
    let mut characters = text.trim().chars().map(|c| if c.is_control() { ' ' } else { c });
    let start: String = characters.by_ref().take(length - 1).collect();
    match (characters.next(), characters.next()) {
        (None, _) => start,
        (Some(last), None) => format!("{start}{last}"),
        _ => start + "…",
    }
}
