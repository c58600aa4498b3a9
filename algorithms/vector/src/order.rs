//! The order: hands a slice of integers to the kernels of its width.

#![allow(unsafe_code)]

use core::marker::PhantomData;
use core::{mem, slice};

use quickxsort_core::types::{is_integer, is_one_of};
use quickxsort_core::{BaseCase, Bounds, Order, Side};

use crate::integer::{Integer, LEAF_BYTES};
use crate::isa::{Isa, Kernels, family};

/// [`Order::FEW`], in bytes. A selection among so few keys sorts them all by one network, and does not partition them.
const FEW_BYTES: usize = 704;

/// The natural order of the integer type `T`, on an instruction set that this processor has.
#[derive(Debug)]
pub struct Vector<T> {
    /// The kernels for integers as wide as `T`, which the processor can run.
    kernels: Widths,
    /// A value exists only if `T` is an integer of 16, 32 or 64 bits.
    integer: PhantomData<fn(T)>,
}

#[derive(Clone, Copy)]
union Widths {
    i16: &'static Kernels<i16>,
    i32: &'static Kernels<i32>,
    i64: &'static Kernels<i64>,
}

impl core::fmt::Debug for Widths {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.write_str("..")
    }
}

impl<T> Clone for Vector<T> {
    fn clone(&self) -> Self {
        Self { ..*self }
    }
}

impl<T> Vector<T> {
    /// False if the layout of `T` rules it out. Unlike a test of the type itself this is a constant,
    /// so code behind it is never compiled for other types.
    pub const MAY_APPLY: bool = Isa::ANY
        && matches!(size_of::<T>(), 2 | 4 | 8)
        && align_of::<T>() == size_of::<T>()
        && !mem::needs_drop::<T>();

    /// The order on [`Isa::best`], if there is one and `T` is an integer of 16, 32 or 64 bits.
    #[inline]
    pub fn detect() -> Option<Self> {
        if Self::applies() { Self::on(Isa::best()?) } else { None }
    }

    /// The order on `isa`, if `T` is an integer of 16, 32 or 64 bits.
    #[inline]
    pub fn on(isa: Isa) -> Option<Self> {
        let kernels = match const { size_of::<T>() } {
            2 => Widths { i16: family::of_16(isa.index())? },
            4 => Widths { i32: family::of_32(isa.index())? },
            _ => Widths { i64: family::of_64(isa.index())? },
        };
        Self::applies().then_some(Self { kernels, integer: PhantomData })
    }

    /// A copy of `key`, which this order knows to be an integer.
    #[inline]
    pub fn copy(&self, key: &T) -> T {
        // SAFETY: `self` proves that `T` is an integer.
        unsafe { core::ptr::read(key) }
    }

    #[inline]
    fn applies() -> bool {
        size_of::<T>() > 1 && is_integer::<T>()
    }

    /// `v` as integers, and the bits to flip so that those compare as the keys do.
    #[inline]
    fn integers<'a, I: Integer>(&self, v: &'a mut [T]) -> (&'a mut [I], I) {
        assert!(size_of::<T>() == size_of::<I>());
        // SAFETY: `self` proves that `T` is an integer, and it is as wide as `I`.
        let integers = unsafe { slice::from_raw_parts_mut(v.as_mut_ptr().cast(), v.len()) };
        (integers, if is_one_of!(T: u16, u32, u64, usize) { I::MIN } else { I::ZERO })
    }
}

/// Evaluates `$body` with the kernels for the width of `T`.
macro_rules! by_width {
    ($order:expr, |$kernels:ident| $body:expr) => {
        by_width!($order.kernels, $kernels, $body, 2 i16, 4 i32, _ i64)
    };
    ($table:expr, $kernels:ident, $body:expr, $($size:tt $field:ident),+) => {
        match const { size_of::<T>() } {
            $($size => {
                // SAFETY: `on` has set the field of this width.
                let $kernels = unsafe { $table.$field };
                $body
            })+
        }
    };
}

impl<T> Vector<T> {
    /// Merges the sorted runs `v[..mid]` and `v[mid..]`.
    ///
    /// # Panics
    ///
    /// If a run is empty, or `v` is larger than 16 KiB.
    #[inline]
    pub fn merge(&self, v: &mut [T], mid: usize) {
        by_width!(self, |kernels| {
            let (integers, flip) = self.integers(v);
            kernels.merge(integers, mid, flip);
        });
    }

    /// Whether the instruction set has a minimum for this width. Without one, a network takes three instructions for two.
    #[doc(hidden)]
    #[inline]
    pub fn has_minimum(&self) -> bool {
        by_width!(self, |kernels| kernels.has_minimum)
    }

    /// The least and the greatest key of `v`, which has at least 32.
    #[doc(hidden)]
    #[inline]
    pub fn extremes(&self, v: &mut [T]) -> [T; 2] {
        by_width!(self, |kernels| {
            let (integers, flip) = self.integers(v);
            // SAFETY: As in `integers`, which has just checked the width.
            unsafe { mem::transmute_copy(&kernels.extremes(integers, flip)) }
        })
    }
}

impl<T: Ord> Order<T> for Vector<T> {
    const LEAF_LEN: usize = if Self::MAY_APPLY { LEAF_BYTES / size_of::<T>() } else { 1 };
    const QUICK: bool = true;
    const FEW: usize = FEW_BYTES / if Self::MAY_APPLY { size_of::<T>() } else { 1 };

    #[inline]
    fn leaf_len(&self) -> usize {
        by_width!(self, |kernels| kernels.leaf_len)
    }

    #[inline]
    fn is_less(&mut self, a: &T, b: &T) -> bool {
        a < b
    }

    #[inline]
    fn is_equal(&mut self, a: &T, b: &T) -> bool {
        a == b
    }

    #[inline]
    fn set_aside(&mut self, v: &mut [T], pivot: &T, _: Bounds<'_, T>) -> usize {
        by_width!(self, |kernels| {
            let (integers, _) = self.integers(v);
            // SAFETY: As in `integers`, which has just checked the width.
            kernels.set_aside(integers, unsafe { mem::transmute_copy(pivot) })
        })
    }

    #[inline]
    fn partition(&mut self, v: &mut [T], pivot: &T, ties: Side, _: Bounds<'_, T>) -> usize {
        by_width!(self, |kernels| {
            let (integers, flip) = self.integers(v);
            // SAFETY: As in `integers`, which has just checked the width.
            let pivot = unsafe { mem::transmute_copy(pivot) };
            kernels.partition(integers, pivot, flip, ties)
        })
    }

    #[inline]
    fn sort_leaf(&mut self, v: &mut [T], _: usize, _: Bounds<'_, T>, _: &impl BaseCase) {
        by_width!(self, |kernels| {
            let (integers, flip) = self.integers(v);
            kernels.sort_leaf(integers, flip);
        });
    }
}
