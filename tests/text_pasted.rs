//! Systems in other programs' spellings are read as those programs mean them, or refused with the cause.

mod text_support;

use birur::text::parse_system;
use birur::{Context, Error, Limit};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

use crate::text_support::{assert_exceeds, assert_refused, refusal, system};

const CIRCLE: &str = "x,y: x^2+y^2-4; x*y-1/2";
const INDEXED: &str = "c_1,c_2: c_1^2+c_2^2-4; c_1*c_2-1/2";
const SWAPPED: &str = "y,x: y^2+x^2-4; y*x-1/2";

/// Also with Windows' line ends, and reports every file that fails.
fn assert_all_read(expected: &str, files: &[&str]) {
    let is_right = |file: &str| parse_system(&Context::new(), file.as_bytes()).is_ok() && system(file) == expected;
    let describe = |file: &&str| match parse_system(&Context::new(), file.as_bytes()) {
        Ok(_) => format!("{file}\n=> {}", system(file)),
        Err(error) => format!("{file}\n=> {error}"),
    };
    let wrong =
        files.iter().filter(|file| !is_right(file) || !is_right(&format!("{}\r\n", file.replace('\n', "\r\n"))));
    let wrong: Vec<String> = wrong.map(describe).collect();
    assert!(wrong.is_empty(), "expected {expected}:\n\n{}", wrong.join("\n\n"));
}

#[test]
fn mathematica() {
    assert_all_read(
        CIRCLE,
        &[
            "Solve[{x^2 + y^2 == 4, x y == 1/2}, {x, y}]",
            "NSolve[x^2 + y^2 == 4. &&\n x y == 5.`20*^-1, {x, y}, Reals, WorkingPrecision -> 30] // N",
            "(* a (* nested *) comment *)\nx^2 + y^2 == 4\n  && x y == 1/2",
            "In[1]:= Clear[x, y]\nIn[2]:= r = 2\n\nOut[2]= 2\n\n\
             In[3]:= Reduce[{x x + y^2 == r^2, 1/2x 2y == 1/2}, {x, y}]",
            "Out[7]= {-4 + x^2 + y^2, -(1/2) + x y}",
            "ClearAll[\"Global`*\"];\nf = x^2 + y^2 - 4; g = x y - Rational[1, 2];\n\
             sol = N[Solve[{f == 0, g == 0}, {x, y}], 20]\n{x, y} /. sol",
            "eqs = {x^2 + y^2, x y} == {4, 1/2}; vars = {x, y};\n{x, y} /. NSolve[eqs, vars]",
            "GroebnerBasis[{Expand[(x + y)^2 - 2 x y] - 4, (x + 1) (y - 0) - y - 1/2}, {x, y}]",
            "x^2 + y^2 == 4\nx y == 1/2",
        ],
    );
    assert_all_read(
        INDEXED,
        &[
            "c[1]^2 + c[2]^2 == 4 && c[1]c[2] == 1/2",
            "Solve[{Subscript[c, 1]^2 + c[2]^2 == 4, c[1] Subscript[c, 2] == 1/2}, {c[1], c[2]}]",
        ],
    );
    assert_all_read(SWAPPED, &["Solve[{x^2 + y^2 - 4, x y - 1/2} == 0, {y, x}]"]);
    assert_all_read("alpha,beta: alpha*beta-1; beta-2", &["{\\[Alpha] \\[Beta] == 1, \\[Beta] \\[Equal] 2}"]);
}

#[test]
fn maple() {
    assert_all_read(
        CIRCLE,
        &[
            "> restart: with(Groebner):\n> f := x^2 + y^2\n    - 4:\n> g := x*y = .5;\n> solve({f, g}, {x, y});",
            "restart;\nDigits := 30;\nr := 2;\nsys := x^2+y^2 = r^2, x*y = 1/2;\n\
             sol := fsolve({sys}, {x, y}, complex);\nevalf(%);",
            "f := x^2+y^2-4;\ng := x*y-1/2;",
            "F := [x^2+y^2-4, x*y-1/2]: # two curves\nRootFinding:-Isolate(F, [x, y], digits = 20);",
            "eq[1] := x^2+y^2 = 4; eq[2] := x*y = 1/2; solve([eq[1], eq[2]]);",
            "restart;\nx^2+y^2-4;\nx*y-1/2;",
            "vars := [x, y]; n := 2; f := x^n+y^n-4; unused := 7; g := x*y-1/n;",
        ],
    );
    assert_all_read(SWAPPED, &["Basis([x^2+y^2-4, x*y-1/2], plex(y, x));"]);
}

#[test]
fn matlab() {
    assert_all_read(
        CIRCLE,
        &[
            "clear all; close all; clc\nformat long\nsyms x y real % unknowns\neq1 = x.^2 + y.^2 == 4;\n\
             eq2 = x.*y == 1./2;\n[sx, sy] = solve(eq1, eq2, x, y)\ndouble(sx)",
            ">> syms x y\n>> S = solve([x^2+y^2-4 x*y-sym(1)/2], [x y], 'Real', true);\n>> S.x",
            "%{\nx = 1\n%}\nsyms x y\neqns = [x^2 + ... the rest\n  y^2 == 4; x*y == sym('1/2')];\nvars = [x y];\n\
             vpasolve(eqns, vars)",
            "x = sym('x'); y = sym('y', 'real');\nf = x^2+y^2-4, g = x*y-0.5",
            "syms x y r\nr = 2;\nF = [x^2+y^2-r^2\n     x*y-1/2];\nsolve(F == 0)",
            "e1 = x^2+y^2 == 4;  % 1st curve\ne2 = x*y == 1/2;\nsolve([e1 e2])",
        ],
    );
    assert_all_read(
        "c1,c2: c1^2+c2^2-4; c1*c2-1/2",
        &[
            "syms c [1 2]\nsolve([c(1)^2+c2^2 == 4, c1*c(2) == 1/2], c)",
            "c = sym('c', [2 1]);\nF = [c(1)^2+c(2)^2-4; c(1)*c(2)-1/2]",
        ],
    );
}

#[test]
fn sympy() {
    assert_all_read(
        CIRCLE,
        &[
            "from sympy import *\nx, y = symbols(\"x, y\")\n\
             sol = solve((x**2 + y**2 - 4, x*y - S(1)/2), x, y, dict=True)\nprint(\"x is\", sol[0][x])",
            "import sympy as s\n\"\"\"Two curves.\"\"\"\nx = s.Symbol('x', real=True)\ny = s.Symbol('y')\n\
             a = s.Eq(x**2 + \\\n  y**2, 4)\nb = s.Eq(x*y, s.Rational('1/2'))\ns.pprint(s.nonlinsolve([a, b], [x, y]))",
            ">>> from sympy.abc import x, y\n>>> solve([x**2 + y**2 - 4,\n...        x*y - Rational(1, 2)])",
            "x, y = symbols('x y')\neqs = [\n    x**2 + y**2\n    - 4,  # a circle\n    x*y - 0.5,\n]",
            "x, y = symbols('x:y')\nf = (x**2\n  + y**2 - 4)\nf = expand(f)\nh = x - 7\ng = x*y - 1/2\n\
             G = groebner([f, g], x, y, order='lex')\nsolve(G)",
            "```python\nEq(x**2 + y**2, 4)\nEq(x*y, 1/2)\n```",
            "In [1]: var('x y')\nOut[1]: (x, y)\n\nIn [2]: eqs = x**2 + y**2 - 4, x*y - 1/2\n\nIn [3]: solve(eqs)",
            "x, y = symbols(r'\\alpha \\beta')\n[x**2 + y**2 - 4, x*y - 1/2]",
        ],
    );
    assert_all_read(
        "c1,c2: c1^2+c2^2-4; c1*c2-1/2",
        &["c = symbols('c1:3')\nsolve([c[0]**2 + c[1]**2 - 4, c[0]*c[1] - 1/2], c)"],
    );
    assert_all_read(SWAPPED, &["y, x = symbols('y x')\nf = x**2 + y**2 - 4\ng = x*y - 1/2"]);
}

#[test]
fn sage() {
    assert_all_read(
        CIRCLE,
        &[
            "R.<x,y> = QQ[]\nI = ideal(x^2 + y^2 - 4, x*y - 1/2)\nI.dimension()\nI.variety(RR)",
            "sage: R = PolynomialRing(QQ, 2, 'x,y', order='lex')\nsage: x, y = R.gens()\n\
             sage: I = R.ideal([x^2 + y^2 - 4,\n....:   x*y - 1/2])\nsage: J = R.ideal(x)\nsage: I.groebner_basis()",
            "var('x y')\nsolve([x^2 + y^2 == 4, x*y == 1/2], x, y, solution_dict=True)",
            "x, y = QQ['x,y'].gens()\nIdeal([x^2 + y^2 - 4, x*y - QQ(1/2)]).variety(ring=AA)",
            "R = PolynomialRing(RationalField(), ['x', 'y']); R.inject_variables()\nf = x^2 + y^2 - 4\ng = x*y - 1/2",
        ],
    );
    assert_all_read(
        SWAPPED,
        &["P.<y, x> = PolynomialRing(QQ, 2)\nf = x^2 + y^2 - 4; g = x*y - 1/2\nJ = P.ideal(f, g); J"],
    );
}

#[test]
fn singular() {
    assert_all_read(
        CIRCLE,
        &[
            "LIB \"solve.lib\";\nring r = 0,(x,y),lp; // 2 variables\noption(redSB);\nideal i = x2+y2-4,1/2x*2y-1/2;\n\
             ideal j = std(i);\nvdim(j);\ndef R = solve(j, 10, \"nodisplay\");",
            "> ring R = QQ,(x,y),(dp(1),C);\n> number n = 4;\n> poly f = x2+y^2\n-n;\n> poly g = xy-1/2;",
            "ring r = (real,20),(x,y),dp; /* two\ncurves */ poly f = x2+y2-4; poly h = x; ideal i = f,\n xy-1/2;",
        ],
    );
    assert_all_read(
        INDEXED,
        &[
            "ring r = 0,(c(1..2)),dp;\nideal i = c(1)^2+c(2)^2-4, c(1)*c(2)-1/2;",
            "ring r = 0,c(1..2),dp;\nideal i = c(1)^2+c(2)^2-4, c(1)*c(2)-1/2;",
        ],
    );
    assert_all_read("x,y,z: 3*x^2*y*z^10-z; x-1; y", &["ring r=0,(x,y,z),dp;ideal i=3x2yz10-z,x-1,y;"]);
    assert_all_read("x: x^2-2", &["ring r = 0,x,dp; poly f = x2-2;"]);
}

#[test]
fn macaulay2() {
    assert_all_read(
        CIRCLE,
        &[
            "--curves\nR = QQ[x,y, MonomialOrder => Lex] -- the ring\nI = ideal {x^2+y^2-4, --x\n x*y-1/2}\n\
             gens gb I\ndim I",
            "needsPackage \"NumericalAlgebraicGeometry\"\n-* a\nblock *-\nR = CC[x..y];\nF = {x^2+y^2-4, x*y-1/2};\n\
             solveSystem F",
            "i1 : R = QQ[x,y]\n\no1 = R\n\no1 : PolynomialRing\n\ni2 : I = ideal(x^2+y^2-4, x*y-1/2)\n\
             \n             2    2\no2 = ideal (x  + y  - 4, x*y - 1/2)\n\no2 : Ideal of R",
            "x^2+y^2-4\n-- y\nx*y-1/2",
            "x^2+y^2-4 -- circle\n--------\nx*y-1/2 -- a hyperbola",
            "x,y\n0\nx^2+y^2-4,\n-- y\nx*y\n-1/2",
        ],
    );
    assert_all_read(
        INDEXED,
        &[
            "R = QQ[c_1 .. c_2]\nideal(c_1^2+c_2^2-4, c_1*c_2-1/2)",
            "R = QQ[c_{1},c_(2)]\nideal(c_1^2+c_2^2-4, c_{1}*c_(2)-1/2)",
        ],
    );
}

#[test]
fn maxima() {
    assert_all_read(
        CIRCLE,
        &[
            "kill(all)$ r: 2$\ne1: x^2+y^2 = r^2$ e2: x*y = 1/2$\nsol: solve([e1, e2], [x, y]);\nfloat(%);",
            "(%i1) eqs : [x^2+y^2=4, x*y=1/2];\n(%o1) [y^2+x^2 = 4,\n x*y = 1/2]\n(%i2) algsys(eqs, [x,y]);",
            "i1: x^2+y^2 = 4;\ni2: x*y = 1/2;",
            "f:\n x^2+y^2-4$\ng:-1/2+x*y$",
        ],
    );
}

#[test]
fn julia() {
    assert_all_read(
        CIRCLE,
        &[
            "using HomotopyContinuation\n#= two\ncurves =#\n@var x y\nf = x^2 + y^2 - 4\ng = x*y - 1//2\n\
             F = System([f, g], variables = [x, y])\nresult = solve(F)\nreal_solutions(result)",
            "julia> @variables x::Real, y\njulia> symbolic_solve([x^2 + y^2 ~ 4, 2x*y//2 ~ 1 // 2], [x, y])",
            "using Oscar: ideal\nR, (x, y) = polynomial_ring(QQ, [\"x\", \"y\"])\n\
             I = ideal(R, [x^2 + y^2 - 4, x*y - 1//2])",
            "R, (x, y) = QQ[:x, :y]\neqs = [x^2 + y^2 - 4\n       x*y - 1//2]",
        ],
    );
    assert_all_read(
        INDEXED,
        &[
            "@polyvar c[1:2]\nsolve([c[1]^2 + c[2]^2 - 4; c[1]c[2] - 1//2]; variables = c)",
            "c₁^2 + c₂^2 ~ 4\nc₁*c₂ ~ 1//2",
        ],
    );
}

#[test]
fn latex() {
    assert_all_read(
        CIRCLE,
        &[
            "\\begin{align*}\n x^2 + y^2 &= 4, \\label{eq:a} \\\\[2pt] % a circle\n xy &= \\tfrac12.\n\\end{align*}",
            "$$\\left\\{ \\begin{array}{rcl} x^{2}+y^{2} & = & 4 \\\\ \
             x \\, y & = & \\dfrac{1}{2} \\end{array} \\right.$$",
            "$x^2+y^2=4$\n$x \\times y = \\frac{\\frac{3}{2}}{3}$",
            "\\[ {x}^{2} + y\\left( y + 0 \\right) = 4 \\quad \\text{and} \\quad \\frac{2xy}{2} = 5 \\cdot 10^{-1} \\]",
            "\\begin{cases} x^2 +\n y^2\n - 4 = 0 \\\\ -\\frac{1}{2} + xy = 0 \\end{cases}",
            "x^{2} + y^{2} - 4 \\\\ xy - \\frac{1}{2}",
        ],
    );
    assert_all_read(INDEXED, &["c_{1}^2 + c_2^2 = 4\nc_1c_2 = 1/2", "c^{2}_{1} + c^2_2 = 4 \\\\ c_{1} c_{2} = 0.5"]);
    assert_all_read("lambda,x_a: lambda*x_a^2-1; x_a-2", &["x_a^2\\lambda = 1 \\\\ x_{a} = 2"]);
}

#[test]
fn msolve() {
    assert_all_read(INDEXED, &["c[1],c[2]\n0\nc[1]^2+c[2]^2\n-4,1*c[1]*c[2]-1/2"]);
    assert_all_read(
        SWAPPED,
        &["#field characteristic: 0\n#variable order:       y, x\n#---\n[1*x^2+1*y^2-4,\n1*x^1*y^1-1/2]:"],
    );
}

#[test]
fn a_name_before_equals_is_a_label_only_by_the_rules() {
    assert_all_read(
        CIRCLE,
        &[
            "eq1 = x^2+y^2-4; eq2 = x*y-1/2",
            "eqn1 = x^2+y^2 = 4, EQ_2 = x*y-1/2",
            "f = x^2+y^2-4 = 0\ng = (x*y == 1/2)",
            "r = 2\nf = x^2+y^2-r^2\ng = x*y-1/r\n[f, g]",
            "f := x^2+y^2\nf = 4\nx*y = 1/2",
        ],
    );
    assert_eq!(system("f := vx*vy-1; g := vx-2;"), "vx,vy: vx*vy-1; vx-2");
    assert_eq!(system("syms x y\ny = x^2\nx = 2"), "x,y: -x^2+y; x-2");
}

#[test]
fn what_birur_spells_itself_keeps_its_meaning() {
    for (file, expected) in [
        ("x = 1; y = 2", "x,y: x-1; y-2"),
        ("y = x^2\ny = 2x", "x,y: -x^2+y; -2*x+y"),
        ("r = 2\nx^2 = r", "r,x: r-2; -r+x^2"),
        ("a = b+1, b = c, c = 3", "a,b,c: a-b-1; b-c; c-3"),
        ("[y = x^2, x = y]", "x,y: -x^2+y; x-y"),
        ("x = y, y^2-2\nz = y", "x,y,z: x-y; y^2-2; -y+z"),
        ("y = x^2", "x,y: -x^2+y"),
        ("eq1,eq2\n0\neq1 = 1, eq2 = eq1", "eq1,eq2: eq1-1; -eq1+eq2"),
        ("x--y\n--x+1", "x,y: x+y; x+1"),
        ("x -- 3, x -- y", "x,y: x+3; x+y"),
        ("#=====\ny = x-1\n#====#\nx = 2", "x,y: -x+y+1; x-2"),
        ("load = 3\nload*ring = 1", "load,ring: load-3; load*ring-1"),
        ("S = N(S+1)\nN = S(N-1)", "N,S: -N*S-N+S; -N*S+N+S"),
    ] {
        assert_eq!(system(file), expected, "{file:?}");
    }
}

#[test]
fn a_refusal_names_the_mathematical_cause() {
    assert_refused(&[
        ("Solve[x^2 == Sqrt[2], x]", 1, 14, "square root"),
        ("x^2 = \\sqrt{2}", 1, 7, "square root"),
        ("f := x^(1/2) - 1;", 1, 9, "square root"),
        ("syms x\nf = x - sin(1)", 2, 9, "is a function"),
        ("x^2 == Sin[1]", 1, 8, "is a function"),
        ("f := x^2-1; g := diff(f, x);", 1, 18, "is a function"),
        ("f: x - %pi$", 1, 8, "no rational number"),
        ("x = 2\\pi", 1, 6, "no rational number"),
        ("Solve[x == Pi, x]", 1, 12, "no rational number"),
        ("y = 1 \\\\\nx = \\frac{1}{y}", 2, 13, "denominator"),
        ("f := 1/x;\nsolve({f - 1}, {x});", 1, 8, "denominator"),
        ("Reduce[x^2 == 2 && x > 0, x]", 1, 22, "inequality"),
        ("x, y = symbols('x y', positive=True)", 1, 23, "restricts"),
        ("Solve[x^2 == 4, x, Integers]", 1, 20, "restricts"),
        ("fsolve({x^2-2}, {x = 0..2});", 1, 17, "ranges"),
        ("R = ZZ/101[x,y]", 1, 5, "characteristic is 101"),
        ("R.<x> = PolynomialRing(GF(7))", 1, 24, "characteristic is 7"),
        ("R.<x> = GF(7)[]", 1, 9, "characteristic is 7"),
        ("ring r = (7,a),x,dp;", 1, 10, "characteristic is 7"),
        ("Solve[x^2 == 2, x, Modulus -> 7]", 1, 20, "characteristic is 7"),
        ("#field characteristic: 65521\n[x-1]:", 1, 23, "characteristic is 65521"),
        ("x[1]\n7\nx[1]-1", 2, 1, "characteristic is 7"),
        ("R = QQ[x,y]/(x^2-1)", 1, 12, "ring of polynomials"),
        ("syms x\nsolve(x^2 == mass)", 2, 14, "`mass` is not one of the variables (x)"),
        ("ring r = (0,a),x,dp;\npoly f = x2-a;", 2, 13, "`a` is not one"),
    ]);
}

#[test]
fn nothing_is_guessed_or_evaluated() {
    assert_refused(&[
        ("f = x^2+y^2-4; g = x-y", 1, 1, "label"),
        ("eq1 = x-1\neq1 = y-2", 1, 1, "defined again"),
        ("f := x-r; r := 2;", 1, 8, "before it is defined"),
        ("x+y == 1\nSolve[{x == y}, {x, y}]", 1, 1, "leaves it out"),
        ("x = symbols('x')\nfor k in range(3):\n  solve(x - k)", 2, 10, "is a function"),
        ("f := x-1;\nplot(f);", 2, 1, "is a function"),
        ("f := x -> x^2;", 1, 8, "nothing is evaluated"),
        ("f := x^2-1; g := f(y);", 1, 18, "may be a function"),
        ("f(x) = x^{2} - 1", 1, 1, "may be a function"),
        ("s = solve(x-1, x)\nsolve(y - s, y)", 2, 11, "holds solutions"),
        ("F = [x-1, y]\ng = F[1] + 1\n[g]", 2, 5, "out of a list"),
        ("eq1 = x^2\n  + y^2 - 1\neq2 = x-y", 2, 3, "may continue"),
        ("x^2 = 1 \\\\ + y \\\\ x = y", 1, 12, "may continue"),
        ("eq1 = x-0,5\neq2 = y", 1, 10, "decimal comma"),
        ("c[1]-0,5", 1, 7, "decimal comma"),
        ("c[1],c[2]\n0\nc[1]-1\n-c[2]+2", 4, 1, "comma may be missing"),
        ("x y == 3 (2)", 1, 10, "number of the equation"),
        ("x \\cdot y = 3 \\quad (2)", 1, 21, "by itself"),
        ("Solve\n$x = 1$", 1, 1, "no `=`"),
        ("$x^10 = 1$", 1, 4, "braces"),
        ("x = 2\\frac{1}{2}", 1, 6, "ambiguous"),
        ("x = 1\\,000", 1, 8, "grouping"),
        ("ring r = 0,(x,y),dp; poly f = xy^2;", 1, 31, "whole of a monomial"),
        ("x, y = symbols('x y')\nf = x y - 1", 2, 7, "operator is missing"),
        ("Solve[{xy == 1, x == 2}, {x, y}]", 1, 8, "write x*y"),
        ("xy == 1 && x + y == 3", 1, 1, "may be a product"),
        ("eq1 = x**2 % 7", 1, 12, "`%`"),
        ("(* open\nx == 1", 1, 1, "never closed"),
        ("syms x y", 1, 8, "no polynomial"),
    ]);
    assert_eq!(refusal("f := 1/x;").excerpt, "  f := 1/x;\n         ^");
}

#[test]
fn limits_hold_for_pasted_text() {
    let doubling: String = (0..60).map(|i| format!("f{} := f{i} + f{i};", i + 1)).collect();
    let mut context = Context::new();
    context.set_limit(Limit::MemoryBytes, 1 << 26);
    assert_exceeds(&context, &format!("f0 := x; {doubling}"), Limit::MemoryBytes);
    assert_exceeds(&context, "@variables x[1:4000000000]", Limit::Variables);
    assert_exceeds(&context, &format!("f := {}x{};", "(".repeat(20_000), ")".repeat(20_000)), Limit::Nesting);
}

const FRAGMENTS: [&str; 64] = [
    "x",
    "y",
    "f",
    "eq1",
    "1",
    "2.",
    "0",
    " ",
    "\n",
    ",",
    ";",
    ":",
    ":=",
    "=",
    "==",
    "+",
    "-",
    "--",
    "*",
    "/",
    "//",
    "^",
    "(",
    ")",
    "[",
    "]",
    "{",
    "}",
    "_",
    ".",
    "..",
    "'",
    "\"x y\"",
    "$",
    "%",
    "#",
    "&&",
    "~",
    "\\",
    "\\\\",
    "\\frac",
    "\\text",
    "\\begin",
    "é",
    "₁",
    "`",
    "*^",
    "(*",
    "*)",
    ">",
    "syms ",
    "symbols(",
    "@var ",
    "ring r=0,",
    "QQ[",
    "poly ",
    "ideal(",
    "solve(",
    "Solve[",
    "Eq(",
    "Rational(",
    ".variety(",
    "print(",
    "restart",
];

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 10_000, rng_seed: RngSeed::Fixed(13), failure_persistence: None, ..Default::default()
    })]

    #[test]
    fn any_mixture_is_read_or_refused_in_place(parts in vec(select(&FRAGMENTS[..]), 0..12)) {
        let file = parts.concat();
        match parse_system(&Context::new(), file.as_bytes()) {
            Ok(polynomials) => prop_assert!(!polynomials.is_empty()),
            Err(Error::Parse(error)) => {
                prop_assert!(error.column <= file.len() + 1 && error.line <= file.lines().count() + 1);
                prop_assert_eq!(error.to_string().matches(char::is_control).count(), 2);
            }
            Err(other) => prop_assert!(matches!(other, Error::LimitExceeded(_)), "{}", other),
        }
    }
}
