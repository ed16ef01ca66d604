//! Polynomials and integers as text that reads back as the same value.

use std::fmt::{self, Write};

use rug::{Integer, Rational};

use crate::context::Context;
use crate::error::Result;
use crate::poly::Polynomial;

/// Each integer in decimal, as `to_string` gives it. For many large ones, such as the coefficients of a RUR, this is
/// several times faster, uses the context's threads and can be cancelled.
pub fn decimal_strings(context: &Context, integers: &[&Integer]) -> Result<Vec<String>> {
    context.call(|| crate::modular::decimal_strings(context, integers))
}

impl fmt::Display for Polynomial {
    /// Expanded, in decreasing lexicographic order: `3*x^2*y-1/2*y+1`.
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.is_zero() {
            return out.write_char('0');
        }
        for (index, (row, numerator)) in self.numerator().terms().enumerate() {
            if numerator.is_negative() {
                out.write_char('-')?;
            } else if index > 0 {
                out.write_char('+')?;
            }
            let size = numerator.as_abs();
            let mut joint = "";
            if *size != *self.denominator() || row.iter().all(|&e| e == 0) {
                write_fraction(out, &size, self.denominator())?;
                joint = "*";
            }
            for (name, &exponent) in self.variables().names().iter().zip(row).filter(|&(_, &e)| e > 0) {
                out.write_str(joint)?;
                out.write_str(name)?;
                if exponent > 1 {
                    write!(out, "^{exponent}")?;
                }
                joint = "*";
            }
        }
        Ok(())
    }
}

fn write_fraction(out: &mut fmt::Formatter<'_>, numerator: &Integer, denominator: &Integer) -> fmt::Result {
    if *denominator != 1 {
        return write!(out, "{}", Rational::from((numerator, denominator)));
    }
    match numerator.to_u64() {
        Some(small) => write!(out, "{small}"),
        None => out.write_str(&numerator.to_string_radix(10)),
    }
}
