//! Rankings that look for wrong answers.

use std::cmp::Ordering;
use std::collections::BTreeSet;

use quickxsort_core::Rng;
use quickxsort_ranking::Ranking;

use crate::{ANY, lg_factorial, out_of_order, play, play_by, shuffled};

/// How a judge errs. It always answers one pair in the same way.
#[derive(Clone, Copy, Debug)]
enum Errs {
    /// On this share of all pairs.
    AtRandom(f64),
    /// On items that are d places apart, with the chance 1 / (1 + e^(d / this)).
    WhenClose(f64),
    /// On this share of the pairs it picks the first item unseen. If `mixed`, a hash decides which that is.
    ForTheFirst { share: f64, mixed: bool },
}

fn judge(errs: Errs, keys: &[usize], seed: u64) -> impl Fn(usize, usize) -> Ordering {
    move |a, b| {
        let mut rng = Rng::new(seed << 40 | (a.min(b) as u64) << 20 | a.max(b) as u64);
        let (chance, right) =
            (rng.below(1 << 20) as f64 / f64::from(1 << 20), keys[a].cmp(&keys[b]));
        match errs {
            Errs::AtRandom(share) if chance < share => right.reverse(),
            Errs::WhenClose(scale)
                if chance * (1.0 + (keys[a].abs_diff(keys[b]) as f64 / scale).exp()) < 1.0 =>
            {
                right.reverse()
            }
            Errs::ForTheFirst { share, mixed } if chance < share => {
                if mixed && (rng.below(2) == 0) == (a < b) {
                    Ordering::Greater
                } else {
                    Ordering::Less
                }
            }
            _ => right,
        }
    }
}

/// Answers every question, one at a time.
fn finish(mut ranking: Ranking, judge: &impl Fn(usize, usize) -> Ordering) -> Ranking {
    while let Some(&(a, b)) = ranking.questions().first() {
        ranking.answer(a, b, judge(a, b)).unwrap();
    }
    ranking
}

/// The mean pairs out of order after the sort, and after 1.5 lg n! and 2 lg n! questions in all.
fn means(n: usize, errs: Errs, runs: u64) -> [f64; 3] {
    let mut means = [0.0; 3];
    for seed in 0..runs {
        let keys = shuffled(n, seed);
        let judge = judge(errs, &keys, seed);
        let mut ranking = finish(Ranking::new(n), &judge);
        let sort = ranking.answered();
        for (mean, times) in means.iter_mut().zip([0.0, 1.5, 2.0]) {
            let most = sort.max((times * lg_factorial(n)) as usize);
            ranking = finish(ranking.recheck(most - sort), &judge);
            assert_eq!(ranking.answered(), most);
            *mean += out_of_order(&ranking.order().unwrap(), &keys) as f64 / runs as f64;
        }
    }
    println!("{n} items, {errs:?}: {means:.0?} pairs out of order");
    means
}

#[test]
fn the_documented_pairs_out_of_order() {
    assert_eq!(means(100, Errs::AtRandom(0.0), 3), [0.0; 3]);
    for (errs, most) in [
        (Errs::AtRandom(0.01), [6.0, 5.0]),
        (Errs::AtRandom(0.05), [40.0, 20.0]),
        (Errs::AtRandom(0.1), [150.0, 65.0]),
        (Errs::WhenClose(3.0), [120.0, 115.0]),
        (Errs::ForTheFirst { share: 0.3, mixed: false }, [470.0, 260.0]),
        (Errs::ForTheFirst { share: 0.3, mixed: true }, [300.0, 130.0]),
    ] {
        let [believed, half, double] = means(100, errs, 30);
        assert!(half <= most[0] && double <= most[1] && half < believed, "{errs:?}");
    }
}

#[test]
fn the_documented_thousand_items() {
    let [believed, half, _] = means(1000, Errs::AtRandom(0.05), 1);
    assert!(half < believed / 25.0);
}

#[test]
fn right_answers_keep_their_order_in_every_short_input() {
    for n in 0..=4usize {
        for code in 0..n.pow(n as u32) {
            let keys = Vec::from_iter((0..n as u32).map(|digit| code / n.pow(digit) % n));
            for (top, (at_once, extra)) in
                (0..=n).flat_map(|top| [(top, (1, 1)), (top, (ANY, ANY))])
            {
                play(Ranking::new(n).recheck(extra).at_once(at_once), &keys, top);
            }
        }
    }
    let keys = Vec::from_iter((0..30).map(|key| 2 * key).chain([9]));
    assert_eq!(play(Ranking::new(31).in_order(30).recheck(20), &keys, 31).asked.len(), 25);
}

#[test]
fn it_mends_ties_and_the_first_few() {
    for (n, top, per_key) in [(100, 100, 10), (200, 10, 1)] {
        let mut faults = [0, 0];
        for seed in 0..8 {
            let keys = Vec::from_iter(shuffled(n, seed).into_iter().map(|key| key / per_key));
            let judge = judge(Errs::AtRandom(0.05), &keys, seed);
            for (faults, extra) in faults.iter_mut().zip([0, 250]) {
                let order = play_by(Ranking::new(n).top(top).recheck(extra), |_| {}, &judge).order;
                *faults += (0..top)
                    .map(|place| keys[order[place]].abs_diff(place / per_key))
                    .sum::<usize>();
            }
        }
        assert!(3 * faults[1] < faults[0], "first {top} of {n}: {faults:?}");
    }
}

#[test]
fn a_wrong_tie_is_overruled() {
    let mut ranking = Ranking::new(30).recheck(150);
    let mut wrong = Vec::new();
    while let Some(&(a, b)) = ranking.questions().first() {
        let is_wrong = wrong.is_empty() && ranking.answered() > 40 && a.abs_diff(b) > 8;
        wrong.extend(is_wrong.then_some((a, b)));
        ranking.answer(a, b, if is_wrong { Ordering::Equal } else { a.cmp(&b) }).unwrap();
    }
    assert_eq!((ranking.estimate(), ranking.contradicted()), ((0..30).collect(), wrong));
}

#[test]
fn contradicted_are_the_answers_that_the_estimate_goes_against() {
    let keys = shuffled(40, 1);
    let judge = judge(Errs::AtRandom(0.1), &keys, 1);
    for top in [40, 6] {
        let (mut ranking, mut answered) = (Ranking::new(40).top(top).recheck(70), Vec::new());
        while let Some(&(a, b)) = ranking.questions().first() {
            ranking.answer(b, a, judge(b, a)).unwrap();
            answered.push((a, b));
            let estimate = ranking.estimate();
            let place = |item| estimate.iter().position(|&other| other == item).unwrap_or(top);
            let is_against =
                |&(a, b): &(usize, usize)| place(a).cmp(&place(b)) == judge(a, b).reverse();
            assert_eq!(
                ranking.contradicted(),
                Vec::from_iter(answered.iter().copied().filter(is_against))
            );
        }
        assert!(!ranking.contradicted().is_empty());
    }
}

#[test]
fn the_questions_depend_only_on_the_answers() {
    let keys = Vec::from_iter(shuffled(80, 1).into_iter().map(|key| key * 3 / 4));
    let judge = judge(Errs::AtRandom(0.1), &keys, 1);
    for (top, at_once) in [(80, 5), (80, ANY), (8, 5)] {
        let (ranking, mut rng) = (Ranking::new(80).top(top).at_once(at_once), Rng::new(1));
        let in_rounds = play_by(ranking.clone().recheck(100), |_| {}, &judge);
        let any_one = |open: &mut Vec<_>| {
            assert!(open.len() <= at_once);
            *open = vec![open[rng.below(open.len())]];
        };
        let one_by_one = play_by(ranking.clone().recheck(100), any_one, &judge);
        assert!(one_by_one.asked == in_rounds.asked && one_by_one.order == in_rounds.order);
        let raised =
            finish(finish(finish(ranking, &judge).recheck(21), &judge).recheck(100), &judge);
        assert_eq!(raised.clone().recheck(0).order(), Some(in_rounds.order));
        assert_eq!(raised.answered(), in_rounds.asked.len());
    }
}

#[test]
fn undo_goes_back_through_every_batch_and_into_the_sort() {
    let keys = shuffled(24, 1);
    let judge = judge(Errs::AtRandom(0.1), &keys, 1);
    for (top, at_once) in [(24, 1), (24, 3), (5, ANY)] {
        let (mut ranking, mut states) =
            (Ranking::new(24).top(top).at_once(at_once).recheck(50), Vec::new());
        while let Some(&(a, b)) = ranking.questions().last() {
            states.push((ranking.questions(), ranking.remaining(), (a, b)));
            ranking.answer(a, b, Ordering::Equal).unwrap();
            ranking.undo();
            ranking.answer(b, a, judge(b, a)).unwrap();
            assert!(ranking.answer(a, b, Ordering::Less).is_err());
        }
        for (open, remaining, question) in states.into_iter().rev() {
            assert_eq!(
                (ranking.undo(), ranking.questions(), ranking.remaining()),
                (Some(question), open, remaining)
            );
        }
        assert_eq!(ranking.undo(), None);
    }
}

#[test]
fn any_answers_end_in_a_permutation_once_no_pair_is_left() {
    let mut die = Rng::new(1);
    let mut judges: [&mut dyn FnMut(usize, usize) -> Ordering; 3] =
        [&mut |_, _| Ordering::Less, &mut |_, _| Ordering::Equal, &mut |_, _| die.below(3).cmp(&1)];
    for judge in &mut judges {
        for top in [25, 4] {
            let outcome = play_by(Ranking::new(25).top(top).recheck(ANY), |_| {}, &mut *judge);
            assert!(top < 25 || outcome.asked.len() == 300);
            assert_eq!(BTreeSet::from_iter(outcome.order).range(..25).count(), top);
        }
    }
}
