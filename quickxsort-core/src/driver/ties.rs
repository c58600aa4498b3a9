//! Equal keys. Partitioning can set them aside, while X and Z sort them like any others. All tests
//! here take O(1) comparisons a round on distinct keys.

use crate::sampling::{Inherited, Sample};
use crate::x::Context;

/// Up to this length, more rounds cost more time than setting equal keys aside saves.
const SHORT: usize = 16;

/// What an inherited sample shows about repeated keys.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Ties {
    /// There is no sample.
    Unknown,
    /// Its two least keys differ.
    Unseen,
    Seen,
}

impl Ties {
    #[inline(always)]
    pub(super) fn in_sample<T>(sample: &[T], cx: &mut impl Context<T>) -> Self {
        match sample {
            [first, second, ..] if cx.is_less(first, second) => Self::Unseen,
            [_, _, ..] => Self::Seen,
            _ => Self::Unknown,
        }
    }

    /// Looks at the sample `v[..sorted]`. If that has ties, all of `v` may be equal, so the sorted
    /// prefix is extended as far as it goes.
    #[inline(always)]
    pub(super) fn examine<T>(v: &[T], sorted: &mut usize, cx: &mut impl Context<T>) -> Self {
        let ties =
            if *sorted < v.len() { Self::in_sample(&v[..*sorted], cx) } else { Self::Unknown };
        if ties == Self::Seen {
            let in_order = |pair: &&[T]| !cx.is_less(&pair[1], &pair[0]);
            *sorted += v[*sorted - 1..].windows(2).take_while(in_order).count();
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

    /// Whether `pivot` equals `floor`, an earlier pivot that no key is less than.
    #[inline(always)]
    pub(super) fn pivot_repeats<T>(
        self,
        pivot: &T,
        floor: Option<&T>,
        cx: &mut impl Context<T>,
    ) -> bool {
        self != Self::Unseen && floor.is_some_and(|floor| !cx.is_less(floor, pivot))
    }

    /// Keys equal to the pivot all go right, so a sorted sample is best cut where its keys change.
    #[inline(always)]
    pub(super) fn adjust_pivot<T>(self, v: &[T], sample: &mut Sample, cx: &mut impl Context<T>) {
        if sample.inherited
            && self != Self::Unseen
            && let Some(cut) = Inherited.cut(&v[..sample.len], &mut |a, b| cx.is_less(a, b))
        {
            sample.pivot = cut;
        }
    }
}
