//! The verb `topology`.

mod record;
mod summary;

use std::fs;

use birur::text::parse_rational;
use birur::topology::Topology;
use birur::{Context, Polynomial, Rational, Variables};

use self::summary::Summary;
use crate::failure::{Failure, Outcome, Status, shown};
use crate::json::Answer;
use crate::options::TopologyRequest;
use crate::picture;

pub fn answer(context: &Context, polynomials: &[Polynomial], request: &TopologyRequest, json: bool) -> Outcome<Answer> {
    let frame = request.frame.as_deref().map(|text| read_frame(context, text)).transpose()?;
    if let Some(index) = polynomials.iter().position(Polynomial::is_zero) {
        let message = format!("polynomial {} is zero, so its curve is the whole plane", index + 1);
        return Err(Failure { status: Status::Infinite, message });
    }
    let curves = polynomials.iter().map(|polynomial| in_the_plane(context, polynomial)).collect::<Outcome<Vec<_>>>()?;
    let (topology, names) = (Topology::new(context, &curves)?, curves[0].variables().names());
    let summary = (!json || request.svg.is_some()).then(|| Summary::new(context, &topology)).transpose()?;
    let answer = match &summary {
        Some(summary) if !json => Answer::Text(summary.text(context, names, request.precision)?),
        _ => Answer::Json(record::json(context, &topology, names, request.precision)?),
    };
    if let Some((path, summary)) = request.svg.as_ref().zip(summary) {
        let bounds = frame.as_ref().map(|frame| &frame[..]);
        let svg = picture::draw_curves(context, &curves, &summary.marks, &summary.heading(), bounds)?;
        fs::write(path, svg).map_err(|error| Failure::bad_input(format!("cannot write {}: {error}", shown(path))))?;
    }
    Ok(answer)
}

/// A polynomial in `y` alone gives horizontal lines, and one in any other single variable vertical ones.
fn in_the_plane(context: &Context, polynomial: &Polynomial) -> Outcome<Polynomial> {
    let (list, place) = match polynomial.variables().names() {
        [_, _] => return Ok(polynomial.clone()),
        [name] if name == "y" => ("x,y".to_owned(), 1),
        [name] => (format!("{name},y"), 0),
        names => {
            let (count, names) = (names.len(), names.join(", "));
            return Err(Failure::bad_input(format!(
                "a plane curve needs two variables, and these are {count}: {names}"
            )));
        }
    };
    let terms = polynomial.terms().map(|(c, row)| (c, if place == 0 { [row[0], 0] } else { [0, row[0]] }));
    Ok(Polynomial::from_terms(context, &Variables::from_list(context, &list)?, terms)?)
}

fn read_frame(context: &Context, text: &str) -> Outcome<[[Rational; 2]; 2]> {
    let numbers = text.split(',').map(|part| parse_rational(context, part)).collect::<birur::Result<Vec<_>>>();
    match <[Rational; 4]>::try_from(numbers.map_err(|error| Failure::within("--frame", error))?) {
        Ok([left, right, bottom, top]) if left < right && bottom < top => Ok([[left, right], [bottom, top]]),
        _ => Err(Failure::bad_input("--frame needs four numbers XLO,XHI,YLO,YHI, with XLO < XHI and YLO < YHI")),
    }
}
