//! Equal keys. Partitioning can set them aside, while X and Z sort them like any others. All tests
//! here take O(1) comparisons a round on distinct keys.

use super::heavy::{self, First};
use super::{Parts, Segment};
use crate::moves::{shift_right, swap};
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
// A segment with padding would be copied through memory in each round.
#[repr(u32)]
pub(super) enum Ties {
    /// There is no sample.
    Unknown,
    /// The neighbours that were tested differ.
    Unseen,
    Seen,
    /// There is no sample, but most pairs that were tested are equal.
    Dominant,
}

impl Ties {
    #[cfg_attr(optimised, inline(always))]
    pub(super) fn in_sample<T, P: Parts<T>>(sample: &[T], parent: Self, cx: &mut P) -> Self {
        // An order's own leaf sort is so quick that only a key that fills an eighth counts.
        let reach = if cx.has_quick_leaves() { sample.len() / 8 + 1 } else { 1 };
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
    #[cfg_attr(optimised, inline(always))]
    pub(super) fn examine<T, P: Parts<T>>(v: &[T], segment: &mut Segment, cx: &mut P) -> Self {
        let Segment { sorted, parent_ties, .. } = segment;
        let ties = if *sorted < v.len() {
            Self::in_sample(&v[..*sorted], *parent_ties, cx)
        } else {
            Self::Unknown
        };
        let is_likely = ties == Self::Seen || const { P::QUICK } && *parent_ties == Self::Seen;
        if is_likely {
            *sorted = sorted_prefix(v, *sorted, cx);
        } else if const { P::QUICK }
            && ties == Self::Unknown
            && (P::FEW * 3 + 1..=2048).contains(&v.len())
        {
            return heavy::probe(v, cx);
        }
        ties
    }

    /// A short segment's few sampled keys can miss ties that its parent's showed.
    #[cfg_attr(optimised, inline(always))]
    pub(super) fn or(self, parent: Self) -> Self {
        if parent == Self::Seen { parent } else { self }
    }

    #[cfg_attr(optimised, inline(always))]
    pub(super) fn favour_partitioning(self, len: usize) -> bool {
        matches!(self, Self::Seen | Self::Dominant) && len > SHORT
    }

    /// Partitions `v` around the pivot of the sample at its front. Each side then starts with its
    /// part of the sample, in unchanged order. If the pivot equals the floor, so does every key that
    /// is not greater: those go left, and that side is closed. A quick order sets them aside, as it does
    /// a pivot's equals that fill most of `v`.
    #[cfg_attr(optimised, inline(always))]
    pub(super) fn partition<T, P: Parts<T>>(
        self,
        v: &mut [T],
        segment: &Segment,
        mut sample: Sample,
        bounds: Bounds<'_, T>,
        parts: &mut P,
    ) -> [Segment; 2] {
        let mut ties = Side::Right;
        if self != Self::Unseen {
            let is_least = bounds.floor.is_some_and(|x| !parts.is_less(x, &v[sample.pivot]));
            if const { P::QUICK } && (is_least || heavy::dominates(v, sample, parts)) {
                let first = if is_least { First::OnlyEqual } else { First::Equal };
                return heavy::partition(v, segment, (sample.pivot, first), bounds, parts);
            }
            if const { !P::QUICK } && is_least {
                ties = Side::Left;
            } else if sample.inherited
                && let Some(cut) = Inherited.cut(&v[..sample.len], &mut |a, b| parts.is_less(a, b))
            {
                // Keys equal to the pivot all go right, so the sample is best cut where they change.
                sample.pivot = cut;
            }
        }
        let (front, rest) = v.split_at_mut(sample.len);
        let below = parts.partition(rest, &mut front[sample.pivot..], ties, bounds);
        match sample.len - sample.pivot {
            1 => swap(v, sample.pivot, sample.pivot + below),
            upper => shift_right(&mut v[sample.pivot..sample.len + below], upper),
        }

        let mut sides = segment.sides(sample.pivot + below, sample, self);
        if ties == Side::Left {
            sides[0].close();
        }
        sides
    }
}

/// How far `v` is in order, given that its first `known` elements are.
#[inline(never)]
fn sorted_prefix<T>(v: &[T], known: usize, cx: &mut impl Parts<T>) -> usize {
    let mut len = known.max(1);
    while len < v.len() && !cx.is_less(&v[len], &v[len - 1]) {
        len += 1;
    }
    len
}
