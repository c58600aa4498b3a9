//! Mergesort in lockstep against the plain one.

use quickxsort_core::registry::Pattern;
use quickxsort_core::{Context, Rng};
use quickxsort_mergesort::Mergesort;

/// A key, and a number that tells equal keys apart.
type Element = (u32, usize);

/// Notes every comparison, and every leaf.
#[derive(Default)]
struct Witness {
    leaf_len: usize,
    asked: Vec<(usize, usize)>,
    leaves: Vec<Vec<Element>>,
    most_leaves_in_a_call: usize,
}

impl Context<Element> for Witness {
    fn is_less(&mut self, a: &Element, b: &Element) -> bool {
        self.asked.push((a.1, b.1));
        a.0 < b.0
    }

    fn leaf_len(&self) -> usize {
        self.leaf_len
    }

    fn sort_leaf(&mut self, v: &mut [Element], sorted: usize) {
        if v.len() > sorted.max(1) {
            assert!(v.len() <= self.leaf_len && v[..sorted].is_sorted());
            self.leaves.push(v.to_vec());
            v.sort();
        }
    }

    fn sort_leaves(&mut self, v: &mut [Element], cuts: &[usize]) {
        self.most_leaves_in_a_call = self.most_leaves_in_a_call.max(cuts.len() - 1);
        cuts.windows(2).for_each(|leaf| self.sort_leaf(&mut v[leaf[0]..leaf[1]], 0));
    }
}

/// What the plain sort does, and what the one in lockstep does. Both must be stable, and keep the buffer whole.
fn both(keys: &[u32], sorted: usize, buffer_len: usize, leaf_len: usize) -> [Witness; 2] {
    let mut input = Vec::from_iter(keys.iter().copied().zip(0..));
    input[..sorted].sort();
    let spare = Vec::from_iter((0..buffer_len).map(|i| (u32::MAX, keys.len() + i)));
    [false, true].map(|in_lockstep| {
        let (mut v, mut buffer) = (input.clone(), spare.clone());
        let mut cx = Witness { leaf_len, ..Witness::default() };
        match in_lockstep {
            false => Mergesort::sort_plainly(&mut v, sorted, &mut buffer, &mut cx),
            true => Mergesort::sort_with(&mut v, sorted, &mut buffer, &mut cx),
        }
        buffer.sort();
        assert!(v.is_sorted() && buffer == spare);
        cx.asked.sort();
        cx.leaves.sort();
        cx
    })
}

fn keys(pattern: Pattern, n: usize) -> Vec<u32> {
    let mut rng = Rng::new(n as u64);
    pattern.keys(n, |bound| rng.below(bound))
}

#[test]
fn both_make_the_same_comparisons_and_leaves() {
    let patterns = [Pattern::Random, Pattern::Few(3), Pattern::Sorted, Pattern::Reversed];
    for n in (0..140).chain([257, 1000, 3001, 1 << 14]) {
        for (i, pattern) in patterns.into_iter().enumerate() {
            for (j, sorted) in [0, n / 16, n * 2 / 5, n * 3 / 5, n].into_iter().enumerate() {
                // Lengths and patterns take turns with the buffers.
                let buffer_len = [n / 2, n * 3 / 4, n][(n + i + j) % 3];
                for leaf_len in [1, 2, 31] {
                    let [plain, ours] = both(&keys(pattern, n), sorted, buffer_len, leaf_len);
                    assert!(
                        plain.asked == ours.asked && plain.leaves == ours.leaves,
                        "{pattern}, n = {n}, {sorted} sorted, buffer {buffer_len}, leaves {leaf_len}"
                    );
                }
            }
        }
    }
}

#[test]
fn cutting_the_longest_merges_wastes_little() {
    for n in [(1 << 14) + 1, 33_000, 100_001] {
        for (buffer_len, pattern) in
            [(n / 2, Pattern::Random), (n, Pattern::Random), (n / 2, Pattern::Few(3))]
        {
            let [plain, ours] = both(&keys(pattern, n), 0, buffer_len, 32);
            assert!(ours.most_leaves_in_a_call >= 32 && plain.leaves == ours.leaves);
            let waste = (ours.asked.len() as f64 - plain.asked.len() as f64) / n as f64;
            assert!(waste <= 0.002, "{pattern}, n = {n}: {waste}");
        }
    }
}

/// The exact expectations rest on this, since a merge from one end leaves the greatest elements of one run unasked.
#[test]
fn a_merge_into_a_gap_has_the_counts_of_a_merge_from_one_end() {
    for n in 2..=14usize {
        let ways = (0..1u32 << n).filter(|way| way.count_ones() as usize == n / 2);
        let (mut ours, mut textbook): (Vec<usize>, Vec<usize>) = ways
            .map(|way| {
                let (left, right): (Vec<u32>, Vec<u32>) =
                    (0..n as u32).partition(|key| way >> key & 1 == 1);
                let from_one_end = 1 + *left.last().min(right.last()).unwrap() as usize;
                (
                    both(&[left, right].concat(), 0, n / 2, n.div_ceil(2))[1].asked.len(),
                    from_one_end,
                )
            })
            .unzip();
        ours.sort();
        textbook.sort();
        assert_eq!(ours, textbook, "n = {n}");
    }
}
