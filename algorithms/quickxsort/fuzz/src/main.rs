//! Holds every entry point of the library against the standard library. The fuzzer's bytes pick a call, a type of
//! key and an input, and say whether the keys panic or lie.

#![no_main]

mod calls;
mod input;
mod item;
mod plain;
mod promise;

use std::cmp::Reverse;
use std::panic;
use std::path::PathBuf;

use libfuzzer_sys::arbitrary::{Result, Unstructured};
use quickxsort::pack;

use calls::{by_bytes, by_comparator, by_key};
use input::Case;

fn text(key: u64) -> String {
    // The low bits pick how much the strings share.
    format!("{}{:x}", &"a/common/stretch/of/some/length/"[..(key % 4 * 10) as usize], key >> 2)
}

/// Paths with repeated separators and dots, which compare unlike their bytes.
fn path(key: u64) -> PathBuf {
    let pieces = ["/", "/", ".", "..", "a", "-", "b/", "a/longer/stretch"];
    String::from_iter((0..key.max(1).ilog(8).min(8)).map(|i| pieces[(key >> (3 * i)) as usize % 8]))
        .into()
}

fn hash(key: u64) -> [u8; 32] {
    std::array::from_fn(|i| if i < 4 { 0 } else { key.to_be_bytes()[i % 8] })
}

/// The second type of a call is what an element has beside its key. So there are elements of 8 to over 300 bytes.
const CHECKS: [fn(&Case); 30] = [
    |case| by_comparator::<_, ()>(case, |key| key as u8),
    |case| by_comparator::<_, Box<u8>>(case, |key| key as u32),
    |case| by_comparator::<_, [[u64; 20]; 2]>(case, |key| key),
    |case| by_key::<_, ()>(case, |key| key as i32),
    |case| by_key::<_, [[u64; 20]; 2]>(case, |key| key),
    |case| by_key::<_, Box<u8>>(case, |key| pack((Reverse(key % 5 / 4), key))),
    |case| by_key::<_, ()>(case, |key| (key % 7 > 0).then_some(key as u32)),
    |case| by_key::<_, ()>(case, text),
    |case| by_key::<_, ()>(case, path),
    |case| by_key::<_, ()>(case, hash),
    |case| by_bytes::<_, ()>(case, text),
    |case| by_bytes::<_, ()>(case, hash),
    |case| plain::natural(case, |key| key as u8),
    |case| plain::natural(case, |key| key as i8),
    |case| plain::natural(case, |key| key as i16),
    |case| plain::natural(case, |key| key as u32),
    |case| plain::natural(case, |key| key as i32),
    |case| plain::natural(case, |key| key),
    |case| plain::natural(case, |key| key as i64),
    |case| plain::natural(case, |key| Reverse(key as u32)),
    |case| plain::natural(case, |key| char::from_u32(key as u32 % 0x11_0000).unwrap_or('a')),
    |case| plain::natural(case, |key| ((key >> 32) as i32, key as i32)),
    |case| plain::natural(case, |key| (key as u32).to_le_bytes()),
    |case| plain::natural(case, |key| i128::from(key as i64) << (key % 2 * 60)),
    |case| plain::natural(case, text),
    |case| plain::natural(case, |key| text(key).into_bytes().into_boxed_slice()),
    |case| plain::natural(case, path),
    |case| plain::natural(case, hash),
    |case| plain::floats(case, |key| f32::from_bits(key as u32), f32::total_cmp),
    |case| plain::floats(case, f64::from_bits, f64::total_cmp),
];

fn run(mut bytes: Unstructured) -> Result<()> {
    bytes.choose(&CHECKS)?(&Case::new(bytes)?);
    Ok(())
}

/// The fuzzer aborts at any panic. But the standard library's stable sort may panic on keys that lie.
fn let_std_panic() {
    let abort = panic::take_hook();
    panic::set_hook(Box::new(move |info| {
        if !item::is_of_std(info.payload()) {
            abort(info);
        }
    }));
}

libfuzzer_sys::fuzz_target!(init: let_std_panic(), |bytes: &[u8]| {
    _ = run(Unstructured::new(bytes));
});
