//! Real solutions as a table or as JSON.

use std::cmp::Ordering;
use std::collections::HashSet;
use std::f64::consts::LOG10_2;

use birur::{Context, Integer, Rational, Result, Solutions, Variables};

use crate::json::Json;
use crate::printing::{counted, shortened};
use crate::table::{self, Column};

const DEFAULT_BITS: i64 = 53;
const DEFAULT_DIGITS: usize = 15;

/// Digits are doubled while two rows look alike, up to this many.
const MOST_ADDED_DIGITS: usize = 120;

pub struct Listing<'a> {
    variables: &'a Variables,
    solutions: &'a Solutions,
    pub precision: Option<i64>,
    /// Whether a box or conditions may have left solutions out.
    pub is_restricted: bool,
    /// Each polynomial as it was typed, with its sign at each solution.
    pub signs: Vec<(&'a str, Vec<Ordering>)>,
    pub fibre_multiplicities: Option<Vec<u32>>,
}

impl<'a> Listing<'a> {
    pub fn new(variables: &'a Variables, solutions: &'a Solutions) -> Self {
        Self {
            variables,
            solutions,
            precision: None,
            is_restricted: false,
            signs: Vec::new(),
            fibre_multiplicities: None,
        }
    }

    /// The members `variables` and `solutions` of a JSON object.
    pub fn members(&self, context: &Context) -> Result<Vec<(&'static str, Json)>> {
        let bits = self.precision.unwrap_or(DEFAULT_BITS);
        let mut rows = Vec::new();
        for (index, solution) in self.solutions.iter().enumerate() {
            let mut row = vec![
                ("box", sides(context, &solution.point.enclosure(context, bits)?)?),
                ("multiplicity", Json::plain(solution.multiplicity)),
                ("signs", Json::list(self.signs.iter().map(|(_, signs)| Json::plain(signs[index] as i8)))),
            ];
            row.extend(self.fibre_multiplicities.as_ref().map(|all| ("fibre_multiplicity", Json::plain(all[index]))));
            rows.push(Json::Object(row));
        }
        let names = self.variables.names().iter().map(|name| Json::plain(name.as_str()));
        Ok(vec![("variables", Json::list(names)), ("solutions", Json::List(rows))])
    }

    pub fn table(&self, context: &Context) -> Result<String> {
        let scope = if self.is_restricted { " within the given constraints" } else { "" };
        if self.solutions.is_empty() {
            return Ok(format!("No real solutions{scope}.\n"));
        }
        let mut digits = self.digits(context)?;
        let mut decimals = self.decimals(context, digits)?;
        while has_equal_rows(&decimals) && 2 * digits <= MOST_ADDED_DIGITS {
            digits *= 2;
            decimals = self.decimals(context, digits)?;
        }

        let mut columns = vec![Column::new("#", 1..=self.solutions.len())];
        columns
            .extend(self.variables.names().iter().zip(&decimals).map(|(name, cells)| Column::of_decimals(name, cells)));
        let multiplicities = self.solutions.iter().map(|s| s.multiplicity.map_or("?".to_owned(), |m| m.to_string()));
        columns.push(Column::new("multiplicity", multiplicities));
        columns.extend(self.fibre_multiplicities.as_ref().map(|orders| Column::new("in its fibre", orders)));
        for (text, signs) in &self.signs {
            let symbols = signs.iter().map(|&sign| ["-", "0", "+"][(sign as i8 + 1) as usize]);
            columns.push(Column::new(&format!("sign({})", shortened(text, 24)), symbols));
        }

        let mut text =
            format!("{}{scope}\n\n{}\n", counted(self.solutions.len(), "real solution"), table::render(&columns));
        text += &format!("Correctly rounded to {digits} digits; shorter values are exact.\n");
        if has_equal_rows(&decimals) {
            text += "Rows that look alike are distinct solutions: a higher --precision tells them apart.\n";
        }
        if self.solutions.iter().any(|solution| solution.multiplicity.is_none()) {
            text += "A multiplicity shown as ? is not known.\n";
        }
        Ok(text)
    }

    /// Enough significant digits for the last of each coordinate to be worth less than the precision.
    fn digits(&self, context: &Context) -> Result<usize> {
        let Some(bits) = self.precision else { return Ok(DEFAULT_DIGITS) };
        let mut whole_bits = 1;
        for solution in self.solutions.iter() {
            for corner in solution.point.enclosure(context, 0)?.into_iter().flatten() {
                whole_bits = whole_bits.max(corner.trunc().numer().significant_bits());
            }
        }
        Ok(((bits as f64 + f64::from(whole_bits)) * LOG10_2).ceil() as usize + 1)
    }

    /// One column for each variable.
    fn decimals(&self, context: &Context, digits: usize) -> Result<Vec<Vec<String>>> {
        let column = |axis| self.solutions.iter().map(|s| s.point.to_decimal(context, axis, digits)).collect();
        (0..self.variables.count()).map(column).collect()
    }
}

/// `1` and `1.000` look alike too.
fn has_equal_rows(columns: &[Vec<String>]) -> bool {
    let without_trailing_zeros = |decimal: &str| {
        let (significand, exponent) = decimal.split_once('e').unwrap_or((decimal, ""));
        let (whole, fraction) = significand.split_once('.').unwrap_or((significand, ""));
        [whole, fraction.trim_end_matches('0'), exponent].map(str::to_owned)
    };
    let row = |index: usize| columns.iter().map(|column| without_trailing_zeros(&column[index])).collect::<Vec<_>>();
    (0..columns[0].len()).map(row).collect::<HashSet<_>>().len() < columns[0].len()
}

fn sides(context: &Context, bounds: &[[Rational; 2]]) -> Result<Json> {
    let parts: Vec<&Integer> = bounds.iter().flatten().flat_map(|corner| [corner.numer(), corner.denom()]).collect();
    let digits = birur::text::decimal_strings(context, &parts)?;
    let fraction = |[numerator, denominator]: &[String; 2]| {
        Json::Exact(if denominator == "1" { numerator.clone() } else { format!("{numerator}/{denominator}") })
    };
    Ok(Json::list(digits.as_chunks().0.chunks(2).map(|side| Json::list(side.iter().map(fraction)))))
}
