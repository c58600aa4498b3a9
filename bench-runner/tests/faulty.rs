//! What the commands make of outside parts, most of which are wrong. Like an outside crate, this
//! binary registers its own and calls the runner's `main`; the tests run it as a child process.

use std::env;
use std::ops::Range;
use std::process::{Command, ExitCode};

use libtest_mimic::{Arguments, Failed, Trial};
use quickxsort::x::{BufferedSorter, Context, Mergesort, Split};
use quickxsort_core::registry::Cost;
use quickxsort_core::registry::elements::Elements;
use quickxsort_core::sampling::Median;
use quickxsort_core::{Guard, Rescue, register};
use quickxsort_mergesort::MergesortStopper;

const AS_RUNNER: &str = "QUICKXSORT_TEST_AS_RUNNER";

#[derive(PartialEq)]
enum Faulty {
    /// Leaves a segment unsorted from this length on.
    Lazy(usize),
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
        if !matches!(*self, Self::Lazy(from) if v.len() >= from) {
            Mergesort::sort_with(v, 0, buffer, cx);
        }
        if let (Self::Thief, [.., ours], [theirs, ..]) = (self, v, buffer) {
            std::mem::swap(ours, theirs);
        }
    }
}

register!(x "lazy", Faulty::Lazy(12), "Faulty");
register!(x "late", Faulty::Lazy(3000), "Faulty");
register!(x "thief", Faulty::Thief, "Faulty");
register!(x "greedy", Faulty::Greedy, "Faulty");
register!(x "limited", Faulty::Lazy(limit), limit: usize = 1_000_000 in 5..=1_000_000, "Faulty at one end");
register!(x "boastful", Mergesort, "Has a wrong cost", Cost::average(-0.2, -0.1));
register!(x "exactly-wrong", Mergesort, "Has a wrong mean", Cost::average(-1.27, -1.24).with_mean(|n| n as f64));
register!(typed "forgetful", forgetful, "Faulty");

/// Leaves the last of 500 or more keys where it is.
fn forgetful(elements: Elements<'_>, _: Option<Range<usize>>) -> bool {
    let Elements::U32(v) = elements else { return false };
    let len = v.len() - usize::from(v.len() >= 500);
    v[..len].sort_unstable();
    true
}

/// Mergesort that asks for this share of buffer.
struct Modest(f64);

impl BufferedSorter for Modest {
    fn buffer_len(&self, len: usize) -> usize {
        (len as f64 * self.0) as usize
    }

    fn sort<T>(&self, split: Split<'_, T>, cx: &mut impl Context<T>) {
        Mergesort.sort(split, cx);
    }
}

/// A guard that sorts the segment at this bad split.
struct Patient(u32);

impl Guard for Patient {
    fn rescue<T, F: FnMut(&T, &T) -> bool>(
        &self,
        v: &mut [T],
        count: u32,
        is_less: &mut F,
    ) -> Rescue {
        if count < self.0 { Rescue::Pass } else { MergesortStopper.rescue(v, u32::MAX, is_less) }
    }
}

register!(x "modest", Modest(alpha), alpha: f64 = 0.5 in 0.5..=1.0, "Outside", Cost::average(-1.27, -1.24));
register!(sampling "odd", Median::new(2 * t + 1).unwrap(), t: usize = 1 in 0..=9, "Outside");
register!(guard "patient", Patient(splits), splits: u32 = 2 in 1..=1_000_000, "Outside");

/// Each call must exit with this status, and print all of its phrases in a few lines.
const CALLS: [(&str, i32, &[&str]); 16] = [
    (
        "verify lazy --seed 7",
        1,
        &["FAILED", "not sorted: index ", "length: 12", "input: [", "seed: 7"],
    ),
    ("verify late", 1, &["not sorted: index ", "result: [", "length: 3000"]),
    ("verify forgetful", 1, &["not a sorted permutation of the input: index ", "length: 500"]),
    ("verify thief", 1, &["a buffer element ended up in the result", "input: [0, 1]"]),
    ("verify greedy", 1, &["panicked", "input: [0, 1]", "the declared buffer of 0"]),
    ("verify limited", 1, &["with: limited:5, ", "length: 5"]),
    ("compare mergesort lazy --n 500 --seed 7", 1, &["lazy/none/median:3 gave a result", "seed 7"]),
    ("compare greedy --n 500 --runs 50", 1, &["greedy/none/median:3 panicked", "seed 1"]),
    (
        "compare boastful/sqrt --n 500",
        0,
        &["warning: the X `boastful` has registered b from -0.20 to -0.10"],
    ),
    (
        "compare exactly-wrong --n 500",
        0,
        &["warning: the mean that the X `exactly-wrong` has registered"],
    ),
    (
        "compare modest:0.5..1+0.5/odd:2/patient --n 99",
        0,
        &["modest:0.5/none/odd:2/patient", "modest:1/none/odd:2"],
    ),
    // The penalties of the paper's table, for α = 1/2 and k = 3, and for α = 1 and k = 5.
    ("predict modest/odd modest:1/odd:2", 0, &["0.4050", "0.3210"]),
    (
        "compare mergesort/median:1/patient:1e6..1e6 --pattern adversary --n 9000 --runs 1",
        0,
        &["over budget"],
    ),
    ("compare modest:2", 2, &["`modest:2`: ALPHA must be a number from 0.5 to 1"]),
    ("compare --sampling odd:1.5", 2, &["T must be a whole number from 0 to 9"]),
    ("compare --guard patient:0..4+1", 2, &["SPLITS must be a whole number from 1 to 1000000"]),
];

fn run(call: &str) -> Result<(Option<i32>, String), Failed> {
    // A backtrace that the caller's shell asks for is not among the lines that the runner prints.
    let mut runner = Command::new(env::current_exe()?);
    let output =
        runner.env(AS_RUNNER, "1").env_remove("RUST_BACKTRACE").args(call.split(' ')).output()?;
    Ok((output.status.code(), String::from_utf8([output.stdout, output.stderr].concat())?))
}

fn main() -> ExitCode {
    if env::var_os(AS_RUNNER).is_some() {
        return quickxsort_runner::main();
    }
    let mut trials = Vec::from(CALLS.map(|(call, expected, phrases)| {
        Trial::test(call, move || {
            let (status, text) = run(call)?;
            assert_eq!(status, Some(expected), "{text}");
            assert!(
                phrases.iter().all(|phrase| text.contains(phrase)) && text.lines().count() < 25,
                "{text}"
            );
            Ok(())
        })
    }));
    trials.push(Trial::test("list", || {
        let text = run("list")?.1;
        let parameters = [
            "ALPHA = 0.5 in 0.5..1",
            "T = 1 in 0..9",
            "SPLITS = 2 in 1..1000000",
            "SIZE = 42 in 1..8192",
        ];
        assert!(parameters.iter().all(|parameter| text.contains(parameter)), "{text}");
        Ok(())
    }));
    libtest_mimic::run(&Arguments::from_args(), trials).exit_code()
}
