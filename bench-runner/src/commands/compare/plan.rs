//! From `compare`'s arguments to what it will measure. Every refusal happens here, before any run.

use std::ops::Range;
use std::sync::Arc;

use quickxsort_core::registry::{Registry, Sort};
use quickxsort_harness::error::{Result, refuse};
use quickxsort_harness::input;
use quickxsort_harness::measure::{Case, Element, Workload, simulate};
use quickxsort_harness::names::resolve;

use crate::args::{Rank, Sizes, Sorts, limit_rows};
use crate::cli::{Compare, Order};
use crate::output::svg;
use crate::report::{self, Metric, check_frontier};

const DEFAULT_BASELINE: &str = "std-unstable";

const DEFAULT_SORTS: [&str; 10] = [
    "mergesort/none/median:3",
    "reinhardt/none/median:3",
    "mergesort/none/sqrt",
    "mergesort/straight-insertion/hybrid",
    "mergesort/merge-insertion/sqrt",
    "quickxsort-frugal",
    "quickxsort",
    "quickxsort-typed",
    DEFAULT_BASELINE,
    "std-stable",
];

pub(super) struct Plan {
    pub(super) sorts: Vec<Sort>,
    /// An index into `sorts`.
    pub(super) baseline: usize,
    pub(super) cases: Vec<Case>,
    /// Each once, in the order asked for.
    pub(super) metrics: Vec<Metric>,
    pub(super) range: Option<report::Range>,
}

impl Plan {
    pub(super) fn new(registry: &Registry, args: &Compare) -> Result<Self> {
        let mut named = Sorts::of(registry, &args.sorts)?;
        named.add_parts([&args.x, &args.base, &args.sampling, &args.guard])?;
        let (mut sorts, mut ranges) = (named.all, named.ranges);
        let is_default = sorts.is_empty();
        if is_default {
            sorts = DEFAULT_SORTS
                .iter()
                .map(|label| resolve(registry, label))
                .collect::<Result<_>>()?;
        }
        let cases = cases(args, sorts.len())?;
        // Nobody asked for these rows, so those that do not apply are left out and not refused.
        sorts.retain(|sort| !is_default || cases.iter().all(|case| case.suits(sort)));
        let place =
            |sorts: &[Sort], label: &str| sorts.iter().position(|sort| sort.to_string() == label);
        let baseline = match &args.baseline {
            None => place(&sorts, DEFAULT_BASELINE).unwrap_or(0),
            Some(label) => {
                let baseline = resolve(registry, label)?;
                place(&sorts, &baseline.to_string()).unwrap_or_else(|| {
                    sorts.push(baseline);
                    sorts.len() - 1
                })
            }
        };
        let mut metrics = Vec::new();
        for &metric in &args.metric {
            metrics.extend((!metrics.contains(&metric)).then_some(metric));
        }
        check_metrics(args, &metrics, cases.len())?;
        args.view.plot.as_ref().map_or(Ok(()), |path| svg::check_path(path, &args.input))?;
        cases.iter().try_for_each(|case| case.check(&sorts))?;
        if Metric::simulation(&metrics).is_wanted() {
            simulate::require()?;
        }
        ranges.extend(args.pattern.iter().filter_map(|item| item.range.clone()));
        Ok(Self { sorts, baseline, cases, metrics, range: common(ranges) })
    }
}

fn check_metrics(args: &Compare, metrics: &[Metric], tables: usize) -> Result<()> {
    if let Order::By(metric) = args.order
        && !metrics.contains(&metric)
    {
        refuse!("--order {0} needs {0} in --metric", metric.name());
    }
    if let Some(metric) = metrics.iter().find(|metric| metric.is_deviation() && args.runs < 2) {
        refuse!("{} needs at least 2 runs", metric.name());
    }
    if args.view.frontier {
        check_frontier(metrics, if args.view.plot.is_some() { tables } else { 0 })
    } else {
        Ok(())
    }
}

/// The one parameter that `ranges` vary, if they do not vary several.
fn common(ranges: Vec<report::Range>) -> Option<report::Range> {
    let mut ranges = ranges.into_iter();
    let mut all = ranges.next()?;
    for range in ranges {
        if range.parameter != all.parameter {
            return None;
        }
        all.doubles &= range.doubles;
        all.names.extend(Vec::from_iter(
            range.names.into_iter().filter(|name| !all.names.contains(name)),
        ));
    }
    Some(all)
}

fn cases(args: &Compare, sorts: usize) -> Result<Vec<Case>> {
    let wants = |metric| args.metric.contains(&metric);
    let case = |element, workload, n| {
        Ok(Case {
            element,
            workload,
            n,
            ranks: ranks(args, n)?,
            runs: args.runs,
            seed: args.seed,
            count: wants(Metric::Comparisons) || wants(Metric::ComparisonsStddev),
            time: wants(Metric::Time) || wants(Metric::TimeStddev),
            time_singly: wants(Metric::TimeStddev),
        })
    };
    if let Some(path) = &args.input {
        let keys = input::read(path, args.numeric, args.column.as_deref())?;
        let (element, n) =
            (if args.numeric { Element::U64 } else { Element::STRING }, keys.ranks.len());
        return Ok(vec![case(element, Workload::File(Arc::new(keys)), n)?]);
    }
    let lengths = Sizes::expand(&args.n, args.per_doubling);
    let patterns = Vec::from_iter(args.pattern.iter().flat_map(|item| &item.workloads));
    limit_rows(&[sorts, args.element.len(), patterns.len(), lengths.len()])?;
    let mut cases = Vec::new();
    for &element in &args.element {
        for &workload in &patterns {
            cases.extend(lengths.iter().map(|&n| case(element, workload.clone(), n)));
        }
    }
    cases.into_iter().collect()
}

fn ranks(args: &Compare, n: usize) -> Result<Option<Range<usize>>> {
    let rank = args.rank.map(|rank| if let Rank::At(rank) = rank { rank } else { n / 2 });
    match (args.top, rank) {
        (Some(0), _) => refuse!("--top 0 asks for no key; K is at least 1"),
        (Some(k), _) if k > n => refuse!("--top {k} asks for more keys than n = {n}"),
        (_, Some(rank)) if rank >= n => {
            refuse!("there is no rank {rank} among n = {n} keys; ranks count from 0")
        }
        (top, rank) => Ok(top.map(|k| 0..k).or(rank.map(|rank| rank..rank + 1))),
    }
}
