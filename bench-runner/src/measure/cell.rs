//! The counting pass and the timing pass for one element kind.

use std::hint::black_box;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Mutex;
use std::time::Instant;

use indicatif::ProgressBar;
use quickxsort_core::registry::kinds::{Kind, Text};
use quickxsort_core::registry::{Adversary, Observer, Sort};
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg64;

use super::counter::{Counter, OverBudget};
use super::{Case, Measurement, Workload};
use crate::error::{Error, Result};

/// Strings are made from keys, unless they are a file's lines.
pub(super) fn measure_text(
    case: &Case,
    sorts: &[Sort],
    progress: &ProgressBar,
) -> Result<Vec<Measurement>> {
    let words = case.workload.keys().and_then(|keys| keys.words.as_deref());
    measure::<Text>(case, words, sorts, progress)
}

/// `dictionary`, if given, has the element for each key.
pub(super) fn measure<K: Kind>(
    case: &Case,
    dictionary: Option<&[K::Element]>,
    sorts: &[Sort],
    progress: &ProgressBar,
) -> Result<Vec<Measurement>> {
    let cell = Cell::<K> { case, dictionary, progress };
    let mut rows: Vec<Row> = sorts.iter().map(|sort| cell.row(sort)).collect::<Result<_>>()?;
    for run in 0..case.counted_runs() {
        let shared = Input::generate(case, run, 1);
        rows.iter_mut().try_for_each(|row| cell.count(row, &shared))?;
    }
    // The run past the last comes first, as the warm-up.
    for run in [case.runs].into_iter().chain(0..case.runs).filter(|_| case.time) {
        let shared = Input::generate(case, run, case.batch());
        // Runs are interleaved, and each starts with another sort, so that none always follows the same one.
        for turn in 0..rows.len() {
            let row = &mut rows[(run as usize + turn) % sorts.len()];
            let time = cell.time(row, &shared)?;
            row.result.times.0.extend(time.filter(|_| run < case.runs));
        }
    }
    Ok(rows.into_iter().map(|row| row.result).collect())
}

/// The keys of one or more arrays, and what each must become.
struct Input {
    keys: Vec<u32>,
    sorted: Vec<u32>,
}

impl Input {
    fn new(keys: Vec<u32>, n: usize) -> Self {
        let mut sorted = keys.clone();
        sorted.chunks_mut(n.max(1)).for_each(<[_]>::sort_unstable);
        Self { keys, sorted }
    }

    fn generate(case: &Case, run: u32, arrays: usize) -> Self {
        let mut rng =
            Pcg64::seed_from_u64(case.seed.wrapping_mul(0x9e37_79b9_7f4a_7c15) ^ u64::from(run));
        let keys = match &case.workload {
            Workload::Pattern(pattern) => (0..arrays)
                .flat_map(|_| pattern.keys(case.n, |bound| rng.random_range(0..bound)))
                .collect(),
            Workload::File(keys) => keys.ranks.repeat(arrays),
            Workload::Adversary => Vec::new(),
        };
        Self::new(keys, case.n)
    }
}

struct Row<'a> {
    sort: &'a Sort,
    /// The keys that the adversary made against this sort, in place of the shared input.
    killer: Option<Vec<u32>>,
    result: Measurement,
}

impl Row<'_> {
    fn own_input(&self, case: &Case, arrays: usize) -> Option<Input> {
        Some(Input::new(self.killer.as_ref()?.repeat(arrays), case.n))
    }
}

struct Cell<'a, K: Kind> {
    case: &'a Case,
    dictionary: Option<&'a [K::Element]>,
    progress: &'a ProgressBar,
}

impl<K: Kind> Cell<'_, K> {
    fn row<'a>(&self, sort: &'a Sort) -> Result<Row<'a>> {
        let mut row = Row { sort, killer: None, result: Measurement::default() };
        if matches!(self.case.workload, Workload::Adversary) {
            let n = self.case.n;
            let (counter, adversary) = (Counter::new(n), Mutex::new(Adversary::new(n)));
            let mut v = K::from_keys(&(0..n as u32).collect::<Vec<_>>());
            let play: Observer<K::Element> = &|a, b| {
                counter.tick();
                let mut adversary =
                    adversary.lock().unwrap_or_else(|poisoned| poisoned.into_inner());
                adversary.compare(K::key(a) as usize, K::key(b) as usize)
            };
            row.result.over_budget =
                !self.guarded(sort, || sort.run::<K::Observed>(&mut v, play))?;
            row.killer = adversary.into_inner().ok().map(Adversary::into_keys);
        }
        Ok(row)
    }

    fn count(&self, row: &mut Row, shared: &Input) -> Result<()> {
        self.progress.inc(self.case.n.max(1) as u64);
        if row.result.over_budget {
            return Ok(());
        }
        let own = row.own_input(self.case, 1);
        let (sort, input) = (row.sort, own.as_ref().unwrap_or(shared));
        let mut v = self.elements(&input.keys);
        let counter = Counter::new(self.case.n);
        let count: Observer<K::Element> = &|a, b| {
            counter.tick();
            K::compare(a, b)
        };
        let mut finished = Ok(false);
        let heap = allocation_counter::measure(|| {
            finished = self.guarded(sort, || sort.run::<K::Observed>(&mut v, count));
        });
        if !finished? {
            row.result = Measurement { over_budget: true, ..Measurement::default() };
            return Ok(());
        }
        row.result.heap_bytes = row.result.heap_bytes.max(Some(heap.bytes_max));
        row.result.comparisons.0.extend(self.case.count.then(|| counter.total() as f64));
        self.check(sort, &v, input)
    }

    /// The nanoseconds for one array, unless the sort is over budget.
    fn time(&self, row: &Row, shared: &Input) -> Result<Option<f64>> {
        let (n, arrays) = (self.case.n, self.case.batch());
        self.progress.inc((arrays * n.max(1)) as u64);
        if row.result.over_budget || n == 0 {
            return Ok(None);
        }
        let own = row.own_input(self.case, arrays);
        let (sort, input) = (row.sort, own.as_ref().unwrap_or(shared));
        let mut v = self.elements(&input.keys);
        let start = Instant::now();
        self.guarded(sort, || {
            for array in v.chunks_mut(n) {
                sort.run::<K::Plain>(black_box(array), &K::compare);
            }
        })?;
        let elapsed = start.elapsed();
        self.check(sort, &v, input)?;
        Ok(Some(elapsed.as_secs_f64() * 1e9 / arrays as f64))
    }

    fn elements(&self, keys: &[u32]) -> Vec<K::Element> {
        match self.dictionary {
            Some(dictionary) => keys.iter().map(|&key| dictionary[key as usize].clone()).collect(),
            None => K::from_keys(keys),
        }
    }

    /// Elements with equal keys are equal, so this proves a sorted permutation.
    fn check(&self, sort: &Sort, output: &[K::Element], input: &Input) -> Result<()> {
        let is_right = |(element, &key): (&K::Element, &u32)| match self.dictionary {
            Some(dictionary) => *element == dictionary[key as usize],
            None => *element == K::from_key(key),
        };
        if output.iter().zip(&input.sorted).all(is_right) {
            Ok(())
        } else {
            Err(self.failure(sort, "gave a result that is not a sorted permutation of its input"))
        }
    }

    /// Runs `work`, and says whether it stayed within the budget.
    fn guarded(&self, sort: &Sort, work: impl FnOnce()) -> Result<bool> {
        match catch_unwind(AssertUnwindSafe(work)) {
            Ok(()) => Ok(true),
            Err(payload) if payload.is::<OverBudget>() => Ok(false),
            Err(_) => Err(self.failure(sort, "panicked")),
        }
    }

    fn failure(&self, sort: &Sort, what: &str) -> Error {
        let Case { workload, n, seed, .. } = self.case;
        Error::Run(format!("{sort} {what} ({}, {workload}, n = {n}, seed {seed})", K::NAME))
    }
}
