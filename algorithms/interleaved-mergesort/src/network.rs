//! Sorting networks of the fewest comparators, for up to eight elements.

#![allow(unsafe_code)]

use core::hint::select_unpredictable;
use core::mem::MaybeUninit;

/// A network's comparison takes half the instructions of a merge step, but a network of 8 wastes
/// 0.46 comparisons an element, and one of 16 would waste 0.98.
pub(crate) const LONGEST_PIECE: usize = 8;

/// Sorts each piece of `len` ≤ [`LONGEST_PIECE`] elements in `v`, except those within `v[..sorted]`.
pub(crate) fn sort_pieces<T>(
    v: &mut [T],
    len: usize,
    sorted: usize,
    is_less: &mut impl FnMut(&T, &T) -> bool,
) {
    macro_rules! networks {
        ($($len:literal: $(($i:literal $j:literal))+;)+) => {
            match len {
                $($len => {
                    // Inlined into the loop, the selects of some types are turned into branches.
                    #[inline(never)]
                    fn network<T>(piece: &mut [T; $len], is_less: &mut impl FnMut(&T, &T) -> bool) {
                        $(exchange(piece, $i, $j, is_less);)+
                    }
                    for piece in v.as_chunks_mut::<$len>().0.iter_mut().skip(sorted / $len) {
                        network(piece, is_less);
                    }
                })+
                _ => {}
            }
        };
    }
    networks! {
        2: (0 1);
        3: (0 2) (0 1) (1 2);
        4: (0 2) (1 3) (0 1) (2 3) (1 2);
        5: (0 3) (1 4) (0 2) (1 3) (0 1) (2 4) (1 2) (3 4) (2 3);
        6: (0 5) (1 3) (2 4) (1 2) (3 4) (0 3) (2 5) (0 1) (2 3) (4 5) (1 2) (3 4);
        7: (0 6) (2 3) (4 5) (0 2) (1 4) (3 6) (0 1) (2 5) (3 4) (1 2) (4 6) (2 3) (4 5) (1 2) (3 4)
           (5 6);
        8: (0 2) (1 3) (4 6) (5 7) (0 4) (1 5) (2 6) (3 7) (0 1) (2 3) (4 5) (6 7) (2 4) (3 5) (1 4)
           (3 6) (1 2) (3 4) (5 6);
    }
}

/// Puts `v[i]` and `v[j]` in order.
#[inline(always)]
fn exchange<T>(v: &mut [T], i: usize, j: usize, is_less: &mut impl FnMut(&T, &T) -> bool) {
    let swap = is_less(&v[j], &v[i]);
    let base = v.as_mut_ptr().cast::<MaybeUninit<T>>();
    // SAFETY: Both indices passed the bounds checks above. The elements are read after the
    // comparison, so with its writes, and nothing can panic before each is written back once.
    unsafe {
        let (a, b) = (base.add(i), base.add(j));
        let (low, high) = (either(swap, b, a), either(swap, a, b));
        a.write(low);
        b.write(high);
    }
}

/// A bitwise copy of `*a` if `first`, else of `*b`, without a branch.
///
/// # Safety
///
/// Both must be valid for reads.
#[inline(always)]
pub(crate) unsafe fn either<T>(
    first: bool,
    a: *const MaybeUninit<T>,
    b: *const MaybeUninit<T>,
) -> MaybeUninit<T> {
    // SAFETY: By the contract; a `MaybeUninit` copy owns nothing.
    unsafe {
        // What fills one or two registers was probably loaded for the comparison already. Other
        // sizes would pass through the stack in pieces, and stall store forwarding.
        if const { size_of::<T>() <= 16 && size_of::<T>().is_power_of_two() } {
            select_unpredictable(first, a.read(), b.read())
        } else {
            select_unpredictable(first, a, b).read()
        }
    }
}
