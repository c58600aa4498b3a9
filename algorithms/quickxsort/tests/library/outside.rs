//! An order from outside the library, which sets what only the fast round asks for.

use quickxsort::order::{Bounds, Order, Segment};
use quickxsort::{QuickXsort, base, guard, sampling, x};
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
