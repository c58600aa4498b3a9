//! Counting comparisons, on any number of threads, up to a budget.

use std::cell::Cell;
use std::panic::resume_unwind;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicU64, AtomicUsize};

/// The comparisons after which a sort counts as quadratic: 10·n·lg n + 10⁶.
pub fn budget(n: usize) -> u64 {
    (10.0 * n as f64 * (n.max(1) as f64).log2()) as u64 + 1_000_000
}

/// The payload with which the comparator unwinds past the budget.
pub(super) struct OverBudget;

const SHARDS: usize = 16;

thread_local! {
    /// The shard that this thread counts in. Shard 0 is the measuring thread's alone.
    static SHARD: Cell<Option<usize>> = const { Cell::new(None) };
}

/// Threads count on different cache lines, and the measuring thread needs no locked instruction.
#[derive(Default)]
#[repr(align(128))]
struct Shard(AtomicU64);

pub(super) struct Counter {
    shards: [Shard; SHARDS],
    budget: u64,
}

impl Counter {
    pub(super) fn new(n: usize) -> Self {
        SHARD.set(Some(0));
        Self { shards: Default::default(), budget: budget(n) }
    }

    #[inline]
    pub(super) fn tick(&self) {
        let shard = SHARD.get().unwrap_or_else(assign_shard);
        let count = &self.shards[shard % SHARDS].0;
        let before = count.load(Relaxed);
        if before >= self.budget {
            // Unlike `panic!`, this prints nothing.
            resume_unwind(Box::new(OverBudget));
        } else if shard == 0 {
            count.store(before + 1, Relaxed);
        } else {
            count.fetch_add(1, Relaxed);
        }
    }

    pub(super) fn total(&self) -> u64 {
        self.shards.iter().map(|shard| shard.0.load(Relaxed)).sum()
    }
}

#[cold]
fn assign_shard() -> usize {
    static THREADS: AtomicUsize = AtomicUsize::new(0);
    let shard = 1 + THREADS.fetch_add(1, Relaxed) % (SHARDS - 1);
    SHARD.set(Some(shard));
    shard
}
