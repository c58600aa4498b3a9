//! A table for people to read, whatever the format.

#[derive(Default)]
pub struct Table {
    pub title: String,
    pub columns: Vec<Column>,
    pub rows: Vec<Vec<Cell>>,
    pub notes: Vec<String>,
}

pub struct Column {
    /// May have several lines.
    pub(super) header: String,
    pub(super) kind: Kind,
    /// If it may be left out of a narrow terminal: its turn for that, and what to call it then.
    pub(super) lesser: Option<(usize, String)>,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
    Text,
    Number,
    /// Text that may wrap.
    Prose,
}

impl Column {
    pub fn text(header: &str) -> Self {
        Self { header: header.into(), kind: Kind::Text, lesser: None }
    }

    pub fn number(header: &str) -> Self {
        Self { kind: Kind::Number, ..Self::text(header) }
    }

    /// A table has at most one of these.
    pub fn prose(header: &str) -> Self {
        Self { kind: Kind::Prose, ..Self::text(header) }
    }

    /// Lets a narrow terminal do without it. The columns of the lowest `turn` go first.
    pub fn lesser(self, turn: usize) -> Self {
        let name = self.header.replace('\n', " ");
        self.lesser_as(turn, &name)
    }

    /// The same for a column whose header alone would not tell which it is.
    pub fn lesser_as(self, turn: usize, name: &str) -> Self {
        Self { lesser: Some((turn, name.into())), ..self }
    }
}

pub struct Cell {
    pub(super) text: String,
    pub(super) best: bool,
}

impl Cell {
    pub fn best_if(self, best: bool) -> Self {
        Self { best, ..self }
    }
}

impl From<String> for Cell {
    fn from(text: String) -> Self {
        Self { text, best: false }
    }
}

impl From<&str> for Cell {
    fn from(text: &str) -> Self {
        text.to_owned().into()
    }
}

/// What is not known shows as a dash.
impl From<Option<String>> for Cell {
    fn from(text: Option<String>) -> Self {
        text.map_or("-".into(), Self::from)
    }
}

/// What rounds to zero has no minus sign.
fn rounded(value: f64, decimals: usize) -> f64 {
    if (value * 10f64.powi(decimals as i32)).round() == 0.0 { 0.0 } else { value }
}

pub fn fixed(value: Option<f64>, decimals: usize) -> Cell {
    value.map(|value| format!("{:.decimals$}", rounded(value, decimals))).into()
}

pub fn signed(value: Option<f64>, decimals: usize) -> Cell {
    value.map(|value| format!("{:+.decimals$}", rounded(value, decimals))).into()
}

/// `part` as a share of `whole`.
pub fn percent(part: Option<f64>, whole: Option<f64>) -> Cell {
    let both = part.zip(whole.filter(|&whole| whole > 0.0));
    both.map(|(part, whole)| format!("{:.0}%", 100.0 * part / whole)).into()
}

/// `n` with commas between thousands.
pub fn grouped(n: u64) -> String {
    indicatif::HumanCount(n).to_string()
}
