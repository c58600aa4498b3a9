//! How the kit calls an algorithm of each role.

use core::cmp::Ordering;
use core::ops::Range;
use std::string::String;
use std::vec::Vec;
use std::{format, vec};

use super::failure::excerpt;
use super::specimen::Specimen;
use crate::driver::SEED;
use crate::registry::{AnyGuard, Dynamic, Lane, Leaves, Observer, Part, Registry};
use crate::sampling::Median;
use crate::{BaseCase, BufferedSorter, Context, NoGuard, Rng, Side, Split, driver, moves};

/// The kit's own X and base case, since core knows no algorithm.
struct Insertion;

impl BaseCase for Insertion {
    fn max_len(&self) -> usize {
        usize::MAX
    }

    fn sort<T, F: FnMut(&T, &T) -> bool>(&self, v: &mut [T], sorted: usize, is_less: &mut F) {
        for mut i in sorted..v.len() {
            while i > 0 && is_less(&v[i], &v[i - 1]) {
                moves::swap(v, i, i - 1);
                i -= 1;
            }
        }
    }
}

impl BufferedSorter for Insertion {
    fn buffer_len(&self, len: usize) -> usize {
        len / 2
    }

    fn max_len<T>(&self) -> usize {
        6
    }

    fn sort<T>(&self, split: Split<'_, T>, cx: &mut impl Context<T>) {
        let sorted = split.sorted();
        let (segment, buffer) = split.into_parts();
        buffer.reverse();
        BaseCase::sort(self, segment, sorted, &mut |a, b| cx.is_less(a, b));
    }
}

/// Longer leaves would make a quadratic base case too slow to test.
const LONGEST_AMONG_MANY: usize = 600;

/// One way to call an algorithm.
#[derive(Clone, Copy)]
pub(super) struct Subject {
    part: Part,
    side: Side,
    leaf_len: usize,
    /// Whether the input's sorted prefix is announced.
    hinted: bool,
    /// Whether a whole sort is asked for some ranks only.
    selects: bool,
    /// Whether a base case gets the input as many leaves in one call.
    many: bool,
}

impl Subject {
    /// The ways to call `part`.
    pub(super) fn all<S: Specimen>(part: Part) -> Vec<Self> {
        let part = if let Part::Unpartitioned(x) = part { Part::X(x) } else { part };
        let subject = |side, leaf_len, hinted| Self {
            part,
            side,
            leaf_len,
            hinted,
            selects: false,
            many: false,
        };
        let plain = subject(Side::Left, 1, false);
        match part {
            Part::X(_) => vec![plain, subject(Side::Right, 1, true), subject(Side::Right, 5, true)],
            Part::Base(_) => {
                vec![plain, subject(Side::Left, 1, true), Self { many: true, ..plain }]
            }
            Part::Sort(_, direct)
                if S::lend(&mut [], &|_, _| Ordering::Equal)
                    .is_some_and(|none| direct(none, Some(0..0))) =>
            {
                vec![plain, Self { selects: true, ..plain }]
            }
            _ => vec![plain],
        }
    }

    pub(super) fn max_len<L: Lane>(&self) -> usize {
        match self.part {
            Part::X(x) => L::x(x).max_len(),
            Part::Base(base) if !self.many => base.max_len(),
            _ => usize::MAX,
        }
    }

    /// The ranks that it must place among `len` elements. They vary with the length.
    pub(super) fn ranks(&self, len: usize) -> Range<usize> {
        let mut rng = Rng::new(len as u64);
        let start = rng.below(len);
        match rng.below(3) {
            _ if !self.selects || len == 0 => 0..len,
            0 => start..start + 1,
            1 => 0..start + 1,
            _ => start..start + 1 + rng.below(len - start),
        }
    }

    /// Where `len` elements are cut into leaves. Most have one of two lengths, as in a top-down Mergesort, and those
    /// vary with `len` from 1 to several hundred. A few are shorter, or empty.
    fn cuts(&self, len: usize) -> Vec<usize> {
        let (Part::Base(base), true) = (self.part, self.many) else { return vec![0, len] };
        let (mut rng, mut cuts) = (Rng::new(len as u64), vec![0]);
        let most = [len.isqrt(), len / 4][rng.below(2)];
        let longest = (most / 2 + 1 + rng.below(most / 2 + 1))
            .min(LONGEST_AMONG_MANY)
            .min(base.max_len().max(1));
        while let Some(&end) = cuts.last().filter(|&&end| end < len) {
            let shorter = if rng.below(8) == 0 { longest + 1 } else { 2 };
            cuts.push(len.min(end + longest - rng.below(shorter)));
        }
        cuts
    }

    /// A whole sort may panic on an inconsistent order, as the standard library's do.
    pub(super) fn may_reject_liars(&self) -> bool {
        matches!(self.part, Part::Sort(..))
    }

    /// The keys of the whole region, and where `input` lies in it. Buffer keys are distinct and
    /// beyond the input's, except that one ties with a key that the input repeats at that end. The keys
    /// of each leaf are raised above those of the one before, so that sorting the leaves sorts them all.
    pub(super) fn lay_out(&self, input: &[u32]) -> (Vec<i64>, Range<usize>) {
        let keys = input.iter().map(|&key| i64::from(key));
        let Part::X(x) = self.part else {
            let cuts = self.cuts(input.len());
            let leaves = cuts
                .windows(2)
                .zip(0..)
                .flat_map(|(leaf, i)| (leaf[0]..leaf[1]).map(move |_| i << 32));
            return (
                keys.zip(leaves).map(|(key, raised): (i64, i64)| key + raised).collect(),
                0..input.len(),
            );
        };
        let (edge, step) = match self.side {
            Side::Left => (keys.clone().max().unwrap_or(0), 1),
            Side::Right => (keys.clone().min().unwrap_or(0), -1),
        };
        let first = i64::from(keys.clone().filter(|&key| key == edge).count() < 2);
        let len = x.buffer_len(input.len());
        let buffer = (first..first + len as i64).map(|distance| edge + step * distance);
        match self.side {
            Side::Left => (keys.chain(buffer).collect(), 0..input.len()),
            Side::Right => (buffer.chain(keys).collect(), len..len + input.len()),
        }
    }

    pub(super) fn describe(&self, len: usize) -> String {
        let hint = if self.hinted { ", the sorted prefix announced" } else { "" };
        let Part::X(x) = self.part else {
            return if self.selects {
                format!(", ranks {:?}", self.ranks(len))
            } else if self.many {
                format!(", as leaves between the cuts {}", excerpt(&self.cuts(len), 0))
            } else {
                hint.into()
            };
        };
        let place = if self.side == Side::Left { "after" } else { "before" };
        let (buffer, leaves) = (x.buffer_len(len), self.leaf_len);
        format!(", the declared buffer of {buffer} {place} the segment, leaves of {leaves}{hint}")
    }

    /// Runs a selection, if that is what is asked, and says whether.
    pub(super) fn select<S: Specimen>(&self, v: &mut [S], observer: Observer<'_, S>) -> bool {
        let (Part::Sort(_, direct), true) = (self.part, self.selects) else { return false };
        let ranks = self.ranks(v.len());
        direct(S::lend(v, observer).expect("this specimen can be selected"), Some(ranks))
    }

    /// Sorts the region `v`, laid out for `input`.
    pub(super) fn run<L: Lane>(
        &self,
        v: &mut [L::Element],
        input: &[u32],
        observer: Observer<'_, L::Element>,
    ) {
        let first_run = input.chunk_by(|a, b| a <= b).next().unwrap_or_default();
        let sorted = if self.hinted { first_run.len() } else { 0 };
        let mut leaves = Leaves::<L> { base: &Insertion, leaf_len: self.leaf_len, observer };
        let mut drive = |leaves, sampling, guard: &dyn AnyGuard| {
            let mut parts = Dynamic {
                x: &Insertion,
                leaves,
                sampling: L::sampling(sampling),
                guard: L::guard(guard),
                guard_percent: guard.percent(),
                rng: Rng::new(SEED),
            };
            driver::sort(v, 0, &mut parts);
        };
        let made;
        match self.part {
            Part::Sampling(sampling) => drive(leaves, sampling, &NoGuard),
            Part::SamplingFamily(make, parameter) => {
                let example = format!("{}", parameter.default.unwrap_or(parameter.least));
                // Five is the least sample that takes more than one round to select from.
                made =
                    make("5").or_else(|_| make(&example)).expect("a family takes its own example");
                drive(leaves, &*made, &NoGuard);
            }
            // The pivots of the smallest sample give the guard most to do.
            Part::Guard(guard) => drive(leaves, &const { Median::new(1).unwrap() }, guard),
            Part::Sort(sort, _) => L::sort(sort).sort(v, observer),
            Part::Preset(label) => {
                let sort = Registry::load().and_then(|registry| registry.sort(label));
                sort.unwrap_or_else(|error| panic!("{error}")).run::<L>(v, observer);
            }
            Part::Typed(_) | Part::Unpartitioned(_) => unreachable!("no subject has such a part"),
            Part::Base(base) if self.many => {
                L::base(base).sort_leaves(v, &self.cuts(input.len()), observer)
            }
            Part::Base(base) => L::base(base).sort(v, sorted, observer),
            Part::X(x) => {
                let split = Split { region: v, side: self.side, len: input.len(), sorted };
                L::x(x).sort(split, &mut leaves);
            }
        }
    }
}
