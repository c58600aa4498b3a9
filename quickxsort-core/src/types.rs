//! Recognising a type, for the crates of this workspace. Each answer is a constant after optimisation.

use core::any::TypeId;

/// Whether `T` is `U`, but for its lifetimes.
#[cfg_attr(optimised, inline(always))]
pub fn is<T, U: 'static>() -> bool {
    // The sizes spare a debug build most of the tests.
    (const { size_of::<T>() == size_of::<U>() }) && typeid::of::<T>() == TypeId::of::<U>()
}

/// Whether `T` is an unsigned integer of up to 64 bits.
#[cfg_attr(optimised, inline(always))]
pub fn is_unsigned<T>() -> bool {
    is::<T, u8>() || is::<T, u16>() || is::<T, u32>() || is::<T, u64>() || is::<T, usize>()
}

/// Whether `T` is an integer of up to 64 bits.
#[cfg_attr(optimised, inline(always))]
pub fn is_integer<T>() -> bool {
    let is_signed =
        is::<T, i8>() || is::<T, i16>() || is::<T, i32>() || is::<T, i64>() || is::<T, isize>();
    is_signed || is_unsigned::<T>()
}
