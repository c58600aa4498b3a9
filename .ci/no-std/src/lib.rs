//! Builds only if `quickxsort` needs neither `std`, whose panic handler would clash with this one,
//! nor an allocator, of which there is none.

#![no_std]

#[unsafe(no_mangle)]
pub extern "C" fn sort_both_ways(v: &mut [u32; 1000]) {
    quickxsort::sort(v);
    quickxsort::frugal::sort_by(v, |a, b| b.cmp(a));
}

#[unsafe(no_mangle)]
pub extern "C" fn use_every_order(v: &mut [u32; 1000], floats: &mut [f32; 1000]) {
    quickxsort::sort_floats(floats);
    quickxsort::sort_by_key(v, |x| x.count_ones());
    quickxsort::partial_sort(v, ..10);
    quickxsort::sort_by_key(floats, |x| quickxsort::pack((x.is_nan(), *x)));
    quickxsort::select_ranks_floats(floats, &[750, 250]);
    quickxsort::sort(core::hint::black_box(&mut ["pear", "fig"]));
}

#[panic_handler]
fn halt(_: &core::panic::PanicInfo) -> ! {
    loop {}
}
