//! From labels and lists of parts, with their ranges and `all`, to sorts.

use quickxsort_core::registry::{Entry, Registry, Role, Sort};
use quickxsort_harness::error::{Error, Result};
use quickxsort_harness::names::{PARTS, check_part, resolve, respell, split};

use super::limit_rows;
use super::ranges::Ranged;
use crate::report::Range;

/// What stands in the cross product for a flag that is not given.
const DEFAULT_PARTS: [&str; 4] = ["mergesort", "none", "median:3", "none"];

/// The sorts that a call names, in order.
pub(crate) struct Sorts<'a> {
    registry: &'a Registry,
    pub(crate) all: Vec<Sort>,
    /// Each range that was typed.
    pub(crate) ranges: Vec<Range>,
}

impl<'a> Sorts<'a> {
    /// Those of `labels`, each of which may be a list with commas.
    pub(crate) fn of(registry: &'a Registry, labels: &[String]) -> Result<Self> {
        let mut sorts = Self { registry, all: Vec::new(), ranges: Vec::new() };
        for label in split(labels) {
            let label = respell(registry, label);
            let choices = label.split('/').enumerate().map(|(place, name)| {
                // Parts may be left out, so a name can have the role of any later place, but only the first is X.
                let roles = &PARTS[place.min(3)..if place == 0 { 1 } else { 4 }];
                sorts.in_range(name, roles.iter().map(|part| part.0))
            });
            let choices = choices.collect::<Result<Vec<_>>>()?;
            sorts.add_product(&choices)?;
        }
        Ok(sorts)
    }

    /// Adds the cross product of the `lists` for X, base case, sampling and guard, unless all are empty.
    pub(crate) fn add_parts(&mut self, lists: [&[String]; 4]) -> Result<()> {
        if lists.iter().all(|list| list.is_empty()) {
            return Ok(());
        }
        let mut choices = Vec::new();
        for ((list, (role, _)), default) in lists.into_iter().zip(PARTS).zip(DEFAULT_PARTS) {
            let mut names = Vec::new();
            for name in if list.is_empty() { vec![default] } else { split(list) } {
                if name.eq_ignore_ascii_case("all") {
                    names.extend(
                        self.registry
                            .entries()
                            .filter(|entry| entry.role() == role)
                            .map(with_default),
                    );
                    continue;
                }
                let own = self.in_range(&respell(self.registry, name), [role].into_iter())?;
                check_part(self.registry, role, &own[0])?;
                names.extend(own);
                limit_rows(&[names.len()])?;
            }
            choices.push(names);
        }
        self.add_product(&choices)
    }

    /// Adds a sort for each way to take one of the `choices` for each part.
    fn add_product(&mut self, choices: &[Vec<String>]) -> Result<()> {
        limit_rows(&Vec::from_iter(choices.iter().map(Vec::len)))?;
        let mut labels = choices[0].clone();
        for names in &choices[1..] {
            labels = labels
                .iter()
                .flat_map(|start| names.iter().map(move |name| format!("{start}/{name}")))
                .collect();
        }
        limit_rows(&[self.all.len() + labels.len()])?;
        for label in labels {
            self.all.push(resolve(self.registry, &label)?);
        }
        Ok(())
    }

    /// The names that `name` stands for, as a part of the first of `roles` that has it. There is at least one.
    fn in_range(
        &mut self,
        name: &str,
        mut roles: impl Iterator<Item = Role>,
    ) -> Result<Vec<String>> {
        let Some(ranged) = Ranged::parse(name).map_err(Error::Usage)? else {
            return Ok(vec![name.into()]);
        };
        let first = ranged.first();
        // A name that takes no parameter gets its error where it is looked up.
        let Some(entry) = roles.find_map(|role| self.registry.part_named(role, &first)) else {
            return Ok(vec![first]);
        };
        let check = |name: &str| {
            let parts = PARTS
                .iter()
                .zip(DEFAULT_PARTS)
                .map(|(part, other)| if part.0 == entry.role() { name } else { other });
            self.registry
                .sort(&Vec::from_iter(parts).join("/"))
                .map(drop)
                .map_err(|error| error.to_string())
        };
        let parameter = entry.parameter();
        let names = ranged
            .names(parameter.map_or(f64::MAX, |parameter| parameter.greatest), check)
            .map_err(Error::Usage)?;
        self.ranges.push(ranged.record(parameter.map_or("K", |parameter| parameter.name)));
        Ok(names)
    }
}

/// The name of `entry` as users can type it: `median:3` for `median:K`.
fn with_default(entry: &Entry) -> String {
    match (entry.name().split_once(':'), entry.parameter().and_then(|parameter| parameter.default))
    {
        (Some((stem, _)), Some(default)) if entry.role() == Role::Sampling => {
            format!("{stem}:{default}")
        }
        _ => entry.name().into(),
    }
}
