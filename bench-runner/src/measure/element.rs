//! The element kinds by name.

use std::str::FromStr;

use indicatif::ProgressBar;
use quickxsort_core::registry::Sort;
use quickxsort_core::registry::elements::{self, F32, F64, I16, Lowercase, Short};
use quickxsort_core::registry::kinds::{Large, Log, Pair, Pointer, Text, U32, U64};

use super::cell::{measure, measure_text};
use super::{Case, Measurement};
use crate::args::unknown;
use crate::error;

type Measure = fn(&Case, &[Sort], &ProgressBar) -> error::Result<Vec<Measurement>>;

/// An element kind, with the measuring code for it.
#[derive(Clone, Copy)]
pub(crate) struct Element {
    pub(crate) name: &'static str,
    pub(crate) description: &'static str,
    pub(super) bytes: usize,
    pub(super) keys: u64,
    /// Whether a sort can sort these elements or, if asked, select among them.
    pub(crate) suits: fn(&Sort, bool) -> bool,
    pub(super) measure: Measure,
}

impl Element {
    pub(crate) const U32: Self = Self::of::<U32>();
    pub(crate) const U64: Self = Self::of::<U64>();
    pub(crate) const LOG: Self = Self::of::<Log>();
    pub(crate) const POINTER: Self = Self::of::<Pointer>();
    pub(crate) const STRING: Self = Self { measure: measure_text, ..Self::of::<Text>() };

    pub(crate) const ALL: [Self; 12] = [
        Self::U32,
        Self::U64,
        Self::LOG,
        Self::POINTER,
        Self::STRING,
        Self::of::<Pair>(),
        Self::of::<Large>(),
        Self::of::<I16>(),
        Self::of::<F32>(),
        Self::of::<F64>(),
        Self::of::<Short>(),
        Self::of::<Lowercase>(),
    ];

    const fn of<K: elements::Element>() -> Self {
        Self {
            name: K::NAME,
            description: K::DESCRIPTION,
            bytes: K::BYTES,
            keys: K::KEYS,
            suits: |sort, selects| sort.run_on(K::lend(&mut []), selects.then_some(0..0)),
            measure: |case, sorts, progress| measure::<K>(case, None, sorts, progress),
        }
    }
}

impl FromStr for Element {
    type Err = String;

    fn from_str(name: &str) -> Result<Self, String> {
        (Self::ALL.into_iter().find(|element| element.name == name))
            .ok_or_else(|| unknown("element", name, Self::ALL.map(|element| element.name)))
    }
}
