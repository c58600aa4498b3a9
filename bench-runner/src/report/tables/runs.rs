//! Each run's own figures, for those who do their own statistics.

use crate::output::{Column, Table, fixed};
use crate::report::row::Run;

pub(super) fn table(runs: &[Run]) -> Table {
    let cells = |run: &Run| {
        let names = [&run.sort, &run.element, &run.pattern].map(|name| name.as_str().into());
        let places = [run.n, run.run].map(|number| number.to_string().into());
        let figures =
            [run.comparisons.map(|count| count.to_string()).into(), fixed(run.nanoseconds, 1)];
        names.into_iter().chain(places).chain(figures).collect()
    };
    let names = ["sort", "element", "pattern"].map(Column::text);
    let numbers = ["n", "run", "comparisons", "ns"].map(Column::number);
    Table {
        title: "Each run".into(),
        columns: names.into_iter().chain(numbers).collect(),
        rows: runs.iter().map(cells).collect(),
        notes: Vec::new(),
    }
}
