//! Parts from outside the library: an order that sets what only the fast round asks for, an X that hands over many
//! leaves at once, and a base case that knows nothing of that.

use quickxsort::order::{Bounds, Order, Segment};
use quickxsort::x::{BufferedSorter, Context, Split};
use quickxsort::{BaseCase, QuickXsort, base, guard, sampling, x};
use quickxsort_core::registry::Pattern;

use crate::common::keys;

struct Descending<const LEAF_LEN: usize>;

impl<const LEAF_LEN: usize> Order<u32> for Descending<LEAF_LEN> {
    const LEAF_LEN: usize = LEAF_LEN;
    const QUICK: bool = true;
    const FEW: usize = 24;

    fn is_less(&mut self, a: &u32, b: &u32) -> bool {
        a > b
    }

    fn is_equal(&mut self, a: &u32, b: &u32) -> bool {
        a == b
    }

    fn set_aside(&mut self, v: &mut [u32], pivot: &u32, _: Bounds<'_, u32>) -> usize {
        quickxsort_core::partition(v, pivot, &mut u32::eq)
    }
}

fn check(order: &mut impl Order<u32>) {
    let scheme = QuickXsort::new(x::Mergesort)
        .base(base::BinaryInsertion)
        .sampling(sampling::Inherited)
        .guard(guard::MergesortStopper);
    for &pattern in Pattern::ALL.iter().chain(&[Pattern::Few(2), Pattern::Few(20)]) {
        for n in [1, 2, 17, 25, 100, 3000] {
            let (mut v, mut selected) = (keys(pattern, n, 1), keys(pattern, n, 1));
            let mut expected = v.clone();
            expected.sort_by(|a, b| b.cmp(a));
            scheme.run(&mut v, Segment::whole(n, 0), order);
            assert_eq!(v, expected, "{pattern:?}, n = {n}");
            let ranks = n / 3..n / 2 + 1;
            scheme.select(&mut selected, ranks.clone(), order);
            assert_eq!(selected[ranks.clone()], expected[ranks], "{pattern:?}, n = {n}");
        }
    }
}

#[test]
fn it_sorts_and_selects_with_leaves_of_its_own_or_without() {
    check(&mut Descending::<0>);
    check(&mut Descending::<40>);
}

/// Sorts all its leaves in one call, and merges them by the standard library.
struct ManyLeaves;

impl BufferedSorter for ManyLeaves {
    fn buffer_len(&self, _: usize) -> usize {
        0
    }

    fn sort<T>(&self, split: Split<'_, T>, cx: &mut impl Context<T>) {
        let v = split.into_parts().0;
        let cuts = Vec::from_iter((0..v.len()).step_by(cx.leaf_len()).chain([v.len()]));
        cx.sort_leaves(v, &cuts);
        assert!(v.chunks(cx.leaf_len()).all(|leaf| leaf.is_sorted_by(|a, b| !cx.is_less(b, a))));
        v.sort_by(|a, b| cx.is_less(b, a).cmp(&cx.is_less(a, b)));
    }
}

/// Binary insertion, one leaf at a time.
struct OneByOne;

impl BaseCase for OneByOne {
    fn max_len(&self) -> usize {
        base::BinaryInsertion.max_len()
    }

    fn sort<T, F: FnMut(&T, &T) -> bool>(&self, v: &mut [T], sorted: usize, is_less: &mut F) {
        base::BinaryInsertion.sort(v, sorted, is_less);
    }
}

#[test]
fn leaves_in_lockstep_change_the_order_of_the_comparisons_alone() {
    fn asked(x: impl BufferedSorter, base: impl BaseCase) -> Vec<(u32, u32)> {
        let (mut v, mut asked) = (keys(Pattern::Random, 5000, 1), Vec::new());
        QuickXsort::new(x).base(base.up_to(40)).sort_by(&mut v, |a, b| {
            asked.push((*a, *b));
            a.cmp(b)
        });
        assert!(v.is_sorted());
        asked
    }
    fn check<X: BufferedSorter>(x: impl Fn() -> X) {
        let (mut plain, mut in_lockstep) =
            (asked(x(), OneByOne), asked(x(), base::BinaryInsertion));
        assert!(plain != in_lockstep);
        plain.sort();
        in_lockstep.sort();
        assert!(plain == in_lockstep);
    }
    check(|| ManyLeaves);
    check(|| x::Mergesort);
    check(|| x::FullMergesort);
    check(|| x::SimpleMergesort);
    check(|| x::BottomUpMergesort);
    check(|| x::BoustrophedonMergesort);
    check(|| x::Reinhardt);
    check(|| x::ImbalancedMergesort);
}
