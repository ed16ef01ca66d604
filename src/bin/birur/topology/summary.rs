//! A topology for people: the points where something happens, and the vertical lines and asymptotes.

use std::f64::consts::LOG10_2;

use birur::topology::{Asymptotes, Topology, Vertex};
use birur::{Context, Point, Result};

use crate::picture::Mark;
use crate::printing::counted;
use crate::table::{self, Column};

const DEFAULT_DIGITS: usize = 15;

pub struct Summary<'a> {
    topology: &'a Topology,
    /// The vertices through which the curve does not simply pass from left to right.
    notable: Vec<&'a Vertex>,
    /// One for each of those.
    pub marks: Vec<Mark>,
}

impl<'a> Summary<'a> {
    pub fn new(context: &Context, topology: &'a Topology) -> Result<Self> {
        let (mut notable, mut marks) = (Vec::new(), Vec::new());
        for vertex in topology.vertices() {
            let vertical = if topology.events()[vertex.event].vertical_line { 2 } else { 0 };
            let note = match (vertex.left, vertex.right, vertical) {
                (1, 1, 0) => continue,
                (0, 0, 0) => " isolated".to_owned(),
                (0, 0, _) => " on a vertical line".to_owned(),
                (0, 2, 0) | (2, 0, 0) => " turn".to_owned(),
                (left, right, vertical) => format!(" {} branches", left + right + vertical),
            };
            notable.push(vertex);
            marks.push(Mark { point: vertex.point.to_point(context)?, note });
        }
        Ok(Self { topology, notable, marks })
    }

    pub fn heading(&self) -> String {
        counted(self.topology.component_count(), "component")
    }

    pub fn text(&self, context: &Context, names: &[String], precision: Option<i64>) -> Result<String> {
        if self.topology.component_count() == 0 {
            return Ok("The curve has no real points.\n".to_owned());
        }
        let components = counted(self.topology.component_count(), "connected component");
        let text = format!("{components} and {}\n", counted(self.topology.face_count(), "face"));
        let digits = self.digits(context, precision)?;
        let body = self.table(context, names, digits)? + &self.verticals(context, &names[0], digits)?;
        if body.is_empty() {
            let arcs = counted(self.topology.arc_counts()[0], "arc");
            return Ok(format!("{text}{arcs} from left to right, with no turn, crossing or vertical asymptote.\n"));
        }
        Ok(format!("{text}{body}\nCorrectly rounded to {digits} digits; shorter values are exact.\n"))
    }

    /// Enough significant digits for the last of each coordinate to be worth less than the precision.
    fn digits(&self, context: &Context, precision: Option<i64>) -> Result<usize> {
        let Some(bits) = precision else { return Ok(DEFAULT_DIGITS) };
        let mut whole_bits = 1;
        for bounds in self.topology.enclosures(context, Some(0))? {
            for end in bounds.y.into_iter().chain([bounds.x]).flatten() {
                whole_bits = whole_bits.max(end.trunc().numer().significant_bits());
            }
        }
        Ok(((bits as f64 + f64::from(whole_bits)) * LOG10_2).ceil() as usize + 1)
    }

    fn table(&self, context: &Context, names: &[String], digits: usize) -> Result<String> {
        if self.marks.is_empty() {
            return Ok(String::new());
        }
        let mut columns = vec![Column::new("#", 1..=self.marks.len())];
        for (axis, name) in names.iter().enumerate() {
            let decimals = self.marks.iter().map(|mark| mark.point.to_decimal(context, axis, digits));
            columns.push(Column::of_decimals(name, &decimals.collect::<Result<Vec<_>>>()?));
        }
        columns.push(Column::new("left", self.notable.iter().map(|vertex| vertex.left)));
        columns.push(Column::new("right", self.notable.iter().map(|vertex| vertex.right)));
        columns.push(Column::new("component", self.notable.iter().map(|vertex| vertex.component + 1)));
        columns.push(Column::new("kind", self.marks.iter().map(|mark| mark.note.trim())));
        Ok(format!("\n{}", table::render(&columns)))
    }

    fn verticals(&self, context: &Context, name: &str, digits: usize) -> Result<String> {
        let mut text = String::new();
        for event in self.topology.events() {
            let Asymptotes { left_down, left_up, right_down, right_up } = event.asymptotes;
            let ways = ["down on the left", "up on the left", "down on the right", "up on the right"];
            let counts = [left_down, left_up, right_down, right_up].into_iter().zip(ways);
            let branches: Vec<_> =
                counts.filter(|&(count, _)| count > 0).map(|(n, way)| format!("{n} {way}")).collect();
            let kind = match (event.vertical_line, branches.is_empty()) {
                (false, true) => continue,
                (true, true) => "is a vertical line".to_owned(),
                (true, false) => format!("is a vertical line and an asymptote: {}", branches.join(", ")),
                (false, false) => format!("is an asymptote: {}", branches.join(", ")),
            };
            let x = Point::from_coordinates(context, &[event.x(context)?])?.to_decimal(context, 0, digits)?;
            text += &format!("{}{name} = {x} {kind}\n", if text.is_empty() { "\n" } else { "" });
        }
        Ok(text)
    }
}
