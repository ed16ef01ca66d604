//! Exit statuses and their messages.

use std::path::Path;

use birur::{Context, Error, Polynomial, System};

use crate::printing::{counted, shortened};

/// The library's message names a function, where the command has a flag.
const INFINITE: &str = "the system has infinitely many complex solutions";

pub type Outcome<T> = Result<T, Failure>;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Status {
    Fault = 1,
    BadInput = 2,
    Infinite = 3,
    Stopped = 4,
}

pub struct Failure {
    pub status: Status,
    pub message: String,
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        let (status, message) = match error {
            Error::InvalidArgument(_) | Error::Parse(_) | Error::NotSeparating(_) => {
                (Status::BadInput, error.to_string())
            }
            Error::InfiniteSolutions => (Status::Infinite, INFINITE.to_owned()),
            Error::InfiniteRealSolutions => (Status::Infinite, error.to_string()),
            Error::LimitExceeded(_) => (Status::Stopped, format!("{error} (--limit=NAME=VALUE changes a limit)")),
            Error::TimedOut => (Status::Stopped, format!("timed out: {error} (--timeout)")),
            Error::Cancelled => (Status::Stopped, "cancelled by an interrupt".to_owned()),
            _ => (Status::Fault, error.to_string()),
        };
        Self { status, message }
    }
}

impl Failure {
    pub fn bad_input(message: impl Into<String>) -> Self {
        Self { status: Status::BadInput, message: message.into() }
    }

    /// Names the file or the option whose text caused the error.
    pub fn within(place: &str, error: Error) -> Self {
        let has_place = !matches!(error, Error::Cancelled | Error::TimedOut);
        let Self { status, message } = error.into();
        Self { status, message: if has_place { format!("{place}: {message}") } else { message } }
    }

    /// Adds the reason for infinitely many solutions, where it is plain.
    pub fn explained(mut self, context: &Context, system: &System) -> Self {
        if self.status != Status::Infinite {
            return self;
        }
        let is_complex = self.message == INFINITE;
        let (polynomials, names) = (system.polynomials(), system.variables().names());
        if polynomials.len() < names.len() {
            let equations = counted(polynomials.len(), "equation");
            self.message += &format!(": it has {equations} in the {} variables {}", names.len(), names.join(", "));
        } else if let Some(factor) = common_factor(context, polynomials) {
            self.message += &format!(": the equations share the factor {}", shortened(&factor.to_string(), 200));
        }
        if is_complex {
            self.message += " (solve --real needs only finitely many real ones)";
        }
        self
    }
}

fn common_factor(context: &Context, polynomials: &[Polynomial]) -> Option<Polynomial> {
    let (first, rest) = polynomials.split_first()?;
    let factor = rest.iter().try_fold(first.clone(), |factor, next| factor.gcd(context, next)).ok()?;
    (factor.total_degree() > 0).then_some(factor)
}

/// A path that is safe to print on a terminal.
pub fn shown(path: &Path) -> String {
    path.to_string_lossy().replace(char::is_control, "\u{FFFD}")
}
