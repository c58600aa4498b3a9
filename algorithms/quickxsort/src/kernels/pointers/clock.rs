//! The processor's cycle counter, on the systems that let a program read it unless it is in a sandbox.

#![allow(unsafe_code)]

/// Whether [`now`] reads a counter.
pub(super) const WORKS: bool =
    cfg!(any(target_os = "linux", target_os = "macos", target_os = "windows"));

/// The low bits of the counter, once all that came before has finished.
#[cfg_attr(optimised, inline(always))]
pub(super) fn now() -> u32 {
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
    // SAFETY: Every aarch64 processor has this counter, and reading it touches no memory.
    unsafe {
        let ticks: u64;
        core::arch::asm!("dsb ld", "isb", "mrs {}, cntvct_el0", "isb", out(reg) ticks, options(nostack));
        return ticks as u32;
    }
    #[allow(unreachable_code)]
    0
}
