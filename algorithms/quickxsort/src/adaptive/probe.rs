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
    let any_order = |undecided| Test { reach: 2..3, penalty: 4, undecided };
    let test = match tuning.probe {
        Probe::None => return false,
        Probe::Blocks => return blocks_are_in_order(keys, stretch, tuning.block),
        // Runs of a few √n keys save half the rounds, and so does any order that is as close.
        Probe::HalfTheWork => {
            let undecided = if hopeful { -40..16 } else { -24..40 };
            Test { reach: 1..n.isqrt() / 8 + 2, penalty: 10, undecided }
        }
        // Random keys reach a score of 56 once in a million times, and 16 once in fifty. Just past
        // the lengths that the frugal sort surveys for free, it gives up at the first sign of disorder.
        Probe::AnyOrder if hopeful => any_order(-20..16),
        Probe::AnyOrder if (8193..32_768).contains(&n) => any_order(-4..36),
        Probe::AnyOrder => any_order(-8..if n < 4096 { 24 } else { 56 }),
    };
    test.neighbours_are_close(keys, stretch, n)
}

/// Wald's sequential test of how often a third key falls between two neighbours.
struct Test {
    /// How many places apart the neighbours are.
    reach: Range<usize>,
    /// A key between them takes this much off the score, and any other adds one.
    penalty: i32,
    /// The test goes on while the score is within this.
    undecided: Range<i32>,
}

impl Test {
    /// The third key falls between them one time in three if the keys are random. In runs, under jitter
    /// and in clusters, rising or falling, it hardly ever does.
    fn neighbours_are_close(self, keys: &mut dyn Keys, stretch: Range<usize>, n: usize) -> bool {
        let Self { reach, penalty, undecided } = self;
        if stretch.len() <= reach.end {
            return false;
        }
        let (mut rng, mut score) = (Rng::new(stretch.start as u64), 0);
        // The limit is for a comparator that lies, and for keys that are mostly equal.
        for _ in 0..512 {
            let distance = reach.start + if reach.len() > 1 { rng.below(reach.len()) } else { 0 };
            let near = stretch.start + rng.below(stretch.len() - distance);
            let far = rng.below(n - distance - 1);
            let far = if far < near { far } else { far + distance + 1 };
            let below = keys.is_less(far, near);
            // Equal keys are close too, but partitioning deals with those better.
            let apart = below != keys.is_less(far, near + distance)
                || (score > 4 || penalty > 4) && !below && !keys.is_less(near, far);
            score += if apart { -penalty } else { 1 };
            if score <= undecided.start || score >= undecided.end {
                break;
            }
        }
        score > 0
    }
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
        let distance =
            if probe % 8 == 0 { stretch.len() / 4 } else { block / 4 + probe % 2 }.max(1);
        let place = stretch.start + rng.below(stretch.len() - distance);
        precedes(keys, place, place + distance, !rises)
    })
}
