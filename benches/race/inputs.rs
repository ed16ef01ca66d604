//! Seeded families of systems.

use birur::{BezierCurve, Context, Integer, Polynomial, Rational, Variables};

use crate::generate::Generator;

/// One system, or a batch to be solved in the unit square.
pub struct Row {
    pub name: String,
    pub systems: Vec<Vec<Polynomial>>,
    pub in_unit_square: bool,
    /// Its sign is taken at every solution, as part of the job.
    pub probe: Option<Polynomial>,
}

pub const PLOTTED_DEGREES: [u64; 6] = [4, 6, 10, 15, 20, 30];

fn parse(variables: &str, text: &str) -> Polynomial {
    let context = Context::new();
    Polynomial::parse(&context, text, &Variables::from_list(&context, variables).unwrap()).unwrap()
}

fn single(name: impl ToString, system: impl Into<Vec<Polynomial>>) -> Row {
    Row { name: name.to_string(), systems: vec![system.into()], in_unit_square: false, probe: None }
}

fn with_support(random: &mut Generator, bits: u64, exponents: impl Iterator<Item = [u32; 2]>) -> Polynomial {
    let mut coefficient = || {
        let size = (0..bits.div_ceil(32)).fold(Integer::new(), |size, _| (size << 32) + random.below(1 << 32));
        size.keep_bits(bits as u32 + 1) - (Integer::from(1) << bits as u32)
    };
    let terms: Vec<_> = exponents.map(|row| (Rational::from(coefficient()), row)).collect();
    Polynomial::from_terms(&Context::new(), parse("x,y", "0").variables(), terms).unwrap()
}

/// Two dense curves whose coefficients have either sign and about this many bits.
pub fn dense(degree: u64, bits: u64) -> [Polynomial; 2] {
    let (mut random, d) = (Generator::new(degree * 10_000 + bits), degree as u32);
    [0, 1].map(|_| with_support(&mut random, bits, (0..=d).flat_map(|i| (0..=d - i).map(move |j| [i, j]))))
}

pub fn generic() -> Vec<Row> {
    let mut random = Generator::new(1);
    let mut rows: Vec<_> = PLOTTED_DEGREES.iter().map(|&d| single(format!("dense, degree {d}"), dense(d, 7))).collect();
    rows.push(single("dense, degree 10, 256 bits", dense(10, 256)));
    rows.push(single(
        "bidegree (20, 3)",
        [0, 1].map(|_| with_support(&mut random, 7, (0..84).map(|k| [k / 4, k % 4]))),
    ));
    let sparse = [0, 1].map(|_| {
        let place = |_| Some(random.below(26) as u32).map(|i| [i, random.below(26 - u64::from(i)) as u32]);
        let exponents: Vec<_> = (0..10).filter_map(place).chain([[0, 0]]).collect();
        with_support(&mut random, 7, exponents.into_iter())
    });
    rows.push(single("sparse, degree 25", sparse));
    rows
}

fn chebyshev(degree: usize, variable: &str) -> String {
    let step = |(older, newer): (Polynomial, Polynomial), _| {
        (newer.clone(), parse("x,y", &format!("2*{variable}*({newer})-({older})")))
    };
    format!("({})", (0..degree).fold((parse("x,y", "1"), parse("x,y", variable)), step).0)
}

pub fn singular() -> Vec<Row> {
    let (mut random, plane) = (Generator::new(2), |text: String| parse("x,y", &text));
    let critical = |name: &str, curve: Polynomial| single(name, [curve.clone(), curve.derivative(1).unwrap()]);
    let mut shadow = |degrees: [u64; 2]| {
        let [f, g] = degrees.map(|degree| parse("x,y,z", &random.poly(&["x", "y", "z"], degree, 20, 100)));
        plane(f.resultant(&Context::new(), &g, 2).unwrap().to_string())
    };
    let mut rows = vec![
        critical("projected curve, degree 12", shadow([3, 4])),
        critical("projected curve, degree 16", shadow([4, 4])),
    ];
    let lines: Vec<_> = (0..10).map(|_| random.poly(&["x", "y"], 1, 30, 100)).collect();
    rows.push(critical("ten lines", plane(lines.join("*"))));
    let circle =
        |_| format!("((4*x-({}))^2+(4*y-({}))^2-{})", random.within(9), random.within(9), 80 + random.below(99));
    rows.push(critical("six circles", plane((0..6).map(circle).collect::<Vec<_>>().join("*"))));
    let [curve, contact] = [12, 6].map(|degree| random.poly(&["x", "y"], degree, 99, 100));
    rows.push(single("tangent everywhere, degree 12", [plane(curve.clone()), plane(format!("{curve}+{contact}^2"))]));
    rows.push(critical("Chebyshev nodes, degree 10", plane(format!("{}+{}", chebyshev(10, "x"), chebyshev(10, "y")))));
    rows.push(single(
        "clustered grid, degree 10",
        ["x+y", "x-y"].map(|t| plane(format!("({t})^10-2*(1000*({t})-1)^2"))),
    ));
    rows
}

/// The rows of `singular` that pair a curve with its derivative in y, each with its derivative in x.
fn critical_pairs() -> impl Iterator<Item = (Row, Polynomial)> {
    singular().into_iter().filter_map(|row| {
        let [across, along] = [0, 1].map(|variable| row.systems[0][0].derivative(variable).unwrap());
        (along == row.systems[0][1]).then_some((row, across))
    })
}

/// A curve with both derivatives.
pub fn singular_points() -> Vec<Row> {
    critical_pairs().map(|(row, across)| single(row.name, [&row.systems[0][..], &[across]].concat())).collect()
}

/// Signs that are zero at some or all of the solutions, each for another reason.
pub fn zero_signs() -> Vec<Row> {
    let mut rows: Vec<Row> = Vec::new();
    let mut push = |name: String, [p, q, probe]: [String; 3]| {
        rows.push(Row { probe: Some(parse("x,y", &probe)), ..single(name, [parse("x,y", &p), parse("x,y", &q)]) });
    };
    for degree in [10, 20, 30] {
        let [p, q] = dense(degree, 7);
        push(format!("combination, degree {degree}"), [p.to_string(), q.to_string(), format!("x*({p})+3*({q})")]);
    }
    let ([a, b], [c, d], [q, _]) = (dense(7, 7), dense(8, 7), dense(15, 7));
    push("factor, degree 15".into(), [format!("({a})*({c})"), q.to_string(), format!("({a})*(x+2*y)")]);
    let [p, q] = [format!("({a})*({c})"), format!("({b})*({d})")];
    push("one component, degree 15".into(), [p, q, format!("({a})*(x*y+1)+({b})*(y-3)")]);
    for (row, across) in critical_pairs() {
        rows.push(Row { name: format!("f_x, {}", row.name), probe: Some(across), ..row });
    }
    rows
}

/// Dense systems whose solutions are far from size 1, or from the origin.
pub fn other_units() -> Vec<Row> {
    let mut random = Generator::new(5);
    let mut row = |name: &str, coordinates: &[&str], degree: u64| {
        let variables = ["x", "y", "z"][..coordinates.len()].join(",");
        let equation = |_| parse(&variables, &random.poly(coordinates, degree, 99, 100));
        single(name, coordinates.iter().map(equation).collect::<Vec<_>>())
    };
    vec![
        row("2 variables, degree 15, size 1000", &["x/1000", "y/1000"], 15),
        row("2 variables, degree 15, off centre", &["x-300", "y+70"], 15),
        row("3 variables, degree 5, size 1000", &["x/1000", "y/1000", "z/1000"], 5),
        row("3 variables, degree 5, off centre", &["x-30", "y+70", "z-45"], 5),
    ]
}

pub fn small() -> Vec<Row> {
    let (mut random, context) = (Generator::new(3), Context::new());
    let mut batch = |name: &str, make: &dyn Fn(&mut Generator) -> Vec<Polynomial>| Row {
        name: name.to_owned(),
        systems: (0..40).map(|_| make(&mut random)).collect(),
        in_unit_square: true,
        probe: None,
    };
    let double = |random: &mut Generator| Rational::from(random.within(1 << 52)) >> 52u32;
    let cubic = |random: &mut Generator| {
        let points: Vec<_> = (0..4).map(|_| [double(random), double(random)]).collect();
        BezierCurve::new(&context, &points, None).unwrap()
    };
    let patch = |random: &mut Generator| {
        let values = (0..16).map(|_| double(random)).collect();
        Polynomial::from_bernstein(&context, parse("x,y", "0").variables(), &[3, 3], values).unwrap()
    };
    let tangent = |random: &mut Generator| {
        let at = [0, 1].map(|_| format!("{}/64", random.below(65)));
        random.tangent_pair([&at[0], &at[1]], "0").split(',').map(|text| parse("x,y", text)).collect()
    };
    vec![
        batch("two conics", &|random| {
            (0..2).map(|_| parse("x,y", &random.poly(&["2*x-1", "2*y-1"], 2, 1 << 52, 100))).collect()
        }),
        batch("two Bezier cubics", &|random| {
            cubic(random).intersection_equations(&context, &cubic(random)).unwrap().to_vec()
        }),
        batch("two tangent cubics", &tangent),
        batch("ray and bicubic patch", &|random| vec![patch(random), patch(random)]),
    ]
}

pub fn space() -> Vec<Row> {
    let mut random = Generator::new(4);
    let mut row = |n: usize, degree: u64| {
        let names = &["x", "y", "z", "u", "v"][..n];
        let system: Vec<_> = (0..n).map(|_| parse(&names.join(","), &random.poly(names, degree, 99, 100))).collect();
        single(format!("{n} variables, degree {degree}"), system)
    };
    [(3, 3), (3, 5), (3, 7), (4, 2), (4, 3), (4, 4), (5, 2), (5, 3)].map(|(n, degree)| row(n, degree)).into()
}
