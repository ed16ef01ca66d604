//! Families in three to nine variables, beside msolve, with the growth of the time in the number of solutions.

use birur::{Context, Polynomial, System, Variables};

use crate::generate::Generator;
use crate::inputs::Row;
use crate::peers;
use crate::timing::{self, digits, heading, milliseconds};

fn sum(terms: impl Iterator<Item = String>) -> String {
    terms.fold("0".to_owned(), |sum, term| format!("{sum}+{term}"))
}

fn katsura(n: i32) -> Vec<String> {
    let x = |i: i32| if i.abs() <= n { format!("x{}", i.abs()) } else { "0".to_owned() };
    let quadric = |m: i32| format!("{}-x{m}", sum((-n..=n).map(|i| format!("{}*{}", x(i), x(m - i)))));
    (0..n).map(quadric).chain([format!("{}-1", sum((-n..=n).map(x)))]).collect()
}

fn cyclic(n: usize) -> Vec<String> {
    let run =
        |start: usize, length| (start..start + length).map(|i| format!("x{}", i % n)).collect::<Vec<_>>().join("*");
    (1..n).map(|length| sum((0..n).map(|start| run(start, length)))).chain([format!("{}-1", run(0, n))]).collect()
}

/// A ring of points, each at a given distance from the next and from a fixed point of its own.
fn linkage(random: &mut Generator, points: usize) -> Vec<String> {
    let mut place = || [random.within(20), random.within(20)];
    let (moving, fixed): (Vec<_>, Vec<_>) = (0..points).map(|_| (place(), place())).unzip();
    let squared = |a: [i64; 2], b: [i64; 2]| (a[0] - b[0]).pow(2) + (a[1] - b[1]).pow(2);
    let mut equations = Vec::new();
    for (i, &[a, b]) in fixed.iter().enumerate() {
        let (next, [x, y]) = ((i + 1) % points, [2 * i, 2 * i + 1]);
        equations.push(format!("(x{x}-({a}))^2+(x{y}-({b}))^2-{}", squared(moving[i], [a, b])));
        equations.push(format!(
            "(x{x}-x{})^2+(x{y}-x{})^2-{}",
            2 * next,
            2 * next + 1,
            squared(moving[i], moving[next])
        ));
    }
    equations
}

/// A platform on six legs: its position, then the quaternion of its rotation.
fn platform(random: &mut Generator) -> Vec<String> {
    const ROTATION: [[&str; 3]; 3] = [
        ["x3^2+x4^2-x5^2-x6^2", "2*(x4*x5-x3*x6)", "2*(x4*x6+x3*x5)"],
        ["2*(x4*x5+x3*x6)", "x3^2-x4^2+x5^2-x6^2", "2*(x5*x6-x3*x4)"],
        ["2*(x4*x6-x3*x5)", "2*(x5*x6+x3*x4)", "x3^2-x4^2-x5^2+x6^2"],
    ];
    let mut equations = vec!["x3^2+x4^2+x5^2+x6^2-1".to_owned(), "x0^2+x1^2+x2^2-81".to_owned()];
    for _ in 0..5 {
        let [foot, joint] = [9, 5].map(|reach| [0; 3].map(|_| random.within(reach)));
        let turned = |i: usize| sum((0..3).map(|j| format!("({})*({})", ROTATION[i][j], joint[j])));
        let offset = |i: usize| format!("(x{i}-({}))", foot[i]);
        // The squared length at the pose (1, 4, 8) without rotation, less that of the joint, which rotation keeps.
        let length: i64 = (0..3).map(|i| ([1, 4, 8][i] + joint[i] - foot[i]).pow(2) - joint[i].pow(2)).sum();
        equations
            .push(format!("{}-({length})", sum((0..3).map(|i| format!("{0}*({0}+2*({1}))", offset(i), turned(i))))));
    }
    equations
}

/// Dense equations of degree 4 or more, of which one is singular at an irrational solution, so that no filter can finish.
fn singular(random: &mut Generator, n: usize, degree: u64) -> Vec<String> {
    let names: Vec<String> = (0..n).map(|i| format!("x{i}")).collect();
    let names: Vec<&str> = names.iter().map(String::as_str).collect();
    let mut poly = |degree| random.poly(&names, degree, 99, 100);
    let mut equations = Vec::new();
    for i in 0..n {
        let order = if i == 0 { 2 } else { 1 };
        let vanishing = sum((1..n).map(|j| format!("x{j}^{order}*{}", poly(degree - order))));
        equations.push(format!("{vanishing}+(x0^2-2)^{order}*{}", poly(degree - 2 * order)));
    }
    equations
}

pub fn race() {
    let (context, mut random) = (Context::new(), Generator::new(6));
    let mut families: Vec<(String, Vec<String>)> = Vec::new();
    families.extend((5..=8).map(|n| (format!("Katsura {n}"), katsura(n))));
    families.extend((5..=6).map(|n| (format!("cyclic {n}"), cyclic(n))));
    families.extend((3..=4).map(|n| (format!("ring of {n} linked points"), linkage(&mut random, n))));
    families.push(("Stewart-Gough platform".to_owned(), platform(&mut random)));
    for (n, degree) in [(3, 4), (3, 5), (3, 6), (3, 7), (3, 8), (4, 4)] {
        families.push((format!("singular, degree {degree}"), singular(&mut random, n, degree)));
    }
    heading("Many variables", &["Milliseconds", "Variables", "Complex solutions", "msolve", "birur", "Ratio"]);
    for (name, equations) in families {
        let names: Vec<String> = (0..equations.len()).map(|i| format!("x{i}")).collect();
        let variables = Variables::from_list(&context, &names.join(",")).unwrap();
        let system: Vec<_> =
            equations.iter().map(|text| Polynomial::parse(&context, text, &variables).unwrap()).collect();
        let complex = System::new(&context, &system).unwrap().count(&context).unwrap().distinct;
        let row = Row { name, systems: vec![system], in_unit_square: false, probe: None };
        let (own, counts) = timing::solve(&context, &row).unwrap();
        let msolve = peers::msolve_solve(&row.systems[0], counts[0]);
        let (times, ratio) =
            ([msolve, Some(own)].map(milliseconds), msolve.map_or("-".to_owned(), |peer| digits(peer / own)));
        println!("| {} | {} | {complex} | {} | {ratio} |", row.name, names.len(), times.join(" | "));
    }
}
