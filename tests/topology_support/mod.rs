//! Seeded curves as text in x and y, most of them degenerate on purpose.

use crate::common::generate::Generator;

fn small(random: &mut Generator, degree: u64) -> String {
    format!("({}+x^{degree}/2)", random.poly(&["x", "y"], degree, 2, 60))
}

fn curve(random: &mut Generator, shared: &str) -> String {
    let (u, v) = (format!("(x+{})", random.within(1)), format!("(y+{})", random.within(1)));
    match random.below(9) {
        0 => format!("{u}^2+{v}^2-{}", random.below(5)),
        1 => format!("{}^2+{}^2", small(random, 1), small(random, 2)),
        2 => format!("{shared}*{}", small(random, 1)),
        3 => format!("{u}^{}*{v}^{}-({})", 1 + random.below(2), 1 + random.below(2), random.within(2)),
        4 => format!("{v}^{}-{u}^2*{}", 2 + random.below(2), small(random, 1)),
        5 => format!("(x^2-2)*{v}^2+{}", small(random, 1)),
        6 => format!("{shared}^2"),
        degree => small(random, degree - 5),
    }
}

/// One to three nonzero curves, which may touch, share factors, and have events in common.
pub fn curves(random: &mut Generator) -> Vec<String> {
    let degree = 1 + random.below(2);
    let shared = small(random, degree);
    (0..1 + random.below(3)).map(|_| curve(random, &shared)).collect()
}
