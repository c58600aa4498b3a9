//! Stored answers that contradict each other.

use petgraph::algo::{astar, kosaraju_scc};
use petgraph::graph::{DiGraph, NodeIndex};
use quickxsort_harness::message;

use crate::facts::{Facts, both_ways};
use crate::items::quoted;

/// How many cycles are shown, and how many items of each.
const MOST_CYCLES: usize = 3;
const MOST_ITEMS: usize = 8;

/// Warns if answers lead from an item back to itself, and not all of them say `=`.
pub(crate) fn report(facts: &Facts) {
    // An edge leads to an item that is not earlier, and says whether that is later.
    let mut graph = DiGraph::<(), bool>::new();
    facts.texts.iter().for_each(|_| _ = graph.add_node(()));
    for fact in &facts.all {
        for ((a, b), ordering) in both_ways(fact.a, fact.b, fact.ordering) {
            if ordering.is_le() {
                graph.add_edge(NodeIndex::new(a), NodeIndex::new(b), ordering.is_lt());
            }
        }
    }
    let mut component = vec![0; facts.texts.len()];
    for (number, nodes) in kosaraju_scc(&graph).iter().enumerate() {
        nodes.iter().for_each(|node| component[node.index()] = number);
    }
    let mut is_shown = vec![false; component.len()];
    let closing = graph.raw_edges().iter().rev().filter(|edge| {
        let [from, to] = [edge.source(), edge.target()].map(|node| component[node.index()]);
        edge.weight && from == to && !std::mem::replace(&mut is_shown[from], true)
    });
    let cycle = |from: NodeIndex, to: NodeIndex| {
        let (_, path) = astar(&graph, to, |node| node == from, |_| 1usize, |_| 0)?;
        let name = |node: NodeIndex| quoted(&facts.texts[node.index()]);
        let mut text = format!("\n  {} < {}", name(from), name(to));
        for step in path.windows(2).take(MOST_ITEMS) {
            let sign = if graph[graph.find_edge(step[0], step[1])?] { '<' } else { '=' };
            text += &format!(" {sign} {}", name(step[1]));
        }
        Some(text + if path.len() > MOST_ITEMS + 1 { " …" } else { "" })
    };
    let cycles: String =
        closing.take(MOST_CYCLES).filter_map(|edge| cycle(edge.source(), edge.target())).collect();
    if !cycles.is_empty() {
        message(format_args!(
            "warning: some stored answers contradict each other, since they form a cycle; --recheck asks more to settle them:{cycles}"
        ));
    }
}
