//! The verb `solve`.

use std::cmp::Ordering;
use std::fs;

use birur::text::{parse_constraint, parse_rational};
use birur::{Algebraic, Context, Method, Polynomial, Rational, Region, Solution, Solutions, System, Variables};

use crate::failure::{Failure, Outcome, shown};
use crate::json::{Answer, Json};
use crate::listing::Listing;
use crate::options::{SignMethod, SolveRequest};
use crate::picture;

pub fn answer(context: &Context, system: &System, request: &SolveRequest, json: bool) -> Outcome<Answer> {
    // Every option is checked before the work starts.
    let variables = system.variables();
    let bounds = request.bounds.as_deref().map(|text| read_bounds(context, text, variables)).transpose()?;
    let region = bounds.clone().map(Region::from_rationals).transpose().map_err(|e| Failure::within("--box", e))?;
    let signed = read_each("--sign", &request.signs, |text| Polynomial::parse(context, text, variables))?;
    let conditions = read_each("--where", &request.conditions, |text| parse_constraint(context, text, variables))?;
    let planar = [("--svg", request.svg.is_some()), ("--sign-method=sturm", request.sign_method == SignMethod::Sturm)];
    if let Some((option, _)) = planar.into_iter().find(|&(_, is_given)| is_given && variables.count() != 2) {
        return Err(Failure::bad_input(format!(
            "{option} needs two variables, and the system has {}",
            variables.count()
        )));
    }

    let mut solutions = match &region {
        _ if request.real => system.solve_real(context, region.as_ref())?,
        Some(region) => system.solve_in(context, region)?,
        None => system.solve(context)?,
    };
    if !conditions.is_empty() {
        solutions = solutions.satisfying(context, &conditions)?;
    }
    let mut listing = Listing::new(variables, &solutions);
    listing.precision = request.precision;
    listing.is_restricted = region.is_some() || !conditions.is_empty();
    for (text, polynomial) in request.signs.iter().zip(&signed) {
        listing.signs.push((text, signs(context, &solutions, polynomial, request.sign_method)?));
    }
    if context.method() == Method::Triangular && variables.count() == 2 {
        let orders = solutions.iter().map(|solution| system.fibre_multiplicity(context, &solution.point));
        listing.fibre_multiplicities = Some(orders.collect::<birur::Result<_>>()?);
    }
    let answer = if json {
        Answer::Json(Json::Object(listing.members(context)?))
    } else {
        Answer::Text(listing.table(context)?)
    };

    if let Some(path) = &request.svg {
        let svg = picture::draw(context, system, &solutions, bounds.as_deref())?;
        fs::write(path, svg).map_err(|error| Failure::bad_input(format!("cannot write {}: {error}", shown(path))))?;
    }
    Ok(answer)
}

fn signs(
    context: &Context,
    solutions: &Solutions,
    polynomial: &Polynomial,
    method: SignMethod,
) -> birur::Result<Vec<Ordering>> {
    let by_sturm = |Solution { point, .. }: &Solution| {
        Algebraic::sign_at_pair(context, polynomial, &point.coordinate(context, 0)?, &point.coordinate(context, 1)?)
    };
    match method {
        SignMethod::Auto => solutions.signs(context, polynomial),
        SignMethod::Sturm => solutions.iter().map(by_sturm).collect(),
    }
}

fn read_each<T>(option: &str, texts: &[impl AsRef<str>], read: impl Fn(&str) -> birur::Result<T>) -> Outcome<Vec<T>> {
    texts.iter().map(|text| read(text.as_ref()).map_err(|error| Failure::within(option, error))).collect()
}

fn read_bounds(context: &Context, text: &str, variables: &Variables) -> Outcome<Vec<[Rational; 2]>> {
    let texts: Vec<&str> = text.split(',').collect();
    let (needed, given, names) = (2 * variables.count(), texts.len(), variables.names().join(", "));
    if given != needed {
        let wanted = format!("{needed} numbers, a lower and an upper bound for each variable ({names})");
        return Err(Failure::bad_input(format!("--box needs {wanted}, and has {given}")));
    }
    Ok(read_each("--box", &texts, |text| parse_rational(context, text))?.as_chunks().0.to_vec())
}
