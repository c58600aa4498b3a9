//! A few comparisons that tell a stretch with some order from a random one.

use core::ops::Range;

use quickxsort_core::Rng;

use super::keys::{Keys, precedes};
use super::tuning::{Probe, Tuning};

/// Whether `stretch`, of `n` keys in all, is worth sorting block by block. `hopeful` says that the
/// one before was.
#[inline(never)]
pub(super) fn finds_order(
    keys: &mut dyn Keys,
    stretch: Range<usize>,
    n: usize,
    tuning: &Tuning,
    hopeful: bool,
) -> bool {
    // Random keys reach a score of 56 once in a million times, and 16 once in fifty.
    let undecided = match tuning.probe {
        Probe::None => return false,
        Probe::Blocks => return blocks_are_in_order(keys, stretch, tuning.block),
        Probe::Neighbours { .. } if hopeful => -20..16,
        Probe::Neighbours { hasty: true } => -4..36,
        Probe::Neighbours { hasty: false } => -8..if n < 4096 { 24 } else { 56 },
    };
    neighbours_are_close(keys, stretch, n, undecided)
}

/// A third key falls between two neighbours one time in three if the keys are random. In runs, under
/// jitter and in clusters, rising or falling, it hardly ever does. This is Wald's sequential test of
/// one in three against one in ten, which goes on while its score is `undecided`.
fn neighbours_are_close(
    keys: &mut dyn Keys,
    stretch: Range<usize>,
    n: usize,
    undecided: Range<i32>,
) -> bool {
    if stretch.len() < 4 {
        return false;
    }
    let (mut rng, mut score) = (Rng::new(stretch.start as u64), 0);
    // The limit is for a comparator that lies.
    for _ in 0..512 {
        let near = stretch.start + rng.below(stretch.len() - 2);
        let far = rng.below(n - 3);
        let far = if far < near { far } else { far + 3 };
        let below = keys.is_less(far, near);
        // Equal keys are close too, but partitioning deals with those better.
        let apart =
            below != keys.is_less(far, near + 2) || score > 4 && !below && !keys.is_less(near, far);
        score += if apart { -4 } else { 1 };
        if score <= undecided.start || score >= undecided.end {
            break;
        }
    }
    score > 0
}

/// Whether keys a quarter of a block apart, and further, all rise or all fall. Sorted blocks then
/// overlap so little that merging them costs next to nothing.
fn blocks_are_in_order(keys: &mut dyn Keys, stretch: Range<usize>, block: usize) -> bool {
    if stretch.len() < 2 * block {
        return false;
    }
    let mut rng = Rng::new(stretch.start as u64);
    let rises = keys.is_less(stretch.start, stretch.end - 1);
    (0..128).all(|probe| {
        let distance = if probe % 8 == 0 { stretch.len() / 4 } else { block / 4 }.max(1);
        let place = stretch.start + rng.below(stretch.len() - distance);
        precedes(keys, place, place + distance, !rises)
    })
}
