//! What the paper's round asks of a composition.

use crate::guard::{BadSplit, Rescue};
use crate::order::Bounds;
use crate::sampling::Sample;
use crate::x::{Context, Side, Split};

/// The five choices, joined to an element type.
pub(crate) trait Parts<T>: Context<T> {
    /// Whether the order sorts leaves by its own means, in place of X and Z.
    const OWN_LEAVES: bool = false;

    /// Whether X takes a segment of `len` elements with `buffer` elements to spare.
    fn x_takes(&self, len: usize, buffer: usize) -> bool;
    fn run_x(&mut self, split: Split<'_, T>);
    fn sample(&mut self, v: &mut [T], sorted: usize) -> Sample;
    fn rescue(&mut self, v: &mut [T], split: BadSplit) -> Rescue;
    fn guard_percent(&self) -> Option<u32>;
    /// Partitions `v` around `pivots[0]`, which the upper part of its sample follows.
    fn partition(&mut self, v: &mut [T], pivots: &mut [T], ties: Side, _: Bounds<'_, T>) -> usize;

    fn sort_leaf_within(&mut self, v: &mut [T], sorted: usize, _: Bounds<'_, T>) {
        self.sort_leaf(v, sorted);
    }
}
