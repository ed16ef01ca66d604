//! Columns of text for people.

/// A heading and one cell for each row.
pub struct Column {
    heading: String,
    cells: Vec<String>,
}

impl Column {
    /// Aligned on the right.
    pub fn new(heading: &str, cells: impl IntoIterator<Item = impl ToString>) -> Self {
        Self { heading: heading.to_owned(), cells: cells.into_iter().map(|cell| cell.to_string()).collect() }
    }

    /// Aligned on the decimal point, with the heading over the units.
    pub fn of_decimals(heading: &str, decimals: &[String]) -> Self {
        let tail = |text: &str| text.find(['.', 'e']).map_or(0, |point| text.len() - point);
        let longest = decimals.iter().map(|text| tail(text)).max().unwrap_or(0);
        let cells = decimals.iter().map(|text| text.clone() + &" ".repeat(longest - tail(text)));
        let overhang = heading.chars().count().saturating_sub(1);
        Self::new(&(heading.to_owned() + &" ".repeat(longest.saturating_sub(overhang))), cells)
    }

    fn lines(&self) -> impl Iterator<Item = &String> {
        std::iter::once(&self.heading).chain(&self.cells)
    }
}

pub fn render(columns: &[Column]) -> String {
    let mut lines = vec![String::new(); columns.first().map_or(0, |column| column.lines().count())];
    for column in columns {
        let width = column.lines().map(|text| text.chars().count()).max().unwrap_or(0);
        for (line, text) in lines.iter_mut().zip(column.lines()) {
            line.extend([&" ".repeat(2 + width - text.chars().count()), text.as_str()]);
        }
    }
    lines.iter().flat_map(|line| [line.trim_end(), "\n"]).collect()
}
