//! The kinds of token in pasted text.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    Number,
    Name,
    /// What stood between quotation marks.
    Text,
    Superscript,
    Sign,
    Times,
    Over,
    Power,
    Open,
    Close,
    Comma,
    /// `;` or Maxima's `$`.
    End,
    /// A single `=`, which may bind a label.
    Equals,
    Relation,
    And,
    /// `:=`.
    Assign,
    Colon,
    Dot,
    /// Anything else. It may stand in a statement that is skipped.
    Stray,
}
