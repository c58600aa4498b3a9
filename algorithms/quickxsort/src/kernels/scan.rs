//! Finding where a run ends. Every search for a run in the library comes down to [`before_turn`].

use crate::types::less;

/// The length of the longest prefix of `v` that never falls; or, if `descending`, that never rises.
#[inline]
pub(crate) fn by<T>(v: &[T], descending: bool, mut is_less: impl FnMut(&T, &T) -> bool) -> usize {
    let (key, less) = (&mut |x| x, |a: &&T, b: &&T| is_less(a, b));
    // Each direction gets a loop of its own, which is up to three times as fast as one for both.
    if descending { before_turn(v, true, key, less) } else { before_turn(v, false, key, less) }
}

/// The same by `key`, which is computed once for each element.
#[inline]
pub(crate) fn by_key<T, K: Ord>(v: &[T], descending: bool, key: &mut impl FnMut(&T) -> K) -> usize {
    if descending { before_turn(v, true, key, less) } else { before_turn(v, false, key, less) }
}

/// The length of the longest prefix of `v` whose keys keep their direction.
#[cfg_attr(not(debug_assertions), inline(always))]
fn before_turn<'a, T, K>(
    v: &'a [T],
    descending: bool,
    key: &mut impl FnMut(&'a T) -> K,
    mut is_less: impl FnMut(&K, &K) -> bool,
) -> usize {
    let mut turns = |a: &K, b: &K| if descending { is_less(a, b) } else { is_less(b, a) };
    let Some(first) = v.first() else { return 0 };
    let (mut last, mut len) = (key(first), 1);
    // A loop of one comparison runs at half speed wherever it straddles a cache line.
    while len + 1 < v.len() {
        let next = key(&v[len]);
        if turns(&last, &next) {
            return len;
        }
        last = key(&v[len + 1]);
        if turns(&next, &last) {
            return len + 1;
        }
        len += 2;
    }
    len + usize::from(len < v.len() && !turns(&last, &key(&v[len])))
}

/// The length of the longest prefix of the primitives `v` in which no two neighbours make a turn.
/// It makes eight tests without a branch, which become vector instructions.
#[inline]
pub(crate) fn primitives<T>(v: &[T], turns: impl Fn(&T, &T) -> bool) -> usize {
    let mut len = 0;
    while let Some(nine) = v[len..].first_chunk::<9>()
        && !(0..8).fold(false, |any, i| any | turns(&nine[i], &nine[i + 1]))
    {
        len += 8;
    }
    len + by(&v[len..], true, turns)
}

/// Sorts the primitives `v` if they never fall, or never rise, and says whether it did.
#[inline]
pub(crate) fn sort_one_run<T>(v: &mut [T], is_less: impl Fn(&T, &T) -> bool) -> bool {
    let (Some(first), Some(last)) = (v.first(), v.last()) else { return true };
    if !is_less(last, first) {
        return primitives(v, |a, b| is_less(b, a)) == v.len();
    }
    let falls = primitives(v, is_less) == v.len();
    if falls {
        v.reverse();
    }
    falls
}
