//! Users' own keys: one a line or one column of a table, as text or as numbers.

mod column;
mod decode;
mod field;
mod frame;
mod header;
mod notation;
mod number;
mod table;
#[cfg(test)]
mod tests;

use std::borrow::Cow;
use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use crate::error::{Error, Result, refuse};
use crate::memory::require_memory;
use crate::message;
use column::Located;
pub use field::printable;
use field::{Field, Note, fault, shown};
use number::Number;

const MAX_BYTES: u64 = 1 << 30;

/// What a line costs beyond its text, in the copies that reading and measuring make.
const BYTES_PER_KEY: u64 = 200;

/// The keys of a file, in its order.
#[derive(Debug, PartialEq)]
pub struct Keys {
    /// The file's name, fit to print.
    pub name: String,
    /// Each key's place among the distinct keys. Numbers that are no `integers` are sorted as these, which keeps
    /// their order exactly, however many digits they have.
    pub ranks: Vec<u32>,
    /// The length of all keys together, if they are text.
    pub bytes: usize,
    /// The distinct keys in order, if they are text.
    pub words: Option<Vec<String>>,
    /// The same if they are integers that 64 bits hold. The time of a sort depends on how far apart they lie.
    pub integers: Option<Vec<u64>>,
}

impl Keys {
    pub fn of_ranks(name: &str, ranks: Vec<u32>) -> Self {
        Self { name: name.into(), ranks, bytes: 0, words: None, integers: None }
    }
}

/// A table, of which one column holds the keys.
pub struct Rows {
    /// Empty if it has none.
    pub header: Vec<String>,
    pub column: usize,
    /// Each key, and all cells of its row.
    pub rows: Vec<(String, Vec<String>)>,
}

pub fn read(path: &Path, numeric: bool, column: Option<&str>) -> Result<Keys> {
    let (bytes, name) = load(path)?;
    parse(&bytes, &name, numeric, column, &mut noting(&name))
}

/// The rows of a file that have a key, in its order. There may be none. Without a `column`, each line is a row.
pub fn read_rows(path: &Path, column: Option<&str>) -> Result<Rows> {
    let (bytes, name) = load(path)?;
    let note = &mut noting(&name);
    let text = text_of(&bytes, &name, note)?;
    let Some(column) = column else {
        let text = frame::unfenced(&text, false, note);
        let lines = decode::lines(&text).map(|(_, line)| (line.into(), vec![line.into()]));
        return Ok(Rows { header: vec!["item".into()], column: 0, rows: lines.collect() });
    };
    let Located { header, column, rows } =
        column::locate_rows(&text, column, false, note).map_err(about(&name))?;
    let cells = |row: &table::Row| Vec::from_iter(row.cells.iter().map(String::from));
    let rows = rows.iter().map(|row| (row.cell(column).into(), cells(row))).collect();
    Ok(Rows { header: header.iter().flat_map(cells).collect(), column, rows })
}

/// The text of a file in any encoding that keys may have, and its name.
pub fn read_text(path: &Path) -> Result<(String, String)> {
    let (bytes, name) = load(path)?;
    let (text, _) = decode::text(&bytes).map_err(about(&name))?;
    Ok((text.into(), name))
}

/// The bytes of a file, and its name.
fn load(path: &Path) -> Result<(Vec<u8>, String)> {
    let from_stdin = path == Path::new("-");
    let name =
        if from_stdin { "standard input".into() } else { printable(&path.to_string_lossy()) };
    let unreadable = |error: io::Error| Error::Usage(format!("cannot read {name}: {error}"));
    let (source, len): (Box<dyn Read>, u64) = if from_stdin {
        (Box::new(io::stdin()), 0)
    } else {
        let file = File::open(path).map_err(unreadable)?;
        let len = file.metadata().map_err(unreadable)?.len();
        (Box::new(file), len)
    };
    let mut bytes = Vec::new();
    if len > MAX_BYTES
        || source.take(MAX_BYTES + 1).read_to_end(&mut bytes).map_err(unreadable)? as u64
            > MAX_BYTES
    {
        refuse!("{name} is past the limit of 1 GiB");
    }
    Ok((bytes, name))
}

fn noting(name: &str) -> impl FnMut(String) {
    move |text| message(format_args!("note: {name}: {text}"))
}

/// Makes an error of what is wrong with the file `name`.
fn about(name: &str) -> impl Fn(String) -> Error {
    move |why| {
        let joint = if why.starts_with("line ") { ',' } else { ':' };
        Error::Usage(format!("{name}{joint} {why}"))
    }
}

fn text_of<'a>(bytes: &'a [u8], name: &str, note: Note) -> Result<Cow<'a, str>> {
    let (text, guess) = decode::text(bytes).map_err(about(name))?;
    if let Some(guess) = guess {
        note(format!("it is not UTF-8, and is read as {guess}"));
    }
    require_memory(
        4 * text.len() as u64 + decode::lines(&text).count() as u64 * BYTES_PER_KEY,
        name,
    )?;
    Ok(text)
}

fn fields_of<'a>(
    text: &'a str,
    numeric: bool,
    column: Option<&str>,
    note: Note,
) -> std::result::Result<Vec<Field<'a>>, String> {
    if let Some(column) = column {
        return column::read(text, column, numeric, note);
    }
    let mut fields: Vec<Field> =
        decode::lines(text).map(|(line, text)| (line, text.into())).collect();
    if numeric {
        let comments = fields.iter().take_while(|(_, text)| text.starts_with('#')).count();
        if let Some((line, _)) = fields.drain(..comments).next_back() {
            note(format!("skipped the comments up to line {line}"));
        }
        let headers = fields.iter().take_while(|(_, text)| number::is_label(text)).count();
        // More than a title and a header are a sign that the file is not numbers.
        for (line, text) in
            fields.drain(..if headers <= 2 && headers < fields.len() { headers } else { 0 })
        {
            note(format!("skipped the header `{}` on line {line}", shown(&text)));
        }
    }
    Ok(fields)
}

/// The keys in `bytes`, which messages call `name`.
pub fn parse(
    bytes: &[u8],
    name: &str,
    numeric: bool,
    column: Option<&str>,
    note: &mut dyn FnMut(String),
) -> Result<Keys> {
    let text = text_of(bytes, name, note)?;
    // In a table a fence may be part of a cell, so the reader of columns looks for it.
    let text =
        if column.is_some() { Cow::from(&*text) } else { frame::unfenced(&text, numeric, note) };
    let fields = fields_of(&text, numeric, column, note).map_err(about(name))?;
    if fields.is_empty() {
        refuse!("{name} is empty: it has no keys");
    }

    if !numeric {
        let (ranks, words) = rank(fields.into_iter().map(|(_, text)| text).collect());
        let bytes = ranks.iter().map(|&rank| words[rank as usize].len()).sum();
        let words = Some(words.into_iter().map(String::from).collect());
        return Ok(Keys { name: name.into(), ranks, bytes, words, integers: None });
    }
    let number = |field: &Field| field.1.parse::<Number>().map_err(|why| fault(field, why));
    let numbers = match column {
        Some(_) => notation::values(&fields, note),
        None => fields.iter().map(number).collect(),
    };
    let (ranks, distinct) = rank(numbers.map_err(about(name))?);
    Ok(Keys { integers: integers(&distinct), ..Keys::of_ranks(name, ranks) })
}

/// The ascending `numbers` as `u64`, if they are all integers. Where some are negative, the least becomes 0.
fn integers(numbers: &[Number]) -> Option<Vec<u64>> {
    let zero = numbers.first()?.integer()?.min(0);
    numbers.iter().map(|number| u64::try_from(number.integer()? - zero).ok()).collect()
}

/// Each key's place among the distinct keys, and those.
fn rank<K: Ord>(keys: Vec<K>) -> (Vec<u32>, Vec<K>) {
    let mut ranks = vec![0; keys.len()];
    let mut placed: Vec<(K, usize)> = keys.into_iter().zip(0..).collect();
    placed.sort_unstable();
    let mut distinct = Vec::new();
    for (key, place) in placed {
        if distinct.last() != Some(&key) {
            distinct.push(key);
        }
        ranks[place] = distinct.len() as u32 - 1;
    }
    (ranks, distinct)
}
