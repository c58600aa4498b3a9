//! An order that is guessed, or known only at its front.

use alloc::vec;
use alloc::vec::Vec;
use core::cmp::Ordering;

use crate::sort::sort_by_key;

/// How the first item compares with the second.
pub(crate) type Answer = (usize, usize, Ordering);

/// For each item, how many come strictly before it. Equal items have one rank.
#[derive(Clone, Debug)]
pub(crate) struct Guess {
    pub(crate) ranks: Vec<usize>,
}

impl Guess {
    pub(crate) fn by_keys<K: PartialOrd + Copy>(keys: &[K]) -> Self {
        let (mut order, mut ranks) =
            (Vec::from_iter(keys.iter().copied().zip(0..)), vec![0; keys.len()]);
        sort_by_key(&mut order, |&(key, _)| key);
        let mut rank = 0;
        for equal in order.chunk_by(|a, b| a.0 == b.0) {
            equal.iter().for_each(|&(_, item)| ranks[item] = rank);
            rank += equal.len();
        }
        Self { ranks }
    }

    /// The items of `first` in that order, and then the others of `n`, each in the middle of the places that the
    /// `answers` leave it. Items that were called equal stay together.
    #[inline]
    pub(crate) fn after(first: &[usize], n: usize, answers: &[Answer]) -> Self {
        let class = classes(n, answers);
        let strict = answers.iter().filter_map(|&(a, b, ordering)| match ordering {
            Ordering::Less => Some((class[a], class[b])),
            Ordering::Equal => None,
            Ordering::Greater => Some((class[b], class[a])),
        });
        let before = longest_paths(n, strict.clone());
        let after = longest_paths(n, strict.map(|(a, b)| (b, a)));
        let mut keys =
            Vec::from_iter((0..n).map(|item| (first.len(), before[item] - after[item], item)));
        first.iter().enumerate().rev().for_each(|(place, &item)| keys[class[item]].0 = place);
        Self::by_keys(&Vec::from_iter(class.iter().map(|&class| keys[class])))
    }

    /// The first `top` items. Equal ones are in the order of their indices.
    #[inline]
    pub(crate) fn order(&self, top: usize) -> Vec<usize> {
        let (mut order, mut next) =
            (vec![0; self.ranks.len()], Vec::from_iter(0..self.ranks.len()));
        for (item, &rank) in self.ranks.iter().enumerate() {
            order[next[rank]] = item;
            next[rank] += 1;
        }
        order.truncate(top);
        order
    }

    /// Whether its first `top` items go against `answer`.
    #[inline]
    pub(crate) fn overrules(&self, (a, b, ordering): Answer, top: usize) -> bool {
        let [a, b] = [a, b].map(|item| self.ranks[item]);
        a.min(b) < top && a.cmp(&b) != ordering
    }
}

/// For each item, the least index among those that answers make equal to it.
#[inline]
pub(crate) fn classes(n: usize, answers: &[Answer]) -> Vec<usize> {
    let mut class = Vec::from_iter(0..n);
    for &(a, b, _) in answers.iter().filter(|answer| answer.2.is_eq()) {
        let [a, b] = [a, b].map(|mut item| {
            while class[item] != item {
                class[item] = class[class[item]];
                item = class[item];
            }
            item
        });
        class[a.max(b)] = a.min(b);
    }
    (0..n).for_each(|item| class[item] = class[class[item]]);
    class
}

/// For each of `n` nodes, the length of the longest path to it. Paths stop at a cycle.
fn longest_paths(n: usize, edges: impl Iterator<Item = (usize, usize)>) -> Vec<isize> {
    let (mut later, mut waits_for, mut length) = (vec![Vec::new(); n], vec![0; n], vec![0; n]);
    for (from, to) in edges {
        later[from].push(to);
        waits_for[to] += 1;
    }
    let mut ready = Vec::from_iter((0..n).filter(|&node| waits_for[node] == 0));
    while let Some(node) = ready.pop() {
        for &next in &later[node] {
            (length[next], waits_for[next]) =
                (length[next].max(length[node] + 1), waits_for[next] - 1);
            ready.extend((waits_for[next] == 0).then_some(next));
        }
    }
    length
}
