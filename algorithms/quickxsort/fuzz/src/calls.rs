//! The calls that run a user's code, on elements whose keys may panic or lie.

use std::convert::Infallible;

use quickxsort::ranking::Ranking;
use quickxsort::{self as q, QuickXsort, base, frugal, par, sampling, stable, x};

use crate::input::Case;
use crate::item::{Item, check};
use crate::promise::Promise::{self, Ranks, Sorted, Stable};

/// Runs the numbered one of the calls, and gives its promise.
macro_rules! one_of {
    ($case:ident: $($call:expr => $promise:expr,)+) => {{
        let mut numbers = 0..;
        let wanted = $case.call([$(stringify!($call)),+].len() as u8);
        $(if numbers.next() == Some(wanted) {
            $call;
            $promise
        } else)+ {
            unreachable!()
        }
    }};
}
pub(crate) use one_of;

fn by_order<T>(v: &mut [T], argsort: impl FnOnce(&[T]) -> Vec<usize>) {
    q::permute(v, &argsort(v));
}

/// Sorts by questions, unless there are so many elements that this would be slow.
fn by_ranking<T: Ord>(v: &mut [T]) {
    if v.len() > 300 {
        return frugal::sort(v);
    }
    let mut ranking = Ranking::new(v.len());
    while let Some(&(a, b)) = ranking.questions().first() {
        ranking.answer(a, b, v[a].cmp(&v[b])).unwrap();
    }
    q::permute(v, &ranking.order().unwrap());
}

pub fn by_comparator<K: Ord + Send, P: Default + Send>(case: &Case, new: fn(u64) -> K) {
    let (ranks, range, nth) = (&case.ranks, || case.range(), case.ranks.first().copied());
    let one = || Ranks(Vec::from_iter(nth));
    let fallible = |a: &Item<K, P>, b: &Item<K, P>| Ok::<_, Infallible>(a.cmp(b));
    let composed =
        QuickXsort::new(x::Mergesort).base(base::BinaryInsertion).sampling(sampling::Sqrt);
    check(case, new, |v| {
        one_of! { case:
            q::sort(v) => Sorted,
            q::sort_by(v, Ord::cmp) => Sorted,
            q::try_sort_by(v, fallible).unwrap() => Sorted,
            nth.map(|i| _ = q::select_nth(v, i)) => one(),
            nth.map(|i| _ = q::select_nth_by(v, i, Ord::cmp)) => one(),
            q::partial_sort(v, range()) => Promise::range(range()),
            q::partial_sort_by(v, range(), Ord::cmp) => Promise::range(range()),
            q::select_ranks(v, ranks) => Ranks(ranks.clone()),
            q::select_ranks_by(v, ranks, Ord::cmp) => Ranks(ranks.clone()),
            frugal::sort(v) => Sorted,
            frugal::sort_by(v, Ord::cmp) => Sorted,
            frugal::try_sort_by(v, fallible).unwrap() => Sorted,
            nth.map(|i| _ = frugal::select_nth(v, i)) => one(),
            nth.map(|i| _ = frugal::select_nth_by(v, i, Ord::cmp)) => one(),
            frugal::partial_sort(v, range()) => Promise::range(range()),
            frugal::partial_sort_by(v, range(), Ord::cmp) => Promise::range(range()),
            par::sort(v) => Sorted,
            par::sort_by(v, Ord::cmp) => Sorted,
            stable::sort(v) => Stable,
            by_ranking(v) => Sorted,
            composed.sort_by(v, Ord::cmp) => Sorted,
        }
    });
}

pub fn by_key<K: Ord + Clone + Send, P: Default + Send>(case: &Case, new: fn(u64) -> K) {
    let (ranks, range, nth) = (&case.ranks, || case.range(), case.ranks.first().copied());
    let one = || Ranks(Vec::from_iter(nth));
    let key = |x: &Item<K, P>| x.key().clone();
    check(case, new, |v| {
        one_of! { case:
            q::sort_by_key(v, key) => Sorted,
            q::sort_by_ref(v, Item::key) => Sorted,
            nth.map(|i| _ = q::select_nth_by_key(v, i, key)) => one(),
            q::partial_sort_by_key(v, range(), key) => Promise::range(range()),
            q::select_ranks_by_key(v, ranks, key) => Ranks(ranks.clone()),
            frugal::sort_by_key(v, key) => Sorted,
            nth.map(|i| _ = frugal::select_nth_by_key(v, i, key)) => one(),
            frugal::partial_sort_by_key(v, range(), key) => Promise::range(range()),
            par::sort_by_key(v, key) => Sorted,
            stable::sort_by_key(v, key) => Stable,
            stable::sort_by_ref(v, Item::key) => Stable,
            by_order(v, |v| q::argsort_by_key(v, key)) => Stable,
            by_order(v, q::argsort) => Stable,
        }
    });
}

pub fn by_bytes<K: Ord + AsRef<[u8]> + Send, P: Default + Send>(case: &Case, new: fn(u64) -> K) {
    fn bytes<K: AsRef<[u8]>, P>(x: &Item<K, P>) -> &[u8] {
        x.key().as_ref()
    }
    check::<K, P>(case, new, |v| {
        one_of! { case:
            q::sort_by_bytes(v, bytes) => Sorted,
            par::sort_by_bytes(v, bytes) => Sorted,
            stable::sort_by_bytes(v, bytes) => Stable,
            by_order(v, |v| q::argsort_by_bytes(v, bytes)) => Stable,
        }
    });
}
