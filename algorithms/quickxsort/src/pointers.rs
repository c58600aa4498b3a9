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

use quickxsort_core::prefetch::{self, Pointer};
use quickxsort_core::{Order, Rng};

/// The keys of a shorter slice fit the second-level cache.
const SHORTEST: usize = 16_384;

/// Only the first so many words of an element are tried.
const MOST_WORDS: usize = 16;

/// Comparisons for each word. Their median passes over interrupts, and keys that happen to be cached.
const TRIALS: usize = 9;

/// The word that is worth following ahead in `v`.
#[inline(always)]
pub(crate) fn find<T>(v: &[T], order: &mut impl Order<T>) -> Pointer {
    if const { Pointer::candidates::<T>() == 0 || cfg!(target_env = "sgx") } || v.len() < SHORTEST {
        return Pointer::NONE;
    }
    let mut fetch = |place: usize, pointer: Pointer| {
        let start = (&raw const v[place]).cast::<u8>();
        for offset in (0..size_of::<T>().min(1024)).step_by(64).chain([size_of::<T>() - 1]) {
            prefetch::line(start.wrapping_add(offset));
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
    for (word, trial) in (0..=words).flat_map(|word| (0..TRIALS).map(move |trial| (word, trial))) {
        pair(word, trial).into_iter().for_each(|place| fetch(place, pointer(word)));
    }
    let mut median_time = |word: usize| {
        let times: [u32; TRIALS] = core::array::from_fn(|trial| {
            let [a, b] = pair(word, trial);
            time(a, b)
        });
        let rank = |&x: &u32| times.iter().filter(|&&other| other < x).count();
        times.into_iter().filter(|x| rank(x) <= TRIALS / 2).max().unwrap_or(0)
    };
    // Following none comes first, which gives the others' requests time to arrive.
    let mut best = (median_time(words) / 4 * 3, Pointer::NONE);
    for word in 0..words {
        let time = median_time(word);
        if time < best.0 {
            best = (time, pointer(word));
        }
    }
    best.1
}

/// The low bits of the cycle counter, once all that came before has finished.
#[inline(always)]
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
    #[allow(unreachable_code)]
    0
}
