//! Sorting by questions that someone else answers: a person, a model or another party.
//!
//! A [`Ranking`] holds no elements and does no I/O. It speaks of the indices 0 to n − 1, hands out
//! questions about pairs of them, and takes the answers later, in any order.
//!
//! ```
//! # use quickxsort_ranking::Ranking;
//! let items = ["pear", "fig", "plum", "apple"];
//! let mut ranking = Ranking::new(items.len()).at_once(8);
//! let order = loop {
//!     if let Some(order) = ranking.order() {
//!         break order;
//!     }
//!     for (a, b) in ranking.questions() {
//!         ranking.answer(a, b, items[a].cmp(items[b]))?;
//!     }
//! };
//! assert_eq!(order, [3, 1, 0, 2]);
//! # Ok::<(), quickxsort_ranking::NotOpen>(())
//! ```

// Every function here is generic or `#[inline]`, and so is compiled only with a program that calls it. Every user of
// the library's feature `alloc` would otherwise wait seconds for this crate.
#![no_std]
#![forbid(unsafe_code)]

extern crate alloc;

mod guess;
mod insertion;
mod knockout;
mod plan;
mod ready;
mod recheck;
mod remaining;
mod sort;

use alloc::collections::BTreeMap;
use alloc::vec::Vec;
use core::cmp::Ordering;
use core::fmt;

use guess::{Answer, Guess};
use plan::{Plan, Settings};
use remaining::pairs;
// For the `quickxsort` command, whose stored answers may come from several rankings.
#[doc(hidden)]
pub use recheck::Recheck;

/// A sort, or a selection of the first few, that proceeds as its questions are answered.
///
/// - Which questions are asked depends on the answers, and not on the order in which they arrive. None is
///   asked twice, and items that were called equal count as one from then on.
/// - Every answer is believed, unless it is told to [`recheck`](Self::recheck). That adds its own questions, and
///   may overrule any answer.
/// - Any answers, however contradictory, end in a permutation within O(n log n) questions.
/// - It takes O(n) memory, and a few words for each answer.
#[derive(Clone, Debug)]
#[must_use]
pub struct Ranking {
    settings: Settings,
    plan: Plan,
    /// The open questions. No index comes first in two of them.
    open: BTreeMap<usize, usize>,
    answers: Vec<Answer>,
    /// What follows once the plan has no question left, with answers of its own.
    recheck: Option<Recheck>,
}

impl Ranking {
    /// Ranks all of `n` items, one question at a time.
    #[inline]
    pub fn new(n: usize) -> Self {
        Self::start(Settings { n, top: n, at_once: 1, in_order: 0, extra: 0 })
    }

    /// Ranks only the first `k`. Like [`at_once`](Self::at_once) and [`in_order`](Self::in_order), it restarts
    /// the ranking.
    #[inline]
    pub fn top(self, k: usize) -> Self {
        Self::start(Settings { top: k.min(self.settings.n), ..self.settings })
    }

    /// Keeps up to `w` questions open, but at least one; `usize::MAX` is no limit. More than one takes about
    /// 2% more questions.
    #[inline]
    pub fn at_once(self, w: usize) -> Self {
        Self::start(Settings { at_once: w.max(1), ..self.settings })
    }

    /// Takes it as known that the first `len` items are in strictly ascending order, as from an earlier
    /// ranking. Each further item then takes about lg n questions.
    #[inline]
    pub fn in_order(self, len: usize) -> Self {
        Self::start(Settings { in_order: len.min(self.settings.n), ..self.settings })
    }

    /// Asks up to `extra` more questions once the items are in order, to find wrong answers, and then orders the
    /// items by all the evidence. Half as many again as the sort takes undo most of what one wrong answer in
    /// twenty does. If no answer is wrong, the order stays.
    ///
    /// It keeps the answers so far, so it also serves for a finished ranking. The questions come in batches of a
    /// quarter of the items, or fewer with [`top`](Self::top), and no more than one batch is open. The answer that
    /// ends a batch takes the time to plan the next, which is that of reading all answers some 64 times.
    ///
    /// ```
    /// # use quickxsort_ranking::Ranking;
    /// let mut ranking = Ranking::new(20).recheck(60);
    /// while let Some(&(a, b)) = ranking.questions().first() {
    ///     let is_wrong = a.abs_diff(b) == 9;
    ///     ranking.answer(a, b, if is_wrong { b.cmp(&a) } else { a.cmp(&b) })?;
    /// }
    /// assert_eq!(ranking.order(), Some((0..20).collect()));
    /// let overruled = ranking.contradicted();
    /// assert!(!overruled.is_empty() && overruled.iter().all(|&(a, b)| a.abs_diff(b) == 9));
    /// # Ok::<(), quickxsort_ranking::NotOpen>(())
    /// ```
    #[inline]
    pub fn recheck(mut self, extra: usize) -> Self {
        self.settings.extra = self.recheck.as_mut().map_or(extra, |recheck| recheck.allow(extra));
        self.fill();
        self
    }

    /// The questions that are open now; none once it is done. Each stays open until it is answered.
    #[inline]
    pub fn questions(&self) -> Vec<(usize, usize)> {
        match &self.recheck {
            Some(recheck) => recheck.questions().take(self.settings.at_once).collect(),
            None => self.open.iter().map(|(&a, &b)| (a, b)).collect(),
        }
    }

    /// Says how item `a` compares with item `b`: `Less` if `a` comes first. The two may be named in either
    /// order.
    ///
    /// # Errors
    ///
    /// If that question is not open. Nothing changes then.
    #[inline]
    pub fn answer(&mut self, a: usize, b: usize, ordering: Ordering) -> Result<(), NotOpen> {
        if let Some(recheck) = &mut self.recheck {
            let is_meant = |open| open == (a, b) || open == (b, a);
            if !recheck.questions().take(self.settings.at_once).any(is_meant) {
                return Err(NotOpen { a, b });
            }
            recheck.answer(a, b, ordering);
            return Ok(());
        }
        let (a, b, ordering) = match (self.open.get(&a), self.open.get(&b)) {
            (Some(&other), _) if other == b => (a, b, ordering),
            (_, Some(&other)) if other == a => (b, a, ordering.reverse()),
            _ => return Err(NotOpen { a, b }),
        };
        self.open.remove(&a);
        self.answers.push((a, b, ordering));
        self.plan.answer(a, b, ordering);
        self.fill();
        Ok(())
    }

    /// Takes back the last answer, and returns its question, which is open again. Questions that the answer
    /// led to are closed. Except in a recheck it replays all earlier answers, and so takes as long as they did.
    #[inline]
    pub fn undo(&mut self) -> Option<(usize, usize)> {
        if let Some(question) = self.recheck.as_mut().and_then(Recheck::undo) {
            return Some(question);
        }
        let (a, b, _) = self.answers.pop()?;
        let earlier = core::mem::replace(self, Self::start(self.settings)).answers;
        for (a, b, ordering) in earlier {
            self.answer(a, b, ordering).expect("the same answers open the same questions");
        }
        Some((a, b))
    }

    /// The indices of the items, or of the [first k](Self::top), least first; `None` while questions are
    /// open. Equal items are in the order of their indices.
    #[inline]
    pub fn order(&self) -> Option<Vec<usize>> {
        self.is_done().then(|| self.estimate())
    }

    /// The best guess at that order, from the answers so far. An item that no answer places stands in the middle.
    ///
    /// Where answers contradict each other, it takes about as long as planning a batch of a
    /// [`recheck`](Self::recheck).
    #[inline]
    pub fn estimate(&self) -> Vec<usize> {
        let Settings { n, top, in_order, .. } = self.settings;
        match &self.recheck {
            Some(recheck) => recheck.verdict().0,
            None if self.is_done() => self.plan.order(n, top, &self.answers),
            None => {
                let known = (1..in_order).map(|item| (item - 1, item, Ordering::Less));
                Guess::after(&[], n, &Vec::from_iter(known.chain(self.answers.iter().copied())))
                    .order(top)
            }
        }
    }

    /// The answered questions on which the [`estimate`](Self::estimate) overrules the answer, oldest first. Only
    /// a [`recheck`](Self::recheck) can find any. With [`top`](Self::top), each pair has an item of the top.
    #[inline]
    pub fn contradicted(&self) -> Vec<(usize, usize)> {
        let overruled = self.recheck.iter().flat_map(|recheck| recheck.verdict().1);
        overruled.map(|(a, b, _)| (a, b)).collect()
    }

    /// How many answers it has.
    #[inline]
    pub fn answered(&self) -> usize {
        self.answers.len() + self.recheck.as_ref().map_or(0, Recheck::answered)
    }

    /// About how many questions remain, the open ones included. It is 0 only once it is done.
    #[inline]
    pub fn remaining(&self) -> usize {
        match &self.recheck {
            Some(recheck) => recheck.remaining(),
            None if self.open.is_empty() => 0,
            None => self
                .plan
                .remaining()
                .max(self.open.len())
                .saturating_add(self.settings.extra.min(pairs(self.settings.n))),
        }
    }

    #[inline]
    fn is_done(&self) -> bool {
        self.open.is_empty()
            && self.recheck.iter().all(|recheck| recheck.questions().next().is_none())
    }

    #[inline]
    fn start(settings: Settings) -> Self {
        let (plan, open, answers) = (Plan::new(settings), BTreeMap::new(), Vec::new());
        let mut ranking = Self { settings, plan, open, answers, recheck: None };
        ranking.fill();
        ranking
    }

    #[inline]
    fn fill(&mut self) {
        while self.open.len() < self.settings.at_once
            && let Some((a, b)) = self.plan.next_question()
        {
            self.open.insert(a, b);
        }
        let Settings { n, top, extra, .. } = self.settings;
        if self.open.is_empty() && self.recheck.is_none() && extra > 0 {
            let recheck =
                Recheck::new(n, &self.plan.order(n, top, &self.answers), &self.answers, &[]);
            self.recheck.insert(recheck).allow(extra);
        }
    }
}

/// An answer to a question that is not open.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct NotOpen {
    a: usize,
    b: usize,
}

impl fmt::Display for NotOpen {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "no open question compares item {} with item {}", self.a, self.b)
    }
}

impl core::error::Error for NotOpen {}
