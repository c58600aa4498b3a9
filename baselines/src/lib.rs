//! The sorts that QuickXsort is compared against. Linking this crate registers them; it has no
//! other interface.

mod block_mergesort;
mod by_index;
mod external_mergesort;
mod heapsort;
mod powersort;
mod quicksort;
mod radix;
mod standard;

use std::cmp::Ordering;

use quickxsort_core::register;
use quickxsort_core::registry::Cost;
use quickxsort_external_heapsort as _;
use rayon::slice::ParallelSliceMut;

/// Gives a `fn(v, &mut is_less)` the shape of `sort_by`.
macro_rules! by_less {
    ($sort:path $(, $more:expr)?) => {
        |v, compare| $sort(v, &mut less(compare) $(, $more)?)
    };
}

fn less<T>(compare: impl Fn(&T, &T) -> Ordering) -> impl Fn(&T, &T) -> bool {
    move |a, b| compare(a, b) == Ordering::Less
}

register!(general "std-unstable", <[_]>::sort_unstable_by, select: standard::partial_sort_by, "The standard library's sort_unstable (ipnsort)");
register!(general "std-stable", <[_]>::sort_by, "The standard library's sort (driftsort)");
register!(typed "std-cached-key", standard::cached_key, "The standard library's sort_by_cached_key");
register!(typed "radsort", radix::sort, "The radsort crate, a radix sort");
register!(sort "powersort", by_less!(by_index::sort, powersort::order), "CPython's Powersort, on indices: for its counts");
register!(sort "glidesort", glidesort::sort_by, "The glidesort crate, a stable sort");
register!(sort "rayon-unstable", <[_]>::par_sort_unstable_by, "Rayon's par_sort_unstable");

register!(
    @entry "external-mergesort",
    Unpartitioned(&external_mergesort::ExternalMergesort),
    "The X mergesort with a heap buffer of n/2; takes a base case after a slash",
    quickxsort_mergesort::TOP_DOWN
);
register!(sort "quicksort", by_less!(quicksort::quicksort), "Quicksort with the median of 3");
register!(sort "introsort", by_less!(quicksort::introsort), "Musser's Introsort");
register!(
    sort "bottom-up-heapsort",
    by_less!(heapsort::bottom_up),
    "Wegener's BottomUpHeapsort"
);
register!(
    sort "weak-heapsort",
    by_less!(heapsort::weak),
    "Dutton's WeakHeapsort, with n extra bits",
    Cost::bounds(-std::f64::consts::LOG2_E, 0.09).with_worst(0.09)
);
register!(
    sort "relaxed-weak-heapsort",
    by_less!(by_index::sort, heapsort::relaxed_weak),
    "RelaxedWeakHeapsort, on indices: for its counts",
    quickxsort_mergesort::TOP_DOWN
);
register!(sort "block-mergesort", by_less!(block_mergesort::sort), "A stable, in-place Mergesort");

// Elmasry, Katajainen and Stenmark, 2012; and Katajainen, 1998.
register!(preset "in-situ-mergesort", "mergesort/none/exact", "QuickMergesort with exact medians");
register!(preset "ultimate-heapsort", "external-heapsort/none/exact", "QuickHeapsort with exact medians");
