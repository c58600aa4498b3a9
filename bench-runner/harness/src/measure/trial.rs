//! One run of one sort, timed or counted, and the check of its result.

use std::cmp::Ordering;
use std::hint::black_box;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::time::Instant;

use quickxsort_core::registry::elements::{Element, Elements};
use quickxsort_core::registry::kinds::{Kind, Text, U32, U64};
use quickxsort_core::registry::{Observer, Sort};

use super::Case;
use super::counter::{Counter, OverBudget};
use super::keys::{self, Input};
use crate::allocator::peak_bytes;
use crate::error::{Error, Result};
use crate::input::Keys;

/// The nanoseconds for one array, and the heap bytes.
pub(super) type Timed = Result<(f64, u64)>;

/// The keys as the sort leaves them, and its heap bytes; or `None` if it is over budget.
pub(super) type Counted = Result<Option<(Vec<u32>, u64)>>;

/// Answers comparisons in place of the keys' order.
pub(super) type Player<'a> = Option<Observer<'a, u32>>;

type Run<'a, T> = &'a dyn Fn(&mut [T], Observer<T>);

#[derive(Clone, Copy)]
pub(super) struct Trial<'a> {
    pub(super) case: &'a Case,
    pub(super) sort: &'a Sort,
    /// Whether heap bytes are counted, which would disturb a timing.
    pub(super) weighs: bool,
}

impl Trial<'_> {
    pub(super) fn time(self, input: &Input) -> Timed {
        match self.case.workload.keys() {
            Some(Keys { words: Some(words), .. }) => self.time_by_table::<Text>(input, words),
            Some(Keys { integers: Some(integers), .. }) => {
                self.time_by_table::<U64>(input, integers)
            }
            _ => (self.case.element.time)(self, input),
        }
    }

    /// Times a file's own keys, of which `table` has the distinct ones in order.
    fn time_by_table<E: Element>(self, input: &Input, table: &[E::Value]) -> Timed {
        let element = |key: u32| table[key as usize].clone();
        self.time_on::<E>(input.keys.iter().copied().map(element).collect(), input, &element)
    }

    pub(super) fn time_as<E: Element>(self, input: &Input) -> Timed {
        self.time_on::<E>(E::from_keys(&input.keys), input, &E::from_key)
    }

    fn time_on<E: Element>(
        self,
        mut v: Vec<E::Value>,
        input: &Input,
        element: &dyn Fn(u32) -> E::Value,
    ) -> Timed {
        let (n, start) = (self.case.n.max(1), Instant::now());
        let heap = self.guarded(&mut || {
            for array in v.chunks_mut(n) {
                self.sort.run_on(E::lend(black_box(array)), self.case.ranks.clone());
            }
        })?;
        let nanoseconds = start.elapsed().as_secs_f64() * 1e9 / (v.len() / n).max(1) as f64;
        self.check(input, &|a, b| E::compare(&v[a], &v[b]), &|i, key| v[i] == element(key))?;
        Ok((nanoseconds, heap.unwrap_or(0)))
    }

    pub(super) fn count(self, keys: &[u32], counter: &Counter, player: Player) -> Counted {
        let Some(ranks) = &self.case.ranks else {
            return (self.case.element.count)(self, keys, counter, player);
        };
        self.observe::<U32>(keys, counter, player, &|v, observer| {
            self.sort.run_on(Elements::Observed(v, observer), Some(ranks.clone()));
        })
    }

    pub(super) fn count_as<K: Kind>(
        self,
        keys: &[u32],
        counter: &Counter,
        player: Player,
    ) -> Counted {
        self.observe::<K>(keys, counter, player, &|v, observer| {
            self.sort.run::<K::Observed>(v, observer)
        })
    }

    fn observe<K: Kind>(
        self,
        keys: &[u32],
        counter: &Counter,
        player: Player,
        run: Run<K::Element>,
    ) -> Counted {
        let mut v = K::from_keys(keys);
        let observer: Observer<K::Element> = &|a, b| {
            counter.tick();
            match player {
                Some(play) => play(&K::key(a), &K::key(b)),
                None => K::compare(a, b),
            }
        };
        let Some(heap) = self.guarded(&mut || run(&mut v, observer))? else { return Ok(None) };
        let mut output = Vec::with_capacity(v.len());
        for x in &v {
            let key = K::key(x);
            if *x != K::from_key(key) {
                return Err(self.failure("tore an element"));
            }
            output.push(key);
        }
        Ok(Some((output, heap)))
    }

    /// Checks the output by its places, which `compare` orders, and of which `holds` tells whether
    /// one has the element for a key.
    ///
    /// Elements with equal keys are equal, so this proves a sorted permutation. After a selection,
    /// what lies on either side of the ranks is sorted first.
    pub(super) fn check(
        self,
        input: &Input,
        compare: &dyn Fn(usize, usize) -> Ordering,
        holds: &dyn Fn(usize, u32) -> bool,
    ) -> Result<()> {
        let Some(ranks) = &self.case.ranks else {
            let is_right = input.sorted.iter().enumerate().all(|(place, &key)| holds(place, key));
            let problem = "gave a result that is not a sorted permutation of its input";
            return if is_right { Ok(()) } else { Err(self.failure(problem)) };
        };
        let n = self.case.n.max(1);
        for (start, sorted) in (0..).step_by(n).zip(input.sorted.chunks(n)) {
            let order =
                keys::order_beside(sorted.len(), ranks, &|a, b| compare(start + a, start + b));
            if !order.iter().zip(sorted).all(|(&place, &key)| holds(start + place, key)) {
                return Err(self.failure("did not put the wanted ranks in their places"));
            }
        }
        Ok(())
    }

    /// Runs `work`, and returns its heap bytes if it stayed within the budget.
    fn guarded(self, work: &mut dyn FnMut()) -> Result<Option<u64>> {
        let weigh = || {
            if self.weighs {
                return peak_bytes(work);
            }
            work();
            0
        };
        match catch_unwind(AssertUnwindSafe(weigh)) {
            Ok(heap) => Ok(Some(heap)),
            Err(payload) if payload.is::<OverBudget>() => Ok(None),
            Err(_) => Err(self.failure("panicked")),
        }
    }

    fn failure(self, what: &str) -> Error {
        let Self { sort, case, .. } = self;
        Error::Run(format!("{sort} {what} ({case}, seed {})", case.seed))
    }
}
