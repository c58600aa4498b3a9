//! `rank`: puts a file's items in order by asking a person or a program.

mod items;
mod judges;
mod known;
mod person;
mod session;
mod store;

use std::io::{self, IsTerminal};

use quickxsort_harness::error::Result;

use crate::cli::Ranking;
use crate::output;
use items::Items;
use session::Session;
use store::Store;

pub(super) fn run(args: &Ranking) -> Result<()> {
    let items = Items::read(&args.file, args.column.as_deref())?;
    let (store, earlier) = match &args.answers {
        Some(path) => Store::open(path).map(|(store, earlier)| (Some(store), earlier))?,
        None => (None, Vec::new()),
    };
    let (top, at_once) = (args.top.unwrap_or(usize::MAX), args.jobs.unwrap_or(1).into());
    let mut session = Session::new(&items, top, at_once, store, &earlier);
    if !session.questions().is_empty() {
        match &args.judge[..] {
            [] => person::ask(&mut session, args.file.as_os_str() == "-"),
            [program, args @ ..] => judges::ask(&mut session, program, args),
        }
        .map_err(|error| session.with_what_is_kept(error))?;
    }
    output::print(items.lines(&session.order(), top, io::stdout().is_terminal()).as_bytes())
}
