//! Numbers as tables have them: with thousands, decimal commas, a currency or a percent sign; or as dates
//! and times. The cells of a column settle together what their marks mean.

use jiff::civil::{DateTime, Time};
use jiff::fmt::temporal::Pieces;

use super::field::{Field, Note, fault, shown};
use super::number::{Number, is_digits};

const UNITS: &str = "%‰$€£¥₹₽₩₺₪₫฿¢";

/// Marks that can only part groups of digits.
const SPACERS: [char; 6] = [' ', '\u{a0}', '\u{202f}', '\u{2009}', '\'', '’'];

/// Whether `cell` is a number under either decimal mark.
pub(super) fn is_one_number(cell: &str) -> bool {
    let cell = Written::of(cell);
    ['.', ','].iter().any(|&mark| cell.value(mark).is_ok())
}

/// Whether `cell` is a number, a date or a time.
pub(super) fn is_value(cell: &str) -> bool {
    is_one_number(cell) || moment(cell).is_some()
}

/// The values of one column's `cells`, of which none is missing.
pub(super) fn values(cells: &[Field], note: Note) -> Result<Vec<Number>, String> {
    match cells.first().and_then(|(_, cell)| moment(cell)) {
        Some((kind, _)) => moments(cells, kind, note),
        None => numbers(cells, note),
    }
}

fn numbers(cells: &[Field], note: Note) -> Result<Vec<Number>, String> {
    let written: Vec<Written> = cells.iter().map(|(_, cell)| Written::of(cell)).collect();
    let mark = written.iter().find_map(Written::decimal_mark);
    let value = |(cell, field): (&Written, _)| {
        cell.value(mark.unwrap_or('.')).map_err(|why| match cell.decimal_mark() {
            Some(_) => fault(field, "uses commas and points otherwise than the cells above it"),
            None => fault(field, why),
        })
    };
    let values = written.iter().zip(cells).map(value).collect::<Result<_, _>>()?;

    if let Some(first) = written.iter().position(|cell| cell.unit.is_some()) {
        // A bare 12 may be $12, but 0.5 may be 50%.
        let unit = written[first].unit;
        let is_share = unit.is_some_and(|unit| "%‰".contains(unit));
        let is_zero = |cell: &Written| cell.value('.') == Ok(Number::Zero);
        let clashes = |cell: &Written| {
            cell.unit != unit && (cell.unit.is_some() || is_share && !is_zero(cell))
        };
        if let Some(other) = written.iter().position(clashes) {
            let why = format!("has another unit than `{}`", shown(&cells[first].1));
            return Err(fault(&cells[other], &why));
        }
    }
    if written.iter().any(|cell| cell.figures.contains(',')) {
        note(match mark {
            Some(',') => "commas are read as decimal points".into(),
            _ => "commas are read as marks of thousands".into(),
        });
    } else if mark.is_none() && written.iter().any(|cell| cell.figures.contains('.')) {
        note("points are read as decimal points, though they could all mark thousands".into());
    }
    Ok(values)
}

/// A cell, taken apart.
struct Written<'a> {
    is_negative: bool,
    unit: Option<char>,
    figures: &'a str,
}

impl<'a> Written<'a> {
    fn of(cell: &'a str) -> Self {
        // Accountants put a debt in brackets.
        let debt = cell.strip_prefix('(').and_then(|cell| cell.strip_suffix(')'));
        let (mut rest, mut sign, mut unit) = (debt.unwrap_or(cell), debt.map(|_| '-'), None);
        while let Some(first) = rest.chars().next() {
            match first {
                '+' | '-' | '−' if sign.is_none() => sign = Some(first),
                _ if unit.is_none() && UNITS.contains(first) => unit = Some(first),
                _ => break,
            }
            rest = rest[first.len_utf8()..].trim_start();
        }
        if let Some(last) =
            rest.chars().last().filter(|&last| unit.is_none() && UNITS.contains(last))
        {
            (rest, unit) = (rest[..rest.len() - last.len_utf8()].trim_end(), Some(last));
        }
        Self { is_negative: sign.is_some_and(|sign| sign != '+'), unit, figures: rest }
    }

    /// The only decimal mark under which it is a number, if there is just one.
    fn decimal_mark(&self) -> Option<char> {
        match ['.', ','].map(|mark| self.value(mark).is_ok()) {
            [true, false] => Some('.'),
            [false, true] => Some(','),
            _ => None,
        }
    }

    /// Its value, if `mark` is the decimal mark.
    fn value(&self, mark: char) -> Result<Number, &'static str> {
        const NO_NUMBER: &str =
            "is not a number, nor a date like 2024-01-31; leave out --numeric to sort text";
        let (whole, fraction) = self
            .figures
            .split_at(self.figures.find([mark, 'e', 'E']).unwrap_or(self.figures.len()));
        let groups: Vec<&str> = whole.split(|c| ".,".contains(c) || SPACERS.contains(&c)).collect();
        let is_grouped_well = match groups[..] {
            // Between the first and the last, Indian numbers have groups of two.
            [first, ref inner @ .., last] => {
                (1..=3).contains(&first.len())
                    && !first.starts_with('0')
                    && last.len() == 3
                    && inner.iter().all(|group| matches!(group.len(), 2 | 3))
            }
            _ => true,
        };
        let whole = groups.concat();
        let other_mark = if mark == '.' { ',' } else { '.' };
        if !is_grouped_well
            || !whole.is_empty() && !is_digits(&whole)
            || fraction.contains(other_mark)
        {
            return Err(NO_NUMBER);
        }
        let sign = if self.is_negative { "-" } else { "" };
        Number::plain(&format!("{sign}{whole}{}", fraction.replace(mark, "."))).ok_or(NO_NUMBER)
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Moment {
    /// A date and time with its offset from UTC.
    Instant,
    /// A date, perhaps with a time.
    Local,
    TimeOfDay,
    /// A time with an offset but no date, or with a zone's name but no offset. Neither has a place among others.
    Unplaced,
}

/// What `cell` is in ISO 8601's notation, and its nanoseconds.
fn moment(cell: &str) -> Option<(Moment, i128)> {
    // The standard would also take 20240131 for a date, and 1230 for a time.
    let has = |mark: u8, place: usize| cell.as_bytes().get(place) == Some(&mark);
    if has(b':', 1) || has(b':', 2) {
        let (clock, zone) =
            cell.split_at(cell.find(['+', '-', 'Z', 'z', '[']).unwrap_or(cell.len()));
        let zero = if has(b':', 1) { "0" } else { "" };
        let time: Time = format!("{zero}{clock}").parse().ok()?;
        let kind = if zone.is_empty() { Moment::TimeOfDay } else { Moment::Unplaced };
        return Some((kind, time.duration_since(Time::MIN).as_nanos()));
    }
    if !has(b'-', 4) {
        return None;
    }
    // A `Timestamp` would end a day short of the year 9999's end.
    let text = format!("{cell}{}", if cell.len() == "2024-01".len() { "-01" } else { "" });
    let pieces = Pieces::parse(&text).ok()?;
    let local = pieces.date().to_datetime(pieces.time().unwrap_or(Time::MIN));
    let (kind, offset) = match pieces.to_numeric_offset() {
        Some(offset) => (Moment::Instant, offset.seconds()),
        None if pieces.time_zone_annotation().is_some() => (Moment::Unplaced, 0),
        None => (Moment::Local, 0),
    };
    let epoch = DateTime::constant(1970, 1, 1, 0, 0, 0, 0);
    Some((kind, local.duration_since(epoch).as_nanos() - i128::from(offset) * 1_000_000_000))
}

fn moments(cells: &[Field], first: Moment, note: Note) -> Result<Vec<Number>, String> {
    let is_time = |kind| kind == Moment::TimeOfDay;
    let mut is_mixed = false;
    let value = |field: &Field| match moment(&field.1) {
        Some((Moment::Unplaced, _)) => Err(fault(
            field,
            "has an offset or a zone, which needs the form 2024-01-31T09:30+05:00",
        )),
        Some((kind, nanoseconds)) if is_time(kind) == is_time(first) => {
            is_mixed |= kind != first;
            Ok(Number::from(nanoseconds))
        }
        _ if is_time(first) => Err(fault(field, "is not a time like the cells above it")),
        _ => Err(fault(field, "is not a date like the cells above it")),
    };
    let values = cells.iter().map(value).collect::<Result<_, _>>()?;
    if is_mixed {
        note("times without an offset are read as UTC".into());
    }
    Ok(values)
}
