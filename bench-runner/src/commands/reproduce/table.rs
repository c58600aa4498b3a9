//! The table of an experiment that counts.

use std::collections::HashSet;

use super::claim::RESOLUTION;
use super::row::Row;
use super::verdict::{STANDARD_ERRORS, Source, Verdict};
use crate::output::{Column, Table, fixed, grouped};

pub(super) fn of(rows: &[Row]) -> Table {
    let number = Column::number;
    let mut columns = vec![Column::text("sort"), number("n"), number("runs").lesser(0)];
    columns.extend([
        number("tests").lesser(2),
        number("published"),
        number("ours"),
        Column::text("from"),
    ]);
    // The runs need columns of their own only where they check a value from the theory.
    let has_theory =
        rows.iter().any(|row| row.decided_by != Some(Source::Runs) || row.predicted_at_n.is_some());
    let has_limits = rows
        .iter()
        .any(|row| row.predicted_at_n.is_some() && row.decided_by != Some(Source::Recurrence));
    columns.extend(has_limits.then(|| number("expected\nat n").lesser(1)));
    columns.extend(has_theory.then(|| number("measured").lesser(3)));
    columns
        .extend([if has_theory { number("±").lesser(3) } else { number("±") }, number("verdict")]);
    let mut table = Table { columns, ..Table::default() };
    table.notes.push(
        "ours: the value that is held against the published one, from the runs or from our theory."
            .into(),
    );
    let legend = [
        ("figure", format!("figure: measured in the paper; met within {STANDARD_ERRORS} standard errors (±) and its printed digits. Where the recurrence gives ours, the runs only check the recurrence.")),
        ("limit", format!("limit: our theory must give it to its printed digits, and at n a value within {STANDARD_ERRORS} standard errors (±) of the measured one.")),
        ("bound", "bound: met only from below. A value above it approaches it if the gap shrinks to 5/8 from n/16 to n/4, and again to n.".into()),
    ];
    let is_used = |(name, _): &(&str, String)| rows.iter().any(|row| row.tests == *name);
    table.notes.extend(legend.into_iter().filter(is_used).map(|(_, text)| text));
    if rows.iter().any(|row| row.verdict == Verdict::Inconclusive) {
        table.notes.push(format!(
            "inconclusive: these runs cannot tell the side of a bound, or would miss a difference of \
             {RESOLUTION} in b or of {:.0}% in a standard deviation.",
            100.0 * RESOLUTION
        ));
    }

    for row in rows {
        let decimals = if row.quantity == "comparisons" { 0 } else { 4 };
        let high = row.published_high.unwrap_or(f64::NAN);
        let published = match row.published_low {
            None => format!("≤ {high:.decimals$}"),
            Some(low) if low == high => format!("{high:.decimals$}"),
            Some(low) => format!("{low:.2}..{high:.2}"),
        };
        let length = if row.n.is_power_of_two() && row.n > 9999 {
            format!("2^{}", row.n.ilog2())
        } else {
            row.n.to_string()
        };
        let tests = if row.quantity == "worst_b" { "worst" } else { row.tests };
        let source = row.decided_by.map(|source| format!("{source:?}").to_lowercase());
        let mut cells = vec![
            row.sort.as_str().into(),
            length.clone().into(),
            row.runs.to_string().into(),
            tests.into(),
            published.into(),
            fixed(row.decisive, decimals),
            source.into(),
        ];
        cells.extend(has_limits.then(|| fixed(row.predicted_at_n, decimals)));
        cells.extend(has_theory.then(|| fixed(row.measured, decimals)));
        cells.extend([fixed(row.standard_error, decimals), row.verdict_name().into()]);
        table.rows.push(cells);
        if let (Verdict::Approaches, Some(first), Some(second), Some(last)) =
            (row.verdict, row.measured_at_a_sixteenth, row.measured_at_a_quarter, row.measured)
        {
            table.notes.push(format!(
                "{} up to n = {length}: {first:.4}, {second:.4}, {last:.4}.",
                row.sort
            ));
        }
        if let Some(runs) = row.runs_needed {
            table.notes.push(format!(
                "{} at n = {length} needs about {} runs.",
                row.sort,
                grouped(runs)
            ));
        }
        if let Some(input) = &row.input {
            table.notes.push(format!("{} is worst on: {input}.", row.sort));
        }
        table.notes.extend(row.cause.map(|cause| format!("{} differs: {cause}.", row.sort)));
    }
    let mut seen = HashSet::new();
    table.notes.retain(|note| seen.insert(note.clone()));
    table
}
