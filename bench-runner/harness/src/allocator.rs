//! The global allocator: the system's, which also measures, and ends the run when memory runs out.
//!
//! An allocator must not unwind or call itself. On Rust 1.89, thread-locals, `std::io` and the clean-up of
//! `process::exit` may all allocate, so this one keeps to atomics and the C library.

#![allow(unsafe_code)]

use std::alloc::{GlobalAlloc, Layout, System};
use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicIsize};

/// Counting would slow a timed sort that allocates, so it is on only when asked for.
static IS_COUNTING: AtomicBool = AtomicBool::new(false);

/// The bytes allocated less those freed, and the most that this has been.
static HELD: AtomicIsize = AtomicIsize::new(0);
static PEAK: AtomicIsize = AtomicIsize::new(0);

/// The most heap bytes that the process takes at once during `work`.
pub(crate) fn peak_bytes(work: &mut dyn FnMut()) -> u64 {
    struct Stop;
    impl Drop for Stop {
        fn drop(&mut self) {
            IS_COUNTING.store(false, Relaxed);
        }
    }
    HELD.store(0, Relaxed);
    PEAK.store(0, Relaxed);
    IS_COUNTING.store(true, Relaxed);
    let _stop = Stop;
    work();
    PEAK.load(Relaxed) as u64
}

struct Allocator;

#[global_allocator]
static ALLOCATOR: Allocator = Allocator;

#[inline]
fn count(change: isize) {
    if IS_COUNTING.load(Relaxed) {
        PEAK.fetch_max(HELD.fetch_add(change, Relaxed).wrapping_add(change), Relaxed);
    }
}

#[inline]
fn granted(block: *mut u8, bytes: usize) -> *mut u8 {
    if block.is_null() {
        give_up(bytes);
    }
    count(bytes as isize);
    block
}

/// Rust would abort. No estimate made beforehand knows every limit and every sort's buffers.
#[cold]
fn give_up(bytes: usize) -> ! {
    let (mut digits, mut start, mut mebibytes) = ([0; 20], 20, bytes.div_ceil(1 << 20));
    for digit in digits.iter_mut().rev() {
        if mebibytes > 0 {
            (*digit, start, mebibytes) = (b'0' + (mebibytes % 10) as u8, start - 1, mebibytes / 10);
        }
    }
    let advice = b" MiB more were refused; try a smaller n or input\n";
    for text in [b"error: out of memory: ", &digits[start..], advice] {
        // SAFETY: The bytes are those of `text`.
        unsafe { libc::write(2, text.as_ptr().cast(), text.len() as _) };
    }
    // SAFETY: It has no precondition.
    unsafe { libc::_exit(1) }
}

// SAFETY: Each method passes its contract on to the system's allocator, and none unwinds.
#[allow(clippy::undocumented_unsafe_blocks)]
unsafe impl GlobalAlloc for Allocator {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        granted(unsafe { System.alloc(layout) }, layout.size())
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        granted(unsafe { System.alloc_zeroed(layout) }, layout.size())
    }

    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        count(-(layout.size() as isize));
        granted(unsafe { System.realloc(block, layout, size) }, size)
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        count(-(layout.size() as isize));
        unsafe { System.dealloc(block, layout) }
    }
}
