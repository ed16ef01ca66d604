//! From a file's bytes to text.

use std::borrow::Cow;

use crate::context::Context;
use crate::error::Result;

/// How much of a file decides whether it is UTF-16 without a byte-order mark.
const SAMPLE_BYTES: usize = 4096;

const CHARACTERS_PER_CHECK: usize = 1 << 16;

/// Decodes UTF-8 or UTF-16. What does not decode becomes U+FFFD, which the lexer refuses outside comments.
pub(super) fn decode<'a>(context: &Context, bytes: &'a [u8]) -> Result<Cow<'a, str>> {
    let (body, unit): (_, fn([u8; 2]) -> u16) = match bytes {
        [0xEF, 0xBB, 0xBF, body @ ..] => return Ok(String::from_utf8_lossy(body)),
        [0xFF, 0xFE, body @ ..] => (body, u16::from_le_bytes),
        [0xFE, 0xFF, body @ ..] => (body, u16::from_be_bytes),
        _ if has_zero_high_bytes(bytes, 1) => (bytes, u16::from_le_bytes),
        _ if has_zero_high_bytes(bytes, 0) => (bytes, u16::from_be_bytes),
        _ => return Ok(str::from_utf8(bytes).map_or_else(|_| String::from_utf8_lossy(bytes), Cow::Borrowed)),
    };
    let (pairs, half) = body.as_chunks();
    let mut text = String::with_capacity(pairs.len());
    for (index, character) in char::decode_utf16(pairs.iter().copied().map(unit)).enumerate() {
        if index % CHARACTERS_PER_CHECK == 0 {
            context.check()?;
        }
        text.push(character.unwrap_or(char::REPLACEMENT_CHARACTER));
    }
    text.extend(half.iter().map(|_| char::REPLACEMENT_CHARACTER));
    Ok(Cow::Owned(text))
}

/// Text has no zero bytes in UTF-8, and one for each ASCII character in UTF-16.
fn has_zero_high_bytes(bytes: &[u8], high: usize) -> bool {
    let (pairs, _) = bytes[..bytes.len().min(SAMPLE_BYTES)].as_chunks::<2>();
    4 * pairs.iter().filter(|pair| pair[high] == 0 && pair[1 - high] != 0).count() > pairs.len()
}
