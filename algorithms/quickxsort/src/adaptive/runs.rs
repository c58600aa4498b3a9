//! Finding runs, and carrying them on past keys that are out of place.

use core::hint::select_unpredictable;

use quickxsort_core::moves::shift_right;

use super::search::gallop;
use super::{Pass, SHORTEST_RUN};

/// This many keys on either side of a descent decide whether one of them is astray, or a run ends.
const WITNESSES: usize = 4;

/// A key that belongs among the last so many of a run is inserted, which costs less than sorting it.
const REACH: usize = 32;

/// How many descents a run has in hand at first, and at most.
const FIRST_CREDIT: usize = 8;
const MOST_CREDIT: usize = 64;

/// Keys that never fall, or never rise.
#[derive(Clone, Copy)]
pub(super) struct Run {
    pub(super) len: usize,
    descending: bool,
}

/// How far `v` goes on without falling; or, if `descending`, without rising.
#[inline(always)]
fn scan<T>(v: &[T], descending: bool, primitive: bool, is_less: &mut impl FnMut(&T, &T) -> bool) -> usize {
    if descending {
        in_order(v, primitive, |a, b| is_less(a, b))
    } else {
        in_order(v, primitive, |a, b| is_less(b, a))
    }
}

#[inline(always)]
fn in_order<T>(v: &[T], primitive: bool, mut turns: impl FnMut(&T, &T) -> bool) -> usize {
    let mut len = 0;
    // Without a branch between them, eight comparisons become vector instructions.
    while primitive
        && let Some(nine) = v[len..].first_chunk::<9>()
        && !(0..8).fold(false, |any, i| any | turns(&nine[i], &nine[i + 1]))
    {
        len += 8;
    }
    let turn = v[len..].windows(2).position(|pair| turns(&pair[0], &pair[1]));
    turn.map_or(v.len(), |turn| len + turn + 1)
}

impl Run {
    /// The run that `v` starts with.
    #[inline(always)]
    pub(super) fn at_start<T>(v: &[T], primitive: bool, is_less: &mut impl FnMut(&T, &T) -> bool) -> Self {
        let mut run = Self { len: scan(v, false, primitive, is_less), descending: false };
        // Keys that were all equal so far may just as well start a descent.
        if run.len < v.len()
            && (run.len == 1 || v.len() > 4 * SHORTEST_RUN && !is_less(&v[0], &v[run.len - 1]))
        {
            run = Self { len: run.len + scan(&v[run.len..], true, primitive, is_less), descending: true };
        }
        run
    }

    /// The run that `v`, of two elements or more, ends with.
    #[inline(always)]
    pub(super) fn at_end<T>(v: &[T], is_less: &mut impl FnMut(&T, &T) -> bool) -> Self {
        let (before, last) = (&v[..v.len() - 1], &v[v.len() - 1]);
        let mut run = Self { len: 2, descending: is_less(last, &before[before.len() - 1]) };
        run.extend_back(before, is_less);
        run
    }

    /// Takes in the keys that lead up to its first one, the last of `v`, and counts them.
    #[inline(never)]
    pub(super) fn extend_back<T>(&mut self, v: &[T], is_less: &mut impl FnMut(&T, &T) -> bool) -> usize {
        let in_order = |pair: &&[T]| !self.precedes(&pair[1], &pair[0], is_less);
        let more = v.windows(2).rev().take_while(in_order).count();
        self.len += more;
        more
    }

    /// Reverses `v`, which holds the run, if that descends.
    #[inline]
    pub(super) fn make_ascend<T>(self, v: &mut [T]) {
        if self.descending {
            reverse(v);
        }
    }

    /// Whether `a` belongs before `b` in this run's direction.
    #[inline(always)]
    fn precedes<T>(self, a: &T, b: &T, is_less: &mut impl FnMut(&T, &T) -> bool) -> bool {
        let (a, b) = select_unpredictable(self.descending, (b, a), (a, b));
        is_less(a, b)
    }

    /// Keeps the run, which comes next in `pass`, and carries it on while there is less than one
    /// descent in `descent_cost` keys. Keys far from their places are set aside.
    #[inline(always)]
    pub(super) fn keep<T>(
        self,
        pass: &mut Pass<'_, T>,
        descent_cost: usize,
        primitive: bool,
        is_less: &mut impl FnMut(&T, &T) -> bool,
    ) {
        let (start, mut credit, mut len) = (pass.end, FIRST_CREDIT * descent_cost, self.len);
        loop {
            pass.keep(len);
            credit = (credit + len).min(MOST_CREDIT * descent_cost);
            let precedes = &mut |a: &T, b: &T| self.precedes(a, b, is_less);
            if !mend(pass, start, &mut credit, descent_cost, precedes) {
                return self.make_ascend(&mut pass.v[start..pass.end]);
            }
            len = scan(&pass.v[pass.next..], self.descending, primitive, is_less);
        }
    }
}

#[inline(never)]
pub(super) fn reverse<T>(v: &mut [T]) {
    v.reverse();
}

/// Deals with descents between the run that began at `start` and the next keys, until the run can go
/// on. Returns false if it ends.
#[inline(never)]
fn mend<T>(
    pass: &mut Pass<'_, T>,
    start: usize,
    credit: &mut usize,
    cost: usize,
    precedes: &mut dyn FnMut(&T, &T) -> bool,
) -> bool {
    loop {
        let (run, ahead) = (&pass.v[start..pass.end], &pass.v[pass.next..]);
        let ahead = &ahead[..ahead.len().min(WITNESSES)];
        if ahead.is_empty() || run.len() < WITNESSES || *credit < cost.max(1) {
            return false;
        }
        *credit -= cost;
        let (last, before) = (&run[run.len() - 1], &run[..run.len() - 1]);
        if ahead[1..].iter().all(|x| precedes(x, last)) {
            let earlier = &run[run.len() - WITNESSES];
            if ahead.iter().all(|x| precedes(x, earlier)) {
                return false;
            }
            pass.end -= 1;
        } else {
            let reach = before.len().min(REACH);
            let depth = gallop(reach, &mut |i| precedes(&ahead[0], &before[before.len() - 1 - i]));
            if depth < REACH {
                pass.keep(1);
                shift_right(&mut pass.v[pass.end - depth - 2..pass.end], depth + 1);
            } else {
                pass.next += 1;
            }
        }
        match pass.v.get(pass.next) {
            Some(next) if precedes(next, &pass.v[pass.end - 1]) => {}
            next => return next.is_some(),
        }
    }
}
