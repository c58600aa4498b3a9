//! `compare`'s rows as curves against n.

use quickxsort_harness::measure;

use super::Group;
use super::row::Row;
use crate::output::plot::{Curve, Panel, Plot, Series};

/// One of a row's figures, given its lg n.
type Figure = fn(f64, &Row) -> Option<f64>;

/// `selection` names the ranks, unless all are sorted.
pub(super) fn plot(groups: &[Group], selection: &str) -> Plot {
    let (first, input) = (groups[0].case, groups[0].input());
    let one_input = groups.iter().all(|group| group.input() == input);

    // Below two elements, n lg n is zero.
    let mut groups: Vec<&Group> = groups.iter().filter(|group| group.case.n > 1).collect();
    groups.sort_by_key(|group| group.case.n);
    let mut series: Vec<(String, Vec<(f64, &Row)>)> = Vec::new();
    for group @ Group { case, rows } in &groups {
        for row in rows {
            let label = if one_input {
                row.sort.clone()
            } else {
                format!("{} ({})", row.sort, group.input())
            };
            let point = ((case.n as f64).log2(), row);
            match series.iter_mut().find(|(known, _)| *known == label) {
                Some((_, points)) => points.push(point),
                None => series.push((label, vec![point])),
            }
        }
    }
    let all = |value: Figure, error: Figure, predicted: Figure| -> Vec<Series> {
        let one = |(_, points): &(String, Vec<(f64, &Row)>)| {
            let curve =
                |of: Figure| points.iter().filter_map(move |&(lg, row)| Some((lg, of(lg, row)?)));
            let measured = points.iter().filter(|&&(lg, row)| value(lg, row).is_some());
            Series {
                measured: curve(value).collect(),
                errors: measured.map(|&(lg, row)| error(lg, row)).collect(),
                predicted: curve(predicted).collect(),
            }
        };
        series.iter().map(one).collect()
    };
    let (none, error): (Figure, Figure) = (|_, _| None, |_, row| row.comparisons.b_standard_error);

    let bound = |n: usize| Some(((n as f64).log2(), measure::b(measure::lg_factorial(n), n)?));
    let mut bound: Curve = groups.iter().filter_map(|group| bound(group.case.n)).collect();
    bound.dedup();
    let (comparisons, time) = if selection.is_empty() {
        let b = all(|_, row| row.comparisons.b, error, |_, row| row.comparisons.predicted_b);
        let time = all(
            |lg, row| Some(row.time.ns_per_element? / lg),
            |lg, row| Some(row.time.spread? / lg),
            none,
        );
        (
            Panel { axis: "b = (comparisons − n lg n) / n", series: b, bound: Some(bound) },
            Panel { axis: "time per n lg n (ns)", series: time, bound: None },
        )
    } else {
        let each = all(|_, row| row.comparisons.per_element, error, none);
        let time = all(|_, row| row.time.ns_per_element, |_, row| row.time.spread, none);
        (
            Panel { axis: "comparisons per element", series: each, bound: None },
            Panel { axis: "time per element (ns)", series: time, bound: None },
        )
    };
    let (panels, errors): (Vec<_>, Vec<_>) = [
        first.count.then_some((comparisons, "one standard error of the comparisons")),
        first.time.then_some((time, "half the interquartile range of the time")),
    ]
    .into_iter()
    .flatten()
    .unzip();
    Plot {
        title: format!("{}{selection}", if one_input { input } else { "Several inputs".into() }),
        panels,
        errors: format!("Error bars: ± {}.", errors.join(", ± ")),
        labels: series.into_iter().map(|(label, _)| label).collect(),
    }
}
