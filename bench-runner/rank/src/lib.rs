//! `quickxsort rank`: puts a file's items in order by asking a person or a program.
//!
//! It is private to `quickxsort-runner`, and may change in any release.

#![doc(hidden)]

mod arguments;
mod cycles;
mod facts;
mod file;
mod graph;
mod input;
mod items;
mod judge;
mod judges;
mod keyboard;
mod known;
mod lines;
mod lock;
mod panel;
mod person;
mod result;
mod session;
mod sides;
#[cfg(unix)]
mod signals;
mod sorting;
mod store;

use quickxsort_harness::error::{Error, Result};

pub use arguments::Arguments;
use facts::Facts;
use items::Items;
use person::End;
use session::{Session, Settings};
use store::Store;

/// How many answers stand in the `bytes` of an answers file, and the length of its whole lines. It is for the fuzzer.
pub fn count_answers(bytes: &[u8]) -> std::result::Result<(usize, usize), String> {
    let (lines, len) = lines::parse(bytes)?;
    let facts = Facts::new(&[], lines::standing(&lines));
    Ok((facts.all.len(), len))
}

pub fn run(args: &Arguments) -> Result<()> {
    let items = Items::read(&args.file, args.column.as_deref())?;
    let store = args.answers.as_deref().map(Store::open).transpose()?;
    let facts = Facts::new(&items.texts, store.as_ref().map(Store::answers).unwrap_or_default());
    if args.recheck.is_none() {
        cycles::report(&facts);
    }
    let (top, at_once) = (args.top.unwrap_or(usize::MAX), args.jobs.unwrap_or(1).into());
    let mut session = Session::new(facts, Settings { top, at_once, recheck: args.recheck }, store);
    let end = if session.questions(1).is_empty() {
        Ok(End::Finished)
    } else {
        session.require_writable().and_then(|()| match args.judge[..] {
            [] => person::ask(&mut session, args.file.as_os_str() == "-"),
            _ => judges::ask(&mut session, args).map(|()| End::Finished),
        })
    };
    let end = session.close(end)?;
    if end != End::QuitByLine {
        let outcome = session.outcome();
        result::print(&items, &outcome, top, args.format)?;
        result::report_contradicted(&items, &outcome);
    }
    if end == End::Finished {
        return Ok(());
    }
    let ((given, total), kept) = (session.progress(), session.about_what_is_kept());
    let guess = if end == End::QuitByKey { " The order is the best guess so far." } else { "" };
    Err(Error::Stopped(format!(
        "Stopped, unfinished, with about {} questions left.{guess}{kept}",
        total - given
    )))
}
