//! One bit for each node.

use alloc::vec;
use alloc::vec::Vec;

pub(crate) struct Bits(Vec<u8>);

impl Bits {
    /// `len` bits, all clear.
    #[inline]
    pub(crate) fn new(len: usize) -> Self {
        Self(vec![0; len.div_ceil(8)])
    }

    #[inline]
    pub(crate) fn get(&self, node: usize) -> bool {
        self.0[node / 8] >> (node % 8) & 1 == 1
    }

    #[inline]
    pub(crate) fn set(&mut self, node: usize, bit: bool) {
        self.flip_if(node, self.get(node) != bit);
    }

    #[inline]
    pub(crate) fn flip_if(&mut self, node: usize, flip: bool) {
        self.0[node / 8] ^= u8::from(flip) << (node % 8);
    }
}
