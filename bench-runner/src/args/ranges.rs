//! Ranges of a parameter, such as `combination:100..1000` or `median:3..11+4`.

use std::str::FromStr;

use quickxsort_harness::length::parse_length;
use quickxsort_harness::measure::Workload;

use super::MAX_ROWS;
use crate::report::Range;

/// The search for the next value that a name takes gives up after so many.
const LONGEST_SEARCH: usize = 1000;

/// A name whose parameter is a range.
#[derive(Debug)]
pub(super) struct Ranged<'a> {
    text: &'a str,
    stem: &'a str,
    first: f64,
    last: f64,
    /// What is added. Without it, the value doubles.
    step: Option<f64>,
}

impl<'a> Ranged<'a> {
    /// `None` if `text` has no range.
    pub(super) fn parse(text: &'a str) -> Result<Option<Self>, String> {
        let Some((stem, (first, rest))) =
            text.split_once(':').and_then(|(stem, rest)| Some((stem, rest.split_once("..")?)))
        else {
            return Ok(None);
        };
        let number = |word: &str| {
            let value =
                parse_length(word).map(|whole| whole as f64).ok().or_else(|| word.parse().ok());
            value.filter(|value: &f64| value.abs() < 1e15 && !word.starts_with('.')).ok_or_else(|| {
                format!("`{text}`: a range is FIRST..LAST, which doubles, or FIRST..LAST+STEP, and each is a number")
            })
        };
        let (last, step) =
            rest.split_once('+').map_or((rest, None), |(last, step)| (last, Some(step)));
        let (first, last, step) =
            (number(first)?, number(last.trim_start_matches('='))?, step.map(number).transpose()?);
        let why = match step {
            _ if first > last => format!("this range is reversed; write {stem}:{last}..{first}"),
            None if first <= 0.0 => format!(
                "doubling gets nowhere from {first}; add a step, as in {stem}:{first}..{last}+1"
            ),
            Some(step) if step <= 0.0 => "the step must be greater than 0".into(),
            Some(step) if (last - first) / step >= MAX_ROWS as f64 => {
                format!(
                    "this range has {} rows, and the limit is {MAX_ROWS}",
                    ((last - first) / step).floor() + 1.0
                )
            }
            _ => return Ok(Some(Self { text, stem, first, last, step })),
        };
        Err(format!("`{text}`: {why}"))
    }

    /// The name with its first value.
    pub(super) fn first(&self) -> String {
        self.with(self.first)
    }

    fn with(&self, value: f64) -> String {
        // Rounding keeps 0.1 + 0.2 from being written with seventeen digits.
        format!(
            "{}:{}",
            self.stem,
            if value.fract() == 0.0 { value } else { (value * 1e9).round() / 1e9 }
        )
    }

    /// The name with each value. `check` says why a name is refused, and it takes no value above `greatest`.
    pub(super) fn names(
        &self,
        greatest: f64,
        check: impl Fn(&str) -> Result<(), String>,
    ) -> Result<Vec<String>, String> {
        let checked = |value: f64| {
            let name = self.with(value);
            check(&name)
                .map(|()| name)
                .map_err(|why| format!("in the range `{}`, {why}", self.text))
        };
        if let Some(step) = self.step {
            let steps = ((self.last - self.first) / step + 1e-9) as u32;
            return (0..=steps).map(|i| checked(self.first + f64::from(i) * step)).collect();
        }
        let (mut names, mut value) = (vec![checked(self.first)?], self.first);
        while 2.0 * value <= self.last {
            let candidates = (0..LONGEST_SEARCH).map(|more| 2.0 * value + more as f64);
            value = match candidates
                .take_while(|&next| next <= self.last)
                .find(|&next| checked(next).is_ok())
            {
                Some(next) => next,
                None if 2.0 * value > greatest => 2.0 * value,
                None => break,
            };
            names.push(checked(value)?);
        }
        Ok(names)
    }

    /// What a report records of it.
    pub(super) fn record(&self, parameter: &str) -> Range {
        Range {
            names: vec![self.stem.into()],
            parameter: parameter.to_uppercase(),
            doubles: self.step.is_none(),
        }
    }
}

/// One item of `--pattern`: a pattern, or a range of them.
#[derive(Clone)]
pub(crate) struct Patterns {
    pub(crate) workloads: Vec<Workload>,
    pub(crate) range: Option<Range>,
}

impl FromStr for Patterns {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let Some(ranged) = Ranged::parse(text)? else {
            return Ok(Self { workloads: vec![text.parse()?], range: None });
        };
        // A pattern's values have no gaps, so one that it refuses is past its end.
        let names = ranged.names(0.0, |name| name.parse::<Workload>().map(drop))?;
        let parameter = Workload::NAMES
            .iter()
            .find_map(|(name, _)| name.strip_prefix(ranged.stem)?.strip_prefix(':'));
        let workloads = names.iter().map(|name| name.parse()).collect::<Result<_, _>>()?;
        Ok(Self { workloads, range: parameter.map(|parameter| ranged.record(parameter)) })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn values(text: &str, takes: fn(f64) -> bool) -> Result<String, String> {
        let check = |name: &str| {
            if takes(name[2..].parse().unwrap()) {
                Ok(())
            } else {
                Err(format!("{name} is refused"))
            }
        };
        Ok(Ranged::parse(text)?.unwrap().names(5000.0, check)?.join(" ").replace("a:", ""))
    }

    #[test]
    fn a_range_doubles_or_adds_and_includes_its_end() {
        for (text, expected) in [
            ("a:100..1000", "100 200 400 800"),
            ("a:2^3..=32", "8 16 32"),
            ("a:7..7", "7"),
            ("a:3..11+4", "3 7 11"),
            ("a:0..5+9", "0"),
            ("a:0.1..0.3+0.1", "0.1 0.2 0.3"),
            ("a:0.1..0.8", "0.1 0.2 0.4 0.8"),
        ] {
            assert_eq!(values(text, |_| true).unwrap(), expected);
        }
    }

    #[test]
    fn doubling_takes_the_next_value_that_is_not_refused() {
        let is_odd = |value| value % 2.0 == 1.0;
        assert_eq!(values("a:1..31", is_odd).unwrap(), "1 3 7 15 31");
        assert_eq!(values("a:1..30", is_odd).unwrap(), "1 3 7 15");
        assert!(values("a:3..9+1", is_odd).unwrap_err().contains("a:4 is refused"));
        assert!(
            values("a:1000..9000", |value| value <= 5000.0)
                .unwrap_err()
                .contains("a:8000 is refused")
        );
    }

    #[test]
    fn a_wrong_range_says_why() {
        for (text, why) in [
            ("a:9..3", "reversed; write a:3..9"),
            ("a:0..8", "add a step"),
            ("a:1..8+0", "greater than 0"),
            ("a:1..1e6+1", "1000000 rows"),
            ("a:..", "FIRST..LAST"),
            ("a:1...5", "FIRST..LAST"),
            ("a:1..inf", "FIRST..LAST"),
            ("a:1..5+", "FIRST..LAST"),
        ] {
            assert!(values(text, |_| true).unwrap_err().contains(why), "{text}");
        }
    }
}
