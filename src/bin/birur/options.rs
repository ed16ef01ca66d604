//! The command line.

use std::path::{Path, PathBuf};
use std::time::Duration;

use birur::{Context, Limit, Method};
use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, Parser, Subcommand, ValueEnum};

const EXAMPLES: &str = "\
Examples:
  echo 'x^2+y^2 = 1; y = x^2' | birur solve -
  birur solve curves.txt --box=0,1,0,1 --svg=curves.svg
  birur solve curves.txt --where='x > 0' --sign='x-y' --precision=200 --json
  birur rur system.ms --json --threads=0 --timeout=60
  echo '(x^2+y^2)^2 = x^2-y^2' | birur topology - --svg=eight.svg

FILE holds polynomials or equations, separated by line ends, commas or semicolons, or is in msolve's format.

Exit status: 0 done, 2 bad input or usage, 3 infinitely many solutions, 4 a limit or a cancellation.";

const SOLVE_EXAMPLES: &str = "\
Examples:
  echo 'x^2+y^2 = 1; y = x^2' | birur solve -
  birur solve curves.txt --box=-1/2,1,0,2.5 --svg=curves.svg
  birur solve curves.txt --where='x > 0' --where='y != x^2' --sign='x-y'
  birur solve curves.txt --precision=200 --json";

const RUR_EXAMPLES: &str = "\
Examples:
  birur rur curves.txt --form=3 --json
  birur rur curves.txt --split='x-y'";

const TOPOLOGY_EXAMPLES: &str = "\
Examples:
  echo '(x^2+y^2)^2 = x^2-y^2' | birur topology -
  birur topology curves.txt --svg=curves.svg --frame=-2,2,-1,1
  birur topology curves.txt --precision=100 --json";

const SHARED: &str = "Options of every verb";

/// Solves polynomial systems exactly, with every answer proven.
#[derive(Parser)]
#[command(name = "birur", version, after_help = EXAMPLES)]
#[command(subcommand_value_name = "VERB", subcommand_help_heading = "Verbs")]
#[command(override_usage = "birur <VERB> <FILE> [OPTIONS]")]
pub struct Options {
    #[command(subcommand)]
    pub verb: Verb,
    /// Print exact JSON instead of text for people
    #[arg(long, global = true, help_heading = SHARED)]
    pub json: bool,
    /// Use up to N threads; 0 means one for each core
    #[arg(long, global = true, help_heading = SHARED, value_name = "N", default_value_t = 1)]
    #[arg(allow_negative_numbers = true)]
    threads: u32,
    /// Choose the algorithm
    #[arg(long, global = true, help_heading = SHARED, value_name = "NAME", default_value = "auto")]
    #[arg(value_parser = methods())]
    method: Method,
    /// Stop with status 4 after this long
    #[arg(long, global = true, help_heading = SHARED, value_name = "SECONDS", value_parser = seconds)]
    #[arg(allow_negative_numbers = true)]
    timeout: Option<Duration>,
    /// Change a limit: input-bytes, degree, coefficient-bits, variables, nesting or memory-bytes (repeatable)
    #[arg(long, global = true, help_heading = SHARED, value_name = "NAME=VALUE", value_parser = limit)]
    limit: Vec<(Limit, u64)>,
}

#[derive(Subcommand)]
pub enum Verb {
    /// Find the real solutions, with their multiplicities
    #[command(after_help = SOLVE_EXAMPLES)]
    Solve(SolveRequest),
    /// Find a linear form that separates the complex solutions
    Form(Input),
    /// Compute the rational univariate representation
    #[command(after_help = RUR_EXAMPLES)]
    Rur(RurRequest),
    /// Count the complex and the real solutions
    Count(Input),
    /// Decompose into triangular systems u(x) = v(x,y) = 0
    Triangular(Input),
    /// Compute the linear univariate representation
    Lur(Input),
    /// Find the topology of the union of plane curves
    #[command(after_help = TOPOLOGY_EXAMPLES)]
    Topology(TopologyRequest),
}

#[derive(Args)]
pub struct Input {
    /// The system; - is standard input
    file: PathBuf,
}

#[derive(Args)]
pub struct SolveRequest {
    #[command(flatten)]
    input: Input,
    /// Give each coordinate to within 2^-BITS
    #[arg(long, value_name = "BITS", allow_negative_numbers = true, value_parser = clap::value_parser!(i64).range(0..))]
    pub precision: Option<i64>,
    /// Search only this closed box: two exact bounds for each variable
    #[arg(long = "box", value_name = "XLO,XHI,YLO,YHI", allow_hyphen_values = true)]
    pub bounds: Option<String>,
    /// Ask only that the real solutions in the box be finitely many, and not the complex ones
    #[arg(long)]
    pub real: bool,
    /// Show the sign of a polynomial at each solution (repeatable)
    #[arg(long = "sign", value_name = "POLY", allow_hyphen_values = true)]
    pub signs: Vec<String>,
    /// Find those signs the fastest way, or by Sturm sequences; they are the same
    #[arg(long, value_name = "NAME", default_value = "auto")]
    pub sign_method: SignMethod,
    /// Keep the solutions that meet a condition with = != < <= > or >= (repeatable)
    #[arg(long = "where", value_name = "CONDITION", allow_hyphen_values = true)]
    pub conditions: Vec<String>,
    /// Draw the curves and their solutions into a file
    #[arg(long, value_name = "FILE")]
    pub svg: Option<PathBuf>,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum SignMethod {
    Auto,
    Sturm,
}

#[derive(Args)]
pub struct RurRequest {
    #[command(flatten)]
    input: Input,
    /// Use the form x+A*y, or give one weight for each variable; it must separate the solutions
    #[arg(long, value_name = "A", value_delimiter = ',', allow_hyphen_values = true)]
    pub form: Vec<i64>,
    /// Give two representations without multiplicities: where POLY is zero, and where it is not
    #[arg(long, value_name = "POLY", allow_hyphen_values = true)]
    pub split: Option<String>,
}

#[derive(Args)]
pub struct TopologyRequest {
    #[command(flatten)]
    input: Input,
    /// Give each coordinate to within 2^-BITS
    #[arg(long, value_name = "BITS", allow_negative_numbers = true, value_parser = clap::value_parser!(i64).range(0..))]
    pub precision: Option<i64>,
    /// Draw the curves into a file
    #[arg(long, value_name = "FILE")]
    pub svg: Option<PathBuf>,
    /// Draw only this part of the plane
    #[arg(long, value_name = "XLO,XHI,YLO,YHI", allow_hyphen_values = true, requires = "svg")]
    pub frame: Option<String>,
}

impl Options {
    pub fn context(&self) -> Context {
        let mut context = Context::new();
        context.set_threads(self.threads as usize);
        context.set_method(self.method);
        context.set_time_limit(self.timeout);
        for &(limit, value) in &self.limit {
            context.set_limit(limit, value);
        }
        context
    }
}

impl Verb {
    pub fn file(&self) -> &Path {
        match self {
            Self::Solve(SolveRequest { input, .. }) | Self::Rur(RurRequest { input, .. }) => &input.file,
            Self::Topology(TopologyRequest { input, .. }) => &input.file,
            Self::Form(input) | Self::Count(input) | Self::Triangular(input) | Self::Lur(input) => &input.file,
        }
    }
}

fn methods() -> impl TypedValueParser<Value = Method> {
    PossibleValuesParser::new(Method::ALL.map(Method::name))
        .try_map(|name| Method::ALL.into_iter().find(|method| method.name() == name).ok_or("no such method"))
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    match text.parse::<f64>() {
        Ok(seconds) if seconds > 0.0 => Ok(Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX)),
        _ => Err("expected a positive number of seconds, like 10 or 0.5"),
    }
}

fn limit(text: &str) -> Result<(Limit, u64), String> {
    let (name, value) = text.split_once('=').ok_or("expected NAME=VALUE, like degree=1000")?;
    let limit = Limit::ALL.into_iter().find(|limit| limit.name() == name);
    let limit = limit.ok_or_else(|| format!("the limits are {}", Limit::ALL.map(Limit::name).join(", ")))?;
    match value.parse() {
        Ok(value) if value <= limit.ceiling() => Ok((limit, value)),
        _ => Err(format!("expected a whole number from 0 to {}", limit.ceiling())),
    }
}
