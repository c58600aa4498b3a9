//! One run: the sort and then the recheck, with each answer kept before it is used.

use std::cmp::Ordering;
use std::collections::HashSet;

use quickxsort_harness::error::{Error, Result};
use quickxsort_ranking::Recheck;

use crate::facts::{Answer, Fact, Facts, pair};
use crate::lines::Line;
use crate::sorting::Sorting;
use crate::store::Store;

/// Two items.
pub(crate) type Question = (usize, usize);

pub(crate) struct Settings {
    pub(crate) top: usize,
    pub(crate) at_once: usize,
    /// The recheck's questions, in percent of the sort's.
    pub(crate) recheck: Option<usize>,
}

/// The order by the answers so far.
pub(crate) struct Outcome {
    /// The items, first to last, in groups of equal ones.
    pub(crate) order: Vec<Vec<usize>>,
    pub(crate) is_finished: bool,
    /// After a recheck: the answers that the order overrules, and the number of all.
    pub(crate) contradicted: Option<(Vec<Answer>, usize)>,
}

pub(crate) struct Session {
    facts: Facts,
    settings: Settings,
    store: Option<Store>,
    sorting: Sorting,
    /// The sort that [`widen`](Self::widen) has replaced, and how many answers this run had then.
    narrow: Option<(Sorting, usize)>,
    recheck: Option<Recheck>,
    /// For each of this run's answers, how many the sort had before it.
    given: Vec<usize>,
    /// How many answers on the list's items earlier runs left: from sorts, and from rechecks.
    earlier: [usize; 2],
}

impl Session {
    pub(crate) fn new(facts: Facts, settings: Settings, store: Option<Store>) -> Self {
        let sorting = Sorting::new(&facts, settings.top, settings.at_once);
        let earlier = [false, true].map(|is_recheck| facts.on_list(is_recheck).len());
        let mut session = Self {
            facts,
            settings,
            store,
            sorting,
            narrow: None,
            recheck: None,
            given: Vec::new(),
            earlier,
        };
        session.start_recheck();
        session
    }

    /// Once the sort is done. The answers of an earlier recheck count, whether or not this run asks for one.
    fn start_recheck(&mut self) {
        if self.sorting.is_done() && (self.settings.recheck.is_some() || self.earlier[1] > 0) {
            let [own, more] = [false, true].map(|is_recheck| self.facts.on_list(is_recheck));
            let mut recheck = Recheck::new(self.facts.listed, &self.sorting.order(), &own, &more);
            recheck.allow(self.extra(own.len()));
            self.recheck = Some(recheck);
        }
    }

    /// The questions that this run's recheck adds to a sort of `questions`.
    fn extra(&self, questions: usize) -> usize {
        let share = questions.saturating_mul(self.settings.recheck.unwrap_or(0)).div_ceil(100);
        share.saturating_sub(self.earlier[1])
    }

    /// The first so many of the open questions.
    pub(crate) fn questions(&self, most: usize) -> Vec<Question> {
        match &self.recheck {
            Some(recheck) => recheck.questions().take(most).collect(),
            None => self.sorting.questions().take(most).collect(),
        }
    }

    pub(crate) fn at_once(&self) -> usize {
        self.settings.at_once
    }

    /// Opens as many questions as can be, so that one may be put off.
    pub(crate) fn widen(&mut self) {
        if self.narrow.is_none() && self.recheck.is_none() {
            let wide = Sorting::new(&self.facts, self.settings.top, usize::MAX);
            self.narrow = Some((std::mem::replace(&mut self.sorting, wide), self.given.len()));
            self.start_recheck();
        }
    }

    pub(crate) fn texts(&self, (a, b): Question) -> [&str; 2] {
        [a, b].map(|item| self.facts.texts[item].as_str())
    }

    /// Refuses an answers file that can only be read.
    pub(crate) fn require_writable(&self) -> Result<()> {
        self.store.as_ref().map_or(Ok(()), Store::require_writable)
    }

    /// Takes the answers to open questions, whose items may be in either order. They share one write to the disk.
    pub(crate) fn answer(&mut self, answers: &[(Question, Ordering)]) -> Result<()> {
        let is_recheck = self.recheck.is_some();
        let facts = Vec::from_iter(answers.iter().map(|&((a, b), ordering)| Fact {
            a,
            b,
            ordering,
            is_recheck,
        }));
        self.keep(&facts, false)?;
        for fact @ Fact { a, b, ordering, .. } in facts {
            self.facts.all.push(fact);
            self.given.push(self.sorting.answered());
            match &mut self.recheck {
                Some(recheck) => recheck.answer(a, b, ordering),
                None => {
                    self.sorting.answer(a, b, ordering);
                    self.start_recheck();
                }
            }
        }
        Ok(())
    }

    /// Takes back this run's last answer, and all that followed from it, and returns its question.
    pub(crate) fn undo(&mut self) -> Result<Option<Question>> {
        let Some((&answered, &fact)) = self.given.last().zip(self.facts.all.last()) else {
            return Ok(None);
        };
        self.keep(&[fact], true)?;
        self.facts.all.pop();
        self.given.pop();
        if self.recheck.as_mut().and_then(Recheck::undo).is_none() {
            self.recheck = None;
            if let Some((narrow, _)) = self.narrow.take_if(|(_, given)| *given > self.given.len()) {
                self.sorting = narrow;
            }
            self.sorting.undo(fact.a, fact.b, answered);
        }
        Ok(Some((fact.a, fact.b)))
    }

    fn keep(&mut self, facts: &[Fact], are_undone: bool) -> Result<()> {
        let Some(store) = self.store.as_mut().filter(|_| !facts.is_empty()) else { return Ok(()) };
        store.keep(facts.iter().map(|&Fact { a, b, ordering, is_recheck }| {
            let [a, b] = [a, b].map(|item| self.facts.texts[item].as_str());
            Line::new(Fact { a, b, ordering, is_recheck }, are_undone)
        }))
    }

    /// How many answers this run has, and about how many it will.
    pub(crate) fn progress(&self) -> (usize, usize) {
        let (given, sorting) = (self.given.len(), self.sorting.remaining());
        let remaining = match &self.recheck {
            Some(recheck) => recheck.remaining(),
            None => sorting + self.extra(self.earlier[0] + given + sorting),
        };
        (given, given + remaining)
    }

    pub(crate) fn keeps_answers(&self) -> bool {
        self.store.is_some()
    }

    pub(crate) fn outcome(&self) -> Outcome {
        let (order, overruled) = match &self.recheck {
            Some(recheck) => recheck.verdict(),
            None => (self.sorting.order(), Vec::new()),
        };
        let pairs = HashSet::<_>::from_iter(overruled.iter().map(|&(a, b, _)| pair((a, b))));
        let classes = self.facts.classes(|fact| !pairs.contains(&pair((fact.a, fact.b))));
        let all = self.earlier[0] + self.earlier[1] + self.given.len();
        Outcome {
            order: order.chunk_by(|&a, &b| classes[a] == classes[b]).map(Vec::from).collect(),
            is_finished: self.questions(1).is_empty(),
            contradicted: self.recheck.is_some().then_some((overruled, all)),
        }
    }

    /// Makes sure that the file still has all answers, however the questions have come to their `end`.
    pub(crate) fn close<T>(&mut self, end: Result<T>) -> Result<T> {
        let kept = self.store.as_mut().map_or(Ok(()), Store::check);
        end.and_then(|end| kept.map(|()| end)).map_err(|error| match error {
            Error::Run(why) => Error::Run(why + &self.about_what_is_kept()),
            error => error,
        })
    }

    /// A line to add to a message.
    pub(crate) fn about_what_is_kept(&self) -> String {
        let name = self.store.as_ref().and_then(Store::name);
        name.map_or(String::new(), |name| {
            format!("\nThe answers so far are in {name}; the same command goes on from there.")
        })
    }
}

/// The answer that `text` gives, if it is one.
pub(crate) fn parse_answer(text: &str) -> Option<Ordering> {
    match text.trim_start_matches('\u{feff}').trim() {
        "1" => Some(Ordering::Less),
        "2" => Some(Ordering::Greater),
        "=" => Some(Ordering::Equal),
        _ => None,
    }
}
