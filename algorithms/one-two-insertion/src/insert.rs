//! Growing a chain by one or two elements at a time.

use core::hint::select_unpredictable;

use quickxsort_insertion::Chain;

/// Inserts the elements of `v` beyond the prefix that `chain` holds.
pub(crate) fn rest<T, F: FnMut(&T, &T) -> bool>(v: &[T], mut chain: Chain<'_>, is_less: &mut F) {
    while let m = chain.as_slice().len()
        && m < v.len()
    {
        if takes_two(m, v.len()) {
            two(v, &mut chain, is_less);
        } else {
            chain.insert(m as u16, 0..m, v, is_less);
        }
    }
}

/// Whether two of `n` elements are inserted at once, when `m` are sorted. Binary insertion wastes most when `m` is
/// far from a power of two.
#[inline]
pub(crate) fn takes_two(m: usize, n: usize) -> bool {
    let power = m.next_power_of_two();
    (5511 * power..=8880 * power).contains(&(10_000 * m)) && m.is_multiple_of(2) && m + 2 <= n
}

/// Inserts the next two elements. The smaller tends to the left, so its search starts with probes
/// that about halve its chances.
fn two<T, F: FnMut(&T, &T) -> bool>(v: &[T], chain: &mut Chain<'_>, is_less: &mut F) {
    let m = chain.as_slice().len();
    let (a, b) = select_unpredictable(is_less(&v[m + 1], &v[m]), (m + 1, m), (m, m + 1));
    let (mut low, mut high) = (0, m);
    for round in 1.. {
        let d = probe(m + 2, round).max(low + 1);
        if d > m {
            break;
        }
        if is_less(&v[a], &v[usize::from(chain.as_slice()[d - 1])]) {
            high = d - 1;
            break;
        }
        low = d;
    }
    let position = chain.insert(a as u16, low..high, v, is_less);
    chain.insert(b as u16, position + 1..m + 1, v, is_less);
}

/// The `round`-th probe for a chain that will have `i` elements, counting from 1. It leaves about
/// i / √2^round elements to its right, cut so that the range before it has a power-of-two length.
#[inline]
pub(crate) fn probe(i: usize, round: u32) -> usize {
    let power = i.next_power_of_two();
    let eighths = match round % 2 {
        0 => 8 * i,
        _ if 4 * i > 3 * power => 8 * i - 2 * power,
        _ => 4 * i + power,
    };
    i - (eighths >> (3 + round / 2))
}
