//! Moving one of two elements, as a comparison decides, without a branch.
//!
//! `select_unpredictable` is only a hint, and on x86-64 the compiler drops it for many derived and
//! computed orders, which makes the sort up to twice as slow. So the choice is hidden from it, in
//! assembly that takes only initialised integers and pointers. Numbers are left to the hint where it
//! holds for them, which spares two instructions.

#![allow(unsafe_code)]

use core::hint::select_unpredictable;
use core::mem::MaybeUninit;

use crate::types::{is_address, is_integer, is_number};

/// `answer`, cut off from the branches that computed it.
#[inline]
fn opaque(answer: bool) -> bool {
    #[allow(unused_mut)]
    let mut byte = u8::from(answer);
    #[cfg(all(target_arch = "x86_64", not(miri)))]
    // SAFETY: The assembly is a comment, and its operand an initialised integer.
    unsafe {
        core::arch::asm!("/* {} */", inout(reg_byte) byte, options(pure, nomem, nostack, preserves_flags));
    }
    byte != 0
}

/// `answer` as 0 or 1, for arithmetic that the compiler must not turn back into a branch.
#[inline]
pub(crate) fn as_number(answer: bool) -> usize {
    #[allow(unused_mut)]
    let mut number = usize::from(answer);
    #[cfg(all(target_arch = "x86_64", not(miri)))]
    // SAFETY: The assembly is a comment, and its operand an initialised integer.
    unsafe {
        core::arch::asm!("/* {} */", inout(reg) number, options(pure, nomem, nostack, preserves_flags));
    }
    number
}

/// `a` if `first`, else `b`, by a conditional move that the compiler cannot see through.
macro_rules! pick {
    ($first:expr, $a:expr, $b:expr, $width:literal) => {{
        #[cfg(all(target_arch = "x86_64", not(miri)))]
        {
            let mut picked = $b;
            // It touches only its operands and the flags, and follows no pointer.
            #[allow(clippy::pointers_in_nomem_asm_block)]
            {
                core::arch::asm!(
                    "test {first}, {first}",
                    concat!("cmovnz {b:", $width, "}, {a:", $width, "}"),
                    first = in(reg_byte) u8::from($first), a = in(reg) $a, b = inout(reg) picked,
                    options(pure, nomem, nostack),
                );
            }
            picked
        }
        #[cfg(not(all(target_arch = "x86_64", not(miri))))]
        select_unpredictable($first, $a, $b)
    }};
}

/// Calls `$step::<Word>(offset, …)` for words that cover a `T` without overlap. They are moved as
/// `MaybeUninit`, which carries padding and provenance along.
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
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn swap_if<T>(swap: bool, a: &mut T, b: &mut T) {
    #[inline]
    unsafe fn step<W: Copy>(offset: usize, swap: bool, elements: [*mut (); 2]) {
        // SAFETY: The caller keeps the word within both elements.
        unsafe {
            let a = elements[0].byte_add(offset).cast::<MaybeUninit<W>>();
            let b = elements[1].byte_add(offset).cast::<MaybeUninit<W>>();
            let (first, second) = (a.read_unaligned(), b.read_unaligned());
            a.write_unaligned(select_unpredictable(swap, second, first));
            b.write_unaligned(select_unpredictable(swap, first, second));
        }
    }
    let (a, b) = ((&raw mut *a).cast::<MaybeUninit<T>>(), (&raw mut *b).cast::<MaybeUninit<T>>());
    // SAFETY: Both are elements that we borrow. Either all their bytes change places or none does,
    // and nothing can panic halfway.
    unsafe {
        let is_address = is_address::<T>();
        if is_address || is_number::<T>() {
            let swap = if is_address { opaque(swap) } else { swap };
            // Under their natural order, floats have instructions for minimum and maximum.
            let low = select_unpredictable(swap, b.read(), a.read());
            let high = select_unpredictable(swap, a.read(), b.read());
            a.write(low);
            b.write(high);
        } else if const { size_of::<T>() == 8 } {
            // The compiler would cut the word up along its fields, and select each on its own.
            let (swap, a, b) = (opaque(swap), a.cast::<MaybeUninit<u64>>(), b.cast());
            let low = select_unpredictable(swap, b, a).read_unaligned();
            let high = select_unpredictable(swap, a, b).read_unaligned();
            a.write_unaligned(low);
            b.write_unaligned(high);
        } else {
            let swap = opaque(swap);
            for_each_word!(step(swap, [a.cast(), b.cast()]));
        }
    }
}

/// Copies `*a` to `to` if `first`, else `*b`.
///
/// # Safety
///
/// `a` and `b` are valid for reads, and `to`, elsewhere, for writes.
#[cfg_attr(not(debug_assertions), inline(always))]
pub unsafe fn copy_either<T>(first: bool, a: *const T, b: *const T, to: *mut T) {
    macro_rules! as_word {
        ($word:ty, $width:literal) => {
            to.cast::<$word>().write_unaligned(pick!(
                first,
                a.cast::<$word>().read_unaligned(),
                b.cast::<$word>().read_unaligned(),
                $width
            ))
        };
    }
    // SAFETY: By the contract. A number has no padding and no provenance, and an address is a pointer.
    unsafe {
        match size_of::<T>() {
            // One word, which the comparison has probably loaded already.
            _ if is_address::<T>() => as_word!(*const u8, "r"),
            _ if is_integer::<T>() => to.write(select_unpredictable(first, a.read(), b.read())),
            4 if is_number::<T>() => as_word!(u32, "e"),
            8 if is_number::<T>() => as_word!(u64, "r"),
            4 => copy_word::<u32, T>(first, a, b, to),
            8 => copy_word::<u64, T>(first, a, b, to),
            _ => to.copy_from_nonoverlapping(
                pick!(first, a.cast::<u8>(), b.cast::<u8>(), "r").cast(),
                1,
            ),
        }
    }
}

/// [`copy_either`] for a `T` of the size of `W`, which may have padding or provenance.
#[inline]
unsafe fn copy_word<W: Copy, T>(first: bool, a: *const T, b: *const T, to: *mut T) {
    // SAFETY: By the contract of `copy_either`.
    unsafe {
        let read = |from: *const T| from.cast::<MaybeUninit<W>>().read_unaligned();
        to.cast::<MaybeUninit<W>>().write_unaligned(select_unpredictable(
            opaque(first),
            read(a),
            read(b),
        ));
    }
}
