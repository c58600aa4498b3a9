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

#![no_std]
#![forbid(unsafe_code)]

extern crate alloc;

mod estimate;
mod insertion;
mod knockout;
mod plan;
mod ready;

use alloc::collections::BTreeMap;
use alloc::vec::Vec;
use core::cmp::Ordering;
use core::fmt;

use plan::{Plan, Settings};

/// A sort, or a selection of the first few, that proceeds as its questions are answered.
///
/// - Which questions are asked depends on the answers, and not on the order in which they arrive. None is
///   asked twice, and items that were called equal count as one from then on.
/// - Any answers, however contradictory, end in a permutation within O(n log n) questions.
/// - It takes O(n) memory, and a few words for each answer.
#[derive(Clone, Debug)]
#[must_use]
pub struct Ranking {
    settings: Settings,
    plan: Plan,
    /// The open questions. No index comes first in two of them.
    open: BTreeMap<usize, usize>,
    answers: Vec<(usize, usize, Ordering)>,
}

impl Ranking {
    /// Ranks all of `n` items, one question at a time.
    pub fn new(n: usize) -> Self {
        Self::start(Settings { n, top: n, at_once: 1, in_order: 0 })
    }

    /// Ranks only the first `k`. Like the other settings, it restarts the ranking.
    pub fn top(self, k: usize) -> Self {
        Self::start(Settings { top: k.min(self.settings.n), ..self.settings })
    }

    /// Keeps up to `w` questions open, but at least one; `usize::MAX` is no limit. More than one takes about
    /// 2% more questions.
    pub fn at_once(self, w: usize) -> Self {
        Self::start(Settings { at_once: w.max(1), ..self.settings })
    }

    /// Takes it as known that the first `len` items are in strictly ascending order, as from an earlier
    /// ranking. Each further item then takes about lg n questions.
    pub fn in_order(self, len: usize) -> Self {
        Self::start(Settings { in_order: len.min(self.settings.n), ..self.settings })
    }

    /// The questions that are open now; none once it is done. Each stays open until it is answered.
    pub fn questions(&self) -> Vec<(usize, usize)> {
        self.open.iter().map(|(&a, &b)| (a, b)).collect()
    }

    /// Says how item `a` compares with item `b`: `Less` if `a` comes first. The two may be named in either
    /// order.
    ///
    /// # Errors
    ///
    /// If that question is not open. Nothing changes then.
    pub fn answer(&mut self, a: usize, b: usize, ordering: Ordering) -> Result<(), NotOpen> {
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
    /// led to are closed. It replays all earlier answers, and so takes as long as they did.
    pub fn undo(&mut self) -> Option<(usize, usize)> {
        let (a, b, _) = self.answers.pop()?;
        let earlier = core::mem::replace(self, Self::start(self.settings)).answers;
        for (a, b, ordering) in earlier {
            self.answer(a, b, ordering).expect("the same answers open the same questions");
        }
        Some((a, b))
    }

    /// The indices of the items, or of the [first k](Self::top), least first; `None` while questions are
    /// open. Equal items are in the order of their indices.
    pub fn order(&self) -> Option<Vec<usize>> {
        self.open.is_empty().then(|| self.plan.order(self.settings.top))
    }

    /// How many answers it has.
    pub fn answered(&self) -> usize {
        self.answers.len()
    }

    /// About how many questions remain, the open ones included. It is 0 only once it is done.
    pub fn remaining(&self) -> usize {
        if self.open.is_empty() { 0 } else { self.plan.remaining().max(self.open.len()) }
    }

    fn start(settings: Settings) -> Self {
        let (plan, open, answers) = (Plan::new(settings), BTreeMap::new(), Vec::new());
        let mut ranking = Self { settings, plan, open, answers };
        ranking.fill();
        ranking
    }

    fn fill(&mut self) {
        while self.open.len() < self.settings.at_once
            && let Some((a, b)) = self.plan.next_question()
        {
            self.open.insert(a, b);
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
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "no open question compares item {} with item {}", self.a, self.b)
    }
}

impl core::error::Error for NotOpen {}
