//! The geometry of `--svg`.
#![cfg(feature = "cli")]

mod command_support;

use command_support::printed;

type Pixel = [f64; 2];

struct Picture {
    svg: String,
    dots: Vec<Pixel>,
    /// The polylines of each curve.
    curves: Vec<Vec<Vec<Pixel>>>,
}

fn attribute<'a>(line: &'a str, name: &str) -> &'a str {
    line.split_once(&format!(" {name}=\"")).unwrap().1.split_once('"').unwrap().0
}

fn draw(name: &str, system: &str, options: &[&str]) -> Picture {
    draw_with("solve", name, system, options)
}

fn draw_with(verb: &str, name: &str, system: &str, options: &[&str]) -> Picture {
    let path = format!("{}/{name}.svg", env!("CARGO_TARGET_TMPDIR"));
    printed(&[&[verb, "-", "--svg", &path], options].concat(), system);
    let svg = std::fs::read_to_string(path).unwrap();
    assert!(!svg.contains("NaN") && !svg.contains("inf"), "{name}");
    let elements = |start| svg.lines().filter(move |line| line.starts_with(start));
    let dots =
        elements("<circle cx").map(|line| ["cx", "cy"].map(|name| attribute(line, name).parse().unwrap())).collect();
    let pixel = |text: &str| <[&str; 2]>::from(text.split_once(',').unwrap()).map(|part| part.parse().unwrap());
    let polylines = |line| attribute(line, "d").split('M').skip(1).map(|p| p.split(' ').map(pixel).collect()).collect();
    let curves = elements("<path class=\"curve\"").map(polylines).collect();
    Picture { svg, dots, curves }
}

fn distance(a: Pixel, b: Pixel) -> f64 {
    (a[0] - b[0]).hypot(a[1] - b[1])
}

fn passes_through(curve: &[Vec<Pixel>], dot: Pixel) -> bool {
    curve.iter().flat_map(|polyline| polyline.windows(2)).any(|ends| {
        let at = |step: i32| [0, 1].map(|i| ends[0][i] + (ends[1][i] - ends[0][i]) * f64::from(step) / 1000.0);
        (0..=1000).any(|step| distance(at(step), dot) < 2.0)
    })
}

#[test]
fn both_curves_pass_through_every_dot_at_any_scale() {
    for (name, system, count) in [
        ("plain", "x^2+y^2-1, y-x", 2),
        ("tangent", "x^2+y^2-1, (x-2)^2+y^2-1", 1),
        ("lines", "x, y", 1),
        ("repeated", "(x^2+y^2-1)^2, (y-x)^4", 2),
        ("clustered", "x^2+y^2-1, x-1+1e-60", 2),
        ("far", "(x-1e80)^2+y^2-1, y-x+1e80", 2),
        ("huge", "x^2+y^2-1e700, y-2x", 2),
        ("tiny", "x^2+y^2-1e-700, y-2x", 2),
        ("steep", "y-1e9x^2, y-1e9x", 2),
    ] {
        let Picture { dots, curves, .. } = draw(name, system, &[]);
        assert_eq!((dots.len(), curves.len()), (count, 2), "{name}");
        assert!(count < 2 || distance(dots[0], dots[1]) > 50.0, "{name}");
        assert!(dots.iter().all(|&dot| curves.iter().all(|curve| passes_through(curve, dot))), "{name}");
    }
}

#[test]
fn circles_without_solutions_are_whole_and_round() {
    let Picture { dots, curves, .. } = draw("apart", "(x-1000)^2+y^2-1, (x-1003)^2+y^2-1", &[]);
    assert!(dots.is_empty());
    for curve in curves {
        let [polyline] = &curve[..] else { panic!("{} pieces", curve.len()) };
        assert_eq!(polyline.first(), polyline.last());
        let ends = |i: usize| polyline.iter().fold([f64::MAX, f64::MIN], |[lo, hi], p| [lo.min(p[i]), hi.max(p[i])]);
        let [[left, right], [top, bottom]] = [ends(0), ends(1)];
        let (middle, radius) = ([(left + right) / 2.0, (top + bottom) / 2.0], (right - left) / 2.0);
        assert!(radius > 50.0 && polyline.iter().all(|&p| (distance(p, middle) - radius).abs() < 0.5));
    }
}

#[test]
fn branches_closer_than_a_pixel_are_both_drawn() {
    let Picture { curves, .. } = draw("thin", "(y-x/3)*(y-x/3-1e-4), x^2+y^2-1", &[]);
    assert_eq!(curves[0].len(), 2);
    assert!(curves[0].iter().all(|line| distance(line[0], line[line.len() - 1]) > 500.0));
}

#[test]
fn solutions_are_labelled_and_a_box_is_the_frame() {
    let Picture { svg, dots, .. } = draw("boxed", "x*(x-1e-9)*(x-1)*(x-5), y", &["--box=0,1,-0.1,0.1"]);
    assert!(distance(dots[0], dots[2]) > 450.0);
    assert!([">1, 2</text>", ">3</text>", ">2: (1e-9, 0)</text>"].iter().all(|text| svg.contains(text)), "{svg}");
}

#[test]
fn an_axis_far_from_the_origin_has_a_round_offset() {
    assert!(draw("offset", "(x+1e80)^2+y^2-1, y", &[]).svg.contains(">x + 1e80</text>"));
    assert!(draw("close", "x^2+y^2-1, x-1+1e-60", &[]).svg.contains(">x − 1</text>"));
}

#[test]
fn tiny_ovals_isolated_points_and_asymptotes_are_shown() {
    let curves = "((x-3)^2+y^2-1e-40)*(x^2+(y-2)^2)*((x-1)*y-1), y+1";
    for verb in ["solve", "topology"] {
        let svg = draw_with(verb, verb, curves, &[]).svg;
        let counts = ["speck", "isolated", "asymptote"].map(|class| svg.matches(&format!("class=\"{class}\"")).count());
        assert_eq!(counts, [1, 1, 1], "{verb}");
    }
}

#[test]
fn a_spike_narrower_than_a_pixel_is_drawn_to_its_tip() {
    let Picture { curves, .. } = draw_with("topology", "spike", "y*(1+1e30(x-1/3)^2) = 1", &["--frame=-1,1,0,1"]);
    let heights = || curves[0].iter().flatten().map(|pixel| pixel[1]);
    assert!(heights().fold(f64::MIN, f64::max) - heights().fold(f64::MAX, f64::min) > 240.0);
}
