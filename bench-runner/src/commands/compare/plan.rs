//! From `compare`'s arguments to what it will measure. Every refusal happens here, before any run.

use std::ops::Range;
use std::sync::Arc;

use quickxsort_core::registry::{Registry, Sort};
use quickxsort_harness::error::{Result, refuse};
use quickxsort_harness::input;
use quickxsort_harness::measure::{Case, Element, Workload};
use quickxsort_harness::names::{self, PARTS, resolve};

use crate::args::{Rank, Sizes, limit_rows};
use crate::cli::{Compare, Metric, Order};
use crate::output::svg;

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

/// What stands in the cross product for a flag that is not given.
const DEFAULT_PARTS: [&str; 4] = ["mergesort", "none", "median:3", "none"];

pub(super) struct Plan {
    pub(super) sorts: Vec<Sort>,
    /// An index into `sorts`.
    pub(super) baseline: usize,
    pub(super) cases: Vec<Case>,
}

impl Plan {
    pub(super) fn new(registry: &Registry, args: &Compare) -> Result<Self> {
        let mut sorts = sorts(registry, args)?;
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
        for (order, metric, name) in [
            (Order::Comparisons, Metric::Comparisons, "comparisons"),
            (Order::Time, Metric::Time, "time"),
        ] {
            if args.order == order && !args.metric.contains(&metric) {
                refuse!("--order {name} needs {name} in --metric");
            }
        }
        if let Some(path) = &args.plot {
            svg::check_path(path)?;
            let input = args.input.as_ref().and_then(|input| input.canonicalize().ok());
            if input.is_some() && input == path.canonicalize().ok() {
                refuse!("the plot would overwrite the input, {}", path.display());
            }
        }
        cases.iter().try_for_each(|case| case.check(&sorts))?;
        Ok(Self { sorts, baseline, cases })
    }
}

fn sorts(registry: &Registry, args: &Compare) -> Result<Vec<Sort>> {
    let lists = [&args.x, &args.base, &args.sampling, &args.guard].map(|list| names::split(list));
    for (list, (role, _)) in lists.iter().zip(PARTS) {
        list.iter().try_for_each(|name| names::check_part(registry, role, name))?;
    }
    let mut labels = Vec::from_iter(names::split(&args.sorts).into_iter().map(String::from));
    if lists.iter().any(|list| !list.is_empty()) {
        limit_rows(&lists.each_ref().map(|list| list.len().max(1)))?;
        let mut product: Vec<Vec<&str>> = vec![Vec::new()];
        for (list, default) in lists.into_iter().zip(DEFAULT_PARTS) {
            let names = if list.is_empty() { vec![default] } else { list };
            product = (product.iter())
                .flat_map(|parts| {
                    names.iter().map(move |&name| [parts.as_slice(), &[name]].concat())
                })
                .collect();
        }
        labels.extend(product.iter().map(|parts| parts.join("/")));
    }
    labels.iter().map(|label| resolve(registry, label)).collect()
}

fn cases(args: &Compare, sorts: usize) -> Result<Vec<Case>> {
    let case = |element, workload, n| {
        Ok(Case {
            element,
            workload,
            n,
            ranks: ranks(args, n)?,
            runs: args.runs,
            seed: args.seed,
            count: args.metric.contains(&Metric::Comparisons),
            time: args.metric.contains(&Metric::Time),
        })
    };
    if let Some(path) = &args.input {
        let keys = input::read(path, args.numeric, args.column.as_deref())?;
        let (element, n) =
            (if args.numeric { Element::U64 } else { Element::STRING }, keys.ranks.len());
        return Ok(vec![case(element, Workload::File(Arc::new(keys)), n)?]);
    }
    let lengths = Sizes::expand(&args.n, args.per_doubling);
    limit_rows(&[sorts, args.element.len(), args.pattern.len(), lengths.len()])?;
    let mut cases = Vec::new();
    for &element in &args.element {
        for workload in &args.pattern {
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
