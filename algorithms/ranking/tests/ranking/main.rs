//! The counts of questions and rounds, and the contract. `--nocapture` shows the manual's tables.

mod recheck;
mod sort;

use std::cmp::Ordering;
use std::collections::BTreeSet;

use quickxsort_core::Rng;
use quickxsort_core::sampling::gather;
use quickxsort_ranking::Ranking;

const ANY: usize = usize::MAX;

fn shuffled(n: usize, seed: u64) -> Vec<usize> {
    let mut keys = Vec::from_iter(0..n);
    gather(&mut keys, n, &mut Rng::new(seed + 100));
    keys
}

fn lg_factorial(n: usize) -> f64 {
    (1..=n).map(|k| (k as f64).log2()).sum()
}

struct Outcome {
    order: Vec<usize>,
    asked: BTreeSet<(usize, usize)>,
    rounds: usize,
}

/// Answers the open questions that `pick` leaves, round by round, and checks that none comes twice.
fn play_by(
    mut ranking: Ranking,
    mut pick: impl FnMut(&mut Vec<(usize, usize)>),
    mut judge: impl FnMut(usize, usize) -> Ordering,
) -> Outcome {
    let (mut asked, mut rounds) = (BTreeSet::new(), 0);
    while let mut questions = ranking.questions()
        && !questions.is_empty()
    {
        assert!(ranking.order().is_none() && ranking.remaining() >= questions.len());
        pick(&mut questions);
        for (a, b) in questions {
            assert!(a != b && asked.insert((a.min(b), a.max(b))), "{a} and {b} again");
            ranking.answer(a, b, judge(a, b)).unwrap();
        }
        rounds += 1;
    }
    assert_eq!((ranking.answered(), ranking.remaining()), (asked.len(), 0));
    Outcome { order: ranking.order().unwrap(), asked, rounds }
}

fn play(ranking: Ranking, keys: &[usize], top: usize) -> Outcome {
    let outcome = play_by(ranking.top(top), |_| {}, |a, b| keys[a].cmp(&keys[b]));
    let mut expected = Vec::from_iter(0..keys.len());
    expected.sort_by_key(|&place| keys[place]);
    expected.truncate(top);
    assert_eq!(outcome.order, expected);
    outcome
}

fn out_of_order(order: &[usize], keys: &[usize]) -> usize {
    let before = |place: usize| {
        order[..place].iter().filter(|&&item| keys[item] > keys[order[place]]).count()
    };
    (0..order.len()).map(before).sum()
}
