//! Pictures of a sort at work, and the record of rounds behind them.

use std::sync::Mutex;

use quickxsort_core::Rng;
use quickxsort_core::registry::{Observed, Pattern, Registry, Role};

use crate::{command, finish, text};

#[test]
fn the_record_is_of_the_sort_itself_for_any_composition() {
    let registry = Registry::load().unwrap();
    let rests = [
        "none",
        "binary-insertion:6/inherited",
        "median:1/median-of-medians",
        "in-place-mergesort",
    ];
    let xs = registry.entries().filter(|entry| entry.role() == Role::X);
    for label in xs.flat_map(|x| rests.map(|rest| format!("{}/{rest}", x.name()))) {
        for pattern in [Pattern::Random, Pattern::Few(3), Pattern::Sorted] {
            let (sort, mut rng) = (registry.sort(&label).unwrap(), Rng::new(1));
            let (keys, calls) =
                (pattern.keys(150, |bound| rng.below(bound)), Mutex::new(Vec::new()));
            let compare = |&a: &u32, &b: &u32| {
                calls.lock().unwrap().push((a, b));
                keys[a as usize].cmp(&keys[b as usize])
            };
            sort.run::<Observed<u32>>(&mut Vec::from_iter(0..150), &compare);
            let expected = std::mem::take(&mut *calls.lock().unwrap());
            let (rounds, sorted) = sort.rounds(150, &compare).unwrap();
            assert!(*calls.lock().unwrap() == expected, "{label}, {pattern}");
            assert!(sorted.is_sorted_by_key(|&x| keys[x as usize]));

            for round in rounds {
                let Some(pivot) = round.pivot else { continue };
                let own = &round.elements[round.places];
                let (left, right) = own.split_at(own.iter().position(|&x| x == pivot).unwrap());
                let key = |x: &u32| keys[*x as usize];
                assert!(left.iter().all(|x| key(x) <= key(&pivot)), "{label}, {pattern}");
                assert!(
                    right.iter().all(|x| key(x) >= key(&pivot)) && round.sample.contains(&pivot)
                );
                assert!(
                    round.segment.is_empty()
                        || round.segment == left
                        || round.segment == right[1..]
                );
                assert!(round.buffer.iter().all(|x| own.contains(x) && !round.segment.contains(x)));
            }
        }
    }
}

#[test]
fn a_picture_has_a_bar_for_each_element_in_each_row() {
    let svg = text("draw mergesort/binary-insertion:8/median:5 --n 40");
    let rows = svg.matches("Round ").count() + 2;
    // The background and the legend are rectangles too.
    assert_eq!(svg.matches("<rect").count(), 40 * rows + 7);
    assert!(
        svg.contains("a sample of 5 splits 40 elements") && svg.contains("The base case sorts")
    );
    assert!(text("draw mergesort/median:1 --n 30 --pattern adversary").contains("Round 9."));
}

#[test]
fn what_cannot_be_drawn_is_refused() {
    for (call, cause) in [
        ("draw std-stable", "takes a composition"),
        ("draw --n 513", "from 2 to 512"),
        ("draw --plot rounds.png", "must end in .svg"),
    ] {
        let outcome = finish(&mut command(call));
        assert!(outcome.status == Some(2) && outcome.stderr.contains(cause), "{}", outcome.stderr);
    }
}
