//! Tables in LaTeX, for a document that loads `booktabs` and nothing else.

use std::ops::Range;

use super::table::{Column, Kind, Table};

/// With more columns than this, a table needs smaller type to fit a page.
const MOST_AT_FULL_SIZE: usize = 5;

/// A float cannot be broken across pages, so a longer table becomes several.
const MOST_ROWS: usize = 36;

pub(super) fn render(table: &Table) -> String {
    let len = table.rows.len();
    let floats = (0..len.max(1))
        .step_by(MOST_ROWS)
        .map(|start| float(table, start..len.min(start + MOST_ROWS)));
    format!("% Needs \\usepackage{{booktabs}}.\n{}", String::from_iter(floats))
}

fn float(table: &Table, rows: Range<usize>) -> String {
    let line = |cells: Vec<String>| format!("    {} \\\\\n", cells.join(" & "));
    let shortfalls =
        Vec::from_iter((0..table.columns.len()).map(|column| table.shortfalls(column)));
    let cell = |row: usize, column: usize| {
        let (cell, kind) = (&table.rows[row][column], table.columns[column].kind);
        let mut text = match &*cell.text {
            "-" if kind == Kind::Number => "--".into(),
            text if kind == Kind::Number => escape(&text.replace('-', "−")),
            text => escape(text),
        };
        // Marks hang beside the column, so that they move no digit.
        for (command, argument) in [("rlap", cell.marks()), ("phantom", shortfalls[column][row])] {
            text.extend((!argument.is_empty()).then(|| format!("\\{command}{{{argument}}}")));
        }
        text
    };

    let mut text = String::from("\\begin{table}[htbp]\n  \\centering\n");
    let again = if rows.start > 0 { " (continued)" } else { "" };
    text += &format!("  \\caption{{{}{again}}}\n  \\smallskip\n", escape(&table.title));
    if table.columns.len() > MOST_AT_FULL_SIZE {
        text += "  \\footnotesize\\setlength{\\tabcolsep}{4pt}\n";
    }
    let alignments = String::from_iter(table.columns.iter().map(|column| match column.kind {
        Kind::Text => "l",
        Kind::Number => "r",
        Kind::Prose => "p{0.5\\linewidth}",
    }));
    // A table that is wider than the text reaches into both margins alike.
    text +=
        &format!("  \\makebox[\\linewidth]{{\\begin{{tabular}}{{{alignments}}}\n    \\toprule\n");
    text += &line(table.columns.iter().map(header).collect());
    text += "    \\midrule\n";
    for row in rows.clone() {
        text += &line((0..table.columns.len()).map(|column| cell(row, column)).collect());
    }
    text += "    \\bottomrule\n  \\end{tabular}}\n";
    if !table.notes.is_empty() && rows.end == table.rows.len() {
        text += "  \\par\\smallskip\\raggedright\\footnotesize\n";
        text.extend(table.notes.iter().map(|note| format!("  {}\\par\n", escape(note))));
    }
    text + "\\end{table}\n"
}

fn header(column: &Column) -> String {
    let lines = Vec::from_iter(column.header.lines().map(escape));
    if lines.len() < 2 {
        return lines.concat();
    }
    let side = if column.kind == Kind::Number { 'r' } else { 'l' };
    format!("\\begin{{tabular}}[b]{{@{{}}{side}@{{}}}}{}\\end{{tabular}}", lines.join("\\\\"))
}

/// The letters of Latin-1 and Latin Extended-A that LaTeX's default fonts lack.
const MISSING_LETTERS: &str = "ÐðÞþĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲųſ";

/// Keeps `text`, which may hold a file's name, from being read as commands.
fn escape(text: &str) -> String {
    let next = text.chars().skip(1).map(Some).chain([None]);
    let escape_char = |(c, next): (char, Option<char>)| {
        let symbol = match c {
            '#' | '$' | '%' | '&' | '_' | '{' | '}' => return format!("\\{c}"),
            // At the start of a line these would be taken for arguments of the `\\` before it.
            '[' | '*' => return format!("{{{c}}}"),
            // These would join the next into another glyph.
            '-' | '\'' if next == Some(c) => return format!("{c}{{}}"),
            '\\' => "\\textbackslash{}",
            '~' => "\\textasciitilde{}",
            '^' => "\\textasciicircum{}",
            '`' => "\\textasciigrave{}",
            '|' => "\\textbar{}",
            '<' => "\\textless{}",
            '>' => "\\textgreater{}",
            '"' => "\\texttt{\\char34}",
            '−' => "$-$",
            '±' => "$\\pm$",
            '×' => "$\\times$",
            '÷' => "$\\div$",
            '·' => "$\\cdot$",
            '≤' => "$\\le$",
            '√' => "$\\surd$",
            'α' => "$\\alpha$",
            '⌊' => "$\\lfloor$",
            '⌋' => "$\\rfloor$",
            '²' => "$^2$",
            '…' => "\\dots{}",
            '–' => "\\textendash{}",
            '—' => "\\textemdash{}",
            '‘' => "\\textquoteleft{}",
            '’' => "\\textquoteright{}",
            '“' => "\\textquotedblleft{}",
            '”' => "\\textquotedblright{}",
            _ if c.is_whitespace() => " ",
            ' '..='~' | 'À'..='ž' if !MISSING_LETTERS.contains(c) => return c.to_string(),
            // pdflatex stops at a character that it has no glyph for.
            _ => return format!("{{[}}U+{:04X}]", u32::from(c)),
        };
        symbol.into()
    };
    text.chars().zip(next).map(escape_char).collect()
}

#[cfg(test)]
mod tests {
    use super::super::{fixed, signed};
    use super::*;

    #[test]
    fn numbers_line_up_and_marks_take_no_room() {
        let table = Table {
            title: "50% of a_b".into(),
            columns: vec![Column::text("sort"), Column::number("pred.\nb")],
            rows: vec![
                vec!["[x]".into(), signed(Some(-0.84), 2).best_if(true)],
                vec!["y".into(), signed(Some(1.4221), 4)],
                vec!["z".into(), fixed(None, 2)],
            ],
            notes: vec!["b ± 1.".into()],
        };
        let expected = r"% Needs \usepackage{booktabs}.
\begin{table}[htbp]
  \centering
  \caption{50\% of a\_b}
  \smallskip
  \makebox[\linewidth]{\begin{tabular}{lr}
    \toprule
    sort & \begin{tabular}[b]{@{}r@{}}pred.\\b\end{tabular} \\
    \midrule
    {[}x] & $-$0.84\rlap{*}\phantom{21} \\
    y & +1.4221 \\
    z & -- \\
    \bottomrule
  \end{tabular}}
  \par\smallskip\raggedright\footnotesize
  b $\pm$ 1.\par
\end{table}
";
        assert_eq!(render(&table), expected);
    }

    #[test]
    fn a_long_table_continues_in_further_floats() {
        let rows = (0..80).map(|i| vec![format!("row {i}").into()]).collect();
        let table = Table {
            columns: vec![Column::text("a")],
            rows,
            notes: vec!["Note".into()],
            ..Table::default()
        };
        let counts =
            ["(continued)", "row ", "Note"].map(|text| render(&table).matches(text).count());
        assert_eq!(counts, [2, 80, 1]);
    }

    #[test]
    fn no_text_becomes_a_command_a_ligature_or_an_error() {
        assert_eq!(escape(r"\input{a}--é"), r"\textbackslash{}input\{a\}-{}-é");
        assert_eq!(escape("ą中\n"), "{[}U+0105]{[}U+4E2D] ");
    }
}
