//! The README's chart and its table, from one run.

use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};
use quickxsort::{sort_by_key, stable};
use quickxsort_core::registry::Pattern;

use crate::files;
use crate::pairs::{Sort, Source, random, ratios, shaped};

const N: usize = 1_000_000;
const PATH: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../docs/headline.svg");
const README: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../README.md");

/// The README's table is the one that starts so.
const HEADER: &str = "| Call | Input | Time over the standard library's |\n|:--|:--|--:|\n";

fn ratio<T>(n: usize, source: Source<T>, theirs: Sort<T>, ours: Sort<T>) -> f64 {
    ratios(n, source, &[theirs, ours]).0[1]
}

fn natural<T: Ord>(n: usize, source: Source<T>) -> f64 {
    ratio(n, source, &|v| v.sort_unstable(), &quickxsort::sort)
}

fn by_comparator(source: Source<u32>) -> f64 {
    ratio(N, source, &|v| v.sort_unstable(), &|v| quickxsort::sort_by(v, |a, b| a.cmp(b)))
}

fn by_key(n: usize, source: Source<[u32; 4]>) -> f64 {
    ratio(n, source, &|v| v.sort_unstable_by_key(|x| x[0]), &|v| sort_by_key(v, |x| x[0]))
}

fn stably_by_key(source: Source<[u32; 4]>) -> f64 {
    ratio(N, source, &|v| v.sort_by_key(|x| x[0]), &|v| stable::sort_by_key(v, |x| x[0]))
}

fn stably_by_word(n: usize, source: Source<(String, u64)>) -> f64 {
    ratio(n, source, &|v| v.sort_by(|a, b| a.0.cmp(&b.0)), &|v| stable::sort_by_ref(v, |x| &x.0))
}

fn bars() -> [(&'static str, f64); 13] {
    let list = files::words();
    let word = |bits| list[bits as usize % list.len()].clone();
    let (words, named) = (random(word), random(|bits| (word(bits), bits)));
    let (integers, records) = (random(|bits| bits as u32), random(|bits| [bits as u32; 4]));
    let floats = random(|bits| f32::from_bits(bits as u32));
    let by_total = &|v: &mut [f32]| v.sort_unstable_by(f32::total_cmp);
    let nearly_sorted = shaped(Pattern::Replaced(10_000), |key| key);
    let sorted = shaped(Pattern::Sorted, |key| [key; 4]);
    [
        ("sort: 10⁶ u32", natural(N, &integers)),
        ("sort_floats: 10⁶ f32", ratio(N, &floats, by_total, &quickxsort::sort_floats)),
        ("sort: 10⁶ words", natural(N, &words)),
        ("sort_by_key: 10⁶ records", by_key(N, &records)),
        ("sort_by: 10⁶ u32", by_comparator(&integers)),
        ("sort_by: 10⁶ u32, 1% out of order", by_comparator(&nearly_sorted)),
        ("sort: 10 u32", natural(10, &integers)),
        ("sort: 10 words", natural(10, &words)),
        ("sort_by_key: 10 records", by_key(10, &records)),
        ("stable::sort_by_ref: 10 records, by a word", stably_by_word(10, &named)),
        ("stable::sort_by_ref: 1,000 records, by a word", stably_by_word(1000, &named)),
        ("stable::sort_by_key: 10⁶ records", stably_by_key(&records)),
        ("stable::sort_by_key: 10⁶ records, sorted", stably_by_key(&sorted)),
    ]
}

fn draw(bars: &[(&str, f64)]) -> Result<(), Box<dyn std::error::Error>> {
    const LEFT: i32 = 320;
    let unit = 360.0 / bars.iter().map(|bar| bar.1).fold(1.0, f64::max);
    let top = |row: usize| 44 + 26 * row as i32;
    let end = |ratio: f64| LEFT + (unit * ratio) as i32;
    let text =
        |horizontal| TextStyle::from(("sans-serif", 17)).pos(Pos::new(horizontal, VPos::Center));
    let area = SVGBackend::new(PATH, (740, top(bars.len()) as u32 + 30)).into_drawing_area();
    area.fill(&WHITE)?;
    let title = format!(
        "Time over the standard library's, with {}; less is faster",
        quickxsort::instruction_set()
    );
    area.draw_text(&title, &text(HPos::Center), (370, 18))?;
    area.draw(&PathElement::new(
        [(end(1.0), top(0) - 6), (end(1.0), top(bars.len()))],
        BLACK.mix(0.5),
    ))?;
    area.draw_text("std = 1", &text(HPos::Center), (end(1.0), top(bars.len()) + 14))?;
    for (row, &(name, ratio)) in bars.iter().enumerate() {
        let (y, colour) = (top(row), RGBColor(0, 114, 178));
        area.draw(&Rectangle::new([(LEFT, y), (end(ratio), y + 18)], colour.filled()))?;
        area.draw_text(name, &text(HPos::Right), (LEFT - 10, y + 9))?;
        area.draw_text(&format!("{ratio:.2}"), &text(HPos::Left), (end(ratio) + 5, y + 9))?;
    }
    Ok(area.present()?)
}

fn tabulate(bars: &[(&str, f64)]) -> Result<(), Box<dyn std::error::Error>> {
    let readme = std::fs::read_to_string(README)?;
    let (before, rest) = readme.split_once(HEADER).ok_or("the README has no such table")?;
    let (_, after) = rest.split_once("\n\n").ok_or("no blank line ends the README's table")?;
    let row = |(name, ratio): &(&str, f64)| {
        let (call, input) = name.split_once(": ").unwrap_or((name, ""));
        format!("| `{call}` | {input} | {ratio:.2} |\n")
    };
    let table = HEADER.to_owned() + &bars.iter().map(row).collect::<String>();
    print!("{table}");
    Ok(std::fs::write(README, format!("{before}{table}\n{after}"))?)
}

pub(crate) fn redraw() {
    let bars = bars();
    if let Err(error) = tabulate(&bars).and_then(|()| draw(&bars)) {
        eprintln!("cannot write the README's table and chart: {error}");
        std::process::exit(1);
    }
}
