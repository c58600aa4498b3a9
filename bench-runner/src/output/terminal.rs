//! Tables for a terminal, within 100 columns.

use comfy_table::presets::NOTHING;
use comfy_table::{CellAlignment, ContentArrangement};
use console::Style;
use textwrap::core::display_width;

use super::{Cell, Table};

pub(crate) const WIDTH: usize = 100;

/// With `colour`, the best values are also highlighted.
pub(super) fn render(table: &Table, colour: bool) -> String {
    let mut lines = wrap(&table.title);
    lines.extend(body(table, colour));
    if !table.notes.is_empty() {
        lines.push(String::new());
        lines.extend(table.notes.iter().flat_map(|note| wrap(note)));
    }
    lines.iter().map(|line| format!("{}\n", line.trim_end())).collect()
}

fn wrap(text: &str) -> Vec<String> {
    let options =
        textwrap::Options::new(WIDTH).word_splitter(textwrap::WordSplitter::NoHyphenation);
    text.lines().flat_map(|line| textwrap::wrap(line, &options)).map(String::from).collect()
}

fn body(table: &Table, colour: bool) -> Vec<String> {
    // Prose in the last column can wrap. A label cannot, since it is there to be pasted: where it is
    // too long even with narrow gaps, it gets a line of its own.
    let wraps = table.columns.last().is_some_and(|column| column.header == "description");
    let widths = lay_out(table, 0, usize::MAX).column_max_content_widths();
    let numbers = |gap| widths[1..].iter().map(|&width| usize::from(width) + gap).sum::<usize>();
    let gap = if wraps || usize::from(widths[0]) + numbers(2) <= WIDTH { 2 } else { 1 };
    let room = if wraps { usize::MAX } else { WIDTH.saturating_sub(numbers(gap)) };

    let mut layout = lay_out(table, gap as u16, room);
    if wraps {
        layout.set_content_arrangement(ContentArrangement::Dynamic).set_width(WIDTH as u16);
    }
    let mut rendered: Vec<String> = layout.lines().collect();
    let width = rendered.iter().map(|line| display_width(line.trim_end())).max().unwrap_or(0);
    let rows = rendered.split_off(header_height(table));
    rendered.push("-".repeat(width));
    for (i, line) in rows.into_iter().enumerate() {
        let label = table.rows.get(i).map(|row| &row[0].text);
        rendered.extend(label.filter(|label| display_width(label) > room).cloned());
        rendered.push(if colour && !wraps { highlight(&line) } else { line });
    }
    rendered
}

/// Colours the words that carry the mark.
fn highlight(line: &str) -> String {
    let best = Style::new().green().bold().force_styling(true);
    let word = |word: &str| {
        if word.ends_with('*') { best.apply_to(word).to_string() } else { word.into() }
    };
    line.split(' ').map(word).collect::<Vec<_>>().join(" ")
}

fn header_height(table: &Table) -> usize {
    table.columns.iter().map(|column| column.header.lines().count()).max().unwrap_or(0)
}

/// Labels wider than `room` are left out.
fn lay_out(table: &Table, gap: u16, room: usize) -> comfy_table::Table {
    let has_marks = |column: usize| table.rows.iter().any(|row| row[column].best);
    let cell = |(column, cell): (usize, &Cell)| match cell {
        _ if column == 0 && display_width(&cell.text) > room => comfy_table::Cell::new(""),
        Cell { text, best: true } => comfy_table::Cell::new(format!("{text}*")),
        Cell { text, .. } if has_marks(column) => comfy_table::Cell::new(format!("{text} ")),
        Cell { text, .. } => comfy_table::Cell::new(text),
    };
    let mut layout = comfy_table::Table::new();
    layout.load_style(NOTHING);
    layout.set_header(table.columns.iter().map(|column| {
        "\n".repeat(header_height(table) - column.header.lines().count()) + &column.header
    }));
    layout.add_rows(table.rows.iter().map(|row| row.iter().enumerate().map(cell)));
    for (i, (laid_out, column)) in layout.column_iter_mut().zip(&table.columns).enumerate() {
        laid_out.set_padding((if i == 0 { 0 } else { gap }, 0));
        if column.numeric {
            laid_out.set_cell_alignment(CellAlignment::Right);
        }
    }
    layout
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
        assert_eq!(render(&table("longer"), false), expected);
    }

    #[test]
    fn colour_goes_on_the_best_value_alone() {
        let plain = render(&table("longer"), false);
        let coloured = plain.replace("9.5*", "\x1b[32m\x1b[1m9.5*\x1b[0m");
        assert_eq!(render(&table("longer"), true), coloured);
    }

    #[test]
    fn a_label_that_does_not_fit_stays_whole_on_a_line_of_its_own() {
        let label = "x".repeat(95);
        assert!(render(&table(&label), false).contains(&format!("\n{label}\n     120.0   1.00\n")));
    }
}
