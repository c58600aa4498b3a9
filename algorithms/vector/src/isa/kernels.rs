//! The kernels, compiled for one instruction set and one width of integer.

use quickxsort_core::Side;

use crate::integer::Integer;

/// Defines a family's function for each width, from the index of an instruction set to its kernels. They
/// are apart so that a program links only the widths that it uses.
macro_rules! widths {
    (|$set:pat_param| [$of_16:expr, $of_32:expr, $of_64:expr $(,)?]) => {
        widths!(@ of_16, i16, $set, $of_16);
        widths!(@ of_32, i32, $set, $of_32);
        widths!(@ of_64, i64, $set, $of_64);
    };
    (@ $name:ident, $integer:ty, $set:pat_param, $kernels:expr) => {
        #[inline]
        pub(crate) fn $name($set: usize) -> Option<&'static $crate::isa::Kernels<$integer>> {
            $kernels
        }
    };
}

/// The kernels compiled for `$features`, over the vector type `$lanes`. A leaf has up to `$most` vectors:
/// the network for each doubling takes some 10 KiB, and is there only where it gains a few percent. Leaves
/// of up to two vectors go to the `narrower` kernels, if given.
///
/// Each function is generic or inline, and so is compiled only where it is used. Kernels in a `static` are compiled
/// once, with this crate. Those for 16 bits are in a `const`, so that only the programs that sort such keys wait for them.
macro_rules! kernels {
    ($features:literal, $lanes:ty, leaf: $most:literal $(, narrower: $narrower:expr)?) => {{
        use $crate::lanes::Lanes;
        type I = <$lanes as Lanes>::Integer;

        #[target_feature(enable = $features)]
        #[inline]
        fn partition(v: &mut [I], bound: I, flip: I) -> usize {
            // SAFETY: This function has the instructions.
            unsafe { $crate::partition::partition::<$lanes>(v, bound, flip) }
        }

        #[target_feature(enable = $features)]
        #[inline(never)]
        unsafe fn network<const B: usize, const K: usize>(v: &mut [I], flip: I) {
            // SAFETY: This function has the instructions, and its caller fits `v` to the network.
            unsafe { $crate::leaf::sort::<$lanes, B, K>(v, flip) }
        }

        #[target_feature(enable = $features)]
        #[inline]
        fn sort_leaf(v: &mut [I], flip: I) {
            $(if v.len() <= 2 * <$lanes>::LANES {
                return $narrower.sort_leaf(v, flip);
            })?
            if v.len() < <$lanes>::LANES {
                return $crate::leaf::padded(v, flip, <$lanes>::LANES, |v| sort_leaf(v, flip));
            }
            // SAFETY: Each network gets from half as many vectors as it has, up to as many.
            unsafe {
                match v.len().div_ceil(<$lanes>::LANES) {
                    ..=2 => network::<2, 1>(v, flip),
                    3..=4 => network::<4, 1>(v, flip),
                    5..=8 => network::<8, 1>(v, flip),
                    9..=16 => network::<8, 2>(v, flip),
                    17..=32 if const { $most >= 32 } => network::<8, 4>(v, flip),
                    33..=64 if const { $most >= 64 } => network::<8, 8>(v, flip),
                    // The driver gives no longer leaf, but a caller may go by `Order::LEAF_LEN`.
                    _ => {
                        let mid = v.len() / 2;
                        sort_leaf(&mut v[..mid], flip);
                        sort_leaf(&mut v[mid..], flip);
                        merge(v, mid, flip);
                    }
                }
            }
        }

        #[target_feature(enable = $features)]
        #[inline]
        fn merge(v: &mut [I], mid: usize, flip: I) {
            // SAFETY: This function has the instructions.
            unsafe { $crate::merge::merge::<$lanes>(v, mid, flip) }
        }

        #[target_feature(enable = $features)]
        #[inline]
        fn extremes(v: &[I], flip: I) -> [I; 2] {
            // SAFETY: This function has the instructions.
            unsafe { $crate::extremes::extremes::<$lanes>(v, flip) }
        }
        $crate::isa::kernels::Kernels { partition, sort_leaf, merge, extremes, has_minimum: <$lanes>::HAS_MINIMUM, leaf_len: $most * <$lanes>::LANES }
    }};
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Kernels<I> {
    pub(super) partition: unsafe fn(&mut [I], I, I) -> usize,
    pub(super) sort_leaf: unsafe fn(&mut [I], I),
    pub(super) merge: unsafe fn(&mut [I], usize, I),
    pub(super) extremes: unsafe fn(&[I], I) -> [I; 2],
    pub(crate) has_minimum: bool,
    pub(crate) leaf_len: usize,
}

impl<I: Integer> Kernels<I> {
    #[inline]
    pub(crate) fn partition(&self, v: &mut [I], pivot: I, flip: I, ties: Side) -> usize {
        let bound =
            if ties == Side::Left { (pivot ^ flip).successor() } else { Some(pivot ^ flip) };
        let Some(bound) = bound else { return v.len() };
        // SAFETY: The kernel needs only its instructions, which an `Isa` vouches for.
        unsafe { (self.partition)(v, bound, flip) }
    }

    /// Flipped by its own bits and the sign bit, the pivot becomes the least integer, and no other does.
    #[inline]
    pub(crate) fn set_aside(&self, v: &mut [I], pivot: I) -> usize {
        self.partition(v, pivot, pivot ^ I::MIN, Side::Left)
    }

    #[inline]
    pub(crate) fn sort_leaf(&self, v: &mut [I], flip: I) {
        // SAFETY: As above.
        unsafe { (self.sort_leaf)(v, flip) }
    }

    #[inline]
    pub(crate) fn merge(&self, v: &mut [I], mid: usize, flip: I) {
        // SAFETY: As above.
        unsafe { (self.merge)(v, mid, flip) }
    }

    #[inline]
    pub(crate) fn extremes(&self, v: &[I], flip: I) -> [I; 2] {
        // SAFETY: As above.
        unsafe { (self.extremes)(v, flip) }
    }
}
