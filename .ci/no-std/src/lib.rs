//! Builds only if `quickxsort` needs neither `std`, whose panic handler would clash with this one,
//! nor an allocator, of which there is none.

#![no_std]

#[unsafe(no_mangle)]
pub extern "C" fn sort_both_ways(v: &mut [u32; 1000]) {
    quickxsort::sort(v);
    quickxsort::frugal::sort_by(v, |a, b| b.cmp(a));
}

#[panic_handler]
fn halt(_: &core::panic::PanicInfo) -> ! {
    loop {}
}
