//! The answers that stand, by the numbers of their items.

use std::cmp::Ordering;
use std::collections::HashMap;
use std::collections::hash_map::Entry;

use petgraph::unionfind::UnionFind;

/// A fact as a ranking takes it.
pub(crate) type Answer = (usize, usize, Ordering);

/// How the item `a` compares with the item `b`.
#[derive(Clone, Copy)]
pub(crate) struct Fact<Item = usize> {
    pub(crate) a: Item,
    pub(crate) b: Item,
    pub(crate) ordering: Ordering,
    /// Whether a recheck asked it, and not the sort.
    pub(crate) is_recheck: bool,
}

pub(crate) struct Facts {
    /// Those of the list's items, and then those of items that have left it.
    pub(crate) texts: Vec<String>,
    pub(crate) listed: usize,
    /// Oldest first, and one for each pair.
    pub(crate) all: Vec<Fact>,
}

impl Facts {
    /// Of two `answers` on one pair the later stands, in the place of the earlier.
    pub(crate) fn new(listed: &[String], answers: Vec<Fact<&str>>) -> Self {
        let mut facts = Self { texts: listed.into(), listed: listed.len(), all: Vec::new() };
        let mut numbers: HashMap<&str, usize> =
            listed.iter().map(String::as_str).zip(0..).collect();
        let mut places = HashMap::new();
        for Fact { a, b, ordering, is_recheck } in
            answers.into_iter().filter(|fact| fact.a != fact.b)
        {
            let [a, b] = [a, b].map(|text| {
                *numbers.entry(text).or_insert_with(|| {
                    facts.texts.push(text.into());
                    facts.texts.len() - 1
                })
            });
            match places.entry(pair((a, b))) {
                Entry::Occupied(place) => {
                    let earlier: &mut Fact = &mut facts.all[*place.get()];
                    *earlier = Fact { a, b, ordering, ..*earlier };
                }
                Entry::Vacant(place) => {
                    place.insert(facts.all.len());
                    facts.all.push(Fact { a, b, ordering, is_recheck });
                }
            }
        }
        facts
    }

    /// Those on two items of the list, from the sort or else from rechecks.
    pub(crate) fn on_list(&self, is_recheck: bool) -> Vec<Answer> {
        let wanted =
            |fact: &&Fact| fact.is_recheck == is_recheck && fact.a.max(fact.b) < self.listed;
        self.all.iter().filter(wanted).map(|fact| (fact.a, fact.b, fact.ordering)).collect()
    }

    /// For each item, the first that equals it by the answers that `stand`. That is on the list, if any is.
    pub(crate) fn classes(&self, stand: impl Fn(&Fact) -> bool) -> Vec<usize> {
        let mut classes = UnionFind::new(self.texts.len());
        for fact in self.all.iter().filter(|fact| fact.ordering.is_eq() && stand(fact)) {
            classes.union(fact.a, fact.b);
        }
        let mut firsts = HashMap::new();
        let labels = classes.into_labeling().into_iter().enumerate();
        labels.map(|(item, label)| *firsts.entry(label).or_insert(item)).collect()
    }
}

/// Two items, whichever came first.
pub(crate) fn pair((a, b): (usize, usize)) -> (usize, usize) {
    (a.min(b), a.max(b))
}

/// How `a` compares with `b`, and how `b` compares with `a`.
pub(crate) fn both_ways(a: usize, b: usize, ordering: Ordering) -> [((usize, usize), Ordering); 2] {
    [((a, b), ordering), ((b, a), ordering.reverse())]
}
