//! Measuring several sorts on the same inputs.

mod cell;
mod counter;
mod element;
mod keys;
mod noise;
pub mod simulate;
mod stats;
mod trial;
mod workload;

use std::fmt;
use std::ops::Range;

use indicatif::ProgressBar;
use quickxsort_core::registry::Sort;

pub use counter::budget;
pub use element::Element;
pub use noise::{LARGE_SPREAD, Load, Spread, is_ahead};
pub use stats::{Sample, b, lg_factorial};
pub use workload::Workload;

use crate::error::{Result, refuse};
use crate::memory::require_memory;

/// One kind of input, and what to measure on it.
#[derive(Clone)]
pub struct Case {
    pub element: Element,
    pub workload: Workload,
    pub n: usize,
    /// The ranks to put in their places, unless all are sorted.
    pub ranks: Option<Range<usize>>,
    pub runs: u32,
    pub seed: u64,
    pub count: bool,
    pub time: bool,
    /// Whether single arrays are timed too, where a batch would average their deviations away.
    pub time_singly: bool,
}

/// What one sort did on a [`Case`]. A sample is empty if it was not measured.
#[derive(Clone, Default)]
pub struct Measurement {
    pub comparisons: Sample,
    /// Nanoseconds for one array.
    pub times: Sample,
    /// The same, where each run timed one array alone.
    pub single_times: Sample,
    pub load: Load,
    pub heap_bytes: Option<u64>,
    pub over_budget: bool,
}

impl Case {
    /// The comparisons of whole sorts on `u32`.
    pub fn counted(workload: Workload, n: usize, runs: u32, seed: u64) -> Self {
        let (element, ranks) = (Element::U32, None);
        Self {
            element,
            workload,
            n,
            ranks,
            runs,
            seed,
            count: true,
            time: false,
            time_singly: false,
        }
    }

    /// Whether `sort` can do this to these elements.
    pub fn suits(&self, sort: &Sort) -> bool {
        (self.element.suits)(sort, self.ranks.is_some())
    }

    /// Refuses what could not be measured, so that no time is spent first.
    pub fn check(&self, sorts: &[Sort]) -> Result<()> {
        let Self { n, element, .. } = self;
        if let Some(sort) = sorts.iter().find(|sort| sort.max_len() < *n) {
            refuse!("{sort} sorts at most {} elements, and n is {n}", sort.max_len());
        }
        if let Some(sort) = sorts.iter().find(|sort| !self.suits(sort)) {
            let name = element.name;
            if (element.suits)(sort, false) {
                let on = if (Element::U32.suits)(sort, true) {
                    format!(" among {name} elements")
                } else {
                    String::new()
                };
                refuse!("{sort} cannot select{on}, as --top and --rank ask");
            }
            refuse!("{sort} is not built for {name} elements");
        }
        // The keys, their sorted copy and scratch; the elements, and a baseline's buffer for them.
        let bytes = *n as u64 * (12 + 2 * element.bytes as u64);
        if bytes > 1 << 26 {
            require_memory(bytes, &format!("n = {n} with {} elements", element.name))?;
        }
        Ok(())
    }

    /// How far [`measure`](Self::measure) advances the progress bar for each sort.
    pub fn work(&self) -> u64 {
        let timed = if self.time {
            u64::from(self.runs + 1) * (self.batch() * self.n.max(1)) as u64
        } else {
            0
        };
        timed + u64::from(self.counted_runs()) * self.n.max(1) as u64
    }

    /// One measurement for each of `sorts`.
    pub fn measure(&self, sorts: &[Sort], progress: &ProgressBar) -> Result<Vec<Measurement>> {
        progress.set_message(self.to_string());
        cell::measure(self, sorts, progress)
    }

    /// The comparisons of each run, counted on all cores. A run that is stopped counts as its budget.
    pub fn counts(&self, sort: &Sort, progress: &ProgressBar) -> Result<Sample> {
        progress.set_message(format!("{sort}, n = {}", self.n));
        cell::counts(self, sort, progress)
    }

    /// The keys of the first run of `sort`.
    pub fn keys(&self, sort: &Sort) -> Result<Vec<u32>> {
        cell::first_keys(self, sort, 1)
    }

    /// Arrays timed together: enough that the clock's grain vanishes, and that a branch predictor
    /// cannot learn them. A file of a few very long lines gets fewer.
    fn batch(&self) -> usize {
        let text_bytes = self.workload.keys().map_or(0, |keys| keys.bytes);
        ((1 << 15) / self.n.max(1)).min((1 << 24) / text_bytes.max(1)).max(1)
    }

    /// Even if only time is asked for, counting comes first, since only it can stop a quadratic sort.
    /// Among random permutations, one stands for all.
    fn counted_runs(&self) -> u32 {
        if self.count || !self.workload.is_random() { self.runs } else { 1 }
    }
}

impl fmt::Display for Case {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}, {}, n = {}", self.element.name, self.workload, self.n)
    }
}
