//! Asking for memory ahead of a loop whose steps would each wait for it in turn.

#![allow(unsafe_code)]

/// Starts loading the cache line of `string[at]`, which need not exist.
#[inline(always)]
pub(crate) fn prefetch(string: &[u8], at: usize) {
    let address = string.as_ptr().wrapping_add(at.min(string.len()));
    #[cfg(all(target_arch = "x86_64", target_feature = "sse"))]
    // SAFETY: The target has the instruction, which never faults.
    unsafe {
        core::arch::x86_64::_mm_prefetch::<{ core::arch::x86_64::_MM_HINT_T0 }>(address.cast());
    }
    let _ = address;
}
