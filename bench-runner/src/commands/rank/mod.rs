//! `rank`: puts a file's items in order by asking a person or a program.

mod cycles;
mod facts;
mod items;
mod judge;
mod judges;
mod keyboard;
mod known;
mod lines;
mod person;
mod result;
mod session;
mod sorting;
mod store;

use quickxsort_harness::error::{Error, Result};

use crate::cli::Ranking;
use facts::Facts;
use items::Items;
use person::End;
use session::{Session, Settings};
use store::Store;

pub(super) fn run(args: &Ranking) -> Result<()> {
    let items = Items::read(&args.file, args.column.as_deref())?;
    let store = args.answers.as_deref().map(Store::open).transpose()?;
    let facts = Facts::new(&items.texts, store.as_ref().map(Store::answers).unwrap_or_default());
    if args.recheck.is_none() {
        cycles::report(&facts);
    }
    let (top, at_once) = (args.top.unwrap_or(usize::MAX), args.jobs.unwrap_or(1).into());
    let mut session = Session::new(facts, Settings { top, at_once, recheck: args.recheck }, store);
    let end = match &args.judge[..] {
        _ if session.questions(1).is_empty() => Ok(End::Finished),
        [] => person::ask(&mut session, args.file.as_os_str() == "-"),
        command => judges::ask(&mut session, command, args.stream).map(|()| End::Finished),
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
