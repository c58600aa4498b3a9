//! The library's sorts, by the names that the runner takes.

use core::ops::Range;

use quickxsort_core::register;
use quickxsort_core::registry::elements::Elements;
use quickxsort_core::registry::kinds::Log;

// The parallel sort passes its comparator by reference. Doing so here too, the two share their code.
register!(
    general "quickxsort",
    |v, compare| crate::sort_by(v, &compare),
    select: |v, ranks, compare| crate::partial_sort_by(v, ranks, &compare),
    "The library's sort_by"
);
register!(
    general "quickxsort-frugal",
    crate::frugal::sort_by,
    select: crate::frugal::partial_sort_by,
    "The library's sort with the fewest comparisons"
);
#[cfg(feature = "rayon")]
register!(sort "quickxsort-par", crate::par::sort_by, "The library's parallel sort_by");
register!(typed "quickxsort-typed", typed, "The library's entry point that suits the element");

fn typed(elements: Elements<'_>, ranks: Option<Range<usize>>) -> bool {
    fn natural<T: Ord>(v: &mut [T], ranks: Option<Range<usize>>) {
        match ranks {
            Some(ranks) => crate::partial_sort(v, ranks),
            None => crate::sort(v),
        }
    }
    fn by_key<T, K: Ord>(v: &mut [T], ranks: Option<Range<usize>>, key: impl Fn(&T) -> K) {
        match ranks {
            Some(ranks) => crate::partial_sort_by_key(v, ranks, key),
            None => crate::sort_by_key(v, key),
        }
    }
    match elements {
        Elements::U32(v) => natural(v, ranks),
        Elements::U64(v) => natural(v, ranks),
        Elements::I16(v) => natural(v, ranks),
        Elements::Text(v) => natural(v, ranks),
        Elements::Pair(v) => natural(v, ranks),
        Elements::F32(v) if ranks.is_none() => crate::sort_floats(v),
        Elements::F64(v) if ranks.is_none() => crate::sort_floats(v),
        Elements::Log(v) => by_key(v, ranks, Log::sort_key),
        Elements::Pointer(v) => by_key(v, ranks, |x| x.key()),
        Elements::Large(v) => by_key(v, ranks, |x| x.key()),
        Elements::Record(v) => by_key(v, ranks, |x| x.key()),
        Elements::Lowercase(v) => by_key(v, ranks, |x| x.to_lowercase()),
        _ => return false,
    }
    true
}
