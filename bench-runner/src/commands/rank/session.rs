//! A ranking of the items that asks only what is not known, and keeps each answer.

use std::cmp::Ordering;
use std::collections::HashSet;

use quickxsort::ranking::Ranking;
use quickxsort_harness::error::{Error, Result};

use super::items::Items;
use super::known::Known;
use super::store::{Answer, Store};

/// Two places of the ranking.
pub(super) type Question = (usize, usize);

/// A ranking, and the item at each of its places.
struct Attempt {
    ranking: Ranking,
    items: Vec<usize>,
}

impl Attempt {
    /// Answers questions for as long as `know` can, but for those `asked`.
    fn advance(
        &mut self,
        know: impl Fn(usize, usize) -> Option<Ordering>,
        asked: &mut HashSet<Question>,
    ) {
        while let new =
            Vec::from_iter(self.ranking.questions().into_iter().filter(|q| !asked.contains(q)))
            && !new.is_empty()
        {
            for (a, b) in new {
                match know(self.items[a], self.items[b]) {
                    Some(ordering) => self.ranking.answer(a, b, ordering).expect("it is open"),
                    None => _ = asked.insert((a, b)),
                }
            }
        }
    }
}

pub(super) struct Session<'a> {
    texts: &'a [String],
    attempt: Attempt,
    store: Option<Store>,
    /// All answers, if an earlier run left any. A fresh ranking asks nothing that its own answers imply.
    known: Option<Known>,
    /// The open questions, none of which was known when it opened.
    unknown: HashSet<Question>,
    /// This run's answers, and how many the ranking had before each.
    given: Vec<(Question, usize)>,
}

impl<'a> Session<'a> {
    pub(super) fn new(
        items: &'a Items,
        top: usize,
        at_once: usize,
        store: Option<Store>,
        earlier: &[Answer],
    ) -> Self {
        let (texts, n) = (&items.texts[..], items.texts.len());
        let ranking = |len: usize| Ranking::new(len).top(top).at_once(at_once);
        let mut attempt = Attempt { ranking: ranking(n), items: Vec::from_iter(0..n) };
        let known = (!earlier.is_empty()).then(|| Known::new(texts, earlier));
        if let Some(known) = &known {
            // If the list and the flags are the same, the answers replay the earlier run. Otherwise it is
            // better to start from what they put in order.
            for &(a, b, ordering) in known.earlier() {
                let _unless_open = attempt.ranking.answer(a, b, ordering);
            }
            attempt.advance(|a, b| known.said(a, b), &mut HashSet::new());
            if attempt.ranking.answered() < earlier.len() && attempt.ranking.remaining() > 0 {
                let mut items = known.longest_chain();
                items.truncate(top);
                // What comes after the last one that is wanted needs no question.
                let last = items.last().filter(|_| items.len() == top);
                let mut is_settled = last.map_or(vec![false; n], |&last| known.not_before(last));
                items.iter().for_each(|&item| is_settled[item] = true);
                let in_order = items.len();
                items.extend((0..n).filter(|&item| !is_settled[item]));
                attempt = Attempt { ranking: ranking(items.len()).in_order(in_order), items };
            }
        }
        let mut session =
            Self { texts, attempt, store, known, unknown: HashSet::new(), given: Vec::new() };
        session.advance();
        session
    }

    fn advance(&mut self) {
        if let Some(known) = &self.known {
            self.attempt.advance(|a, b| known.implied(a, b), &mut self.unknown);
        }
    }

    pub(super) fn questions(&self) -> Vec<Question> {
        self.attempt.ranking.questions()
    }

    pub(super) fn texts(&self, (a, b): Question) -> [&'a str; 2] {
        [a, b].map(|place| self.texts[self.attempt.items[place]].as_str())
    }

    /// Takes the answer to an open question, once it is kept.
    pub(super) fn answer(&mut self, question @ (a, b): Question, ordering: Ordering) -> Result<()> {
        self.keep(question, Some(ordering))?;
        self.given.push((question, self.attempt.ranking.answered()));
        self.attempt.ranking.answer(a, b, ordering).expect("it is open");
        self.unknown.remove(&question);
        self.advance();
        Ok(())
    }

    /// Takes back this run's last answer, and all that followed from it. Says whether there was one.
    pub(super) fn undo(&mut self) -> Result<bool> {
        let Some(&(question, before)) = self.given.last() else { return Ok(false) };
        self.keep(question, None)?;
        self.given.pop();
        while self.attempt.ranking.answered() > before {
            self.attempt.ranking.undo();
        }
        self.unknown.clear();
        Ok(true)
    }

    fn keep(&mut self, question: Question, ordering: Option<Ordering>) -> Result<()> {
        let [first, second] = self.texts(question);
        if let Some(store) = &mut self.store {
            store.keep(first, second, ordering)?;
        }
        let (a, b) = (self.attempt.items[question.0], self.attempt.items[question.1]);
        match (&mut self.known, ordering) {
            (Some(known), Some(ordering)) => known.add(a, b, ordering),
            (Some(known), None) => known.remove(a, b),
            (None, _) => {}
        }
        Ok(())
    }

    /// How many answers this run has, and about how many it will.
    pub(super) fn progress(&self) -> (usize, usize) {
        (self.given.len(), self.given.len() + self.attempt.ranking.remaining())
    }

    pub(super) fn keeps_answers(&self) -> bool {
        self.store.is_some()
    }

    /// The items, first to last, once no question is open.
    pub(super) fn order(&self) -> Vec<usize> {
        let order = self.attempt.ranking.order().expect("no question is open");
        order.into_iter().map(|place| self.attempt.items[place]).collect()
    }

    pub(super) fn with_what_is_kept(&self, error: Error) -> Error {
        match (error, &self.store) {
            (Error::Run(why), Some(Store { name, .. })) => Error::Run(format!(
                "{why}\nThe answers so far are in {name}; the same command goes on from there."
            )),
            (error, _) => error,
        }
    }
}

/// The answer that `text` gives, if it is one.
pub(super) fn parse_answer(text: &str) -> Option<Ordering> {
    match text.trim_start_matches('\u{feff}').trim() {
        "1" => Some(Ordering::Less),
        "2" => Some(Ordering::Greater),
        "=" => Some(Ordering::Equal),
        _ => None,
    }
}
