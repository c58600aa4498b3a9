//! Prose that fits a terminal.

use std::fmt::Arguments;
use std::io::{self, Write};

use console::Term;
use textwrap::{Options, WordSplitter};

/// Writes to standard error. Unlike `eprintln!`, this does not panic if that is closed.
pub fn message(text: Arguments<'_>) {
    let text = match Term::stderr().size_checked() {
        Some((_, columns)) => wrap(&text.to_string(), columns.into()).join("\n"),
        None => text.to_string(),
    };
    // In one write, so that no other process breaks into it.
    let _ = io::stderr().write_all((text + "\n").as_bytes());
}

/// The lines of `text` within `width`. No word is cut, since it may be a name to paste back.
pub fn wrap(text: &str, width: usize) -> Vec<String> {
    let options = Options::new(width).word_splitter(WordSplitter::NoHyphenation).break_words(false);
    textwrap::wrap(text, options).into_iter().map(String::from).collect()
}
