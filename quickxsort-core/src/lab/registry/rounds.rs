//! A record of a composition at work, round by round.

use core::ops::Range;
use std::vec;
use std::vec::Vec;

use super::comparator::{Observed, Observer};
use super::compose::Dynamic;
use super::sort::{How, Sort};
use crate::driver::{self, Parts};
use crate::{BadSplit, Bounds, Context, Rescue, Sample, Segment, Side, Split};

/// One round of the driver. Elements are named by their places in the input.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Round {
    /// All elements as they stand after the partition, and before X or anything else sorts some.
    pub elements: Vec<u32>,
    /// The places on which the round works.
    pub places: Range<usize>,
    /// The places that are left to later rounds.
    pub unsorted: Vec<Range<usize>>,
    /// The elements from which the pivot was picked.
    pub sample: Vec<u32>,
    /// The pivot, if there is a partition.
    pub pivot: Option<u32>,
    /// The elements that X sorts.
    pub segment: Vec<u32>,
    /// The elements that X may use as its buffer.
    pub buffer: Vec<u32>,
    /// What sorts all of `places`, if there is no partition and they are not in order yet.
    pub finisher: Option<Finisher>,
}

/// A part that can sort a segment without a partition.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Finisher {
    /// The base case.
    Base,
    /// An X that needs no buffer.
    X,
    /// The guard.
    Guard,
}

impl Sort {
    /// Sorts the elements `0..n` by `compare`, as [`run`](Self::run) would, and returns each round and the
    /// result; or `None` if this is no composition. Each round keeps a copy of all elements.
    pub fn rounds(&self, n: u32, compare: Observer<'_, u32>) -> Option<(Vec<Round>, Vec<u32>)> {
        let (How::Composed(composition) | How::Preset(composition)) = &self.how else {
            return None;
        };
        let mut v = Vec::from_iter(0..n);
        let parts = composition.parts(v.len(), compare);
        let mut recorder = Recorder { parts, round: Round::default() };
        let (mut rounds, mut waiting) = (Vec::new(), vec![Segment::whole(v.len(), 0)]);
        while let Some(segment) = waiting.pop().filter(|segment| segment.len() > 1) {
            let before = v.clone();
            let sides = driver::round(&mut v, segment, &mut recorder);
            let mut round = core::mem::take(&mut recorder.round);
            if let Some([left, right]) = sides {
                // The driver takes the smaller side first.
                let sides = if left.len() > right.len() { [left, right] } else { [right, left] };
                waiting.extend(sides.into_iter().filter(|side| side.len() > 1));
                round.finisher = None;
                round.elements = v.clone();
                for moved_by_x in [&round.segment, &round.buffer] {
                    let slots = round.elements.iter_mut().filter(|x| moved_by_x.contains(x));
                    slots.zip(moved_by_x).for_each(|(slot, &element)| *slot = element);
                }
            } else {
                round.elements = before;
            }
            round.places = segment.range();
            round.unsorted = waiting.iter().map(Segment::range).collect();
            rounds.push(round);
        }
        Some((rounds, v))
    }
}

/// Notes what the driver asks of `parts`. An inherited sample is sorted by rounds within a round, so of all
/// that is asked, the first sample and the last partition are the round's own.
struct Recorder<'a> {
    parts: Dynamic<'a, Observed<u32>>,
    round: Round,
}

impl Recorder<'_> {
    fn note_sample(&mut self, sample: &[u32]) {
        if self.round.sample.is_empty() {
            self.round.sample = sample.to_vec();
        }
    }
}

impl Context<u32> for Recorder<'_> {
    fn is_less(&mut self, a: &u32, b: &u32) -> bool {
        self.parts.is_less(a, b)
    }

    fn leaf_len(&self) -> usize {
        self.parts.leaf_len()
    }

    fn sort_leaf(&mut self, v: &mut [u32], sorted: usize) {
        self.round.finisher = Some(Finisher::Base);
        self.parts.sort_leaf(v, sorted);
    }
}

impl Parts<u32> for Recorder<'_> {
    fn x_takes(&self, len: usize, buffer: usize) -> bool {
        self.parts.x_takes(len, buffer)
    }

    fn run_x(&mut self, split: Split<'_, u32>) {
        let (segment, buffer) = Split { region: &mut *split.region, ..split }.into_parts();
        (self.round.segment, self.round.buffer) = (segment.to_vec(), buffer.to_vec());
        self.round.finisher = Some(Finisher::X);
        self.parts.run_x(split);
    }

    fn sample(&mut self, v: &mut [u32], sorted: usize) -> Sample {
        let sample = self.parts.sample(v, sorted);
        self.note_sample(&v[..sample.len]);
        sample
    }

    fn rescue(&mut self, v: &mut [u32], split: BadSplit) -> Rescue {
        let rescue = self.parts.rescue(v, split);
        match rescue {
            Rescue::Pass => {}
            Rescue::Pivot(sample) => self.note_sample(&v[..sample.len]),
            Rescue::Sorted => self.round.finisher = Some(Finisher::Guard),
        }
        rescue
    }

    fn guard_percent(&self) -> Option<u32> {
        self.parts.guard_percent()
    }

    fn partition(
        &mut self,
        v: &mut [u32],
        pivots: &mut [u32],
        ties: Side,
        bounds: Bounds<'_, u32>,
    ) -> usize {
        self.round.pivot = Some(pivots[0]);
        self.round.segment.clear();
        self.round.buffer.clear();
        self.parts.partition(v, pivots, ties, bounds)
    }
}
