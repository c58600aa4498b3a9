//! Floats in the order of `total_cmp`.

#![allow(unsafe_code)]

use core::cmp::Ordering;

/// `f32` or `f64`. The trait is sealed.
pub trait Float: Sealed {}

pub trait Sealed: Copy + Send {
    type Total: Ord + Send;

    /// The same floats, with an order.
    fn total(v: &mut [Self]) -> &mut [Self::Total];
}

/// A float that is `Ord`. It has the float's own alignment, which on some targets is less than an integer's.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Total<F>(pub(crate) F);

macro_rules! floats {
    ($($float:ty),+) => {$(
        impl Float for $float {}

        impl Sealed for $float {
            type Total = Total<Self>;

            #[inline(always)]
            fn total(v: &mut [Self]) -> &mut [Total<Self>] {
                // SAFETY: The wrapper is transparent.
                unsafe { &mut *(&raw mut *v as *mut [Total<Self>]) }
            }
        }

        impl Ord for Total<$float> {
            #[inline(always)]
            fn cmp(&self, other: &Self) -> Ordering {
                self.0.total_cmp(&other.0)
            }
        }

        impl PartialOrd for Total<$float> {
            #[inline(always)]
            fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
                Some(self.cmp(other))
            }

            #[inline(always)]
            fn lt(&self, other: &Self) -> bool {
                matches!(self.cmp(other), Ordering::Less)
            }
        }

        impl PartialEq for Total<$float> {
            #[inline]
            fn eq(&self, other: &Self) -> bool {
                self.0.to_bits() == other.0.to_bits()
            }
        }

        impl Eq for Total<$float> {}
    )+};
}

floats!(f32, f64);

/// Turns the bits of a float into a signed integer of the same rank, and back.
macro_rules! flip {
    ($bits:expr, $signed:ty) => {{
        let bits = $bits as $signed;
        bits ^ (bits >> (<$signed>::BITS - 1) & <$signed>::MAX)
    }};
}
pub(super) use flip;
