//! Keys of several fields, packed into one integer of the same order.

use core::cmp::{Ordering, Reverse};
use core::time::Duration;

use super::floats::{Total, flip};

/// Packs `key` into an integer of the same order, on which every `*_by_key` function takes its fastest
/// path. It also makes floats `Ord`, in the order of [`f64::total_cmp`].
///
/// ```
/// use core::cmp::Reverse;
/// use quickxsort::{pack, sort_by_key};
///
/// // By group, and within a group by descending score.
/// let mut v = [(2u8, 0.5f32), (1, 0.25), (2, 0.75)];
/// sort_by_key(&mut v, |&(group, score)| pack((group, Reverse(score))));
/// assert_eq!(v, [(1, 0.25), (2, 0.75), (2, 0.5)]);
/// ```
///
/// `None` comes before `Some`, and `false` before `true`. A NaN comes first or last by its sign, which
/// arithmetic does not fix, so say where you want it:
///
/// ```
/// use quickxsort::{pack, sort_by_key};
///
/// let mut v = [Some(2u32), None, Some(1)];
/// sort_by_key(&mut v, |x| pack(x));
/// assert_eq!(v, [None, Some(1), Some(2)]);
/// sort_by_key(&mut v, |x| pack((x.is_none(), x)));
/// assert_eq!(v, [Some(1), Some(2), None]);
///
/// let mut v = [2.0, f32::NAN, 1.0, -f32::NAN];
/// sort_by_key(&mut v, |x| pack((x.is_nan(), x)));
/// assert_eq!(format!("{v:?}"), "[1.0, 2.0, NaN, NaN]");
/// sort_by_key(&mut v, |x| pack((!x.is_nan(), x)));
/// assert_eq!(format!("{v:?}"), "[NaN, NaN, 1.0, 2.0]");
/// ```
///
/// A key of more than 128 bits fails to build. Two nullable columns are one, since `None` takes a bit:
///
/// ```compile_fail,E0080
/// quickxsort::pack((Some(1i64), Some(2i64)));
/// ```
///
/// Sort by the first field then, and each group of ties by the next. That suits any number of fields, and strings:
///
/// ```
/// use quickxsort::{pack, sort_by_key};
///
/// let mut rows = [(Some(2i64), Some(7i64)), (None, Some(1)), (Some(2), None)];
/// sort_by_key(&mut rows, |row| pack(row.0));
/// for ties in rows.chunk_by_mut(|a, b| a.0 == b.0) {
///     sort_by_key(ties, |row| pack(row.1));
/// }
/// assert_eq!(rows, [(None, Some(1)), (Some(2), None), (Some(2), Some(7))]);
/// ```
#[inline]
pub fn pack<K: Pack>(key: K) -> Packed {
    const {
        assert!(
            K::WIDTH <= 128,
            "`pack` takes keys of up to 128 bits, and this one is wider: narrow a field; or sort by the first field, and then each group of ties (`chunk_by_mut`) by the next. An `Option<i64>` has 65 bits"
        );
    }
    Packed(key.packed() & const { !u128::MAX.unbounded_shl(K::WIDTH) })
}

/// A key from [`pack`]. Compare it only with those packed from the same type.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Packed(pub(crate) u128);

impl Ord for Packed {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        self.0.cmp(&other.0)
    }
}

impl PartialOrd for Packed {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }

    // A derived one takes three calls in a debug build.
    #[inline]
    fn lt(&self, other: &Self) -> bool {
        self.0 < other.0
    }
}

/// A key that [`pack`] can turn into an integer.
///
/// The simplest way to implement it is through a tuple of the fields:
///
/// ```
/// use quickxsort::{Pack, pack};
///
/// struct Date {
///     year: i16,
///     month: u8,
/// }
///
/// impl Pack for Date {
///     const WIDTH: u32 = <(i16, u8)>::WIDTH;
///
///     fn packed(&self) -> u128 {
///         (self.year, self.month).packed()
///     }
/// }
///
/// assert!(pack(Date { year: -44, month: 3 }) < pack(Date { year: 800, month: 1 }));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be packed into an integer",
    note = "implement `Pack` for it, or sort by the key without `pack`; strings take `sort_by_ref`"
)]
pub trait Pack {
    /// How many bits it takes.
    const WIDTH: u32;

    /// A number below 2^[`WIDTH`](Self::WIDTH) that compares as `self` does. Higher bits are ignored.
    fn packed(&self) -> u128;
}

/// `bits`, followed by those of `key`.
#[inline]
fn append<K: Pack + ?Sized>(bits: u128, key: &K) -> u128 {
    bits.unbounded_shl(K::WIDTH) | key.packed() & const { !u128::MAX.unbounded_shl(K::WIDTH) }
}

macro_rules! pack {
    ($([$($generics:tt)*] $type:ty: $width:expr, |$key:ident| $bits:expr;)+) => {$(
        impl<$($generics)*> Pack for $type {
            const WIDTH: u32 = $width;

            #[inline]
            fn packed(&self) -> u128 {
                let $key = self;
                $bits
            }
        }
    )+};
}

macro_rules! integers {
    ($($unsigned:ty, $signed:ty);+) => {$(
        pack! {
            [] $unsigned: <$unsigned>::BITS, |x| *x as u128;
            [] $signed: <$signed>::BITS, |x| (*x ^ <$signed>::MIN) as $unsigned as u128;
        }
    )+};
}

integers!(u8, i8; u16, i16; u32, i32; u64, i64; u128, i128; usize, isize);

pack! {
    [] Packed: 128, |x| x.0;
    [] bool: 1, |x| u128::from(*x);
    [] char: 21, |x| u128::from(*x);
    [] f32: 32, |x| (flip!(x.to_bits(), i32) ^ i32::MIN) as u32 as u128;
    [] f64: 64, |x| (flip!(x.to_bits(), i64) ^ i64::MIN) as u64 as u128;
    [F: Pack] Total<F>: F::WIDTH, |x| x.0.packed();
    [] Duration: 94, |x| u128::from(x.as_secs()) << 30 | u128::from(x.subsec_nanos());
    [const N: usize] [u8; N]: if N > 16 { 129 } else { 8 * N as u32 }, |x| {
        let (mut bytes, len) = ([0; 16], N.min(16));
        bytes[16 - len..].copy_from_slice(&x[..len]);
        u128::from_be_bytes(bytes)
    };
    [K: Pack] Reverse<K>: K::WIDTH, |x| !x.0.packed() & !u128::MAX.unbounded_shl(K::WIDTH);
    [K: Pack] Option<K>: K::WIDTH.saturating_add(1), |x| x.as_ref().map_or(0, |key| append(1, key));
    [K: Pack + ?Sized] &K: K::WIDTH, |x| K::packed(x);
    [K: Pack + ?Sized] &mut K: K::WIDTH, |x| K::packed(x);
    [] (): 0, |_x| 0;
}

macro_rules! tuples {
    ($($field:ident $index:tt)*;) => {};
    ($($field:ident $index:tt)*; $next:ident $at:tt $($rest:tt)*) => {
        pack! {
            [$($field: Pack,)* $next: Pack] ($($field,)* $next,):
                $next::WIDTH $(.saturating_add($field::WIDTH))*,
                |x| {
                    let bits = 0;
                    $(let bits = append(bits, &x.$index);)*
                    append(bits, &x.$at)
                };
        }
        tuples!($($field $index)* $next $at; $($rest)*);
    };
}

tuples!(; A 0 B 1 C 2 D 3 E 4 F 5 G 6 H 7 I 8 J 9 K 10 L 11);
