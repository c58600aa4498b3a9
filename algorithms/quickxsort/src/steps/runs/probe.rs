//! A few comparisons that tell a stretch with some order from a random one.

use core::ops::Range;

use quickxsort_core::Rng;

use super::slice::{Slice, precedes};
use crate::orders::{Policy, Probe};
use crate::tuning::{PAIRS_PROBED, STRETCH_BLOCKS, Test};

/// A test ends after this many steps, even if the comparator lies or the keys are mostly equal.
const MOST_STEPS: usize = 512;

/// While neither the score nor the penalty is above this, a test does not spend a comparison on equal keys.
const UNSUSPICIOUS: i32 = 4;

/// Whether `stretch`, of `n` keys in all, is worth sorting block by block. `hopeful` says that the
/// one before was.
#[inline(never)]
pub(super) fn finds_order(
    v: &mut dyn Slice,
    stretch: Range<usize>,
    n: usize,
    policy: &Policy,
    hopeful: bool,
) -> bool {
    match &policy.probe {
        Probe::None => false,
        Probe::Blocks => blocks_are_in_order(v, stretch, policy.block),
        Probe::Neighbours(distances, tests) => {
            stretch.len() > distances.end
                && neighbours_are_close(v, stretch, n, distances, &tests[usize::from(hopeful)])
        }
    }
}

/// A third key falls between two neighbours one time in three if the keys are random. In runs, under jitter and
/// in clusters, rising or falling, it hardly ever does.
fn neighbours_are_close(
    v: &mut dyn Slice,
    stretch: Range<usize>,
    n: usize,
    distances: &Range<usize>,
    Test { penalty, undecided }: &Test,
) -> bool {
    let (mut rng, mut score) = (Rng::new(stretch.start as u64), 0);
    for _ in 0..MOST_STEPS {
        let distance =
            distances.start + if distances.len() > 1 { rng.below(distances.len()) } else { 0 };
        let near = stretch.start + rng.below(stretch.len() - distance);
        let far = rng.below(n - distance - 1);
        let far = if far < near { far } else { far + distance + 1 };
        let below = v.is_less(far, near);
        // Equal keys are close too, but partitioning deals with those better.
        let apart = below != v.is_less(far, near + distance)
            || score.max(*penalty) > UNSUSPICIOUS && !below && !v.is_less(near, far);
        score += if apart { -penalty } else { 1 };
        if score <= undecided.start || score >= undecided.end {
            break;
        }
    }
    score > 0
}

/// Whether keys that are a part of a block apart all rise or all fall, and likewise some that are as large a part
/// of the stretch apart. Sorted blocks then overlap so little that merging them costs next to nothing.
fn blocks_are_in_order(v: &mut dyn Slice, stretch: Range<usize>, block: usize) -> bool {
    if stretch.len() < 2 * block {
        return false;
    }
    let mut rng = Rng::new(stretch.start as u64);
    let rises = v.is_less(stretch.start, stretch.end - 1);
    (0..PAIRS_PROBED).all(|probe| {
        // Odd and even distances see both of two series that alternate.
        let distance = if probe % (2 * STRETCH_BLOCKS) == 0 { stretch.len() } else { block }
            / STRETCH_BLOCKS
            + probe % 2;
        let index = stretch.start + rng.below(stretch.len() - distance);
        precedes(v, index, index + distance, !rises)
    })
}
