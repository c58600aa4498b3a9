//! Tables that fit a terminal.
//!
//! A table that is too wide first gets narrower gaps, and its prose wraps. Then a terminal loses the lesser
//! columns. Last, a label that is still too long gets a line of its own: it is there to be pasted, and cannot wrap.

use crate::wrap;
use comfy_table::CellAlignment;
use comfy_table::presets::NOTHING;
use console::{Style, Term};
use textwrap::core::display_width;

use super::table::{Cell, Kind, Table};

/// The width of a pipe, and the longest line of a note.
const WIDTH: usize = 100;
/// Narrower prose is hard to read.
const NARROWEST_PROSE: usize = 24;

/// Where a table goes.
#[derive(Clone, Copy)]
pub struct Page {
    pub width: usize,
    /// Only a terminal loses columns.
    is_terminal: bool,
    has_colour: bool,
}

impl Page {
    const PIPE: Self = Self { width: WIDTH, is_terminal: false, has_colour: false };

    pub fn of_stdout() -> Self {
        let stdout = Term::stdout();
        let colour = std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty());
        let has_colour = stdout.is_term() && colour;
        match stdout.size_checked() {
            Some((_, columns)) => Self { width: columns.into(), is_terminal: true, has_colour },
            None => Self { has_colour, ..Self::PIPE },
        }
    }
}

/// The columns that a table shows, and how.
struct Layout {
    shown: Vec<usize>,
    gap: usize,
    /// The widths that labels and prose may have.
    label: usize,
    prose: usize,
}

impl Layout {
    fn of(table: &Table, page: Page) -> Self {
        let all = Vec::from_iter(0..table.columns.len());
        let natural = Self { shown: all.clone(), gap: 0, label: usize::MAX, prose: usize::MAX };
        let widths = natural.apply(table).column_max_content_widths();
        let is_prose = |column: usize| table.columns[column].kind == Kind::Prose;
        let least = |column: usize| match usize::from(widths[column]) {
            width if is_prose(column) => width.min(NARROWEST_PROSE),
            width => width,
        };
        // What the columns after the first need.
        let rest = |shown: &[usize], gap| {
            shown[1..].iter().map(|&column| gap + least(column)).sum::<usize>()
        };

        // The fewest columns go that leave the figures room, and the fewest labels on lines of their own.
        let turn = |column: usize| {
            Some(table.columns[column].lesser.as_ref().filter(|_| page.is_terminal)?.0)
        };
        let from = |first: usize| {
            Vec::from_iter(
                all.iter().copied().filter(|&column| turn(column).is_none_or(|turn| turn >= first)),
            )
        };
        let header = table.columns[0].header.lines().map(display_width).max().unwrap_or(0);
        let faults = |shown: &Vec<usize>| {
            let needed = rest(shown, 1);
            let stacked =
                table.rows.iter().filter(|row| display_width(&row[0].text) + needed > page.width);
            ((header + needed).saturating_sub(page.width), stacked.count())
        };
        let turns = all.iter().filter_map(|&column| turn(column)).max().map_or(0, |last| last + 1);
        let shown = (0..=turns).map(from).min_by_key(faults).unwrap_or_default();

        let gap = if least(0) + rest(&shown, 2) <= page.width { 2 } else { 1 };
        let label = page.width.saturating_sub(rest(&shown, gap));
        let spare = label.saturating_sub(least(0));
        let prose = shown
            .iter()
            .find(|&&column| is_prose(column))
            .map_or(0, |&column| least(column) + spare);
        Self { shown, gap, label: label.max(header), prose }
    }

    fn apply(&self, table: &Table) -> comfy_table::Table {
        let rooms = Vec::from_iter((0..table.columns.len()).map(|column| table.rooms(column)));
        let prose = textwrap::Options::new(self.prose.max(1))
            .word_splitter(textwrap::WordSplitter::NoHyphenation);
        let cell = |row: usize, column: usize| {
            let (cell @ Cell { text, .. }, room) = (&table.rows[row][column], rooms[column][row]);
            match table.columns[column].kind {
                _ if column == 0 && display_width(text) > self.label => String::new(),
                Kind::Prose => textwrap::fill(text, &prose),
                _ => format!("{text}{:room$}", cell.marks()),
            }
        };
        let columns = || self.shown.iter().map(|&column| &table.columns[column]);
        let height = self.header_height(table);
        let mut layout = comfy_table::Table::new();
        layout.load_style(NOTHING);
        layout
            .set_header(columns().map(|column| {
                "\n".repeat(height - column.header.lines().count()) + &column.header
            }));
        layout.add_rows(
            (0..table.rows.len())
                .map(|row| self.shown.iter().map(move |&column| cell(row, column))),
        );
        for (i, (laid_out, column)) in layout.column_iter_mut().zip(columns()).enumerate() {
            laid_out.set_padding((if i == 0 { 0 } else { self.gap as u16 }, 0));
            if column.kind == Kind::Number {
                laid_out.set_cell_alignment(CellAlignment::Right);
            }
        }
        layout
    }

    fn header_height(&self, table: &Table) -> usize {
        self.shown
            .iter()
            .map(|&column| table.columns[column].header.lines().count())
            .max()
            .unwrap_or(0)
    }
}

pub(super) fn render(table: &Table, page: Page) -> String {
    let layout = Layout::of(table, page);
    let hidden = table.columns.iter().enumerate().filter(|(i, _)| !layout.shown.contains(i));
    let hidden =
        Vec::from_iter(hidden.filter_map(|(_, column)| Some(column.lesser.as_ref()?.1.as_str())));
    let about_hidden =
        format!("Left out to fit: {}. A wider terminal or a pipe shows all.", hidden.join(", "));
    let notes = Vec::from_iter(
        (!hidden.is_empty()).then_some(&about_hidden).into_iter().chain(&table.notes),
    );

    let width = page.width.min(WIDTH);
    let mut lines = wrap(&table.title, width);
    lines.extend(body(table, &layout, page.has_colour));
    lines.extend((!notes.is_empty()).then(String::new));
    lines.extend(notes.iter().flat_map(|note| wrap(note, width)));
    lines.iter().map(|line| format!("{}\n", line.trim_end())).collect()
}

fn body(table: &Table, layout: &Layout, colour: bool) -> Vec<String> {
    let laid_out = layout.apply(table);
    let all: Vec<String> = laid_out.lines().collect();
    let width = all.iter().map(|line| display_width(line.trim_end())).max().unwrap_or(0);
    let mut all = all.into_iter();
    let mut lines = Vec::from_iter(all.by_ref().take(layout.header_height(table)));
    lines.push("-".repeat(width));
    for (row, cells) in table.rows.iter().zip(laid_out.row_iter()) {
        lines.extend((display_width(&row[0].text) > layout.label).then(|| row[0].text.clone()));
        let height = cells.cell_iter().map(|cell| cell.content().split('\n').count()).max();
        let is_coloured = colour && row.iter().any(|cell| cell.best);
        let own = all.by_ref().take(height.unwrap_or(1));
        lines.extend(own.map(|line| if is_coloured { highlight(&line) } else { line }));
    }
    // A cell of over 65,535 columns takes more lines than it has.
    lines.extend(all);
    lines
}

/// Colours the words that carry the mark.
fn highlight(line: &str) -> String {
    let best = Style::new().green().bold().force_styling(true);
    let word = |word: &str| {
        if word.ends_with('*') { best.apply_to(word).to_string() } else { word.into() }
    };
    line.split(' ').map(word).collect::<Vec<_>>().join(" ")
}

#[cfg(test)]
mod tests {
    use super::super::{Column, fixed};
    use super::*;

    fn table(label: &str) -> Table {
        Table {
            title: "Title".into(),
            columns: vec![
                Column::text("sort"),
                Column::number("ns/\nelem"),
                Column::number("ratio"),
            ],
            rows: vec![
                vec!["a".into(), fixed(Some(9.5), 1).best_if(true), fixed(None, 2)],
                vec![label.into(), fixed(Some(120.0), 1), fixed(Some(1.0), 2)],
            ],
            notes: vec!["A note.".into()],
        }
    }

    #[test]
    fn numbers_align_beside_the_mark() {
        let expected = "\
Title
           ns/
sort      elem  ratio
---------------------
a         9.5*      -
longer  120.0    1.00

A note.
";
        assert_eq!(render(&table("longer"), Page::PIPE), expected);
    }

    #[test]
    fn decimal_points_line_up_whatever_follows_them() {
        let cells = [
            fixed(Some(-0.84), 2).noisy_if(true),
            fixed(Some(-1.42213), 5).best_if(true),
            "12".into(),
        ];
        let rows = cells.into_iter().map(|cell| vec!["a".into(), cell]).collect();
        let table = Table {
            columns: vec![Column::text("s"), Column::number("b")],
            rows,
            ..Table::default()
        };
        assert!(render(&table, Page::PIPE).ends_with("a  -0.84?\na  -1.42213*\na  12\n"));
    }

    #[test]
    fn colour_goes_on_the_best_value_alone() {
        let plain = render(&table("longer"), Page::PIPE);
        let coloured = plain.replace("9.5*", "\x1b[32m\x1b[1m9.5*\x1b[0m");
        assert_eq!(render(&table("longer"), Page { has_colour: true, ..Page::PIPE }), coloured);
    }

    #[test]
    fn a_label_that_does_not_fit_stays_whole_on_a_line_of_its_own() {
        let label = "x".repeat(95);
        assert!(
            render(&table(&label), Page::PIPE).contains(&format!("\n{label}\n     120.0   1.00\n"))
        );
    }
}
