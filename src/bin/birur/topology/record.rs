//! A topology as JSON.

use birur::topology::{ArcEnd, Asymptotes, CurveArc, Topology};
use birur::{Context, Rational, Result};

use crate::json::Json;

pub fn json(context: &Context, topology: &Topology, names: &[String], precision: Option<i64>) -> Result<Json> {
    let mut events = Vec::new();
    for (event, bounds) in topology.events().iter().zip(topology.enclosures(context, precision)?) {
        context.check()?;
        let mut points = Vec::new();
        for (vertex, y) in topology.vertices()[event.vertices.clone()].iter().zip(&bounds.y) {
            points.push(Json::Object(vec![
                ("y", interval(y)),
                ("left", Json::plain(vertex.left)),
                ("right", Json::plain(vertex.right)),
                ("component", Json::plain(vertex.component)),
            ]));
        }
        let Asymptotes { left_down, left_up, right_down, right_up } = event.asymptotes;
        let counts =
            [("left_down", left_down), ("left_up", left_up), ("right_down", right_down), ("right_up", right_up)];
        events.push(Json::Object(vec![
            ("x", interval(&bounds.x)),
            ("vertical_line", Json::plain(event.vertical_line)),
            ("points", Json::List(points)),
            ("asymptotes", Json::Object(counts.map(|(key, count)| (key, Json::plain(count))).into())),
        ]));
    }
    Ok(Json::Object(vec![
        ("variables", Json::list(names.iter().map(|name| Json::plain(name.as_str())))),
        ("components", Json::plain(topology.component_count())),
        ("faces", Json::plain(topology.face_count())),
        ("events", Json::List(events)),
        ("arcs", Json::list(topology.arc_counts().iter().map(|&count| Json::plain(count)))),
        ("edges", Json::list(topology.arcs().iter().map(|arc| edge(topology, arc)))),
    ]))
}

fn interval(ends: &[Rational; 2]) -> Json {
    Json::list(ends.iter().map(|end| Json::Exact(end.to_string())))
}

fn edge(topology: &Topology, arc: &CurveArc) -> Json {
    let [from, to] = arc.ends.map(|end| match end {
        ArcEnd::Vertex(vertex) => {
            let event = topology.vertices()[vertex].event;
            Json::list([event, vertex - topology.events()[event].vertices.start].map(Json::plain))
        }
        ArcEnd::Left => Json::plain("left"),
        ArcEnd::Right => Json::plain("right"),
        ArcEnd::Down(event) => Json::list([Json::plain(event), Json::plain("down")]),
        ArcEnd::Up(event) => Json::list([Json::plain(event), Json::plain("up")]),
    });
    let curves = Json::list(arc.curves.iter().map(|&index| Json::plain(index)));
    Json::Object(vec![("from", from), ("to", to), ("curves", curves), ("component", Json::plain(arc.component))])
}
