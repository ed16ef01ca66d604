//! JSON whose keys keep their order, and whose long numbers go straight to the output.

use std::io::{self, Write};

/// What a verb prints.
pub enum Answer {
    Text(String),
    /// On one line.
    Json(Json),
}

impl Answer {
    pub fn write(&self, out: &mut impl Write) -> io::Result<()> {
        match self {
            Self::Text(text) => out.write_all(text.as_bytes()),
            Self::Json(json) => json.write(out).and_then(|()| out.write_all(b"\n")),
        }
    }
}

/// A value to be written. The digits of an exact number need no escaping, so they bypass the serializer.
pub enum Json {
    Plain(serde_json::Value),
    Exact(String),
    List(Vec<Json>),
    Object(Vec<(&'static str, Json)>),
}

impl Json {
    pub fn plain(value: impl Into<serde_json::Value>) -> Self {
        Self::Plain(value.into())
    }

    pub fn list(items: impl IntoIterator<Item = Self>) -> Self {
        Self::List(items.into_iter().collect())
    }

    fn write(&self, out: &mut impl Write) -> io::Result<()> {
        let separator = |index: usize| if index > 0 { &b", "[..] } else { b"" };
        match self {
            Self::Plain(value) => Ok(serde_json::to_writer(out, value)?),
            Self::Exact(digits) => ["\"", digits, "\""].iter().try_for_each(|part| out.write_all(part.as_bytes())),
            Self::List(items) => {
                out.write_all(b"[")?;
                for (index, item) in items.iter().enumerate() {
                    out.write_all(separator(index))?;
                    item.write(out)?;
                }
                out.write_all(b"]")
            }
            Self::Object(members) => {
                out.write_all(b"{")?;
                for (index, (key, value)) in members.iter().enumerate() {
                    out.write_all(separator(index))?;
                    write!(out, "\"{key}\": ")?;
                    value.write(out)?;
                }
                out.write_all(b"}")
            }
        }
    }
}
