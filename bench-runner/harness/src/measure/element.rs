//! The element kinds by name.

use std::str::FromStr;

use quickxsort_core::registry::Sort;
use quickxsort_core::registry::elements::{self, F32, F64, I16, Lowercase, Short};
use quickxsort_core::registry::kinds::{Kind, Large, Log, Pair, Pointer, Text, U32, U64};

use super::counter::Counter;
use super::keys::Input;
use super::simulate::Task;
use super::trial::{Counted, Player, Timed, Trial};
use crate::names::unknown;

/// An element kind, with the measuring code for it.
#[derive(Clone, Copy)]
pub struct Element {
    pub name: &'static str,
    pub description: &'static str,
    pub(super) bytes: usize,
    /// The size of the value in the slice, without what it owns.
    pub(super) size: usize,
    pub(super) keys: u64,
    /// Whether a sort can sort these elements or, if asked, select among them.
    pub suits: fn(&Sort, bool) -> bool,
    pub(super) time: fn(Trial, &Input) -> Timed,
    pub(super) count: fn(Trial, &[u32], &Counter, Player) -> Counted,
    pub(super) simulate: fn(&Task, &[u32]),
    /// The element on which its comparisons are counted.
    pub(super) counted_as: &'static str,
}

impl Element {
    pub const U32: Self = Self::of::<U32>();
    pub const U64: Self = Self::of::<U64>();
    pub const LOG: Self = Self::of::<Log>();
    pub const POINTER: Self = Self::of::<Pointer>();
    pub const STRING: Self = Self::of::<Text>();

    pub const ALL: [Self; 12] = [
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
            size: size_of::<K::Value>(),
            keys: K::KEYS,
            suits: |sort, selects| sort.run_on(K::lend(&mut []), selects.then_some(0..0)),
            time: |trial, input| trial.time_as::<K>(input),
            count: |trial, keys, counter, player| {
                trial.count_as::<K::Counted>(keys, counter, player)
            },
            simulate: |task, keys| task.run::<K>(K::from_keys(keys)),
            counted_as: <K::Counted as Kind>::NAME,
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
