//! Unstable, in-place sorts that allocate nothing.
//!
//! On long random input of numbers, words, paths or integer keys they take about a twentieth to two thirds of the time of
//! `sort_unstable`. With a comparator on small elements they are about as fast, and compare less. On up to
//! 20 elements they are a little faster on average. With very few distinct keys they can be slower.
//!
//! ```
//! let mut v = [5, 2, 4, 1, 3];
//! quickxsort::sort(&mut v);
//! assert_eq!(v, [1, 2, 3, 4, 5]);
//! ```
//!
//! # Which to choose
//!
//! | You have | Take |
//! |---|---|
//! | integers, strings, paths, or anything else that is `Ord` | [`sort`] |
//! | `f32` or `f64` | [`sort_floats`] |
//! | records with a key, best of all an integer | [`sort_by_key`] |
//! | records with a float for a key, or several fields | [`sort_by_key`] with [`pack`] |
//! | records with a name, a path or another key that they lend | [`sort_by_ref`]; or [`sort_by_bytes`] |
//! | a comparator | [`sort_by`]; or [`try_sort_by`], if it can fail |
//! | equal elements that must keep their order | `stable`, with the feature `alloc`; the other sorts are **unstable** |
//! | use for the order alone, or several slices to sort together | `argsort` and `permute`, with `alloc` |
//! | use for one rank only, such as the median | [`select_nth`] or [`select_nth_floats`] |
//! | use for several, such as percentiles | [`select_ranks`] |
//! | use for some ranks in order, such as the best ten or one page | [`partial_sort`] |
//! | several cores and many keys | `par`, with the feature `rayon` |
//! | a comparison that costs 100 ns or more, such as a query | [`frugal`] |
//! | a comparison that is a question to a person or a model | `ranking`, with `alloc` |
//!
//! On many random keys [`sort_by`] takes n lg n − 0.5n comparisons, and [`frugal`] n lg n − 1.41n.
//! `sort_unstable` takes n lg n + 0.6n, and no sort can average below n lg n − 1.44n. The sorts use
//! the order that the input has, and the selections do not: on input that is nearly sorted, or for more
//! than half of the ranks, sort.
//!
//! # Short slices
//!
//! Up to 20 elements are sorted by insertion, with about the comparisons that `sort_unstable` makes. A key
//! function is called once for each, unless its keys have more than 1 KiB. [`frugal`] has no such path, and
//! compares as little as it can at every length.
//!
//! Up to that length, equal elements keep their order today, as they happen to in the standard library. The
//! sorts are unstable all the same: where that order matters, use `stable`.
//!
//! # Faster paths
//!
//! The types pick the path; the result is the same but for the order of ties. Selections take them too.
//!
//! - **Integers** of 16 to 64 bits, and floats, are sorted in vector instructions on x86-64, aarch64 and
//!   WebAssembly; see [`instruction_set`]. Keys that lie close together are counted, and 64-bit keys that span
//!   less than 2³² are sorted in 32 bits. A few sentinels, such as `u64::MAX`, prevent that only in their own segment.
//! - **Integer keys** are the types that compare as one integer of up to 128 bits: integers and their `Reverse`,
//!   `char`, pairs of one integer type of 32 or 64 bits, arrays of 4, 6, 8, 12 or 16 bytes, and all that
//!   [`pack`] returns. Short segments are sorted in vectors by those integers.
//! - **Strings** are sorted by a few bytes at a time, past what they have in common.
//! - **Paths** are compared without parsing them, in exactly the order of `Path::cmp`. That is on Unix;
//!   elsewhere they take `Path::cmp` itself.
//! - **Key functions** are called about once an element in each round of partitioning, and once in a
//!   final segment of up to 2048. Keys of more than 1 KiB are computed for each comparison there.
//! - **Pointers** are prefetched in long slices, where the call or the type shows them: strings, paths, lent
//!   keys, and elements that are one non-null pointer, such as `Box` and `&T`.
//!
//! These are the strings and paths, whether they are elements, keys that a function returns, or keys that it lends:
//!
//! | Unsized `U` | Owned | Also | Needs |
//! |---|---|---|---|
//! | `str` | `String` | `&U`, `Box<U>`, `Rc<U>`, `Arc<U>`, `Cow<U>` | |
//! | `[u8]` | `Vec<u8>` | the same; and arrays of 20, 24, 28, 32, 48 or 64 bytes | |
//! | `OsStr` | `OsString` | `&U`, `Box<U>`, `Rc<U>`, `Arc<U>`, `Cow<U>` | `std` |
//! | `Path` | `PathBuf` | the same | `std` |
//!
//! | Feature | |
//! |---|---|
//! | `simd` (default) | The vector code. `--cfg quickxsort_isa="avx2"`, `"sse4"` or `"scalar"` caps it. |
//! | `std` | The faster paths for `Path` and `OsStr`. It implies `alloc`. |
//! | `rayon` | The module `par`. It implies `std`. |
//! | `alloc` | `argsort`, `permute`, `stable` and `ranking`, which alone allocate. Under `panic = "abort"` it also enables the path for owned strings; without it such a build names no `String`, and so links without an allocator. |
//! | `timed-prefetch` | Nothing. The name is still accepted. |
//!
//! # The contract
//!
//! - **Time.** O(n log n) comparisons and moves on every input. [`sort_by`] takes n − 1 comparisons on
//!   sorted, strictly reversed or all-equal input, and O(n) on a few sorted runs. On 10⁴ or more distinct
//!   keys, [`frugal`] sorts take at most n lg n on the costliest inputs that we know, which is less than
//!   `sort_unstable` takes on average. That bound is tested, not proved, and an adversary that plants
//!   equal keys can force 2n more.
//! - **Memory.** No heap and no `std`. In a release build, 10⁷ keys sort on a stack of 64 KiB, or
//!   128 KiB for [`frugal`]; a debug build needs 256 KiB.
//!   Scratch space is bounded in bytes, however large the elements are. Beyond
//!   it, a key function needs room for the few keys that it returns.
//! - **A comparator or key function that panics** leaves every element in the slice once, with every
//!   write that it made through a `Cell`. Every key is dropped once.
//! - **An inconsistent order** leaves the elements in some order, in O(n log n) time and with no
//!   panic of ours. Where `stable::sort` and `stable::sort_by_ref` hand over to the standard library, that may panic.
//! - **Privileges.** No sort reads a clock.
//! - **Determinism.** No element is compared with itself, and one input always gives the same calls on one
//!   processor, in debug and release builds alike. **The order of ties, and the arrangement that a selection leaves, can differ between
//!   processors, features and releases.** For output that you hash or snapshot, use `stable`, or keys without ties.
//!
//! The minimum Rust version is 1.89.
//!
//! # Your own variant
//!
//! [`QuickXsort`] composes a sort from an X, a base case, a sampling and a guard:
//!
//! ```
//! use quickxsort::guard::{Guard, MedianOfMedians};
//! use quickxsort::{QuickXsort, base, sampling, x};
//!
//! let mut v = [5, 2, 4, 1, 3];
//! QuickXsort::new(x::Mergesort)
//!     .base(base::MergeInsertion::ORIGINAL)
//!     .sampling(sampling::Sqrt)
//!     // It steps in where a pivot takes less than 30% off its segment.
//!     .guard(MedianOfMedians.with_percent(30).unwrap())
//!     .sort_by(&mut v, |a, b| b.cmp(a));
//! assert_eq!(v, [5, 4, 3, 2, 1]);
//! ```

#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]

// Naming `String` makes every program need an allocator. One that unwinds has std's.
#[cfg(any(feature = "alloc", panic = "unwind"))]
extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

// The entry points.
mod fallible;
pub mod frugal;
#[cfg(feature = "alloc")]
mod indirect;
#[cfg(feature = "rayon")]
pub mod par;
#[cfg(feature = "registry")]
mod register;
mod select;
mod sort;

// The layers below them. Each uses only those that follow it.
mod steps;

mod orders;

mod permutation;

mod integers;

mod runs;

mod round;

mod short;

mod kernels;

mod types;

mod coding;

mod tuning;

pub use coding::floats::Float;
pub use coding::pack::{Pack, Packed, pack};
#[cfg(feature = "alloc")]
pub use indirect::{argsort, argsort_by_bytes, argsort_by_key, permute, stable};
pub use integers::instruction_set;
pub use quickxsort_core::{BaseCase, QuickXsort};
pub use select::*;
pub use sort::{sort, sort_by, sort_by_bytes, sort_by_key, sort_by_ref, sort_floats, try_sort_by};

/// Sorting by questions that someone else answers later. Needs the feature `alloc`.
#[cfg(feature = "alloc")]
pub mod ranking {
    pub use quickxsort_ranking::{NotOpen, Ranking};
}

/// The algorithms X, and what it takes to write one.
pub mod x {
    pub use quickxsort_core::{BufferedSorter, Context, Side, Split};
    pub use quickxsort_external_heapsort::{ExternalHeapsort, PairedHeapsort};
    pub use quickxsort_interleaved_mergesort::InterleavedMergesort;
    pub use quickxsort_mergesort::{
        BottomUpMergesort, BoustrophedonMergesort, FullMergesort, Mergesort, SimpleMergesort,
    };
    pub use quickxsort_reinhardt::{ImbalancedMergesort, Reinhardt};
}

/// The base cases. [`BaseCase::up_to`] fixes the size of one.
pub mod base {
    pub use quickxsort_core::{NoBase, UpTo};
    pub use quickxsort_insertion::{BinaryInsertion, StraightInsertion};
    pub use quickxsort_merge_insertion::{MergeInsertion, SmallMergeInsertion};
    pub use quickxsort_one_two_insertion::{Combination, OneTwoInsertion};
}

/// The ways to pick a pivot, and what it takes to write one.
pub mod sampling {
    pub use quickxsort_core::Rng;
    pub use quickxsort_core::sampling::*;
}

/// What it takes to write an order; and, with the feature `simd`, the one for integers.
pub mod order {
    pub use quickxsort_core::{Bounds, Order, Segment};
    #[cfg(feature = "simd")]
    pub use quickxsort_vector::{Ninthers, Vector};
}

/// The guards against bad splits, and what it takes to write one.
pub mod guard {
    pub use quickxsort_core::{BadSplit, Guard, MedianOfMedians, NoGuard, Rescue, WithPercent};
    pub use quickxsort_in_place_mergesort::InPlaceMergesort;
    pub use quickxsort_mergesort::MergesortStopper;
}
