//! `compare`'s rows as curves against n.

use quickxsort_harness::measure::{self, Case};

use super::Group;
use super::row::Row;
use crate::output::plot::{Curve, Panel, Plot};

pub(super) fn plot(groups: &[Group]) -> Plot {
    let input = |case: &Case| format!("{}, {}", case.element.name, case.workload);
    let first = groups[0].case;
    let one_input = groups.iter().all(|group| input(group.case) == input(first));

    // Below two elements, n lg n is zero.
    let mut groups: Vec<&Group> = groups.iter().filter(|group| group.case.n > 1).collect();
    groups.sort_by_key(|group| group.case.n);
    let mut series: Vec<(String, Vec<(f64, &Row)>)> = Vec::new();
    for Group { case, rows } in &groups {
        for row in rows {
            let label = if one_input {
                row.sort.clone()
            } else {
                format!("{} ({})", row.sort, input(case))
            };
            let point = ((case.n as f64).log2(), row);
            match series.iter_mut().find(|(known, _)| *known == label) {
                Some((_, points)) => points.push(point),
                None => series.push((label, vec![point])),
            }
        }
    }
    let curves = |value: fn(f64, &Row) -> Option<f64>| -> Vec<Curve> {
        let point = |&(lg, row): &(f64, &Row)| Some((lg, value(lg, row)?));
        series.iter().map(|(_, points)| points.iter().filter_map(point).collect()).collect()
    };

    let bound = |n: usize| Some(((n as f64).log2(), measure::b(measure::lg_factorial(n), n)?));
    let mut bound: Curve = groups.iter().filter_map(|group| bound(group.case.n)).collect();
    bound.dedup();
    if let [(lg, b)] = bound[..] {
        // A line needs two points.
        bound = vec![(lg - 0.5, b), (lg + 0.5, b)];
    }
    let comparisons = first.count.then(|| match first.ranks {
        None => Panel {
            axis: "b = (comparisons − n lg n) / n",
            curves: curves(|_, row| row.comparisons.b),
            bound: Some(bound),
        },
        Some(_) => Panel {
            axis: "comparisons per element",
            curves: curves(|_, row| row.comparisons.per_element),
            bound: None,
        },
    });
    let time = first.time.then(|| Panel {
        axis: "time per n lg n (ns)",
        curves: curves(|lg, row| Some(row.time.ns_per_element? / lg)),
        bound: None,
    });
    Plot {
        title: if one_input { input(first) } else { "Several inputs".into() },
        panels: comparisons.into_iter().chain(time).collect(),
        labels: series.into_iter().map(|(label, _)| label).collect(),
    }
}
