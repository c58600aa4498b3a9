//! The inputs and comparators that the kit tries, short ones first.

use core::cmp::Ordering;
use std::format;
use std::string::String;
use std::vec::Vec;

use super::failure::{Failure, shrink};
use super::specimen::Specimen;
use super::subject::Subject;
use super::trial::{Behaviour, trial};
use crate::Rng;
use crate::registry::{Part, Pattern};

/// Where core changes course beyond the lengths that are all tried: tiers of index arrays, and
/// thresholds of selection and sampling.
const THRESHOLDS: [usize; 6] = [150, 256, 512, 800, 1024, 2048];

/// Up to this length, even a quadratic algorithm gets a third of the patterns.
const LONGEST: usize = 2100;

/// Just past each later threshold: frugal's leaves, the largest base case, hybrid sampling, merges that are cut,
/// and the parallel sort. The kit goes on to these while an algorithm takes under `AFFORDABLE`·n lg n comparisons.
const LONG: [usize; 5] = [2813, 8192, 8193, 20_001, 32_769];
const AFFORDABLE: usize = 4;

const LIARS: [Behaviour; 7] = [
    Behaviour::Always(Ordering::Less),
    Behaviour::Always(Ordering::Greater),
    Behaviour::Always(Ordering::Equal),
    Behaviour::Random,
    Behaviour::LiesOnceIn(10),
    Behaviour::LiesOnceIn(200),
    Behaviour::LessOrEqual,
];

/// Tries `part` on elements of type `S`, and returns the number of trials.
pub(super) fn run<S: Specimen>(part: Part, seed: u64) -> Result<usize, Failure> {
    let mut trials = 0;
    for subject in Subject::all::<S>(part) {
        let mut suite = Suite {
            subject,
            trial: trial::<S>,
            element: S::NAME,
            max_len: subject.max_len::<S::Lane>(),
            seed,
            rng: Rng::new(seed),
            trials: 0,
        };
        suite.permutations()?;
        suite.lengths()?;
        suite.misbehaving_comparators()?;
        suite.long_inputs()?;
        trials += suite.trials;
    }
    Ok(trials)
}

struct Suite {
    subject: Subject,
    trial: fn(&Subject, &[u32], Behaviour, u64) -> Result<usize, String>,
    element: &'static str,
    max_len: usize,
    seed: u64,
    rng: Rng,
    trials: usize,
}

impl Suite {
    fn permutations(&mut self) -> Result<(), Failure> {
        (0..=self.max_len.min(8)).try_for_each(|n| {
            super::permutations(n)
                .try_for_each(|input| self.check(&input, Behaviour::Honest).map(drop))
        })
    }

    fn lengths(&mut self) -> Result<(), Failure> {
        let around = |len: usize| len.saturating_sub(1)..=len.saturating_add(1);
        let edges = THRESHOLDS.into_iter().chain([self.max_len]).flat_map(around);
        let longest = self.max_len.min(LONGEST);
        for n in (0..=130).chain(edges).filter(|&n| n <= longest) {
            // Every pattern on short inputs; on long ones a third of them at each of three lengths.
            let stride = if n <= 130 { 1 } else { 3 };
            let patterns = Pattern::ALL.iter().chain(&[Pattern::Few(2), Pattern::SortedPrefix(40)]);
            for &pattern in patterns.skip(n % stride).step_by(stride) {
                let input = self.keys(pattern, n);
                self.check(&input, Behaviour::Honest)?;
            }
        }
        Ok(())
    }

    fn misbehaving_comparators(&mut self) -> Result<(), Failure> {
        for n in [2, 3, 5, 8, 9, 13, 20, 30, 47, 64, 100, 300, 1100] {
            let n = n.min(self.max_len);
            for pattern in [Pattern::Random, Pattern::Few(4), Pattern::TwoRuns]
                .into_iter()
                .chain((n >= 300).then_some(Pattern::Replaced(50_000)))
            {
                let input = self.keys(pattern, n);
                let calls = self.check(&input, Behaviour::Honest)?;
                // Every call of a short sort, and a sample of a long one's.
                let stride = if n <= 30 { 1 } else { 1 + calls * n / 5000 };
                for call in (self.rng.below(stride)..calls).step_by(stride) {
                    self.check(&input, Behaviour::PanicsAtCall(call))?;
                }
                for liar in LIARS.into_iter().filter(|_| n <= 300 || pattern == Pattern::TwoRuns) {
                    self.check(&input, liar)?;
                }
            }
        }
        Ok(())
    }

    fn long_inputs(&mut self) -> Result<(), Failure> {
        let max_len = self.max_len;
        for n in LONG.into_iter().filter(|&n| n <= max_len) {
            let input = self.keys(Pattern::Random, n);
            let calls = self.check(&input, Behaviour::Honest)?;
            if calls > AFFORDABLE * n * n.ilog2() as usize {
                break;
            }
            let fatal = self.rng.below(calls.max(1));
            self.check(&input, Behaviour::PanicsAtCall(fatal))?;
            let input = self.keys(Pattern::Zipf, n);
            self.check(&input, Behaviour::Honest)?;
            let input = self.keys(Pattern::Replaced(20_000), n);
            self.check(&input, Behaviour::LiesOnceIn(200))?;
        }
        Ok(())
    }

    fn keys(&mut self, pattern: Pattern, n: usize) -> Vec<u32> {
        pattern.keys(n, |bound| self.rng.below(bound))
    }

    fn check(&mut self, input: &[u32], comparator: Behaviour) -> Result<usize, Failure> {
        self.trials += 1;
        let attempt = |input: &[u32]| (self.trial)(&self.subject, input, comparator, self.seed);
        attempt(input).map_err(|problem| {
            let (input, problem) = shrink(input.to_vec(), problem, attempt);
            let layout = self.subject.describe(input.len());
            Failure {
                problem,
                setting: format!("{}, comparator {comparator:?}{layout}", self.element),
                input,
                seed: self.seed,
            }
        })
    }
}
