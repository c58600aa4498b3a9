//! The global allocator: the system's, which also measures, and ends the run when memory runs out.

#![allow(unsafe_code)]

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

thread_local! {
    /// This thread's bytes allocated less those freed, and the most that this has been.
    static BYTES: Cell<(isize, isize)> = const { Cell::new((0, 0)) };
}

/// The most heap bytes that `work` holds at once on this thread.
pub(crate) fn peak_bytes(work: impl FnOnce()) -> u64 {
    BYTES.set((0, 0));
    work();
    BYTES.get().1 as u64
}

struct Allocator;

#[global_allocator]
static ALLOCATOR: Allocator = Allocator;

#[inline]
fn count(change: isize) {
    let (now, most) = BYTES.get();
    BYTES.set((now.wrapping_add(change), most.max(now.wrapping_add(change))));
}

/// Rust would abort. No estimate made beforehand knows every limit and every sort's buffers.
#[inline]
fn granted(block: *mut u8, bytes: usize) -> *mut u8 {
    if block.is_null() {
        let mebibytes = bytes.div_ceil(1 << 20);
        crate::message(format_args!(
            "error: out of memory: {mebibytes} MiB more were refused; try a smaller n or input"
        ));
        std::process::exit(1);
    }
    count(bytes as isize);
    block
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
