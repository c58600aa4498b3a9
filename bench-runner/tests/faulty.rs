//! What `verify` and `compare` say about algorithms that are wrong. Like an outside crate, this
//! binary registers its own and calls the runner's `main`; the tests run it as a child process.

use std::env;
use std::process::{Command, ExitCode};

use libtest_mimic::{Arguments, Trial};
use quickxsort::x::{BufferedSorter, Context, Mergesort, Split};
use quickxsort_core::register;

const AS_RUNNER: &str = "QUICKXSORT_TEST_AS_RUNNER";

#[derive(PartialEq)]
enum Faulty {
    /// Leaves a long segment unsorted.
    Lazy,
    /// Swaps a buffer element into the result.
    Thief,
    /// Declares less buffer than it uses.
    Greedy,
}

impl BufferedSorter for Faulty {
    fn buffer_len(&self, len: usize) -> usize {
        len / if *self == Self::Greedy { 3 } else { 2 }
    }

    fn sort<T>(&self, split: Split<'_, T>, cx: &mut impl Context<T>) {
        let (v, buffer) = split.into_parts();
        if *self != Self::Lazy || v.len() < 12 {
            Mergesort::sort_with(v, 0, buffer, cx);
        }
        if let (Self::Thief, [.., ours], [theirs, ..]) = (self, v, buffer) {
            std::mem::swap(ours, theirs);
        }
    }
}

register!(x "lazy", Faulty::Lazy, "Faulty");
register!(x "thief", Faulty::Thief, "Faulty");
register!(x "greedy", Faulty::Greedy, "Faulty");

/// Each call must exit with 1, and print all of its phrases.
const CALLS: [(&str, &[&str]); 5] = [
    ("verify lazy --seed 7", &["FAILED", "not sorted", "input: [", "seed: 7"]),
    ("verify thief", &["a buffer element ended up in the result", "input: [0, 1]"]),
    ("verify greedy", &["panicked", "input: [0, 1]", "the declared buffer of 0"]),
    ("compare mergesort lazy --n 500 --seed 7", &["lazy/none/median:3 gave a result", "seed 7"]),
    ("compare greedy --n 500 --runs 50", &["greedy/none/median:3 panicked", "seed 1"]),
];

fn main() -> ExitCode {
    if env::var_os(AS_RUNNER).is_some() {
        return quickxsort_runner::main();
    }
    let trials = CALLS.map(|(call, phrases)| {
        Trial::test(call, move || {
            let output = Command::new(env::current_exe()?)
                .env(AS_RUNNER, "1")
                .args(call.split(' '))
                .output()?;
            let text = String::from_utf8([output.stdout, output.stderr].concat())?;
            assert_eq!(output.status.code(), Some(1), "{text}");
            assert!(phrases.iter().all(|phrase| text.contains(phrase)), "{text}");
            Ok(())
        })
    });
    libtest_mimic::run(&Arguments::from_args(), trials.into()).exit_code()
}
