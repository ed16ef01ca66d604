//! The verbs that describe all the complex solutions.

use birur::{Context, Count, Integer, Polynomial, Rational, Result, Rur, RurPart, System, Variables};

use crate::failure::{Failure, Outcome};
use crate::json::Json;
use crate::listing::Listing;
use crate::options::RurRequest;
use crate::printing::{self, counted};

const RUR_PARTS: [(&str, RurPart); 4] =
    [("f", RurPart::F), ("f1", RurPart::F1), ("fx", RurPart::Fx), ("fy", RurPart::Fy)];

pub fn form(context: &Context, system: &System, json: bool) -> Outcome<String> {
    let a = system.separating_form(context)?;
    if json {
        return Ok(Json::Object(vec![("form", Json::plain(a))]).line());
    }
    Ok(format!("Separating form: {} (a = {a})\n", linear_form(context, system.variables(), &[1.into(), a.into()])?))
}

pub fn count(context: &Context, system: &System, json: bool) -> Outcome<String> {
    let Count { degree, distinct, real, .. } = system.count(context)?;
    if json {
        let members = [("degree", degree), ("distinct", Some(distinct)), ("real", Some(real))];
        return Ok(Json::Object(members.map(|(key, value)| (key, Json::plain(value))).into()).line());
    }
    let degree = degree.map_or("not known".to_owned(), |degree| degree.to_string());
    Ok(format!(
        "Complex solutions, with multiplicity: {degree}\nDistinct complex solutions: {distinct}\nDistinct real solutions: {real}\n"
    ))
}

pub fn triangular(context: &Context, system: &System, json: bool) -> Outcome<String> {
    let components = system.triangular(context)?;
    let texts = components
        .iter()
        .map(|component| context.check().map(|()| [&component.u, &component.v].map(Polynomial::to_string)));
    let texts = texts.collect::<Result<Vec<_>>>()?;
    if json {
        let object = |[u, v]: [String; 2]| Json::Object(vec![("u", Json::plain(u)), ("v", Json::plain(v))]);
        return Ok(Json::Object(vec![("components", Json::list(texts.into_iter().map(object)))]).line());
    }
    if texts.is_empty() {
        return Ok("No components: the system has no complex solutions.\n".to_owned());
    }
    let mut text = format!("{}, with the solutions u = v = 0\n", counted(texts.len(), "component"));
    text.extend(texts.iter().map(|[u, v]| format!("\n  u = {u}\n  v = {v}\n")));
    Ok(text)
}

pub fn rur(context: &Context, system: &System, request: &RurRequest, json: bool) -> Outcome<String> {
    let divider = request.split.as_deref().map(|text| Polynomial::parse(context, text, system.variables()));
    let divider = divider.transpose().map_err(|error| Failure::within("--split", error))?;
    let rur = match request.form {
        Some(a) => system.rur_with_form(context, a)?,
        None => system.rur(context)?,
    };
    let Some(divider) = divider else {
        return Ok(if json { rur_object(context, &rur)?.line() } else { rur_text(context, &rur)? });
    };
    let (zero, nonzero) = rur.split(context, &divider)?;
    if json {
        let members = vec![("zero", rur_object(context, &zero)?), ("nonzero", rur_object(context, &nonzero)?)];
        return Ok(Json::Object(members).line());
    }
    let (zero, nonzero) = (rur_text(context, &zero)?, rur_text(context, &nonzero)?);
    Ok(format!("Where {divider} = 0:\n{zero}\nWhere {divider} != 0:\n{nonzero}"))
}

fn rur_object(context: &Context, rur: &Rur) -> Result<Json> {
    let integers: Vec<&Integer> = RUR_PARTS.iter().flat_map(|&(_, part)| rur.coefficients(part)).collect();
    let mut digits = printing::digits(context, &integers)?.into_iter().map(Json::Exact);
    let mut members =
        vec![("form", Json::plain(rur.form())), ("denominator", Json::Exact(rur.denominator().to_string()))];
    members.extend(RUR_PARTS.map(|(key, part)| (key, Json::list(digits.by_ref().take(rur.coefficients(part).len())))));
    Ok(Json::Object(members))
}

fn rur_text(context: &Context, rur: &Rur) -> Result<String> {
    let names = rur.variables().names();
    let form = linear_form(context, rur.variables(), &[1.into(), rur.form().into()])?;
    let mut text =
        format!("Each root T = {form} of f gives the solution {} = fx/f1, {} = fy/f1.\n\n", names[0], names[1]);
    for (key, part) in RUR_PARTS {
        context.check()?;
        text += &format!("  {key:2} = {}\n", rur.polynomial(part));
    }
    Ok(text)
}

pub fn lur(context: &Context, system: &System, json: bool) -> Outcome<String> {
    let lur = system.lur(context)?;
    let listing = Listing::new(system.variables(), lur.solutions());
    if json {
        let weights = |form: &Vec<Integer>| Json::list(form.iter().map(|weight| Json::Exact(weight.to_string())));
        let mut members = listing.members(context)?;
        members.push(("forms", Json::list(lur.forms().iter().map(weights))));
        members.push(("polynomials", Json::list(lur.polynomials().iter().map(|p| Json::plain(p.to_string())))));
        return Ok(Json::Object(members).line());
    }
    let mut text = "At each solution:\n\n".to_owned();
    for (weights, polynomial) in lur.forms().iter().zip(lur.polynomials()) {
        text += &format!("  T = {} is a root of {polynomial}\n", linear_form(context, system.variables(), weights)?);
    }
    Ok(text + "\n" + &listing.table(context)?)
}

fn linear_form(context: &Context, variables: &Variables, weights: &[Integer]) -> Result<Polynomial> {
    let row = |index: usize| (0..variables.count()).map(|i| u32::from(i == index)).collect::<Vec<_>>();
    Polynomial::from_terms(context, variables, weights.iter().enumerate().map(|(i, w)| (Rational::from(w), row(i))))
}
