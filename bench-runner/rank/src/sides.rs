//! Which item a judge gets first, and whether it favours that side.

use std::cmp::Ordering;

use quickxsort_core::Rng;

use crate::session::Question;

/// A fair judge is this many standard deviations from even in about one run of a thousand.
const SUSPECT: f64 = 3.3;

/// Models favour the first item, so a hash of the two `texts` picks that. It is the same in every run.
pub(crate) fn fair((a, b): Question, [first, second]: [&str; 2]) -> Question {
    let (low, high) = if first < second { (a, b) } else { (b, a) };
    let bytes = first.min(second).bytes().chain([b'\n']).chain(first.max(second).bytes());
    // FNV-1a, whose bits the generator then mixes.
    let hash = bytes.fold(0xcbf2_9ce4_8422_2325, |hash: u64, byte| {
        (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3)
    });
    if Rng::new(hash).below(2) == 0 { (low, high) } else { (high, low) }
}

/// How often the judges have answered 1, and 2. With [`fair`] sides, those are tosses of a coin.
#[derive(Default)]
pub(crate) struct Tally([usize; 2]);

impl Tally {
    pub(crate) fn add(&mut self, answer: Ordering) {
        self.0[usize::from(answer.is_gt())] += usize::from(answer.is_ne());
    }

    /// What to tell the user, if one side has won beyond chance.
    pub(crate) fn warning(&self) -> Option<String> {
        let [first, second] = self.0;
        let (all, won, side) =
            (first + second, first.max(second), if first > second { 1 } else { 2 });
        (first.abs_diff(second) as f64 > SUSPECT * (all as f64).sqrt()).then(|| {
            let share = 100.0 * won as f64 / all as f64;
            format!(
                "the judge favours one side: it gave {side} in {share:.0}% of its {all} answers other than =, where \
                 a fair one gives about 50%; the order may be partly random"
            )
        })
    }
}
