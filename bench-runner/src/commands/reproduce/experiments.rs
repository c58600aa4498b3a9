//! The paper's experiments, with sizes that take about a minute and the paper's own.

use super::claim::{Claim, Quantity};
use super::published::{self, ByK};
use crate::measure::Element;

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
}

const TIMING_SIZES: &str = "the paper's 100 runs, and n up to its 2^28";

pub(super) const ALL: [Experiment; 10] = [
    Experiment {
        name: "milestones",
        description: "b of comparison-efficient sorts",
        note: "The published figures are limits or ranges over n, with an allowance of 0.02. The two \
               without a verdict are rough figures for other papers' programs, and ours differ widely.",
        paper_sizes: "n = 2^24, since the paper names no size",
        design: Design::Counts(milestones),
    },
    Experiment {
        name: "penalties",
        description: "the penalty q of the median of k, for each α",
        note: "Measured is b less Mergesort's mean of −1.2527. The allowance of 0.02 covers its \
               periodic term and the cost of sampling.",
        paper_sizes: "n = 2^22, since the paper's figures are limits",
        design: Design::Counts(penalties),
    },
    Experiment {
        name: "variances",
        description: "the variance of the comparisons, divided by n²",
        note: "The allowance of 3% covers lower-order terms.",
        paper_sizes: "n = 2^20 and 40,000 runs, since the paper's figures are limits",
        design: Design::Counts(variances),
    },
    Experiment {
        name: "comparisons",
        description: "b of QuickMergesort variants",
        note: "The published figures are for n = 2^22, or 2^28. The allowance is 0.002, or the \
               periodic term of 0.012 where n is smaller than the paper's.",
        paper_sizes: "the paper's n = 2^22 with 3200 runs, and 2^28 with 400",
        design: Design::Counts(comparisons),
    },
    Experiment {
        name: "stddev",
        description: "the standard deviation of the comparisons, divided by n",
        note: "The allowance is 2%, as the paper's own figures differ from its theory. With hybrid \
               sampling ours scatters less than the paper's code, beyond sampling error. No theorem \
               says which is to be expected, so that row has no verdict. The paper's row for GCC's \
               std::sort has no counterpart here.",
        paper_sizes: "the paper's 40,000 runs, at n = 2^16 and 2^20",
        design: Design::Counts(stddev),
    },
    Experiment {
        name: "quickheapsort",
        description: "QuickHeapsort's comparisons, as earlier papers report them",
        note: "The first six are from Cantone and Cincotti, the others from Diekert and Weiß. The \
               allowance is 1%, as the paper does not give their sampling error. At n = 100 there \
               is no verdict: how short segments are handled weighs more there, and is not given.",
        paper_sizes: "the same sizes, with 20 times the runs",
        design: Design::Counts(quickheapsort),
    },
    Experiment {
        name: "base-cases",
        description: "the periodic b of Insertionsort and MergeInsertion",
        note: "Published are the paper's periodic functions, which bound MergeInsertion from above. \
               The allowance of (lg n) / n covers their error term.",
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
];

/// A claim of one figure, with no sampling error of its own.
fn claim(
    sort: &str,
    quantity: Quantity,
    (n, runs): (usize, u32),
    figure: f64,
    allowance: f64,
) -> Claim {
    Claim {
        sort: sort.into(),
        quantity,
        n,
        runs,
        low: Some(figure),
        high: figure,
        published_runs: None,
        allowance: Some(allowance),
    }
}

fn milestones(paper: bool) -> Vec<Claim> {
    let (long, short) = ((if paper { 1 << 24 } else { 1 << 21 }, 4), (8000, 50));
    let range = |sort, size, low, high| Claim { low, ..claim(sort, Quantity::B, size, high, 0.02) };
    let unjudged =
        |sort, figure| Claim { allowance: None, ..range(sort, long, Some(figure), figure) };
    vec![
        range("external-mergesort", long, None, -1.24),
        range("binary-insertion", short, Some(-1.38), -1.38),
        range("merge-insertion", short, Some(-1.43), -1.41),
        range("combination", short, None, -1.4106),
        range("bottom-up-heapsort", long, Some(0.35), 0.39),
        range("weak-heapsort", long, Some(-0.46), -0.42),
        unjudged("external-heapsort/none/sqrt", 0.20),
        unjudged("ultimate-heapsort", 6.0),
        range("mergesort/none/sqrt", long, Some(-1.29), -1.27),
        range("mergesort/binary-insertion/sqrt", long, Some(-1.38), -1.38),
        range("mergesort/merge-insertion/sqrt", long, Some(-1.41), -1.40),
        range("mergesort/combination/sqrt", long, None, -1.4106),
    ]
}

fn by_k<const K: usize>(table: ByK<K>, claim: impl Fn(&str, f64) -> Claim) -> Vec<Claim> {
    let row = |(x, _, row): (_, _, [_; K])| {
        row.map(|(k, figure)| claim(&format!("{x}/none/median:{k}"), figure))
    };
    table.into_iter().flat_map(row).collect()
}

fn penalties(paper: bool) -> Vec<Claim> {
    let size = if paper { (1 << 22, 400) } else { (1 << 15, 400) };
    by_k(published::PENALTIES, |sort, q| claim(sort, Quantity::Penalty, size, q, 0.02))
}

fn variances(paper: bool) -> Vec<Claim> {
    let size = if paper { (1 << 20, 40_000) } else { (1 << 13, 3000) };
    by_k(published::VARIANCES, |sort, v| {
        claim(sort, Quantity::VariancePerNSquared, size, v, 0.03 * v)
    })
}

fn comparisons(paper: bool) -> Vec<Claim> {
    const SIZES: [(usize, u32); 2] = [(1 << 22, 3200), (1 << 28, 400)];
    let mut claims = Vec::new();
    for (column, (n, runs)) in SIZES.into_iter().enumerate().take(if paper { 2 } else { 1 }) {
        claims.extend(published::COMPARISONS.map(|(sort, b)| {
            // A fixed sample needs many runs, and converges early; a growing one is the opposite.
            let (size, allowance) = match (paper, sort.contains("median")) {
                (true, _) => ((n, runs), 0.002),
                (false, true) => ((1 << 15, 1200), 0.012),
                (false, false) => ((n, 6), 0.002),
            };
            Claim {
                published_runs: Some(runs),
                ..claim(sort, Quantity::B, size, b[column], allowance)
            }
        }));
    }
    claims
}

fn stddev(paper: bool) -> Vec<Claim> {
    let sizes: &[_] =
        if paper { &[(1 << 16, 40_000), (1 << 20, 40_000)] } else { &[(1 << 16, 600)] };
    let column = |(column, &size): (usize, _)| {
        published::STDDEVS.map(|(sort, s)| Claim {
            published_runs: Some(40_000),
            allowance: (!sort.ends_with("hybrid")).then_some(0.02 * s[column]),
            ..claim(sort, Quantity::StddevPerN, size, s[column], 0.0)
        })
    };
    sizes.iter().enumerate().flat_map(column).collect()
}

fn quickheapsort(paper: bool) -> Vec<Claim> {
    let row = |(n, k, count): (usize, usize, f64)| {
        let runs = (10_000_000 / n as u32).clamp(20, 2000) * if paper { 20 } else { 1 };
        let sort = format!("external-heapsort/none/median:{k}");
        Claim {
            allowance: (n > 100).then_some(0.01 * count),
            ..claim(&sort, Quantity::Comparisons, (n, runs), count, 0.0)
        }
    };
    published::QUICKHEAPSORT.map(row).into()
}

fn base_cases(paper: bool) -> Vec<Claim> {
    let (per_doubling, elements) = if paper { (16, 100_000_000) } else { (4, 2_000_000) };
    let curve = |sort: &'static str, b: fn(usize) -> f64, is_bound: bool| {
        (9 * per_doubling..=13 * per_doubling).map(move |step| {
            let lg = f64::from(step) / f64::from(per_doubling);
            let n = lg.exp2().round() as usize;
            let size = (n, (elements / n as u32).min(10_000));
            Claim {
                low: (!is_bound).then(|| b(n)),
                ..claim(sort, Quantity::B, size, b(n), lg / n as f64)
            }
        })
    };
    curve("binary-insertion", published::insertion_b, false)
        .chain(curve("merge-insertion-simplified", published::merge_insertion_b, true))
        .chain(curve("merge-insertion", published::merge_insertion_b, true))
        .collect()
}
