//! A report's tables, and the legend after the last.

mod changes;
mod runs;
mod single;
mod sweep;

use quickxsort_harness::measure::{LARGE_SPREAD, is_ahead};

use super::row::Row;
use super::{Group, Metric, Report, frontier};
use crate::output::{Cell, Table, decimals_for, fixed, signed};

/// A sweep's sorts stand side by side within `width`.
pub(super) fn all(report: &Report, width: usize) -> Vec<Table> {
    let groups = Group::all(&report.rows);
    // A frontier has other sorts at each length.
    let (mut tables, legend) = if report.sweep && report.beaten.is_none() {
        (sweep::tables(report, &groups, width), sweep::legend(report))
    } else {
        (
            groups.iter().flat_map(|group| single::tables(report, group)).collect(),
            single::legend(report),
        )
    };
    if let Some(last) = tables.last_mut() {
        last.notes.extend(frontier::notes(report).into_iter().chain(legend).chain(notes(report)));
    }
    tables.extend(report.each_run.as_deref().map(runs::table));
    tables
}

/// What both kinds of table say after their own legends.
fn notes(report: &Report) -> Vec<String> {
    let has = |is: fn(Metric) -> bool| report.metrics.iter().copied().any(is);
    let mut notes = Vec::new();
    if has(|metric| metric == Metric::Time) && report.rows.iter().any(is_noisy) {
        notes.push(format!("?: the spread is over {:.0}% of the figure.", 100.0 * LARGE_SPREAD));
    }
    if has(Metric::is_deviation) {
        notes.push("stddev is the standard deviation among single arrays, of their comparisons or their ns.".into());
    }
    if has(Metric::is_simulated) {
        let caches =
            report.caches.as_ref().filter(|_| report.metrics.contains(&Metric::CacheMisses));
        let caches = caches.map(|caches| {
            format!(" Cache misses are those of data in the first level. The caches have {caches}.")
        });
        notes.push(format!(
            "Writes, instructions and misses are per element, and simulated on the first run.{}{}",
            if report.metrics.contains(&Metric::Writes) {
                " Writes to the stack are not seen."
            } else {
                ""
            },
            caches.unwrap_or_default()
        ));
    }
    for note in report.rows.iter().filter_map(|row| row.note.as_ref()) {
        if !notes.contains(note) {
            notes.push(note.clone());
        }
    }
    notes
}

fn runs_and_seed(report: &Report, row: &Row) -> String {
    format!("{} run{}, seed {}", row.runs, if row.runs == 1 { "" } else { "s" }, report.seed)
}

fn is_noisy(row: &Row) -> bool {
    row.time.relative_spread().is_some_and(|spread| spread > LARGE_SPREAD)
}

/// The value of `metric` in `row`, to as many digits as mean something.
fn figure(metric: Metric, row: &Row) -> Cell {
    let (value, decimals) = (metric.value(row), decimals_for(metric.error(row)));
    match metric {
        Metric::Comparisons if row.ranks.is_none() => signed(value, decimals),
        Metric::Time | Metric::Instructions => fixed(value, 1),
        Metric::Writes => fixed(value, 2),
        _ => fixed(value, decimals),
    }
}

/// The same, but a time as its ratio.
fn ranked_figure(metric: Metric, row: &Row) -> Cell {
    if metric == Metric::Time { fixed(row.time.ratio, 2) } else { figure(metric, row) }
}

/// `cell` with the marks that `row` earns in `group`. What varies by chance is the best only by a clear lead.
fn marked(cell: Cell, metric: Metric, group: &Group, row: &Row) -> Cell {
    let others = || group.rows.iter().copied().filter(|&other| !std::ptr::eq(other, row));
    let with_spread = |row: &Row| match metric {
        Metric::Time => row.time.with_spread(),
        _ => metric.value(row).map(|value| (value, metric.error(row).map(|error| error / value))),
    };
    let is_best = match metric {
        Metric::Time | Metric::TimeStddev | Metric::ComparisonsStddev => {
            with_spread(row).is_some_and(|own| is_ahead(own, others().filter_map(with_spread)))
        }
        _ => metric.rank(row).is_some_and(|own| {
            group.rows.len() > 1
                && others().filter_map(|other| metric.rank(other)).all(|other| own <= other)
        }),
    };
    cell.best_if(is_best).noisy_if(metric == Metric::Time && is_noisy(row))
}
