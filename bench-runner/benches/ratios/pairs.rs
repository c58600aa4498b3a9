//! Timing sorts in turns. Criterion times one function after another; on a noisy machine, only
//! alternating pairs compare.

use std::hint::black_box;
use std::time::{Duration, Instant};

use quickxsort_core::registry::Pattern;
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg64;

pub(crate) type Sort<'a, T> = &'a dyn Fn(&mut [T]);

/// Makes an input of the given length.
pub(crate) type Source<'a, T> = &'a dyn Fn(&mut Pcg64, usize) -> Vec<T>;

pub(crate) fn median(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}

/// For each sort, its median time as a ratio to the first one's; and that one's, in ns an element.
/// Each round has fresh inputs, since a branch predictor would learn a short one by heart.
pub(crate) fn ratios<T>(n: usize, source: Source<T>, sorts: &[Sort<T>]) -> (Vec<f64>, f64) {
    let (mut rounds, begin): (Vec<Vec<f64>>, _) = (Vec::new(), Instant::now());
    while rounds.len() < 7 || begin.elapsed() < Duration::from_millis(300) {
        let mut times = vec![0.0; sorts.len()];
        for i in (0..sorts.len()).map(|turn| (turn + rounds.len()) % sorts.len()) {
            let mut rng = Pcg64::seed_from_u64(rounds.len() as u64);
            let mut v: Vec<T> =
                (0..30_000usize.div_ceil(n)).flat_map(|_| source(&mut rng, n)).collect();
            let start = Instant::now();
            v.chunks_mut(n).for_each(|array| sorts[i](black_box(array)));
            times[i] = start.elapsed().as_secs_f64() * 1e9 / v.len() as f64;
        }
        rounds.push(times);
    }
    let ratio = |i: usize| median(rounds.iter().map(|times| times[i] / times[0]).collect());
    ((0..sorts.len()).map(ratio).collect(), median(rounds.iter().map(|times| times[0]).collect()))
}

/// Elements made from random bits.
pub(crate) fn random<T>(new: impl Fn(u64) -> T) -> impl Fn(&mut Pcg64, usize) -> Vec<T> {
    move |rng, n| (0..n).map(|_| new(rng.random())).collect()
}

/// Elements made from the keys of `pattern`.
pub(crate) fn shaped<T>(
    pattern: Pattern,
    new: impl Fn(u32) -> T,
) -> impl Fn(&mut Pcg64, usize) -> Vec<T> {
    move |rng, n| {
        pattern.keys(n, |bound| rng.random_range(0..bound)).into_iter().map(&new).collect()
    }
}

/// A Markdown table of ratios, with a column for each length.
pub(crate) struct Table(pub(crate) &'static [usize]);

impl Table {
    pub(crate) fn new(title: &str, lengths: &'static [usize]) -> Self {
        header(title, &Vec::from_iter(lengths.iter().map(|n| format!("n = {n}"))));
        Self(lengths)
    }

    pub(crate) fn row<T>(&self, name: &str, source: Source<T>, theirs: Sort<T>, ours: Sort<T>) {
        let cell = |&n: &usize| {
            let fits = n * size_of::<T>() <= 1 << 30;
            if fits {
                format!("{:.2}", ratios(n, source, &[theirs, ours]).0[1])
            } else {
                "-".into()
            }
        };
        println!("| {name} | {} |", Vec::from_iter(self.0.iter().map(cell)).join(" | "));
    }
}

pub(crate) fn header(title: &str, columns: &[impl AsRef<str>]) {
    let names = Vec::from_iter(columns.iter().map(AsRef::as_ref));
    let rule = ":--|".repeat(title.split('|').count()) + &"--:|".repeat(names.len());
    println!("\n| {title} | {} |\n|{rule}", names.join(" | "));
}
