//! The keys of a run.

use std::cmp::Ordering;
use std::ops::Range;
use std::sync::{Mutex, PoisonError};

use quickxsort_core::registry::{Adversary, Observer, Registry, Role, Sort};
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg64;

use super::{Case, Workload};
use crate::error::{Error, Result};

/// The adversary plays against a comparator. A sort that takes none gets what it made against this.
const STAND_IN: &str = "quickxsort";

/// The keys of one or more arrays, and what each must become.
pub(super) struct Input {
    pub(super) keys: Vec<u32>,
    pub(super) sorted: Vec<u32>,
}

impl Input {
    /// Keys beyond those that the element has are scaled to fit.
    pub(super) fn new(case: &Case, mut keys: Vec<u32>) -> Self {
        let (end, room) =
            (keys.iter().max().map_or(0, |&key| u64::from(key) + 1), case.element.keys);
        if end > room {
            keys.iter_mut().for_each(|key| *key = (u64::from(*key) * room / end) as u32);
        }
        let mut sorted = keys.clone();
        sorted.chunks_mut(case.n.max(1)).for_each(<[_]>::sort_unstable);
        Self { keys, sorted }
    }

    pub(super) fn generate(case: &Case, run: u32, arrays: usize) -> Self {
        let mut rng =
            Pcg64::seed_from_u64(case.seed.wrapping_mul(0x9e37_79b9_7f4a_7c15) ^ u64::from(run));
        let keys = match &case.workload {
            Workload::Pattern(pattern) => (0..arrays)
                .flat_map(|_| pattern.keys(case.n, |bound| rng.random_range(0..bound)))
                .collect(),
            Workload::File(keys) => keys.ranks.repeat(arrays),
            Workload::Adversary => Vec::new(),
        };
        Self::new(case, keys)
    }
}

/// The sort that the adversary plays against, to make an input for `sort`.
pub(super) fn opponent(sort: &Sort) -> Result<Sort> {
    if sort.entry().role() != Role::Typed {
        return Ok(sort.clone());
    }
    Registry::load()
        .and_then(|registry| registry.sort(STAND_IN))
        .map_err(|error| Error::Run(error.to_string()))
}

/// The keys that the adversary settles on while `run` sorts `n` items by its answers.
pub(super) fn killer(n: usize, run: impl FnOnce(Observer<u32>)) -> Vec<u32> {
    let adversary = Mutex::new(Adversary::new(n));
    run(&|&a, &b| {
        adversary.lock().unwrap_or_else(PoisonError::into_inner).compare(a as usize, b as usize)
    });
    adversary.into_inner().unwrap_or_else(PoisonError::into_inner).into_keys()
}

/// The places `0..len`, with those before `ranks` and those after them each sorted by `compare`.
pub(super) fn order_beside(
    len: usize,
    ranks: &Range<usize>,
    compare: &dyn Fn(usize, usize) -> Ordering,
) -> Vec<usize> {
    let mut order = Vec::from_iter(0..len);
    for side in [0..ranks.start, ranks.end..len] {
        order[side].sort_unstable_by(|&a, &b| compare(a, b));
    }
    order
}
