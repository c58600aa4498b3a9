//! Decimal numbers, compared exactly. As `f64`, neighbouring 64-bit integers would tie.

use std::cmp::Reverse;
use std::str::FromStr;

use super::field::is_missing;

/// A number in normal form, so that the derived order is the numeric one.
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Number {
    Negative(Reverse<Magnitude>),
    Zero,
    Positive(Magnitude),
}

/// 0.`digits` · 10^`exponent`, with no zero at either end of `digits`.
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Magnitude {
    exponent: i64,
    digits: String,
}

impl Number {
    /// The number that `text` gives with a sign, digits, a point and an exponent alone.
    pub(super) fn plain(text: &str) -> Option<Self> {
        Self::read(text).ok()
    }

    /// Its value, if it is an integer of up to 20 digits.
    pub(super) fn integer(&self) -> Option<i128> {
        let (sign, Magnitude { exponent, digits }) = match self {
            Self::Zero => return Some(0),
            Self::Negative(Reverse(magnitude)) => (-1, magnitude),
            Self::Positive(magnitude) => (1, magnitude),
        };
        let zeros =
            u32::try_from(exponent - digits.len() as i64).ok().filter(|_| *exponent <= 20)?;
        Some(sign * digits.parse::<i128>().ok()? * 10i128.pow(zeros))
    }

    fn read(text: &str) -> Result<Self, &'static str> {
        let unsigned = text.strip_prefix(['+', '-']).unwrap_or(text).trim_start();
        let (mantissa, exponent) = unsigned.split_once(['e', 'E']).unwrap_or((unsigned, "0"));
        let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
        let digits = [whole, fraction].concat();
        if !is_digits(&digits) || !is_digits(exponent.strip_prefix(['+', '-']).unwrap_or(exponent))
        {
            return Err(diagnose(unsigned));
        }
        let exponent = exponent.parse::<i32>().or(Err("has an exponent beyond ±2^31"))?;

        let significant = digits.trim_start_matches('0');
        let magnitude = Magnitude {
            exponent: i64::from(exponent) + significant.len() as i64 - fraction.len() as i64,
            digits: significant.trim_end_matches('0').into(),
        };
        Ok(match significant {
            "" => Self::Zero,
            _ if text.starts_with('-') => Self::Negative(Reverse(magnitude)),
            _ => Self::Positive(magnitude),
        })
    }
}

impl FromStr for Number {
    type Err = &'static str;

    /// Reads a line that is a number.
    fn from_str(text: &str) -> Result<Self, Self::Err> {
        // A spreadsheet's single column may come quoted, or with an empty column after it.
        let text = text.trim().trim_end_matches([',', ';']);
        let text = text.strip_prefix('"').and_then(|text| text.strip_suffix('"')).unwrap_or(text);
        Self::read(&text.trim().replace('−', "-"))
    }
}

impl From<i128> for Number {
    fn from(whole: i128) -> Self {
        Self::plain(&whole.to_string()).expect("an integer prints as a plain number")
    }
}

pub(super) fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

fn diagnose(text: &str) -> &'static str {
    let is_separator = |c: char| c.is_whitespace() || ",.;'’_".contains(c);
    if is_digits(&text.replace(is_separator, "")) {
        "is ambiguous: its separator may mark thousands, decimals or a second number; \
         write numbers as 1234.5, and pick a table's column with --column"
    } else {
        "is not a number; pick a table's column with --column, or leave out --numeric to sort text"
    }
}

/// Whether `text` is words, as a header is, and not a number that is missing or spelled wrongly.
pub(super) fn is_label(text: &str) -> bool {
    let text =
        text.trim_matches(|c: char| c.is_whitespace() || "\",;+-".contains(c)).to_lowercase();
    let is_missing = is_missing(&text) || ["inf", "infinity"].contains(&text.as_str());
    let letters = text.chars().filter(|c| c.is_alphabetic()).count();
    !is_missing
        && letters > 0
        && (letters > 3 || !text.starts_with(|c: char| c.is_ascii_digit() || c == '.'))
}
