//! Elements that point to their keys, in numbers at which those are loaded ahead.

use std::cmp::Ordering;

use crate::common::keys;
use quickxsort_core::registry::Pattern;

const N: usize = 40_000;

/// It has padding, and a pointer that the order ignores.
struct Record<'a> {
    _flag: u8,
    _other: Option<Box<u16>>,
    key: &'a u32,
}

type Call = fn(&mut [Record], &mut dyn FnMut(&Record, &Record) -> Ordering);

/// The keys that `call` compares, if the key at `i` lies at `heap[places[i]]`.
fn trace(call: Call, input: &[u32], places: &[u32]) -> Vec<(u32, u32)> {
    let mut heap = vec![[0; 16]; N];
    input.iter().zip(places).for_each(|(&key, &place)| heap[place as usize][0] = key);
    let record = |&place: &u32| {
        let _other = (place % 2 == 0).then(|| Box::new(0));
        Record { _flag: 0, _other, key: &heap[place as usize][0] }
    };
    let (mut v, mut trace) = (Vec::from_iter(places.iter().map(record)), Vec::new());
    call(&mut v, &mut |a, b| {
        trace.push((*a.key, *b.key));
        a.key.cmp(b.key)
    });
    let (mut found, mut expected) = (Vec::from_iter(v.iter().map(|x| *x.key)), input.to_vec());
    found[100..].sort();
    expected.sort();
    assert!(found == expected);
    trace
}

#[test]
fn the_comparisons_do_not_depend_on_addresses() {
    let calls: [Call; 2] = [
        |v, compare| quickxsort::sort_by(v, compare),
        |v, compare| quickxsort::partial_sort_by(v, ..100, compare),
    ];
    for pattern in [Pattern::Random, Pattern::Runs(7), Pattern::Jitter(8), Pattern::Dominant(70)] {
        for call in calls {
            let [in_order, scattered] = [Pattern::Sorted, Pattern::Random]
                .map(|places| trace(call, &keys(pattern, N, 1), &keys(places, N, 2)));
            assert!(in_order == scattered, "{pattern}");
        }
    }
}

#[test]
fn sorted_input_and_the_least_key_take_no_trial() {
    let input = Vec::from_iter(0..N as u32);
    assert_eq!(trace(|v, compare| quickxsort::sort_by(v, compare), &input, &input).len(), N - 1);
    let least: Call = |v, compare| _ = quickxsort::select_nth_by(v, 0, compare);
    assert_eq!(trace(least, &input, &input).len(), N - 1);
}
