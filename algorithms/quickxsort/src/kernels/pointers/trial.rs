//! A timed trial of each word of a record. A comparator does not say what it reads, so a word is chosen if a
//! few sampled elements compare much sooner once it has been followed.
//!
//! The clock decides only what is prefetched. The comparisons depend on nothing but the type and the length.

use quickxsort_core::Rng;
use quickxsort_core::prefetch::Pointer;

/// Only the first so many words of an element are tried.
const MOST_WORDS: usize = 16;

/// Comparisons for each word. The slowest quarter is dropped, and with it interrupts and cold code.
const TRIALS: usize = 16;

/// A word must save a fifth of the time, and this many ticks. Fewer are chance on a 24 MHz counter, where a
/// cache miss takes two or three.
const LEAST_GAIN: u64 = 8;

/// No address is this far from another.
const NOWHERE: usize = 1 << (usize::BITS - 2);

/// The word that is worth following ahead in `v`.
#[cfg_attr(optimised, inline(always))]
pub(crate) fn find<T>(
    v: &[T],
    now: impl Fn() -> u32,
    mut is_less: impl FnMut(&T, &T) -> bool,
) -> Pointer {
    let mut fetch = |index: usize, pointer: Pointer| {
        // Each trial must find the element itself as near as the others do, so all of it is loaded.
        let last = Pointer::candidates::<T>() - 1;
        for word in (0..last.min(128)).step_by(8).chain([last]) {
            Pointer::in_word(word).past(NOWHERE).fetch(&v[index..=index]);
        }
        pointer.fetch(&v[index..=index]);
    };
    let mut time = |a: usize, b: usize| {
        let start = now();
        core::hint::black_box(is_less(&v[a], &v[b]));
        now().wrapping_sub(start)
    };
    choose(v.len(), Pointer::candidates::<T>().min(MOST_WORDS), &mut fetch, &mut time)
}

/// Tries each of `words`, and following none, on pairs among `len` elements.
#[inline(never)]
pub(crate) fn choose(
    len: usize,
    words: usize,
    fetch: &mut dyn FnMut(usize, Pointer),
    time: &mut dyn FnMut(usize, usize) -> u32,
) -> Pointer {
    let pointer = |word| if word < words { Pointer::in_word(word) } else { Pointer::NONE };
    let pair = |word: usize, trial: usize| {
        let mut rng = Rng::new((word * TRIALS + trial) as u64);
        [rng.below(len / 2), len / 2 + rng.below(len / 2)]
    };
    // The words take turns, so that none is favoured by coming late.
    let turns = || (0..TRIALS * (words + 1)).map(|turn| (turn % (words + 1), turn / (words + 1)));
    for (word, trial) in turns() {
        pair(word, trial).into_iter().for_each(|index| fetch(index, pointer(word)));
    }
    let mut times = [[0; TRIALS]; MOST_WORDS + 1];
    for (word, trial) in turns() {
        let [a, b] = pair(word, trial);
        times[word][trial] = time(a, b);
    }
    let unaided = total(times[words]);
    let mut best = (unaided.saturating_sub(LEAST_GAIN.max(unaided / 5)), Pointer::NONE);
    for (word, &times) in times[..words].iter().enumerate() {
        if total(times) < best.0 {
            best = (total(times), pointer(word));
        }
    }
    best.1
}

/// The sum of the fastest three quarters.
fn total(mut times: [u32; TRIALS]) -> u64 {
    for _ in 0..TRIALS / 4 {
        times.iter_mut().max().into_iter().for_each(|slowest| *slowest = 0);
    }
    times.into_iter().map(u64::from).sum()
}
