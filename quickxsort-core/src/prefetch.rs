//! Asking for memory ahead of a loop whose steps would each wait for it in turn. A request never
//! faults, and does nothing on a processor for which we have no instruction.

#![allow(unsafe_code)]

/// Whether requests reach this target's processor.
pub const WORKS: bool = cfg!(all(
    not(miri),
    target_pointer_width = "64",
    any(all(target_arch = "x86_64", target_feature = "sse2"), target_arch = "aarch64")
));

/// A partition prefetches from this length on. The round before has brought a shorter segment's keys into the cache.
#[doc(hidden)]
pub const SHORTEST_AHEAD: usize = 2048;

const WORD: usize = size_of::<usize>();

/// Starts loading the cache line at `address` into the second-level cache, which takes more
/// requests at a time than the first.
#[inline]
pub fn line(address: *const u8) {
    #[cfg(all(target_arch = "x86_64", target_feature = "sse", not(miri)))]
    // SAFETY: The target has the instruction, which never faults.
    unsafe {
        core::arch::x86_64::_mm_prefetch::<{ core::arch::x86_64::_MM_HINT_T1 }>(address.cast());
    }
    #[cfg(all(target_arch = "aarch64", not(miri)))]
    // SAFETY: The same.
    unsafe {
        core::arch::asm!("prfm pldl2keep, [{}]", in(reg) address, options(nostack, readonly, preserves_flags));
    }
    let _ = address;
}

/// Which word of an element points to its key, if any does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pointer {
    word: usize,
    skip: usize,
}

impl Pointer {
    /// No word does.
    pub const NONE: Self = Self::in_word(usize::MAX);

    /// The word of this number does, counting from 0.
    pub const fn in_word(word: usize) -> Self {
        Self { word, skip: 0 }
    }

    /// The word of `element` that points to `key`, or to just before it.
    #[doc(hidden)]
    pub fn towards<T, K: ?Sized>(element: &T, key: &K) -> Self {
        /// A key that lies further from where a word points is in another allocation.
        const FURTHEST: usize = 4096;
        let (first, mut nearest) = ((&raw const *element).cast::<usize>(), (FURTHEST, Self::NONE));
        let key = (&raw const *key).addr();
        // A key within the element arrives with it.
        if key.wrapping_sub(first.addr()) >= size_of::<T>() {
            for word in 0..Self::candidates::<T>() {
                // SAFETY: The word lies within the element.
                let skip = key.wrapping_sub(unsafe { peek(first.add(word)) });
                if skip < nearest.0 {
                    nearest = (skip, Self::in_word(word));
                }
            }
        }
        nearest.1
    }

    /// The first word of `element` that lies within `key`, and looks like an address.
    #[doc(hidden)]
    pub fn within<T, K: ?Sized>(element: &T, key: &K) -> Option<Self> {
        /// Lengths and capacities are mostly less, and hashes greater.
        const ADDRESSES: core::ops::Range<u64> = 1 << 20..1 << 48;
        let first = (&raw const *element).cast::<usize>();
        let is_address = |&word: &usize| {
            let at = first.wrapping_add(word);
            // SAFETY: The word lies within the element.
            at.addr().wrapping_sub((&raw const *key).addr()) < size_of_val(key)
                && ADDRESSES.contains(&(unsafe { peek(at) } as u64))
        };
        (0..Self::candidates::<T>()).find(is_address).map(Self::in_word)
    }

    /// This word, for keys whose first `bytes` are not read.
    #[must_use]
    pub const fn past(self, bytes: usize) -> Self {
        Self { skip: bytes, ..self }
    }

    /// How many words of a `T` may be pointers. A reference has a value to spare for `None`, and an
    /// owner has a destructor; a type with neither is taken for plain data.
    pub const fn candidates<T>() -> usize {
        let may_point = size_of::<Option<T>>() == size_of::<T>() || core::mem::needs_drop::<T>();
        if WORKS && may_point && align_of::<T>() >= WORD { size_of::<T>() / WORD } else { 0 }
    }

    /// Whether this is a word of `T`.
    #[inline]
    pub fn is_in<T>(self) -> bool {
        self.word < const { Self::candidates::<T>() }
    }

    /// Starts loading what each of `elements` points to.
    #[inline]
    pub fn fetch<T>(self, elements: &[T]) {
        if const { Self::candidates::<T>() > 0 } && self.is_in::<T>() {
            for element in elements {
                // SAFETY: The word lies within the element.
                unsafe { follow((&raw const *element).cast::<usize>().add(self.word), self.skip) };
            }
        }
    }
}

/// The bits in `word`.
///
/// # Safety
///
/// `word` is readable. It may be padding, and so is read in assembly, which gives some number for that.
#[inline]
unsafe fn peek(word: *const usize) -> usize {
    #[allow(unused_mut, unused_assignments)]
    let mut bits = word.addr();
    #[cfg(all(target_arch = "x86_64", not(miri)))]
    // SAFETY: By the contract.
    unsafe {
        core::arch::asm!("mov {}, [{}]", out(reg) bits, in(reg) word, options(nostack, readonly, preserves_flags));
    }
    #[cfg(all(target_arch = "aarch64", not(miri)))]
    // SAFETY: The same.
    unsafe {
        core::arch::asm!("ldr {}, [{}]", out(reg) bits, in(reg) word, options(nostack, readonly, preserves_flags));
    }
    bits
}

/// Starts loading the 32 bytes that lie `skip` past the address in `word`, as `memcmp` reads as many.
///
/// # Safety
///
/// `word` is readable. It may be padding, and so is read only in assembly, which lets no bit out.
#[inline]
unsafe fn follow(word: *const usize, skip: usize) {
    #[cfg(all(target_arch = "x86_64", target_feature = "sse", not(miri)))]
    // SAFETY: By the contract; a prefetch never faults.
    unsafe {
        core::arch::asm!(
            "mov {to}, [{word}]",
            "prefetcht1 [{to} + {skip}]",
            "prefetcht1 [{to} + {skip} + 31]",
            word = in(reg) word, skip = in(reg) skip, to = out(reg) _,
            options(nostack, readonly, preserves_flags),
        );
    }
    #[cfg(all(target_arch = "aarch64", not(miri)))]
    // SAFETY: The same.
    unsafe {
        core::arch::asm!(
            "ldr {to}, [{word}]",
            "add {to}, {to}, {skip}",
            "prfm pldl2keep, [{to}]",
            "prfum pldl2keep, [{to}, #31]",
            word = in(reg) word, skip = in(reg) skip, to = out(reg) _,
            options(nostack, readonly, preserves_flags),
        );
    }
    let _ = (word, skip);
}
