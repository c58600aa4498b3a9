//! The published counts, at sizes that test quickly.

use quickxsort_core::registry::Pattern;

use crate::{count, keys, killer, sort};

pub(crate) fn b(comparisons: f64, n: usize) -> f64 {
    comparisons / n as f64 - (n as f64).log2()
}

/// The mean of b on random permutations, and its standard deviation.
pub(crate) fn measure(label: &str, n: usize, runs: u64) -> (f64, f64) {
    let sort = sort(label);
    spread(runs, |seed| b(count(&sort, keys(Pattern::Random, n, seed)), n))
}

/// The mean and the standard deviation of a figure over the seeds.
pub(crate) fn spread(runs: u64, figure: impl Fn(u64) -> f64) -> (f64, f64) {
    let sample: Vec<f64> = (0..runs).map(figure).collect();
    let mean = sample.iter().sum::<f64>() / runs as f64;
    (mean, (sample.iter().map(|b| (b - mean).powi(2)).sum::<f64>() / runs as f64).sqrt())
}

#[test]
fn fixed_samples_have_the_predicted_mean_and_deviation() {
    for (label, b, stddev) in [
        ("mergesort/none/median:1", -0.341, 0.654),
        ("mergesort-full/none/median:3", -0.746, 0.335),
        ("mergesort/none/median:3", -0.848, 0.327),
        ("mergesort-simple/none/median:3", -0.848, 0.327),
        ("reinhardt/none/median:3", -0.956, 0.270),
    ] {
        let measured = measure(label, 4096, 1600);
        // Three standard errors, and Mergesort's periodic term.
        assert!((measured.0 - b).abs() < 3.0 * stddev / 40.0 + 0.012, "{label}: {measured:?}");
        assert!((measured.1 / stddev - 1.0).abs() < 0.12, "{label}: {measured:?}");
    }
}

#[test]
fn growing_samples_come_close_to_their_limits() {
    // The figures are for n = 2^22; the term of order √n is still up to 0.012 larger here.
    for (base, b) in [
        ("none", -1.257),
        ("binary-insertion", -1.370),
        ("merge-insertion", -1.399),
        ("combination", -1.407),
    ] {
        let (measured, _) = measure(&format!("mergesort/{base}/sqrt"), 1 << 20, 2);
        assert!((b - 0.002..b + 0.012).contains(&measured), "{base}: {measured}");
    }
}

#[test]
fn quickheapsort_is_within_a_percent_of_diekert_and_weiss() {
    let (measured, _) = measure("external-heapsort/none/median:3", 10_000, 300);
    assert!((measured - b(146_485.0, 10_000)).abs() < 0.01 * 14.6485, "{measured}");
}

#[test]
fn base_cases_have_their_known_curves() {
    let labels = ["binary-insertion", "one-two-insertion", "merge-insertion", "combination"];
    for (n, row) in [
        (400, [-1.3689, -1.3892, -1.4083, -1.4141]),
        (1365, [-1.3816, -1.3997, -1.4285, -1.4285]),
        (4096, [-1.3846, -1.4034, -1.4133, -1.4223]),
        (5461, [-1.3848, -1.4035, -1.4319, -1.4319]),
    ] {
        for (label, b) in labels.into_iter().zip(row) {
            let (measured, _) = measure(label, n, 500_000 / n as u64);
            assert!((measured - b).abs() < 0.002, "{label} at n = {n}: {measured}");
        }
    }
}

#[test]
fn turning_at_each_end_avoids_bottom_ups_uneven_merges() {
    let [bottom_up, turning] = ["bottom-up", "boustrophedon"]
        .map(|x| measure(&format!("mergesort-{x}/none/sqrt"), 70_000, 3).0);
    assert!(turning < -1.2 && bottom_up > -0.8, "{turning} and {bottom_up}");
}

#[test]
fn the_heapsorts_with_extra_bits_come_close_to_mergesort() {
    for n in [1 << 16, 80_000, 92_682, 110_000] {
        for (x, most) in [("external-weak-heapsort", -1.20), ("external-heapsort-improved", -1.15)]
        {
            let (measured, _) = measure(&format!("{x}/none/sqrt"), n, 6);
            assert!(measured <= most, "{x} at n = {n}: {measured}");
        }
    }
}

#[test]
fn ordered_leaves_bring_quickheapsort_below_its_bound_at_every_length() {
    for n in [1 << 16, 80_000, 92_682, 110_000] {
        let (measured, _) = measure("external-heapsort-paired/none/sqrt", n, 6);
        assert!(measured <= -0.1, "n = {n}: {measured}");
    }
}

#[test]
fn a_power_has_the_sample_that_it_names() {
    let size = |label: &str, n| sort(label).composition().unwrap().median_of(n).unwrap();
    for n in (2..300).chain([1 << 20, 1_000_003, 1 << 30]) {
        assert_eq!(size("mergesort/power:0.5", n), size("mergesort/sqrt", n));
        for exponent in [0.01, 0.3, 0.75, 0.999] {
            let (k, power) =
                (size(&format!("mergesort/power:{exponent}"), n), (n as f64).powf(exponent));
            assert!(
                k % 2 == 1 && k <= n && (k as f64 - power).abs() < 2.0 + power / 1e6,
                "{n}^{exponent}: {k}"
            );
        }
    }
    let [low, half, high] =
        [0.3, 0.5, 0.7].map(|e| measure(&format!("mergesort/power:{e}"), 1 << 17, 12).0);
    assert!(half < low && half < high, "{low}, {half}, {high}");
}

#[test]
fn the_guard_keeps_the_linear_term_bounded_under_the_adversary() {
    for x in ["mergesort", "mergesort-full", "reinhardt", "external-heapsort"] {
        let guarded = sort(&format!("{x}/none/sqrt/median-of-medians"));
        for n in [3000, 100_000] {
            assert!(b(count(&guarded, killer(&guarded, n)), n) < 20.0, "{x} at n = {n}");
        }
    }
    let unguarded = sort("mergesort/none/sqrt");
    assert!(b(count(&unguarded, killer(&unguarded, 10_000)), 10_000) > 50.0);
}

#[test]
fn baselines_have_their_published_counts() {
    for (label, low, high) in [
        ("external-mergesort", -1.27, -1.24),
        ("bottom-up-heapsort", 0.33, 0.40),
        ("weak-heapsort", -0.47, -0.41),
        ("block-mergesort", 0.0, 8.0),
    ] {
        let (measured, _) = measure(label, 50_000, 3);
        assert!((low..high).contains(&measured), "{label}: {measured}");
    }
    assert!((measure("quicksort", 2000, 1000).1 / 0.339 - 1.0).abs() < 0.1);
}
