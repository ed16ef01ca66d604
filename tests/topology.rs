//! The topology of curves: known answers, and what must not depend on the coordinates.

mod common;
mod topology_support;

use std::collections::BTreeMap;
use std::time::Duration;

use birur::topology::{ArcEnd, Asymptotes, Topology};
use birur::{Algebraic, Context, Error, Limit};
use common::generate::Generator;
use common::{poly, poly_in, rational};

fn topology<S: AsRef<str>>(curves: impl IntoIterator<Item = S>) -> Topology {
    Topology::new(&Context::new(), &curves.into_iter().map(|text| poly(text.as_ref())).collect::<Vec<_>>()).unwrap()
}

/// The branches at each vertex of each event, as `"left right"`, and a bar for a vertical line.
fn branches(topology: &Topology) -> String {
    let mut events = Vec::new();
    for event in topology.events() {
        let vertices = topology.vertices()[event.vertices.clone()].iter().map(|v| format!("{}{}", v.left, v.right));
        events.push(vertices.chain(event.vertical_line.then(|| "|".to_owned())).collect::<Vec<_>>().join(","));
    }
    events.join(" ")
}

#[test]
fn known_curves() {
    for (text, events, components, faces) in [
        ("x^2+y^2-1", "02 20", 1, 2),
        ("x^2+y^2+1", "", 0, 1),
        ("7", "", 0, 1),
        ("x^2+y^2", "00", 1, 1),
        ("y^2-x^3", "02", 1, 2),
        ("y^3-x", "11", 1, 2),
        ("y^2-x^2*(x-1)", "00 02", 2, 2),
        ("(x^2+y^2)^2-x^2+y^2", "02 22 20", 1, 3),
        ("(x^2+y^2)^3-4x^2y^2", "02,02 44 20,20", 1, 5),
        ("((x^2-2)^2+(y^2-3)^2)*(y^2-3)", "11,11 11,11", 2, 3),
        ("(x^2-2)^2+(y^2-3)^2-1e-80", "02,02 20,20 02,02 20,20", 4, 5),
        ("(x^2-2)^2+(y^2-3)^2+1e-80", "", 0, 1),
        ("(x-1e400)^2+(y+1e400)^2-1", "02 20", 1, 2),
        ("x^2+y^2-1e-900", "02 20", 1, 2),
        ("(x^2-2)^3", "| |", 2, 3),
        ("x*(x^2+y^2-1)^2, x*y", "13 11,11,11,| 31", 1, 8),
        ("x^2+y^2-1, (x-2)^2+y^2-1", "02 22 20", 1, 3),
        ("y-x^2, y-x^2-x^9", "22", 1, 4),
    ] {
        let found = topology(text.split(','));
        assert_eq!(
            (&*branches(&found), found.component_count(), found.face_count()),
            (events, components, faces),
            "{text}"
        );
    }
}

#[test]
fn arcs_know_their_ends_their_curves_and_their_points() {
    let (context, found) = (Context::new(), topology(["(x*y-1)*x", "(x*y-1)^2*(y-2)", "x^3"]));
    assert_eq!(branches(&found), "11,| 22");
    assert_eq!(found.events()[0].asymptotes, Asymptotes { left_down: 1, right_up: 1, ..Default::default() });
    let arcs: Vec<_> = found.arcs().iter().map(|arc| (arc.ends, &arc.curves[..])).collect();
    let [crossing, node] = [0, 1].map(ArcEnd::Vertex);
    let expected: [(_, &[usize]); 8] = [
        ([ArcEnd::Left, ArcEnd::Down(0)], &[0, 1]),
        ([ArcEnd::Left, crossing], &[1]),
        ([ArcEnd::Down(0), crossing], &[0, 2]),
        ([crossing, ArcEnd::Up(0)], &[0, 2]),
        ([crossing, node], &[1]),
        ([ArcEnd::Up(0), node], &[0, 1]),
        ([node, ArcEnd::Right], &[0, 1]),
        ([node, ArcEnd::Right], &[1]),
    ];
    assert_eq!(arcs, expected);
    assert_eq!(found.arcs().iter().map(|arc| arc.component).collect::<Vec<_>>(), [1, 0, 0, 0, 0, 0, 0, 0]);

    let height = |arc, x: &Algebraic| found.arc_point(&context, arc, x)?.to_point(&context)?.to_decimal(&context, 1, 9);
    let [zero, quarter, half] = ["0", "1/4", "1/2"].map(|x| Algebraic::from_rational(&rational(x)));
    let root = Algebraic::roots(&context, &poly_in("t", "t^2-2")).unwrap().remove(1).0;
    assert_eq!(
        [height(5, &quarter), height(5, &half), height(6, &root)].map(Result::unwrap),
        ["4", "2", "0.707106781"]
    );
    for (arc, x) in [(5, &zero), (5, &root), (2, &zero), (8, &half)] {
        assert!(matches!(height(arc, x), Err(Error::InvalidArgument(_))), "{arc}");
    }
}

/// What a homeomorphism of the plane keeps.
#[derive(Debug, PartialEq)]
struct Shape {
    components: usize,
    faces: usize,
    ends_at_infinity: usize,
    /// How many vertices have each degree other than 2.
    degrees: BTreeMap<usize, usize>,
}

fn shape(topology: &Topology) -> Shape {
    let (mut degree_of, mut ends_at_infinity) = (vec![0; topology.vertices().len()], 0);
    for end in topology.arcs().iter().flat_map(|arc| arc.ends) {
        *if let ArcEnd::Vertex(vertex) = end { &mut degree_of[vertex] } else { &mut ends_at_infinity } += 1;
    }
    let mut degrees = BTreeMap::new();
    degree_of.into_iter().filter(|&degree| degree != 2).for_each(|degree| *degrees.entry(degree).or_insert(0) += 1);
    // A real algebraic curve has an even number of half-branches at every point.
    assert!(degrees.keys().all(|degree| degree % 2 == 0));
    assert_eq!(topology.face_count(), faces_by_sweeping(topology), "Euler's formula");
    Shape { components: topology.component_count(), faces: topology.face_count(), ends_at_infinity, degrees }
}

/// Names the cells between the arcs of each gap, and unites those that meet across an event.
fn faces_by_sweeping(topology: &Topology) -> usize {
    let mut names: Vec<usize> = (0..=topology.arc_counts()[0]).collect();
    let mut start = 0;
    for (event, &count) in topology.events().iter().zip(&topology.arc_counts()[1..]) {
        let mut cells = [start + event.asymptotes.left_down, names.len() + event.asymptotes.right_down];
        start = names.len();
        names.extend(start..=start + count);
        let steps = topology.vertices()[event.vertices.clone()].iter().map(|vertex| [vertex.left, vertex.right]);
        for [left, right] in std::iter::once([0, 0]).chain(steps).filter(|_| !event.vertical_line) {
            cells = [cells[0] + left, cells[1] + right];
            let [kept, dropped] = cells.map(|cell| names[cell]);
            names.iter_mut().filter(|name| **name == dropped).for_each(|name| *name = kept);
        }
    }
    names.sort_unstable();
    names.dedup();
    names.len()
}

/// The far and the tiny images are beyond doubles, and the product is analysed without pairs: so this also tests each
/// route against the others. `BIRUR_TOPOLOGY_CASES` asks for a longer run.
#[test]
fn the_shape_survives_shears_swaps_translations_and_multiplying_out() {
    let cases = std::env::var("BIRUR_TOPOLOGY_CASES").map_or(120, |count| count.parse().unwrap());
    for seed in 0..cases {
        let mut random = Generator::new(seed);
        let curves = topology_support::curves(&mut random);
        let expected = shape(&topology(&curves));
        assert_eq!(shape(&topology([format!("({})", curves.join(")*("))])), expected, "{curves:?}");
        let shear = format!("x+{}y/3", 1 + random.below(4));
        for [x, y] in [["y", "x"], [&shear, "y"], ["-x", "y+2x"], ["x-1e20/7", "y+1e25"], ["1e30x", "1e-30y+1"]] {
            let moved = |curve: &String| {
                curve.replace('x', "#").replace('y', &format!("({y})")).replace('#', &format!("({x})"))
            };
            assert_eq!(shape(&topology(curves.iter().map(moved))), expected, "{curves:?} at ({x}, {y})");
        }
    }
}

#[test]
fn vertices_rise_and_lie_on_the_curves_of_their_arcs_and_in_their_boxes() {
    let context = Context::new();
    for seed in 1000..1030 {
        let curves = topology_support::curves(&mut Generator::new(seed));
        let found = topology(&curves);
        let points: Vec<_> = found.vertices().iter().map(|vertex| vertex.point.to_point(&context).unwrap()).collect();
        assert!(points.windows(2).all(|pair| pair[0].compare(&context, &pair[1]).unwrap().is_lt()), "{curves:?}");
        for arc in found.arcs() {
            if let (ArcEnd::Vertex(vertex), Some(&curve)) = (arc.ends[0], arc.curves.last()) {
                assert!(points[vertex].sign_of(&context, &poly(&curves[curve])).unwrap().is_eq(), "{curves:?}");
            }
        }
        let boxes = found.enclosures(&context, Some(80)).unwrap();
        let sides = boxes.iter().flat_map(|event| event.y.iter().map(|y| [&event.x, y]));
        for (point, sides) in points.iter().zip(sides) {
            for (axis, [lower, upper]) in sides.into_iter().enumerate() {
                let order = |end| point.compare_to_rational(&context, axis, end).unwrap();
                assert!(order(lower).is_ge() && order(upper).is_le() && (upper.clone() - lower) << 80 <= 1);
            }
        }
    }
}

#[test]
fn threads_change_nothing() {
    let curves: Vec<_> = (1..30).map(|k| poly(&format!("(x-{k}/9)^2+{k}(y-{}/7)^2-{k}", k * k % 11))).collect();
    let mut context = Context::new();
    let alone = Topology::new(&context, &curves).unwrap().enclosures(&context, None).unwrap();
    context.set_threads(3);
    assert_eq!(Topology::new(&context, &curves).unwrap().enclosures(&context, None).unwrap(), alone);
}

#[test]
fn bad_input_limits_and_cancellation_are_reported() {
    let mut context = Context::new();
    let failure = |context: &Context, curves: &[_]| Topology::new(context, curves).unwrap_err();
    assert_eq!(failure(&context, &[poly("x"), poly("0")]), Error::InfiniteSolutions);
    assert!(failure(&context, &[poly_in("x,y,z", "x")]).to_string().contains("two variables"));
    assert!(matches!(failure(&context, &[poly("x"), poly_in("u,v", "v")]), Error::InvalidArgument(_)));
    assert_eq!(Topology::new(&context, &[]).unwrap().arc_counts(), [0]);

    let large = [poly("(x+3y+1)^70+(5x-y+2)^69+(x*y-7)^33")];
    context.canceller().cancel();
    assert_eq!(failure(&context, &large), Error::Cancelled);
    context.set_time_limit(Some(Duration::from_millis(20)));
    assert_eq!(failure(&context, &large), Error::TimedOut);
    context.set_time_limit(None);
    context.set_limit(Limit::MemoryBytes, 100_000);
    let lines: Vec<_> = (0..30).map(|k| poly(&format!("y-{k}x-{k}^3"))).collect();
    assert!([&large[..], &lines].iter().all(|curves| matches!(failure(&context, curves), Error::LimitExceeded(_))));
}
