//! (1,2)-Insertion on several leaves at once. Each leaf gets the comparisons of `insert.rs`, but all leaves take a
//! step before any goes on.

use core::hint::select_unpredictable;
use core::mem;

use quickxsort_core::lockstep::MOST;
use quickxsort_core::lockstep::search::Search;
use quickxsort_insertion::lockstep::Chains;

use crate::insert::{probe, takes_two};

/// Inserts the elements of each leaf beyond the prefix that its chain holds.
#[inline]
pub(crate) fn rest(chains: &mut Chains<'_>) {
    let mut searches = [Search::default(); MOST];
    // For each pair: its lane, which of the searches is for it, and its two elements.
    let (mut lanes, mut places, mut greater, mut lesser) =
        ([0; MOST], [0; MOST], [0; MOST], [0; MOST]);
    loop {
        let (mut count, mut pairs, mut longest) = (0, 0, 0);
        let at_once = chains.at_once(chains.lanes[0].chain().len());
        for (i, lane) in chains.lanes.iter_mut().enumerate() {
            let (before, mut m) = (*lane, lane.chain().len() as u16);
            for _ in 0..at_once {
                if m == lane.len {
                    break;
                }
                searches[count] = before.search(m);
                if takes_two(m.into(), lane.len.into()) {
                    (lanes[pairs], places[pairs]) = (i, count);
                    (lesser[pairs], greater[pairs]) = (lane.first + m, lane.first + m + 1);
                    (pairs, m) = (pairs + 1, m + 1);
                }
                (count, m, lane.end) = (count + 1, m + 1, lane.end + 1);
            }
            longest = longest.max(m.into());
        }
        if count == 0 {
            return;
        }
        if pairs == 0 {
            chains.insert(&mut searches[..count], longest);
            continue;
        }
        chains.order_pairs(&mut greater[..pairs], &mut lesser[..pairs]);
        places[..pairs].iter().zip(lesser).for_each(|(&place, a)| searches[place].element = a);
        narrow(chains, &mut searches, &places[..pairs]);
        chains.insert(&mut searches[..count], longest);
        // The greater of each pair is searched for to the right of the lesser.
        for pair in 0..pairs {
            let (low, end) = (searches[places[pair]].low + 1, chains.lanes[lanes[pair]].end);
            searches[pair] = Search { element: greater[pair], low, high: end + 1, end };
        }
        lanes[..pairs].iter().for_each(|&lane| chains.lanes[lane].end += 1);
        chains.insert(&mut searches[..pairs], longest);
    }
}

/// Makes the first probes of the searches at `places`, which still cover their chains. A probe is a search between
/// two gaps. Those that go on stand in a list, which is thinned without a branch.
#[inline]
fn narrow(chains: &mut Chains<'_>, searches: &mut [Search], places: &[usize]) {
    let (mut list, mut open) = ([(0u8, 0); MOST], places.len());
    list.iter_mut()
        .zip(places)
        .for_each(|(entry, &place)| *entry = (place as u8, searches[place].low));
    let mut probes = [Search::default(); MOST];
    for round in 1.. {
        for turn in 0..mem::take(&mut open) {
            let (place, start) = list[turn];
            let search = searches[usize::from(place)];
            let gap = (start + probe((search.end - start) as usize + 2, round) as u32)
                .max(search.low + 1);
            (list[open], probes[open]) =
                (list[turn], Search { low: gap - 1, high: gap + 1, end: gap, ..search });
            open += usize::from(gap <= search.end);
        }
        if open == 0 {
            return;
        }
        chains.keys.search(&chains.slots, &mut probes[..open]);
        for turn in 0..mem::take(&mut open) {
            let (search, Search { low: found, end: gap, .. }) =
                (&mut searches[usize::from(list[turn].0)], probes[turn]);
            (search.low, search.high) =
                select_unpredictable(found == gap, (gap, search.high), (search.low, gap));
            list[open] = list[turn];
            open += usize::from(found == gap);
        }
    }
}
