//! Figures from Edelkamp, Weiß and Wild, "QuickXsort: A Fast Sorting Scheme in Theory and Practice".

pub(super) const LOWER_BOUND: f64 = -1.44;

/// A row of the paper's first table, and the sort that stands for it.
pub(super) struct Milestone {
    pub(super) sort: &'static str,
    pub(super) is_base_case: bool,
    /// The bound on the mean of b, and its empirical range.
    pub(super) mean: Option<f64>,
    pub(super) empirical: Option<(f64, f64)>,
    /// What to append to the sort's label for its worst case, and the bound on that.
    pub(super) worst: Option<(&'static str, f64)>,
}

const fn row(
    sort: &'static str,
    mean: Option<f64>,
    empirical: Option<(f64, f64)>,
    worst: Option<f64>,
) -> Milestone {
    let worst = if let Some(worst) = worst { Some(("", worst)) } else { None };
    Milestone { sort, is_base_case: false, mean, empirical, worst }
}

const fn base_case(row: Milestone) -> Milestone {
    Milestone { is_base_case: true, ..row }
}

const fn stopped(sort: &'static str, mean: f64, empirical: Option<(f64, f64)>) -> Milestone {
    Milestone {
        worst: Some(("/in-place-mergesort:30", -0.32)),
        ..row(sort, Some(mean), empirical, None)
    }
}

pub(super) const MILESTONES: [Milestone; 15] = [
    row("external-mergesort", Some(-1.24), None, Some(-0.91)),
    base_case(row("binary-insertion", Some(-1.38), None, Some(-0.91))),
    base_case(row("merge-insertion", Some(-1.3999), Some((-1.43, -1.41)), Some(-1.32))),
    base_case(row("combination", Some(-1.4106), None, None)),
    row("bottom-up-heapsort", None, Some((0.35, 0.39)), None),
    row("weak-heapsort", None, Some((-0.46, -0.42)), Some(0.09)),
    row("relaxed-weak-heapsort", Some(-0.91), Some((-0.91, -0.91)), Some(-0.91)),
    row("in-place-mergesort", None, None, Some(-1.32)),
    row("external-heapsort-paired/none/sqrt", Some(-0.03), Some((0.20, 0.20)), None),
    row("external-heapsort-improved/none/sqrt", Some(-0.99), Some((-1.24, -1.24)), None),
    row("ultimate-heapsort", None, Some((6.0, 6.0)), None),
    stopped("mergesort/none/sqrt", -1.24, Some((-1.29, -1.27))),
    stopped("mergesort/binary-insertion/sqrt", -1.38, None),
    stopped("mergesort/merge-insertion/sqrt", -1.3999, Some((-1.41, -1.40))),
    stopped("mergesort/combination/sqrt", -1.4106, None),
];

/// Why our `sort` is known to differ from `what` the paper says. docs/theory.md gives the evidence.
pub(super) fn cause(sort: &str, what: &str) -> Option<&'static str> {
    Some(match (sort, what) {
        ("relaxed-weak-heapsort", "figure") => {
            "the figure is its worst case, which ours takes on sorted input"
        }
        ("external-heapsort-paired/none/sqrt", "figure") => {
            "the figure is above its own row's bound, and is what ours takes with the classical construction of its heap"
        }
        ("ultimate-heapsort", _) => {
            "the figure is what ours takes with medians by plain Quickselect"
        }
        ("mergesort/none/sqrt", "figure") => {
            "the range is below Mergesort's own −1.2645, and is that of mergesort/merge-insertion-small/sqrt"
        }
        (_, "partitioner") if sort.ends_with("hybrid") => {
            "the paper's partitioner compares the sample again, which adds 2/√n"
        }
        (_, "stddev") if sort.ends_with("hybrid") => {
            "at this n it turns on the pseudomedian of 25, which the paper does not define"
        }
        (_, "source") => {
            "the paper does not give its source's number of runs, and this is within the error of 25"
        }
        _ => return None,
    })
}

/// An X with its α, and a figure for each sample size k.
pub(super) type ByK<const K: usize> = [(&'static str, f64, [(usize, f64); K]); 3];

/// The penalty q.
pub(super) const PENALTIES: ByK<5> = [
    ("mergesort-full", 1.0, [(1, 1.1146), (3, 0.5070), (5, 0.3210), (7, 0.2328), (21, 0.07705)]),
    ("mergesort", 0.5, [(1, 0.9120), (3, 0.4050), (5, 0.2526), (7, 0.1815), (21, 0.05956)]),
    ("reinhardt", 0.25, [(1, 0.6480), (3, 0.2967), (5, 0.1921), (7, 0.1431), (21, 0.05498)]),
];

/// The variance divided by n².
pub(super) const VARIANCES: ByK<3> = [
    ("mergesort-full", 1.0, [(1, 0.4344), (3, 0.1119), (9, 0.01763)]),
    ("mergesort", 0.5, [(1, 0.4281), (3, 0.1068), (9, 0.01572)]),
    ("reinhardt", 0.25, [(1, 0.3134), (3, 0.0728), (9, 0.00988)]),
];

/// The measured b at n = 2^22 and 2^28. The paper's median-of-√n is `hybrid`.
pub(super) const COMPARISONS: [(&str, [f64; 2]); 7] = [
    ("mergesort/none/median:1", [-0.323, -0.339]),
    ("mergesort-full/none/median:3", [-0.737, -0.750]),
    ("mergesort/none/median:3", [-0.833, -0.854]),
    ("reinhardt/none/median:3", [-0.958, -0.966]),
    ("mergesort/none/hybrid", [-1.257, -1.262]),
    ("mergesort/binary-insertion/hybrid", [-1.370, -1.379]),
    ("mergesort/merge-insertion/hybrid", [-1.399, -1.407]),
];

/// The measured standard deviation divided by n, at n = 2^16 and 2^20.
pub(super) const STDDEVS: [(&str, [f64; 2]); 6] = [
    ("quicksort", [0.3385, 0.3389]),
    ("mergesort/none/median:1", [0.6543, 0.6540]),
    ("mergesort-full/none/median:3", [0.3353, 0.3355]),
    ("mergesort/none/median:3", [0.3285, 0.3257]),
    ("reinhardt/none/median:3", [0.2643, 0.2656]),
    ("mergesort/none/hybrid", [0.0172, 0.00365]),
];

/// QuickHeapsort's n, k and mean comparisons: six from Cantone and Cincotti, four from Diekert and Weiß.
pub(super) const QUICKHEAPSORT: [(usize, usize, f64); 10] = [
    (100, 1, 806.0),
    (100, 3, 714.0),
    (100_000, 1, 1_869_769.0),
    (100_000, 3, 1_799_240.0),
    (1_000_000, 1, 21_891_874.0),
    (1_000_000, 3, 21_355_988.0),
    (10_000, 1, 152_573.0),
    (10_000, 3, 146_485.0),
    (1_000_000, 1, 21_975_912.0),
    (1_000_000, 3, 21_327_478.0),
];

/// The limit of binary Insertionsort's b, as a periodic function of n.
pub(super) fn insertion_b(n: usize) -> f64 {
    let x = (n as f64).log2().ceil() - (n as f64).log2();
    x - x.exp2() + 1.0 - std::f64::consts::LN_2 * (2.0 - x) * x.exp2()
}

/// The upper bound on the limit of simplified MergeInsertion's b, likewise.
pub(super) fn merge_insertion_b(n: usize) -> f64 {
    let x = (3.0 * n as f64).log2().fract();
    let worst_case = 3f64.log2() - 3.0 + (2.0 - x - (1.0 - x).exp2());
    worst_case - (1.0 - (-x).exp2()) * (3.0 / (x.exp2() + 1.0) - 1.0)
}

#[cfg(test)]
mod tests {
    use quickxsort_harness::theory::penalty_and_variance;

    use super::*;

    #[test]
    fn the_papers_tables_come_out_to_their_digits() {
        for (_, alpha, row) in PENALTIES {
            for (k, q) in row {
                assert!(
                    (penalty_and_variance(k, alpha).0 - q).abs() < 6e-5,
                    "k = {k}, α = {alpha}"
                );
            }
        }
        for (_, alpha, row) in VARIANCES {
            for (k, variance) in row {
                assert!(
                    (penalty_and_variance(k, alpha).1 - variance).abs() < 6e-5,
                    "k = {k}, α = {alpha}"
                );
            }
        }
    }
}
