//! Turning values into text.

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
