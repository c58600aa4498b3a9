//! The recipes of docs/library.md, each against the usual way to do its job with the standard library's sorts.

use std::cmp::{Ordering, Reverse};

use icu_collator::Collator;
use ordered_float::OrderedFloat;
use quickxsort::{pack, partial_sort_by_key, select_nth_by_key};
use quickxsort::{sort_by, sort_by_key, sort_by_ref, sort_floats, stable};
use unicase::UniCase;

use crate::files;
use crate::pairs::{Source, Table, random};

struct Person {
    name: String,
    age: Option<u32>,
    score: f32,
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Id(u32);

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Level {
    Low,
    High,
}

pub(crate) fn table() {
    let (table, words) = (&Table::new("recipe", &[10, 100, 10_000, 200_000]), files::words());
    let word = |bits: u64| words[bits as usize % words.len()].clone();
    floats(table);
    ignoring_case(table, &random(word));
    natural_order(table);
    let person = |bits: u64| Person {
        name: word(bits),
        age: (bits >> 20 & 7 > 0).then_some((bits >> 24) as u32 % 90),
        score: (bits >> 36) as f32,
    };
    records(table, &random(person));
    let ids = random(|bits| Id(bits as u32));
    table.row("A newtype", &ids, &|v| v.sort_unstable(), &|v| sort_by_key(v, |id| id.0));
    table.row(
        "An enum, then a number",
        &random(|bits| ([Level::Low, Level::High][bits as usize % 2], (bits >> 32) as u32)),
        &|v| v.sort_unstable(),
        &|v| sort_by_key(v, |&(level, number)| pack((level as u8, number))),
    );
    let events = random(|bits| [bits as u32 % 1000, 0, 0, 0]);
    table.row("A sequence number", &events, &|v| v.sort_by_key(|x| x[0]), &|v| {
        v.iter_mut().zip(0..).for_each(|(x, number)| x[1] = number);
        sort_by_key(v, |x| pack((x[0], x[1])));
    });
}

fn floats(table: &Table) {
    let float = |bits: u64| bits as i64 as f64;
    let usual = &|v: &mut [f64]| v.sort_unstable_by(|a, b| a.partial_cmp(b).unwrap());
    table.row("`sort_floats`", &random(float), usual, &sort_floats);

    let records = &random(|bits| (float(bits), bits));
    let (ordered, packed) = (|x: &(f64, u64)| OrderedFloat(x.0), |x: &(f64, u64)| pack(x.0));
    let theirs = &|v: &mut [_]| v.sort_unstable_by_key(ordered);
    table.row("Sort by `OrderedFloat`", records, theirs, &|v| sort_by_key(v, ordered));
    table.row("Sort by `pack`", records, theirs, &|v| sort_by_key(v, packed));
    let theirs = &|v: &mut [_]| _ = v.select_nth_unstable_by_key(v.len() / 2, ordered);
    table.row("Median by `OrderedFloat`", records, theirs, &|v| {
        _ = select_nth_by_key(v, v.len() / 2, ordered)
    });
    table.row("Median by `pack`", records, theirs, &|v| {
        _ = select_nth_by_key(v, v.len() / 2, packed)
    });
}

fn ignoring_case(table: &Table, words: Source<String>) {
    let cached = &|v: &mut [String]| v.sort_by_cached_key(|s| s.to_lowercase());
    table.row("`to_lowercase`", words, cached, &|v| stable::sort_by_key(v, |s| s.to_lowercase()));
    table.row("`unicase`", words, cached, &|v| {
        stable::sort_by_key(v, |s| UniCase::new(s).to_folded_case())
    });
    table.row("ASCII comparator", words, cached, &|v| sort_by(v, |a, b| by_ascii(a, b)));
    let collator = Collator::try_new(Default::default(), Default::default()).unwrap();
    table.row("`icu_collator`", words, &|v| v.sort_by(|a, b| collator.compare(a, b)), &|v| {
        stable::sort_by_key(v, |s| {
            let mut key = Vec::new();
            let Ok(()) = collator.write_sort_key_to(s, &mut key);
            key
        })
    });
}

fn by_ascii(a: &str, b: &str) -> Ordering {
    let lower = |byte: u8| byte.to_ascii_lowercase();
    a.bytes().map(lower).cmp(b.bytes().map(lower))
}

fn natural_order(table: &Table) {
    let stems = ["IMG_", "scan ", "file"];
    let files =
        random(|bits| format!("{}{}.jpg", stems[bits as usize % 3], (bits >> 32) % 1_000_000));
    let compare = |a: &String, b: &String| alphanumeric_sort::compare_str(a, b);
    let theirs = &|v: &mut [String]| v.sort_unstable_by(compare);
    table.row("`alphanumeric-sort`", &files, theirs, &|v| sort_by(v, compare));
    table.row("`natural` key", &files, theirs, &|v| stable::sort_by_key(v, |s| natural(s)));
}

fn natural(name: &str) -> Vec<u8> {
    let mut key = Vec::with_capacity(name.len() + 8);
    for mut part in name.as_bytes().chunk_by(|a, b| a.is_ascii_digit() && b.is_ascii_digit()) {
        if part[0].is_ascii_digit() {
            part = &part[part.iter().take_while(|&&digit| digit == b'0').count()..];
            key.extend([b'0', part.len().min(255) as u8]);
        }
        key.extend(part);
    }
    key
}

fn records(table: &Table, people: Source<Person>) {
    let by_age = |p: &Person| (p.age.is_none(), p.age);
    table.row("Missing last", people, &|v| v.sort_unstable_by_key(by_age), &|v| {
        sort_by_key(v, |p| pack(by_age(p)))
    });
    let descending = &|v: &mut [Person]| v.sort_unstable_by(|a, b| b.name.cmp(&a.name));
    table.row("Descending names", people, descending, &|v| {
        sort_by_ref(v, |p| &p.name);
        v.reverse();
    });
    table.row(
        "Age, then name",
        people,
        &|v| v.sort_unstable_by(|a, b| (by_age(a), &a.name).cmp(&(by_age(b), &b.name))),
        &|v| by_age_then(v, |ties| sort_by_ref(ties, |p| &p.name)),
    );
    table.row(
        "Age, then name without case",
        people,
        &|v| v.sort_by_cached_key(|p| (by_age(p), p.name.to_lowercase())),
        &|v| by_age_then(v, |ties| stable::sort_by_key(ties, |p| p.name.to_lowercase())),
    );
    let best_first = |a: &Person, b: &Person| b.score.total_cmp(&a.score);
    table.row(
        "The best ten",
        people,
        &|v| v.select_nth_unstable_by(9, best_first).0.sort_unstable_by(best_first),
        &|v| partial_sort_by_key(v, ..10, |p| pack(Reverse(p.score))),
    );
}

fn by_age_then(v: &mut [Person], sort_ties: impl Fn(&mut [Person])) {
    sort_by_key(v, |p| pack((p.age.is_none(), p.age)));
    v.chunk_by_mut(|a, b| a.age == b.age).for_each(sort_ties);
}
