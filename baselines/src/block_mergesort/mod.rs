//! A stable Mergesort in O(1) space and O(n log n) time, by block merging (Kim and Kutzner, 2008;
//! Huang and Langston, 1992).
//!
//! About 2√n distinct keys are set aside. Half are a buffer for merges; half tag blocks of √n
//! elements, which are put in order by their first keys and then merged locally. An input with fewer
//! distinct keys uses all as tags, and merges by rotations, which are cheap exactly then.

mod merge;

use quickxsort_core::BaseCase;
use quickxsort_core::moves::{rotate, swap};
use quickxsort_insertion::StraightInsertion;

use merge::{merge, merge_backward};

/// Runs start at this length, from insertion.
const FIRST_WIDTH: usize = 16;

pub(crate) fn sort<T, F: FnMut(&T, &T) -> bool>(v: &mut [T], is_less: &mut F) {
    if v.len() <= FIRST_WIDTH {
        return StraightInsertion.sort(v, 0, is_less);
    }
    let block = v.len().isqrt().next_power_of_two();
    let wanted = v.len() / block + block;
    let found = collect_keys(v, wanted, is_less);
    let (keys, rest) = v.split_at_mut(found);
    let (tags, buffer) = keys.split_at_mut(if found == wanted { found - block } else { found });

    for run in rest.chunks_mut(FIRST_WIDTH) {
        StraightInsertion.sort(run, 0, is_less);
    }
    let mut width = FIRST_WIDTH;
    while width < rest.len() {
        for pair in rest.chunks_mut(2 * width).filter(|pair| pair.len() > width) {
            // No more blocks than tags, nor than selection can order in linear time.
            let fewest = pair.len().div_ceil(tags.len()).max(pair.len().isqrt());
            let block = if buffer.is_empty() { fewest.next_power_of_two() } else { block };
            if width <= block {
                merge(pair, width, buffer, is_less);
            } else {
                merge_blocks(pair, width, block, tags, buffer, is_less);
            }
        }
        width *= 2;
    }

    // Each key was the first of its value, and so goes before its equals.
    insertion_sort(keys, is_less);
    merge(v, found, &mut [], is_less);
}

/// Moves the first occurrences of up to `wanted` distinct keys to the front, sorted, and returns how
/// many there are. The other elements keep their order.
fn collect_keys<T>(v: &mut [T], wanted: usize, is_less: &mut impl FnMut(&T, &T) -> bool) -> usize {
    let (mut start, mut found) = (0, 1);
    for next in 1..v.len() {
        if found == wanted {
            break;
        }
        let keys = &v[start..start + found];
        let place = keys.partition_point(|key| is_less(key, &v[next]));
        if keys.get(place).is_none_or(|key| is_less(&v[next], key)) {
            rotate(&mut v[start..next], found);
            start = next - found;
            rotate(&mut v[start + place..=next], found - place);
            found += 1;
        }
    }
    rotate(&mut v[..start + found], start);
    found
}

/// Merges `v[..mid]`, a whole number of blocks, with `v[mid..]`. The `tags` are sorted before and after.
fn merge_blocks<T, F: FnMut(&T, &T) -> bool>(
    v: &mut [T],
    mid: usize,
    block: usize,
    tags: &mut [T],
    buffer: &mut [T],
    is_less: &mut F,
) {
    let blocks = v.len() / block;
    let tags = &mut tags[..blocks];
    // Where the right run's first tag is: smaller tags mark blocks of the left run.
    let mut divider = mid / block;
    for place in 0..blocks {
        let least = (place..blocks).reduce(|least, i| {
            let (a, b) = (&v[i * block], &v[least * block]);
            let earlier = is_less(a, b) || !is_less(b, a) && is_less(&tags[i], &tags[least]);
            if earlier { i } else { least }
        });
        if let Some(least) = least.filter(|&least| least != place) {
            let (front, back) = v.split_at_mut(least * block);
            front[place * block..][..block].swap_with_slice(&mut back[..block]);
            swap(tags, place, least);
            if divider == place || divider == least {
                divider = place + least - divider;
            }
        }
    }

    // All before `start` is final. From there to the next block, elements are of one run.
    let (mut start, mut pending_is_left) = (0, true);
    for i in 0..blocks {
        let (at, end) = (i * block, (i + 1) * block);
        let is_left = i != divider && tags.get(divider).is_none_or(|tag| is_less(&tags[i], tag));
        if is_left == pending_is_left || start == at {
            (start, pending_is_left) = (at, is_left);
            continue;
        }
        let pending_wins_ties = pending_is_left;
        let overtakes = &mut |new: &T, pending: &T| {
            if pending_wins_ties { is_less(new, pending) } else { !is_less(pending, new) }
        };
        // What one of the two holds beyond the other's last element stays pending.
        let (pending, new) = v[start..end].split_at(at - start);
        let (last_pending, last_new) = (&pending[pending.len() - 1], &new[block - 1]);
        let beyond = if overtakes(last_new, last_pending) {
            pending.len() - pending.partition_point(|x| !overtakes(last_new, x))
        } else {
            pending_is_left = is_left;
            block - new.partition_point(|x| overtakes(x, last_pending))
        };
        merge(&mut v[start..end], at - start, buffer, overtakes);
        start = end - beyond;
    }
    merge_backward(v, blocks * block, buffer, is_less);
    insertion_sort(tags, is_less);
}

/// For the O(√n) keys, in O(n) moves.
fn insertion_sort<T>(v: &mut [T], is_less: &mut impl FnMut(&T, &T) -> bool) {
    for next in 1..v.len() {
        let place = v[..next].partition_point(|x| is_less(x, &v[next]));
        rotate(&mut v[place..=next], next - place);
    }
}
