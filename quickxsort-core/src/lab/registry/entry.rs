//! One registered name, as plain data.

use core::fmt;
use std::sync::Arc;

use super::cost::Cost;
use super::elements::Direct;
use super::lane::{AnyBase, AnyGuard, AnySampling, AnySort, AnyX};
use super::parameter::{Family, Parameter};
use crate::guard::PERCENTS;

/// What a name stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Role {
    /// An X.
    X,
    /// A base case, which also runs as a whole sort.
    Base,
    /// A sampling.
    Sampling,
    /// A guard.
    Guard,
    /// A whole sort.
    Sort,
    /// A whole sort that needs more than a comparator, and so runs in no lane.
    Typed,
}

impl fmt::Display for Role {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::X => "X",
            Self::Base => "base case",
            Self::Sampling => "sampling",
            Self::Guard => "guard",
            Self::Sort | Self::Typed => "sort",
        })
    }
}

type MakeSampling = fn(&str) -> Result<Arc<dyn AnySampling>, &'static str>;

#[doc(hidden)]
#[derive(Clone, Copy)]
pub enum Part {
    X(&'static dyn AnyX),
    Base(&'static dyn AnyBase),
    Sampling(&'static dyn AnySampling),
    /// Samplings named `stem:PARAMETER`.
    SamplingFamily(MakeSampling, Parameter),
    Guard(&'static dyn AnyGuard),
    /// With what it does outside the lanes.
    Sort(&'static dyn AnySort, Direct),
    Typed(Direct),
    /// A whole sort that is the composition with this label.
    Preset(&'static str),
    /// A whole sort that is an X without need of a buffer, and so can have a base case.
    Unpartitioned(&'static dyn AnyX),
}

/// A registered part or whole sort.
pub struct Entry {
    name: &'static str,
    description: &'static str,
    cost: Cost,
    pub(crate) part: Part,
    pub(crate) family: Option<&'static Family>,
}

inventory::collect!(Entry);

impl Entry {
    #[doc(hidden)]
    pub const fn __new(name: &'static str, description: &'static str, part: Part) -> Self {
        Self { name, description, cost: Cost::UNKNOWN, part, family: None }
    }

    #[doc(hidden)]
    pub const fn __cost(mut self, cost: Cost) -> Self {
        self.cost = cost;
        self
    }

    #[doc(hidden)]
    pub const fn __family(mut self, family: &'static Family) -> Self {
        self.family = Some(family);
        self
    }

    /// The name that users type.
    pub fn name(&self) -> &'static str {
        self.name
    }

    /// One line about it.
    pub fn description(&self) -> &'static str {
        self.description
    }

    /// Its cost model.
    pub fn cost(&self) -> Cost {
        self.cost
    }

    /// What it is.
    pub fn role(&self) -> Role {
        match self.part {
            Part::X(_) => Role::X,
            Part::Base(_) => Role::Base,
            Part::Sampling(_) | Part::SamplingFamily(..) => Role::Sampling,
            Part::Guard(_) => Role::Guard,
            Part::Sort(..) | Part::Preset(_) | Part::Unpartitioned(_) => Role::Sort,
            Part::Typed(_) => Role::Typed,
        }
    }

    /// For an X, α at its parameter's default. It is read off the buffer that X asks for, so the two cannot disagree.
    pub fn alpha(&self) -> Option<f64> {
        if let Part::X(x) = self.part { Some(alpha(x)) } else { None }
    }

    /// The number that may follow its name: the one that it declares, a base case's size, or a guard's percentage.
    pub fn parameter(&self) -> Option<Parameter> {
        let (least, most) = PERCENTS.into_inner();
        match self.part {
            _ if self.family.is_some() => self.family.map(|family| family.parameter),
            Part::SamplingFamily(_, parameter) => Some(parameter),
            _ if self.name == "none" => None,
            Part::Base(base) => {
                let [short, long] = [2, 1 << 30].map(|n| base.size(n).min(base.max_len()));
                Some(Parameter::whole(
                    "size",
                    1.0,
                    base.max_len() as f64,
                    (short == long).then_some(long as f64),
                ))
            }
            Part::Guard(guard) => Some(Parameter::whole(
                "percent",
                least.into(),
                most.into(),
                guard.percent().map(f64::from),
            )),
            _ => None,
        }
    }

    /// For a base case, the largest size that it takes.
    pub fn max_len(&self) -> Option<usize> {
        match self.part {
            Part::Base(base) => Some(base.max_len()),
            _ => None,
        }
    }
}

pub(super) fn alpha(x: &dyn AnyX) -> f64 {
    const LARGE: usize = 1 << 24;
    // Rounding drops a constant term.
    (x.buffer_len(LARGE) as f64 / LARGE as f64 * 1e4).round() / 1e4
}

impl fmt::Debug for Entry {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} `{}`", self.role(), self.name)
    }
}
