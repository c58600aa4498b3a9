//! The elements and keys that are recognised as integers or as bytes sort as their own order says.

use std::cmp::Reverse;

use crate::common::keys;
use quickxsort::pack;
use quickxsort_core::Rng;
use quickxsort_core::registry::Pattern;

/// Inputs over all 128 bits, over the last few, and in three clusters of bits.
fn inputs() -> impl Iterator<Item = Vec<u128>> {
    let spreads: [fn(u32) -> u128; 4] = [
        |key| u128::from(key).wrapping_mul(0x9e37_79b9_7f4a_7c15_f39c_c060_5ced_c835),
        |key| key.into(),
        |key| u128::from(key % 3) << 126 | u128::from(key % 7) << 62 | u128::from(key),
        // Only a few keys are wide.
        |key| u128::from(key % 500 == 7) << 64 | u128::from(key),
    ];
    let lengths = [0, 2, 9, 16, 17, 100, 1025, 2049, 9000];
    let patterns = [Pattern::Random, Pattern::Reversed, Pattern::Few(2), Pattern::Zipf];
    let cases = lengths.into_iter().flat_map(move |n| patterns.map(|pattern| keys(pattern, n, 1)));
    cases.flat_map(move |keys| spreads.map(|spread| keys.iter().copied().map(spread).collect()))
}

fn check<T: Ord + Clone>(new: fn(u128) -> T, calls: &[fn(&mut [T])]) {
    for input in inputs() {
        let input = Vec::from_iter(input.into_iter().map(new));
        let mut expected = input.clone();
        expected.sort();
        for call in calls {
            let mut v = input.clone();
            call(&mut v);
            assert!(v == expected, "{}, n = {}", std::any::type_name::<T>(), v.len());
        }
    }
}

fn as_key<T: Ord + Copy>(v: &mut [T]) {
    quickxsort::sort_by_key(v, |&x| x);
}

fn by_selection<T: Ord>(v: &mut [T]) {
    if !v.is_empty() {
        let (before, _, after) = quickxsort::select_nth(v, v.len() / 3);
        before.sort();
        after.sort();
    }
}

fn bytes<const N: usize>(bits: u128) -> [u8; N] {
    // Longer arrays start alike.
    std::array::from_fn(|i| bits.unbounded_shr(8 * (N - 1 - i) as u32) as u8)
}

#[test]
fn integers_in_disguise() {
    check(|bits| Reverse(bits as u8), &[quickxsort::sort]);
    check(|bits| Reverse(bits as i8), &[quickxsort::sort]);
    check(|bits| Reverse(bits as i16), &[quickxsort::sort]);
    check(|bits| Reverse(bits as u32), &[quickxsort::sort, by_selection]);
    check(
        |bits| char::from_u32(bits as u32 % 0x11_0000).unwrap_or(char::MAX),
        &[quickxsort::sort, as_key],
    );
    check(|bits| bits as i128, &[quickxsort::sort, as_key, by_selection]);
    check(Reverse, &[quickxsort::sort]);
}

#[test]
fn pairs() {
    check(|bits| ((bits >> 96) as i32, bits as i32), &[quickxsort::sort, as_key]);
    check(|bits| ((bits >> 64) as u64, bits as u64), &[quickxsort::sort, as_key]);
    // These have the layouts of integer keys, but are none.
    check(|bits| ((bits >> 96) as i32, bits as u32), &[quickxsort::sort, as_key]);
    check(
        |bits| [(bits >> 64) as u64, bits as u64],
        &[as_key, |v: &mut [[u64; 2]]| {
            quickxsort::sort_by_key(v, |x| {
                std::num::Wrapping(u128::from(x[0]) << 64 | u128::from(x[1]))
            })
        }],
    );
    check(
        |bits| [bits as u32; 3],
        &[|v: &mut [[u32; 3]]| quickxsort::sort_by_key(v, |x| std::num::Wrapping(x[0]))],
    );
}

#[test]
fn arrays_of_bytes() {
    check(bytes::<4>, &[quickxsort::sort]);
    check(bytes::<12>, &[quickxsort::sort, as_key]);
    check(bytes::<16>, &[quickxsort::sort, as_key]);
    check(bytes::<32>, &[quickxsort::sort, as_key]);
}

#[test]
fn arrays_at_any_address() {
    let mut rng = Rng::new(1);
    let mut buffer = Vec::from_iter((0..8010).map(|_| rng.below(256) as u8));
    for offset in 0..8 {
        let v = buffer[offset..].as_chunks_mut::<8>().0;
        let mut expected = v.to_vec();
        expected.sort();
        quickxsort::sort(v);
        assert!(v == expected);
    }
}

#[test]
fn packed_keys_narrow_and_wide() {
    type Record = (i64, Reverse<u64>, u64);
    let new = |bits: u128| ((bits >> 64) as i64, Reverse(bits as u64), 0);
    check::<Record>(new, &[|v| quickxsort::sort_by_key(v, |x| pack((x.0, x.1)))]);
    check(|bits| (bits as i8, (bits >> 8) as u16), &[|v| quickxsort::sort_by_key(v, |&x| pack(x))]);
}

#[test]
fn threads_sort_words_too() {
    let pairs = keys(Pattern::Random, 200_000, 1).into_iter().map(|key| (key % 100, key));
    let mut v = Vec::from_iter(pairs);
    let mut expected = v.clone();
    expected.sort();
    quickxsort::par::sort(&mut v);
    assert!(v == expected);
}
