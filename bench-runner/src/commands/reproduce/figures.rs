//! The figures of the paper's experiments. Each is one call of `compare`.

use std::fs;
use std::path::Path;

use clap::Parser;
use quickxsort_core::registry::Registry;
use quickxsort_harness::error::{Error, Result, refuse};

use crate::cli::{Cli, Command, Reproduce};
use crate::commands::compare;
use crate::output::{message, svg};

pub(super) struct Figure {
    /// That of its files.
    name: &'static str,
    /// The experiment that it belongs to.
    pub(super) table: &'static str,
    caption: &'static str,
    sorts: &'static str,
    flags: &'static str,
    /// Its lengths and runs: those that take under a minute, and the paper's.
    sizes: [(&'static str, u32); 2],
}

const TIMES: [(&str, u32); 2] = [("2^10..2^20", 5), ("2^10..2^28", 100)];

/// The paper's times have straight insertion wherever it names no base case, and its √n is `hybrid`.
const ON_COSTLY_KEYS: &str = "introsort mergesort/straight-insertion/median:3 mergesort/straight-insertion/hybrid \
    mergesort/merge-insertion-small/hybrid mergesort/merge-insertion/hybrid external-heapsort \
    external-mergesort/straight-insertion in-situ-mergesort std-stable";

pub(super) const ALL: [Figure; 9] = [
    Figure {
        name: "base-cases",
        table: "base-cases",
        caption: "Base cases",
        sorts: "binary-insertion merge-insertion-simplified merge-insertion",
        flags: "--metric comparisons --per-doubling 8",
        sizes: [("2^7..2^13", 100), ("2^7..2^13", 10_000)],
    },
    Figure {
        name: "comparisons",
        table: "comparisons",
        caption: "QuickMergesort's comparisons",
        sorts: "mergesort/median:1 mergesort-full/median:3 mergesort/median:3 reinhardt/median:3 mergesort/hybrid \
                mergesort/binary-insertion/hybrid mergesort/merge-insertion/hybrid external-mergesort",
        flags: "--metric comparisons",
        sizes: [("2^10..2^18", 60), ("2^10..2^28", 400)],
    },
    Figure {
        name: "comparisons-detail",
        table: "comparisons",
        caption: "The periodic term",
        sorts: "mergesort/hybrid mergesort/merge-insertion-small/hybrid mergesort/binary-insertion/hybrid \
                mergesort/merge-insertion/hybrid external-mergesort",
        flags: "--metric comparisons --per-doubling 12",
        sizes: [("2^17..2^19", 5), ("2^20..2^22", 400)],
    },
    Figure {
        name: "stddev",
        table: "stddev",
        caption: "Standard deviations",
        sorts: "quicksort mergesort/median:1 mergesort-full/median:3 mergesort/median:3 reinhardt/median:3 \
                mergesort/hybrid",
        flags: "--metric comparisons-stddev,time-stddev",
        sizes: [("2^10..2^16", 200), ("2^10..2^22", 40_000)],
    },
    Figure {
        name: "time-variants",
        table: "time-integers",
        caption: "QuickMergesort's variants",
        sorts: "introsort mergesort/straight-insertion/median:1 mergesort-full/straight-insertion/median:3 \
                mergesort/straight-insertion/median:3 reinhardt/straight-insertion/median:3 \
                mergesort/straight-insertion/hybrid mergesort/merge-insertion-small/hybrid \
                external-mergesort/straight-insertion",
        flags: "--metric time",
        sizes: TIMES,
    },
    Figure {
        name: "time-base-cases",
        table: "time-integers",
        caption: "Base cases and QuickHeapsort",
        sorts: "introsort mergesort/merge-insertion-small/hybrid mergesort/binary-insertion/hybrid \
                mergesort/merge-insertion/hybrid external-heapsort",
        flags: "--metric time",
        sizes: TIMES,
    },
    Figure {
        name: "time-others",
        table: "time-integers",
        caption: "QuickMergesort and other sorts",
        sorts: "introsort mergesort/straight-insertion/median:3 external-mergesort/straight-insertion \
                in-situ-mergesort block-mergesort std-stable",
        flags: "--metric time",
        sizes: TIMES,
    },
    Figure {
        name: "time-logarithms",
        table: "time-logarithms",
        caption: "Comparisons that take logarithms",
        sorts: ON_COSTLY_KEYS,
        flags: "--metric time --element log",
        sizes: [("2^10..2^18", 5), TIMES[1]],
    },
    Figure {
        name: "time-pointers",
        table: "time-pointers",
        caption: "Pointers to records",
        sorts: ON_COSTLY_KEYS,
        flags: "--metric time --element pointer",
        sizes: TIMES,
    },
];

/// Makes the `folder`, and refuses it if one of the `figures` could not be written there.
pub(super) fn prepare(folder: &Path, figures: &[&Figure]) -> Result<()> {
    if let Err(error) = fs::create_dir_all(folder) {
        refuse!("cannot make the folder {} for the figures: {error}", folder.display());
    }
    figures
        .iter()
        .try_for_each(|figure| svg::check_path(&folder.join(figure.name).with_extension("svg"), []))
}

impl Figure {
    /// Measures and draws it. Its report is saved beside it, for `show`.
    pub(super) fn draw(&self, registry: &Registry, folder: &Path, args: &Reproduce) -> Result<()> {
        let (lengths, runs) = self.sizes[usize::from(args.paper)];
        let (runs, seed) = (args.runs.unwrap_or(runs), args.seed);
        let call = format!(
            "compare {} {} --n {lengths} --runs {runs} --seed {seed}",
            self.sorts, self.flags
        );
        let words = Vec::from_iter(call.split_whitespace().map(String::from));
        let Command::Compare(args) = Cli::parse_from([String::new()].iter().chain(&words)).command
        else {
            unreachable!("the call starts with `compare`");
        };
        let report = compare::measure(registry, &args, &words)?;
        report.warn();
        let [json, svg] =
            ["json", "svg"].map(|extension| folder.join(self.name).with_extension(extension));
        fs::write(&json, format!("{:#}\n", report.document()))
            .map_err(|error| Error::Run(format!("cannot write {}: {error}", json.display())))?;
        report.draw(Some(self.caption), &svg)?;
        message(format_args!("Drew {}", svg.display()));
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use quickxsort_harness::names::resolve;

    use super::*;

    #[test]
    fn every_figure_is_a_valid_call_of_an_experiment() {
        let registry = Registry::load().unwrap();
        for figure in &ALL {
            assert!(
                super::super::experiments::ALL
                    .iter()
                    .any(|experiment| experiment.name == figure.table)
            );
            assert!(
                figure.sorts.split_whitespace().all(|label| resolve(&registry, label).is_ok()),
                "{}",
                figure.name
            );
            for (lengths, _) in figure.sizes {
                let call = format!("quickxsort compare {} --n {lengths}", figure.flags);
                assert!(Cli::try_parse_from(call.split(' ')).is_ok(), "{call}");
            }
        }
    }
}
