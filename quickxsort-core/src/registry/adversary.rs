//! McIlroy's adversary ("A Killer Adversary for Quicksort", 1999).

use core::cmp::Ordering;
use std::vec;
use std::vec::Vec;

/// An undecided key, above all decided ones.
const GAS: u32 = u32::MAX;

/// Keys fixed in advance, so that a scan for runs ends at once and cannot draw out a sorted input.
const ZIGZAG: [u32; 4] = [2, 0, 3, 1];

/// Decides the keys of the items `0..n` while they are sorted, making every pivot small.
#[derive(Debug)]
pub struct Adversary {
    keys: Vec<u32>,
    decided: u32,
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
        Self { keys, decided: 2 * ends as u32, candidate: 0 }
    }

    /// Compares the items `a` and `b`, consistently with all earlier answers.
    pub fn compare(&mut self, a: usize, b: usize) -> Ordering {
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
        for item in 0..self.keys.len() {
            if self.keys[item] == GAS {
                self.decide(item);
            }
        }
        self.keys
    }

    fn decide(&mut self, item: usize) {
        self.keys[item] = self.decided;
        self.decided += 1;
    }
}
