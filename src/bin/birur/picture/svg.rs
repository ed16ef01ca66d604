//! The SVG document: a plot, the equations below it, and the marks' coordinates beside it.

use birur::{Context, Point, Polynomial, Result};

use super::frame::Frame;
use super::outline::Drawing;
use super::{Pixel, SIZE, labels, ticks};
use crate::printing::{counted, shortened};

/// Okabe and Ito's colours, which colour-blind readers tell apart.
const COLOURS: [&str; 6] = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9"];
const INK: &str = "#1f2328";
const FAINT_INK: &str = "#59636e";

const WIDTH: f64 = SIZE[0] as f64;
const HEIGHT: f64 = SIZE[1] as f64;
const LEFT: f64 = 72.0;
const TOP: f64 = 32.0;
const PANEL: f64 = LEFT + WIDTH + 20.0;
const LEGEND: f64 = TOP + HEIGHT + 62.0;
const LINE: f64 = 20.0;

/// A generous width for a character of the panel.
const CHARACTER: f64 = 7.4;

const MOST_LISTED_MARKS: usize = 20;
const LISTED_DIGITS: usize = 5;

/// With more marks than this, numbers and large dots would hide the curves.
const MOST_NUMBERED_MARKS: usize = 64;

/// A numbered dot.
pub struct Mark {
    pub point: Point,
    /// What follows its coordinates in the list.
    pub note: String,
}

pub fn document(
    context: &Context,
    polynomials: &[Polynomial],
    marks: &[Mark],
    heading: &str,
    frame: &Frame,
    drawings: &[Drawing],
) -> Result<String> {
    let rows = coordinates(context, marks)?;
    let longest = rows.iter().map(String::as_str).chain([heading]).map(|row| row.chars().count()).max().unwrap_or(0);
    let (width, height) = ((PANEL + CHARACTER * longest as f64 + 16.0).ceil(), LEGEND + LINE * drawings.len() as f64);
    let mut lines = vec![
        format!(
            r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" font-family="sans-serif" font-size="12" fill="{INK}">"#
        ),
        format!("<title>{} and {heading}</title>", counted(drawings.len(), "curve")),
        format!(r#"<rect width="{width}" height="{height}" fill="white"/>"#),
        format!(r#"<clipPath id="plot">{}</clipPath>"#, plot_area("")),
    ];
    lines.extend(axes(context, polynomials[0].variables().names(), frame)?);
    for (index, (polynomial, drawing)) in polynomials.iter().zip(drawings).enumerate() {
        let (colour, y) = (COLOURS[index % COLOURS.len()], LEGEND + LINE * index as f64);
        lines.extend(curve(drawing, colour));
        lines.push(format!(r#"<path d="M{LEFT} {}h22" stroke="{colour}" stroke-width="3"/>"#, y - 4.0));
        lines.push(text([LEFT + 30.0, y], "", &format!("{} = 0", shortened(&polynomial.to_string(), 80))));
    }

    let dots = marks.iter().map(|mark| frame.pixel(context, &mark.point)).collect::<Result<Vec<_>>>()?;
    let (numbered, radius) = if dots.len() <= MOST_NUMBERED_MARKS { (&dots[..], 4.5) } else { (&[][..], 3.0) };
    for [x, y] in dots.iter().copied().filter(|&dot| Frame::shows(dot)).map(on_page) {
        lines.push(format!(r#"<circle cx="{x:.1}" cy="{y:.1}" r="{radius}" stroke="white" stroke-width="1.5"/>"#));
    }
    let paths: Vec<_> = drawings.iter().flat_map(|drawing| &drawing.paths).collect();
    for label in labels::place(numbered, &paths) {
        let [x, y] = on_page(label.middle);
        let style = r#" text-anchor="middle" font-weight="bold" stroke="white" stroke-width="3" paint-order="stroke""#;
        lines.push(text([x, y + 4.0], style, &label.text));
    }
    lines.push(text([PANEL, TOP + 12.0], r#" font-weight="bold""#, heading));
    lines.extend(rows.iter().zip(1..).map(|(row, i)| text([PANEL, TOP + 14.0 + LINE * f64::from(i)], "", row)));
    Ok(lines.join("\n") + "\n</svg>\n")
}

fn coordinates(context: &Context, marks: &[Mark]) -> Result<Vec<String>> {
    let mut rows = Vec::new();
    for (Mark { point, note }, number) in marks.iter().take(MOST_LISTED_MARKS).zip(1..) {
        let decimal = |axis| point.to_decimal(context, axis, LISTED_DIGITS);
        rows.push(format!("{number}: ({}, {}){note}", decimal(0)?, decimal(1)?));
    }
    if marks.len() > rows.len() {
        rows.push(format!("and {} more", marks.len() - rows.len()));
    }
    Ok(rows)
}

fn axes(context: &Context, names: &[String], frame: &Frame) -> Result<Vec<String>> {
    let (across, up) = (ticks::scale(context, &frame.0[0], &names[0])?, ticks::scale(context, &frame.0[1], &names[1])?);
    let mut lines = Vec::new();
    let mut tick = |stroke: String, at: Pixel, anchor: &str, value: &str| {
        let colour = if value == "0" { "#afb8c1" } else { "#eaeef2" };
        lines.push(format!(r#"<path d="{stroke}" stroke="{colour}"/>"#));
        lines.push(text(at, &format!(r#" text-anchor="{anchor}" font-size="11" fill="{FAINT_INK}""#), value));
    };
    for (pixel, value) in &across.ticks {
        let [x, y] = on_page([*pixel, 0.0]);
        tick(format!("M{x:.1} {TOP}v{HEIGHT}"), [x, y + 16.0], "middle", value);
    }
    for (pixel, value) in &up.ticks {
        let [x, y] = on_page([0.0, *pixel]);
        tick(format!("M{LEFT} {y:.1}h{WIDTH}"), [x - 6.0, y + 4.0], "end", value);
    }
    lines.push(plot_area(r##" fill="none" stroke="#afb8c1""##));
    lines.push(text([LEFT + WIDTH, TOP + HEIGHT + 34.0], r#" text-anchor="end" font-style="italic""#, &across.title));
    lines.push(text([LEFT - 12.0, TOP - 12.0], r#" font-style="italic""#, &up.title));
    Ok(lines)
}

fn curve(drawing: &Drawing, colour: &str) -> Vec<String> {
    let polyline = |path: &Vec<Pixel>| {
        let points: Vec<String> = path.iter().copied().map(on_page).map(|[x, y]| format!("{x:.1},{y:.1}")).collect();
        format!("M{}", points.join(" "))
    };
    let data: String = drawing.paths.iter().map(polyline).collect();
    let mut lines = vec![format!(
        r#"<path class="curve" d="{data}" fill="none" stroke="{colour}" stroke-width="2" stroke-linejoin="round" stroke-linecap="round" clip-path="url(#plot)"/>"#
    )];
    for x in drawing.asymptotes.iter().map(|across| LEFT + across) {
        lines.push(format!(
            r#"<path class="asymptote" d="M{x:.1} {TOP}v{HEIGHT}" stroke="{colour}" stroke-dasharray="2 5"/>"#
        ));
    }
    for [x, y] in drawing.isolated.iter().copied().map(on_page) {
        lines.push(format!(r#"<circle class="isolated" cx="{x:.1}" cy="{y:.1}" r="3" fill="{colour}"/>"#));
    }
    for [x, y] in drawing.specks.iter().copied().map(on_page) {
        lines.push(format!(r#"<circle class="speck" cx="{x:.1}" cy="{y:.1}" r="8" fill="none" stroke="{colour}"/>"#));
    }
    lines
}

fn plot_area(attributes: &str) -> String {
    format!(r#"<rect x="{LEFT}" y="{TOP}" width="{WIDTH}" height="{HEIGHT}"{attributes}/>"#)
}

fn on_page([across, up]: Pixel) -> Pixel {
    [LEFT + across, TOP + HEIGHT - up]
}

fn text([x, y]: Pixel, attributes: &str, content: &str) -> String {
    let escaped = content.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;");
    format!(r#"<text x="{x:.1}" y="{y:.1}"{attributes}>{escaped}</text>"#)
}
