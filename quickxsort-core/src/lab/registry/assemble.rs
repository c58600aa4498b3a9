//! From the names of four parts, with their parameters, to a composition.

use std::format;

use super::catalog::{Error, Registry};
use super::entry::{Entry, Part, Role};
use super::lane::{AnyGuard, AnySampling, AnyX};
use super::parameter::Made;
use super::sort::{Composition, Shared};
use crate::guard::PERCENTS;

impl Registry {
    /// `x` is the entry that the first name stands for.
    pub(super) fn compose(
        &self,
        x: &Entry,
        [x_name, base, sampling, guard]: [&str; 4],
    ) -> Result<Composition, Error> {
        let x = self::x(x, x_name)?;
        let (base_entry, base_size) = self.base(base)?;
        let Part::Base(base) = base_entry.part else {
            unreachable!("the entry was found by its role")
        };
        let sampling =
            self::sampling(self.part_with_parameter(Role::Sampling, sampling)?, sampling)?;
        let guard_entry = self.part_with_parameter(Role::Guard, guard)?;
        let (guard, percent) = self::guard(guard_entry, guard)?;
        Ok(Composition {
            x,
            base: (base_entry, base),
            base_size,
            sampling,
            guard_percent: percent.or(guard.percent()),
            guard: (guard_entry, guard),
        })
    }

    fn base(&self, name: &str) -> Result<(&'static Entry, Option<usize>), Error> {
        let Some((stem, size)) = name.split_once(':') else {
            return Ok((self.part(Role::Base, name)?, None));
        };
        let entry = self.part(Role::Base, stem)?;
        let limit = entry.max_len().unwrap_or(0);
        match size.parse() {
            Ok(size) if (1..=limit).contains(&size) => Ok((entry, Some(size))),
            _ => Err(Error::Invalid(format!(
                "`{name}`: the size of {stem} must be a whole number from 1 to {limit}"
            ))),
        }
    }
}

/// The part that `name` makes of `entry`, if it gives a value for a parameter that the entry declares.
fn made(entry: &Entry, name: &str) -> Result<Option<Made>, Error> {
    let text = name.strip_prefix(entry.name()).and_then(|rest| rest.strip_prefix(':'));
    let Some((family, text)) = entry.family.zip(text) else { return Ok(None) };
    let value =
        family.parameter.parse(text).map_err(|why| Error::Invalid(format!("`{name}`: {why}")))?;
    Ok(Some((family.make)(value)))
}

fn x(entry: &Entry, name: &str) -> Result<Shared<dyn AnyX>, Error> {
    match (made(entry, name)?, entry.part) {
        (Some(Made::X(x)), _) => Ok(Shared::Made(x)),
        (_, Part::X(x) | Part::Unpartitioned(x)) => Ok(Shared::Registered(x)),
        _ => unreachable!("the entry was found by its role"),
    }
}

fn sampling(entry: &Entry, name: &str) -> Result<Shared<dyn AnySampling>, Error> {
    let (stem, text) = name.split_once(':').unwrap_or((name, ""));
    match (made(entry, name)?, entry.part) {
        (Some(Made::Sampling(sampling)), _) => Ok(Shared::Made(sampling)),
        (_, Part::Sampling(sampling)) => Ok(Shared::Registered(sampling)),
        (_, Part::SamplingFamily(make, parameter)) => make(text).map(Shared::Made).map_err(|why| {
            let example = parameter.default.unwrap_or(parameter.least);
            Error::Invalid(format!("`{name}`: {why}, as in {stem}:{example}"))
        }),
        _ => unreachable!("the entry was found by its role"),
    }
}

/// The guard, and the percentage that `name` sets.
fn guard(entry: &Entry, name: &str) -> Result<(Shared<dyn AnyGuard>, Option<u32>), Error> {
    let guard = match (made(entry, name)?, entry.part) {
        (Some(Made::Guard(guard)), _) => return Ok((Shared::Made(guard), None)),
        (_, Part::Guard(guard)) => Shared::Registered(guard),
        _ => unreachable!("the entry was found by its role"),
    };
    let stem = entry.name();
    let Some(percent) = name[stem.len()..].strip_prefix(':') else { return Ok((guard, None)) };
    let (least, most) = PERCENTS.into_inner();
    let why = match percent.parse() {
        _ if entry.parameter().is_none() => "without a guard there is no threshold".into(),
        Ok(percent) if PERCENTS.contains(&percent) => return Ok((guard, Some(percent))),
        _ => format!("PERCENT must be a whole number from {least} to {most}, as in {stem}:30"),
    };
    Err(Error::Invalid(format!("`{name}`: {why}")))
}
