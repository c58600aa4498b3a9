//! Prints a digest of the calls that each sort makes, and of the order that it leaves. For one instruction set, every
//! profile must print the same.

use std::cell::Cell;
use std::path::PathBuf;

use quickxsort::{self as q, frugal, pack, stable};
use quickxsort_core::Rng;

thread_local! {
    static DIGEST: Cell<u64> = const { Cell::new(0) };
}

fn note(number: u64) {
    DIGEST.set((DIGEST.get().rotate_left(23) ^ number).wrapping_mul(0x9e37_79b9_7f4a_7c15));
}

/// A key, and the index that it started at, by which ties can be told apart.
struct Record<K>(K, u32);

impl<K> Record<K> {
    fn key(&self) -> &K {
        note(self.1.into());
        &self.0
    }
}

/// Random keys, few values, one dominant key, three runs, jitter, and a run with outliers.
const SHAPES: [fn(usize, usize, &mut Rng) -> usize; 6] = [
    |_, n, rng| rng.below(n * n / 4 + 1),
    |_, _, rng| rng.below(5),
    |_, n, rng| if rng.below(5) == 0 { rng.below(n) } else { n / 2 },
    |i, n, _| i % (n / 3 + 1),
    |i, _, rng| i + rng.below(8),
    |i, n, rng| if rng.below(30) == 0 { rng.below(n) } else { (n - i) / 2 },
];

/// Runs each call on each input. `identity` tells the elements apart.
fn trace<T>(new: impl Fn(u64, u32) -> T, identity: fn(&T) -> u64, calls: &[fn(&mut [T])]) {
    for (number, call) in calls.iter().enumerate() {
        for n in [3, 10, 20, 21, 40, 63, 64, 129, 600, 3000, 40_000] {
            for shape in SHAPES {
                let mut rng = Rng::new(1);
                let mut v =
                    Vec::from_iter((0..n).map(|i| new(shape(i, n, &mut rng) as u64, i as u32)));
                call(&mut v);
                v.iter().map(identity).for_each(note);
            }
            println!("{}, call {number}, n = {n}: {:x}", std::any::type_name::<T>(), DIGEST.take());
        }
    }
}

fn records<K: Ord + Clone>(new: fn(u64) -> K) {
    trace::<Record<K>>(
        |key, index| Record(new(key), index),
        |x| x.1.into(),
        &[
            |v| q::sort_by(v, |a, b| a.key().cmp(b.key())),
            |v| q::sort_by_key(v, |x| x.key().clone()),
            |v| q::sort_by_ref(v, Record::key),
            |v| _ = q::select_nth_by_key(v, v.len() / 3, |x| x.key().clone()),
            |v| stable::sort_by_ref(v, Record::key),
            |v| stable::sort_by_key(v, |x| x.key().clone()),
        ],
    );
}

/// Such elements make no calls. But a selection shows its path by the arrangement that it leaves, and a sort of
/// strings by where it leaves equal ones.
fn natural<T: Ord>(new: impl Fn(u64, u32) -> T, identity: fn(&T) -> u64) {
    trace(new, identity, &[q::sort, |v| q::partial_sort(v, v.len() / 4..v.len() / 2)]);
}

fn main() {
    let path = |key: u64| format!("/usr/share/{}/{key}", key % 7);
    records(|key| key as u32);
    records(|key| pack((key % 3, key)));
    records(Some);
    records(|key| key.to_string());
    records(|key| PathBuf::from(format!("a/{key}")));

    natural(|key, _| key as u8, |&x| x.into());
    natural(|key, _| key as i32 - 9, |&x| x as u64);
    natural(|key, _| key.reverse_bits(), |&x| x);
    // The capacity of a string tells it from its equals.
    let marked = |key, index| {
        let mut text = String::with_capacity(40 + index as usize % 64);
        text.push_str(&path(key));
        text
    };
    natural(marked, |x| x.capacity() as u64);
    natural(|key, index| PathBuf::from(marked(key, index)), |x| x.capacity() as u64);

    trace::<Record<u64>>(
        Record,
        |x| x.1.into(),
        &[|v| frugal::sort_by(v, |a, b| a.key().cmp(b.key()))],
    );
}
