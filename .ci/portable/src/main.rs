//! Each path of the library against the standard library, in a program that is quick to build and to
//! emulate. Its argument, if any, is the instruction set that it must find.

use quickxsort_core::Rng;

fn check<T: Clone + PartialEq>(input: &[T], ours: fn(&mut [T]), theirs: fn(&mut [T])) {
    let (mut found, mut expected) = (input.to_vec(), input.to_vec());
    ours(&mut found);
    theirs(&mut expected);
    assert!(found == expected, "{} at n = {}", std::any::type_name::<T>(), input.len());
}

fn natural<T: Clone + Ord>(keys: &[u64], new: fn(u64) -> T) {
    check(&Vec::from_iter(keys.iter().map(|&key| new(key))), quickxsort::sort, <[T]>::sort);
}

fn main() {
    if let Some(expected) = std::env::args().nth(1) {
        assert_eq!(quickxsort::instruction_set(), expected);
    }
    let (mut rng, mut inputs) = (Rng::new(1), 0);
    for n in (0..140).chain([513, 1100, 5000, 40_000]) {
        let random = Vec::from_iter((0..n).map(|_| rng.below(usize::MAX) as u64));
        let few = Vec::from_iter(random.iter().map(|key| key % 5));
        let mut runs = random.clone();
        runs.chunks_mut(n / 3 + 1).for_each(<[_]>::sort);
        for keys in [random, few, runs] {
            natural(&keys, |key| key as i8);
            natural(&keys, |key| (key >> 48) as u16);
            natural(&keys, |key| (key >> 32) as i32);
            natural(&keys, |key| key);
            natural(&keys, |key| ((key >> 60) as u8, key as u32));
            natural(&keys, |key| format!("/usr/share/{}/{key}", key >> 60));
            let floats = Vec::from_iter(keys.iter().map(|&key| key as i64 as f32));
            check(&floats, quickxsort::sort_floats, |v| v.sort_by(f32::total_cmp));
            check(
                &keys,
                |v| quickxsort::sort_by_key(v, |&key| !key),
                |v| v.sort_by_key(|&key| !key),
            );
            check(&keys, quickxsort::frugal::sort, <[_]>::sort);
            let in_thirds = |v: &mut [u64]| {
                let third = v.len() / 3;
                quickxsort::partial_sort(v, third..2 * third);
                v[..third].sort();
                v[2 * third..].sort();
            };
            check(&keys, in_thirds, <[_]>::sort);
            inputs += 1;
        }
    }
    println!("{}: all paths agree on {inputs} inputs", quickxsort::instruction_set());
}
