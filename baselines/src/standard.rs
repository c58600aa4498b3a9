//! The standard library's selection and cached keys.

use std::cmp::Ordering;
use std::ops::Range;

use quickxsort_core::registry::elements::Elements;
use quickxsort_core::registry::kinds::Log;

/// Selects the ends of `ranks`, and sorts what lies between.
pub(crate) fn partial_sort_by<T, F>(mut v: &mut [T], ranks: Range<usize>, compare: F)
where
    F: Fn(&T, &T) -> Ordering,
{
    let Some(last) = ranks.clone().next_back() else { return };
    v = v.select_nth_unstable_by(last, &compare).0;
    if ranks.start < last {
        if ranks.start > 0 {
            v = v.select_nth_unstable_by(ranks.start, &compare).2;
        }
        v.sort_unstable_by(compare);
    }
}

pub(crate) fn cached_key(elements: Elements<'_>, ranks: Option<Range<usize>>) -> bool {
    match elements {
        _ if ranks.is_some() => return false,
        Elements::U32(v) => v.sort_by_cached_key(|&x| x),
        Elements::U64(v) => v.sort_by_cached_key(|&x| x as i64 ^ i64::MIN),
        Elements::Log(v) => v.sort_by_cached_key(Log::sort_key),
        Elements::Pointer(v) => v.sort_by_cached_key(|x| x.key()),
        Elements::Large(v) => v.sort_by_cached_key(|x| x.key()),
        Elements::Record(v) => v.sort_by_cached_key(|x| x.key()),
        Elements::Text(v) => v.sort_by_cached_key(String::clone),
        Elements::Lowercase(v) => v.sort_by_cached_key(|x| x.to_lowercase()),
        _ => return false,
    }
    true
}
