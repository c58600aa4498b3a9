//! The sort of the items, which asks only what earlier answers leave open.

use std::cmp::Ordering;
use std::collections::HashSet;

use quickxsort_ranking::Ranking;

use crate::facts::Facts;
use crate::known::Known;

pub(crate) struct Sorting {
    ranking: Ranking,
    /// The item at each of the ranking's places, and the place of each item.
    items: Vec<usize>,
    places: Vec<usize>,
    /// All answers, if the ranking lacks some. It asks nothing that its own answers imply.
    known: Option<Known>,
    /// The ranking's open questions, none of which was known when it opened.
    unknown: HashSet<(usize, usize)>,
}

impl Sorting {
    pub(crate) fn new(facts: &Facts, top: usize, at_once: usize) -> Self {
        let start = |items: Vec<usize>, in_order| {
            let mut places = vec![usize::MAX; facts.listed];
            items.iter().enumerate().for_each(|(place, &item)| places[item] = place);
            let ranking = Ranking::new(items.len()).top(top).at_once(at_once).in_order(in_order);
            Self { ranking, items, places, known: None, unknown: HashSet::new() }
        };
        // If the list and the flags are the same, the answers replay the earlier run.
        let mut sorting = start((0..facts.listed).collect(), 0);
        let own = || facts.all.iter().filter(|fact| !fact.is_recheck);
        own().for_each(|fact| _ = sorting.ranking.answer(fact.a, fact.b, fact.ordering));
        if sorting.is_done() || sorting.answered() == facts.all.len() {
            return sorting;
        }
        let known = Known::new(facts);
        sorting.advance(|a, b| known.said(a, b));
        sorting.unknown.clear();
        // Otherwise it is better to start from what they put in order.
        if sorting.answered() < own().count() && !sorting.is_done() {
            let mut items = known.longest_chain(&facts.classes(|fact| !fact.is_recheck));
            items.truncate(top);
            // What comes after the last one that is wanted needs no question.
            let last = items.last().filter(|_| items.len() == top);
            let mut is_settled =
                last.map_or(vec![false; facts.listed], |&last| known.not_before(last));
            items.iter().for_each(|&item| is_settled[item] = true);
            let in_order = items.len();
            items.extend((0..facts.listed).filter(|&item| !is_settled[item]));
            sorting = start(items, in_order);
        }
        sorting.infer(known);
        sorting
    }

    /// Answers questions for as long as `know` can.
    fn advance(&mut self, know: impl Fn(usize, usize) -> Option<Ordering>) {
        while let new = Vec::from_iter(
            self.ranking.questions().into_iter().filter(|q| !self.unknown.contains(q)),
        ) && !new.is_empty()
        {
            for (a, b) in new {
                match know(self.items[a], self.items[b]) {
                    Some(ordering) => self.ranking.answer(a, b, ordering).expect("it is open"),
                    None => _ = self.unknown.insert((a, b)),
                }
            }
        }
    }

    fn infer(&mut self, known: Known) {
        self.advance(|a, b| known.implied(a, b));
        self.known = Some(known);
    }

    pub(crate) fn questions(&self) -> impl Iterator<Item = (usize, usize)> {
        self.ranking.questions().into_iter().map(|(a, b)| (self.items[a], self.items[b]))
    }

    /// Takes the answer to an open question.
    pub(crate) fn answer(&mut self, a: usize, b: usize, ordering: Ordering) {
        self.ranking.answer(self.places[a], self.places[b], ordering).expect("it is open");
        if let Some(mut known) = self.known.take() {
            known.add(a, b, ordering);
            self.infer(known);
        }
    }

    /// Takes back the answer on `a` and `b`, before which it had `answered` so many, and all that followed.
    pub(crate) fn undo(&mut self, a: usize, b: usize, answered: usize) {
        while self.answered() > answered {
            self.ranking.undo();
        }
        self.known.iter_mut().for_each(|known| known.remove(a, b));
        self.unknown.clear();
    }

    /// It includes the answers that were inferred.
    pub(crate) fn answered(&self) -> usize {
        self.ranking.answered()
    }

    pub(crate) fn remaining(&self) -> usize {
        self.ranking.remaining()
    }

    pub(crate) fn is_done(&self) -> bool {
        self.remaining() == 0
    }

    /// The wanted items, first to last; a guess until it is done.
    pub(crate) fn order(&self) -> Vec<usize> {
        self.ranking.estimate().into_iter().map(|place| self.items[place]).collect()
    }
}
