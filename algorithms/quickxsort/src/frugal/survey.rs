//! Looking at a short input for free.
//!
//! MergeInsertion starts by comparing each element of one half with its counterpart in the other. On
//! random, distinct keys the answers are coin flips; order shows as streaks, and repeated keys as
//! ties. So the survey asks those questions first, and if it sees neither, replays the answers.

use core::cmp::Ordering;

use super::orders::{Comparator, sort_leaf};
use super::scheme::{LONGEST_ALONE, Leaves};

/// Shorter inputs keep MergeInsertion's worst case, and have little to gain.
const SHORTEST: usize = 32;

/// Why MergeInsertion is the wrong sort for an input.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Finding {
    Order,
    Ties,
}

/// Sorts `v`, unless the survey finds something.
pub(super) fn sort_if_random<T>(v: &mut [T], compare: Comparator<T>) -> Option<Finding> {
    let half = if v.len() < SHORTEST { 0 } else { Leaves::first_round(v.len()) };
    let mut answers = [Ordering::Equal; LONGEST_ALONE / 2];
    let (mut ties, mut sameness) = (0, 0isize);
    for i in 0..half {
        answers[i] = compare(&v[i], &v[half + i]);
        ties += usize::from(answers[i] == Ordering::Equal);
        sameness += if i == 0 {
            0
        } else if answers[i] == answers[i - 1] {
            1
        } else {
            -1
        };
        // Ties repay partitioning from about 12 of each key on.
        if ties >= 3 && ties * v.len() >= 12 * i {
            return Some(Finding::Ties);
        }
        // Over three standard deviations, and more as a false alarm wastes more.
        if i > 0 && sameness > 0 && sameness.unsigned_abs().pow(2) >= (9 + i.ilog2() as usize) * i {
            return Some(Finding::Order);
        }
    }
    let mut known = answers[..half].iter().copied();
    sort_leaf(v, 0, &Leaves::UP_TO_ALL, &mut |a, b| known.next().unwrap_or_else(|| compare(a, b)));
    None
}
