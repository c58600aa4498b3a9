//! Lengths, and sweeps over them.

use std::str::FromStr;

/// Keys are `u32`, and the paper goes up to 2^28.
const MAX_N: usize = 1 << 30;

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

pub(crate) fn parse_length(text: &str) -> Result<usize, String> {
    let number =
        |text: &str| text.trim().replace('_', "").parse::<f64>().ok().filter(|&x| x >= 0.0);
    let value = match text.split_once('^') {
        Some((base, exponent)) => number(base).zip(number(exponent)).map(|(b, e)| b.powf(e)),
        None => number(text),
    };
    match value {
        Some(value) if value > MAX_N as f64 => {
            Err(format!("n is past the limit of 2^30 = {MAX_N}"))
        }
        Some(value) if value.fract() == 0.0 => Ok(value as usize),
        _ => Err("a length is a whole number such as 5000, 1e5 or 2^20".into()),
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
