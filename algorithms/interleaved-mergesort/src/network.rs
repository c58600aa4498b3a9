//! Sorting networks of the fewest comparators, for up to eight elements.

use quickxsort_core::conditional::swap_if;

/// A network's comparison takes half the instructions of a merge step, but a network of 8 wastes
/// 0.46 comparisons an element, and one of 16 would waste 0.98. That would take `sort_by` above n lg n − 0.5n.
pub(crate) const LONGEST_PIECE: usize = 8;

/// Sorts `v`, if it has up to [`LONGEST_PIECE`] elements.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn sort<T>(v: &mut [T], is_less: &mut impl FnMut(&T, &T) -> bool) {
    macro_rules! networks {
        ($($len:literal: $(($i:literal $j:literal))+;)+) => {
            match v.len() {
                $($len => {
                    // Inlined into a loop, the selects of some types are turned into branches.
                    #[inline(never)]
                    fn network<T>(piece: &mut [T; $len], is_less: &mut impl FnMut(&T, &T) -> bool) {
                        $(exchange(piece, $i, $j, is_less);)+
                    }
                    if let Some(piece) = v.first_chunk_mut() {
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

/// Puts `v[i]` and `v[j]` in order, for `i` < `j`.
#[cfg_attr(not(debug_assertions), inline(always))]
fn exchange<T>(v: &mut [T], i: usize, j: usize, is_less: &mut impl FnMut(&T, &T) -> bool) {
    let (low, high) = v.split_at_mut(j);
    swap_if(is_less(&high[0], &low[i]), &mut low[i], &mut high[0]);
}
