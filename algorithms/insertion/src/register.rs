//! Names and cost models.

use quickxsort_core::register;
use quickxsort_core::registry::Cost;

use crate::{BinaryInsertion, StraightInsertion};

fn straight_mean(n: usize) -> f64 {
    (2..=n).map(|k| (k + 1) as f64 / 2.0 - 1.0 / k as f64).sum()
}

fn binary_mean(n: usize) -> f64 {
    let insertion = |k: usize| {
        let power = k.next_power_of_two();
        f64::from(power.ilog2() + 1) - power as f64 / k as f64
    };
    (1..=n).map(insertion).sum()
}

register!(
    base "straight-insertion",
    StraightInsertion,
    "Insertionsort by linear search; 42 by default",
    Cost::UNKNOWN.with_mean(straight_mean)
);
register!(
    base "binary-insertion",
    BinaryInsertion,
    "Insertionsort by binary search",
    Cost::average(-1.3913, -1.3813).with_mean(binary_mean).with_worst(-0.9139)
);
