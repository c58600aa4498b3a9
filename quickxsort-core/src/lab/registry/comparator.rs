//! The two ways in which a lane compares: inlined, or through an observer.

use core::cmp::Ordering;
use core::marker::PhantomData;

use super::values::Inlined;

/// A comparator that is called dynamically, so that it can count, or play the adversary.
pub type Observer<'a, T> = &'a (dyn Fn(&T, &T) -> Ordering + Sync + 'a);

/// The lane in which the order of the kind `K` is inlined, and the observer is ignored.
#[derive(Debug)]
pub struct Plain<K>(PhantomData<K>);

/// The lane in which the observer makes every comparison of `T`.
#[derive(Debug)]
pub struct Observed<T>(PhantomData<T>);

pub trait Compares: Sized + 'static {
    type Element: Send;

    /// The lane's comparator. In a plain lane it is zero-sized, like a user's closure.
    fn comparator(
        observer: Observer<'_, Self::Element>,
    ) -> impl Fn(&Self::Element, &Self::Element) -> Ordering + Sync;

    #[inline(always)]
    fn is_less(
        observer: Observer<'_, Self::Element>,
    ) -> impl Fn(&Self::Element, &Self::Element) -> bool {
        let compare = Self::comparator(observer);
        move |a, b| compare(a, b) == Ordering::Less
    }
}

impl<K: Inlined> Compares for Plain<K> {
    type Element = K::Sorted;

    #[inline(always)]
    fn comparator(
        _: Observer<'_, K::Sorted>,
    ) -> impl Fn(&K::Sorted, &K::Sorted) -> Ordering + Sync {
        K::order
    }
}

impl<T: Send + 'static> Compares for Observed<T> {
    type Element = T;

    #[inline(always)]
    fn comparator(observer: Observer<'_, T>) -> impl Fn(&T, &T) -> Ordering + Sync {
        observer
    }
}
