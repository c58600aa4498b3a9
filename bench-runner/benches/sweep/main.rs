//! The hunt for losses: entry point × element × shape × length, each cell timed against its
//! counterpart in the standard library. It prints the worst cells first, and the geometric mean.
//!
//! Each argument keeps the cells whose label contains it, or one of its parts between `|`. `--all`
//! prints every cell.

mod calls;
mod shapes;
mod timing;

use timing::Cell;

/// A short slice, one around the length of a leaf, one for each of two caches, and one beyond.
const LENGTHS: [usize; 5] = [60, 200, 900, 5000, 120_000];
const WORST_SHOWN: usize = 30;

fn main() {
    let (flags, filters): (Vec<String>, Vec<String>) =
        std::env::args().skip(1).partition(|arg| arg.starts_with("--"));
    let wanted = |label: &str| filters.iter().all(|any| any.split('|').any(|x| label.contains(x)));
    let (calls, mut cells) = (calls::all(), Vec::new());
    for (shape, n) in shapes::all().iter().flat_map(|shape| LENGTHS.map(|n| (shape, n))) {
        let keys = std::cell::LazyCell::new(|| shape.arrays(n));
        for call in calls.iter().filter(|call| (call.suits)(&shape.name)) {
            let label = format!("{} | {} | n={n} |", call.name, shape.name);
            if wanted(&label) {
                cells.push((label, (call.time)(&keys, n)));
            }
        }
    }
    if cells.is_empty() {
        eprintln!("no cell's label contains {filters:?}");
        std::process::exit(2);
    }
    report(cells, flags.iter().any(|flag| flag == "--all"));
}

fn report(mut cells: Vec<(String, Cell)>, all: bool) {
    let badness = |cell: &Cell| (cell.is_loss(), cell.ratio);
    cells.sort_by(|(_, a), (_, b)| badness(b).partial_cmp(&badness(a)).unwrap());
    println!("| call | element | shape | length | ratio | std, ns an element | loss |");
    println!("|:--|:--|:--|--:|--:|--:|:--|");
    for (label, cell) in cells.iter().take(if all { usize::MAX } else { WORST_SHOWN }) {
        let verdict = if cell.is_loss() { "yes" } else { "no" };
        println!("| {label} {:.2} | {:.2} | {verdict} |", cell.ratio, cell.theirs);
    }
    let logarithms: f64 = cells.iter().map(|(_, cell)| cell.ratio.ln()).sum();
    println!(
        "\n{} cells on {}: {} losses, geometric mean {:.3}",
        cells.len(),
        quickxsort::instruction_set(),
        cells.iter().filter(|(_, cell)| cell.is_loss()).count(),
        (logarithms / cells.len() as f64).exp()
    );
}
