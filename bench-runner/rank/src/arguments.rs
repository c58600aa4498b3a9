//! The flags, and their help.

use std::ffi::OsString;
use std::path::PathBuf;
use std::time::Duration;

use clap::{Args, value_parser};
use quickxsort_harness::length::parse_length;
use quickxsort_harness::output::Format;

#[derive(Args)]
#[command(after_help = "\
JUDGE is started once for each question, with no shell. The two items are the two lines of its \
standard input, in UTF-8. It prints 1 or 2 for the item that comes first, or = if they are equal. With --stream \
it keeps running: it reads two lines and prints one, until its input ends.

Examples:
  quickxsort rank films.txt --answers films.jsonl
  quickxsort rank essays.csv --column text --top 10 -- python3 judge.py
  quickxsort rank ideas.txt --stream --recheck 50 -- python3 model.py")]
pub struct Arguments {
    /// The items, one a line; - is standard input
    pub(crate) file: PathBuf,
    /// Read one column of a CSV or TSV file, by its header or counting from 1
    #[arg(long, value_name = "NAME|NUMBER")]
    pub(crate) column: Option<String>,
    /// Find only the first K
    #[arg(long, value_name = "K", value_parser = parse_length, allow_negative_numbers = true)]
    pub(crate) top: Option<usize>,
    /// Keep every answer in this file, and ask nothing that it answers or implies
    #[arg(long, value_name = "FILE")]
    pub(crate) answers: Option<PathBuf>,
    /// Ask this share more questions to find wrong answers, and order by all the evidence
    #[arg(long, value_name = "PERCENT", value_parser = parse_percent, allow_negative_numbers = true)]
    pub(crate) recheck: Option<usize>,
    /// Print each item's rank and whole row [default: only the items]
    #[arg(long)]
    pub(crate) format: Option<Format>,
    /// Keep each judge running from one question to the next
    #[arg(long, requires = "judge")]
    pub(crate) stream: bool,
    /// How many judges may run at once [default: 1]
    #[arg(long, value_name = "N", requires = "judge", value_parser = value_parser!(u16).range(1..))]
    pub(crate) jobs: Option<u16>,
    /// Stop a judge that takes this long over one question, and end the run [default: no limit]
    #[arg(long, value_name = "SECONDS", requires = "judge", value_parser = parse_seconds, allow_negative_numbers = true)]
    pub(crate) timeout: Option<Duration>,
    /// The program that answers, and its arguments; without one, you are asked
    #[arg(last = true, value_name = "JUDGE")]
    pub(crate) judge: Vec<OsString>,
}

fn parse_percent(text: &str) -> Result<usize, &'static str> {
    (text.strip_suffix('%').unwrap_or(text).parse().ok())
        .filter(|percent| *percent <= 10_000)
        .ok_or("PERCENT is a whole number from 0 to 10000, such as 50")
}

fn parse_seconds(text: &str) -> Result<Duration, &'static str> {
    (text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok()))
        .filter(|time| !time.is_zero())
        .ok_or("SECONDS is a number above 0, such as 60 or 0.5")
}
