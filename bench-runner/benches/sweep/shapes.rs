//! The shapes of input, each with its parameter varied.

use std::ops::RangeInclusive;

use quickxsort::sampling::Rng;
use quickxsort_core::registry::Pattern;

/// Short slices are timed in batches of this many keys, too many for a branch predictor to learn.
const BATCH: usize = 30_000;

type Draw = Box<dyn Fn(usize, &mut Rng) -> Vec<u32>>;

pub(crate) struct Shape {
    pub(crate) name: String,
    draw: Draw,
}

/// Slices of keys, end to end.
pub(crate) struct Batch {
    pub(crate) keys: Vec<u32>,
    pub(crate) lengths: Vec<usize>,
}

impl Shape {
    /// Slices of random lengths within `n`. The keys are spread over all 32 bits, and keep their order.
    pub(crate) fn batch(&self, n: &RangeInclusive<usize>) -> Batch {
        let (mut rng, mut keys, mut lengths) = (Rng::new(1), Vec::new(), Vec::new());
        let mut choice = Rng::new(2);
        while keys.len() < BATCH {
            let len = n.start() + choice.below(n.end() + 1 - n.start());
            keys.extend((self.draw)(len, &mut rng));
            lengths.push(len);
        }
        let gap = u32::MAX / (keys.iter().max().unwrap() + 1);
        let spread = |key: u32| key * gap + Rng::new(key.into()).below(gap as usize) as u32;
        Batch { keys: keys.into_iter().map(spread).collect(), lengths }
    }
}

fn draw(pattern: Pattern, n: usize, rng: &mut Rng) -> Vec<u32> {
    pattern.keys(n, |bound| rng.below(bound))
}

/// A shape whose key at index `i` is `key(i, n, rng)`.
fn formula(name: String, key: impl Fn(usize, usize, &mut Rng) -> usize + 'static) -> Shape {
    Shape { name, draw: Box::new(move |n, rng| (0..n).map(|i| key(i, n, rng) as u32).collect()) }
}

fn named(pattern: Pattern) -> Shape {
    Shape { name: pattern.to_string(), draw: Box::new(move |n, rng| draw(pattern, n, rng)) }
}

/// The shapes of up to 50 keys. Insertion is at its best on all but the first three.
pub(crate) fn short() -> Vec<Shape> {
    use Pattern::*;
    let patterns = [Random, Few(4), Reversed, Sorted, Equal, Replaced(1), Jitter(3), TwoRuns];
    let mut shapes = Vec::from(patterns.map(named));
    shapes[5].name = "one replaced".into();
    shapes.extend([1, 3].map(|pushed| {
        formula(format!("{pushed} pushed"), move |i, n, rng| {
            if i + pushed < n { 2 * i + 1 } else { 2 * rng.below(n) }
        })
    }));
    shapes
}

pub(crate) fn long() -> Vec<Shape> {
    use Pattern::*;
    let patterns = [Random, Sorted, Reversed, ReversedTies, Zipf, TwoRuns, OrganPipe]
        .into_iter()
        .chain([2, 3, 10, 40, 300].map(Few))
        .chain([10_000, 50_000, 100_000, 200_000, 400_000].map(Replaced))
        .chain([8, 100, 2000].map(Jitter))
        .chain([2, 10, 100].map(Runs))
        .chain([30, 90].map(SortedPrefix));
    let mut shapes = Vec::from_iter(patterns.map(named));
    for (place, halves) in [("least", 0), ("middle", 1), ("greatest", 2)] {
        shapes.extend([70, 88, 99].map(|percent| {
            formula(format!("dominant:{percent}, {place}"), move |_, n, rng| {
                if rng.below(100) < percent { n * halves / 2 } else { rng.below(n) }
            })
        }));
    }
    shapes.extend([8, 25, 200].map(|len| Shape {
        name: format!("runs of {len}"),
        draw: Box::new(move |n, rng| draw(Runs(n.div_ceil(len) as u32), n, rng)),
    }));
    shapes.extend([7, 100].map(|len| formula(format!("cycle of {len}"), move |i, _, _| i % len)));
    shapes.extend([
        formula("rising and falling".into(), |i, n, rng| {
            4 * if i % 2 == 0 { i } else { n - i } + rng.below(4)
        }),
        formula("two rising".into(), |i, n, rng| i + rng.below(2) * n / 3),
        formula("jitter with outliers".into(), |i, n, rng| {
            if rng.below(50) == 0 { rng.below(n) } else { i + rng.below(16) }
        }),
        formula("clusters of 50".into(), |i, n, rng| {
            Rng::new((i / 50) as u64).below(n) * 64 + rng.below(64)
        }),
    ]);
    shapes
}
