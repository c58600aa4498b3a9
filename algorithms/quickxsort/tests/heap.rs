//! What the stable sorts allocate.

#![allow(unsafe_code)]

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

use quickxsort::stable;
use quickxsort_core::Rng;
use quickxsort_core::registry::Pattern;

thread_local! {
    /// The bytes that this thread has asked for, whether or not it has freed them since.
    static ASKED: Cell<usize> = const { Cell::new(0) };
    /// The bytes that it has asked for less those that it has freed, and the most that this has been.
    static HELD: Cell<isize> = const { Cell::new(0) };
    static PEAK: Cell<isize> = const { Cell::new(0) };
}

struct Counting;

// SAFETY: It hands each call on to the system's allocator.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ASKED.set(ASKED.get() + layout.size());
        HELD.set(HELD.get() + layout.size() as isize);
        PEAK.set(PEAK.get().max(HELD.get()));
        // SAFETY: By this method's contract.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, at: *mut u8, layout: Layout) {
        HELD.set(HELD.get() - layout.size() as isize);
        // SAFETY: By this method's contract.
        unsafe { System.dealloc(at, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

#[test]
fn a_sort_by_key_of_32_bits_asks_for_at_most_9_bytes_an_element() {
    for n in [21, 64, 511, 512, 5000, 300_000] {
        for pattern in Pattern::ALL.iter().chain(&[Pattern::Few(100), Pattern::Few(300)]) {
            let mut rng = Rng::new(1);
            let mut v = pattern.keys(n, |bound| rng.below(bound));
            let key = |x: &u32| x.wrapping_mul(0x9e37_79b9);
            let before = ASKED.get();
            stable::sort_by_key(&mut v, key);
            let asked = ASKED.get() - before;
            assert!(asked <= 9 * n && v.is_sorted_by_key(key), "{pattern}, n = {n}: {asked}");
        }
    }
}

#[test]
fn a_short_sort_allocates_nothing() {
    for n in 0..=20 {
        for pattern in Pattern::ALL.iter().chain(&[Pattern::Few(4), Pattern::Jitter(3)]) {
            let mut rng = Rng::new(1);
            let mut v = pattern.keys(n, |bound| rng.below(bound));
            let mut bytes = Vec::from_iter(v.iter().map(|key| key.to_be_bytes()));
            let mut large = Vec::from_iter(v.iter().map(|&key| [key; 80]));
            let before = ASKED.get();
            stable::sort_by_key(&mut v, |&x| x);
            stable::sort_by_bytes(&mut bytes, |x| x);
            stable::sort_by_key(&mut large, |x| Some(x[0]));
            assert_eq!(ASKED.get(), before);
            assert!(v.is_sorted() && bytes.is_sorted() && large.is_sorted());
        }
    }
}

/// The most bytes an element that each of `sorts` holds at once, on 100,000 elements that are made of random bits.
fn peaks<T>(new: fn(u32) -> T, sorts: [fn(&mut [T]); 2]) -> [usize; 2] {
    sorts.map(|sort| {
        let mut rng = Rng::new(1);
        let mut v = Vec::from_iter((0..100_000).map(|_| new(rng.below(u32::MAX as usize) as u32)));
        HELD.set(0);
        PEAK.set(0);
        sort(&mut v);
        (PEAK.get() as usize).div_ceil(v.len())
    })
}

/// The table in docs/performance.md. The standard library's figures are printed, but are not ours to promise.
#[test]
fn the_peaks_are_as_documented() {
    fn whole<T: Ord>(new: fn(u32) -> T) -> [usize; 2] {
        peaks(new, [stable::sort, <[T]>::sort])
    }
    fn by_key<const N: usize>() -> [usize; 2] {
        peaks::<[u32; N]>(
            |x| [x; N],
            [|v| stable::sort_by_key(v, |x| x[0]), |v| v.sort_by_key(|x| x[0])],
        )
    }
    let rows = [
        ("`sort`, `u32`", 0, whole(|x| x)),
        ("`sort`, `String`", 32, whole(|x| x.to_string())),
        ("`sort_by_key`, 4 bytes by a `u32`", 9, by_key::<1>()),
        ("`sort_by_key`, 16 bytes by a `u32`", 17, by_key::<4>()),
        ("`sort_by_key`, 128 bytes by a `u32`", 129, by_key::<32>()),
        ("`sort_by_key`, 256 bytes by a `u32`", 9, by_key::<64>()),
    ];
    println!("| call and element | ours | the standard library's |\n|:--|--:|--:|");
    rows.iter().for_each(|(name, _, [ours, theirs])| println!("| {name} | {ours} | {theirs} |"));
    assert_eq!(rows.map(|(_, _, [ours, _])| ours), rows.map(|(_, documented, _)| documented));
}
