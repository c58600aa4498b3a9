//! The command line's grammar and help.

use std::path::PathBuf;
use std::sync::LazyLock;

use clap::builder::PossibleValue;
use clap::{Args, Parser, Subcommand, ValueEnum, value_parser};
use quickxsort_harness::length::parse_length;
use quickxsort_harness::measure::{Element, Workload};
use quickxsort_harness::output::Format;

use crate::args::{Patterns, Rank, Sizes, parse_alpha};
use crate::report::Metric;

const MAX_RUNS: i64 = 1_000_000;

/// Compose QuickXsort variants, and compare their measured and predicted costs
#[derive(Parser)]
#[command(
    name = "quickxsort",
    version,
    max_term_width = 100,
    after_help = "\
Examples:
  quickxsort list
  quickxsort compare quickxsort std-unstable --n 2^20
  quickxsort predict reinhardt/none/median:5
  quickxsort reproduce penalties

Exit status: 0, 1 for a failed run or a wrong result, 2 for a wrong call."
)]
pub(crate) struct Cli {
    #[command(subcommand)]
    pub(crate) command: Command,
}

#[derive(Subcommand)]
pub(crate) enum Command {
    /// Show every name that the other commands take
    List(Output),
    /// Measure comparisons, time, heap use and more
    Compare(Box<Compare>),
    /// Print or plot a saved report of compare, or the changes between two
    Show(Show),
    /// Give the costs that the paper's theorems predict
    Predict(Predict),
    /// Draw one sort at work, round by round
    Draw(Draw),
    /// Run the paper's experiments, or list them
    Reproduce(Reproduce),
    /// Run the conformance kit on registered algorithms
    Verify(Verify),
    /// Put the lines of a file in order by asking you, or a program, as few questions as it can
    Rank(quickxsort_rank::Arguments),
    /// Print a completion script for a shell
    #[command(after_help = "Example:\n  quickxsort completions bash")]
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
}

#[derive(Args)]
#[command(after_help = "\
A SORT is a whole sort, or a composition X[/BASE][/SAMPLING][/GUARD]; omitted parts are none, \
median:3 and none. `quickxsort list` shows the names. In a list of parts, `all` stands for every name. A parameter \
may be a range: combination:100..1000 doubles, and median:3..11+4 adds. A sort is stopped, and shown as over budget, \
after 10·n·lg n + 10^6 comparisons. One call measures at most 10,000 rows.

Examples:
  quickxsort compare
  quickxsort compare mergesort/merge-insertion:400/sqrt --n 1e6
  quickxsort compare --x mergesort,reinhardt --sampling median:1,sqrt
  quickxsort compare --base combination:100..1000 --sampling sqrt --plot sizes.svg
  quickxsort compare --x all --base all --frontier --plot best.svg
  quickxsort compare QuickHeapsort QuickMergesort --metric writes,cache-misses
  quickxsort compare --element string --n 2^10..2^16 --plot sweep.svg
  quickxsort compare quickxsort std-unstable --input words.txt
  quickxsort compare --input sales.csv --column price --numeric
  quickxsort compare --top 100 --n 1e6")]
pub(crate) struct Compare {
    /// The sorts; a default set if neither these nor parts are given
    #[arg(value_name = "SORT")]
    pub(crate) sorts: Vec<String>,

    /// Add the cross product of these X [default: mergesort] ...
    #[arg(short, long, value_name = "A,B", help_heading = "Parts")]
    pub(crate) x: Vec<String>,
    /// ... with these base cases, each NAME or NAME:SIZE ...
    #[arg(long, value_name = "A,B", help_heading = "Parts")]
    pub(crate) base: Vec<String>,
    /// ... these samplings ...
    #[arg(long, value_name = "A,B", help_heading = "Parts")]
    pub(crate) sampling: Vec<String>,
    /// ... and these guards, each NAME or NAME:PERCENT
    #[arg(long, value_name = "A,B", help_heading = "Parts")]
    pub(crate) guard: Vec<String>,

    /// Lengths up to 2^30, as 5000, 1e5, 2^20 or a sweep 2^10..2^22
    #[arg(
        short,
        long,
        value_delimiter = ',',
        default_value = "2^17",
        allow_negative_numbers = true,
        help_heading = "Input"
    )]
    pub(crate) n: Vec<Sizes>,
    /// How many lengths a sweep takes for each doubling
    #[arg(long, value_name = "K", default_value_t = 1, value_parser = value_parser!(u32).range(1..=256), help_heading = "Input")]
    pub(crate) per_doubling: u32,
    /// Element kinds
    #[arg(
        long,
        value_name = "A,B",
        value_delimiter = ',',
        default_value = "u32",
        help_heading = "Input"
    )]
    pub(crate) element: Vec<Element>,
    /// Patterns
    #[arg(
        long,
        value_name = "A,B",
        value_delimiter = ',',
        default_value = "random",
        help_heading = "Input"
    )]
    pub(crate) pattern: Vec<Patterns>,
    /// Sort the lines of a file of up to 1 GiB, or of standard input if it is -
    #[arg(long, value_name = "FILE", conflicts_with_all = ["n", "per_doubling", "element", "pattern"], help_heading = "Input")]
    pub(crate) input: Option<PathBuf>,
    /// Read those lines as numbers
    #[arg(long, requires = "input", help_heading = "Input")]
    pub(crate) numeric: bool,
    /// Read one column of a CSV or TSV file, by its header or counting from 1
    #[arg(long, value_name = "NAME|NUMBER", requires = "input", help_heading = "Input")]
    pub(crate) column: Option<String>,

    /// Sort only the least K keys
    #[arg(long, value_name = "K", value_parser = parse_length, allow_negative_numbers = true, help_heading = "Selection")]
    pub(crate) top: Option<usize>,
    /// Select the key of one rank, counting from 0
    #[arg(
        long,
        value_name = "K|median",
        conflicts_with = "top",
        allow_negative_numbers = true,
        help_heading = "Selection"
    )]
    pub(crate) rank: Option<Rank>,

    /// Inputs for each row
    #[arg(long, value_name = "R", default_value_t = 10, value_parser = value_parser!(u32).range(1..=MAX_RUNS))]
    pub(crate) runs: u32,
    /// The seed of the inputs
    #[arg(long, value_name = "S", default_value_t = 1)]
    pub(crate) seed: u64,
    /// What to measure; writes, instructions and misses are simulated, and need Valgrind
    #[arg(long, value_name = "A,B", value_delimiter = ',', default_value = "comparisons,time")]
    pub(crate) metric: Vec<Metric>,
    /// What time ratios refer to [default: std-unstable if it is a row, else the first row]
    #[arg(long, value_name = "SORT")]
    pub(crate) baseline: Option<String>,
    /// The order of the rows for each input
    #[arg(long, default_value = "given")]
    pub(crate) order: Order,
    /// Also give each run's own figures; with --format csv, only those
    #[arg(long)]
    pub(crate) each_run: bool,
    #[command(flatten)]
    pub(crate) view: View,
}

#[derive(Args)]
#[command(after_help = "\
A report is what `quickxsort compare --format json` prints.

Examples:
  quickxsort show report.json --format latex
  quickxsort show report.json --frontier --plot best.svg
  quickxsort show before.json after.json")]
pub(crate) struct Show {
    /// The report; - is standard input
    #[arg(value_name = "REPORT.json")]
    pub(crate) report: PathBuf,
    /// A later report, to give the change in each row that both have
    #[arg(value_name = "LATER.json")]
    pub(crate) later: Option<PathBuf>,
    #[command(flatten)]
    pub(crate) view: View,
}

#[derive(Args)]
#[command(after_help = "\
Examples:
  quickxsort predict mergesort/none/median:3 mergesort/combination/sqrt
  quickxsort predict mergesort/none/median:7 --alpha 0.1
  quickxsort predict mergesort --n 100,8192")]
pub(crate) struct Predict {
    /// The sorts, as for compare
    #[arg(value_name = "SORT", required = true)]
    pub(crate) sorts: Vec<String>,
    /// Also give the exact mean and deviation at these lengths, up to 16384
    #[arg(short, long, value_delimiter = ',', allow_negative_numbers = true)]
    pub(crate) n: Vec<Sizes>,
    /// How many lengths a sweep takes for each doubling
    #[arg(long, value_name = "K", default_value_t = 1, value_parser = value_parser!(u32).range(1..=256))]
    pub(crate) per_doubling: u32,
    /// Suppose that X needed this share of buffer, from 0 to 1
    #[arg(long, value_name = "A", value_parser = parse_alpha, conflicts_with = "n", allow_negative_numbers = true)]
    pub(crate) alpha: Option<f64>,
    #[command(flatten)]
    pub(crate) output: Output,
}

#[derive(Args)]
#[command(after_help = "\
Examples:
  quickxsort draw QuickMergesort --plot rounds.svg
  quickxsort draw reinhardt/median:5 --n 200 --pattern few:20 > few.svg")]
pub(crate) struct Draw {
    /// A composition, as for compare
    #[arg(value_name = "SORT", default_value = "mergesort/none/sqrt")]
    pub(crate) sort: String,
    /// How many elements, from 2 to 512
    #[arg(short, long, default_value = "64", value_parser = parse_length, allow_negative_numbers = true)]
    pub(crate) n: usize,
    /// The pattern of the input
    #[arg(long, default_value = "random")]
    pub(crate) pattern: Workload,
    /// The seed of the input
    #[arg(long, value_name = "S", default_value_t = 1)]
    pub(crate) seed: u64,
    /// Where to write the SVG [default: standard output]
    #[arg(long, value_name = "FILE.svg")]
    pub(crate) plot: Option<PathBuf>,
}

#[derive(Args)]
#[command(after_help = "\
Examples:
  quickxsort reproduce
  quickxsort reproduce comparisons stddev
  quickxsort reproduce --plot figures")]
pub(crate) struct Reproduce {
    /// The experiments to run, or all; without any, they are listed
    #[arg(value_name = "TABLE")]
    pub(crate) tables: Vec<String>,
    /// Use the paper's own sizes and numbers of runs, which can take days
    #[arg(long)]
    pub(crate) paper: bool,
    /// Use this many runs for every row
    #[arg(long, value_name = "R", value_parser = value_parser!(u32).range(2..=MAX_RUNS))]
    pub(crate) runs: Option<u32>,
    /// Draw the figures of these experiments into this folder; without a TABLE, draw all and print no table
    #[arg(long, value_name = "FOLDER")]
    pub(crate) plot: Option<PathBuf>,
    /// The seed of the inputs
    #[arg(long, value_name = "S", default_value_t = 1)]
    pub(crate) seed: u64,
    #[command(flatten)]
    pub(crate) output: Output,
}

#[derive(Args)]
#[command(after_help = "\
Examples:
  quickxsort verify
  quickxsort verify reinhardt combination --seed 7")]
pub(crate) struct Verify {
    /// Names from `quickxsort list`, or sorts, whose parts are verified; all names by default
    #[arg(value_name = "NAME")]
    pub(crate) names: Vec<String>,
    /// The seed of the inputs
    #[arg(long, value_name = "S", default_value_t = 1)]
    pub(crate) seed: u64,
    #[command(flatten)]
    pub(crate) output: Output,
}

// How `compare` and `show` present a report. A doc comment here would become their help.
#[derive(Args)]
pub(crate) struct View {
    /// Keep only the rows that no other beats on both of the first two metrics
    #[arg(long)]
    pub(crate) frontier: bool,
    /// Also draw the metrics: against n or a range, as bars for one n, or as a scatter with --frontier
    #[arg(long, value_name = "FILE.svg")]
    pub(crate) plot: Option<PathBuf>,
    #[command(flatten)]
    pub(crate) output: Output,
}

#[derive(Args)]
pub(crate) struct Output {
    /// How to print the results
    #[arg(long, default_value = "table")]
    pub(crate) format: Format,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Order {
    Given,
    Name,
    By(Metric),
}

impl ValueEnum for Order {
    fn value_variants<'a>() -> &'a [Self] {
        static ALL: LazyLock<Vec<Order>> = LazyLock::new(|| {
            [Order::Given, Order::Name].into_iter().chain(Metric::all().map(Order::By)).collect()
        });
        &ALL
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        match self {
            Self::Given => Some("given".into()),
            Self::Name => Some("name".into()),
            Self::By(metric) => metric.to_possible_value(),
        }
    }
}
