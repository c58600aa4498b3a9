//! How deep into the stack each sort calls its comparator.

mod common;

use std::cmp::Ordering;
use std::hint::black_box;

use quickxsort_core::registry::Pattern;
use quickxsort_core::registry::kinds::{Kind, Large, Text, U32};

#[inline(never)]
fn stack_address() -> usize {
    let local = 0u8;
    black_box(&raw const local).addr()
}

type Sort<T> = fn(&mut [T], &mut dyn FnMut(&T, &T) -> Ordering);

fn row<K: Kind>(n: usize) {
    let sorts: [Sort<K::Element>; 3] = [
        |v, compare| v.sort_unstable_by(compare),
        |v, compare| quickxsort::sort_by(v, compare),
        |v, compare| quickxsort::frugal::sort_by(v, compare),
    ];
    let kib = sorts.map(|sort| {
        let (top, mut deepest) = (stack_address(), 0);
        for pattern in [Pattern::Random, Pattern::SortedPrefix(30)] {
            black_box(sort)(&mut K::from_keys(&common::source(pattern, n)()), &mut |a, b| {
                deepest = top.abs_diff(stack_address()).max(deepest);
                K::compare(a, b)
            });
        }
        format!("{:.1}", deepest as f64 / 1024.0)
    });
    println!("| `{}`, n = {n} | {} |", K::NAME, kib.join(" | "));
}

fn main() {
    println!("| KiB of stack | `sort_unstable` | `quickxsort` | `frugal` |\n|:--|--:|--:|--:|");
    row::<U32>(10_000_000);
    row::<Text>(1_000_000);
    row::<Large>(1_000_000);
}
