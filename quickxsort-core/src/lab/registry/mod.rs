//! Parts and sorts that register themselves, and their composition by name. Needs the feature `registry`.
//!
//! One [`register!`](crate::register) line instantiates a part for every [`Lane`]. A composition
//! joins the instances through calls made once per segment, leaf or round, so compile time grows
//! with the sum of the parts and not with their product.

mod adversary;
mod assemble;
mod builtin;
mod catalog;
mod comparator;
mod compose;
mod cost;
mod entry;
mod erased;
mod lane;
mod parameter;
mod pattern;
mod rounds;
mod sort;
mod values;

pub mod elements;
pub mod kinds;

pub use adversary::Adversary;
pub use catalog::{Error, Registry};
pub use comparator::{Observed, Observer, Plain};
pub use cost::Cost;
pub use entry::{Entry, Role};
pub use lane::Lane;
pub use parameter::Parameter;
pub use pattern::Pattern;
pub use rounds::{Finisher, Round};
pub use sort::{Composition, Sort};

#[cfg(feature = "conformance")]
pub(crate) use {compose::Dynamic, entry::Part, erased::Leaves, lane::AnyGuard, values::Probe};

/// What [`register!`](crate::register) expands to; not for direct use.
#[doc(hidden)]
pub mod __private {
    pub use super::entry::Part;
    pub use super::erased::WholeSort;
    pub use super::parameter::{Family, Made};
    pub use inventory::submit;
    pub use std::sync::Arc;
}

/// Registers a part or a whole sort under the name that users type.
///
/// The role is `x`, `base`, `sampling`, `guard` or `sort`. A part is a constant expression; a sort is
/// the path of a function shaped like `sort_by(&mut [T], compare)`. A [`Cost`] may follow the
/// description.
///
/// An X, a sampling or a guard may declare a [`Parameter`] before its description, with its type, default and range:
/// `k: usize = 3 in 1..=99`. The type is `usize`, `u32` or `f64`, and the part's expression may use the name. Users
/// then write `NAME:5`, or `NAME` for the default. A cost must hold for every value. A guard's parameter takes the
/// place of `:PERCENT`.
///
/// `general` registers a whole sort for every [element](elements), with a function shaped like
/// `partial_sort_by(&mut [T], Range<usize>, compare)` after `select:` if it has one. `typed` takes a
/// [`Direct`](elements::Direct), for a sort that needs more than a comparator. `preset` takes the
/// label of a composition, and gives it a name of its own as a whole sort.
///
/// ```
/// use quickxsort_core::{register, registry::Registry, sampling::Median};
///
/// register!(sampling "seven", Median::new(7).unwrap(), "Median of seven");
/// register!(sampling "half", Median::new(2 * t + 1).unwrap(), t: usize = 1 in 0..=99, "Median of 2T + 1");
/// register!(sort "slice-sort", <[_]>::sort_by, "The standard library's stable sort");
///
/// assert!(Registry::load().unwrap().sort("slice-sort").is_ok());
/// ```
#[macro_export]
macro_rules! register {
    (x $name:literal, $x:expr, $parameter:ident: $($rest:tt)+) => {
        $crate::register!(@family $name, X, $x, $parameter: $($rest)+);
    };
    (sampling $name:literal, $sampling:expr, $parameter:ident: $($rest:tt)+) => {
        $crate::register!(@family $name, Sampling, $sampling, $parameter: $($rest)+);
    };
    (guard $name:literal, $guard:expr, $parameter:ident: $($rest:tt)+) => {
        $crate::register!(@family $name, Guard, $guard, $parameter: $($rest)+);
    };
    (x $name:literal, $x:expr, $($rest:tt)+) => {
        $crate::register!(@entry $name, X(&const { $x }), $($rest)+);
    };
    (base $name:literal, $base:expr, $($rest:tt)+) => {
        $crate::register!(@entry $name, Base(&const { $base }), $($rest)+);
    };
    (sampling $name:literal, $sampling:expr, $($rest:tt)+) => {
        $crate::register!(@entry $name, Sampling(&const { $sampling }), $($rest)+);
    };
    (guard $name:literal, $guard:expr, $($rest:tt)+) => {
        $crate::register!(@entry $name, Guard(&const { $guard }), $($rest)+);
    };
    (sort $name:literal, $sort_by:expr, $($rest:tt)+) => {
        const _: () = {
            $crate::register!(@whole Registered, $sort_by);
            $crate::register!(@entry $name, Sort(&Registered, |_, _| false), $($rest)+);
        };
    };
    (general $name:literal, $sort_by:expr, $(select: $select_by:expr,)? $description:literal) => {
        const _: () = {
            use $crate::registry::elements::{Elements, Visitor};
            $crate::register!(@whole Registered, $sort_by);
            impl Visitor for Registered {
                fn visit<T: Send, F: Fn(&T, &T) -> ::core::cmp::Ordering + Sync>(self, v: &mut [T], compare: F) {
                    $crate::registry::__private::WholeSort::sort_by(&self, v, compare);
                }
            }
            fn direct(elements: Elements<'_>, ranks: Option<::core::ops::Range<usize>>) -> bool {
                $(if let Some(ranks) = ranks {
                    struct Select(::core::ops::Range<usize>);
                    impl Visitor for Select {
                        fn visit<T: Send, F: Fn(&T, &T) -> ::core::cmp::Ordering + Sync>(self, v: &mut [T], compare: F) {
                            $select_by(v, self.0, compare);
                        }
                    }
                    elements.visit(Select(ranks));
                    return true;
                })?
                ranks.is_none() && elements.visit_without_lane(Registered)
            }
            $crate::register!(@entry $name, Sort(&Registered, direct), $description);
        };
    };
    (preset $name:literal, $label:literal, $($rest:tt)+) => {
        $crate::register!(@entry $name, Preset($label), $($rest)+);
    };
    (typed $name:literal, $direct:expr, $($rest:tt)+) => {
        $crate::register!(@entry $name, Typed($direct), $($rest)+);
    };
    (@family $name:literal, $role:ident, $part:expr,
     $parameter:ident: $type:ty = $default:literal in $least:literal..=$greatest:literal,
     $description:expr $(, $cost:expr)? $(,)?) => {
        const _: () = {
            use $crate::registry::__private as __registry;
            __registry::submit! {
                $crate::registry::Entry::__new(
                    $name,
                    $description,
                    __registry::Part::$role(&const { let $parameter: $type = $default; $part }),
                )$(.__cost($cost))?.__family(&const { __registry::Family::new::<$type>(
                    stringify!($parameter),
                    [$least as f64, $default as f64, $greatest as f64],
                    [
                        __registry::Part::$role(&const { let $parameter: $type = $least; $part }),
                        __registry::Part::$role(&const { let $parameter: $type = $greatest; $part }),
                    ],
                    |value| {
                        let $parameter = value as $type;
                        __registry::Made::$role(__registry::Arc::new($part))
                    },
                ) })
            }
        };
    };
    (@whole $registered:ident, $sort_by:expr) => {
        struct $registered;
        impl $crate::registry::__private::WholeSort for $registered {
            fn sort_by<T: Send, F>(&self, v: &mut [T], compare: F)
            where
                F: Fn(&T, &T) -> ::core::cmp::Ordering + Sync,
            {
                $sort_by(v, compare);
            }
        }
    };
    (@entry $name:literal, $role:ident $part:tt, $description:expr $(, $cost:expr)? $(,)?) => {
        $crate::registry::__private::submit! {
            $crate::registry::Entry::__new(
                $name,
                $description,
                $crate::registry::__private::Part::$role $part,
            )$(.__cost($cost))?
        }
    };
}
