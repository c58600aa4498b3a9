//! Commas in `--n`, which part a list, but may have been meant to mark thousands.

use clap::ArgMatches;
use quickxsort_harness::error::{Result, refuse};

use crate::output::message;

/// Refuses a list that can only be one number, as 1,000 is, and warns of one that may be, as 65,536.
/// `matches` are those of the subcommand.
pub(crate) fn check(matches: &ArgMatches) -> Result<()> {
    for items in matches.try_get_raw_occurrences("n").ok().flatten().into_iter().flatten() {
        let items: Vec<&str> = items.filter_map(|item| item.to_str()).collect();
        let [first, rest @ ..] = &items[..] else { continue };
        let digits = |item: &str| item.bytes().take_while(u8::is_ascii_digit).count();
        // A script may pad all of its lengths with zeros.
        if rest.is_empty() || first.starts_with('0') {
            continue;
        }
        let (count, list, one) = (items.len(), items.join(","), items.concat());
        if rest.iter().any(|item| digits(item) == 3 && item.starts_with('0')) {
            refuse!(
                "--n {list}: a comma parts one length from the next; write a thousand as 1000 or 1_000"
            );
        }
        if first.len() <= 3 && rest.iter().all(|item| item.len() == 3) && digits(&one) == one.len()
        {
            message(format_args!(
                "warning: --n {list} is a list of {count} lengths; for one length, write {one}"
            ));
        }
    }
    Ok(())
}
