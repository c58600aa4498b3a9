//! Ranks items by asking you, with as few questions as it can.
//!
//! `cargo run -p quickxsort --example rank -- tea coffee cocoa juice water`

use std::cmp::Ordering;
use std::io::{self, ErrorKind};
use std::process::ExitCode;

/// A slow comparator that can fail: the input may end at any question.
fn ask(a: &str, b: &str) -> io::Result<Ordering> {
    loop {
        eprint!("Which is better? 1: {a}, 2: {b} > ");
        match io::stdin().lines().next().transpose()?.as_deref().map(str::trim) {
            Some("1") => return Ok(Ordering::Less),
            Some("2") => return Ok(Ordering::Greater),
            Some(_) => eprintln!("Type 1 or 2."),
            None => return Err(io::Error::new(ErrorKind::UnexpectedEof, "the input ended")),
        }
    }
}

fn main() -> ExitCode {
    let mut items: Vec<String> = std::env::args().skip(1).collect();
    if items.is_empty() {
        items = ["tea", "coffee", "cocoa", "juice", "water"].map(String::from).into();
    }
    let mut questions = 0;
    let outcome = quickxsort::frugal::try_sort_by(&mut items, |a, b| {
        questions += 1;
        ask(a, b)
    });
    match outcome {
        Ok(()) => {
            println!("After {questions} questions, best first: {}", items.join(", "));
            ExitCode::SUCCESS
        }
        Err(error) => {
            eprintln!(
                "\nStopped at question {questions}: {error}. Still unranked: {}",
                items.join(", ")
            );
            ExitCode::FAILURE
        }
    }
}
