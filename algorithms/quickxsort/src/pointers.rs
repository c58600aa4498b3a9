//! Finding the word of an element that an order follows to its key.
//!
//! A comparator does not say what it reads. Loading a key ahead makes a partition several times as
//! fast, but loading what the order ignores makes it half as fast, and the elements look the same
//! either way: a record may be sorted by its name, or by a score. So each word gets a trial on a few
//! sampled elements, and is chosen if they compare much sooner once it has been followed.
//!
//! The processor's cycle counter decides only what is prefetched. The comparisons depend on nothing but
//! the type and the length.

#![allow(unsafe_code)]

use quickxsort_core::prefetch::Pointer;
use quickxsort_core::{Order, Rng};

/// The keys of a shorter slice fit the second-level cache.
const SHORTEST: usize = 32_768;

/// Only the first so many words of an element are tried.
const MOST_WORDS: usize = 16;

/// Comparisons for each word. The slowest quarter is dropped, and with it interrupts and cold code.
const TRIALS: usize = 16;

/// No address is this far from another.
const NOWHERE: usize = 1 << (usize::BITS - 2);

/// The word that is worth following ahead in `v`.
#[cfg_attr(optimised, inline(always))]
pub(crate) fn find<T>(v: &[T], order: &mut impl Order<T>) -> Pointer {
    if const { Pointer::candidates::<T>() == 0 || cfg!(target_env = "sgx") } || v.len() < SHORTEST {
        return Pointer::NONE;
    }
    let mut fetch = |place: usize, pointer: Pointer| {
        // Each trial must find the element itself as near as the others do, so all of it is loaded.
        let last = Pointer::candidates::<T>() - 1;
        for word in (0..last.min(128)).step_by(8).chain([last]) {
            Pointer::in_word(word).past(NOWHERE).fetch(&v[place..=place]);
        }
        pointer.fetch(&v[place..=place]);
    };
    let mut time = |a: usize, b: usize| {
        let start = now();
        core::hint::black_box(order.is_less(&v[a], &v[b]));
        now().wrapping_sub(start)
    };
    choose(v.len(), Pointer::candidates::<T>().min(MOST_WORDS), &mut fetch, &mut time)
}

/// Tries each of `words`, and following none, on pairs among `len` elements.
#[inline(never)]
fn choose(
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
        pair(word, trial).into_iter().for_each(|place| fetch(place, pointer(word)));
    }
    let mut times = [[0; TRIALS]; MOST_WORDS + 1];
    for (word, trial) in turns() {
        let [a, b] = pair(word, trial);
        times[word][trial] = time(a, b);
    }
    let mut best = (total(times[words]) / 5 * 4, Pointer::NONE);
    for (word, &times) in times[..words].iter().enumerate() {
        if total(times) < best.0 {
            best = (total(times), pointer(word));
        }
    }
    best.1
}

/// The sum of the quickest three quarters.
fn total(mut times: [u32; TRIALS]) -> u64 {
    for _ in 0..TRIALS / 4 {
        times.iter_mut().max().into_iter().for_each(|slowest| *slowest = 0);
    }
    times.into_iter().map(u64::from).sum()
}

/// The low bits of the cycle counter, once all that came before has finished.
#[cfg_attr(optimised, inline(always))]
fn now() -> u32 {
    #[cfg(all(target_arch = "x86_64", target_feature = "sse2", not(miri)))]
    // SAFETY: Every x86-64 processor has both instructions, and they touch no memory.
    unsafe {
        use core::arch::x86_64::{_mm_lfence, _rdtsc};
        _mm_lfence();
        let cycles = _rdtsc();
        _mm_lfence();
        return cycles as u32;
    }
    #[cfg(all(target_arch = "aarch64", not(miri)))]
    // SAFETY: Operating systems let any program read this counter, and it touches no memory.
    unsafe {
        let ticks: u64;
        core::arch::asm!("dsb ld", "isb", "mrs {}, cntvct_el0", "isb", out(reg) ticks, options(nostack));
        return ticks as u32;
    }
    #[allow(unreachable_code)]
    0
}
