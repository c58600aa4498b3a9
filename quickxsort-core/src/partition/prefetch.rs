//! Asking for large elements ahead of their block.
//!
//! A block is compared and then moved, and neither pass overlaps the other's waits for memory.

#![allow(unsafe_code)]

const LINE: usize = 64;

/// Selection moves few elements, and loading more of each would slow it.
const MOST_LINES: usize = 8;

/// Starts loading `element`, which need not exist, into the second-level cache. Requests for the first
/// level gain nothing.
#[inline(always)]
pub(super) fn prefetch<T>(element: *const T) {
    for line in 0..size_of::<T>().div_ceil(LINE).min(MOST_LINES) {
        let address = element.cast::<i8>().wrapping_add(LINE * line);
        #[cfg(all(target_arch = "x86_64", target_feature = "sse"))]
        // SAFETY: The target has the instruction, which never faults.
        unsafe {
            core::arch::x86_64::_mm_prefetch::<{ core::arch::x86_64::_MM_HINT_T1 }>(address);
        }
        let _ = address;
    }
}
