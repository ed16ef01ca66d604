//! Systems pasted from other programs.
//!
//! One front end serves them all. It finds the statements, substitutes the labels, and writes the equations that are
//! meant in birur's own spelling, for the ordinary reader. All that it knows of any one program is in `spellings`.

mod call;
mod comments;
mod cursor;
mod declaration;
mod expression;
mod kind;
mod labels;
mod latex;
mod lists;
mod outline;
mod scanner;
mod selection;
mod spellings;
mod statement;
mod token;

use self::expression::Scope;
use self::kind::Kind;
use self::labels::Labels;
use self::outline::{Outline, ambiguous_label_refusal};
use self::scanner::Scan;
use self::selection::{Selection, Selector};
use self::spellings::{Role, has_role};
use self::token::Token;
use super::header::characteristic_refusal;
use super::lexer::Gap;
use super::names::LongNames;
use super::source::{Origin, Source, ends_line, is_space};
use super::system::{self, CONTINUATION, DECIMAL_COMMA};
use crate::context::Context;
use crate::error::{Error, Result};
use crate::poly::{Polynomial, Variables};

/// Reads a system in any spelling. Birur's own reading stands unless it took a label, a command or a comment for a
/// part of an equation, and so does its refusal unless the text shows another spelling.
pub(super) fn read(context: &Context, text: &str) -> Result<Vec<Polynomial>> {
    let source = Source::new(text);
    let own = system::read(context, source, LongNames::Doubted);
    match &own {
        Ok(polynomials) if may_be_misread(text, polynomials[0].variables()) => {}
        Err(Error::Parse(_) | Error::LimitExceeded(_)) => {}
        _ => return own,
    }
    let scan = match scanner::scan(context, source) {
        Err(Error::LimitExceeded(_)) if matches!(own, Err(Error::LimitExceeded(_))) => return own,
        scan => scan?,
    };
    let is_foreign = if own.is_ok() { scan.comments.hid_text } else { !scan.languages.is_empty() };
    match Outline::new(context, &scan) {
        Ok(outline) if is_foreign || outline.has_false_variable() => translate(context, &scan, outline),
        Err(error) if is_foreign || own.is_err() || !matches!(error, Error::Parse(_) | Error::LimitExceeded(_)) => {
            Err(error)
        }
        _ => own,
    }
}

/// A quick test that spares nearly every large file a second reading.
fn may_be_misread(text: &str, variables: &Variables) -> bool {
    let starts_statement =
        |before: &str| before.chars().next_back().is_none_or(|c| ends_line(c) || c == ',' || c == ';');
    let is_blank = |c| is_space(c) && !ends_line(c);
    let follows_lone_name = |at: usize| {
        let before = text[..at].trim_end_matches(is_blank);
        before.ends_with('#')
            || starts_statement(before.trim_end_matches(Variables::continues_name).trim_end_matches(is_blank))
    };
    let is_detached = |at: usize| starts_statement(&text[..at]) || text[..at].ends_with(is_space);
    variables.names().iter().any(|name| has_role(name, Role::Command))
        || text.match_indices('=').any(|(at, _)| follows_lone_name(at))
        || text.contains("--") && text.match_indices("--").any(|(at, _)| is_detached(at))
}

fn translate<'a>(context: &Context, scan: &Scan<'a>, mut outline: Outline<'_, '_, 'a>) -> Result<Vec<Polynomial>> {
    let source = scan.source;
    if let Some(name) = outline.ambiguous_label() {
        return Err(source.error(name.at, ambiguous_label_refusal(name)));
    }
    if let Some(sign) = outline.first_continuation {
        return Err(source.error(sign, CONTINUATION));
    }
    if let Some(comma) = outline.first_comma_between_digits
        && (!outline.has_header || outline.steps.len() > outline.declarations.variables.len())
    {
        return Err(source.error(comma, DECIMAL_COMMA));
    }
    read_msolve_comments(scan, &mut outline)?;
    let Outline { declarations, steps, has_header, .. } = outline;
    let (languages, labels) = (scan.languages, Labels::default());
    let mut selector = Selector::new(Scope { context, source, languages, declarations, labels, copied_bytes: 0 });
    for (statement, step) in &steps {
        selector.take(statement, step)?;
    }
    let selection = selector.finish(has_header)?;
    let (text, origin) = write(source, &selection, has_header);
    let long_names = if languages.has_long_names() { LongNames::Usual } else { LongNames::Doubted };
    system::read(context, Source::translated(&text, &origin), long_names)
}

/// msolve gives the field and the variables of a basis in comments.
fn read_msolve_comments<'a>(scan: &Scan<'a>, outline: &mut Outline<'_, '_, 'a>) -> Result<()> {
    let line_from = |at: usize| scan.source.text[at..].split(ends_line).next().unwrap_or_default().trim();
    if let Some(at) = scan.comments.characteristic.filter(|&at| line_from(at) != "0") {
        let number = cursor::digits(line_from(at));
        return Err(scan.source.error(at, characteristic_refusal(if number.is_empty() { "unknown" } else { number })));
    }
    if let Some(at) = scan.comments.variables.filter(|_| outline.declarations.variables.is_empty()) {
        for name in line_from(at).split(", ").map(str::trim) {
            let (stem, indices) = name.split_once('[').unwrap_or((name, ""));
            let text = cursor::indexed(stem, indices).into();
            outline.declarations.add(Token { kind: Kind::Name, text, gap: Gap::Space, at })?;
        }
    }
    Ok(())
}

/// The system in birur's spelling, and where each token came from. Line ends are kept only under msolve's header,
/// whose reader looks for a missing comma.
fn write<'a>(source: Source<'a>, selection: &Selection<'_>, keeps_lines: bool) -> (String, Origin<'a>) {
    let (mut text, mut origin) = (String::new(), Origin::new(source.text));
    let mut append = |before: &str, token: &Token<'_>| {
        text.push_str(before);
        origin.record(text.len(), token.at);
        text.push_str(&token.text);
    };
    for (index, variable) in selection.variables.iter().enumerate() {
        append(if index == 0 { "" } else { "," }, variable);
    }
    let mut separator = if selection.variables.is_empty() { "" } else { "\n0\n" };
    for equation in &selection.equations {
        for (index, token) in equation.iter().enumerate() {
            let before = match token.gap {
                _ if index == 0 => separator,
                Gap::None => "",
                Gap::Line if keeps_lines => "\n",
                _ => " ",
            };
            append(before, token);
        }
        separator = ", ";
    }
    if selection.equations.is_empty() {
        text.push_str(separator);
    }
    (text, origin)
}
