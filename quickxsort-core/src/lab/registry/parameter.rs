//! The number that may follow a name, as in `median:5`.

use std::format;
use std::string::String;
use std::sync::Arc;

use super::entry::Part;
use super::lane::{AnyGuard, AnySampling, AnyX};

/// The numeric parameter of a part.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Parameter {
    /// What to call it. Tables write it in capitals.
    pub name: &'static str,
    /// No value is less than this. A built-in part may refuse some that are not, as `median` refuses even ones.
    pub least: f64,
    /// No value is greater than this.
    pub greatest: f64,
    /// The value that stands for the part where none is chosen; `None` if no one valid value does.
    pub default: Option<f64>,
    /// Whether it takes whole numbers only.
    pub is_whole: bool,
}

impl Parameter {
    pub(super) const fn whole(
        name: &'static str,
        least: f64,
        greatest: f64,
        default: Option<f64>,
    ) -> Self {
        Self { name, least, greatest, default, is_whole: true }
    }

    /// The value that `text` gives, or what is wrong with it.
    pub(super) fn parse(&self, text: &str) -> Result<f64, String> {
        let Self { name, least, greatest, is_whole, .. } = *self;
        let value = if is_whole {
            text.parse().ok().map(|value: i64| value as f64)
        } else {
            text.parse().ok()
        };
        value.filter(|value| (least..=greatest).contains(value)).ok_or_else(|| {
            let kind = if is_whole { "a whole number" } else { "a number" };
            format!("{} must be {kind} from {least} to {greatest}", name.to_uppercase())
        })
    }
}

/// A part that was registered with a parameter.
#[doc(hidden)]
#[derive(Clone, Copy)]
pub struct Family {
    pub(crate) parameter: Parameter,
    /// The part at the parameter's least and greatest values, for the conformance kit.
    #[cfg_attr(not(feature = "conformance"), allow(dead_code))]
    pub(crate) ends: [Part; 2],
    pub(super) make: fn(f64) -> Made,
}

impl Family {
    pub const fn new<N: Number>(
        name: &'static str,
        [least, default, greatest]: [f64; 3],
        ends: [Part; 2],
        make: fn(f64) -> Made,
    ) -> Self {
        assert!(
            least <= default && default <= greatest,
            "the parameter's default must lie in its range"
        );
        let parameter =
            Parameter { name, least, greatest, default: Some(default), is_whole: N::IS_WHOLE };
        Self { parameter, ends, make }
    }
}

/// A part for one value of its parameter.
#[doc(hidden)]
pub enum Made {
    X(Arc<dyn AnyX>),
    Sampling(Arc<dyn AnySampling>),
    Guard(Arc<dyn AnyGuard>),
}

/// The types that a parameter can have.
#[doc(hidden)]
#[diagnostic::on_unimplemented(message = "a parameter is a `usize`, a `u32` or an `f64`")]
pub trait Number {
    const IS_WHOLE: bool = true;
}

impl Number for usize {}
impl Number for u32 {}
impl Number for f64 {
    const IS_WHOLE: bool = false;
}
