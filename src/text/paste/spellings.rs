//! The table of other programs' spellings.

use super::kind::Kind;

/// The languages whose habits change how text is read. A spelling that only one of them has gives it away.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Language {
    /// Every letter is a name, and names that touch multiply.
    Latex,
    /// A space multiplies, and `1/2x` is half of `x`.
    Mathematica,
    /// Perhaps Mathematica: a space multiplies unless another language shows.
    LikeMathematica,
    /// A space in `[ ]` separates.
    Matlab,
    /// `x2y` is a monomial.
    Singular,
    /// `--` starts a comment.
    Macaulay2,
    /// One in which a space does not multiply.
    Other,
    /// One that binds labels with `:=` or `:`.
    Labelled,
    /// Any but birur's own.
    Unknown,
}

use Language::{Labelled, LikeMathematica, Macaulay2, Mathematica, Matlab, Other, Singular, Unknown};

#[derive(Clone, Copy, Default)]
pub(super) struct Languages(u16);

impl Languages {
    pub fn add(&mut self, language: Language) {
        self.0 |= 1 << language as u8;
    }

    pub fn has(self, language: Language) -> bool {
        self.0 & 1 << language as u8 != 0
    }

    pub fn is_empty(self) -> bool {
        self.0 == 0
    }

    /// Whether the text is surely a program's, in which `xy` is one name.
    pub fn has_long_names(self) -> bool {
        let is_program = [Mathematica, Matlab, Other, Labelled].into_iter().any(|language| self.has(language));
        is_program && !self.has(Language::Latex)
    }

    pub fn space_multiplies(self) -> bool {
        let shows_another = [Matlab, Singular, Macaulay2, Other].into_iter().any(|language| self.has(language));
        self.has(Language::Latex) || self.has(Mathematica) || self.has(LikeMathematica) && !shows_another
    }
}

/// What a word does, where it stands in the right shape. Elsewhere it is a name like any other.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Role {
    /// Declares the names that follow.
    Declare,
    /// Declares a field and names.
    Ring,
    /// A field of characteristic 0.
    Field,
    FiniteField,
    /// Stands before a label.
    Type,
    /// Its arguments are a list.
    List,
    /// Takes equations and variables, and gives their solutions.
    Solve,
    /// Takes the same, and gives equations with the same solutions.
    Basis,
    /// Follows a list and a dot, and selects the list.
    Method,
    Equation,
    Fraction,
    /// Makes a number exact, which it is already.
    Exact,
    /// Changes only the form of a polynomial.
    Reshape,
    And,
    /// Starts a line that ends wherever it stops, whatever its `*` and `:`.
    Import,
    /// A whole statement that changes no equation.
    Command,
    /// The same, with arguments.
    Aside,
    /// A label whose value concerns only the other program.
    Setting,
    /// An argument that changes no solution.
    Option,
    /// An argument that does.
    Condition,
    /// Stands before a dot and one of these words.
    Module,
}

const WORDS: &[(Role, Language, &str)] = &[
    (Role::Declare, Matlab, "syms sym"),
    (Role::Declare, Other, "symbols Symbol var gens @variables @var @polyvar @syms"),
    (Role::Ring, Singular, "ring"),
    (Role::Ring, Other, "PolynomialRing polynomial_ring"),
    (Role::Field, Macaulay2, "QQ ZZ RR CC RR_53 CC_53"),
    (Role::Field, Unknown, "RationalField Rationals AA QQbar RDF CDF real complex"),
    (Role::FiniteField, Unknown, "GF FiniteField finite_field Zmod IntegerModRing Modulus modulus"),
    (Role::Type, Unknown, "ring poly ideal number int list def const"),
    (Role::List, Macaulay2, "ideal"),
    (Role::List, Unknown, "Ideal List list Matrix matrix vector PolynomialIdeal And plex tdeg"),
    (Role::Solve, Mathematica, "Solve NSolve SolveValues NSolveValues Reduce FindInstance"),
    (Role::Solve, Matlab, "vpasolve"),
    (Role::Solve, Other, "solve fsolve nsolve nonlinsolve solveset solve_poly_system algsys to_poly_solve Isolate"),
    (Role::Solve, Other, "symbolic_solve real_solutions solveSystem zeroDimSolve msolveRealSolutions"),
    (Role::Basis, Mathematica, "GroebnerBasis"),
    (Role::Basis, Other, "groebner groebner_basis gbasis Basis gb std slimgb System"),
    (Role::Method, Other, "variety groebner_basis"),
    (Role::Equation, Unknown, "Eq Equality Equal"),
    (Role::Fraction, Unknown, "Rational Fraction"),
    (Role::Exact, Unknown, "S Integer sympify sym QQ big"),
    (Role::Reshape, Unknown, "expand Expand simplify Simplify factor Factor"),
    (Role::And, Unknown, "and"),
    (Role::Import, Unknown, "import from using"),
    (Role::Command, Unknown, "restart clear clearvars clc quit exit"),
    (Role::Aside, Unknown, "import from using with load LIB needsPackage loadPackage pkg inject_variables use"),
    (Role::Aside, Unknown, "clear clc close format kill reset option Clear ClearAll Remove init_printing"),
    (Role::Aside, Unknown, "print println pprint Print show display disp evalf allvalues N double vpa float"),
    (Role::Aside, Unknown, "gens dim vdim degree dimension vector_space_dimension"),
    (Role::Setting, Unknown, "Digits fpprec"),
    (Role::Option, Unknown, "real Real Reals complex Complexes RR CC AA QQbar explicit true false True False"),
    (Role::Option, Unknown, "dict set solution_dict domain order ordering MonomialOrder method Method digits"),
    (Role::Option, Unknown, "output WorkingPrecision show_progress commutative finite"),
    (Role::Condition, Unknown, "positive negative nonnegative nonpositive nonzero integer rational imaginary"),
    (Role::Condition, Unknown, "Integers Rationals Primes PositiveReals NonNegativeReals"),
    (Role::Module, Unknown, "S sp sy sym sympy Symbolics HomotopyContinuation RootFinding Groebner RealDomain"),
];

fn entries(word: &str) -> impl Iterator<Item = (Role, Language)> {
    let holds_word = move |words: &str| words.split(' ').any(|known| known == word);
    WORDS.iter().filter(move |(_, _, words)| holds_word(words)).map(|&(role, language, _)| (role, language))
}

pub(super) fn has_role(word: &str, role: Role) -> bool {
    entries(word).any(|(known, _)| known == role)
}

/// The language of a word that has a role.
pub(super) fn language_of(word: &str) -> Option<Language> {
    entries(word).next().map(|(_, language)| language)
}

/// A spelling, its kind, and birur's spelling. The first that fits is taken.
pub(super) const SYMBOLS: &[(&str, Kind, &str, Language)] = &[
    ("==", Kind::Relation, "==", LikeMathematica),
    ("\\[Equal]", Kind::Relation, "==", Mathematica),
    (".==", Kind::Relation, "==", Other),
    (".~", Kind::Relation, "==", Other),
    ("~=", Kind::Relation, "!=", Matlab),
    ("~", Kind::Relation, "==", Other),
    (".*", Kind::Times, "*", Matlab),
    ("./", Kind::Over, "/", Matlab),
    (".^", Kind::Power, "^", Matlab),
    ("&&", Kind::And, "&&", Mathematica),
    ("∧", Kind::And, "&&", LikeMathematica),
    ("{", Kind::Open, "{", LikeMathematica),
    ("}", Kind::Close, "}", LikeMathematica),
    (":=", Kind::Assign, ":=", Labelled),
    ("::", Kind::Stray, "::", Unknown),
    (":", Kind::Colon, ":", Labelled),
    ("..", Kind::Stray, "..", Unknown),
    ("->", Kind::Stray, "->", Unknown),
    ("=>", Kind::Stray, "=>", Unknown),
];

/// How a comment opens and closes, and whether it may hold another.
pub(super) const BLOCK_COMMENTS: &[(&str, &str, bool, Language)] = &[
    ("(*", "*)", true, Mathematica),
    ("/*", "*/", false, Other),
    ("%{", "%}", true, Matlab),
    ("-*", "*-", false, Macaulay2),
    ("\"\"\"", "\"\"\"", false, Other),
    ("'''", "'''", false, Other),
];

/// What starts a line of input, with `#` for a number. The first that fits is taken.
pub(super) const PROMPTS: &[(&str, Language)] = &[
    ("In[#]:=", Mathematica),
    ("In [#]:", Other),
    ("(%i#)", Other),
    (MACAULAY2_PROMPT, Macaulay2),
    ("julia>", Other),
    ("sage:", Other),
    ("....:", Other),
    ("...:", Other),
    ("...", Other),
    (">>>", Other),
    (">>", Matlab),
    (">", Unknown),
];

/// Maxima would take it for a label.
pub(super) const MACAULAY2_PROMPT: &str = "i# :";

/// What starts a program's reply.
pub(super) const REPLIES: &[(&str, Language)] =
    &[("Out[#]=", Mathematica), ("Out[#]:", Other), ("(%o#)", Other), ("o# =", Macaulay2), ("o# :", Macaulay2)];

/// Markdown's line before and after code.
pub(super) const CODE_FENCE: &str = "```";

/// The comments in which msolve describes a basis.
pub(super) const MSOLVE_CHARACTERISTIC: &str = "#field characteristic:";
pub(super) const MSOLVE_VARIABLES: &str = "#variable order:";

/// What a LaTeX command does.
#[derive(Clone, Copy)]
pub(super) enum Command {
    Symbol(Kind, &'static str),
    Letter,
    Fraction,
    /// Acts as a line end.
    Break,
    /// The same, and takes its arguments along.
    Environment,
    Space,
    /// Acts as a space, and takes its argument along.
    Tag,
    /// Its argument is words, or a name.
    Text,
}

const COMMANDS: &[(Command, &str)] = &[
    (Command::Symbol(Kind::Times, "*"), "cdot times ast"),
    (Command::Symbol(Kind::Over, "/"), "div"),
    (Command::Symbol(Kind::And, "&&"), "land wedge"),
    (Command::Symbol(Kind::Relation, "<="), "le leq leqslant lt"),
    (Command::Symbol(Kind::Relation, ">="), "ge geq geqslant gt"),
    (Command::Symbol(Kind::Relation, "!="), "ne neq"),
    (Command::Letter, "alpha beta gamma delta epsilon varepsilon zeta eta theta vartheta iota kappa lambda mu nu xi"),
    (Command::Letter, "pi rho sigma tau upsilon phi varphi chi psi omega ell"),
    (Command::Letter, "Gamma Delta Theta Lambda Xi Sigma Phi Psi Omega"),
    (Command::Fraction, "frac dfrac tfrac cfrac"),
    (Command::Break, "\\ [ ] ( ) { } lbrace rbrace cr newline quad qquad"),
    (Command::Environment, "begin end"),
    (Command::Space, ", ; : ! > left right big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr"),
    (Command::Space, "displaystyle textstyle nonumber notag"),
    (Command::Tag, "label tag hspace phantom"),
    (Command::Text, "text textrm mbox mathrm mathit"),
];

pub(super) fn command(name: &str) -> Option<Command> {
    COMMANDS.iter().find(|(_, names)| names.split(' ').any(|known| known == name)).map(|&(command, _)| command)
}
