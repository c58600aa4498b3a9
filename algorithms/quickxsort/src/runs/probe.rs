//! A few comparisons that tell a stretch with some order from a random one.
//!
//! Each step takes two neighbouring keys, and a third from anywhere. If the keys are random, the third falls between
//! the other two one time in three. In runs, under jitter and in clusters it hardly ever does, whether the keys rise
//! or fall. The steps go on until they have told the two cases apart, as in Wald's sequential test.

use core::ops::Range;

use quickxsort_core::Rng;

use super::slice::Slice;

/// A probe ends after this many steps, even if the comparator lies or the keys are mostly equal.
const MOST_STEPS: usize = 512;
/// The score that a probe starts with if the stretch before had order.
const HEAD_START: i32 = 16;
/// While neither the score nor the penalty is above this, a step does not spend a comparison to look for equal keys.
const UNSUSPICIOUS: i32 = 4;

/// The settings of a probe.
pub(crate) struct RunProbe {
    /// How far apart two keys may lie to count as neighbours.
    pub(crate) distances: Range<usize>,
    /// A key between the neighbours takes this much off the score, and any other adds one.
    pub(crate) penalty: i32,
    /// The probe goes on while the score is within this.
    pub(crate) undecided: Range<i32>,
    /// A stretch that has order is sorted in blocks of this length, which become runs.
    pub(crate) block: usize,
}

impl RunProbe {
    /// Whether `stretch`, of `n` keys in all, is worth sorting block by block.
    #[inline(never)]
    pub(super) fn finds_order(
        &self,
        v: &mut dyn Slice,
        stretch: Range<usize>,
        n: usize,
        follows_order: bool,
    ) -> bool {
        let Self { distances, penalty, undecided, .. } = self;
        if stretch.len() <= distances.end {
            return false;
        }
        let mut rng = Rng::new(stretch.start as u64);
        let mut score = if follows_order { HEAD_START } else { 0 };
        for _ in 0..MOST_STEPS {
            let distance =
                distances.start + if distances.len() > 1 { rng.below(distances.len()) } else { 0 };
            let near = stretch.start + rng.below(stretch.len() - distance);
            let far = rng.below(n - distance - 1);
            let far = if far < near { far } else { far + distance + 1 };
            let below = v.is_less(far, near);
            // Equal keys are close too, but partitioning deals with those better.
            let is_between = below != v.is_less(far, near + distance)
                || score.max(*penalty) > UNSUSPICIOUS && !below && !v.is_less(near, far);
            score += if is_between { -penalty } else { 1 };
            if score <= undecided.start || score >= undecided.end {
                break;
            }
        }
        score > 0
    }
}
