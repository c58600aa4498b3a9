//! Writes, instructions, branch misses and cache misses, which Valgrind counts without help from the sort.
//!
//! The command starts itself under Valgrind once for each sort and tool, so that no row depends on another.

mod child;
mod valgrind;

use std::io;

use indicatif::ProgressBar;
use quickxsort_core::registry::Sort;
use rayon::prelude::*;
use serde::{Deserialize, Serialize};

use super::{Case, cell};
use crate::error::{Error, Result};
use child::Job;
pub(super) use child::Task;
pub use child::serve;
pub use valgrind::{CACHES, require};

/// About how many times longer a sort takes under Valgrind, and how many elements its start is worth.
const SLOWDOWN: u64 = 50;
const START: u64 = 100_000;

/// The figures for one element. What was not asked for is `None`.
#[derive(Clone, Copy, Debug, Default, Deserialize, Serialize)]
pub struct Simulated {
    pub writes: Option<f64>,
    pub instructions: Option<f64>,
    pub branch_misses: Option<f64>,
    pub cache_misses: Option<f64>,
    pub last_level_misses: Option<f64>,
}

/// What to simulate. Writes take one of Valgrind's tools, and the processor's events another.
#[derive(Clone, Copy)]
pub struct Simulation {
    pub writes: bool,
    pub events: bool,
}

impl Simulation {
    pub fn is_wanted(self) -> bool {
        self.writes || self.events
    }

    /// How far [`run`](Self::run) advances the progress bar for each sort.
    pub fn work(self, case: &Case) -> u64 {
        (u64::from(self.writes) + u64::from(self.events)) * work_of_one_tool(case)
    }

    /// The figures of the first run of each sort. A sort is `None` where it is to be passed over. The others must
    /// have passed [`Case::measure`], since nothing here checks a result or stops a quadratic sort.
    pub fn run(
        self,
        case: &Case,
        sorts: &[Option<&Sort>],
        progress: &ProgressBar,
    ) -> Result<Vec<Simulated>> {
        let one = |sort: &Option<&Sort>| match sort.filter(|_| case.n > 0 && self.is_wanted()) {
            Some(sort) => self.of_sort(case, sort, progress),
            None => {
                progress.inc(self.work(case));
                Ok(Simulated::default())
            }
        };
        // Each process holds an input, and the memory is checked for one.
        let per_thread = if case.n > 1 << 22 { usize::MAX } else { 1 };
        sorts.par_iter().with_min_len(per_thread).map(one).collect()
    }

    fn of_sort(self, case: &Case, sort: &Sort, progress: &ProgressBar) -> Result<Simulated> {
        progress.set_message(format!("simulating {sort}: {case}"));
        let keys = cell::first_keys(case, sort, case.batch())?;
        let each = |count: u64| Some(count as f64 / keys.len() as f64);
        let simulate = || -> io::Result<Simulated> {
            let folder = tempfile::tempdir()?;
            let folder = folder.path();
            Job::write(folder, case, sort, &keys)?;
            let mut figures = Simulated::default();
            if self.writes {
                let size = case.element.size as u64;
                figures.writes =
                    each(valgrind::bytes_written(folder, size)?).map(|bytes| bytes / size as f64);
                progress.inc(work_of_one_tool(case));
            }
            if self.events {
                let events = valgrind::events(folder)?;
                figures.instructions = each(events.instructions);
                figures.branch_misses = each(events.branch_misses);
                figures.cache_misses = each(events.first_level_misses);
                figures.last_level_misses = each(events.last_level_misses);
                progress.inc(work_of_one_tool(case));
            }
            Ok(figures)
        };
        simulate().map_err(|error| Error::Run(format!("cannot simulate {sort} ({case}): {error}")))
    }
}

fn work_of_one_tool(case: &Case) -> u64 {
    SLOWDOWN * (START + (case.batch() * case.n) as u64)
}
