//! The process that runs under Valgrind. It reads its job from the folder that it is started in.

#![allow(unsafe_code)]

use std::error::Error;
use std::hint::black_box;
use std::ops::Range;
use std::path::Path;
use std::process::ExitCode;
use std::{env, fs, io, mem, thread};

use quickxsort_core::registry::kinds::{Text, U64};
use quickxsort_core::registry::{Registry, Sort, elements};
use serde::{Deserialize, Serialize};

use crate::measure::{Case, Element};
use crate::message;

/// The only argument of the child: to do its job, or to do all of that but the sort.
pub(super) const SORT: &str = "--simulated-sort";
pub(super) const IDLE: &str = "--simulated-idle";

/// The symbol of the function that is called just before the sort, and just after it.
pub(super) const MARK: &str = "quickxsort_simulation_mark";

// SAFETY: The name is this project's own, so no other symbol has it.
#[unsafe(no_mangle)]
#[inline(never)]
extern "C" fn quickxsort_simulation_mark() {
    // A function with the same body as another could lose its name.
    black_box(MARK);
}

#[derive(Deserialize, Serialize)]
pub(super) struct Job {
    sort: String,
    element: String,
    n: usize,
    ranks: Option<Range<usize>>,
    /// A file's distinct keys in order.
    words: Option<Vec<String>>,
    integers: Option<Vec<u64>>,
}

impl Job {
    pub(super) fn write(folder: &Path, case: &Case, sort: &Sort, keys: &[u32]) -> io::Result<()> {
        let file = case.workload.keys();
        let job = Self {
            sort: sort.to_string(),
            element: case.element.name.into(),
            n: case.n,
            ranks: case.ranks.clone(),
            words: file.and_then(|keys| keys.words.clone()),
            integers: file.and_then(|keys| keys.integers.clone()),
        };
        fs::write(folder.join("job"), serde_json::to_vec(&job)?)?;
        fs::write(
            folder.join("keys"),
            Vec::from_iter(keys.iter().flat_map(|key| key.to_ne_bytes())),
        )
    }
}

/// Does the job and returns the exit status, if this process is such a child.
pub fn serve() -> Option<ExitCode> {
    let argument = env::args_os().nth(1).filter(|argument| argument == SORT || argument == IDLE)?;
    // A thread's stack and heap start at the start of a page, whatever the size of the environment. So the same
    // addresses meet in the simulated cache on every machine.
    let thread = thread::Builder::new().stack_size(64 << 20);
    let work = move || {
        // DHAT takes the 16 KiB above the stack pointer for stack, and the slice may lie just past the stack's end.
        let margin = [0u8; 32 << 10];
        let outcome = work(argument == SORT);
        black_box(&margin);
        outcome.map_err(|error| message(format_args!("error: {error}")))
    };
    let has_ended_well = thread.spawn(work).is_ok_and(|thread| matches!(thread.join(), Ok(Ok(()))));
    Some(if has_ended_well { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}

#[inline(never)]
fn work(sorts: bool) -> Result<(), Box<dyn Error>> {
    // A parallel sort's idle threads would spin, and be counted.
    rayon::ThreadPoolBuilder::new().num_threads(1).use_current_thread().build_global()?;
    let job: Job = serde_json::from_slice(&fs::read("job")?)?;
    let keys =
        Vec::from_iter(fs::read("keys")?.as_chunks().0.iter().copied().map(u32::from_ne_bytes));
    let task = Task { sort: Registry::load()?.sort(&job.sort)?, n: job.n, ranks: job.ranks, sorts };
    let places = keys.iter().map(|&key| key as usize);
    match (job.words, job.integers) {
        (Some(words), _) => task.run::<Text>(places.map(|place| words[place].clone()).collect()),
        (_, Some(integers)) => task.run::<U64>(places.map(|place| integers[place]).collect()),
        _ => (job.element.parse::<Element>()?.simulate)(&task, &keys),
    }
    Ok(())
}

pub(in crate::measure) struct Task {
    sort: Sort,
    n: usize,
    ranks: Option<Range<usize>>,
    sorts: bool,
}

impl Task {
    pub(in crate::measure) fn run<E: elements::Element>(&self, mut v: Vec<E::Value>) {
        // Valgrind would not see the calls if the compiler made them a part of this function.
        let mark = black_box(quickxsort_simulation_mark as extern "C" fn());
        mark();
        for array in v.chunks_mut(self.n).filter(|_| self.sorts) {
            self.sort.run_on(E::lend(array), self.ranks.clone());
        }
        mark();
        // Dropping takes long under Valgrind, and the process is about to end.
        mem::forget(black_box(v));
    }
}
