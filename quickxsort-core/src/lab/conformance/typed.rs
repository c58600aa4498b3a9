//! The trials for a sort that takes no comparator: the patterns, on each element that it has.

use std::format;

use super::Failure;
use crate::Rng;
use crate::registry::Pattern;
use crate::registry::elements::{Direct, Element, F32, F64, I16, Lowercase, Short};
use crate::registry::kinds::{Large, Log, Pair, Pointer, Text, U32, U64};

pub(super) fn run(direct: Direct, seed: u64) -> Result<usize, Failure> {
    let elements = [
        trial::<U32>,
        trial::<U64>,
        trial::<Log>,
        trial::<Pointer>,
        trial::<Text>,
        trial::<Pair>,
        trial::<Large>,
        trial::<I16>,
        trial::<F32>,
        trial::<F64>,
        trial::<Short>,
        trial::<Lowercase>,
    ];
    elements.into_iter().map(|trial| on(direct, trial, seed)).sum()
}

/// Whether the sort has the element; or the element's name, if the result is wrong.
type Trial = fn(Direct, &[u32], &[u32]) -> Result<bool, &'static str>;

fn trial<E: Element>(direct: Direct, input: &[u32], sorted: &[u32]) -> Result<bool, &'static str> {
    let mut v = E::from_keys(input);
    let has_element = direct(E::lend(&mut v), None);
    if has_element && v != E::from_keys(sorted) { Err(E::NAME) } else { Ok(has_element) }
}

fn on(direct: Direct, trial: Trial, seed: u64) -> Result<usize, Failure> {
    let (mut rng, mut trials) = (Rng::new(seed), 0);
    for n in (0..=40).chain([100, 257, 513, 1025, 2049, 9000]) {
        for pattern in Pattern::ALL {
            let input = pattern.keys(n, |bound| rng.below(bound));
            let mut sorted = input.clone();
            sorted.sort_unstable();
            match trial(direct, &input, &sorted) {
                Ok(true) => trials += 1,
                Ok(false) => return Ok(0),
                Err(element) => {
                    let problem = "the result is not a sorted permutation of the input".into();
                    let setting = format!("{element} elements");
                    return Err(Failure { problem, setting, input, seed });
                }
            }
        }
    }
    Ok(trials)
}
