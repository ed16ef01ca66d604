//! JSON whose keys keep their order, and whose long numbers are copied only once.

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

    /// The whole value on one line.
    pub fn line(self) -> String {
        let mut out = String::new();
        self.write(&mut out);
        out + "\n"
    }

    fn write(self, out: &mut String) {
        match self {
            Self::Plain(value) => out.push_str(&value.to_string()),
            Self::Exact(digits) => out.extend(["\"", &digits, "\""]),
            Self::List(items) => {
                out.push('[');
                for (index, item) in items.into_iter().enumerate() {
                    out.push_str(if index > 0 { ", " } else { "" });
                    item.write(out);
                }
                out.push(']');
            }
            Self::Object(members) => {
                out.push('{');
                for (index, (key, value)) in members.into_iter().enumerate() {
                    out.extend([if index > 0 { ", \"" } else { "\"" }, key, "\": "]);
                    value.write(out);
                }
                out.push('}');
            }
        }
    }
}
