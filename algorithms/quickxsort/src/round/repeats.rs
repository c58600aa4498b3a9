//! Estimating how many keys of a segment equal its pivot.
//!
//! A partition into two sides makes no progress on keys that are all equal, and little where they are few. So before
//! each partition the round spends a few comparisons here, to learn whether to treat equal keys apart.

use quickxsort_core::{Bounds, Order, Sample};

use crate::kernels::search::gallop;
use crate::tuning::{DOMINANT_EIGHTHS, PROBES_SPARED};

/// An estimate of the share of repeated keys: `equal` out `of` so many tests found two equal keys.
#[derive(Clone, Copy)]
pub(super) struct Repeats {
    pub(super) equal: usize,
    pub(super) of: usize,
}

impl Repeats {
    /// The estimate for a segment that is known to have many repeats.
    pub(super) const ALL: Self = Self { equal: 1, of: 1 };
    /// The pivot equals the earlier pivot before the segment, so no key is less than it. Setting its copies aside is
    /// then always right, so this counts as a share of more than all.
    const AT_FLOOR: Self = Self { equal: 1, of: 0 };

    /// Estimates the share of the pivot's copies in `v`, which has at least eight keys.
    ///
    /// In a sorted sample the copies lie beside the pivot, so on distinct keys this takes one comparison. Without such
    /// a sample, it compares the pivot with the earlier pivot before the segment, and then with about lg n keys.
    #[inline]
    pub(super) fn of_pivot<T>(
        v: &[T],
        sample: &mut Sample,
        bounds: Bounds<'_, T>,
        order: &mut impl Order<T>,
    ) -> Self {
        let pivot = &v[sample.pivot];
        let mut equals_pivot = |x: &T| order.is_equal(x, pivot);
        if sample.inherited && sample.pivot > 0 {
            return match equals_pivot(&v[sample.pivot - 1]) {
                true => Self::in_sample(sample, &mut |i| equals_pivot(&v[i])),
                false => Self { equal: 0, of: sample.len },
            };
        }
        if bounds.floor.is_some_and(&mut equals_pivot) {
            return Self::AT_FLOOR;
        }
        Self::probe(v, sample.len, Some(sample.pivot), order)
    }

    /// The same for a leaf, whose first `sorted` keys are a sample. Choosing a pivot just for this would cost too much.
    #[inline]
    pub(super) fn in_leaf<T>(v: &[T], sorted: usize, order: &mut impl Order<T>) -> Self {
        match sorted {
            0 | 1 => Self::probe(v, 1, None, order),
            _ => Self::of_pivot(v, &mut Sample::inherited(sorted), Bounds::default(), order),
        }
    }

    /// Compares keys from all over `v[start..]` with the `pivot`. If there is none, it compares each with the one before.
    #[inline]
    fn probe<T>(v: &[T], start: usize, pivot: Option<usize>, order: &mut impl Order<T>) -> Self {
        let probes = (v.len().ilog2() - PROBES_SPARED) as usize;
        let mut step = (v.len() - start) / probes;
        let (mut equal, mut before, mut index) = (0, 0, start + step / 2);
        while index < v.len() {
            equal += usize::from(order.is_equal(&v[index], &v[pivot.unwrap_or(before)]));
            // The steps grow, so that they do not all meet the same key in a periodic input.
            (before, index, step) = (index, index + step, step + 1);
        }
        Self { equal, of: probes }
    }

    /// Counts the pivot's copies in `sample`, given that the key before it is one. The partition will send all copies
    /// to the right, so this also moves the pivot to the nearer end of its copies, which keeps the split even.
    fn in_sample(sample: &mut Sample, equals_pivot: &mut dyn FnMut(usize) -> bool) -> Self {
        let Sample { len, pivot, .. } = *sample;
        let before = 1 + gallop(pivot - 1, &mut |i| equals_pivot(pivot - 2 - i));
        let after = gallop(len - 1 - pivot, &mut |i| equals_pivot(pivot + 1 + i));
        let (repeats, next) = (Self { equal: before + after, of: len }, pivot + after + 1);
        if !repeats.dominate() {
            sample.pivot = if before <= after || next == len { pivot - before } else { next };
        }
        repeats
    }

    /// Whether one key in `parts`, or more, seems to equal the pivot.
    #[inline]
    pub(super) fn fill_one_in(self, parts: usize) -> bool {
        self.equal as u64 * parts as u64 >= self.of as u64
    }

    /// Whether most keys seem to equal the pivot.
    #[inline]
    pub(super) fn dominate(self) -> bool {
        self.equal as u64 * 8 >= self.of as u64 * DOMINANT_EIGHTHS as u64
    }

    /// Whether a key may be less than the pivot.
    #[inline]
    pub(super) fn allow_lesser(self) -> bool {
        self.of != Self::AT_FLOOR.of
    }
}
