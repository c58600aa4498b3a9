//! What answers imply. Items that have left the list still link those that are on it.

use std::cmp::Ordering;
use std::collections::{HashMap, HashSet};

use crate::facts::{Fact, Facts, both_ways};
use crate::graph::Graph;

/// A graph of the sort's answers. Its first nodes are the items of the list.
pub(crate) struct Known {
    items: usize,
    /// An edge leads from a node to each that it was said to come before, or to equal.
    graph: Graph,
    /// It also has the answers of rechecks. Those contradict others, so nothing is inferred from them.
    direct: HashMap<(usize, usize), Ordering>,
}

impl Known {
    pub(crate) fn new(facts: &Facts) -> Self {
        let (mut direct, mut edges) = (HashMap::new(), Vec::new());
        for &Fact { a, b, ordering, is_recheck } in &facts.all {
            for (pair, ordering) in both_ways(a, b, ordering) {
                direct.insert(pair, ordering);
                edges.extend((ordering.is_le() && !is_recheck).then_some(pair));
            }
        }
        Self { items: facts.listed, graph: Graph::new(facts.texts.len(), &edges), direct }
    }

    /// Adds how `a` compares with `b`, in place of what was said of them before.
    pub(crate) fn add(&mut self, a: usize, b: usize, ordering: Ordering) {
        self.remove(a, b);
        for ((from, to), ordering) in both_ways(a, b, ordering) {
            self.direct.insert((from, to), ordering);
            if ordering.is_le() {
                self.graph.add(from, to);
            }
        }
    }

    pub(crate) fn remove(&mut self, a: usize, b: usize) {
        for (from, to) in [(a, b), (b, a)] {
            if self.direct.remove(&(from, to)).is_some() {
                self.graph.remove(from, to);
            }
        }
    }

    /// How `a` compares with `b`, if an answer says so.
    pub(crate) fn said(&self, a: usize, b: usize) -> Option<Ordering> {
        self.direct.get(&(a, b)).copied()
    }

    /// The same, if a chain of answers does. Items that contradictory answers put in a circle are equal.
    pub(crate) fn implied(&self, a: usize, b: usize) -> Option<Ordering> {
        self.said(a, b).or_else(|| {
            let (forth, back) = (self.graph.leads(a, b), self.graph.leads(b, a));
            (forth || back).then(|| back.cmp(&forth))
        })
    }

    /// For each node, whether answers lead to it from the item `from`.
    pub(crate) fn not_before(&self, from: usize) -> Vec<bool> {
        let (mut seen, mut pending) = (vec![false; self.graph.len()], vec![from]);
        while let Some(node) = pending.pop() {
            for &next in self.graph.after(node) {
                if !std::mem::replace(&mut seen[next], true) {
                    pending.push(next);
                }
            }
        }
        seen
    }

    /// The most items that are known to be in strictly ascending order, given the `class` of each node.
    pub(crate) fn longest_chain(&self, class: &[usize]) -> Vec<usize> {
        let (mut edges, mut earlier) = (vec![HashSet::new(); class.len()], vec![0; class.len()]);
        for node in 0..self.graph.len() {
            for &next in
                self.graph.after(node).iter().filter(|&&next| self.direct[&(node, next)].is_lt())
            {
                earlier[class[next]] += usize::from(edges[class[node]].insert(class[next]));
            }
        }
        // For each class, in topological order: the items in the best chain before it, and that one's last
        // class. Circles are never reached.
        let mut best = vec![(0, None); class.len()];
        let mut pending = Vec::from_iter(
            (0..class.len()).filter(|&node| class[node] == node && earlier[node] == 0),
        );
        let mut longest = (0, None);
        while let Some(node) = pending.pop() {
            let through = (best[node].0 + usize::from(node < self.items), Some(node));
            longest = longest.max(through);
            for &next in &edges[node] {
                (best[next], earlier[next]) = (best[next].max(through), earlier[next] - 1);
                pending.extend((earlier[next] == 0).then_some(next));
            }
        }
        let back = std::iter::successors(longest.1, |&node| best[node].1);
        let mut chain = Vec::from_iter(back.filter(|&node| node < self.items));
        chain.reverse();
        chain
    }
}
