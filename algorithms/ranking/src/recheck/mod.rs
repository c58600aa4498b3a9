//! Further questions that find wrong answers, and the order that all answers together support.
//!
//! Questions come in batches. For each, a [`walk`] samples orders that are likely given the answers so far, and
//! the batch asks about the pairs on which those [disagree](doubts) most. Every walk starts from the order that
//! the sort found, so its result depends on the answers alone, and no state but those is kept.

mod doubts;
mod walk;

use alloc::collections::{BTreeMap, BTreeSet};
use alloc::vec::Vec;
use core::cmp::Ordering;

use crate::guess::{Answer, Guess};
use crate::remaining::pairs;
use doubts::Doubts;
use walk::Walk;

/// Smaller batches learn from each other's answers, but each takes a walk.
const LEAST_BATCH: usize = 16;
const BATCHES_PER_ITEM: usize = 4;
/// A walk moves all items, so even a short top counts as one item in this many.
const LEAST_TOP: usize = 8;

/// The passes after which hardly an item moves.
const SETTLING_PASSES: usize = 4;

/// The lesser index first.
type Pair = (usize, usize);

#[inline]
fn pair(a: usize, b: usize) -> Pair {
    (a.min(b), a.max(b))
}

/// `collect` would compile the standard library's sort as well.
fn set_of(pairs: impl Iterator<Item = Pair>) -> BTreeSet<Pair> {
    let mut set = BTreeSet::new();
    set.extend(pairs);
    set
}

/// The questions that follow a finished sort.
#[derive(Clone, Debug)]
pub struct Recheck {
    top: usize,
    /// What the sort found.
    sorted: Guess,
    /// What the sort took as known. It counts as an answer until there is one.
    presumed: Vec<Answer>,
    answers: Vec<Answer>,
    asked: BTreeSet<Pair>,
    /// How many of the answers it started with, and how many it may add.
    earlier: usize,
    extra: usize,
    /// All questions so far, and where each batch ends.
    questions: Vec<(usize, usize)>,
    batch_ends: Vec<usize>,
    /// For each question, its place among those; and the places of the last batch that have no answer.
    places: BTreeMap<Pair, usize>,
    waiting: BTreeSet<usize>,
}

impl Recheck {
    /// For `n` items, of which a sort has found the `first` by its own `answers`; `more` are from earlier rechecks.
    /// No pair has two answers.
    #[inline]
    pub fn new(n: usize, first: &[usize], answers: &[Answer], more: &[Answer]) -> Self {
        let sorted = Guess::after(first, n, answers);
        let classes = |&(a, b, _): &Answer| pair(sorted.ranks[a], sorted.ranks[b]);
        let linked = set_of(answers.iter().map(classes));
        let neighbours = first.windows(2).map(|both| (both[0], both[1], Ordering::Less));
        let is_unsaid = |answer: &Answer| {
            let (a, b) = classes(answer);
            a != b && !linked.contains(&(a, b))
        };
        let presumed = neighbours.filter(is_unsaid).collect();
        let answers = [answers, more].concat();
        Self {
            top: first.len(),
            sorted,
            presumed,
            asked: set_of(answers.iter().map(|&(a, b, _)| pair(a, b))),
            earlier: answers.len(),
            answers,
            extra: 0,
            questions: Vec::new(),
            batch_ends: Vec::new(),
            places: BTreeMap::new(),
            waiting: BTreeSet::new(),
        }
    }

    /// Lets it ask `extra` questions in all, or as many as it has answers to, and returns that number.
    #[inline]
    pub fn allow(&mut self, extra: usize) -> usize {
        let places = self.answers[self.earlier..].iter().map(|&(a, b, _)| self.places[&pair(a, b)]);
        self.extra = extra.max(places.max().map_or(0, |last| last + 1));
        self.go_on();
        self.extra
    }

    /// The questions that can be answered now, the best first.
    #[inline]
    pub fn questions(&self) -> impl Iterator<Item = (usize, usize)> {
        self.waiting.range(..self.extra).map(|&place| self.questions[place])
    }

    /// Takes the answer to one of the [`questions`](Self::questions), whose items may be in either order.
    #[inline]
    pub fn answer(&mut self, a: usize, b: usize, ordering: Ordering) {
        let place = self.places[&pair(a, b)];
        self.waiting.remove(&place);
        self.asked.insert(pair(a, b));
        let is_as_asked = self.questions[place] == (a, b);
        self.answers.push(if is_as_asked { (a, b, ordering) } else { (b, a, ordering.reverse()) });
        self.go_on();
    }

    /// Takes back the last answer, unless it started with that.
    #[inline]
    pub fn undo(&mut self) -> Option<(usize, usize)> {
        let &(a, b, _) = self.answers[self.earlier..].last()?;
        self.answers.pop();
        self.asked.remove(&pair(a, b));
        let place = self.places[&pair(a, b)];
        // A batch that the answer has led to is dropped.
        self.batch_ends.truncate(self.batch_ends.partition_point(|&end| end <= place) + 1);
        for (a, b) in self.questions.split_off(self.batch_ends[self.batch_ends.len() - 1]) {
            self.places.remove(&pair(a, b)).map(|place| self.waiting.remove(&place));
        }
        self.waiting.insert(place);
        Some(self.questions[place])
    }

    /// How many answers it has added.
    #[inline]
    pub fn answered(&self) -> usize {
        self.answers.len() - self.earlier
    }

    /// How many more questions it may ask.
    #[inline]
    pub fn remaining(&self) -> usize {
        let unasked = pairs(self.sorted.ranks.len()) - self.answers.len();
        self.questions().next().map_or(0, |_| unasked.min(self.extra - self.answered()))
    }

    /// The first items by all the evidence, and the answers that this overrules.
    #[inline]
    pub fn verdict(&self) -> (Vec<usize>, Vec<Answer>) {
        let overruled = |guess: &Guess| {
            Vec::from_iter(
                self.answers.iter().copied().filter(|&answer| guess.overrules(answer, self.top)),
            )
        };
        if overruled(&self.sorted).is_empty() {
            return (self.sorted.order(self.top), Vec::new());
        }
        let mut walk = self.walk();
        let mean = Doubts::of(&mut walk).mean();
        walk.go_to(&mean);
        (0..SETTLING_PASSES).for_each(|_| walk.settle());
        let guess = walk.guess();
        (guess.order(self.top), overruled(&guess))
    }

    #[inline]
    fn walk(&self) -> Walk {
        let presumed = self.presumed.iter().filter(|&&(a, b, _)| !self.asked.contains(&pair(a, b)));
        Walk::new(&self.sorted, self.answers.iter().chain(presumed))
    }

    /// Plans the next batch, if that is due.
    #[inline]
    fn go_on(&mut self) {
        if !self.waiting.is_empty() || self.questions.len() >= self.extra || self.top == 0 {
            return;
        }
        // It does not depend on `extra`, so that raising that only adds questions.
        let count =
            LEAST_BATCH.max(self.top.max(self.sorted.ranks.len() / LEAST_TOP) / BATCHES_PER_ITEM);
        let is_asked = |a, b| self.asked.contains(&pair(a, b));
        for (a, b) in Doubts::of(&mut self.walk()).questions(count, self.top, is_asked) {
            self.places.insert(pair(a, b), self.questions.len());
            self.waiting.insert(self.questions.len());
            self.questions.push((a, b));
        }
        self.batch_ends.push(self.questions.len());
    }
}
