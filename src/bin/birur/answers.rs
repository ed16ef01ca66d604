//! The verbs that describe all the complex solutions.

use birur::text::decimal_strings;
use birur::{Context, Count, Integer, Polynomial, Rational, Result, Rur, RurPart, System, Variables};

use crate::failure::{Failure, Outcome};
use crate::json::{Answer, Json};
use crate::listing::Listing;
use crate::options::RurRequest;
use crate::printing::counted;

pub fn form(context: &Context, system: &System, json: bool) -> Outcome<Answer> {
    let weights = system.separating_weights(context)?;
    if json {
        return Ok(Answer::Json(Json::Object(vec![("form", form_value(&weights))])));
    }
    let form = linear_form(context, system.variables(), &weights)?;
    Ok(Answer::Text(match weights[..] {
        [_, a] => format!("Separating form: {form} (a = {a})\n"),
        _ => format!("Separating form: {form}\n"),
    }))
}

/// In the plane the `a` of `x + a y`, and otherwise all weights.
fn form_value(weights: &[i64]) -> Json {
    match *weights {
        [_, a] => Json::plain(a),
        _ => Json::plain(weights),
    }
}

pub fn count(context: &Context, system: &System, json: bool) -> Outcome<Answer> {
    let Count { degree, distinct, real, .. } = system.count(context)?;
    if json {
        let members = [("degree", degree), ("distinct", Some(distinct)), ("real", Some(real))];
        return Ok(Answer::Json(Json::Object(members.map(|(key, value)| (key, Json::plain(value))).into())));
    }
    let degree = degree.map_or("not known".to_owned(), |degree| degree.to_string());
    Ok(Answer::Text(format!(
        "Complex solutions, with multiplicity: {degree}\nDistinct complex solutions: {distinct}\nDistinct real solutions: {real}\n"
    )))
}

pub fn triangular(context: &Context, system: &System, json: bool) -> Outcome<Answer> {
    let components = system.triangular(context)?;
    let texts = components
        .iter()
        .map(|component| context.check().map(|()| [&component.u, &component.v].map(Polynomial::to_string)));
    let texts = texts.collect::<Result<Vec<_>>>()?;
    if json {
        let object = |[u, v]: [String; 2]| Json::Object(vec![("u", Json::plain(u)), ("v", Json::plain(v))]);
        return Ok(Answer::Json(Json::Object(vec![("components", Json::list(texts.into_iter().map(object)))])));
    }
    if texts.is_empty() {
        return Ok(Answer::Text("No components: the system has no complex solutions.\n".to_owned()));
    }
    let mut text = format!("{}, with the solutions u = v = 0\n", counted(texts.len(), "component"));
    text.extend(texts.iter().map(|[u, v]| format!("\n  u = {u}\n  v = {v}\n")));
    Ok(Answer::Text(text))
}

pub fn rur(context: &Context, system: &System, request: &RurRequest, json: bool) -> Outcome<Answer> {
    let divider = request.split.as_deref().map(|text| Polynomial::parse(context, text, system.variables()));
    let divider = divider.transpose().map_err(|error| Failure::within("--split", error))?;
    let rur = match request.form[..] {
        [] => system.rur(context)?,
        [a] if system.variables().count() == 2 => system.rur_with_form(context, a)?,
        _ => system.rur_with_weights(context, &request.form)?,
    };
    let Some(divider) = divider else {
        return Ok(if json {
            Answer::Json(rur_object(context, &rur)?)
        } else {
            Answer::Text(rur_text(context, &rur)?)
        });
    };
    let (zero, nonzero) = rur.split(context, &divider)?;
    if json {
        let members = vec![("zero", rur_object(context, &zero)?), ("nonzero", rur_object(context, &nonzero)?)];
        return Ok(Answer::Json(Json::Object(members)));
    }
    let (zero, nonzero) = (rur_text(context, &zero)?, rur_text(context, &nonzero)?);
    Ok(Answer::Text(format!("Where {divider} = 0:\n{zero}\nWhere {divider} != 0:\n{nonzero}")))
}

fn rur_object(context: &Context, rur: &Rur) -> Result<Json> {
    let mut polys = vec![rur.coefficients(RurPart::F), rur.coefficients(RurPart::F1)];
    polys.extend((0..).map_while(|coordinate| rur.numerator_coefficients(coordinate)));
    let integers: Vec<&Integer> = polys.iter().copied().flatten().collect();
    let mut digits = decimal_strings(context, &integers)?.into_iter().map(Json::Exact);
    let mut lists = polys.iter().map(|poly| Json::list(digits.by_ref().take(poly.len())));
    let mut members =
        vec![("form", form_value(rur.weights())), ("denominator", Json::Exact(rur.denominator().to_string()))];
    if rur.weights().len() == 2 {
        members.extend(["f", "f1", "fx", "fy"].into_iter().zip(lists));
    } else {
        members.extend(["f", "f1"].into_iter().zip(lists.by_ref()));
        members.push(("numerators", Json::list(lists)));
    }
    Ok(Json::Object(members))
}

fn rur_text(context: &Context, rur: &Rur) -> Result<String> {
    let (names, form) = (rur.variables().names(), linear_form(context, rur.variables(), rur.weights())?);
    let keys: Vec<String> = match names {
        [_, _] => vec!["fx".to_owned(), "fy".to_owned()],
        _ => names.iter().map(|name| format!("f_{name}")).collect(),
    };
    let quotients: Vec<String> = names.iter().zip(&keys).map(|(name, key)| format!("{name} = {key}/f1")).collect();
    let mut text = format!("Each root T = {form} of f gives the solution {}.\n\n", quotients.join(", "));
    let width = keys.iter().map(|key| key.chars().count()).max().unwrap_or(0);
    let numerators = (0..).map_while(|coordinate| rur.numerator(coordinate));
    let polys = [RurPart::F, RurPart::F1].map(|part| rur.polynomial(part)).into_iter().chain(numerators);
    for (key, poly) in ["f", "f1"].into_iter().chain(keys.iter().map(String::as_str)).zip(polys) {
        context.check()?;
        text += &format!("  {key:width$} = {poly}\n");
    }
    Ok(text)
}

pub fn lur(context: &Context, system: &System, json: bool) -> Outcome<Answer> {
    let lur = system.lur(context)?;
    let listing = Listing::new(system.variables(), lur.solutions());
    if json {
        let weights = |form: &Vec<Integer>| Json::list(form.iter().map(|weight| Json::Exact(weight.to_string())));
        let mut members = listing.members(context)?;
        members.push(("forms", Json::list(lur.forms().iter().map(weights))));
        members.push(("polynomials", Json::list(lur.polynomials().iter().map(|p| Json::plain(p.to_string())))));
        return Ok(Answer::Json(Json::Object(members)));
    }
    let mut text = "At each solution:\n\n".to_owned();
    for (weights, polynomial) in lur.forms().iter().zip(lur.polynomials()) {
        text += &format!("  T = {} is a root of {polynomial}\n", linear_form(context, system.variables(), weights)?);
    }
    Ok(Answer::Text(text + "\n" + &listing.table(context)?))
}

fn linear_form(
    context: &Context,
    variables: &Variables,
    weights: &[impl Clone + Into<Rational>],
) -> Result<Polynomial> {
    let row = |index: usize| (0..variables.count()).map(|i| u32::from(i == index)).collect::<Vec<_>>();
    Polynomial::from_terms(context, variables, weights.iter().enumerate().map(|(i, w)| (w.clone().into(), row(i))))
}
