//! Insertion into the chains of several leaves at once, which the other insertion-based base cases share.
//!
//! The leaves of a *group* are its *lanes*. An algorithm takes one step in each lane, and hands the searches of
//! that step to core's kernel together. It sees the elements only by their indices within the group.

use core::hint::select_unpredictable;
use core::ops::Range;

use quickxsort_core::lockstep::search::{Keys, Search, Slots};
use quickxsort_core::lockstep::{MOST, permute};
use quickxsort_core::{BaseCase, each_leaf, indices};

/// A lone leaf has no partner to fill its waits, so it searches for this many elements at once in the same chain.
const SEVERAL: usize = 4;

/// It does so in chains of this length or more, if it is six times as long. In a chain of m that wastes about 1/m
/// comparisons an element, and under 0.003 in all. With 256, 1,000 strings took 8% longer.
const SHORTEST_SHARED: usize = 128;

/// Sorts the leaves between `cuts` in groups, whose chains `fill` fills. `base` sorts a leaf that is left alone.
pub fn sort_leaves<T, F: FnMut(&T, &T) -> bool>(
    base: &impl BaseCase,
    v: &mut [T],
    mut cuts: &[usize],
    is_less: &mut F,
    fill: &dyn Fn(&mut Chains<'_>),
) {
    while cuts.len() > 1 {
        let mut count = cuts.len() - 1;
        while count > MOST || count > 1 && count * stride(&cuts[..=count]) > indices::MAX_LEN {
            count = count.div_ceil(2);
        }
        if count == 1 {
            each_leaf(v, &cuts[..=count], |leaf| base.sort(leaf, 0, is_less));
        } else {
            sort_group(v, &cuts[..=count], &[], is_less, fill);
        }
        cuts = &cuts[count..];
    }
}

/// The slots for each of the leaves between `cuts`.
#[inline]
fn stride(cuts: &[usize]) -> usize {
    Slots::needed(cuts.windows(2).map(|leaf| leaf[1] - leaf[0]).max().unwrap_or(0))
}

/// Sorts the leaves between `cuts` as one group. The answers for its first pairs may be `known`.
///
/// A group of one leaf departs from the plain algorithm's comparisons: see [`Chains::at_once`].
#[inline(never)]
pub fn sort_group<T, F: FnMut(&T, &T) -> bool>(
    v: &mut [T],
    cuts: &[usize],
    known: &[bool],
    is_less: &mut F,
    fill: &dyn Fn(&mut Chains<'_>),
) {
    let (v, stride) = (&mut v[cuts[0]..cuts[cuts.len() - 1]], stride(cuts));
    indices::with_arrays((cuts.len() - 1) * stride, |[slots]| {
        let mut lanes = [Lane::default(); MOST];
        let lanes = Lane::lay_out(&mut lanes, cuts, stride);
        let (keys, chains) = (&mut (&*v, &mut *is_less), Slots::new(slots, v.len()));
        let shares = lanes.len() == 1 && v.len() >= 6 * SHORTEST_SHARED;
        // Random keys meet less often than this. Keys that always meet would waste over a comparison each.
        let meetings = if shares { v.len() * (SEVERAL - 1) / SHORTEST_SHARED } else { 0 };
        fill(&mut Chains { keys, slots: chains, lanes, known, meetings });
        for lane in lanes {
            let order = &mut slots[lane.chain()];
            order.iter_mut().for_each(|index| *index -= lane.first);
            permute(&mut v[lane.leaf()], order);
        }
    });
}

/// One leaf, and where its chain lies among the slots.
#[derive(Clone, Copy, Debug, Default)]
pub struct Lane {
    /// The index of the leaf's first element.
    pub first: u16,
    /// The leaf's length.
    pub len: u16,
    /// The chain's first slot.
    pub start: u32,
    /// The slot after the chain's last.
    pub end: u32,
}

impl Lane {
    /// The longest leaves come first, so that the lanes that still have work always are the first ones.
    fn lay_out<'a>(lanes: &'a mut [Self], cuts: &[usize], stride: usize) -> &'a mut [Self] {
        for (mut i, leaf) in cuts.windows(2).enumerate() {
            let (first, len, start) =
                ((leaf[0] - cuts[0]) as u16, (leaf[1] - leaf[0]) as u16, (i * stride) as u32);
            while i > 0 && lanes[i - 1].len < len {
                lanes[i] = lanes[i - 1];
                i -= 1;
            }
            lanes[i] = Self { first, len, start, end: start };
        }
        &mut lanes[..cuts.len() - 1]
    }

    /// The indices of the leaf's elements.
    #[inline]
    pub fn leaf(&self) -> Range<usize> {
        self.first.into()..usize::from(self.first) + usize::from(self.len)
    }

    /// The chain's slots.
    #[inline]
    pub fn chain(&self) -> Range<usize> {
        self.start as usize..self.end as usize
    }

    /// The search for the leaf's element number `i` in the whole chain.
    #[inline]
    pub fn search(&self, i: u16) -> Search {
        Search { element: self.first + i, low: self.start, high: self.end + 1, end: self.end }
    }

    /// Adds `indices` to the end of the chain.
    #[inline]
    pub fn append(&mut self, slots: &mut Slots<'_>, indices: &[u16]) {
        slots.write(self.end as usize, indices);
        self.end += indices.len() as u32;
    }
}

/// For each leaf of a group, the indices of those of its elements that are sorted so far.
pub struct Chains<'a> {
    /// The elements.
    pub keys: &'a mut dyn Keys,
    /// The slots of all chains.
    pub slots: Slots<'a>,
    /// The leaves, longest first.
    pub lanes: &'a mut [Lane],
    /// What the first comparisons of pairs gave, if the caller has made those already.
    known: &'a [bool],
    /// How many more times two elements may meet in one gap, before they are searched for one by one.
    meetings: usize,
}

impl Chains<'_> {
    /// Exchanges `greater[i]` and `lesser[i]` wherever the first has the lesser element.
    #[inline]
    pub fn order_pairs(&mut self, greater: &mut [u16], lesser: &mut [u16]) {
        let Some(known) = self.known.split_off(..greater.len()) else {
            return self.keys.order_pairs(greater, lesser);
        };
        for ((a, b), &is_less) in greater.iter_mut().zip(lesser).zip(known) {
            (*a, *b) = select_unpredictable(is_less, (*b, *a), (*a, *b));
        }
    }

    /// How many elements to insert at once into each chain, if those have `len` slots. It is 1 unless the group is one
    /// leaf. Each element is then searched for in the chain as it was before any of them.
    #[inline]
    pub fn at_once(&self, len: usize) -> usize {
        if self.meetings > 0 && len >= SHORTEST_SHARED { SEVERAL } else { 1 }
    }

    /// Runs the `searches`, and inserts their elements into chains of up to `longest` slots. Each `low` is then its
    /// element's slot. The caller moves the lanes' ends.
    #[inline]
    pub fn insert(&mut self, searches: &mut [Search], longest: usize) {
        self.keys.search(&self.slots, searches);
        if self.lanes.len() > 1 || searches.len() == 1 {
            return self.slots.insert(searches, longest);
        }
        self.insert_together(searches);
    }

    /// Inserts up to four elements whose gaps lie in one chain, and moves each slot only once.
    #[inline(never)]
    fn insert_together(&mut self, searches: &mut [Search]) {
        // Each entry has a gap, and in its two low bits the number of the search.
        let mut order: [u32; SEVERAL] = core::array::from_fn(|i| {
            searches.get(i).map_or(u32::MAX, |search| search.low * 4 + i as u32)
        });
        for (i, j) in [(0, 1), (2, 3), (0, 2), (1, 3), (1, 2)] {
            (order[i], order[j]) = (order[i].min(order[j]), order[i].max(order[j]));
        }
        // Elements that meet in a gap have yet to be compared.
        for mut i in 1..searches.len() {
            while i > 0 && order[i - 1] / 4 == order[i] / 4 {
                let [first, second] = [i - 1, i].map(|i| searches[order[i] as usize % 4].element);
                let (mut greater, mut lesser) = ([second], [first]);
                self.keys.order_pairs(&mut greater, &mut lesser);
                self.meetings = self.meetings.saturating_sub(1);
                if lesser == [first] {
                    break;
                }
                order.swap(i - 1, i);
                i -= 1;
            }
        }
        let mut end = searches[0].end as usize;
        for (rank, &entry) in order[..searches.len()].iter().enumerate().rev() {
            let (search, gap) = (&mut searches[entry as usize % 4], entry as usize / 4);
            self.slots.shift_up(gap..end, rank + 1);
            self.slots.write(gap + rank, &[search.element]);
            (search.low, end) = ((gap + rank) as u32, gap);
        }
    }
}

/// Binary Insertionsort.
#[inline]
pub(crate) fn binary(chains: &mut Chains<'_>) {
    let (mut searches, mut active) = ([Search::default(); MOST], chains.lanes.len());
    for next in 0..chains.lanes[0].len {
        while chains.lanes[active - 1].len <= next {
            active -= 1;
        }
        for (search, lane) in searches.iter_mut().zip(&mut chains.lanes[..active]) {
            *search = lane.search(next);
            lane.end += 1;
        }
        chains.insert(&mut searches[..active], next.into());
    }
}
