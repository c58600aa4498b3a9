//! Recognising a type, for the crates of this workspace. Each answer is a constant after optimisation.

pub use typeid::of as id;

pub use crate::__is_one_of as is_one_of;

/// Whether the first type is one of the others, but for its lifetimes. In a debug build each comparison of two types
/// costs a call, so their layouts rule out most of them first, which is free.
#[doc(hidden)]
#[macro_export]
macro_rules! __is_one_of {
    ($type:ty: $($known:ty),+) => {
        (const { $($crate::types::have_one_layout::<$type, $known>())||+ }) && {
            let id = $crate::types::id::<$type>();
            $((const { $crate::types::have_one_layout::<$type, $known>() })
                && id == ::core::any::TypeId::of::<$known>())||+
        }
    };
}

/// Whether `T` and `U` agree in all that is known of a type at compile time.
pub const fn have_one_layout<T, U>() -> bool {
    size_of::<T>() == size_of::<U>()
        && align_of::<T>() == align_of::<U>()
        && size_of::<Option<T>>() == size_of::<Option<U>>()
        && core::mem::needs_drop::<T>() == core::mem::needs_drop::<U>()
}

/// Whether `T` is an integer of up to 64 bits.
#[inline]
pub fn is_integer<T>() -> bool {
    is_one_of!(T: u8, u16, u32, u64, usize, i8, i16, i32, i64, isize)
}

/// Where an element is. Its type is erased, so that only the comparisons are compiled for each.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Address(pub *const u8);

/// Whether `T` is an integer, a `char` or a float that fits a register.
#[inline]
pub(crate) fn is_number<T>() -> bool {
    is_one_of!(T: u8, u16, u32, u64, usize, i8, i16, i32, i64, isize, char, f32, f64)
}

/// Whether `T` is the address of an element.
#[inline]
pub(crate) fn is_address<T>() -> bool {
    is_one_of!(T: Address)
}

/// Whether `T` is known to have no interior mutability. Stable Rust cannot ask that, so only
/// numbers and addresses qualify.
#[inline]
pub fn is_frozen<T>() -> bool {
    is_address::<T>() || is_number::<T>()
}
