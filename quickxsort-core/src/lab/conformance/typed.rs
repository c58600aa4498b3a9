//! The trials for a sort that takes no comparator: the patterns, on each element that it has.

use std::format;
use std::string::String;
use std::vec::Vec;

use super::failure::{Failure, first_difference, shrink};
use crate::Rng;
use crate::registry::Pattern;
use crate::registry::elements::{Direct, Element, F32, F64, I16, Lowercase, Short};
use crate::registry::kinds::{Large, Log, Pair, Pointer, Text, U32, U64};

pub(super) fn run(direct: Direct, seed: u64) -> Result<usize, Failure> {
    let elements = [
        named::<U32>(),
        named::<U64>(),
        named::<Log>(),
        named::<Pointer>(),
        named::<Text>(),
        named::<Pair>(),
        named::<Large>(),
        named::<I16>(),
        named::<F32>(),
        named::<F64>(),
        named::<Short>(),
        named::<Lowercase>(),
    ];
    elements.into_iter().map(|trial| on(direct, trial, seed)).sum()
}

/// Whether the sort has the element, or what is wrong with its result.
type Trial = fn(Direct, &[u32]) -> Result<bool, String>;

fn named<E: Element>() -> (&'static str, Trial) {
    (E::NAME, trial::<E>)
}

fn trial<E: Element>(direct: Direct, input: &[u32]) -> Result<bool, String> {
    let (mut v, mut sorted) = (E::from_keys(input), input.to_vec());
    sorted.sort_unstable();
    let (has_element, expected) = (direct(E::lend(&mut v), None), E::from_keys(&sorted));
    if !has_element || v == expected {
        return Ok(has_element);
    }
    // An element that is none of the input's shows as −1.
    let key = |x: &E::Value| match expected.binary_search_by(|known| E::compare(known, x)) {
        Ok(place) if expected[place] == *x => i64::from(sorted[place]),
        _ => -1,
    };
    let [found, right] = [&v, &expected].map(|elements| Vec::from_iter(elements.iter().map(key)));
    let shown = first_difference(&found, &right).unwrap_or_default();
    Err(format!("the result is not a sorted permutation of the input: {shown}"))
}

fn on(direct: Direct, (element, trial): (&str, Trial), seed: u64) -> Result<usize, Failure> {
    let (mut rng, mut trials) = (Rng::new(seed), 0);
    for n in (0..=40).chain([100, 257, 513, 1025, 2049, 9000]) {
        for pattern in Pattern::ALL {
            let input = pattern.keys(n, |bound| rng.below(bound));
            match trial(direct, &input) {
                Ok(true) => trials += 1,
                Ok(false) => return Ok(0),
                Err(problem) => {
                    let (input, problem) = shrink(input, problem, |input| trial(direct, input));
                    let setting = format!("{element} elements");
                    return Err(Failure { problem, setting, input, seed });
                }
            }
        }
    }
    Ok(trials)
}
