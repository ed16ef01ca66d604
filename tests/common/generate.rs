//! Seeded systems as text, most of them degenerate on purpose.

use birur::{Context, Polynomial, Variables};

/// Of a polynomial in x and y.
pub fn derivatives(text: &str) -> [String; 2] {
    let context = Context::new();
    let curve = Polynomial::parse(&context, text, &Variables::from_list(&context, "x,y").unwrap()).unwrap();
    [0, 1].map(|variable| format!("({})", curve.derivative(variable).unwrap()))
}

fn chebyshev(degree: u64, variable: &str) -> String {
    const FROM_DEGREE_TWO: [&str; 5] =
        ["2*t^2-1", "4*t^3-3*t", "8*t^4-8*t^2+1", "16*t^5-20*t^3+5*t", "32*t^6-48*t^4+18*t^2-1"];
    format!("({})", FROM_DEGREE_TWO[degree as usize - 2].replace('t', &format!("({variable})")))
}

pub struct Generator(u64);

impl Generator {
    pub fn new(seed: u64) -> Self {
        Self(seed.wrapping_mul(0x9e37_79b9_7f4a_7c15) | 1)
    }

    pub fn below(&mut self, bound: u64) -> u64 {
        self.0 ^= self.0 << 13;
        self.0 ^= self.0 >> 7;
        self.0 ^= self.0 << 17;
        (self.0.wrapping_mul(0x2545_f491_4f6c_dd1d) >> 8) % bound
    }

    pub fn within(&mut self, bound: i64) -> i64 {
        self.below(2 * bound as u64 + 1) as i64 - bound
    }

    pub fn choose<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len() as u64) as usize]
    }

    /// Each monomial of at most this total degree is present with the given percentage.
    pub fn poly(&mut self, variables: &[&str], degree: u64, bound: i64, percent: u64) -> String {
        let Some((first, rest)) = variables.split_first() else {
            return format!("({})", if self.below(100) < percent { self.within(bound) } else { 0 });
        };
        let terms: Vec<_> =
            (0..=degree).map(|i| format!("({first})^{i}*{}", self.poly(rest, degree - i, bound, percent))).collect();
        format!("({})", terms.join("+"))
    }

    fn curve(&mut self, most_degree: u64, bound: i64) -> String {
        let degree = 1 + self.below(most_degree);
        self.poly(&["x", "y"], degree, bound, 100)
    }

    /// Small coefficients, so that lines are often parallel, vertical or concurrent.
    fn line(&mut self) -> String {
        let [a, b] = self.choose(&[[1, 0], [0, 1], [1, 1], [1, -1], [1, 2], [2, -1], [3, 1], [2, -3], [-1, 3]]);
        format!("(({a})*x+({b})*y+({}))", self.within(3))
    }

    /// Centred on a small grid, so that circles often touch, or meet above one another.
    fn circle(&mut self) -> String {
        format!("((x-({}))^2+(y-({}))^2-{})", self.within(2), self.within(1), self.choose(&[0, 1, 1, 2, 3, 4, 5, 9]))
    }

    fn product(&mut self, factors: u64, make: fn(&mut Self) -> String) -> String {
        (0..factors).map(|_| make(self)).collect::<Vec<_>>().join("*")
    }

    /// A curve through the origin of the coordinates `u`, `v`, with no terms of degree below `order`.
    fn through(&mut self, [u, v]: [&str; 2], order: u64) -> String {
        let terms: Vec<_> =
            (0..=order).map(|i| format!("({u})^{i}*({v})^{}*{}", order - i, self.curve(1, 4))).collect();
        format!("({})", terms.join("+"))
    }

    /// Two curves tangent at a point with these coordinates, the second then raised by `gap`.
    pub fn tangent_pair(&mut self, at: [&str; 2], gap: &str) -> String {
        let (u, v) = (format!("x-({})", at[0]), format!("y-({})", at[1]));
        let line = format!("({}*({u})+{}*({v}))", self.below(5), 1 + self.below(5));
        format!("{line}+{},{line}+{}+({gap})", self.through([&u, &v], 2), self.through([&u, &v], 2))
    }

    /// Two equations in x and y.
    pub fn plane_system(&mut self) -> String {
        let at = [format!("{}/4", self.within(6)), format!("{}/{}", self.within(6), 1 + self.below(4))];
        let (u, v) = (format!("x-({})", at[0]), format!("y-({})", at[1]));
        let pair = |generator: &mut Self, make: &dyn Fn(&mut Self) -> String| {
            format!("{},{}", make(generator), make(generator))
        };
        match self.below(14) {
            0 => pair(self, &|g| g.curve(4, 100)),
            1 => pair(self, &|g| g.curve(3, 1)),
            2 => pair(self, &|g| g.poly(&["x", "y"], 4, 3, 30)),
            3 => pair(self, &|g| format!("{}*{}*{}", g.curve(1, 2), g.curve(1, 2), g.curve(1, 2))),
            4 => pair(self, &|g| g.poly(&["x^2", "y^2"], 2, 4, 80)),
            5 => pair(self, &|g| g.poly(&["x", "y^2"], 2, 3, 80)),
            6 => self.tangent_pair([&at[0], &at[1]], "0"),
            7 => {
                let gap = format!("{}/2^{}", self.within(1), 10 + self.below(120));
                self.tangent_pair([&at[0], &at[1]], &gap)
            }
            8 => pair(self, &|g| {
                let order = 1 + g.below(3);
                g.through([&u, &v], order)
            }),
            9 => pair(self, &|g| format!("({u})*(y^2*{}+y*{})+{}", g.curve(1, 2), g.within(1), g.curve(1, 2))),
            10 => format!("{}^2*{},{}", self.curve(1, 3), self.curve(2, 3), self.curve(2, 3)),
            11 => {
                let curve = self.curve(2, 5);
                format!("{curve},{curve}*{}+{}^{}", self.within(2), self.curve(1, 3), 1 + self.below(4))
            }
            12 => {
                format!("{}*{},{}", self.poly(&["x"], 2, 3, 100), self.curve(1, 2), self.poly(&["x*y", "y"], 2, 2, 70))
            }
            _ => {
                let scales = [0, 1].map(|_| format!("10^{}/10^20", self.below(41)));
                pair(self, &|g| g.poly(&[&format!("x*{}", scales[0]), &format!("y*{}", scales[1])], 2, 9, 100))
            }
        }
    }

    /// A curve that as a rule has real singular points, or a repeated factor.
    pub fn singular_curve(&mut self) -> String {
        let [few, other_few] = [self.below(3), self.below(3)];
        let (u, v) = (format!("x-({})/4", self.within(6)), format!("y-({})/3", self.within(6)));
        let curve = match self.below(10) {
            0 => self.product(3 + few, Self::line),
            1 => self.product(2 + few / 2, Self::circle),
            2 => format!("{}*{}", self.product(1 + few / 2, Self::circle), self.product(1 + other_few, Self::line)),
            3 => {
                let [s, t] = self.choose(&[["x", "y"], ["x", "y"], ["x+y", "x-y"], ["x", "y-x"]]);
                let sign = self.choose(&["+", "-"]);
                format!("{}{sign}{}", chebyshev(2 + self.below(5), s), chebyshev(3 + few, t))
            }
            // A node or a triple point, at a rational point and then where a circle meets a line.
            4 => self.through([&u, &v], 2 + few % 2),
            5 => {
                let (circle, line) = (self.circle(), self.line());
                self.through([&circle, &line], 2 + few / 2)
            }
            6 => format!("{}^2-{}^{}", self.curve(2, 2), self.line(), 3 + few),
            7 => {
                let invariants = self.choose(&[["x^2", "y^2"], ["x+y", "x*y"], ["x", "y^2"], ["x^2+y^2", "x*y"]]);
                format!("{}*{}", self.poly(&invariants, 1, 3, 100), self.poly(&invariants, 1, 3, 100))
            }
            8 => format!("{}^2*{}", self.line(), self.curve(2, 3)),
            _ => format!("({}^2+{}^2)^{}*{}", self.line(), self.line(), 1 + few / 2, self.curve(2, 3)),
        };
        format!("({curve})")
    }

    /// A singular curve with its derivative in y, or with another curve.
    pub fn singular_pair(&mut self) -> String {
        let curve = self.singular_curve();
        let other = match self.below(6) {
            0 => self.singular_curve(),
            1 => self.product(2, Self::line),
            2 => self.circle(),
            _ => derivatives(&curve)[1].clone(),
        };
        format!("{curve},{other}")
    }

    /// A singular curve with both derivatives.
    pub fn singular_points(&mut self) -> String {
        let curve = self.singular_curve();
        format!("{curve},{}", derivatives(&curve).join(","))
    }

    /// The differential test's system in x and y.
    pub fn mixed_system(&mut self) -> String {
        match self.below(10) {
            0 => self.singular_points(),
            1 | 2 => self.singular_pair(),
            _ => self.plane_system(),
        }
    }

    /// Three equations in x, y and z.
    pub fn space_system(&mut self) -> String {
        let kind = self.below(5);
        let mut equation = |i: u64| match kind {
            0 => self.poly(&["x", "y", "z"], 2, 20, 100),
            1 => self.poly(&["x", "y", "z"], 2, 2, 40),
            2 => format!("{}*{}", self.poly(&["x", "y", "z"], 1, 1, 100), self.poly(&["x", "y", "z"], 1, 2, 70)),
            3 => self.poly(&["x^2", "y", "z^2"], 1, 4, 100),
            _ => format!("{}^{}", self.poly(&["x", "y", "z"], 1 + i % 2, 3, 80), 1 + u64::from(i == 0)),
        };
        [equation(0), equation(1), equation(2)].join(",")
    }
}
