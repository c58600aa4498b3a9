//! The calls on standard types, which have their own paths and run no code of a user's.

use std::cmp::Ordering;

use quickxsort::{self as q, Float, par, stable};

use crate::calls::one_of;
use crate::input::Case;
use crate::promise::Promise::{self, Ranks, Sorted};

pub fn natural<T: Ord + Clone + Send>(case: &Case, new: fn(u64) -> T) {
    let mut expected = Vec::from_iter(case.keys.iter().copied().map(new));
    let (v, nth) = (&mut expected.clone()[..], case.ranks.first().copied());
    expected.sort();
    let promise = one_of! { case:
        q::sort(v) => Sorted,
        par::sort(v) => Sorted,
        stable::sort(v) => Sorted,
        nth.map(|i| _ = q::select_nth(v, i)) => Ranks(Vec::from_iter(nth)),
        q::partial_sort(v, case.range()) => Promise::range(case.range()),
        q::select_ranks(v, &case.ranks) => Ranks(case.ranks.clone()),
        {
            let order = q::argsort(v);
            assert!(order.is_sorted_by_key(|&i| (&v[i], i)), "a wrong order");
            q::permute(v, &order)
        } => Sorted,
    };
    promise.check(v, &expected, T::cmp);
}

pub fn floats<T: Float + Copy>(case: &Case, new: fn(u64) -> T, compare: fn(&T, &T) -> Ordering) {
    let mut expected = Vec::from_iter(case.keys.iter().copied().map(new));
    let (v, nth) = (&mut expected.clone()[..], case.ranks.first().copied());
    expected.sort_by(compare);
    let promise = one_of! { case:
        q::sort_floats(v) => Sorted,
        par::sort_floats(v) => Sorted,
        nth.map(|i| _ = q::select_nth_floats(v, i)) => Ranks(Vec::from_iter(nth)),
        q::partial_sort_floats(v, case.range()) => Promise::range(case.range()),
        q::select_ranks_floats(v, &case.ranks) => Ranks(case.ranks.clone()),
    };
    promise.check(v, &expected, compare);
}
