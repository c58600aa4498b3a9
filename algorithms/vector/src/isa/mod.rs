//! The instruction sets, and the choice among them at run time.

#![allow(unsafe_code)]

use quickxsort_core::Side;

use crate::word::Word;

/// The kernels compiled for `$features`, over the vector type `$lanes`.
macro_rules! kernels {
    ($features:literal, $lanes:ty) => {{
        use $crate::lanes::Lanes;
        type W = <$lanes as Lanes>::Word;

        #[target_feature(enable = $features)]
        fn partition(v: &mut [W], bound: W, flip: W) -> usize {
            // SAFETY: This function has the instructions.
            unsafe { $crate::partition::partition::<$lanes>(v, bound, flip) }
        }

        #[target_feature(enable = $features)]
        #[inline(never)]
        unsafe fn network<const B: usize, const K: usize>(v: &mut [W], flip: W) {
            // SAFETY: This function has the instructions, and its caller fits `v` to the network.
            unsafe { $crate::leaf::sort::<$lanes, B, K>(v, flip) }
        }

        #[target_feature(enable = $features)]
        fn sort_leaf(v: &mut [W], flip: W) {
            const MOST: usize = $crate::word::LEAF_BYTES / size_of::<$lanes>();
            if $crate::leaf::sort_two_values(v, flip) {
                return;
            }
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
                    17..=32 if const { MOST >= 32 } => network::<8, 4>(v, flip),
                    33..=64 if const { MOST >= 64 } => network::<8, 8>(v, flip),
                    _ => panic!("this segment is longer than a leaf"),
                }
            }
        }

        #[target_feature(enable = $features)]
        fn merge(v: &mut [W], mid: usize, flip: W) {
            // SAFETY: This function has the instructions.
            unsafe { $crate::merge::merge::<$lanes>(v, mid, flip) }
        }
        $crate::isa::Kernels { partition, sort_leaf, merge }
    }};
}

#[cfg(all(target_arch = "x86_64", target_feature = "sse2", not(quickxsort_isa = "scalar")))]
mod avx2;

/// An instruction set that this processor has.
#[derive(Clone, Copy, Debug)]
pub struct Isa(&'static Table);

impl Isa {
    /// Whether any instruction set is compiled in.
    pub(crate) const ANY: bool =
        cfg!(all(target_arch = "x86_64", target_feature = "sse2", not(quickxsort_isa = "scalar")));

    /// The instruction sets that are compiled in and that the processor has, the widest first.
    #[inline]
    pub fn available() -> impl Iterator<Item = Self> {
        let all: &[fn() -> Option<&'static Table>] = &[
            #[cfg(all(
                target_arch = "x86_64",
                target_feature = "sse2",
                not(quickxsort_isa = "scalar")
            ))]
            avx2::detect,
        ];
        all.iter().filter_map(|detect| detect()).map(Self)
    }

    /// The first of [`available`](Self::available).
    #[inline]
    pub fn best() -> Option<Self> {
        Self::available().next()
    }

    /// Its name, as `quickxsort_isa` takes it.
    pub fn name(self) -> &'static str {
        self.0.name
    }

    #[inline]
    pub(crate) fn table(self) -> &'static Table {
        self.0
    }
}

/// One instruction set's kernels. A table is handed out only once the processor is known to run it.
#[derive(Debug)]
pub(crate) struct Table {
    name: &'static str,
    pub(crate) i16: Kernels<i16>,
    pub(crate) i32: Kernels<i32>,
    pub(crate) i64: Kernels<i64>,
}

#[derive(Debug)]
pub(crate) struct Kernels<W> {
    partition: unsafe fn(&mut [W], W, W) -> usize,
    sort_leaf: unsafe fn(&mut [W], W),
    merge: unsafe fn(&mut [W], usize, W),
}

impl<W: Word> Kernels<W> {
    #[inline]
    pub(crate) fn partition(&self, v: &mut [W], pivot: W, flip: W, ties: Side) -> usize {
        let bound =
            if ties == Side::Left { (pivot ^ flip).successor() } else { Some(pivot ^ flip) };
        let Some(bound) = bound else { return v.len() };
        // SAFETY: The kernel needs only its instructions, which `Table` vouches for.
        unsafe { (self.partition)(v, bound, flip) }
    }

    #[inline]
    pub(crate) fn sort_leaf(&self, v: &mut [W], flip: W) {
        // SAFETY: As above.
        unsafe { (self.sort_leaf)(v, flip) }
    }

    #[inline]
    pub(crate) fn merge(&self, v: &mut [W], mid: usize, flip: W) {
        // SAFETY: As above.
        unsafe { (self.merge)(v, mid, flip) }
    }
}

/// For each mask of `log2(MASKS)` lanes, the indices that move its lanes to the front and keep all
/// in order. A lane is `PARTS / log2(MASKS)` parts, of `4 / PER_U32` bytes each.
const fn permutations<const MASKS: usize, const BYTES: usize>(
    part: usize,
    stride: usize,
) -> [[u8; BYTES]; MASKS] {
    let lanes = MASKS.ilog2() as usize;
    let mut table = [[0; BYTES]; MASKS];
    let mut mask = 0;
    while mask < MASKS {
        let (mut turn, mut out) = (0, 0);
        while turn < 2 * lanes * part {
            let index = turn % (lanes * part);
            if (mask >> (index / part) & 1 == 1) == (turn == index) {
                table[mask][out * stride] = index as u8;
                out += 1;
            }
            turn += 1;
        }
        mask += 1;
    }
    table
}
