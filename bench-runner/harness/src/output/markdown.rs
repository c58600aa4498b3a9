//! Tables in GitHub's Markdown.

use super::table::{Cell, Kind, Table};

pub(super) fn render(table: &Table) -> String {
    let line = |cells: Vec<String>| format!("| {} |\n", cells.join(" | "));
    let cell = |cell: &Cell| {
        let text = escape(&cell.text) + if cell.noisy { "?" } else { "" };
        if cell.best { format!("**{text}**") } else { text }
    };

    let mut text = format!("{}\n\n", escape(&table.title));
    text += &line(
        table.columns.iter().map(|column| escape(&column.header.replace("/\n", "/"))).collect(),
    );
    text += &line(
        table
            .columns
            .iter()
            .map(|c| if c.kind == Kind::Number { "--:" } else { ":--" }.into())
            .collect(),
    );
    text.extend(table.rows.iter().map(|row| line(row.iter().map(cell).collect())));
    text.extend(table.notes.iter().map(|note| format!("\n{}\n", escape(note))));
    text
}

/// Keeps `text`, which may hold a file's name, from being read as markup.
fn escape(text: &str) -> String {
    let escape_char = |c| match c {
        '\n' => " ".into(),
        '<' => "&lt;".into(),
        '>' => "&gt;".into(),
        '&' => "&amp;".into(),
        '\\' | '`' | '*' | '_' | '[' | ']' | '|' | '~' | '$' | '#' => format!("\\{c}"),
        _ => c.to_string(),
    };
    text.chars().map(escape_char).collect()
}
