//! From JSON to a report, whichever release wrote it.

use std::path::Path;

use clap::ValueEnum;
use quickxsort_harness::error::{Error, Result, refuse};
use quickxsort_harness::input::{printable, read_text};
use quickxsort_harness::length::MAX_N;
use serde::{Deserialize, Deserializer};
use serde_json::{Map, Value};

use super::row::Row;
use super::{Group, Metric, Report};

/// No measurement comes near this, and sums and products of such figures stay finite.
pub(super) const GREATEST_FIGURE: f64 = 1e30;

/// A report without its list of metrics gave exact predictions up to this length, and the limit past it.
const LONGEST_EXACT_IN_OLD_REPORTS: usize = 8192;

impl Report {
    /// Reads a file, or standard input if `path` is `-`.
    pub(crate) fn read(path: &Path) -> Result<Self> {
        let (text, name) = read_text(path)?;
        let parsed = serde_json::from_str(&text).map_err(|error| match text.trim_start() {
            "" => "it is empty".into(),
            text if !text.starts_with(['{', '[']) => {
                "it is not JSON; save one with `--format json`".into()
            }
            _ if error.is_eof() => format!("its JSON is cut off at line {}", error.line()),
            _ => format!("its JSON is malformed: {error}"),
        });
        match parsed.and_then(Self::parse) {
            Ok(report) => Ok(report),
            Err(why) => {
                refuse!("{name} is not a report of `quickxsort compare`: {}", printable(&why))
            }
        }
    }

    /// The report for a `document` that this process has made.
    pub(crate) fn of(document: Value) -> Result<Self> {
        Self::parse(document).map_err(|why| Error::Run(format!("cannot make the report: {why}")))
    }

    fn parse(document: Value) -> std::result::Result<Self, String> {
        match &document["schema"] {
            Value::Null => return Err("it has no field `schema`".into()),
            schema if schema != 1 => {
                return Err(format!("it has schema {schema}, and this release reads schema 1"));
            }
            _ => {}
        }
        if let Some(command) = other_command(&document) {
            return Err(format!("it is the output of `{command}`"));
        }
        let rows =
            rows(&document, "rows")?.filter(|rows| !rows.is_empty()).ok_or("it has no rows")?;
        let beaten = self::rows(&document, "beaten_rows")?;
        let head: Self = typed(&document)?;
        let mut report = Self { rows, beaten, document, ..head };
        if report.metrics.is_empty() {
            report.complete();
        }
        if report.beaten.is_some() && report.metrics.len() < 2 {
            return Err("it has a frontier, but not two metrics".into());
        }
        Ok(report)
    }

    /// Works out what older releases did not record.
    fn complete(&mut self) {
        let is_measured = |metric: &Metric| self.rows.iter().any(|row| metric.rank(row).is_some());
        self.metrics =
            [Metric::Comparisons, Metric::Time].into_iter().filter(is_measured).collect();
        if self.metrics.is_empty() {
            self.metrics.push(Metric::Comparisons);
        }
        let groups = Group::all(&self.rows);
        self.sweep = groups
            .chunk_by(|a, b| a.first().input() == b.first().input())
            .all(|lengths| lengths.len() > 2);

        // A limit is the same at every length, and an exact value is not.
        let predictions = Vec::from_iter(
            self.rows
                .iter()
                .filter_map(|row| Some((row.sort.clone(), row.n, row.comparisons.predicted_b?))),
        );
        for Row { sort, n, comparisons, .. } in &mut self.rows {
            let others = || predictions.iter().filter(|other| other.0 == *sort && other.1 != *n);
            if *n > LONGEST_EXACT_IN_OLD_REPORTS
                || others().any(|other| Some(other.2) == comparisons.predicted_b)
            {
                comparisons.limit_b = comparisons.predicted_b;
            } else if others().next().is_some() {
                comparisons.exact_b = comparisons.predicted_b;
            }
        }
    }
}

/// Which other command has written `document`, if that shows.
fn other_command(document: &Value) -> Option<&'static str> {
    let row = &document["rows"][0];
    let signs = [
        (document, "x", "list"),
        (document, "finished", "rank"),
        (row, "penalty", "predict"),
        (row, "table", "reproduce"),
        (row, "description", "reproduce"),
        (row, "passed", "verify"),
    ];
    signs.into_iter().find(|(object, field, _)| object.get(field).is_some()).map(|sign| sign.2)
}

fn rows(document: &Value, field: &str) -> std::result::Result<Option<Vec<Row>>, String> {
    let row = |(number, source): (usize, &Value)| match typed::<Row>(source) {
        Ok(row) if row.n > MAX_N => Err(format!("row {number}: n is past the limit of {MAX_N}")),
        Ok(row) if source.is_object() => Ok(Row { source: source.clone(), ..row }),
        Ok(_) => Err(format!("row {number} is not an object")),
        Err(why) => Err(format!("row {number}: {why}")),
    };
    match &document[field] {
        Value::Null => Ok(None),
        Value::Array(rows) => {
            (1..).zip(rows).map(row).collect::<std::result::Result<_, _>>().map(Some)
        }
        _ => Err(format!("its `{field}` are not a list")),
    }
}

fn typed<T: for<'a> Deserialize<'a>>(value: &Value) -> std::result::Result<T, String> {
    serde_path_to_error::deserialize(fit_to_show(value)?).map_err(|error| {
        match error.path().iter().next() {
            Some(_) => format!("`{}`: {}", error.path(), error.inner()),
            None => error.inner().to_string(),
        }
    })
}

/// `value` with no control character in its texts, which would steer a terminal or break a picture. Rows are left
/// out, since each is read on its own.
fn fit_to_show(value: &Value) -> std::result::Result<Value, String> {
    Ok(match value {
        Value::String(text) => printable(text).into(),
        Value::Number(number) if number.as_f64().is_none_or(|x| x.abs() > GREATEST_FIGURE) => {
            return Err(format!("the figure {number} cannot have been measured"));
        }
        Value::Array(items) => {
            items.iter().map(fit_to_show).collect::<std::result::Result<_, _>>()?
        }
        Value::Object(fields) => (fields.iter().filter(|(name, _)| !name.ends_with("rows")))
            .map(|(name, value)| Ok((name.clone(), fit_to_show(value)?)))
            .collect::<std::result::Result<Map<_, _>, String>>()?
            .into(),
        other => other.clone(),
    })
}

/// Passes over the metrics of a later release.
pub(super) fn known_metrics<'a, D: Deserializer<'a>>(
    names: D,
) -> std::result::Result<Vec<Metric>, D::Error> {
    let names = Vec::<String>::deserialize(names)?;
    Ok(names.iter().filter_map(|name| Metric::from_str(name, false).ok()).collect())
}
