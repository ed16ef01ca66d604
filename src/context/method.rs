//! The names of the algorithms.

/// An algorithm. Each gives the same solutions; `docs/methods.md` says when to choose which.
///
/// A call for which the chosen method offers nothing of its own (counting with `Grid`, say) fails with
/// [`Error::InvalidArgument`](crate::Error::InvalidArgument) rather than run another in its name.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Method {
    /// The floating-point filter, then the exact core for what it leaves undecided.
    #[default]
    Auto,
    /// A separating form and the rational univariate representation.
    Rur,
    /// Triangular decomposition without a shear.
    Triangular,
    /// The linear univariate representation; any number of variables.
    Lur,
    /// MRUR_SOLVE: both projections, matched through a subresultant.
    Mrur,
    /// GRID_SOLVE: both projections, matched by signs.
    Grid,
    /// Counting and separating modulo a lucky prime.
    LuckyPrime,
}

impl Method {
    /// Every method.
    pub const ALL: [Self; 7] =
        [Self::Auto, Self::Rur, Self::Triangular, Self::Lur, Self::Mrur, Self::Grid, Self::LuckyPrime];

    /// The name used on the command line.
    pub fn name(self) -> &'static str {
        match self {
            Self::Auto => "auto",
            Self::Rur => "rur",
            Self::Triangular => "triangular",
            Self::Lur => "lur",
            Self::Mrur => "mrur",
            Self::Grid => "grid",
            Self::LuckyPrime => "lucky-prime",
        }
    }
}
