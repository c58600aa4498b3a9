//! Looking at a short input for free.
//!
//! MergeInsertion starts by comparing each element of one half with its counterpart in the other. On
//! random, distinct keys the answers are coin flips; order shows as streaks, and repeated keys as
//! ties. So the survey asks those questions first, and if it sees neither, replays the answers.

use core::cmp::Ordering;
use core::hint::select_unpredictable;
use core::ops::Range;

use quickxsort_core::indices;

use super::leaves::{LEAF_LEN, Leaves};

/// Up to this length, leaves and merges alone take fewer comparisons than partitioning does.
pub(super) const LONGEST_SURVEYED: usize = indices::MAX_LEN;

/// Shorter inputs keep MergeInsertion's worst case, and have little to gain.
const SHORTEST: usize = 32;

/// Why MergeInsertion is the wrong sort for an input.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Finding {
    Order,
    Ties,
}

/// Cuts `len` elements into one, two or four even pieces, each short enough for a leaf.
fn pieces(len: usize) -> impl Iterator<Item = Range<usize>> {
    let count = len.div_ceil(LEAF_LEN).next_power_of_two();
    (0..count).map(move |i| len * i / count..len * (i + 1) / count)
}

/// Sorts each of the [`pieces`] of `v`, unless the survey finds something.
pub(super) fn sort_if_random<T, F>(v: &mut [T], compare: &mut F) -> Option<Finding>
where
    F: FnMut(&T, &T) -> Ordering + ?Sized,
{
    let len = v.len();
    let half =
        |piece: &Range<usize>| if len < SHORTEST { 0 } else { Leaves::first_round(piece.len()) };
    let mut answers = [false; LONGEST_SURVEYED / 2];
    let (mut asked, mut ties) = (0, 0);
    for piece in pieces(len) {
        let (half, mut sameness, mut last) = (half(&piece), 0, None);
        for (i, index) in piece.take(half).enumerate() {
            let answer = compare(&v[index], &v[index + half]);
            answers[asked] = answer.is_lt();
            ties += usize::from(answer.is_eq());
            // Ties repay partitioning from about 12 of each key on.
            if ties >= 3 && ties * len >= 12 * asked {
                return Some(Finding::Ties);
            }
            sameness += usize::from(last.replace(answer) == Some(answer));
            // Over three standard deviations, and more as a false alarm wastes more.
            if i > 0 && (2 * sameness).saturating_sub(i).pow(2) >= (9 + asked.ilog2() as usize) * i
            {
                return Some(Finding::Order);
            }
            asked += 1;
        }
    }
    let mut answers = &answers[..];
    for piece in pieces(len) {
        let known;
        (known, answers) = answers.split_at(half(&piece));
        Leaves::replay(&mut v[piece], 0, known, &mut as_less(compare));
    }
    None
}

/// `compare` as a base case takes it. Every leaf gets this one type, so that the base case is compiled once.
pub(super) fn as_less<T, F>(compare: &mut F) -> impl FnMut(&T, &T) -> bool
where
    F: FnMut(&T, &T) -> Ordering + ?Sized,
{
    |a, b| compare(a, b).is_lt()
}

/// Merges the sorted [`pieces`] of `v`, by their indices.
pub(super) fn merge_pieces<T>(v: &mut [T], is_less: &mut dyn FnMut(&T, &T) -> bool) {
    let (len, mid) = (v.len(), v.len() / 2);
    if len <= LEAF_LEN {
        return;
    }
    if len > 2 * LEAF_LEN {
        let cuts = [len / 4, len * 3 / 4 - mid];
        let (left, right) = v.split_at_mut(mid);
        [left, right].into_iter().zip(cuts).for_each(|(half, cut)| merge(half, cut, is_less));
    }
    merge(v, mid, is_less);
}

/// A plain merge: on random runs, galloping would waste comparisons.
fn merge<T>(v: &mut [T], mid: usize, is_less: &mut dyn FnMut(&T, &T) -> bool) {
    indices::with_arrays(v.len(), |[order]| {
        let (mut left, mut right) = (0, mid);
        for slot in &mut *order {
            let take_right = left == mid || right < v.len() && is_less(&v[right], &v[left]);
            *slot = select_unpredictable(take_right, right, left) as u16;
            right += usize::from(take_right);
            left += usize::from(!take_right);
        }
        indices::permute(v, order);
    });
}
