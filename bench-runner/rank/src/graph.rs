//! A graph that changes, and soon tells whether a path leads from one node to another.
//!
//! Each node has a *level*, and no edge leads to a lower one. So a search can leave out all nodes whose levels are
//! not between those of its two ends. It walks from both ends, and stops when either walk can go no further. An
//! item that is new to a long ranking has few edges, and the walk from it ends at once.

use std::collections::{BinaryHeap, HashSet};

use petgraph::algo::kosaraju_scc;
use petgraph::graph::DiGraph;

/// A walk goes along the edges or against them. These index what differs between the two.
const FORWARD: usize = 0;
const BACKWARD: usize = 1;

/// The distance between levels at the start. Each item that comes to lie between two others halves theirs. Nodes
/// whose distance is used up share a level, which only makes searches among them longer.
const SPACING: i128 = 1 << 64;

pub(crate) struct Graph {
    /// By direction and node, the nodes that one edge leads to.
    next: [Vec<Vec<usize>>; 2],
    levels: Vec<i128>,
}

/// One end of a search.
struct Walk {
    seen: HashSet<usize>,
    /// The nodes whose edges it has yet to follow, those with the greatest height first.
    pending: BinaryHeap<(i128, usize)>,
    /// The least height of a node that it has left out.
    beyond: Option<i128>,
    /// The nodes and edges that it has looked at.
    steps: usize,
}

impl Graph {
    pub(crate) fn new(nodes: usize, edges: &[(usize, usize)]) -> Self {
        let mut graph =
            Self { next: [(); 2].map(|()| vec![Vec::new(); nodes]), levels: vec![0; nodes] };
        let mut copy = DiGraph::<(), (), usize>::with_capacity(nodes, edges.len());
        (0..nodes).for_each(|_| _ = copy.add_node(()));
        for &(from, to) in edges {
            copy.add_edge(from.into(), to.into(), ());
            graph.link(from, to);
        }
        // The nodes of a cycle share a level.
        for (level, component) in (0..).zip(kosaraju_scc(&copy).iter().rev()) {
            component.iter().for_each(|node| graph.levels[node.index()] = level * SPACING);
        }
        graph
    }

    pub(crate) fn len(&self) -> usize {
        self.levels.len()
    }

    /// The nodes that one edge leads to.
    pub(crate) fn after(&self, node: usize) -> &[usize] {
        &self.next[FORWARD][node]
    }

    /// Adds an edge. If it leads down, the nodes behind one of its ends move past the other.
    pub(crate) fn add(&mut self, from: usize, to: usize) {
        if self.levels[from] >= self.levels[to] {
            let (walks, ended) = self.search([to, from], false);
            let direction = ended.expect("only its end stops such a search");
            let Walk { seen, beyond, .. } = &walks[direction];
            let least = self.height([from, to][direction], direction);
            // If the edge closes a cycle, the other end is among them.
            let height = least + beyond.map_or(SPACING, |beyond| (beyond - least) / 2);
            seen.iter().for_each(|&node| self.levels[node] = [height, -height][direction]);
        }
        self.link(from, to);
    }

    fn link(&mut self, from: usize, to: usize) {
        self.next[FORWARD][from].push(to);
        self.next[BACKWARD][to].push(from);
    }

    pub(crate) fn remove(&mut self, from: usize, to: usize) {
        self.next[FORWARD][from].retain(|&node| node != to);
        self.next[BACKWARD][to].retain(|&node| node != from);
    }

    /// Whether a path leads from one node to another.
    pub(crate) fn leads(&self, from: usize, to: usize) -> bool {
        self.levels[from] <= self.levels[to] && self.search([from, to], true).1.is_none()
    }

    /// The level, with the sign by which it rises in this `direction`.
    fn height(&self, node: usize, direction: usize) -> i128 {
        [self.levels[node], -self.levels[node]][direction]
    }

    /// Walks forward from the first of `ends` and backward from the second, each up to the other's level. It returns
    /// the walks, and the one that has ended; or none if they have met, and it should `stop_there`.
    fn search(&self, ends: [usize; 2], stop_there: bool) -> ([Walk; 2], Option<usize>) {
        let mut walks = ends.map(|end| Walk {
            seen: [end].into(),
            pending: [(0, end)].into(),
            beyond: None,
            steps: 0,
        });
        loop {
            // The walk goes on that will have done less, so the search takes at most twice as long as the shorter.
            let work = |direction: usize| {
                let Walk { pending, steps, .. } = &walks[direction];
                pending.peek().map(|&(_, node)| steps + self.next[direction][node].len())
            };
            let direction = if work(FORWARD) <= work(BACKWARD) { FORWARD } else { BACKWARD };
            let [walk, other] =
                walks.get_disjoint_mut([direction, 1 - direction]).expect("they differ");
            let Some((_, node)) = walk.pending.pop() else { return (walks, Some(direction)) };
            let limit = self.height(ends[1 - direction], direction);
            walk.steps += 1 + self.next[direction][node].len();
            for &next in &self.next[direction][node] {
                let height = self.height(next, direction);
                if height > limit {
                    walk.beyond = Some(walk.beyond.map_or(height, |beyond| beyond.min(height)));
                } else if stop_there && other.seen.contains(&next) {
                    return (walks, None);
                } else if walk.seen.insert(next) {
                    walk.pending.push((height, next));
                }
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use quickxsort_core::Rng;

    use super::*;

    fn leads_plainly(edges: &[(usize, usize)], from: usize, to: usize) -> bool {
        let mut reached = vec![from];
        while let Some(&(_, new)) =
            edges.iter().find(|(a, b)| reached.contains(a) && !reached.contains(b))
        {
            reached.push(new);
        }
        reached.contains(&to)
    }

    #[test]
    fn it_finds_the_paths_that_a_plain_search_finds() {
        const NODES: usize = 9;
        let mut rng = Rng::new(1);
        let pairs = Vec::from_iter(
            (0..NODES * NODES).map(|i| (i / NODES, i % NODES)).filter(|(a, b)| a != b),
        );
        for _ in 0..100 {
            let mut edges =
                Vec::from_iter((0..rng.below(8)).map(|_| pairs[rng.below(pairs.len())]));
            let mut graph = Graph::new(NODES, &edges);
            for _ in 0..20 {
                if !edges.is_empty() && rng.below(3) == 0 {
                    let (from, to) = edges[rng.below(edges.len())];
                    edges.retain(|&edge| edge != (from, to));
                    graph.remove(from, to);
                } else {
                    let (from, to) = pairs[rng.below(pairs.len())];
                    edges.push((from, to));
                    graph.add(from, to);
                }
                for &(from, to) in &pairs {
                    assert_eq!(graph.leads(from, to), leads_plainly(&edges, from, to), "{edges:?}");
                }
            }
        }
    }

    #[test]
    fn inserting_items_into_a_ranking_takes_few_steps_for_each_question() {
        for (old, new) in [(20_000, 100), (10, 3000)] {
            let (mut rng, mut order) = (Rng::new(1), Vec::from_iter(0..old));
            let mut graph = Graph::new(old + new, &Vec::from_iter((1..old).map(|i| (i - 1, i))));
            for item in old..old + new {
                let (place, mut low, mut high) = (rng.below(order.len() + 1), 0, order.len());
                while low < high {
                    let mid = (low + high) / 2;
                    for ends in [[item, order[mid]], [order[mid], item]] {
                        let (walks, ended) = graph.search(ends, true);
                        assert!(ended.is_some() && walks[0].steps + walks[1].steps <= 64);
                    }
                    if place <= mid {
                        graph.add(item, order[mid]);
                        high = mid;
                    } else {
                        graph.add(order[mid], item);
                        low = mid + 1;
                    }
                }
                order.insert(place, item);
            }
        }
    }
}
