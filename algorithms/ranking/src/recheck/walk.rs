//! A random walk through the orders that the answers make likely (Gibbs sampling).
//!
//! Each item has a position between 0 and 1. A step takes one item out, and puts it back at a random position,
//! which is less likely by a fixed factor for each of its answers that it contradicts. Only the items that it was
//! compared with matter for that, so a sweep over all items takes about as long as reading the answers.
//!
//! Equal items have one position, and also take a step together.

use alloc::vec;
use alloc::vec::Vec;
use core::cmp::Ordering;
use core::mem;

use quickxsort_core::Rng;

use crate::guess::{Answer, Guess};
use crate::sort::sort_by_key;

/// The odds against a wrong answer. They suit judges who err on one pair in five to one in a hundred.
const ODDS: f64 = 9.0;

/// An answer, as one of its items sees it.
#[derive(Clone, Copy)]
struct Link {
    other: usize,
    /// How the item compares with the other, and where that stood when the item last moved.
    ordering: Ordering,
    position: f64,
}

/// The positions between two items, or that of one, and how many answers they contradict.
#[derive(Clone, Copy)]
struct Span {
    low: f64,
    high: f64,
    faults: usize,
}

pub(super) struct Walk {
    positions: Vec<f64>,
    links: Vec<Vec<Link>>,
    has_ties: bool,
    /// The weight of being equal to an item, where that of a span is its length.
    tie: f64,
    rng: Rng,
    spans: Vec<Span>,
}

impl Walk {
    pub(super) fn new<'a>(start: &Guess, answers: impl Iterator<Item = &'a Answer>) -> Self {
        let n = start.ranks.len();
        let (mut links, mut has_ties) = (vec![Vec::new(); n], false);
        for &(a, b, ordering) in answers {
            links[a].push(Link { other: b, ordering, position: 0.0 });
            links[b].push(Link { other: a, ordering: ordering.reverse(), position: 0.0 });
            has_ties |= ordering.is_eq();
        }
        let mut is_rank = vec![false; n];
        start.ranks.iter().for_each(|&rank| is_rank[rank] = true);
        let tie = 4.0 / is_rank.iter().filter(|&&is_rank| is_rank).count() as f64;
        let mut walk = Self {
            positions: Vec::new(),
            links,
            has_ties,
            tie,
            rng: Rng::new(1),
            spans: Vec::new(),
        };
        walk.go_to(start);
        walk
    }

    #[inline]
    pub(super) fn go_to(&mut self, guess: &Guess) {
        let n = guess.ranks.len() as f64;
        self.positions = guess.ranks.iter().map(|&rank| (rank as f64 + 0.5) / n).collect();
    }

    #[inline]
    pub(super) fn guess(&self) -> Guess {
        Guess::by_keys(&self.positions)
    }

    /// Moves every item at random.
    #[inline]
    pub(super) fn sweep(&mut self) {
        self.move_all(Self::draw);
    }

    /// Moves every item the least way that makes it contradict the fewest answers.
    #[inline]
    pub(super) fn settle(&mut self) {
        self.move_all(Self::nearest_best);
    }

    /// `choose` picks a position from the `spans`, given the present one.
    #[inline]
    fn move_all(&mut self, choose: fn(&mut Self, f64) -> f64) {
        for item in 0..self.links.len() {
            let mut links = mem::take(&mut self.links[item]);
            self.find_spans(&mut links);
            self.links[item] = links;
            self.positions[item] = choose(self, self.positions[item]);
        }
        if !self.has_ties {
            return;
        }
        let mut order = Vec::from_iter(self.positions.iter().copied().zip(0..));
        sort_by_key(&mut order, |&entry: &(f64, usize)| entry);
        for equal in order.chunk_by(|a, b| a.0 == b.0).filter(|equal| equal.len() > 1) {
            let is_outside =
                |link: &&Link| equal.binary_search_by_key(&link.other, |member| member.1).is_err();
            let links = equal.iter().flat_map(|&(_, item)| &self.links[item]);
            let mut links = Vec::from_iter(links.filter(is_outside).copied());
            self.find_spans(&mut links);
            let position = choose(self, equal[0].0);
            equal.iter().for_each(|&(_, item)| self.positions[item] = position);
        }
    }

    /// Cuts the positions into the `spans` of what has these `links`.
    #[inline]
    fn find_spans(&mut self, links: &mut [Link]) {
        links.iter_mut().for_each(|link| link.position = self.positions[link.other]);
        sort_by_key(links, |link| link.position);
        let (mut low, mut faults) =
            (0.0, links.iter().filter(|link| link.ordering.is_ge()).count());
        self.spans.clear();
        for met in links.chunk_by(|a, b| a.position == b.position) {
            let count = |ordering| met.iter().filter(|link| link.ordering == ordering).count();
            let (high, less, equal) =
                (met[0].position, count(Ordering::Less), count(Ordering::Equal));
            self.spans.push(Span { low, high, faults });
            if equal > 0 {
                self.spans.push(Span { low: high, high, faults: faults + less - equal });
            }
            (low, faults) = (high, faults + less - (met.len() - less - equal));
        }
        self.spans.push(Span { low, high: 1.0, faults });
    }

    #[inline]
    fn fewest_faults(&self) -> usize {
        self.spans.iter().map(|span| span.faults).min().unwrap_or(0)
    }

    #[inline]
    fn draw(&mut self, _: f64) -> f64 {
        /// By the faults beyond the fewest.
        const LIKELIHOOD: [f64; 16] = {
            let (mut powers, mut i) = ([1.0; 16], 1);
            while i < powers.len() {
                (powers[i], i) = (powers[i - 1] / ODDS, i + 1);
            }
            powers
        };
        const STEPS: usize = 1 << 30;
        let [which, place] = [(); 2].map(|()| (self.rng.below(STEPS) as f64 + 0.5) / STEPS as f64);
        let fewest = self.fewest_faults();
        let weight = |&Span { low, high, faults }: &Span| {
            LIKELIHOOD.get(faults - fewest).unwrap_or(&0.0)
                * if low == high { self.tie } else { high - low }
        };
        let mut rest = which * self.spans.iter().map(weight).sum::<f64>();
        let is_reached = |span: &&Span| {
            rest -= weight(span);
            rest <= 0.0
        };
        let Span { low, high, .. } = self.spans.iter().find(is_reached).unwrap_or(&self.spans[0]);
        low + place * (high - low)
    }

    #[inline]
    fn nearest_best(&mut self, present: f64) -> f64 {
        let fewest = self.fewest_faults();
        let nearest = |&Span { low, high, .. }: &Span| match (high - low) / 1024.0 {
            margin if present <= low => low + margin,
            margin if present >= high => high - margin,
            _ => present,
        };
        let best = self.spans.iter().filter(|span| span.faults == fewest).map(nearest);
        best.min_by(|a, b| (a - present).abs().total_cmp(&(b - present).abs())).unwrap_or(present)
    }
}
