//! One run of one algorithm on one input, and the verdict.

use core::any::Any;
use core::cmp::Ordering;
use core::ops::Range;
use core::sync::atomic::Ordering::Relaxed;
use core::sync::atomic::{AtomicU32, AtomicUsize};
use std::boxed::Box;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::string::String;
use std::vec::Vec;
use std::{format, vec};

use super::failure::first_difference;
use super::specimen::Specimen;
use super::subject::Subject;
use crate::Rng;

/// How the comparator behaves. All of them write to their arguments.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Behaviour {
    Honest,
    PanicsAtCall(usize),
    Always(Ordering),
    Random,
    LiesOnceIn(usize),
    /// `<=` in place of `<`.
    LessOrEqual,
}

/// Why the kit's comparator unwound.
enum Stop {
    Planned,
    Runaway,
    Foreign,
}

/// Runs `subject` on `input`. Returns the number of comparisons, or what went wrong.
pub(super) fn trial<S: Specimen>(
    subject: &Subject,
    input: &[u32],
    comparator: Behaviour,
    seed: u64,
) -> Result<usize, String> {
    let (keys, segment) = subject.lay_out(input);
    let mut v: Vec<S> = (0..keys.len()).map(S::new).collect();
    let touches: Vec<AtomicU32> = keys.iter().map(|_| AtomicU32::new(0)).collect();
    let calls = AtomicUsize::new(0);
    let limit = 1000 + 4 * keys.len().pow(2);

    let observer = |a: &S, b: &S| {
        let call = calls.fetch_add(1, Relaxed);
        // Unlike `panic!`, this prints nothing.
        let stop = |why: Stop| resume_unwind(Box::new(why));
        let [a, b] = [a, b].map(|element| {
            let Some(tally) = touches.get(element.id()) else { stop(Stop::Foreign) };
            element.touch();
            tally.fetch_add(1, Relaxed);
            keys[element.id()]
        });
        let dice = |sides| Rng::new(seed.rotate_left(32) ^ call as u64).below(sides);
        match comparator {
            _ if call > limit => stop(Stop::Runaway),
            Behaviour::PanicsAtCall(at) if call == at => stop(Stop::Planned),
            Behaviour::Always(answer) => answer,
            Behaviour::Random => dice(2).cmp(&1),
            Behaviour::LiesOnceIn(period) if dice(period) == 0 => b.cmp(&a),
            Behaviour::LessOrEqual => a.cmp(&b).then(Ordering::Less),
            _ => a.cmp(&b),
        }
    };
    let run = || {
        if !subject.select(&mut v, &observer) {
            subject.run::<S::Lane>(&mut v, input, &observer);
        }
    };
    if let Err(payload) = catch_unwind(AssertUnwindSafe(run)) {
        let lied = !matches!(comparator, Behaviour::Honest | Behaviour::PanicsAtCall(_));
        excuse(&*payload, lied && subject.may_reject_liars())?;
    }

    check_elements(&v, &touches)?;
    if comparator == Behaviour::Honest {
        let mut output: Vec<i64> = v.iter().map(|element| keys[element.id()]).collect();
        let ranks = subject.ranks(output.len());
        output[..ranks.start].sort_unstable();
        output[ranks.end..].sort_unstable();
        check_order(&keys, &output, segment)?;
    }
    Ok(calls.into_inner())
}

fn excuse(payload: &(dyn Any + Send), may_panic: bool) -> Result<(), String> {
    match payload.downcast_ref() {
        Some(Stop::Planned) => Ok(()),
        Some(Stop::Runaway) => Err("it does not stop comparing".into()),
        Some(Stop::Foreign) => Err("it compared something that is no element".into()),
        None if may_panic => Ok(()),
        None => {
            let message = (payload.downcast_ref::<String>().map(String::as_str))
                .or(payload.downcast_ref::<&str>().copied());
            // An assertion may print whole slices.
            let mut rest = message.unwrap_or("no message").chars();
            let start = String::from_iter(rest.by_ref().take(300));
            Err(format!("it panicked: {start}{}", rest.next().map_or("", |_| "…")))
        }
    }
}

fn check_elements<S: Specimen>(v: &[S], touches: &[AtomicU32]) -> Result<(), String> {
    let mut seen = vec![false; v.len()];
    for element in v {
        if seen.get_mut(element.id()).is_none_or(|seen| core::mem::replace(seen, true)) {
            return Err("an element was lost, and another duplicated or torn".into());
        }
        let made = touches[element.id()].load(Relaxed);
        if element.touches().is_some_and(|kept| kept != made) {
            return Err("a write through a Cell was lost".into());
        }
    }
    Ok(())
}

fn check_order(keys: &[i64], output: &[i64], segment: Range<usize>) -> Result<(), String> {
    let mut expected = keys[segment.clone()].to_vec();
    expected.sort_unstable();
    let mut found = output[segment].to_vec();
    let Some(shown) = first_difference(&found, &expected) else { return Ok(()) };
    found.sort_unstable();
    Err(if found == expected {
        format!("the result is not sorted: {shown}")
    } else {
        format!("a buffer element ended up in the result: {shown}")
    })
}
