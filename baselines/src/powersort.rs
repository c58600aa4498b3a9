//! Powersort (Munro and Wild, 2018) with Timsort's runs and galloping, as in CPython 3.11.
//!
//! It sorts indices through a dynamic comparator, so its counts are the rival's but its time is not.

use crate::by_index::IsLess;

/// A streak of this length shows that galloping pays.
const GALLOP: usize = 7;

pub(crate) fn order(n: usize, is_less: IsLess) -> Vec<usize> {
    let mut v: Vec<usize> = (0..n).collect();
    let shortest = n.div_ceil(1 << (n.max(32).ilog2() - 5));
    let mut merger = Merger { is_less, patience: GALLOP };
    // The start of each waiting run, and the power of the boundary after it.
    let mut pending: Vec<(usize, u32)> = Vec::new();
    let (mut start, mut mid) = (0, merger.next_run(&mut v, shortest));
    loop {
        let end = mid + merger.next_run(&mut v[mid..], shortest);
        let fraction = |twice: usize| (((twice as u128) << 63) / n as u128) as u64;
        let power = if mid < n {
            (fraction(start + mid) ^ fraction(mid + end)).leading_zeros() + 1
        } else {
            0
        };
        while let Some((earlier, _)) = pending.pop_if(|(_, earlier)| *earlier > power) {
            merger.merge(&mut v[earlier..mid], start - earlier);
            start = earlier;
        }
        if mid == n {
            return v;
        }
        pending.push((start, power));
        (start, mid) = (mid, end);
    }
}

/// How many of `run` pass, searching from its front in doubling steps.
fn gallop(run: &[usize], mut passes: impl FnMut(usize) -> bool) -> usize {
    let (mut low, mut probe) = (0, 0);
    while probe < run.len() && passes(run[probe]) {
        (low, probe) = (probe + 1, 2 * probe + 1);
    }
    low + bisect(&run[low..probe.min(run.len())], passes)
}

/// Unlike `partition_point`, this stops as soon as the place is known.
fn bisect(run: &[usize], mut passes: impl FnMut(usize) -> bool) -> usize {
    let (mut low, mut high) = (0, run.len());
    while low < high {
        let mid = (low + high) / 2;
        (low, high) = if passes(run[mid]) { (mid + 1, high) } else { (low, mid) };
    }
    low
}

struct Merger<'a> {
    is_less: IsLess<'a>,
    /// The streak after which a merge gallops. It shrinks while that pays.
    patience: usize,
}

impl Merger<'_> {
    /// Sorts the run that `v` starts with, extended to `shortest` by binary insertion.
    fn next_run(&mut self, v: &mut [usize], shortest: usize) -> usize {
        let [first, second, ..] = *v else { return v.len() };
        let falls = (self.is_less)(second, first);
        let goes_on = |pair: &&[usize]| (self.is_less)(pair[1], pair[0]) == falls;
        let len = 2 + v[1..].windows(2).take_while(goes_on).count();
        if falls {
            v[..len].reverse();
        }
        let end = len.max(shortest.min(v.len()));
        for i in len..end {
            let place = bisect(&v[..i], |x| !(self.is_less)(v[i], x));
            v[place..=i].rotate_right(1);
        }
        end
    }

    /// Leaves out what is in place at either end, and merges from the shorter run's end.
    fn merge(&mut self, v: &mut [usize], mid: usize) {
        let start = gallop(&v[..mid], |x| !(self.is_less)(v[mid], x));
        if start == mid {
            return;
        }
        let backward: Vec<usize> = v[mid..].iter().rev().copied().collect();
        let end = v.len() - gallop(&backward, |x| !(self.is_less)(x, v[mid - 1]));
        let (v, left) = (&mut v[start..end], mid - start);
        let mirrored = left > v.len() - left;
        if mirrored {
            v.reverse();
        }
        let merged =
            self.interleave(v.split_at(if mirrored { v.len() - left } else { left }), mirrored);
        v.copy_from_slice(&merged);
        if mirrored {
            v.reverse();
        }
    }

    /// The first key of the second run is known to come first, and the last of the first run last.
    fn interleave(&mut self, (a, b): (&[usize], &[usize]), mirrored: bool) -> Vec<usize> {
        let mut before = |x, y| if mirrored { (self.is_less)(y, x) } else { (self.is_less)(x, y) };
        let (mut runs, mut out) = ([a, b], Vec::with_capacity(a.len() + b.len()));
        let mut take = |runs: &mut [&[usize]; 2], side: usize, count: usize| {
            out.extend(runs[side].split_off(..count.min(runs[side].len())).unwrap_or_default());
        };
        let open = |runs: &[&[usize]; 2]| runs[0].len() > 1 && !runs[1].is_empty();
        take(&mut runs, 1, 1);
        let (mut streaks, mut galloping) = ([0, 0], false);
        while open(&runs) {
            if !galloping {
                let side = usize::from(before(runs[1][0], runs[0][0]));
                take(&mut runs, side, 1);
                (streaks[side], streaks[1 - side]) = (streaks[side] + 1, 0);
                galloping = streaks[side] >= self.patience;
                self.patience += usize::from(galloping);
                continue;
            }
            self.patience = (self.patience - 1).max(1);
            for side in 0..2 {
                if open(&runs) {
                    let other = runs[1 - side][0];
                    streaks[side] = gallop(runs[side], |x| {
                        if side == 0 { !before(other, x) } else { before(x, other) }
                    });
                    take(&mut runs, side, streaks[side]);
                    let next = usize::from(open(&runs));
                    take(&mut runs, 1 - side, next);
                }
            }
            if open(&runs) && streaks.iter().all(|&streak| streak < GALLOP) {
                (streaks, galloping, self.patience) = ([0, 0], false, self.patience + 1);
            }
        }
        take(&mut runs, 1, usize::MAX);
        take(&mut runs, 0, usize::MAX);
        out
    }
}
