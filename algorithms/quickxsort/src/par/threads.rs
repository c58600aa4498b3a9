//! What the sorts ask of rayon, which is compiled once, and not for each type and order.

type Task<'a> = &'a mut (dyn FnMut() + Send);

/// Runs both, perhaps at once.
#[inline(never)]
pub(super) fn join(first: Task<'_>, second: Task<'_>) {
    rayon::join(first, second);
}

/// The elements that one task swaps.
const SWAPPED: usize = 16_384;

/// Swaps two slices of one length.
pub(super) fn swap<T: Send>(a: &mut [T], b: &mut [T]) {
    if a.len() <= SWAPPED {
        return a.swap_with_slice(b);
    }
    let half = a.len() / 2;
    let ((a_low, a_high), (b_low, b_high)) = (a.split_at_mut(half), b.split_at_mut(half));
    join(&mut || swap(a_low, b_low), &mut || swap(a_high, b_high));
}

/// Applies `pass` to pieces of `v` that are shorter than `longest`.
pub(super) fn in_pieces<T: Send>(v: &mut [T], longest: usize, pass: fn(&mut [T])) {
    if v.len() < longest {
        return pass(v);
    }
    let (low, high) = v.split_at_mut(v.len() / 2);
    join(&mut || in_pieces(low, longest, pass), &mut || in_pieces(high, longest, pass));
}
