//! Constants that several instruction sets load.

#[repr(align(64))]
pub(super) struct Aligned<T>(pub(super) T);

/// The bytes of a mask for 128 or 256 bits, of which the first `bytes` ≤ 32 are set.
#[inline]
pub(super) fn front(bytes: usize) -> &'static [u8] {
    static WINDOW: Aligned<[[u8; 32]; 2]> = Aligned([[0xff; 32], [0; 32]]);
    &WINDOW.0.as_flattened()[32 - bytes.min(32)..]
}

/// The shuffle of 16 bytes that moves the integers `I` in `mask` to the front.
#[inline]
pub(super) fn split<I>(mask: u32) -> &'static [u8; 16] {
    static OF_16: Aligned<[[u8; 16]; 256]> = Aligned(permutations(2, 1));
    static OF_32: Aligned<[[u8; 16]; 16]> = Aligned(permutations(4, 1));
    static OF_64: Aligned<[[u8; 16]; 4]> = Aligned(permutations(8, 1));
    match const { size_of::<I>() } {
        2 => &OF_16.0[mask as usize % 256],
        4 => &OF_32.0[mask as usize % 16],
        _ => &OF_64.0[mask as usize % 4],
    }
}

/// The shuffle of 16 bytes that reverses each group of 2^`bits` integers `I`. The compiler makes a constant of
/// it, and picks the cheapest instruction.
#[inline]
pub(super) fn reversal<I>(bits: u32) -> [u8; 16] {
    // Reversing a group flips the bits of a byte's index that tell its lanes apart.
    let flipped = ((size_of::<I>() << bits) - size_of::<I>()) as u128 % 16;
    (0x0f0e_0d0c_0b0a_0908_0706_0504_0302_0100 ^ (flipped * (u128::MAX / 255))).to_le_bytes()
}

/// For each mask of lanes, the indices that move its lanes to the front and keep all in order. A lane
/// has `parts` indices, which stand `stride` bytes apart.
pub(super) const fn permutations<const MASKS: usize, const BYTES: usize>(
    parts: usize,
    stride: usize,
) -> [[u8; BYTES]; MASKS] {
    let indices = MASKS.ilog2() as usize * parts;
    let mut table = [[0; BYTES]; MASKS];
    let mut mask = 0;
    while mask < MASKS {
        // Twice round: for the lanes in the mask, and then for the others.
        let (mut turn, mut out) = (0, 0);
        while turn < 2 * indices {
            let index = turn % indices;
            if (mask >> (index / parts) & 1 == 1) == (turn == index) {
                table[mask][out * stride] = index as u8;
                out += 1;
            }
            turn += 1;
        }
        mask += 1;
    }
    table
}
