//! `draw`: one sort at work, as a row of bars for each round.

use plotters::prelude::*;
use quickxsort_core::registry::{Finisher, Registry, Round};
use quickxsort_harness::error::{Error, Result, refuse};
use quickxsort_harness::measure::Case;
use quickxsort_harness::names::resolve;

use crate::cli::Draw;
use crate::output::svg::{self, Area, COLOURS, Drawn};

/// More bars would be thinner than a pixel.
const MOST_ELEMENTS: usize = 512;

const WIDTH: i32 = 960;
const MARGIN: i32 = 20;
const TOP: i32 = 72;
const ROW_HEIGHT: i32 = 96;
const BAR_HEIGHT: i32 = 56;
const FONT: (&str, i32) = ("sans-serif", 17);

/// What an element is in a round: its name in the legend, and its colour.
type Role = (&'static str, RGBColor);
const PIVOT: Role = ("pivot", COLOURS[6]);
const SEGMENT: Role = ("X's segment", COLOURS[0]);
const BUFFER: Role = ("X's buffer", COLOURS[4]);
const FINISHED_NOW: Role = ("base case or guard", COLOURS[2]);
const UNSORTED: Role = ("unsorted", RGBColor(140, 140, 140));
const IN_PLACE: Role = ("in place", RGBColor(205, 205, 205));

pub(super) fn run(registry: &Registry, args: &Draw) -> Result<()> {
    let Draw { n, seed, .. } = *args;
    let sort = resolve(registry, &args.sort)?;
    if !(2..=MOST_ELEMENTS).contains(&n) {
        refuse!("a picture has from 2 to {MOST_ELEMENTS} elements, and n is {n}");
    }
    args.plot.as_deref().map_or(Ok(()), |path| svg::check_path(path, []))?;
    let case = Case::counted(args.pattern.clone(), n, 1, seed);
    // A faulty X is reported here, as `compare` would.
    case.check(std::slice::from_ref(&sort))?;
    case.measure(std::slice::from_ref(&sort), &indicatif::ProgressBar::hidden())?;

    let keys = case.keys(&sort)?;
    let compare = |a: &u32, b: &u32| keys[*a as usize].cmp(&keys[*b as usize]);
    let (rounds, sorted) = sort.rounds(n as u32, &compare).ok_or_else(|| {
        Error::Usage(format!(
            "{sort} is a whole sort; draw takes a composition, such as mergesort/sqrt"
        ))
    })?;

    let picture = Picture { keys: &keys, greatest: keys.iter().copied().max().unwrap_or(0) };
    let height = TOP + ROW_HEIGHT * (rounds.len() as i32 + 2);
    svg::write(args.plot.as_deref(), (WIDTH as u32, height as u32), |root| {
        let title = format!("{sort}: {}, n = {n}, seed {seed}", args.pattern);
        root.draw(&Text::new(title, (MARGIN, 12), ("sans-serif", 22)))?;
        legend(root)?;
        let input = Vec::from_iter(0..n as u32);
        picture.row(root, 0, "The input.", &input, &[], |_, _| UNSORTED)?;
        for (i, round) in (1..).zip(&rounds) {
            let caption = format!("Round {i}. {}", caption(round));
            picture.row(root, i, &caption, &round.elements, &round.sample, |at, x| {
                role(round, at, x)
            })?;
        }
        picture.row(root, rounds.len() as i32 + 1, "The result.", &sorted, &[], |_, _| IN_PLACE)
    })
}

fn role(round: &Round, place: usize, element: u32) -> Role {
    match round.finisher {
        Some(Finisher::X) if round.places.contains(&place) => SEGMENT,
        Some(_) if round.places.contains(&place) => FINISHED_NOW,
        _ if round.pivot == Some(element) => PIVOT,
        _ if round.segment.contains(&element) => SEGMENT,
        _ if round.buffer.contains(&element) => BUFFER,
        _ if round.unsorted.iter().any(|places| places.contains(&place)) => UNSORTED,
        _ => IN_PLACE,
    }
}

fn caption(round: &Round) -> String {
    let (len, sample) = (round.places.len(), round.sample.len());
    let pivot = format!("The pivot from a sample of {sample} splits {len} elements.");
    match (round.finisher, round.segment.len()) {
        (Some(Finisher::X), _) => format!("X sorts {len} elements, and needs no buffer."),
        (Some(Finisher::Guard), _) => format!("After a bad split, the guard sorts {len} elements."),
        (Some(_), _) => format!("The base case sorts {len} elements."),
        _ if round.pivot.is_none() => format!("These {len} elements are in order already."),
        (None, 0) => format!("{pivot} X gets neither side."),
        (None, own) => format!("{pivot} X sorts {own}, with {} as its buffer.", round.buffer.len()),
    }
}

fn legend(root: &Area) -> Drawn {
    let (mut x, y) = (MARGIN, 44);
    root.draw(&Circle::new((x + 6, y + 6), 3, BLACK.filled()))?;
    root.draw(&Text::new("sample", (x + 18, y), FONT))?;
    x += 100;
    for (name, colour) in [PIVOT, SEGMENT, BUFFER, FINISHED_NOW, UNSORTED, IN_PLACE] {
        root.draw(&Rectangle::new([(x, y), (x + 12, y + 12)], colour.filled()))?;
        root.draw(&Text::new(name, (x + 18, y), FONT))?;
        x += 50 + 7 * name.len() as i32;
    }
    Ok(())
}

struct Picture<'a> {
    keys: &'a [u32],
    greatest: u32,
}

impl Picture<'_> {
    fn row(
        &self,
        root: &Area,
        row: i32,
        caption: &str,
        elements: &[u32],
        sample: &[u32],
        role: impl Fn(usize, u32) -> Role,
    ) -> Drawn {
        let top = TOP + ROW_HEIGHT * row;
        root.draw(&Text::new(caption, (MARGIN, top + 4), FONT))?;
        let (floor, room) = (top + 24 + BAR_HEIGHT, WIDTH - 2 * MARGIN);
        let edge = |place: usize| MARGIN + room * place as i32 / elements.len() as i32;
        let gap = (room / elements.len() as i32 / 4).min(2);
        for (place, &element) in elements.iter().enumerate() {
            let share = f64::from(self.keys[element as usize]) / f64::from(self.greatest.max(1));
            let height = 4 + (share * f64::from(BAR_HEIGHT - 4)).round() as i32;
            let (left, right) = (edge(place), edge(place + 1) - gap);
            let colour = role(place, element).1;
            root.draw(&Rectangle::new([(left, floor - height), (right, floor)], colour.filled()))?;
            if sample.contains(&element) {
                root.draw(&Circle::new(
                    ((left + right) / 2, floor + 7),
                    2 + gap / 2,
                    BLACK.filled(),
                ))?;
            }
        }
        Ok(())
    }
}
