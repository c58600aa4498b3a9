//! Which ranks must end up in position. The loop leaves alone a side that holds none.

use core::hint::select_unpredictable;
use core::ops::Range;

use crate::segment::Segment;

/// Selecting one rank in this many costs as much as sorting.
const DENSE: usize = 4;

/// A set of ranks. Its constants keep code that it cannot need from being compiled.
pub trait Wanted: Copy {
    /// Whether a segment can be wanted in part.
    const SELECTS: bool = true;
    /// Whether a segment of two or more elements can be wanted whole.
    const SORTS: bool = true;

    /// The wanted ranks, counted from the start of `segment`; `None` if all of it is wanted.
    fn part_of(self, segment: &Segment) -> Option<Range<usize>>;

    /// The length of `segment`, or 0 if no rank within it is wanted.
    #[inline]
    fn len_of(self, segment: &Segment) -> usize {
        let is_wanted = self.part_of(segment).is_none_or(|ranks| ranks.start < ranks.end);
        select_unpredictable(is_wanted, segment.len(), 0)
    }
}

/// Every rank.
#[derive(Clone, Copy)]
pub struct All;

impl Wanted for All {
    const SELECTS: bool = false;

    #[inline]
    fn part_of(self, _: &Segment) -> Option<Range<usize>> {
        None
    }
}

impl Wanted for &Range<usize> {
    #[inline]
    fn part_of(self, segment: &Segment) -> Option<Range<usize>> {
        let within = |rank: usize| rank.max(segment.start).min(segment.end) - segment.start;
        Some(within(self.start)..within(self.end)).filter(|ranks| ranks.len() < segment.len())
    }
}

impl Wanted for usize {
    const SORTS: bool = false;

    #[inline]
    fn part_of(self, segment: &Segment) -> Option<Range<usize>> {
        (&(self..self + 1)).part_of(segment)
    }
}

/// Ranks in ascending order. Those within a segment are treated as one range, until a pivot separates them.
impl Wanted for &[usize] {
    #[inline]
    fn part_of(self, segment: &Segment) -> Option<Range<usize>> {
        let rest = &self[self.partition_point(|&rank| rank < segment.start)..];
        match &rest[..rest.partition_point(|&rank| rank < segment.end)] {
            ranks if ranks.len() > 1 && ranks.len() >= segment.len() / DENSE => None,
            [first, .., last] | [first @ last] => {
                Some(first - segment.start..last + 1 - segment.start)
            }
            [] => Some(0..0),
        }
    }
}
