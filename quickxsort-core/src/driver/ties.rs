//! Equal keys. Partitioning can set them aside, while X and Z sort them like any others. All tests
//! here take O(1) comparisons a round on distinct keys.

use super::{Parts, Segment};
use crate::moves::shift_right;
use crate::order::Bounds;
use crate::sampling::{Inherited, Sample};
use crate::x::Side;

/// Up to this length, more rounds cost more time than setting equal keys aside saves.
const SHORT: usize = 16;

/// A sample is tested for ties in one more place for this many keys, up to `MOST_TESTS` more. A key
/// that fills an eighth of a long sample is then always seen. Unless the parent's sample was
/// free of ties, at least half as many are made.
const KEYS_PER_TEST: usize = 64;
const MOST_TESTS: usize = 8;

/// What an inherited sample shows about repeated keys.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Ties {
    /// There is no sample.
    Unknown,
    /// The neighbours that were tested differ.
    Unseen,
    Seen,
}

impl Ties {
    #[inline(always)]
    pub(super) fn in_sample<T, P: Parts<T>>(sample: &[T], parent: Self, cx: &mut P) -> Self {
        // An order's own leaf sort is so quick that only a key that fills an eighth counts.
        let reach = if P::OWN_LEAF_LEN > 0 { sample.len() / 8 + 1 } else { 1 };
        let Some(last) = sample.len().checked_sub(reach + 1) else { return Self::Unknown };
        let wary = if parent == Self::Unseen { 0 } else { last.min(MOST_TESTS / 2) };
        let more = (sample.len() / KEYS_PER_TEST).clamp(wary, MOST_TESTS);
        let (mut place, step) = (0, last.checked_div(more).unwrap_or(last + 1));
        while place <= last {
            if !cx.is_less(&sample[place], &sample[place + reach]) {
                return Self::Seen;
            }
            place += step;
        }
        Self::Unseen
    }

    /// Looks at the sample `v[..sorted]`. If that has ties, all of `v` may be equal, so the sorted
    /// prefix is extended as far as it goes.
    #[inline(always)]
    pub(super) fn examine<T>(v: &[T], segment: &mut Segment, cx: &mut impl Parts<T>) -> Self {
        let Segment { sorted, parent_ties, .. } = segment;
        let ties = if *sorted < v.len() {
            Self::in_sample(&v[..*sorted], *parent_ties, cx)
        } else {
            Self::Unknown
        };
        if ties == Self::Seen {
            while *sorted < v.len() && !cx.is_less(&v[*sorted], &v[*sorted - 1]) {
                *sorted += 1;
            }
        }
        ties
    }

    /// A short segment's few sampled keys can miss ties that its parent's showed.
    #[inline(always)]
    pub(super) fn or(self, parent: Self) -> Self {
        if parent == Self::Seen { parent } else { self }
    }

    #[inline(always)]
    pub(super) fn favour_partitioning(self, len: usize) -> bool {
        self == Self::Seen && len > SHORT
    }

    /// Partitions `v` around the pivot of the sample at its front. Each side then starts with its
    /// part of the sample, in unchanged order. If the pivot equals the floor, so does every key that
    /// is not greater: those go left, and that side is closed.
    #[inline(always)]
    pub(super) fn partition<T>(
        self,
        v: &mut [T],
        segment: &Segment,
        mut sample: Sample,
        bounds: Bounds<'_, T>,
        parts: &mut impl Parts<T>,
    ) -> [Segment; 2] {
        let (front, rest) = v.split_at_mut(sample.len);
        let mut ties = Side::Right;
        if self != Self::Unseen {
            if bounds.floor.is_some_and(|floor| !parts.is_less(floor, &front[sample.pivot])) {
                ties = Side::Left;
            } else if sample.inherited
                && let Some(cut) = Inherited.cut(front, &mut |a, b| parts.is_less(a, b))
            {
                // Keys equal to the pivot all go right, so the sample is best cut where they change.
                sample.pivot = cut;
            }
        }
        let below = parts.partition(rest, &mut front[sample.pivot..], ties, bounds);
        shift_right(&mut v[sample.pivot..sample.len + below], sample.len - sample.pivot);

        let mut sides = segment.sides(sample.pivot + below, sample, self);
        if ties == Side::Left {
            sides[0].close();
        }
        sides
    }
}
