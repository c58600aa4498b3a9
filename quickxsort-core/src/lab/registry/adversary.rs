//! McIlroy's adversary ("A Killer Adversary for Quicksort", 1999).

use core::cmp::Ordering;
use std::vec;
use std::vec::Vec;

/// An undecided key, above all decided ones.
const GAS: u32 = u32::MAX;

/// Keys from here on are decided one after another; those below are of the opening.
const FIRST_DECIDED: u32 = 1 << 31;

/// Keys fixed in advance, so that a scan for runs ends at once and cannot draw out a sorted input.
const ZIGZAG: [u32; 4] = [2, 0, 3, 1];

/// Decides the keys of the items `0..n` while they are sorted, making every pivot small.
///
/// Deciding keys in rising order would hand a sorted input to a sort that looks for order. So in an
/// opening of up to n / 8 comparisons, the items that are compared get small, scattered keys.
#[derive(Debug)]
pub struct Adversary {
    keys: Vec<u32>,
    decided: u32,
    opening: usize,
    /// The undecided item compared last, which is likely the pivot.
    candidate: usize,
}

impl Adversary {
    /// An adversary for `n` items, with a zigzag at either end.
    pub fn new(n: usize) -> Self {
        let mut keys = vec![GAS; n];
        let ends = if n >= 2 * ZIGZAG.len() { ZIGZAG.len() } else { 0 };
        for (i, &key) in ZIGZAG[..ends].iter().enumerate() {
            (keys[i], keys[n - 1 - i]) = (2 * key, 2 * key + 1);
        }
        Self {
            keys,
            decided: FIRST_DECIDED,
            opening: (n / 8).min(200 + 4 * n.isqrt()),
            candidate: 0,
        }
    }

    /// Compares the items `a` and `b`, consistently with all earlier answers.
    pub fn compare(&mut self, a: usize, b: usize) -> Ordering {
        if self.opening > 0 {
            self.opening -= 1;
            for item in [a, b] {
                if self.keys[item] == GAS {
                    // An odd factor keeps up to 2^30 items apart.
                    self.keys[item] = 8 + (item as u32).wrapping_mul(0x278d_de6d) % (1 << 30);
                }
            }
        }
        if self.keys[a] == GAS && self.keys[b] == GAS {
            self.decide(if a == self.candidate { a } else { b });
        }
        if let Some(undecided) = [a, b].into_iter().find(|&item| self.keys[item] == GAS) {
            self.candidate = undecided;
        }
        self.keys[a].cmp(&self.keys[b])
    }

    /// A permutation of `0..n` on which a deterministic sort repeats the same comparisons.
    pub fn into_keys(mut self) -> Vec<u32> {
        let mut items = Vec::from_iter(0..self.keys.len() as u32);
        items.sort_by_key(|&item| self.keys[item as usize]);
        (0..).zip(items).for_each(|(rank, item)| self.keys[item as usize] = rank);
        self.keys
    }

    fn decide(&mut self, item: usize) {
        self.keys[item] = self.decided;
        self.decided += 1;
    }
}
