//! Rankings that believe every answer.

use std::cmp::Ordering;
use std::collections::BTreeSet;

use quickxsort_core::Rng;
use quickxsort_ranking::Ranking;

use crate::{ANY, lg_factorial, play, play_by, shuffled};

/// The mean questions and rounds on random orders.
fn means(n: usize, top: usize, at_once: usize) -> (f64, f64) {
    let runs = 30_000 / n;
    let (mut questions, mut rounds) = (0.0, 0.0);
    for seed in 0..runs {
        let outcome = play(Ranking::new(n).at_once(at_once), &shuffled(n, seed as u64), top);
        questions += outcome.asked.len() as f64 / runs as f64;
        rounds += outcome.rounds as f64 / runs as f64;
    }
    let ratio = questions / lg_factorial(n);
    println!(
        "first {top} of {n}, {at_once} at once: {questions:.0} ({ratio:.3} lg n!) in {rounds:.0} rounds"
    );
    (questions, rounds)
}

#[test]
fn the_documented_questions_and_rounds() {
    for n in [100, 1000] {
        assert!(means(n, n, 1).0 <= 1.012 * lg_factorial(n));
    }
    for (n, most, most_rounds) in [(100, 1.05, 40.0), (1000, 1.03, 90.0)] {
        let (questions, rounds) = means(n, n, ANY);
        assert!(questions <= most * lg_factorial(n) && rounds <= most_rounds);
    }
    for w in [2, 8, 64, 300] {
        let (questions, rounds) = means(1000, 1000, w);
        assert!(questions <= 1.03 * lg_factorial(1000) && rounds <= questions / w as f64 + 90.0);
    }
    let (questions, rounds) = means(1000, 10, ANY);
    assert!(questions <= 1150.0 && rounds <= 50.0);
}

#[test]
fn every_short_input_with_ties() {
    for n in 0..=5usize {
        for code in 0..n.pow(n as u32) {
            let keys = Vec::from_iter((0..n as u32).map(|digit| code / n.pow(digit) % n));
            for (top, at_once) in (0..=n + 1).flat_map(|top| [(top, 1), (top, ANY)]) {
                play(Ranking::new(n).at_once(at_once), &keys, top);
            }
        }
    }
}

#[test]
fn sorted_input_is_as_quick_as_any_and_equal_items_count_as_one() {
    for keys in [Vec::from_iter(0..1000), Vec::from_iter((0..1000).rev())] {
        let outcome = play(Ranking::new(1000).at_once(ANY), &keys, 1000);
        assert!(outcome.asked.len() <= 8900 && outcome.rounds <= 100);
    }
    for (top, at_once) in [(1000, 1), (1000, ANY), (10, ANY)] {
        assert_eq!(play(Ranking::new(1000).at_once(at_once), &[7; 1000], top).asked.len(), 999);
        let three = Vec::from_iter(shuffled(1000, 1).into_iter().map(|key| key % 3));
        assert!(play(Ranking::new(1000).at_once(at_once), &three, top).asked.len() <= 2000);
    }
}

#[test]
fn the_questions_do_not_depend_on_the_order_of_the_answers() {
    let keys = Vec::from_iter(shuffled(300, 1).into_iter().map(|key| key / 2));
    for (top, at_once) in [(300, 5), (300, ANY), (20, 5), (20, ANY)] {
        let ranking = Ranking::new(300).at_once(at_once).top(top);
        let (in_rounds, mut rng) = (play(ranking.clone(), &keys, top), Rng::new(1));
        let any_one = |open: &mut Vec<_>| {
            assert!(open.len() <= at_once);
            *open = vec![open[rng.below(open.len())]];
        };
        let one_by_one = play_by(ranking, any_one, |a, b| keys[a].cmp(&keys[b]));
        assert!(one_by_one.asked == in_rounds.asked && one_by_one.order == in_rounds.order);
    }
}

#[test]
fn any_answers_end_soon_in_a_permutation() {
    const N: usize = 10_000;
    let (mut coin, mut die) = (Rng::new(1), Rng::new(2));
    let mut judges: [&mut dyn FnMut(usize, usize) -> Ordering; 5] = [
        &mut |_, _| Ordering::Less,
        &mut |_, _| Ordering::Greater,
        &mut |a, b| ((a + 3 - b % 3) % 3).cmp(&1).then(a.cmp(&b)),
        &mut |_, _| (2 * coin.below(2)).cmp(&1),
        &mut |_, _| die.below(50).cmp(&48),
    ];
    for judge in &mut judges {
        for (top, at_once) in [(N, 1), (N, ANY), (N / 2, ANY)] {
            let outcome = play_by(Ranking::new(N).top(top).at_once(at_once), |_| {}, &mut *judge);
            assert!(outcome.asked.len() as f64 <= 2.0 * N as f64 * (N as f64).log2());
            assert_eq!(BTreeSet::from_iter(outcome.order).range(..N).count(), top);
        }
    }
}

#[test]
fn undo_goes_back_through_every_state() {
    let keys = Vec::from_iter(shuffled(40, 1).into_iter().map(|key| key / 2));
    for (top, at_once) in [(40, 1), (40, 3), (5, ANY)] {
        let (mut ranking, mut states) = (Ranking::new(40).top(top).at_once(at_once), Vec::new());
        while let Some(&(a, b)) = ranking.questions().last() {
            states.push((ranking.questions(), (a, b)));
            ranking.answer(b, a, keys[b].cmp(&keys[a])).unwrap();
        }
        for (open, question) in states.into_iter().rev() {
            assert_eq!((ranking.undo(), ranking.questions()), (Some(question), open));
        }
        assert_eq!(ranking.undo(), None);
    }
}

#[test]
fn an_answer_that_was_not_asked_for_changes_nothing() {
    let mut ranking = Ranking::new(3);
    let open = ranking.questions();
    let (a, b) = open[0];
    for (a, b) in [(a, a), (a, 3 - a - b), (7, usize::MAX)] {
        let error = ranking.answer(a, b, Ordering::Less).unwrap_err();
        assert!(error.to_string().contains(&format!("item {a} with item {b}")));
        assert_eq!(ranking.questions(), open);
    }
    assert!(ranking.answer(a, b, Ordering::Less).is_ok());
    assert!(ranking.answer(a, b, Ordering::Less).is_err());
}

#[test]
fn a_known_order_is_not_asked_about() {
    for (top, at_once) in [(101, 1), (101, ANY), (10, 1)] {
        let keys = Vec::from_iter((0..100).map(|key| 2 * key).chain([9]));
        assert!(
            play(Ranking::new(101).in_order(100).at_once(at_once), &keys, top).asked.len() <= 7
        );
    }
}

#[test]
fn the_order_so_far_goes_against_no_answer_and_gets_better() {
    let keys = Vec::from_iter(shuffled(60, 1).into_iter().map(|key| key * 2 / 3));
    for at_once in [1, ANY] {
        let (mut ranking, mut answered, mut faults) =
            (Ranking::new(60).at_once(at_once), Vec::new(), Vec::new());
        while let Some(&(a, b)) = ranking.questions().first() {
            ranking.answer(a, b, keys[a].cmp(&keys[b])).unwrap();
            answered.push(if keys[a] < keys[b] { (a, b) } else { (b, a) });
            let estimate = ranking.estimate();
            let place = |item| estimate.iter().position(|&other| other == item).unwrap();
            assert!(answered.iter().all(|&(a, b)| keys[a] == keys[b] || place(a) < place(b)));
            assert!(ranking.contradicted().is_empty());
            faults.push(crate::out_of_order(&estimate, &keys));
        }
        assert!(faults[faults.len() * 3 / 4] < faults[0] / 2 && faults[faults.len() - 1] == 0);
    }
}

#[test]
fn the_count_of_remaining_questions_is_close_all_the_way() {
    let keys = shuffled(1000, 1);
    for (top, at_once) in [(1000, 1), (1000, 16), (10, 16), (300, 1)] {
        let (mut ranking, mut totals) = (Ranking::new(1000).top(top).at_once(at_once), Vec::new());
        while let Some(&(a, b)) = ranking.questions().first() {
            totals.push(ranking.answered() + ranking.remaining());
            ranking.answer(a, b, keys[a].cmp(&keys[b])).unwrap();
        }
        let furthest = totals.iter().map(|total| total.abs_diff(totals.len())).max().unwrap();
        assert!(furthest <= totals.len() / 10, "first {top}: {furthest} of {}", totals.len());
    }
}

/// The questions and rounds of Mergesort, with its merges side by side.
fn mergesort(keys: &mut [usize]) -> (usize, usize) {
    if keys.len() < 2 {
        return (0, 0);
    }
    let (left, right) = keys.split_at_mut(keys.len() / 2);
    let (a, b) = (mergesort(left), mergesort(right));
    // A merge asks until one run is used up.
    let end = left[left.len() - 1].min(right[right.len() - 1]);
    keys.sort();
    let merge = keys.iter().filter(|&&key| key <= end).count();
    (a.0 + b.0 + merge, a.1.max(b.1) + merge)
}

/// The same of Quicksort, which asks about all keys of a partition at once.
fn quicksort(keys: &mut [usize]) -> (usize, usize) {
    let [pivot, rest @ ..] = keys else { return (0, 0) };
    let (mut less, mut greater): (Vec<usize>, Vec<usize>) =
        rest.iter().partition(|&key| key < pivot);
    let (a, b) = (quicksort(&mut less), quicksort(&mut greater));
    (a.0 + b.0 + rest.len(), a.1.max(b.1) + usize::from(!rest.is_empty()))
}

#[test]
fn the_documented_peers_take_more_rounds_or_more_questions() {
    for n in [100, 1000] {
        let (ours, runs) = (means(n, n, ANY), 30_000 / n);
        let [merging, splitting] =
            [("Mergesort", mergesort as fn(&mut _) -> _), ("Quicksort", quicksort)].map(
                |(name, sort)| {
                    let each = (0..runs).map(|seed| sort(&mut shuffled(n, seed as u64)[..]));
                    let (questions, rounds) =
                        each.fold((0, 0), |sum, one| (sum.0 + one.0, sum.1 + one.1));
                    let [questions, rounds] =
                        [questions, rounds].map(|sum| sum as f64 / runs as f64);
                    println!(
                        "{name}, {n}: {questions:.0} ({:.3} lg n!) in {rounds:.0} rounds",
                        questions / lg_factorial(n)
                    );
                    (questions, rounds)
                },
            );
        assert!(merging.1 > 4.0 * ours.1 && splitting.0 > 1.15 * ours.0);
    }
}

#[test]
fn a_hundred_thousand_items() {
    let keys = shuffled(100_000, 1);
    assert!(play(Ranking::new(keys.len()).at_once(ANY), &keys, keys.len()).rounds <= 300);
}
