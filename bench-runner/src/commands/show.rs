//! `show`: saved reports, without measuring.

use std::path::Path;

use quickxsort_harness::error::{Result, refuse};

use crate::cli::Show;
use crate::output::svg;
use crate::report::{Changes, Report};

pub(super) fn run(args: &Show) -> Result<()> {
    let (format, plot) = (args.view.output.format, args.view.plot.as_deref());
    if args.report == Path::new("-") && args.later.as_ref() == Some(&args.report) {
        refuse!("only one of the two reports can come from standard input");
    }
    plot.map_or(Ok(()), |path| {
        svg::check_path(path, [&args.report].into_iter().chain(&args.later))
    })?;
    let first = Report::read(&args.report)?;
    let chosen = |report: Report| if args.view.frontier { report.frontier() } else { Ok(report) };
    match &args.later {
        None => chosen(first)?.present(format, plot),
        Some(later) => {
            Changes::between(&first, &chosen(Report::read(later)?)?).present(format, plot)
        }
    }
}
