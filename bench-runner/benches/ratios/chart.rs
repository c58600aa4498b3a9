//! The README's chart and its table, from one run.

use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};
use quickxsort_core::registry::Pattern;

use crate::files;
use crate::pairs::{Sort, Source, random, ratios, shaped};

const N: usize = 1_000_000;
const PATH: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../docs/headline.svg");
const README: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../README.md");

/// The README's table is the one that starts so.
const HEADER: &str =
    "| Call | On 10⁶ elements | Time over the standard library's |\n|:--|:--|--:|\n";

fn ratio<T>(source: Source<T>, theirs: Sort<T>, ours: Sort<T>) -> f64 {
    ratios(N, source, &[theirs, ours]).0[1]
}

fn natural<T: Ord>(source: Source<T>) -> f64 {
    ratio(source, &|v| v.sort_unstable(), &quickxsort::sort)
}

fn by_comparator(source: Source<u32>) -> f64 {
    ratio(source, &|v| v.sort_unstable(), &|v| quickxsort::sort_by(v, |a, b| a.cmp(b)))
}

fn bars() -> [(&'static str, f64); 10] {
    let (words, integers) = (files::words(), random(|bits| bits as u32));
    let (floats, records) =
        (random(|bits| f32::from_bits(bits as u32)), random(|bits| [bits as u32; 4]));
    [
        ("sort: i16", natural(&random(|bits| bits as i16))),
        ("sort: u32", natural(&integers)),
        ("sort: u64", natural(&random(|bits| bits))),
        (
            "sort_floats: f32",
            ratio(&floats, &|v| v.sort_unstable_by(f32::total_cmp), &quickxsort::sort_floats),
        ),
        ("sort: words", natural(&random(|bits| words[bits as usize % words.len()].clone()))),
        (
            "sort_by_key: 16-byte records",
            ratio(&records, &|v| v.sort_unstable_by_key(|x| x[0]), &|v| {
                quickxsort::sort_by_key(v, |x| x[0])
            }),
        ),
        ("sort_by: u32", by_comparator(&integers)),
        ("sort_by: u32 in 10 runs", by_comparator(&shaped(Pattern::Runs(10), |key| key))),
        (
            "sort_by: u32, 1% out of order",
            by_comparator(&shaped(Pattern::Replaced(10_000), |key| key)),
        ),
        (
            "select_nth: median of u32",
            ratio(&integers, &|v| _ = v.select_nth_unstable(N / 2), &|v| {
                _ = quickxsort::select_nth(v, N / 2)
            }),
        ),
    ]
}

fn draw(bars: &[(&str, f64)]) -> Result<(), Box<dyn std::error::Error>> {
    const LEFT: i32 = 240;
    const UNIT: f64 = 420.0;
    let top = |row: usize| 44 + 26 * row as i32;
    let end = |ratio: f64| LEFT + (UNIT * ratio) as i32;
    let text =
        |horizontal| TextStyle::from(("sans-serif", 17)).pos(Pos::new(horizontal, VPos::Center));
    let area = SVGBackend::new(PATH, (740, top(bars.len()) as u32 + 30)).into_drawing_area();
    area.fill(&WHITE)?;
    let title = format!(
        "Time over the standard library's, n = 10⁶, {}; less is faster",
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
        area.draw_text(
            &format!("{ratio:.2}"),
            &text(HPos::Right).color(&WHITE),
            (end(ratio) - 5, y + 9),
        )?;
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
