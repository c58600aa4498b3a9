//! What is known about an element type. Each answer is a constant after optimisation.

use quickxsort_core::types::is_one_of;

/// Whether `T` is an integer that fits a register.
#[cfg_attr(optimised, inline(always))]
pub(crate) fn is_integer<T>() -> bool {
    is_one_of!(T: u8, u16, u32, u64, usize, i8, i16, i32, i64, isize, char)
}

/// Whether `T` is an integer or a float that fits a register.
#[cfg_attr(optimised, inline(always))]
pub(crate) fn is_number<T>() -> bool {
    is_integer::<T>() || is_one_of!(T: f32, f64)
}

/// Whether `T` is the place of an element.
#[cfg_attr(optimised, inline(always))]
pub(crate) fn is_place<T>() -> bool {
    is_one_of!(T: crate::indirect::Place)
}

/// Whether `T` is known to have no interior mutability. Stable Rust cannot ask that, so only
/// numbers and places qualify.
#[cfg_attr(optimised, inline(always))]
pub(crate) fn is_frozen<T>() -> bool {
    is_place::<T>() || is_number::<T>()
}
