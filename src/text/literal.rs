//! The exact values of numbers as written.

use std::f64::consts::LOG2_10;

use rug::{Integer, Rational};

use super::lexer::{Kind, Lexer, superscript_digit};
use crate::context::{Context, Limit};
use crate::error::{Error, Result};

/// The value of a number token.
pub(super) fn value(context: &Context, text: &str) -> Result<Rational> {
    if let Ok(small) = text.parse::<u64>() {
        return Ok(Rational::from(small));
    }
    let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, ""));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let fraction = fraction.trim_end_matches('0');
    let digits = [whole, fraction].concat();
    let digits = digits.trim_start_matches('0');
    if digits.is_empty() {
        return Ok(Rational::new());
    }
    let scale = signed_exponent(exponent) - fraction.len() as f64;
    let longest = (digits.len() as f64 - 1.0 + scale.max(0.0)).max(-scale);
    context.require(Limit::CoefficientBits, longest * LOG2_10)?;

    let digits = Integer::from_str_radix(digits, 10).map_err(|error| Error::internal(error.to_string()))?;
    if scale == 0.0 {
        return Ok(Rational::from(digits));
    }
    let power = Integer::from(Integer::u_pow_u(10, scale.abs() as u32));
    Ok(if scale > 0.0 { Rational::from(digits * power) } else { Rational::from((digits, power)) })
}

fn signed_exponent(text: &str) -> f64 {
    let size = saturating_whole(text.chars().filter_map(|c| c.to_digit(10)));
    if text.starts_with(['-', '\u{2212}']) { -size } else { size }
}

/// The bytes of all the powers of ten that the numbers from here on stand for, without computing any.
pub(super) fn power_bytes_ahead(context: &Context, mut lexer: Lexer<'_>) -> Result<f64> {
    let most_bits = context.limit(Limit::CoefficientBits) as f64;
    let mut bits = 0.0;
    // A fault further on is reported when the parser reaches it.
    while let Some(token) = lexer.advance().ok().filter(|token| token.kind != Kind::End) {
        context.check()?;
        if let (Kind::Number, Some((_, exponent))) = (token.kind, lexer.text(token).split_once(['e', 'E'])) {
            bits += (signed_exponent(exponent).abs() * LOG2_10).min(most_bits);
        }
    }
    Ok(bits / 8.0)
}

/// Exact below 2^53, and beyond every limit otherwise.
fn saturating_whole(digits: impl Iterator<Item = u32>) -> f64 {
    digits.fold(0.0, |whole, digit| (10.0 * whole + f64::from(digit)).min(1e30))
}

/// The value of a number token in an exponent, unless it has a fraction or an exponent of its own.
pub(super) fn whole(text: &str) -> Option<f64> {
    let length = text.bytes().take_while(u8::is_ascii_digit).count();
    let (digits, rest) = text.split_at(length);
    let is_whole = rest.bytes().all(|byte| matches!(byte, b'.' | b'0'));
    is_whole.then(|| saturating_whole(digits.bytes().map(|byte| u32::from(byte - b'0'))))
}

/// The value of a superscript token, unless it is a minus alone.
pub(super) fn superscript(text: &str) -> Option<f64> {
    let size = saturating_whole(text.chars().filter_map(superscript_digit).map(|digit| digit as u32));
    match text.strip_prefix('⁻') {
        Some("") => None,
        Some(_) => Some(-size),
        None => Some(size),
    }
}

/// Reads a number or a quotient of two, each with an optional sign.
pub(super) fn signed_fraction(context: &Context, lexer: &mut Lexer<'_>) -> Result<Rational> {
    let numerator = signed(context, lexer)?;
    if !lexer.accept(Kind::Over)? {
        return Ok(numerator);
    }
    let at = lexer.peek().start;
    let denominator = signed(context, lexer)?;
    if denominator.is_zero() { Err(lexer.source.error(at, "division by zero")) } else { Ok(numerator / denominator) }
}

fn signed(context: &Context, lexer: &mut Lexer<'_>) -> Result<Rational> {
    let negative = lexer.accept_sign()?;
    if lexer.peek().kind != Kind::Number {
        return Err(lexer.expected("a number like 12, -0.1, 1e-9 or 3/4"));
    }
    let token = lexer.advance()?;
    let size = value(context, lexer.text(token))?;
    Ok(if negative { -size } else { size })
}
