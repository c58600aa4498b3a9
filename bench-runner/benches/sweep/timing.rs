//! Timing one cell: both sorts take turns on the same slices.

use std::hint::black_box;
use std::time::Instant;

/// Our time over the rival's, and that one's in ns an element.
pub(crate) struct Cell {
    pub(crate) ratio: f64,
    pub(crate) theirs: f64,
}

impl Cell {
    pub(crate) fn is_slower(&self) -> bool {
        self.ratio > 1.15
    }

    pub(crate) fn is_loss(&self) -> bool {
        self.is_slower() && (self.ratio - 1.0) * self.theirs > 0.3
    }
}

/// Sorts slices of the given lengths, which lie end to end.
pub(crate) type Sort<'a, T> = &'a dyn Fn(&mut [T], &[usize]);

/// The timed loop. Each call gets a copy, so that it can be inlined as in a user's loop.
#[inline(always)]
pub(crate) fn each<T>(mut v: &mut [T], lengths: &[usize], sort: impl Fn(&mut [T])) {
    for &len in lengths {
        let slice;
        (slice, v) = v.split_at_mut(len);
        sort(slice);
    }
}

const ROUNDS: usize = 3;
/// Among thousands of cells, noise alone would make dozens of losses.
const ROUNDS_ON_A_LOSS: usize = 11;

/// Times `sorts`, the rival's and ours, on the slices of `input`.
///
/// The elements are `Copy`, so that both sorts follow the same pointers to the same memory.
pub(crate) fn time<T: Copy>(input: &[T], lengths: &[usize], sorts: [Sort<T>; 2]) -> Cell {
    let mut rounds: Vec<[f64; 2]> = Vec::new();
    loop {
        let mut times = [0.0; 2];
        for i in [rounds.len() % 2, 1 - rounds.len() % 2] {
            let mut v = input.to_vec();
            let start = Instant::now();
            black_box(sorts[i])(&mut v, lengths);
            times[i] = start.elapsed().as_secs_f64() * 1e9 / v.len() as f64;
        }
        rounds.push(times);
        let median = |figure: fn(&[f64; 2]) -> f64| {
            let mut figures = Vec::from_iter(rounds.iter().map(figure));
            *figures.select_nth_unstable_by(rounds.len() / 2, f64::total_cmp).1
        };
        let cell = Cell { ratio: median(|times| times[1] / times[0]), theirs: median(|t| t[0]) };
        if rounds.len() == ROUNDS && !cell.is_slower() || rounds.len() == ROUNDS_ON_A_LOSS {
            return cell;
        }
    }
}
