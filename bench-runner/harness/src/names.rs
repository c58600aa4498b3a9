//! Looking up names, with advice on a wrong one.

use quickxsort_core::registry::{self, Entry, Registry, Role, Sort};

use crate::error::{Error, Result};
use crate::measure::{Element, Workload};

/// The paper's names that differ from ours by more than their spelling.
pub const PAPER_NAMES: [(&str, &str); 19] = [
    ("Insertionsort", "binary-insertion"),
    ("StraightInsertionsort", "straight-insertion"),
    ("(1,2)-Insertion", "one-two-insertion"),
    ("(1,2)-Insertionsort", "one-two-insertion"),
    ("MergeInsertion/(1,2)-Insertionsort", "combination"),
    ("MI+IS", "combination"),
    ("MI", "merge-insertion"),
    ("IS", "binary-insertion"),
    ("QuickHeapsort", "external-heapsort/none/sqrt"),
    ("Improved QuickHeapsort", "external-heapsort-improved/none/sqrt"),
    ("QuickWeakHeapsort", "external-weak-heapsort/none/sqrt"),
    ("QuickMergesort", "mergesort/none/sqrt"),
    ("QuickMergesort (IS)", "mergesort/binary-insertion/sqrt"),
    ("QuickMergesort (MI)", "mergesort/merge-insertion/sqrt"),
    ("QuickMergesort (MI+IS)", "mergesort/combination/sqrt"),
    ("median-of-√n", "sqrt"),
    ("WikiSort", "block-mergesort"),
    ("std::sort", "introsort"),
    ("std::stable_sort", "std-stable"),
];

/// The paper's names for which no one sort stands.
const ADVICE: [(&str, &str); 4] = [
    (
        "Heapsort",
        "has several variants here: bottom-up-heapsort, weak-heapsort, and the X external-heapsort",
    ),
    ("Quickselect", SELECTS),
    ("IntroSelect", SELECTS),
    (
        "QuickXYsort",
        "is any composition with a guard, such as mergesort/sqrt/in-place-mergesort:30",
    ),
];
const SELECTS: &str = "selects and does not sort; try `quickxsort compare --rank median`";

/// The parts of a composition in their order, and the flag of each.
pub const PARTS: [(Role, &str); 4] = [
    (Role::X, "--x"),
    (Role::Base, "--base"),
    (Role::Sampling, "--sampling"),
    (Role::Guard, "--guard"),
];

/// The names in `arguments`, each of which may be a list with commas.
pub fn split(arguments: &[String]) -> Vec<&str> {
    let mut depth = 0;
    // `(1,2)-Insertion` is one name.
    let mut parts = |c: char| {
        depth += i32::from(c == '(') - i32::from(c == ')');
        c == ',' && depth == 0
    };
    let mut names = Vec::new();
    for argument in arguments {
        let list = argument.strip_suffix(',').unwrap_or(argument);
        names.extend(list.split(&mut parts).map(str::trim));
    }
    names
}

/// The sort that `label` names, however it is [spelled](respell).
pub fn resolve(registry: &Registry, label: &str) -> Result<Sort> {
    let label = respell(registry, label);
    registry.sort(&label).map_err(|error| {
        Error::Usage(match (error, reordered(registry, &label)) {
            (registry::Error::Unknown { .. }, Some(right)) => {
                format!(
                    "the parts of `{label}` must come as X/BASE/SAMPLING/GUARD: write `{right}`"
                )
            }
            (registry::Error::Unknown { role, name, known, .. }, None) => {
                unknown(&role.to_string(), &name, known)
            }
            (other, _) => other.to_string(),
        })
    })
}

/// Refuses `name` unless it is a part of this `role`.
pub fn check_part(registry: &Registry, role: Role, name: &str) -> Result<()> {
    let name = respell(registry, name);
    let known = registry.entries().filter(|entry| entry.role() == role).map(Entry::name);
    match registry.part_named(role, &name) {
        Some(_) => Ok(()),
        None => Err(Error::Usage(unknown(&role.to_string(), &name, known))),
    }
}

/// The composition that has the parts of `label`, in another order.
fn reordered(registry: &Registry, label: &str) -> Option<String> {
    let place =
        |name: &&str| PARTS.iter().position(|&(role, _)| registry.part_named(role, name).is_some());
    let mut names = Vec::from_iter(label.split('/').filter(|&name| name != "none"));
    names.sort_by_key(place);
    let right = names.join("/");
    (names.len() > 1 && registry.sort(&right).is_ok()).then_some(right)
}

/// What counts in a name: not its letter case, hyphens, spaces or brackets.
fn letters(name: &str) -> String {
    name.to_lowercase().replace(|c| " -_+()".contains(c), "")
}

/// `name` without its parameter.
fn stem(name: &str) -> &str {
    name.split(':').next().unwrap_or(name)
}

/// `label` in our names. Only its letters count, and the paper's names stand for ours.
pub fn respell(registry: &Registry, label: &str) -> String {
    let stems: Vec<&str> = registry.entries().map(Entry::name).map(stem).collect();
    let ours = |typed: &str| {
        let mut names = stems.iter().map(|&stem| (stem, stem)).chain(PAPER_NAMES);
        let is_meant = |(name, _): &(&str, &str)| letters(name) == letters(typed);
        names.find(is_meant).filter(|_| !stems.contains(&typed)).map(|(_, ours)| ours)
    };
    let part = |part: &str| {
        // The paper writes `median-of-3`.
        let sized = letters(part)
            .split_once("medianof")
            .filter(|(_, k)| k.parse::<u32>().is_ok())
            .map(|(before, k)| format!("{before}median:{k}"));
        let (typed, parameter) = part.split_at(stem(part).len());
        sized.unwrap_or_else(|| format!("{}{parameter}", ours(typed).unwrap_or(typed)))
    };
    ours(label).map_or_else(|| Vec::from_iter(label.split('/').map(part)).join("/"), String::from)
}

/// The message for a `name` that is not among the `known` ones of its `kind`.
pub fn unknown<'a>(kind: &str, name: &str, known: impl IntoIterator<Item = &'a str>) -> String {
    if let Some((name, advice)) = ADVICE.iter().find(|(known, _)| letters(known) == letters(name)) {
        return format!("the paper's `{name}` {advice}");
    }
    if let Some((other, place)) = other_kind(kind, name) {
        return format!("`{name}` is {}, not {}; it goes {place}", a(&other), a(kind));
    }
    let known = Vec::from_iter(known);
    if known.contains(&stem(name)) {
        return format!("`{name}`: {} takes no parameter", stem(name));
    }
    let lister = if kind == "table" { "reproduce" } else { "list" };
    match nearest(name, known) {
        Some(nearest) => format!("unknown {kind} `{name}`; the nearest valid one is `{nearest}`"),
        None => format!("unknown {kind} `{name}`; `quickxsort {lister}` shows the names"),
    }
}

fn a(kind: &str) -> String {
    format!("{} {kind}", if kind.starts_with(['X', 'e']) { "an" } else { "a" })
}

/// What `name` is, if that is something else than `kind`, and where it goes.
fn other_kind(kind: &str, name: &str) -> Option<(String, String)> {
    let registry = Registry::load().ok()?;
    let ours = respell(&registry, name);
    let parts = PARTS.iter().filter(|&&(role, _)| registry.part_named(role, &ours).is_some());
    let mut kinds = Vec::from_iter(parts.map(|(role, flag)| {
        (role.to_string(), format!("after {flag}, or at its place in X/BASE/SAMPLING/GUARD"))
    }));
    let is_element = Element::ALL.iter().any(|element| element.name == name);
    let is_pattern = Workload::NAMES.iter().any(|(pattern, _)| stem(pattern) == stem(name));
    let others = [
        (registry.sort(&ours).is_ok(), "sort", "on its own, as in `quickxsort compare SORT`"),
        (is_element, "element", "after --element"),
        (is_pattern, "pattern", "after --pattern"),
    ];
    kinds.extend(
        others.iter().filter(|other| other.0).map(|other| (other.1.into(), other.2.into())),
    );
    // Otherwise only its spelling or its parameter is wrong.
    kinds.first().filter(|_| kinds.iter().all(|(other, _)| other != kind)).cloned()
}

/// The name that `typed` is a slip for, or the start or the end of.
fn nearest<'a>(typed: &str, known: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let slips = |a: &str, b: &str| strsim::damerau_levenshtein(&letters(a), &letters(b));
    let is_close = |known: &&str| {
        let (typed, known) = (letters(stem(typed)), letters(stem(known)));
        // `sort` ends most names, and makes none of them alike.
        let own = typed.strip_suffix("sort").unwrap_or(&typed).chars().count();
        slips(&typed, &known) <= own.div_ceil(3).min(3)
            || own >= 3 && (known.starts_with(&typed) || known.ends_with(&typed))
    };
    known
        .into_iter()
        .filter(is_close)
        .min_by_key(|known| (slips(stem(typed), stem(known)), slips(typed, known)))
}
