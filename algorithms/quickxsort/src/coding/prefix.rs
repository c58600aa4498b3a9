//! Reading a *prefix* of a string, which is up to eight of its bytes from some depth on, as one integer.

/// Eight bytes of `string` from `depth` on, as a big-endian integer padded with zeros.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn prefix_at(string: &[u8], depth: usize) -> u64 {
    let Some(last) = string.len().checked_sub(4) else {
        // The first, the middle and the last of up to three bytes are all of them.
        let Some(last) = string.len().checked_sub(1) else { return 0 };
        let byte = |at: usize| u64::from(string[at]) << (56 - 8 * at);
        return (byte(0) | byte(last / 2) | byte(last)) << (8 * depth.min(4));
    };
    // A load past the end is moved back and then shifted, since a branch on lengths would mispredict.
    let four = |at: usize| {
        let from = at.min(last);
        let bytes = string[from..].first_chunk().map_or(0, |&bytes| u32::from_be_bytes(bytes));
        (u64::from(bytes) << (8 * (at - from).min(4))) as u32
    };
    u64::from(four(depth)) << 32 | u64::from(four(depth + 4))
}

/// [`prefix_at`] where most strings have eight bytes or more, so that a branch on that is predicted.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn prefix_of_long(string: &[u8], depth: usize) -> u64 {
    let Some(last) = string.len().checked_sub(8) else { return prefix_at(string, depth) };
    let from = depth.min(last);
    let prefix = string[from..].first_chunk().map_or(0, |&bytes| u64::from_be_bytes(bytes));
    prefix.unbounded_shl(8 * (depth - from).min(8) as u32)
}

/// How many leading bytes `a` and `b` share, given that it is at least `known`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn shared_len(a: &[u8], b: &[u8], known: usize) -> usize {
    let len = a.len().min(b.len());
    let Some(last) = len.checked_sub(8) else {
        return len.min((prefix_at(a, 0) ^ prefix_at(b, 0)).leading_zeros() as usize / 8);
    };
    let eight = |string: &[u8], at: usize| {
        string[at..len].first_chunk().map_or(0, |&x| u64::from_le_bytes(x))
    };
    let mut at = known;
    while at < last {
        let differing = eight(a, at) ^ eight(b, at);
        if differing != 0 {
            return at + differing.trailing_zeros() as usize / 8;
        }
        at += 8;
    }
    last + (eight(a, last) ^ eight(b, last)).trailing_zeros() as usize / 8
}

/// What follows the first `depth` bytes. A key function that lies may give fewer.
#[inline]
pub(crate) fn suffix(string: &[u8], depth: usize) -> &[u8] {
    &string[depth.min(string.len())..]
}
