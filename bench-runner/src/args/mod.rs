//! From what users type to validated values.

pub(crate) mod commas;
pub(crate) mod idle;
mod ranges;
mod sizes;
mod sorts;

use quickxsort_harness::error::{Result, refuse};

pub(crate) use ranges::Patterns;
pub(crate) use sizes::{Rank, Sizes};
pub(crate) use sorts::Sorts;

/// The most rows that one call gives.
pub(crate) const MAX_ROWS: usize = 10_000;

/// Refuses a call whose rows, the product of `factors`, would be too many.
pub(crate) fn limit_rows(factors: &[usize]) -> Result<()> {
    let rows = factors.iter().fold(1usize, |rows, &factor| rows.saturating_mul(factor));
    if rows > MAX_ROWS {
        refuse!("this cross product has {rows} rows, and the limit is {MAX_ROWS}");
    }
    Ok(())
}

pub(crate) fn parse_alpha(text: &str) -> std::result::Result<f64, &'static str> {
    let (numerator, denominator) = text.split_once('/').unwrap_or((text, "1"));
    (numerator.parse::<f64>().ok().zip(denominator.parse::<f64>().ok()))
        .map(|(numerator, denominator)| numerator / denominator)
        .filter(|alpha| (0.0..=1.0).contains(alpha))
        .ok_or("α is a number from 0 to 1, such as 0.25 or 1/4")
}
