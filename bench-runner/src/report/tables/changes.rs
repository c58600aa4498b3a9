//! The tables of what has changed between two reports.

use super::ranked_figure;
use crate::output::{Cell, Column, Table, decimals_for, grouped};
use crate::report::change::STANDARD_ERRORS;
use crate::report::row::Row;
use crate::report::{Changes, Group, Metric};

impl Changes<'_> {
    pub(in crate::report) fn tables(&self) -> Vec<Table> {
        let mut tables =
            Vec::from_iter(Group::all(self.matched()).iter().map(|group| self.table(group)));
        if let Some(last) = tables.last_mut() {
            last.notes = self.legend();
        }
        for (rows, which) in [(&self.only_earlier, "earlier"), (&self.only_later(), "later")] {
            let cells = |row: &&Row| {
                [row.sort.clone(), row.input() + &row.selection(), grouped(row.n as u64)]
                    .map(Cell::from)
                    .into()
            };
            tables.extend((!rows.is_empty()).then(|| Table {
                title: format!("Only in the {which} report"),
                columns: vec![Column::text("sort"), Column::text("input"), Column::number("n")],
                rows: rows.iter().map(cells).collect(),
                notes: Vec::new(),
            }));
        }
        tables
    }

    fn table(&self, group: &Group) -> Table {
        // With many metrics, there is room only for the changes.
        let is_full = self.metrics.len() <= 2;
        let mut columns = vec![Column::text("sort")];
        for &metric in &self.metrics {
            let figure = if metric == Metric::Time {
                "ratio".into()
            } else {
                metric.header(self.later.selects()).replace('\n', " ")
            };
            let figures = ["earlier", "later"]
                .map(|which| Column::number(&format!("{which}\n{figure}")).lesser(0));
            columns.extend(figures.into_iter().filter(|_| is_full));
            columns.push(Column::number(&metric.name().replace('-', "\n")));
            columns.extend(
                (!metric.is_simulated())
                    .then(|| Column::number("±").lesser_as(1, &format!("± of {}", metric.name()))),
            );
        }
        let cells =
            |&row: &&Row| {
                let mut cells = vec![Cell::from(row.sort.as_str())];
                for &metric in &self.metrics {
                    let both = self.before(row).into_iter().chain([row]).filter(|_| is_full);
                    cells.extend(both.map(|row| ranked_figure(metric, row)));
                    let change = self.change(row, metric);
                    let error = change.as_ref().and_then(|change| Some(100.0 * change.error?));
                    let decimals = decimals_for(error)
                        .min(if error.is_some_and(|error| error > 0.0) { 4 } else { 2 });
                    // Adding zero turns −0 into 0.
                    let percent = change.as_ref().map(|change| {
                        format!("{:+.decimals$}%", 100.0 * (change.ratio - 1.0) + 0.0)
                    });
                    cells.push(
                        Cell::from(percent).best_if(
                            change.and_then(|change| change.exceeds_error()) == Some(true),
                        ),
                    );
                    cells.extend(
                        (!metric.is_simulated())
                            .then(|| error.map(|error| format!("{error:.decimals$}%")).into()),
                    );
                }
                cells
            };
        Table {
            title: format!("Change: {}", group.title()),
            columns,
            rows: group.rows.iter().map(cells).collect(),
            notes: Vec::new(),
        }
    }

    fn legend(&self) -> Vec<String> {
        let [old, new] = [self.earlier, self.later].map(|report| report.date.as_deref());
        let time = format!(
            "Time is compared by each report's ratio to its baseline, in the later one {}. Its error is the sum of \
             the two spreads.",
            self.later.baseline()
        );
        let simulated =
            "Simulated figures repeat exactly under one seed, so there every change is marked.";
        let notes = [
            old.zip(new).map(|(old, new)| format!("From the report of {old} to that of {new}.")),
            Some(format!(
                "A change is marked if it exceeds its error (±). For counts, that is {STANDARD_ERRORS} standard errors."
            )),
            self.metrics.contains(&Metric::Time).then_some(time),
            self.metrics.iter().any(|metric| metric.is_simulated()).then(|| simulated.into()),
        ];
        notes.into_iter().flatten().collect()
    }
}
