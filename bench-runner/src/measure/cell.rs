//! The counting pass and the timing pass for one element.

use std::cmp::Ordering;
use std::hint::black_box;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::time::Instant;

use indicatif::ProgressBar;
use quickxsort_core::registry::elements::{Element, Elements};
use quickxsort_core::registry::kinds::{self, Kind};
use quickxsort_core::registry::{Observer, Role, Sort};

use super::counter::{Counter, OverBudget};
use super::keys::{self, Input};
use super::{Case, Measurement, Workload};
use crate::allocator::peak_bytes;
use crate::error::{Error, Result};

/// Strings are made from keys, unless they are a file's lines.
pub(super) fn measure_text(
    case: &Case,
    sorts: &[Sort],
    progress: &ProgressBar,
) -> Result<Vec<Measurement>> {
    let words = case.workload.keys().and_then(|keys| keys.words.as_deref());
    measure::<kinds::Text>(case, words, sorts, progress)
}

/// `dictionary`, if given, has the element for each key.
pub(super) fn measure<E: Element>(
    case: &Case,
    dictionary: Option<&[E::Value]>,
    sorts: &[Sort],
    progress: &ProgressBar,
) -> Result<Vec<Measurement>> {
    let cell = Cell::<E> { case, dictionary, progress };
    let mut rows: Vec<Row> = sorts.iter().map(|sort| cell.row(sort)).collect::<Result<_>>()?;
    for run in 0..case.counted_runs() {
        let shared = Input::generate(case, run, 1);
        rows.iter_mut().try_for_each(|row| cell.count(row, &shared, run))?;
    }
    // The run past the last comes first, as the warm-up.
    for run in [case.runs].into_iter().chain(0..case.runs).filter(|_| case.time) {
        let shared = Input::generate(case, run, case.batch());
        // Runs are interleaved, and each starts with another sort, so that none always follows the same one.
        for turn in 0..rows.len() {
            let row = &mut rows[(run as usize + turn) % sorts.len()];
            progress.inc((case.batch() * case.n.max(1)) as u64);
            if !row.result.over_budget && case.n > 0 {
                let own = row.own_input(case, case.batch());
                let (time, _) = cell.run_plain(row.sort, own.as_ref().unwrap_or(&shared))?;
                row.result.times.0.extend((run < case.runs).then_some(time));
            }
        }
    }
    Ok(rows.into_iter().map(|row| row.result).collect())
}

type Observed<'a, T> = &'a dyn Fn(&mut [T], Observer<T>);

struct Row<'a> {
    sort: &'a Sort,
    /// The keys that the adversary made against this sort, in place of the shared input.
    killer: Option<Vec<u32>>,
    result: Measurement,
}

impl Row<'_> {
    fn own_input(&self, case: &Case, arrays: usize) -> Option<Input> {
        Some(Input::new(case, self.killer.as_ref()?.repeat(arrays)))
    }
}

struct Cell<'a, E: Element> {
    case: &'a Case,
    dictionary: Option<&'a [E::Value]>,
    progress: &'a ProgressBar,
}

impl<E: Element> Cell<'_, E> {
    fn row<'a>(&self, sort: &'a Sort) -> Result<Row<'a>> {
        let mut row = Row { sort, killer: None, result: Measurement::default() };
        if matches!(self.case.workload, Workload::Adversary) {
            let (n, opponent) = (self.case.n, keys::opponent(sort)?);
            let (items, mut finished) = (Vec::from_iter(0..n as u32), Ok(false));
            row.killer = Some(keys::killer(n, |play| {
                let outcome = self.run_observed(&opponent, &items, &Counter::new(n), Some(play));
                finished = outcome.map(|keys| keys.is_some());
            }));
            row.result.over_budget = !finished?;
        }
        Ok(row)
    }

    fn count(&self, row: &mut Row, shared: &Input, run: u32) -> Result<()> {
        self.progress.inc(self.case.n.max(1) as u64);
        if row.result.over_budget {
            return Ok(());
        }
        let own = row.own_input(self.case, 1);
        let (sort, input) = (row.sort, own.as_ref().unwrap_or(shared));
        let is_counted = sort.entry().role() != Role::Typed;
        // Heap use is that of the real elements, where counting has others in their place.
        let stands_in = E::NAME != <E::Counted as Kind>::NAME || self.case.ranks.is_some();
        let mut heap = None;
        if is_counted {
            let counter = Counter::new(self.case.n);
            let Some((output, bytes)) = self.run_observed(sort, &input.keys, &counter, None)?
            else {
                row.result = Measurement { over_budget: true, ..Measurement::default() };
                return Ok(());
            };
            self.check(sort, &output, input, Ord::cmp, |&key| key)?;
            row.result.comparisons.0.extend(self.case.count.then(|| counter.total() as f64));
            heap = Some(bytes).filter(|_| !stands_in);
        }
        if heap.is_none() && (run == 0 || !is_counted) {
            heap = Some(self.run_plain(sort, input)?.1);
        }
        row.result.heap_bytes = row.result.heap_bytes.max(heap);
        Ok(())
    }

    /// Runs `sort` on `keys` and counts its comparisons, which `play` answers if given. Returns the
    /// keys as it leaves them and its heap bytes, unless it is over budget.
    fn run_observed(
        &self,
        sort: &Sort,
        keys: &[u32],
        counter: &Counter,
        play: Option<Observer<u32>>,
    ) -> Result<Option<(Vec<u32>, u64)>> {
        let Some(ranks) = &self.case.ranks else {
            return self.observe::<E::Counted>(sort, keys, counter, play, &|v, observer| {
                sort.run::<<E::Counted as Kind>::Observed>(v, observer);
            });
        };
        self.observe::<kinds::U32>(sort, keys, counter, play, &|v, observer| {
            sort.run_on(Elements::Observed(v, observer), Some(ranks.clone()));
        })
    }

    fn observe<K: Kind>(
        &self,
        sort: &Sort,
        keys: &[u32],
        counter: &Counter,
        play: Option<Observer<u32>>,
        run: Observed<K::Element>,
    ) -> Result<Option<(Vec<u32>, u64)>> {
        let mut v = K::from_keys(keys);
        let observer: Observer<K::Element> = &|a, b| {
            counter.tick();
            match play {
                Some(play) => play(&K::key(a), &K::key(b)),
                None => K::compare(a, b),
            }
        };
        let Some(heap) = self.guarded(sort, || run(&mut v, observer))? else { return Ok(None) };
        if v.iter().any(|x| *x != K::from_key(K::key(x))) {
            return Err(self.failure(sort, "tore an element"));
        }
        Ok(Some((v.iter().map(K::key).collect(), heap)))
    }

    /// The nanoseconds for one array of `input`, and the heap bytes.
    fn run_plain(&self, sort: &Sort, input: &Input) -> Result<(f64, u64)> {
        let (n, ranks) = (self.case.n.max(1), &self.case.ranks);
        let element = |&key: &u32| match self.dictionary {
            Some(dictionary) => dictionary[key as usize].clone(),
            None => E::from_key(key),
        };
        let mut v = match self.dictionary {
            Some(_) => input.keys.iter().map(element).collect(),
            None => E::from_keys(&input.keys),
        };
        let start = Instant::now();
        let heap = self.guarded(sort, || {
            for array in v.chunks_mut(n) {
                sort.run_on(E::lend(black_box(array)), ranks.clone());
            }
        })?;
        let nanoseconds = start.elapsed().as_secs_f64() * 1e9 / (v.len() / n).max(1) as f64;
        self.check(sort, &v, input, E::compare, element)?;
        Ok((nanoseconds, heap.unwrap_or(0)))
    }

    /// Elements with equal keys are equal, so this proves a sorted permutation. After a selection,
    /// what lies on either side of the ranks is sorted first.
    fn check<T: PartialEq>(
        &self,
        sort: &Sort,
        output: &[T],
        input: &Input,
        compare: fn(&T, &T) -> Ordering,
        element: impl Fn(&u32) -> T,
    ) -> Result<()> {
        let Some(ranks) = &self.case.ranks else {
            let is_right = output.iter().zip(&input.sorted).all(|(x, key)| *x == element(key));
            let problem = "gave a result that is not a sorted permutation of its input";
            return if is_right { Ok(()) } else { Err(self.failure(sort, problem)) };
        };
        for (array, sorted) in
            output.chunks(self.case.n.max(1)).zip(input.sorted.chunks(self.case.n.max(1)))
        {
            let order =
                keys::order_beside(array.len(), ranks, &|a, b| compare(&array[a], &array[b]));
            if !order.iter().zip(sorted).all(|(&place, key)| array[place] == element(key)) {
                return Err(self.failure(sort, "did not put the wanted ranks in their places"));
            }
        }
        Ok(())
    }

    /// Runs `work`, and returns its heap bytes if it stayed within the budget.
    fn guarded(&self, sort: &Sort, work: impl FnOnce()) -> Result<Option<u64>> {
        match catch_unwind(AssertUnwindSafe(|| peak_bytes(work))) {
            Ok(heap) => Ok(Some(heap)),
            Err(payload) if payload.is::<OverBudget>() => Ok(None),
            Err(_) => Err(self.failure(sort, "panicked")),
        }
    }

    fn failure(&self, sort: &Sort, what: &str) -> Error {
        let Case { workload, n, seed, .. } = self.case;
        Error::Run(format!("{sort} {what} ({}, {workload}, n = {n}, seed {seed})", E::NAME))
    }
}
