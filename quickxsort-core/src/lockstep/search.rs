//! Binary searches in chains of indices, many at once, and the insertions that follow them.
//!
//! A search among more than p gaps and up to 2p, for a power of two p, takes lg p steps and sometimes one more. It
//! has the probes of the insertion crate's plain search, whose short paths lie on the left. It departs from that:
//!
//! - All searches take the step for p, then all take the one for p / 2, and so on, with no bounds checks.
//! - Where only some take a step, as with the last, those are first marked.
//! - An insertion into a short chain shifts a fixed number of slots, so that no branch depends on its position.

#![allow(unsafe_code)]

use core::hint::select_unpredictable;
use core::ops::{Deref, Range};

use super::MOST;
use super::marks::Marks;

/// Chains of up to this length are shifted by a fixed length. With half of it, the frugal sort took 2% longer on
/// 170,000 `u32`; with twice as much, 12%.
const LONGEST_PADDED: usize = 255;

/// The search for an element's place in a chain. Gap `i` lies just before slot `i`.
#[derive(Clone, Copy, Debug, Default)]
pub struct Search {
    /// The element's index.
    pub element: u16,
    /// The first gap that it may belong in. After the search, this is its gap.
    pub low: u32,
    /// One past the last such gap.
    pub high: u32,
    /// The slot after the chain's last.
    pub end: u32,
}

/// The slots of some chains. Each holds an index below `bound`, unless that is 0.
pub struct Slots<'a> {
    slots: &'a mut [u16],
    bound: usize,
}

impl<'a> Slots<'a> {
    /// How many slots a chain needs to grow to `len`. Those beyond its end take what is shifted past that.
    #[inline]
    pub fn needed(len: usize) -> usize {
        len.max((2 * len.next_power_of_two()).clamp(32, 2 * LONGEST_PADDED + 1))
    }

    /// Slots for the indices of `bound` elements.
    #[inline]
    pub fn new(slots: &'a mut [u16], bound: usize) -> Self {
        slots.fill(0);
        Self { slots, bound }
    }

    /// Writes `indices` from slot `start` on. Panics if a slot or an index is out of bounds.
    #[inline]
    pub fn write(&mut self, start: usize, indices: &[u16]) {
        for (slot, &index) in self.slots[start..start + indices.len()].iter_mut().zip(indices) {
            assert!(usize::from(index) < self.bound);
            *slot = index;
        }
    }

    /// Copies the slots of `range` up by `distance`. Panics if a slot is out of bounds.
    #[inline]
    pub fn shift_up(&mut self, range: Range<usize>, distance: usize) {
        self.slots.copy_within(range.clone(), range.start + distance);
    }

    /// Inserts the element of each of `searches` in its gap. They are in different chains, of up to `longest` slots.
    /// Panics if a slot or an element is out of bounds.
    #[inline]
    pub fn insert(&mut self, searches: &[Search], longest: usize) {
        match longest {
            0..=16 => self.insert_shifting(searches, |_| 16),
            17..=32 => self.insert_shifting(searches, |_| 32),
            33..=64 => self.insert_shifting(searches, |_| 64),
            65..=LONGEST_PADDED => self.insert_shifting(searches, |_| longest),
            _ => self.insert_shifting(searches, |search| (search.end - search.low) as usize),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn insert_shifting(&mut self, searches: &[Search], count: impl Fn(&Search) -> usize) {
        let (slots, bound) = (&mut *self.slots, self.bound);
        for search in searches {
            assert!(usize::from(search.element) < bound);
            let (gap, count) = (search.low as usize, count(search));
            let tail = &mut slots[gap..gap + count + 1];
            tail.copy_within(..count, 1);
            tail[0] = search.element;
        }
    }
}

impl Deref for Slots<'_> {
    type Target = [u16];

    #[inline]
    fn deref(&self) -> &[u16] {
        self.slots
    }
}

/// Elements that are known by their indices. An algorithm that sees them through this trait is compiled once for
/// all types, and makes one dynamic call for many comparisons.
pub trait Keys {
    /// Runs up to [`MOST`] `searches` to their ends. Panics if one has no gap, or is out of bounds.
    fn search(&mut self, slots: &Slots<'_>, searches: &mut [Search]);

    /// Exchanges `greater[i]` and `lesser[i]` wherever the first has the lesser element.
    fn order_pairs(&mut self, greater: &mut [u16], lesser: &mut [u16]);
}

impl<T, F: FnMut(&T, &T) -> bool> Keys for (&[T], &mut F) {
    fn search(&mut self, slots: &Slots<'_>, searches: &mut [Search]) {
        match searches {
            [search] => one(self.0, slots, search, self.1),
            _ => many(self.0, slots, searches, self.1),
        }
    }

    fn order_pairs(&mut self, greater: &mut [u16], lesser: &mut [u16]) {
        let (v, is_less) = (self.0, &mut *self.1);
        for (a, b) in greater.iter_mut().zip(lesser) {
            let is_inverted = is_less(&v[usize::from(*a)], &v[usize::from(*b)]);
            (*a, *b) = select_unpredictable(is_inverted, (*b, *a), (*a, *b));
        }
    }
}

impl Search {
    /// Given from `power` to twice as many gaps, leaves from half of `power` to all of it. `is_before` tells whether
    /// the element belongs before a gap, which lies strictly between `low` and `high` if `power` is at least 2.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn halve(&mut self, power: u32, is_before: impl FnOnce(u16, u32) -> bool) {
        let Self { element, low, high, .. } = *self;
        let gap = (low + power / 2).max(high - power);
        (self.low, self.high) =
            select_unpredictable(is_before(element, gap), (low, gap), (gap, high));
    }
}

/// A lone search waits for each of its steps, and so is kept in registers.
#[inline(never)]
fn one<T, F: FnMut(&T, &T) -> bool>(v: &[T], slots: &[u16], search: &mut Search, is_less: &mut F) {
    let (x, mut own) = (&v[usize::from(search.element)], *search);
    let mut is_before = |_, gap: u32| is_less(x, &v[usize::from(slots[gap as usize - 1])]);
    let mut power = 1 << ((own.high - own.low - 1) | 1).ilog2();
    while power > 1 {
        own.halve(power, &mut is_before);
        power /= 2;
    }
    search.low = own.low + u32::from(own.low + 1 < own.high && !is_before(0, own.low + 1));
}

#[inline(never)]
fn many<T, F>(v: &[T], slots: &Slots<'_>, searches: &mut [Search], is_less: &mut F)
where
    F: FnMut(&T, &T) -> bool,
{
    assert!(searches.len() <= MOST && slots.bound <= v.len());
    let (slots, mut fewest, mut bits) = (&**slots, u32::MAX, 1);
    for &Search { element, low, high, .. } in &*searches {
        assert!(usize::from(element) < v.len() && low < high && high as usize <= slots.len() + 1);
        (fewest, bits) = (fewest.min(high - low), bits | (high - low - 1));
    }
    // SAFETY: The elements have been checked, and so has every index in the slots. Below, a search is halved only
    // if it has `power` gaps, and takes its last step only if it has two. So `gap` lies strictly between its bounds.
    let mut is_before = |element: u16, gap: u32| unsafe {
        let other = *slots.get_unchecked(gap as usize - 1);
        is_less(v.get_unchecked(usize::from(element)), v.get_unchecked(usize::from(other)))
    };
    let mut power = 1 << bits.ilog2();
    while power > fewest {
        each_with(power, searches, |search| search.halve(power, &mut is_before));
        power /= 2;
    }
    while power > 1 {
        searches.iter_mut().for_each(|search| search.halve(power, &mut is_before));
        power /= 2;
    }
    each_with(2, searches, |search| {
        search.low += u32::from(!is_before(search.element, search.low + 1))
    });
}

/// Calls `step` on those of `searches` that have at least so many `gaps`.
#[cfg_attr(not(debug_assertions), inline(always))]
fn each_with(gaps: u32, searches: &mut [Search], mut step: impl FnMut(&mut Search)) {
    Marks::new(searches, |search| search.high - search.low >= gaps).serve(searches, |search| {
        step(search);
        false
    });
}
