//! Flags that were given, but change nothing in this call.

use clap::ArgMatches;
use clap::parser::ValueSource;
use quickxsort_harness::measure::Workload;
use quickxsort_harness::names::split;

use super::Sizes;
use crate::cli::Command;
use crate::report::Metric;

/// A warning for each. `matches` are those of the subcommand.
pub(crate) fn warnings(command: &Command, matches: &ArgMatches) -> Vec<String> {
    let no_sweep = |sizes: &[Sizes]| {
        (
            "per_doubling",
            !sizes.iter().any(Sizes::is_sweep),
            "without a sweep such as --n 2^10..2^20",
        )
    };
    let idle = match command {
        Command::Compare(args) => {
            let (no_file, sorts) = (args.input.is_none(), split(&args.sorts));
            let lists = [&args.x, &args.base, &args.sampling, &args.guard].map(|list| split(list));
            let products = if lists.iter().all(|list| list.is_empty()) {
                0
            } else {
                lists.iter().map(|list| list.len().max(1)).product()
            };
            let is_several = |name: &&str| name.contains("..") || name.eq_ignore_ascii_case("all");
            let one_row = sorts.len() + products == 1
                && !lists.iter().flatten().chain(&sorts).any(is_several)
                && args.baseline.is_none();
            let is_a_row = args.baseline.as_deref().is_some_and(|label| sorts.contains(&label));
            vec![
                ("numeric", no_file, "without --input"),
                ("column", no_file, "without --input"),
                no_sweep(&args.n),
                (
                    "seed",
                    !no_file
                        || !args
                            .pattern
                            .iter()
                            .flat_map(|item| &item.workloads)
                            .any(Workload::is_seeded),
                    "on an input that is not random",
                ),
                (
                    "baseline",
                    is_a_row && !args.metric.contains(&Metric::Time),
                    "without time in --metric",
                ),
                ("order", one_row, "on a single row"),
            ]
        }
        Command::Predict(args) => vec![no_sweep(&args.n)],
        Command::Reproduce(args) => ["paper", "runs", "seed"]
            .map(|flag| (flag, args.tables.is_empty() && args.plot.is_none(), "without a TABLE"))
            .into(),
        _ => Vec::new(),
    };
    let given = |flag: &str| matches.value_source(flag) == Some(ValueSource::CommandLine);
    (idle.into_iter().filter(|&(flag, is_idle, _)| is_idle && given(flag)))
        .map(|(flag, _, why)| format!("--{} has no effect {why}", flag.replace('_', "-")))
        .collect()
}
