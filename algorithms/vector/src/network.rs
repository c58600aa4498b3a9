//! A bitonic sorting network over `K` blocks of `B` vectors.
//!
//! Keys are numbered down the columns, so most steps compare whole rows and need no shuffle. The
//! columns are sorted, then merged in pairs until one run is left, and that is transposed. Each pass
//! works on few enough rows to keep them in registers.

use crate::lanes::Lanes;

/// Runs `$body` with `$i` from 0 up to `$end` ≤ 8, or with a `const` up to `$end` ≤ 5. The compiler's own unrolling gives up on some of
/// these loops, and their rows and shuffles are then picked at run time.
macro_rules! unroll {
    (const $i:ident < $end:expr => $body:block) => { unroll!(const $i: u32, $end, $body, 0 1 2 3 4) };
    ($i:ident < $end:expr => $body:block) => { $crate::network::unroll!(let $i: _, $end, $body, 0 1 2 3 4 5 6 7) };
    ($binding:tt $i:ident: $type:ty, $end:expr, $body:block, $($n:literal)+) => {{$(
        if const { $n < $end } {
            $binding $i: $type = $n;
            $body
        }
    )+}};
}
pub(crate) use unroll;

/// Sorts the integers of `rows`, and writes them to `sorted`, which is as long.
#[inline(always)]
pub(crate) fn sort<V: Lanes, const B: usize, const K: usize>(
    rows: &mut [[V; B]; K],
    sorted: &mut [[core::mem::MaybeUninit<V>; B]; K],
) {
    if const { K == 1 } {
        sort_columns(&mut rows[0]);
    } else {
        for sixteen in rows.as_flattened_mut().as_chunks_mut::<16>().0 {
            sort_columns(sixteen);
        }
    }
    if const { K >= 4 } {
        for four in rows.as_chunks_mut::<4>().0 {
            merge_columns::<V, B, 2>(four);
        }
    }
    if const { K >= 8 } {
        merge_columns::<V, B, 4>(rows);
    }
    unroll!(const BIT < V::LANES.ilog2() => { merge_lanes::<V, B, K, BIT>(rows) });
    transpose(rows, sorted);
}

#[inline(always)]
fn order<V: Lanes>(rows: &mut [V], i: usize, j: usize) {
    [rows[i], rows[j]] = rows[i].min_max(rows[j]);
}

#[inline(always)]
fn sort_columns<V: Lanes, const B: usize>(rows: &mut [V; B]) {
    macro_rules! network {
        ($(($i:literal $j:literal))+) => {{ $(order(rows, $i, $j);)+ }};
    }
    rows[0].apart(
        #[inline(always)]
        || {
            if const { B == 2 } {
                network!((0 1));
            } else if const { B == 4 } {
                network!((0 2) (1 3) (0 1) (2 3) (1 2));
            } else if const { B == 8 } {
                network!((0 2) (1 3) (4 6) (5 7) (0 4) (1 5) (2 6) (3 7) (0 1) (2 3) (4 5) (6 7));
                network!((2 4) (3 5) (1 4) (3 6) (1 2) (3 4) (5 6));
            } else {
                // Green's 60 steps, where two eights and a merge take 70.
                network!((0 1) (2 3) (0 2) (1 3) (4 5) (6 7) (4 6) (5 7) (0 4) (1 5) (2 6) (3 7));
                network!((8 9) (10 11) (8 10) (9 11) (12 13) (14 15) (12 14) (13 15));
                network!((8 12) (9 13) (10 14) (11 15));
                network!((0 8) (7 15) (1 9) (2 10) (3 11) (4 12) (5 13) (6 14));
                network!((5 10) (6 9) (3 12) (13 14) (7 11) (1 2) (4 8) (1 4) (7 13) (2 8) (11 14));
                network!((2 4) (5 6) (9 10) (11 13) (3 8) (7 12) (6 8) (10 12) (3 5) (7 9));
                network!((3 4) (5 6) (7 8) (9 10) (11 12) (6 7) (8 9));
            }
        },
    );
}

/// Sorts columns that are bitonic.
#[inline(always)]
fn clean<V: Lanes, const N: usize>(rows: &mut [V; N]) {
    rows[0].apart(
        #[inline(always)]
        || {
            unroll!(level < N.ilog2() => {
                let distance = N >> (level + 1);
                unroll!(pair < N / 2 => {
                    let i = pair + (pair & !(distance - 1));
                    order(rows, i, i + distance);
                });
            });
        },
    );
}

/// Merges the columns of the first `H` of 2·`H` blocks with those of the others.
#[inline(always)]
fn merge_columns<V: Lanes, const B: usize, const H: usize>(blocks: &mut [[V; B]]) {
    for row in 0..B {
        let mut low = [blocks[0][0]; H];
        let mut high = low;
        unroll!(k < H => {
            [low[k], high[H - 1 - k]] = blocks[k][row].min_max(blocks[2 * H - 1 - k][B - 1 - row]);
        });
        clean(&mut low);
        clean(&mut high);
        unroll!(k < H => { (blocks[k][row], blocks[H + k][B - 1 - row]) = (low[k], high[k]) });
    }
    for block in blocks {
        clean(block);
    }
}

/// Merges neighbouring runs of 2^`BIT` columns.
#[inline(always)]
fn merge_lanes<V: Lanes, const B: usize, const K: usize, const BIT: u32>(blocks: &mut [[V; B]; K]) {
    for row in 0..B / 2 {
        let mut low = [blocks[0][0]; K];
        let mut high = low;
        unroll!(k < K => {
            [low[k], high[K - 1 - k]] = across::<V, BIT>(blocks[k][row], blocks[K - 1 - k][B - 1 - row]);
        });
        clean(&mut low);
        clean(&mut high);
        unroll!(k < K => { (blocks[k][row], blocks[k][B - 1 - row]) = (low[k], high[k]) });
    }
    for block in blocks {
        clean(block);
    }
}

/// A merge's steps between lanes, for a row and its mirror image. The upper half comes out in
/// reverse, which leaves it just as bitonic.
#[inline(always)]
fn across<V: Lanes, const BIT: u32>(row: V, mirror: V) -> [V; 2] {
    row.apart(
        #[inline(always)]
        || {
            let [low, high] = row.min_max(mirror.reverse(BIT + 1));
            let [a, b] = low.exchange(high, BIT);
            clean_lanes([a, b.reverse(BIT)], BIT)
        },
    )
}

/// Sorts each bitonic group of 2^`bits` lanes, in two rows at once.
#[inline(always)]
fn clean_lanes<V: Lanes>([mut a, mut b]: [V; 2], bits: u32) -> [V; 2] {
    unroll!(step < V::LANES.ilog2() => {
        if let Some(bit) = bits.checked_sub(step + 1) {
            [a, b] = a.exchange(b, bit);
            [a, b] = a.min_max(b);
            [a, b] = a.exchange(b, bit);
        }
    });
    [a, b]
}

/// Merges two runs whose keys are numbered along the rows, into the lesser and the greater half.
#[inline(always)]
pub(crate) fn merge_rows<V: Lanes, const N: usize>(a: [V; N], b: [V; N]) -> [[V; N]; 2] {
    let (bits, mut low, mut high) = (V::LANES.ilog2(), a, a);
    unroll!(i < N => { [low[i], high[i]] = a[i].min_max(b[N - 1 - i].reverse(bits)) });
    clean(&mut low);
    clean(&mut high);
    unroll!(i < N / 2 => {
        [low[2 * i], low[2 * i + 1]] = clean_lanes([low[2 * i], low[2 * i + 1]], bits);
        [high[2 * i], high[2 * i + 1]] = clean_lanes([high[2 * i], high[2 * i + 1]], bits);
    });
    [low, high]
}

/// Renumbers the keys along the rows, by exchanging each bit of the lane with one of the row.
#[inline(always)]
fn transpose<V: Lanes, const B: usize, const K: usize>(
    blocks: &mut [[V; B]; K],
    to: &mut [[core::mem::MaybeUninit<V>; B]; K],
) {
    let (lane_bits, row_bits) = (V::LANES.ilog2(), (B * K).ilog2());
    unroll!(bit < V::LANES.ilog2() => {
        let (rows, distance) = (blocks.as_flattened_mut(), 1 << (bit % row_bits));
        for pair in 0..B * K / 2 {
            let i = pair + (pair & !(distance - 1));
            [rows[i], rows[i + distance]] = rows[i].exchange(rows[i + distance], bit);
        }
    });
    let turn = lane_bits % row_bits;
    for (i, slot) in to.as_flattened_mut().iter_mut().enumerate() {
        slot.write(blocks.as_flattened()[(i << turn | i >> (row_bits - turn)) % (B * K)]);
    }
}
