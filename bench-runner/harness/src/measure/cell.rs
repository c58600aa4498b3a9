//! The counting pass and the timing pass over one kind of input.

use indicatif::ProgressBar;
use quickxsort_core::registry::{Role, Sort};
use rayon::prelude::*;

use super::counter::{Counter, budget};
use super::keys::{self, Input};
use super::trial::Trial;
use super::{Case, Measurement, Sample, Workload};
use crate::error::Result;

pub(super) fn measure(
    case: &Case,
    sorts: &[Sort],
    progress: &ProgressBar,
) -> Result<Vec<Measurement>> {
    let row = |sort| Row::new(Trial { case, sort, weighs: true });
    let mut rows: Vec<Row> = sorts.iter().map(row).collect::<Result<_>>()?;
    for run in 0..case.counted_runs() {
        let shared = Input::generate(case, run, 1);
        for row in &mut rows {
            progress.inc(case.n.max(1) as u64);
            row.count(&shared, run)?;
        }
    }
    // The run past the last comes first, as the warm-up.
    for run in [case.runs].into_iter().chain(0..case.runs).filter(|_| case.time) {
        let shared = Input::generate(case, run, case.batch());
        let single = (case.time_singly && case.batch() > 1).then(|| Input::generate(case, run, 1));
        // Runs are interleaved, and each starts with another sort, so that none always follows the same one.
        for turn in 0..rows.len() {
            let row = &mut rows[(run as usize + turn) % sorts.len()];
            progress.inc((case.batch() * case.n.max(1)) as u64);
            if !row.result.over_budget && case.n > 0 {
                let time = row.time(&shared, case.batch())?;
                let alone = single.as_ref().map_or(Ok(time), |single| row.time(single, 1))?;
                if run < case.runs {
                    row.result.times.0.push(time);
                    row.result.single_times.0.extend(case.time_singly.then_some(alone));
                }
            }
        }
    }
    Ok(rows.into_iter().map(|row| row.result).collect())
}

pub(super) fn counts(case: &Case, sort: &Sort, progress: &ProgressBar) -> Result<Sample> {
    let count = |run| {
        let mut row = Row::new(Trial { case, sort, weighs: false })?;
        row.count(&Input::generate(case, run, 1), run)?;
        progress.inc(case.n.max(1) as u64);
        Ok(row.result.comparisons.mean().unwrap_or(budget(case.n) as f64))
    };
    // Each thread holds an input, and the memory is checked for one.
    let per_thread = if case.n > 1 << 24 { usize::MAX } else { 1 };
    let runs = (0..case.runs).into_par_iter().with_min_len(per_thread);
    runs.map(count).collect::<Result<_>>().map(Sample)
}

pub(super) fn first_keys(case: &Case, sort: &Sort, arrays: usize) -> Result<Vec<u32>> {
    let row = Row::new(Trial { case, sort, weighs: false })?;
    Ok(row.own_input(arrays).unwrap_or_else(|| Input::generate(case, 0, arrays)).keys)
}

struct Row<'a> {
    trial: Trial<'a>,
    /// The keys that the adversary made against this sort, in place of the shared input.
    killer: Option<Vec<u32>>,
    result: Measurement,
}

impl<'a> Row<'a> {
    fn new(trial: Trial<'a>) -> Result<Self> {
        let mut row = Row { trial, killer: None, result: Measurement::default() };
        if matches!(trial.case.workload, Workload::Adversary) {
            let (n, opponent) = (trial.case.n, keys::opponent(trial.sort)?);
            let (items, mut finished) = (Vec::from_iter(0..n as u32), Ok(false));
            row.killer = Some(keys::killer(n, |play| {
                let outcome =
                    Trial { sort: &opponent, ..trial }.count(&items, &Counter::new(n), Some(play));
                finished = outcome.map(|keys| keys.is_some());
            }));
            row.result.over_budget = !finished?;
        }
        Ok(row)
    }

    fn own_input(&self, arrays: usize) -> Option<Input> {
        Some(Input::new(self.trial.case, self.killer.as_ref()?.repeat(arrays)))
    }

    /// The nanoseconds for each of so many `arrays`.
    fn time(&mut self, shared: &Input, arrays: usize) -> Result<f64> {
        let (own, timed) = (self.own_input(arrays), Trial { weighs: false, ..self.trial });
        Ok(self.result.load.record(|| timed.time(own.as_ref().unwrap_or(shared)))?.0)
    }

    fn count(&mut self, shared: &Input, run: u32) -> Result<()> {
        if self.result.over_budget {
            return Ok(());
        }
        let (trial @ Trial { case, sort, .. }, own) = (self.trial, self.own_input(1));
        let input = own.as_ref().unwrap_or(shared);
        let is_counted = sort.entry().role() != Role::Typed;
        // Heap use is that of the real elements, where counting has others in their place.
        let stands_in = case.element.counted_as != case.element.name || case.ranks.is_some();
        let mut heap = None;
        if is_counted {
            let counter = Counter::new(case.n);
            let Some((output, bytes)) = trial.count(&input.keys, &counter, None)? else {
                self.result = Measurement { over_budget: true, ..Measurement::default() };
                return Ok(());
            };
            trial.check(input, &|a, b| output[a].cmp(&output[b]), &|i, key| output[i] == key)?;
            self.result.comparisons.0.extend(case.count.then(|| counter.total() as f64));
            heap = Some(bytes).filter(|_| !stands_in);
        }
        if heap.is_none() && (run == 0 || !is_counted) {
            heap = Some(trial.time(input)?.1);
        }
        self.result.heap_bytes = self.result.heap_bytes.max(heap);
        Ok(())
    }
}
