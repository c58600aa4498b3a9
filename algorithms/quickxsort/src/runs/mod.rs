//! Long runs at either end of the input are kept, and merged with the rest once that is sorted.

mod buffered;
mod merge;

pub(crate) use merge::merge;

/// A shorter run turns up by chance, and saves less than the merge costs.
const SHORTEST_RUN: usize = 8;

/// Up to this length, sorting from scratch takes at most 4n comparisons too.
const LONGEST_WITHOUT_SECOND_SCAN: usize = 20;

/// Sorts `v`, leaving to `sort` what lies between its long runs.
pub(crate) fn sort_around<T, F, S>(v: &mut [T], is_less: &mut F, sort: S)
where
    F: FnMut(&T, &T) -> bool,
    S: Fn(&mut [T], &mut F),
{
    let len = v.len();
    if len < 2 || size_of::<T>() == 0 {
        return;
    }
    // Each run takes off a quarter, which bounds the depth, and the merges' total cost by O(n).
    let long = (len / 4).max(SHORTEST_RUN).min(len);

    let (run, descending) = first_run(v.windows(2), is_less);
    let (run, rest, descending) = if run >= long {
        (0..run, run..len, descending)
    } else if len > LONGEST_WITHOUT_SECOND_SCAN
        && let (run, descending) = first_run(v.windows(2).rev(), is_less)
        && run >= long
    {
        (len - run..len, 0..len - run, descending)
    } else {
        return sort(v, is_less);
    };
    let mid = run.start.max(rest.start);
    if descending {
        v[run].reverse();
    }
    sort_around(&mut v[rest], is_less, sort);
    merge(v, mid, is_less);
}

/// The length of the run that the first of these neighbours start, and whether it strictly descends.
#[inline(always)]
fn first_run<'a, T: 'a>(
    mut neighbours: impl Iterator<Item = &'a [T]>,
    is_less: &mut impl FnMut(&T, &T) -> bool,
) -> (usize, bool) {
    let mut descends = |pair: &[T]| is_less(&pair[1], &pair[0]);
    if neighbours.next().is_some_and(&mut descends) {
        (2 + neighbours.take_while(|pair| descends(pair)).count(), true)
    } else {
        (2 + neighbours.take_while(|pair| !descends(pair)).count(), false)
    }
}
