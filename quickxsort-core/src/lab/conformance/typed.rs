//! The trials for a sort that takes no comparator: the patterns, on each element that it has.

use std::format;

use super::Failure;
use crate::Rng;
use crate::registry::Pattern;
use crate::registry::elements::{Direct, Element, F32, F64, I16, Lowercase, Short};
use crate::registry::kinds::{Large, Log, Pair, Pointer, Text, U32, U64};

pub(super) fn run(direct: Direct, seed: u64) -> Result<usize, Failure> {
    let elements = [
        on::<U32>,
        on::<U64>,
        on::<Log>,
        on::<Pointer>,
        on::<Text>,
        on::<Pair>,
        on::<Large>,
        on::<I16>,
        on::<F32>,
        on::<F64>,
        on::<Short>,
        on::<Lowercase>,
    ];
    elements.into_iter().map(|on| on(direct, seed)).sum()
}

fn on<E: Element>(direct: Direct, seed: u64) -> Result<usize, Failure> {
    let (mut rng, mut trials) = (Rng::new(seed), 0);
    for n in (0..=40).chain([100, 257, 513, 1025, 2049, 9000]) {
        for pattern in Pattern::ALL {
            let input = pattern.keys(n, |bound| rng.below(bound));
            let (mut v, mut sorted) = (E::from_keys(&input), input.clone());
            if !direct(E::lend(&mut v), None) {
                return Ok(0);
            }
            sorted.sort_unstable();
            if v != E::from_keys(&sorted) {
                let problem = "the result is not a sorted permutation of the input".into();
                return Err(Failure {
                    problem,
                    setting: format!("{} elements", E::NAME),
                    input,
                    seed,
                });
            }
            trials += 1;
        }
    }
    Ok(trials)
}
