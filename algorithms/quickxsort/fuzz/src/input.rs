//! Making a case of the fuzzer's bytes. A few of them describe a whole stretch of keys, so that inputs can be long.

use std::ops::Range;

use libfuzzer_sys::arbitrary::{Error, Result, Unstructured};
use quickxsort::sampling::Rng;

/// This is enough for every threshold of the library.
pub const LONGEST: usize = 140_000;

pub struct Case {
    call: u8,
    /// Asking for a key panics after it has been done this often.
    pub fatal: Option<usize>,
    /// One key in this many is a lie.
    pub odds: Option<usize>,
    pub keys: Vec<u64>,
    /// The ranks that a selection wants. There are three, in any order, unless there are no keys.
    pub ranks: Vec<usize>,
}

impl Case {
    pub fn new(mut bytes: Unstructured) -> Result<Self> {
        let all = bytes.peek_bytes(bytes.len()).unwrap_or_default();
        let lot = all.iter().fold(0u64, |hash, &byte| hash.wrapping_mul(257) ^ u64::from(byte));
        let (call, fault, when): (u8, u8, u32) = bytes.arbitrary()?;
        let when = when as usize >> 8 >> (when % 24);
        let places: [u16; 3] = bytes.arbitrary()?;
        let longest = match bytes.arbitrary()? {
            255u8 => LONGEST,
            240.. => 10_000,
            200.. => 2500,
            100.. => 300,
            _ => 40,
        };
        // The fuzzer would spend all its time on long inputs. So most of those are refused, by a lot that it cannot steer.
        if Rng::new(lot).below(longest.div_ceil(200)) > 0 {
            return Err(Error::IncorrectFormat);
        }
        let mut keys = Vec::new();
        while !bytes.is_empty() && keys.len() < longest {
            let len = bytes.int_in_range(1..=longest - keys.len())?;
            stretch(&mut bytes, len, &mut keys)?;
        }
        let n = keys.len();
        Ok(Self {
            call,
            fatal: (fault % 4 == 1 || fault % 8 == 2).then_some(when),
            odds: (fault % 4 == 2).then_some(2 << (fault / 32)),
            ranks: places.iter().filter(|_| n > 0).map(|&x| (usize::from(x) * n) >> 16).collect(),
            keys,
        })
    }

    /// The number of the call, among so many.
    pub fn call(&self, of: u8) -> u8 {
        self.call % of
    }

    /// The ranks that a partial sort wants.
    pub fn range(&self) -> Range<usize> {
        match self.ranks[..] {
            [a, b, _] => a.min(b)..a.max(b) + b % 2,
            _ => 0..0,
        }
    }
}

/// Adds `len` keys that rise or fall by a step, with some random bits and some outliers.
fn stretch(bytes: &mut Unstructured, len: usize, keys: &mut Vec<u64>) -> Result<()> {
    let (start, step, random_bits, shift, outliers): (i16, i8, u8, u8, u8) = bytes.arbitrary()?;
    let mut rng = Rng::new(keys.len() as u64);
    keys.extend((0..len as i64).map(|i| {
        let bits = (0..4).fold(0, |bits, _| bits << 16 | rng.below(1 << 16) as u64);
        let noise = bits.checked_shr(64 - u32::from(random_bits % 65)).unwrap_or(0);
        let key = ((i64::from(start) + i * i64::from(step) / 4) as u64).wrapping_add(noise);
        match rng.below(256) < usize::from(outliers).saturating_sub(128) {
            true => bits,
            false => key.rotate_left(shift.into()),
        }
    }));
    Ok(())
}
