//! The harness's tables, and what only the measuring commands show: plots and progress.

pub(crate) mod plot;
pub(crate) mod svg;

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
pub(crate) use quickxsort_harness::output::*;

pub(crate) fn warn_if_debug_build() {
    if cfg!(debug_assertions) {
        message(format_args!(
            "warning: this is a debug build, so its times and instructions mean little; use --release"
        ));
    }
}

/// A bar that shows only on a terminal. It has no thread of its own, which could disturb a timing.
pub(crate) fn progress(total: u64) -> ProgressBar {
    let style = ProgressStyle::with_template("{bar:30} {percent:>3}%  {elapsed:>3}  {wide_msg}");
    ProgressBar::new(total)
        .with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()))
        .with_finish(ProgressFinish::AndClear)
}
