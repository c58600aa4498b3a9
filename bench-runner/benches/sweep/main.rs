//! The hunt for losses: entry point × element × shape × length, each cell timed against its
//! counterpart in the standard library. It prints the worst cells first, and then a summary by length.
//!
//! Each argument keeps the cells whose label contains it, or one of its parts between `|`. `--short` keeps
//! those of up to 50 elements, and `--long` the others. `--all` prints every cell, and `--by-call` adds each call's
//! geometric mean over the shapes.

mod calls;
mod shapes;
mod timing;

use std::collections::HashSet;
use std::ops::RangeInclusive;

use timing::Cell;

/// Mixed lengths, so that no branch on the length is predicted; and the two on either side of the short
/// sort's limit.
const SHORT: [RangeInclusive<usize>; 8] =
    [0..=1, 2..=4, 5..=10, 11..=20, 20..=20, 21..=21, 21..=32, 33..=50];
/// Less than a leaf, about a leaf, one length for each of two caches, and one beyond.
const LONG: [usize; 5] = [60, 200, 900, 5000, 120_000];
const WORST_SHOWN: usize = 30;

struct Row {
    label: String,
    call: String,
    length: String,
    longest: usize,
    cell: Cell,
}

fn main() {
    let (flags, filters): (Vec<String>, Vec<String>) =
        std::env::args().skip(1).partition(|arg| arg.starts_with("--"));
    let has = |flag: &str| flags.iter().any(|given| given == flag);
    let wanted = |label: &str| filters.iter().all(|any| any.split('|').any(|x| label.contains(x)));
    let parts = [
        (!has("--long"), shapes::short(), SHORT.to_vec()),
        (!has("--short"), shapes::long(), LONG.map(|n| n..=n).to_vec()),
    ];
    let (calls, mut rows) = (calls::all(), Vec::new());
    for (_, shapes, lengths) in parts.iter().filter(|part| part.0) {
        for (shape, n) in shapes.iter().flat_map(|shape| lengths.iter().map(move |n| (shape, n))) {
            let (shortest, longest) = (*n.start(), *n.end());
            let up_to = if shortest < longest { format!("-{longest}") } else { String::new() };
            let length = format!("{shortest}{up_to}");
            let batch = std::cell::LazyCell::new(|| shape.batch(n));
            for call in calls.iter().filter(|call| (call.suits)(&shape.name, shortest)) {
                let label = format!("{} | {} | n={length} |", call.name, shape.name);
                if let Some(time) = call.time.as_ref().filter(|_| wanted(&label)) {
                    let (call, length) = (call.name.clone(), length.clone());
                    rows.push(Row { label, call, length, longest, cell: time(&batch) });
                }
            }
        }
    }
    if rows.is_empty() {
        let names = Vec::from_iter(calls.iter().map(|call| &*call.name));
        eprintln!("no cell has such a label; the calls are\n  {}", names.join("\n  "));
        std::process::exit(2);
    }
    if has("--by-call") {
        by_call(&rows);
    }
    list(&mut rows, if has("--all") { usize::MAX } else { WORST_SHOWN });
    summarise(&rows);
}

fn by_call(rows: &[Row]) {
    fn distinct<'a>(names: impl Iterator<Item = &'a String>) -> Vec<&'a str> {
        let mut seen = HashSet::new();
        names.map(String::as_str).filter(|&name| seen.insert(name)).collect()
    }
    let lengths = distinct(rows.iter().map(|row| &row.length));
    println!("| call | element | n = {} |", lengths.join(" | "));
    println!("|:--|:--|{}", "--:|".repeat(lengths.len()));
    for call in distinct(rows.iter().map(|row| &row.call)) {
        let means = lengths.iter().map(|length| {
            let within = rows.iter().filter(|row| row.call == call && row.length == *length);
            let mean = geometric_mean(within.map(|row| row.cell.ratio));
            if mean.is_nan() { "-".into() } else { format!("{mean:.2}") }
        });
        println!("| {call} | {} |", Vec::from_iter(means).join(" | "));
    }
    println!();
}

fn list(rows: &mut [Row], most: usize) {
    let badness = |row: &Row| (row.cell.is_loss(), row.cell.ratio);
    rows.sort_by(|a, b| badness(b).partial_cmp(&badness(a)).unwrap());
    println!("| call | element | shape | length | ratio | theirs, ns an element | loss |");
    println!("|:--|:--|:--|--:|--:|--:|:--|");
    for Row { label, cell, .. } in rows.iter().take(most) {
        let verdict = if cell.is_loss() { "yes" } else { "no" };
        println!("| {label} {:.2} | {:.2} | {verdict} |", cell.ratio, cell.theirs);
    }
}

fn summarise(rows: &[Row]) {
    println!("\nInstruction set: {}\n", quickxsort::instruction_set());
    println!("| lengths | cells | geometric mean | over 1.15 | losses | worst |");
    println!("|:--|--:|--:|--:|--:|--:|");
    for (name, lengths) in [("0 to 20", 0..21), ("21 to 50", 21..51), ("60 and more", 51..!0)] {
        let within = rows.iter().filter(|row| lengths.contains(&row.longest));
        let cells = Vec::from_iter(within.map(|row| &row.cell));
        if let Some(worst) = cells.iter().map(|cell| cell.ratio).reduce(f64::max) {
            println!(
                "| {name} | {} | {:.3} | {} | {} | {worst:.2} |",
                cells.len(),
                geometric_mean(cells.iter().map(|cell| cell.ratio)),
                cells.iter().filter(|cell| cell.is_slower()).count(),
                cells.iter().filter(|cell| cell.is_loss()).count(),
            );
        }
    }
    let [at_20, at_21] = [20, 21].map(|n| {
        let at = rows.iter().filter(|row| row.label.ends_with(&format!("n={n} |")));
        geometric_mean(at.map(|row| row.cell.ratio * row.cell.theirs))
    });
    if (at_21 / at_20).is_finite() {
        println!("\nOur time an element at n = 21, over that at n = 20: {:.2}", at_21 / at_20);
    }
}

fn geometric_mean(figures: impl Iterator<Item = f64>) -> f64 {
    let logarithms = Vec::from_iter(figures.map(f64::ln));
    (logarithms.iter().sum::<f64>() / logarithms.len() as f64).exp()
}
