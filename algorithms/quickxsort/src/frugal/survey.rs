//! Testing a short input for order and for repeated keys, without spending a comparison on it.
//!
//! MergeInsertion starts by comparing each element of one half with its counterpart in the other. On random, distinct
//! keys the answers are coin flips. Order shows as streaks of one answer, and repeated keys show as ties. So the survey
//! makes those comparisons first. If it sees neither, it runs MergeInsertion, and gives it the answers that it has.

use core::cmp::Ordering;
use core::hint::select_unpredictable;
use core::ops::Range;

use quickxsort_core::indices;

use super::base::{FrugalBase, LEAF_LEN};

/// Up to this length, leaves and merges alone take fewer comparisons than partitioning does.
pub(super) const LONGEST_SURVEYED: usize = indices::MAX_LEN;

/// Shorter inputs keep MergeInsertion's worst case, and have little to gain.
const SHORTEST: usize = 32;

/// How a survey ends. If it finds something, MergeInsertion is the wrong sort, and no element has moved.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Outcome {
    Sorted,
    FoundOrder,
    FoundTies,
}

/// Cuts `len` elements into one, two or four even pieces, each short enough for a leaf.
fn pieces(len: usize) -> impl Iterator<Item = Range<usize>> {
    let count = len.div_ceil(LEAF_LEN).next_power_of_two();
    (0..count).map(move |i| len * i / count..len * (i + 1) / count)
}

/// Sorts each of the [`pieces`] of `v`, unless the survey finds something.
pub(super) fn sort_if_random<T, F>(v: &mut [T], compare: &mut F) -> Outcome
where
    F: FnMut(&T, &T) -> Ordering + ?Sized,
{
    let len = v.len();
    let half = |piece: &Range<usize>| {
        if len < SHORTEST { 0 } else { FrugalBase::first_round(piece.len()) }
    };
    let mut answers = [false; LONGEST_SURVEYED / 2];
    let (mut asked, mut ties) = (0, 0);
    for piece in pieces(len) {
        let (half, mut sameness, mut last) = (half(&piece), 0, None);
        for (i, index) in piece.take(half).enumerate() {
            let answer = compare(&v[index], &v[index + half]);
            answers[asked] = answer.is_lt();
            ties += usize::from(answer.is_eq());
            // Partitioning saves comparisons once each key comes about 12 times.
            if ties >= 3 && ties * len >= 12 * asked {
                return Outcome::FoundTies;
            }
            sameness += usize::from(last.replace(answer) == Some(answer));
            // The answers must repeat by over three standard deviations more often than coin flips. The limit grows
            // with the comparisons made, since a false alarm would waste them all.
            if i > 0 && (2 * sameness).saturating_sub(i).pow(2) >= (9 + asked.ilog2() as usize) * i
            {
                return Outcome::FoundOrder;
            }
            asked += 1;
        }
    }
    let mut answers = &answers[..];
    for piece in pieces(len) {
        let known;
        (known, answers) = answers.split_at(half(&piece));
        FrugalBase::replay(&mut v[piece], 0, known, &mut as_less(compare));
    }
    Outcome::Sorted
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
