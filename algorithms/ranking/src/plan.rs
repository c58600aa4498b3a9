//! The choice of a method.

use alloc::vec;
use alloc::vec::Vec;
use core::cmp::Ordering;

use quickxsort_core::Rng;
use quickxsort_core::sampling::gather;

use crate::guess::{Answer, classes};
use crate::insertion::Insertion;
use crate::knockout::Knockout;
use crate::ready::Ready;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Settings {
    pub(crate) n: usize,
    pub(crate) top: usize,
    pub(crate) at_once: usize,
    pub(crate) in_order: usize,
    pub(crate) extra: usize,
}

#[derive(Clone, Debug)]
enum Method {
    Insertion(Insertion),
    Knockout(Knockout),
}

#[derive(Clone, Debug)]
pub(crate) struct Plan {
    method: Method,
    ready: Ready,
}

impl Plan {
    #[inline]
    pub(crate) fn new(Settings { n, top, at_once, in_order, .. }: Settings) -> Self {
        // Lists often come nearly in order, and a batch from one end would all land in one gap.
        let mut rest = Vec::from_iter(in_order..n);
        gather(&mut rest, n - in_order, &mut Rng::new(1));
        let (chain, mut ready) = (Vec::from_iter(0..in_order), Ready::new());
        // Beyond half, a knockout saves next to no questions.
        let method = if top <= n / 2 {
            Method::Knockout(Knockout::new(&chain, rest, top, &mut ready))
        } else {
            Method::Insertion(Insertion::new(chain, rest, at_once > 1, &mut ready))
        };
        Self { method, ready }
    }

    #[inline]
    pub(crate) fn next_question(&mut self) -> Option<(usize, usize)> {
        self.ready.pop_front()
    }

    /// If the two are equal, `b` stands for both from now on.
    #[inline]
    pub(crate) fn answer(&mut self, a: usize, b: usize, ordering: Ordering) {
        match &mut self.method {
            Method::Insertion(method) => method.answer(a, ordering, &mut self.ready),
            Method::Knockout(method) => method.answer(a, b, ordering, &mut self.ready),
        }
    }

    #[inline]
    pub(crate) fn remaining(&self) -> usize {
        let estimate = match &self.method {
            Method::Insertion(method) => method.remaining(),
            Method::Knockout(method) => method.remaining(),
        };
        (estimate + 0.5) as usize
    }

    /// The first `top` of `n` items, once the `answers` leave no question.
    #[inline]
    pub(crate) fn order(&self, n: usize, top: usize, answers: &[Answer]) -> Vec<usize> {
        let (class, mut equals) = (classes(n, answers), vec![Vec::new(); n]);
        (0..n).for_each(|item| equals[class[item]].push(item));
        let ranked = match &self.method {
            Method::Insertion(method) => method.ranked(),
            Method::Knockout(method) => method.ranked(),
        };
        ranked.iter().flat_map(|&item| &equals[class[item]]).copied().take(top).collect()
    }
}
