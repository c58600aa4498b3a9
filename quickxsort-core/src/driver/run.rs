//! The loop, which every sort and selection runs.

use core::ops::Range;

use super::wanted::{All, Wanted};
use crate::segment::Segment;

/// The seed of every sort's sample positions.
pub const SEED: u64 = 0x5155_4943_4b58;

/// A way to turn one segment into at most two. `None` means that the segment is finished.
pub trait Round<T> {
    /// Whether `a` sorts before `b`.
    fn is_less(&mut self, a: &T, b: &T) -> bool;
    /// A round on a segment that is wanted whole.
    fn sort(&mut self, v: &mut [T], segment: Segment) -> Option<[Segment; 2]>;
    /// A round on a segment of which only `ranks` are wanted, counted from its start.
    fn select(&mut self, v: &mut [T], _: Segment, ranks: Range<usize>) -> Option<[Segment; 2]>;
}

/// Runs rounds until the `wanted` ranks within `segment` are in position.
pub fn run<T, W: Wanted>(v: &mut [T], segment: Segment, wanted: W, round: &mut impl Round<T>) {
    // A local copy stays in registers.
    let mut segment = Segment { ..segment };
    loop {
        let sides = if const { W::SELECTS } {
            match wanted.part_of(&segment) {
                Some(ranks) => round.select(v, segment, ranks),
                None if const { W::SORTS } => return run(v, segment, All, round),
                None => None,
            }
        } else {
            round.sort(v, segment)
        };
        let Some(sides @ [left, right]) = sides else { return };
        // The loop goes on with the larger side, or with the only one that is wanted.
        let [left_len, right_len] = [wanted.len_of(&left), wanted.len_of(&right)];
        let on_left = left_len > right_len;
        // In the paper's scheme X has sorted one side, and there is no recursion.
        if left_len.min(right_len) > 1 {
            run(v, Segment::either(!on_left, sides), wanted, round);
        }
        segment = Segment::either(on_left, sides);
    }
}
