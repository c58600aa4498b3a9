//! The paper's experiments, with sizes that take minutes and the paper's own.

use quickxsort_core::registry::Registry;
use quickxsort_harness::error::Result;
use quickxsort_harness::measure::Element;

use super::claim::{Claim, LOWER_BOUND, Quantity};
use super::published::{self, ByK};
use super::row::Row;
use super::verdict::Statement;
use super::{deviations, explanations, sample_sizes};
use crate::cli::Reproduce;
use crate::output::Table;

pub(super) struct Experiment {
    pub(super) name: &'static str,
    pub(super) description: &'static str,
    pub(super) note: &'static str,
    /// What `--paper` selects.
    pub(super) paper_sizes: &'static str,
    pub(super) design: Design,
}

pub(super) enum Design {
    /// The claims, given whether to use the paper's sizes.
    Counts(fn(bool) -> Vec<Claim>),
    Times(Element),
    Own(Run),
    /// The same, under Valgrind.
    Simulated(Run),
}

/// Runs the experiment of this name, which has a table of its own kind.
type Run = fn(&Registry, &'static str, &Reproduce) -> Result<(Vec<Row>, Table)>;

const TIMING_SIZES: &str = "the paper's 100 runs, and n up to its 2^28";

pub(super) const ALL: [Experiment; 14] = [
    Experiment {
        name: "milestones",
        description: "b of comparison-efficient sorts",
        note: "Each row of the paper's first table: its bound on the mean, its empirical figure, for \
               which it names no n, and its worst case. For that we take the greatest b on the \
               costliest inputs that we know, over a doubling of n.",
        paper_sizes: "n = 2^24, since the paper names no size",
        design: Design::Counts(milestones),
    },
    Experiment {
        name: "penalties",
        description: "the penalty q of the median of k, for each α",
        note: "Measured is b less Mergesort's mean of −1.2527. The paper's recurrence gives the value at n.",
        paper_sizes: "n = 2^14 and 40,000 runs",
        design: Design::Counts(penalties),
    },
    Experiment {
        name: "variances",
        description: "the variance of the comparisons, divided by n²",
        note: "The paper's recurrence gives the value at n.",
        paper_sizes: "n = 2^14 and 40,000 runs",
        design: Design::Counts(variances),
    },
    Experiment {
        name: "comparisons",
        description: "b of QuickMergesort variants",
        note: "A few runs tell little about a fixed sample, so the recurrence decides; `penalties` tests that sharply.",
        paper_sizes: "the paper's n = 2^22 with 3200 runs, and 2^28 with 400",
        design: Design::Counts(comparisons),
    },
    Experiment {
        name: "stddev",
        description: "the standard deviation of the comparisons, divided by n",
        note: "The paper's row for GCC's std::sort has no counterpart here.",
        paper_sizes: "the paper's 40,000 runs, at n = 2^16 and 2^20",
        design: Design::Counts(stddev),
    },
    Experiment {
        name: "exact-stddev",
        description: "the standard deviation at small n, divided by n",
        note: "Expected at n is from the recurrence for the second moment, and published is the limit, \
               which is the root of the paper's variance.",
        paper_sizes: "four sizes a doubling",
        design: Design::Counts(exact_stddev),
    },
    Experiment {
        name: "sample-sizes",
        description: "b against the exponent E of the sample size n^E",
        note: "The paper proves that E = 1/2 is best as n grows. A row agrees if its b is more than 4 standard \
               errors above that of E = 1/2.",
        paper_sizes: "n up to 2^26, since the paper names no size",
        design: Design::Own(sample_sizes::run),
    },
    Experiment {
        name: "deviations",
        description: "the spread of b over many runs, beside the bound on a bad case",
        note: "For large n, median-of-√n QuickMergesort exceeds Mergesort's worst case by 6n with a chance of \
               at most about (3/4)^(n^(1/4)). No run could refute that, so there is no verdict.",
        paper_sizes: "n up to 2^20, with ten times the runs",
        design: Design::Own(deviations::run),
    },
    Experiment {
        name: "quickheapsort",
        description: "QuickHeapsort's comparisons, as earlier papers report them",
        note: "The first six are from Cantone and Cincotti, the others from Diekert and Weiß. The \
               paper does not give their sampling error, so only ours counts.",
        paper_sizes: "the same sizes, with 20 times the runs",
        design: Design::Counts(quickheapsort),
    },
    Experiment {
        name: "base-cases",
        description: "the periodic b of Insertionsort and MergeInsertion",
        note: "Published are the paper's periodic functions, which bound MergeInsertion from above.",
        paper_sizes: "16 sizes a doubling, with up to the paper's 10,000 runs",
        design: Design::Counts(base_cases),
    },
    Experiment {
        name: "time-integers",
        description: "running times on 32-bit integers",
        note: "In the paper's plots QuickMergesort is within about 5% of std::sort at n = 2^28, and \
               well ahead of InSituMergesort and WikiSort. No theorem predicts times.",
        paper_sizes: TIMING_SIZES,
        design: Design::Times(Element::U32),
    },
    Experiment {
        name: "time-logarithms",
        description: "running times when each comparison takes logarithms",
        note: "In the paper's plots QuickMergesort with MergeInsertion up to 9 elements is the \
               fastest. No theorem predicts times.",
        paper_sizes: TIMING_SIZES,
        design: Design::Times(Element::LOG),
    },
    Experiment {
        name: "time-pointers",
        description: "running times on pointers to records",
        note: "In the paper's plots QuickMergesort with MergeInsertion up to 9 elements is the \
               fastest, except at very large n. No theorem predicts times.",
        paper_sizes: TIMING_SIZES,
        design: Design::Times(Element::POINTER),
    },
    Experiment {
        name: "explanations",
        description: "simulated cache misses and writes, by which the paper explains its times",
        note: "The paper puts QuickHeapsort's time down to poor locality, and the lead of Mergesort with a heap \
               buffer to moves in place of swaps. Valgrind counts both on one input.",
        paper_sizes: "n up to 2^24, since the paper names no size",
        design: Design::Simulated(explanations::run),
    },
];

fn claim(sort: &str, quantity: Quantity, (n, runs): (usize, u32), statement: Statement) -> Claim {
    Claim { sort: sort.into(), quantity, n, runs, statement, cause: None }
}

/// One measured value, as the paper prints it.
fn figure(value: f64, decimals: i32, runs: Option<u32>) -> Statement {
    Statement::Measured { low: value, high: value, decimals, runs }
}

/// The decimals of a figure that the paper prints with no more than it needs, but at least `least`.
fn decimals(value: f64, least: i32) -> i32 {
    (value.to_string().split_once('.').map_or(0, |(_, fraction)| fraction.len()) as i32).max(least)
}

fn milestones(paper: bool) -> Vec<Claim> {
    let (long, short) = ((if paper { 1 << 24 } else { 1 << 20 }, 4), (8000, 200));
    let lower_bound = Statement::Limit { value: published::LOWER_BOUND, decimals: 2 };
    let mut claims = vec![claim(LOWER_BOUND, Quantity::B, long, lower_bound)];
    for milestone in &published::MILESTONES {
        let (sort, size) = (milestone.sort, if milestone.is_base_case { short } else { long });
        let empirical = milestone.empirical.map(|(low, high)| Statement::Measured {
            low,
            high,
            decimals: if low.fract() == 0.0 { 0 } else { 2 },
            runs: None,
        });
        for statement in [milestone.mean.map(Statement::AtMost), empirical].into_iter().flatten() {
            let cause = published::cause(sort, statement.name());
            claims.push(Claim { cause, ..claim(sort, Quantity::B, size, statement) });
        }
        if let Some((guard, worst)) = milestone.worst {
            // An adversary makes a sample cost several √n, which shows in b up to a million keys.
            let longest = if guard.is_empty() { 1 << 17 } else { 1 << 20 };
            let (sort, size) = (format!("{sort}{guard}"), (size.0.min(longest), 1));
            claims.push(claim(&sort, Quantity::WorstB, size, Statement::AtMost(worst)));
        }
    }
    claims
}

fn by_k<const K: usize>(table: ByK<K>, quantity: Quantity, size: (usize, u32)) -> Vec<Claim> {
    let row = |(x, _, row): (_, _, [_; K])| {
        row.map(|(k, value)| {
            let limit = Statement::Limit { value, decimals: decimals(value, 4) };
            claim(&format!("{x}/none/median:{k}"), quantity, size, limit)
        })
    };
    table.into_iter().flat_map(row).collect()
}

fn penalties(paper: bool) -> Vec<Claim> {
    by_k(
        published::PENALTIES,
        Quantity::Penalty,
        if paper { (1 << 14, 40_000) } else { (1 << 12, 3000) },
    )
}

fn variances(paper: bool) -> Vec<Claim> {
    let size = if paper { (1 << 14, 40_000) } else { (1 << 12, 6000) };
    by_k(published::VARIANCES, Quantity::VariancePerNSquared, size)
}

fn comparisons(paper: bool) -> Vec<Claim> {
    const SIZES: [(usize, u32); 2] = [(1 << 22, 3200), (1 << 28, 400)];
    let column = |(column, (n, runs)): (usize, (usize, u32))| {
        published::COMPARISONS.map(|(sort, b)| Claim {
            cause: published::cause(sort, "partitioner"),
            ..claim(
                sort,
                Quantity::B,
                (n, if paper { runs } else { 6 }),
                figure(b[column], 3, Some(runs)),
            )
        })
    };
    SIZES.into_iter().enumerate().take(if paper { 2 } else { 1 }).flat_map(column).collect()
}

fn stddev(paper: bool) -> Vec<Claim> {
    let sizes: &[_] =
        if paper { &[(1 << 16, 40_000), (1 << 20, 40_000)] } else { &[(1 << 16, 6000)] };
    let column = |(column, &(n, runs)): (usize, _)| {
        published::STDDEVS.map(|(sort, s)| Claim {
            cause: published::cause(sort, "stddev"),
            ..claim(
                sort,
                Quantity::StddevPerN,
                // The recurrence decides for a fixed sample, which leaves the time to the others.
                (n, if paper || !sort.contains("median:") { runs } else { 400 }),
                figure(s[column], decimals(s[column], 4), Some(40_000)),
            )
        })
    };
    sizes.iter().enumerate().flat_map(column).collect()
}

fn exact_stddev(paper: bool) -> Vec<Claim> {
    let per_doubling = if paper { 4 } else { 1 };
    let (x, _, variances) = published::VARIANCES[1];
    let curve = |&(k, variance): &(usize, f64)| {
        let limit = Statement::Limit { value: variance.sqrt(), decimals: 3 };
        (3 * per_doubling..=13 * per_doubling).map(move |step| {
            let size = (length(step, per_doubling), 10_000);
            claim(&format!("{x}/none/median:{k}"), Quantity::StddevPerN, size, limit)
        })
    };
    // For a larger sample the recurrence is not exact, which shows at the smallest n.
    variances.iter().filter(|(k, _)| *k <= 3).flat_map(curve).collect()
}

fn length(step: u32, per_doubling: u32) -> usize {
    (f64::from(step) / f64::from(per_doubling)).exp2().round() as usize
}

fn quickheapsort(paper: bool) -> Vec<Claim> {
    let row = |(n, k, count): (usize, usize, f64)| {
        let runs = match (n, k) {
            // Enough to see 0.05 in b, with standard deviations of 0.66n and 0.34n.
            (1_000_000.., 1) => 3200,
            (1_000_000.., _) => 1000,
            (_, 1) => 4000,
            _ => 2000,
        } * if paper { 20 } else { 1 };
        let sort = format!("external-heapsort/none/median:{k}");
        Claim {
            cause: published::cause(&sort, "source"),
            ..claim(&sort, Quantity::Comparisons, (n, runs), figure(count, 0, None))
        }
    };
    published::QUICKHEAPSORT.map(row).into()
}

fn base_cases(paper: bool) -> Vec<Claim> {
    let (per_doubling, elements) = if paper { (16, 100_000_000) } else { (4, 2_000_000) };
    let curve = |sort: &'static str, statement: fn(usize) -> Statement| {
        (9 * per_doubling..=13 * per_doubling).map(move |step| {
            let n = length(step, per_doubling);
            claim(sort, Quantity::B, (n, (elements / n as u32).min(10_000)), statement(n))
        })
    };
    let bound = |n| Statement::AtMost(published::merge_insertion_b(n));
    curve("binary-insertion", |n| Statement::Limit {
        value: published::insertion_b(n),
        decimals: 4,
    })
    .chain(curve("merge-insertion-simplified", bound))
    .chain(curve("merge-insertion", bound))
    .collect()
}
