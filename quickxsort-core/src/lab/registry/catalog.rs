//! The registered names, and the parser of a SORT.

use core::fmt;
use std::string::{String, ToString};
use std::vec::Vec;
use std::{format, vec};

use super::entry::{Entry, Part, Role};
use super::sort::{Composition, How, Sort};

/// The base case, sampling and guard of a composition that omits them.
const DEFAULTS: [&str; 3] = ["none", "median:3", "none"];
const ROLES: [Role; 3] = [Role::Base, Role::Sampling, Role::Guard];

/// Why a name gives no sort.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// Nothing of this role has the name.
    #[non_exhaustive]
    Unknown {
        /// What was looked for.
        role: Role,
        /// The name given.
        name: String,
        /// The names that are valid in its place.
        known: Vec<&'static str>,
    },
    /// Anything else, as a message.
    Invalid(String),
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Unknown { role, name, .. } => write!(f, "unknown {role} `{name}`"),
            Self::Invalid(message) => f.write_str(message),
        }
    }
}

impl core::error::Error for Error {}

/// Everything that the linked crates have registered, ordered by role and name.
#[derive(Debug)]
pub struct Registry {
    entries: Vec<&'static Entry>,
}

impl Registry {
    /// Collects the entries.
    ///
    /// # Errors
    ///
    /// If a name is registered twice, or could not be typed in a SORT.
    pub fn load() -> Result<Self, Error> {
        let mut entries: Vec<&Entry> = inventory::iter::<Entry>().collect();
        entries.sort_by_key(|entry| (entry.role(), entry.name()));
        for (i, entry) in entries.iter().enumerate() {
            let name = entry.name();
            if name.is_empty() || name.contains(['/', ',', ' ']) {
                let problem = "has a name that is empty, or has a space, a comma or a slash";
                return Err(Error::Invalid(format!("the {entry:?} {problem}")));
            }
            if entry.family.is_some() && name.contains(':') {
                let problem = "declares a parameter, so its name cannot have a colon";
                return Err(Error::Invalid(format!("the {entry:?} {problem}")));
            }
            let clashes = |other: &&&Entry| {
                other.name() == name
                    && (other.role() == entry.role() || starts_sort(other) && starts_sort(entry))
            };
            if let Some(other) = entries[..i].iter().find(clashes) {
                let message = format!("the name of the {entry:?} is taken by the {other:?}");
                return Err(Error::Invalid(message));
            }
        }
        Ok(Self { entries })
    }

    /// The entries.
    pub fn entries(&self) -> impl Iterator<Item = &'static Entry> {
        self.entries.iter().copied()
    }

    /// The entries whose name is a whole sort by a comparator: those of [`Role::Sort`], and the base cases.
    pub fn whole_sorts(&self) -> impl Iterator<Item = &'static Entry> {
        self.entries()
            .filter(|entry| starts_sort(entry) && !matches!(entry.role(), Role::X | Role::Typed))
    }

    /// The sort that `label` names: a whole sort, or `X[/BASE][/SAMPLING][/GUARD]`. A name that suits
    /// several places takes the first.
    ///
    /// # Errors
    ///
    /// If a name is unknown or a parameter is out of range.
    pub fn sort(&self, label: &str) -> Result<Sort, Error> {
        let mut names: Vec<&str> = label.split('/').collect();
        let entry = match names[..] {
            [name] => self
                .find(Role::Sort, name, starts_sort)
                .or_else(|unknown| self.part_named(Role::X, name).ok_or(unknown))?,
            [x, ..] if names.len() <= 4 => match self.part(Role::Sort, x) {
                Ok(entry @ Entry { part: Part::Unpartitioned(_), .. }) => entry,
                _ => self.part_with_parameter(Role::X, x)?,
            },
            _ => {
                let form = "a composition is X[/BASE][/SAMPLING][/GUARD]";
                return Err(Error::Invalid(format!("`{label}` has too many parts: {form}")));
            }
        };
        let how = match entry.part {
            Part::Sort(sort, _) => How::Whole(sort),
            Part::Typed(_) => How::Typed,
            Part::Base(base) => How::Base(base),
            Part::Preset(label) => How::Preset(self.preset(entry, label)?),
            Part::Unpartitioned(_) => {
                let [base, sampling, guard] = DEFAULTS;
                match names[..] {
                    [x] => How::Preset(self.compose(entry, [x, base, sampling, guard])?),
                    [x, base] => How::Composed(self.compose(entry, [x, base, sampling, guard])?),
                    _ => {
                        let why = "picks no pivot, so only a base case may follow it";
                        return Err(Error::Invalid(format!("`{label}`: {} {why}", names[0])));
                    }
                }
            }
            _ => {
                self.fill_in(&mut names)?;
                How::Composed(self.compose(entry, [names[0], names[1], names[2], names[3]])?)
            }
        };
        if names.len() == 4 && names[3] == DEFAULTS[2] {
            names.pop();
        }
        let label = names.join("/");
        Ok(Sort { label, entry, how })
    }

    /// Inserts the default for each part that `names`, which start with X, leave out.
    fn fill_in(&self, names: &mut Vec<&str>) -> Result<(), Error> {
        for (i, role) in ROLES.into_iter().enumerate() {
            let Some(&name) = names.get(i + 1) else {
                names.push(DEFAULTS[i]);
                continue;
            };
            let later = &ROLES[i + 1..][..4 - names.len()];
            if later.is_empty() || self.part_named(role, name).is_some() {
                continue;
            }
            if later.iter().any(|&role| self.part_named(role, name).is_some()) {
                names.insert(i + 1, DEFAULTS[i]);
            } else {
                let fits = |entry: &Entry| entry.role() == role || later.contains(&entry.role());
                self.find(role, name, fits)?;
            }
        }
        Ok(())
    }

    /// The entry of this `role` that `name` stands for, whatever its parameter: `median:K` for `median:5`.
    pub fn part_named(&self, role: Role, name: &str) -> Option<&'static Entry> {
        let stem = name.split_once(':').map_or(name, |(stem, _)| stem);
        let takes_parameter = |entry: &&Entry| match entry.part {
            Part::SamplingFamily(..) => entry.name().split(':').next() == Some(stem),
            Part::Base(_) | Part::Guard(_) => entry.name() == stem,
            _ => entry.family.is_some() && entry.name() == stem,
        };
        (self.part(role, name).ok())
            .or_else(|| self.entries().filter(|entry| entry.role() == role).find(takes_parameter))
    }

    fn preset(&self, entry: &Entry, label: &str) -> Result<Composition, Error> {
        let invalid = |why: String| Error::Invalid(format!("the {entry:?} is `{label}`: {why}"));
        // Only a label with several parts cannot name a preset in turn.
        let sort = label.contains('/').then(|| self.sort(label)).transpose();
        let sort = sort.map_err(|error| invalid(error.to_string()))?;
        (sort.and_then(|sort| sort.composition().cloned()))
            .ok_or_else(|| invalid("a preset is X/BASE[/SAMPLING][/GUARD]".into()))
    }

    pub(super) fn part_with_parameter(
        &self,
        role: Role,
        name: &str,
    ) -> Result<&'static Entry, Error> {
        self.part_named(role, name).map_or_else(|| self.part(role, name), Ok)
    }

    pub(super) fn part(&self, role: Role, name: &str) -> Result<&'static Entry, Error> {
        self.find(role, name, |entry| entry.role() == role)
    }

    fn find(
        &self,
        role: Role,
        name: &str,
        admits: impl Fn(&Entry) -> bool,
    ) -> Result<&'static Entry, Error> {
        let mut known = vec![];
        for entry in self.entries().filter(|entry| admits(entry)) {
            if entry.name() == name {
                return Ok(entry);
            }
            known.push(entry.name());
        }
        let name = name.to_string();
        Err(Error::Unknown { role, name, known })
    }
}

/// Whether the entry's name alone is a SORT. Such names share one namespace.
fn starts_sort(entry: &Entry) -> bool {
    matches!(entry.role(), Role::X | Role::Sort | Role::Typed)
        || entry.max_len().is_some_and(|len| len > 1)
}
