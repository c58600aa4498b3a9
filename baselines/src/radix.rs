//! The radsort crate, on the elements whose keys are numbers.

use std::ops::Range;

use quickxsort_core::registry::elements::Elements;

pub(crate) fn sort(elements: Elements<'_>, ranks: Option<Range<usize>>) -> bool {
    match elements {
        _ if ranks.is_some() => return false,
        Elements::U32(v) => radsort::sort(v),
        Elements::U64(v) => radsort::sort(v),
        Elements::I16(v) => radsort::sort(v),
        Elements::F32(v) => radsort::sort(v),
        Elements::F64(v) => radsort::sort(v),
        Elements::Record(v) => radsort::sort_by_key(v, |x| x.key()),
        _ => return false,
    }
    true
}
