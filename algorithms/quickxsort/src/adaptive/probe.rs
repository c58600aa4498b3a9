//! A few comparisons that tell a stretch with some order from a random one.

use core::ops::Range;

use quickxsort_core::Rng;

use super::tuning::{Probe, Tuning};

type IsLess<'a> = &'a mut dyn FnMut(usize, usize) -> bool;

/// Whether `v[stretch]` is worth sorting block by block. `hopeful` says that an earlier one was.
#[inline(always)]
pub(super) fn finds_order<T>(
    v: &[T],
    stretch: Range<usize>,
    tuning: &Tuning,
    hopeful: bool,
    is_less: &mut impl FnMut(&T, &T) -> bool,
) -> bool {
    let is_less = &mut |a: usize, b: usize| is_less(&v[a], &v[b]);
    match tuning.probe {
        Probe::None => false,
        Probe::Neighbours => neighbours_are_close(stretch, v.len(), hopeful, is_less),
        Probe::Blocks => blocks_are_in_order(stretch, tuning.block, is_less),
    }
}

/// A third key falls between two neighbours one time in three if the keys are random. In runs, under
/// jitter and in clusters, rising or falling, it hardly ever does. This is Wald's sequential test of
/// one in three against one in ten; each point is worth odds of 1.35.
fn neighbours_are_close(stretch: Range<usize>, n: usize, hopeful: bool, is_less: IsLess) -> bool {
    if stretch.len() < 4 {
        return hopeful;
    }
    let (reject, accept) = match n {
        _ if hopeful => (-20, 12),
        ..4096 => (-4, 24),
        _ => (-8, 32),
    };
    let (mut rng, mut score) = (Rng::new(stretch.start as u64), 0);
    // The limit is for a comparator that lies.
    for _ in 0..256 {
        let near = stretch.start + rng.below(stretch.len() - 2);
        let far = rng.below(n - 3);
        let far = if far < near { far } else { far + 3 };
        let below = is_less(far, near);
        // Equal keys are close too, but partitioning deals with those better.
        let apart = below != is_less(far, near + 2) || score > 4 && !below && !is_less(near, far);
        score += if apart { -4 } else { 1 };
        if score <= reject || score >= accept {
            break;
        }
    }
    score > 0
}

/// Whether keys a quarter of a block apart, and further, all rise or all fall. Sorted blocks then
/// overlap so little that merging them costs next to nothing.
fn blocks_are_in_order(stretch: Range<usize>, block: usize, is_less: IsLess) -> bool {
    if stretch.len() < 2 * block {
        return false;
    }
    let mut rng = Rng::new(stretch.start as u64);
    let rises = is_less(stretch.start, stretch.end - 1);
    (0..128).all(|probe| {
        let distance = if probe % 8 == 0 { stretch.len() / 4 } else { block / 4 }.max(1);
        let place = stretch.start + rng.below(stretch.len() - distance);
        if rises { is_less(place, place + distance) } else { is_less(place + distance, place) }
    })
}
