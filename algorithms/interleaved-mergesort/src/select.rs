//! Moving one of two elements, as a comparison decides, without a branch.
//!
//! `select_unpredictable` is only a hint, and on x86-64 the compiler drops it for many derived and
//! computed orders, which makes the sort up to twice as slow. So elements are moved as integer
//! words, by a conditional move that the compiler cannot see through. Numbers are left to the hint
//! where it holds for them, which spares two instructions.

#![allow(unsafe_code)]

use core::hint::select_unpredictable;
use core::mem::MaybeUninit;

use crate::types::{is_integer, is_number};

/// What fits a register. `MaybeUninit` carries padding and provenance along.
trait Word: Copy {
    #[inline(always)]
    fn pick(first: bool, a: MaybeUninit<Self>, b: MaybeUninit<Self>) -> MaybeUninit<Self> {
        select_unpredictable(first, a, b)
    }

    #[inline(always)]
    fn swap_if(swap: bool, [a, b]: [MaybeUninit<Self>; 2]) -> [MaybeUninit<Self>; 2] {
        [select_unpredictable(swap, b, a), select_unpredictable(swap, a, b)]
    }
}

macro_rules! words {
    ($($word:ty: $width:literal),+) => {$(
        impl Word for $word {
            #[cfg(all(target_arch = "x86_64", not(miri)))]
            #[inline(always)]
            fn pick(first: bool, a: MaybeUninit<Self>, mut b: MaybeUninit<Self>) -> MaybeUninit<Self> {
                // SAFETY: This is the default method, and touches only its operands and the flags.
                unsafe {
                    core::arch::asm!(
                        "test {first}, {first}",
                        concat!("cmovnz {b:", $width, "}, {a:", $width, "}"),
                        first = in(reg_byte) u8::from(first), a = in(reg) a, b = inout(reg) b,
                        options(pure, nomem, nostack),
                    );
                }
                b
            }

            #[cfg(all(target_arch = "x86_64", not(miri)))]
            #[inline(always)]
            fn swap_if(swap: bool, [mut a, mut b]: [MaybeUninit<Self>; 2]) -> [MaybeUninit<Self>; 2] {
                // SAFETY: As in `pick`; `old` is an early output, so it shares no register.
                unsafe {
                    core::arch::asm!(
                        "test {swap}, {swap}",
                        concat!("mov {old:", $width, "}, {b:", $width, "}"),
                        concat!("cmovnz {b:", $width, "}, {a:", $width, "}"),
                        concat!("cmovnz {a:", $width, "}, {old:", $width, "}"),
                        swap = in(reg_byte) u8::from(swap), a = inout(reg) a, b = inout(reg) b,
                        old = out(reg) _,
                        options(pure, nomem, nostack),
                    );
                }
                [a, b]
            }
        }
    )+};
}

words!(*const (): "r", u64: "r", u32: "e", u16: "e");

// There is no conditional move of a byte.
impl Word for u8 {}

/// Calls `$step::<Word>(offset, …)` for words that cover a `T` without overlap.
macro_rules! for_each_word {
    ($step:ident($($argument:expr),+)) => {
        let size = size_of::<T>();
        for word in 0..size / 8 {
            $step::<u64>(8 * word, $($argument),+);
        }
        if size & 4 != 0 {
            $step::<u32>(size & !7, $($argument),+);
        }
        if size & 2 != 0 {
            $step::<u16>(size & !3, $($argument),+);
        }
        if size & 1 != 0 {
            $step::<u8>(size & !1, $($argument),+);
        }
    };
}

/// Swaps `a` and `b` if `swap`.
#[inline(always)]
pub(crate) fn swap_if<T>(swap: bool, a: &mut T, b: &mut T) {
    #[inline(always)]
    unsafe fn step<W: Word>(offset: usize, swap: bool, elements: [*mut (); 2]) {
        // SAFETY: The caller keeps the word within both elements.
        unsafe {
            let a = elements[0].byte_add(offset).cast::<MaybeUninit<W>>();
            let b = elements[1].byte_add(offset).cast::<MaybeUninit<W>>();
            let [low, high] = W::swap_if(swap, [a.read_unaligned(), b.read_unaligned()]);
            a.write_unaligned(low);
            b.write_unaligned(high);
        }
    }
    let (a, b) = ((&raw mut *a).cast::<MaybeUninit<T>>(), (&raw mut *b).cast::<MaybeUninit<T>>());
    // SAFETY: Both are elements that we borrow. Either all their bytes change places or none does,
    // and nothing can panic halfway.
    unsafe {
        if is_number::<T>() {
            // Under their natural order, floats have instructions for minimum and maximum.
            let low = select_unpredictable(swap, b.read(), a.read());
            let high = select_unpredictable(swap, a.read(), b.read());
            a.write(low);
            b.write(high);
        } else {
            for_each_word!(step(swap, [a.cast(), b.cast()]));
        }
    }
}

/// Copies `*a` to `to` if `first`, else `*b`.
///
/// # Safety
///
/// `a` and `b` are valid for reads, and `to`, elsewhere, for writes.
#[inline(always)]
pub(crate) unsafe fn copy_either<T>(first: bool, a: *const T, b: *const T, to: *mut T) {
    #[inline(always)]
    unsafe fn step<W: Word>(offset: usize, first: bool, a: *const (), b: *const (), to: *mut ()) {
        // SAFETY: The caller keeps the word within all three elements.
        unsafe {
            let read =
                |at: *const ()| at.byte_add(offset).cast::<MaybeUninit<W>>().read_unaligned();
            let word = W::pick(first, read(a), read(b));
            to.byte_add(offset).cast::<MaybeUninit<W>>().write_unaligned(word);
        }
    }
    // SAFETY: By the contract. `pick` returns one of its arguments, and both pointers are initialised.
    unsafe {
        if is_integer::<T>() {
            to.write(select_unpredictable(first, a.read(), b.read()));
        } else if const { size_of::<T>() <= 8 && size_of::<T>().is_power_of_two() } {
            // One word, which the comparison has probably loaded already.
            for_each_word!(step(first, a.cast(), b.cast(), to.cast()));
        } else {
            let from =
                <*const ()>::pick(first, MaybeUninit::new(a.cast()), MaybeUninit::new(b.cast()));
            to.copy_from_nonoverlapping(from.assume_init().cast(), 1);
        }
    }
}
