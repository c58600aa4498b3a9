//! What is known about an element type. Each answer is a constant after optimisation.

use quickxsort_core::types::{is_integer, is_one_of};

/// Where an element is. Its type is erased, so that only the comparisons are compiled for each.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub(crate) struct Address(pub(crate) *const u8);

/// Whether `T` is an integer, a `char` or a float that fits a register.
#[cfg_attr(optimised, inline(always))]
pub(crate) fn is_number<T>() -> bool {
    is_integer::<T>() || is_one_of!(T: char, f32, f64)
}

/// Whether `T` is the address of an element.
#[cfg_attr(optimised, inline(always))]
pub(crate) fn is_address<T>() -> bool {
    is_one_of!(T: Address)
}

/// Whether `T` is known to have no interior mutability. Stable Rust cannot ask that, so only
/// numbers and addresses qualify.
#[cfg_attr(optimised, inline(always))]
pub(crate) fn is_frozen<T>() -> bool {
    is_address::<T>() || is_number::<T>()
}
