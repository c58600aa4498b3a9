//! The orders that know nothing but which of two elements is less.

use core::cmp::Ordering;

use quickxsort_core::Order;

use crate::adaptive::{RunOrder, Tuning};
use crate::job::Tuned;
use crate::sampling::Inherited;

/// The order of `Ord`.
#[derive(Clone)]
pub(crate) struct Natural;

/// The order of a comparator.
#[derive(Clone)]
pub(crate) struct Compare<F>(pub(crate) F);

macro_rules! plain_order {
    ([$($generics:tt)+] $order:ty, |$this:pat_param, $a:ident, $b:ident| $is_less:expr) => {
        impl<$($generics)+> Order<T> for $order {
            #[inline(always)]
            fn is_less(&mut self, $a: &T, $b: &T) -> bool {
                let $this = self;
                $is_less
            }
        }

        impl<$($generics)+> RunOrder<T> for $order {}

        impl<$($generics)+> Tuned<T> for $order {
            type Sampling = Inherited;

            #[inline]
            fn tuning(n: usize) -> Tuning {
                Tuning::for_comparator::<T>(n)
            }
        }
    };
}

plain_order!([T: Ord] Natural, |_, a, b| a < b);
plain_order!([T, F: FnMut(&T, &T) -> Ordering] Compare<F>, |Compare(compare), a, b| compare(a, b).is_lt());
