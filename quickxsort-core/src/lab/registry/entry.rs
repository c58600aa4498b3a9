//! One registered name, as plain data.

use core::fmt;
use std::sync::Arc;

use super::cost::Cost;
use super::elements::Direct;
use super::lane::{AnyBase, AnyGuard, AnySampling, AnySort, AnyX};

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
    /// Samplings named `stem:PARAMETER`, and an example of a parameter.
    SamplingFamily(MakeSampling, &'static str),
    Guard(&'static dyn AnyGuard),
    /// With what it does outside the lanes.
    Sort(&'static dyn AnySort, Direct),
    Typed(Direct),
    /// A whole sort that is the composition with this label.
    Preset(&'static str),
}

/// A registered part or whole sort.
pub struct Entry {
    name: &'static str,
    description: &'static str,
    cost: Cost,
    pub(crate) part: Part,
}

inventory::collect!(Entry);

impl Entry {
    #[doc(hidden)]
    pub const fn __new(name: &'static str, description: &'static str, part: Part) -> Self {
        Self { name, description, cost: Cost::UNKNOWN, part }
    }

    #[doc(hidden)]
    pub const fn __cost(mut self, cost: Cost) -> Self {
        self.cost = cost;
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
            Part::Sort(..) | Part::Preset(_) => Role::Sort,
            Part::Typed(_) => Role::Typed,
        }
    }

    /// For an X, α. It is read off the buffer that X asks for, so the two cannot disagree.
    pub fn alpha(&self) -> Option<f64> {
        const LARGE: usize = 1 << 24;
        let Part::X(x) = self.part else { return None };
        let alpha = x.buffer_len(LARGE) as f64 / LARGE as f64;
        // Rounding drops a constant term.
        Some((alpha * 1e4).round() / 1e4)
    }

    /// For a base case, the largest size that it takes.
    pub fn max_len(&self) -> Option<usize> {
        match self.part {
            Part::Base(base) => Some(base.max_len()),
            _ => None,
        }
    }
}

impl fmt::Debug for Entry {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} `{}`", self.role(), self.name)
    }
}
