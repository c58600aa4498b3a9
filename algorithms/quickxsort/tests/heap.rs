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
}

struct Counting;

// SAFETY: It hands each call on to the system's allocator.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ASKED.set(ASKED.get() + layout.size());
        // SAFETY: By this method's contract.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, at: *mut u8, layout: Layout) {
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
