//! A table for people to read, whatever the format.

#[derive(Default)]
pub struct Table {
    pub title: String,
    pub columns: Vec<Column>,
    pub rows: Vec<Vec<Cell>>,
    pub notes: Vec<String>,
}

impl Table {
    /// The width of a column of numbers in a terminal.
    pub fn width(&self, column: usize) -> usize {
        let cells = self
            .rows
            .iter()
            .zip(self.rooms(column))
            .map(|(row, room)| row[column].text.chars().count() + room);
        cells
            .chain(self.columns[column].header.lines().map(|line| line.chars().count()))
            .max()
            .unwrap_or(0)
    }

    /// The room after the text of each cell of a column, which the cell's marks take first.
    pub(super) fn rooms(&self, column: usize) -> Vec<usize> {
        let shortfalls = self.shortfalls(column);
        let beyond = |(row, short): (&Vec<Cell>, &&str)| {
            row[column].marks().len().saturating_sub(short.len())
        };
        let for_marks = self.rows.iter().zip(&shortfalls).map(beyond).max().unwrap_or(0);
        shortfalls.iter().map(|short| short.len() + for_marks).collect()
    }

    /// What each cell of a column lacks at its end for the decimal points to line up, as in the longest one.
    pub(super) fn shortfalls(&self, column: usize) -> Vec<&str> {
        let is_number = self.columns[column].kind == Kind::Number;
        let fractions =
            self.rows.iter().map(|row| fraction(&row[column].text).filter(|_| is_number));
        let longest =
            fractions.clone().flatten().max_by_key(|fraction| fraction.len()).unwrap_or("");
        fractions.map(|own| own.map_or("", |own| &longest[own.len()..])).collect()
    }
}

/// The decimal point and what follows it, if `text` is a number.
fn fraction(text: &str) -> Option<&str> {
    let digits = text.trim_start_matches(['+', '-']).trim_end_matches('%');
    let is_number =
        !digits.is_empty() && digits.chars().all(|c| c.is_ascii_digit() || c == ',' || c == '.');
    (is_number && digits.matches('.').count() < 2)
        .then(|| digits.find('.').map_or("", |at| &digits[at..]))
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
    pub(super) noisy: bool,
}

impl Cell {
    pub fn best_if(self, best: bool) -> Self {
        Self { best, ..self }
    }

    pub fn noisy_if(self, noisy: bool) -> Self {
        Self { noisy, ..self }
    }

    /// What follows its text.
    pub(super) fn marks(&self) -> &'static str {
        match (self.noisy, self.best) {
            (true, true) => "?*",
            (true, false) => "?",
            (false, true) => "*",
            (false, false) => "",
        }
    }
}

impl From<String> for Cell {
    fn from(text: String) -> Self {
        Self { text, best: false, noisy: false }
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

/// The decimals of a value that its `error` supports: down to the error's first digit, or its second after a 1.
pub fn decimals_for(error: Option<f64>) -> usize {
    let error = error.filter(|&error| error > 0.0);
    error.map_or(3, |error| (2.0 / error).log10().ceil().clamp(1.0, 7.0) as usize)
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
