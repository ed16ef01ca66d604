//! Reading and writing polynomials, numbers and systems as text.
