//! Timing one cell: both sorts take turns on the same arrays.

use std::hint::black_box;
use std::time::Instant;

/// Our time over the standard library's, and that one's in ns an element.
pub(crate) struct Cell {
    pub(crate) ratio: f64,
    pub(crate) theirs: f64,
}

impl Cell {
    pub(crate) fn is_loss(&self) -> bool {
        self.ratio > 1.15 && (self.ratio - 1.0) * self.theirs > 0.3
    }
}

pub(crate) type Sort<'a, T> = &'a dyn Fn(&mut [T]);

const ROUNDS: usize = 3;
/// Among thousands of cells, noise alone would make dozens of losses.
const ROUNDS_ON_A_LOSS: usize = 11;

/// Times `sorts`, the standard library's and ours, on each array of `n` elements in `input`.
///
/// The elements are `Copy`, so that both sorts follow the same pointers to the same memory.
pub(crate) fn time<T: Copy>(input: &[T], n: usize, sorts: [Sort<T>; 2]) -> Cell {
    let mut rounds: Vec<[f64; 2]> = Vec::new();
    loop {
        let mut times = [0.0; 2];
        for i in [rounds.len() % 2, 1 - rounds.len() % 2] {
            let mut v = input.to_vec();
            let start = Instant::now();
            v.chunks_mut(n).for_each(|array| sorts[i](black_box(array)));
            times[i] = start.elapsed().as_secs_f64() * 1e9 / v.len() as f64;
        }
        rounds.push(times);
        let median = |figure: fn(&[f64; 2]) -> f64| {
            let mut figures = Vec::from_iter(rounds.iter().map(figure));
            *figures.select_nth_unstable_by(rounds.len() / 2, f64::total_cmp).1
        };
        let cell = Cell { ratio: median(|times| times[1] / times[0]), theirs: median(|t| t[0]) };
        if rounds.len() == ROUNDS && !cell.is_loss() || rounds.len() == ROUNDS_ON_A_LOSS {
            return cell;
        }
    }
}
