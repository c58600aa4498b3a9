//! Selection and partial sorting of `u32`.

use crate::pairs::{Table, random};

pub(crate) fn table() {
    let (table, source) =
        (Table::new("selection", &[1000, 10_000, 1_000_000]), random(|bits| bits as u32));
    let compare = |a: &u32, b: &u32| a.cmp(b);
    type Rank = fn(usize) -> usize;
    let ranks: [(&str, Rank); 3] =
        [("median", |n| n / 2), ("least", |_| 0), ("greatest", |n| n - 1)];
    for (name, rank) in ranks {
        let theirs = &|v: &mut [u32]| _ = v.select_nth_unstable(rank(v.len()));
        table.row(&format!("{name}, `select_nth`"), &source, theirs, &|v| {
            _ = quickxsort::select_nth(v, rank(v.len()))
        });
        table.row(&format!("{name}, `select_nth_by`"), &source, theirs, &|v| {
            _ = quickxsort::select_nth_by(v, rank(v.len()), compare)
        });
    }
    let theirs = &|v: &mut [u32]| v.select_nth_unstable(99).0.sort_unstable();
    table
        .row("first 100, `partial_sort`", &source, theirs, &|v| quickxsort::partial_sort(v, ..100));
    table.row("first 100, `partial_sort_by`", &source, theirs, &|v| {
        quickxsort::partial_sort_by(v, ..100, compare)
    });
}
