//! Lengths, and sweeps over them.

use std::str::FromStr;

use quickxsort_harness::length::parse_length;

/// One item of `--n`: a length, or a sweep `FIRST..LAST` that includes both.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Sizes {
    first: usize,
    last: usize,
}

impl Sizes {
    pub(crate) fn is_sweep(&self) -> bool {
        self.first < self.last
    }

    /// All the lengths of `items`, with those of a sweep evenly spaced in lg n.
    pub(crate) fn expand(items: &[Self], per_doubling: u32) -> Vec<usize> {
        let sweep = |&Self { first, last }: &Self| {
            let at = |step| first as f64 * (f64::from(step) / f64::from(per_doubling)).exp2();
            let mut lengths: Vec<usize> =
                (0..).map(|step| at(step).round() as usize).take_while(|&n| n < last).collect();
            lengths.push(last);
            lengths.dedup();
            lengths
        };
        items.iter().flat_map(sweep).collect()
    }
}

impl FromStr for Sizes {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let (first, last) = text.split_once("..").unwrap_or((text, text));
        let (first, last) = (parse_length(first)?, parse_length(last.trim_start_matches('='))?);
        if first > last || first == 0 && last > 0 {
            return Err("a sweep goes from a length of at least 1 up to a greater one".into());
        }
        Ok(Self { first, last })
    }
}

/// The value of `--rank`.
#[derive(Clone, Copy)]
pub(crate) enum Rank {
    At(usize),
    Median,
}

impl FromStr for Rank {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        match text {
            "median" => Ok(Self::Median),
            _ => parse_length(text)
                .map(Self::At)
                .or(Err("a rank is a whole number from 0, or `median`")),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn lengths(text: &str, per_doubling: u32) -> Vec<usize> {
        Sizes::expand(&[text.parse().unwrap()], per_doubling)
    }

    #[test]
    fn every_notation_gives_its_length() {
        for (text, n) in
            [("0", 0), ("5_000", 5000), ("1.5e3", 1500), ("2^20", 1 << 20), ("10^6", 1_000_000)]
        {
            assert_eq!(lengths(text, 1), [n]);
        }
    }

    #[test]
    fn sweeps_include_both_ends_and_repeat_nothing() {
        assert_eq!(lengths("2^4..2^6", 2), [16, 23, 32, 45, 64]);
        assert_eq!(lengths("1000..5000", 1), [1000, 2000, 4000, 5000]);
        assert_eq!(lengths("1..4", 16), [1, 2, 3, 4]);
    }

    #[test]
    fn nonsense_is_refused() {
        for text in ["", "-1", "1.5", "nan", "inf", "2^31", "2^999", "8..4", "0..8", "1..", "x"] {
            assert!(text.parse::<Sizes>().is_err(), "{text}");
        }
    }
}
