//! The parts that core itself provides.

use std::sync::Arc;

use super::Parameter;
use crate::sampling::{
    Exact, Hybrid, Inherited, Median, MedianOfPseudomedians, Power, Pseudomedian, Sqrt,
};
use crate::{MedianOfMedians, NoBase, NoGuard, register};

register!(base "none", NoBase, "No base case");

register!(sampling "pseudomedian:9", Pseudomedian::OF_9, "Median of 3 medians of 3");
register!(sampling "pseudomedian:25", Pseudomedian::OF_25, "Median of 5 medians of 5");
register!(sampling "sqrt", Sqrt, "Median of √n random elements");
register!(sampling "hybrid", Hybrid, "sqrt; pseudomedians below 20,000, median of 3 below 100");
register!(sampling "exact", Exact, "The true median, by linear-time selection");
register!(sampling "inherited", Inherited, "Median of a sorted sample that both sides inherit");
register!(sampling "median-of-medians", MedianOfPseudomedians, "Median of pseudomedians of 15: an eleventh on each side");
register!(
    @entry "median:K",
    SamplingFamily(
        |k| {
            let k: u32 = k.parse().or(Err("K must be a whole number below 2^32"))?;
            Ok(Arc::new(Median::new(k as usize).ok_or("K must be odd")?))
        },
        Parameter::whole("K", 1.0, u32::MAX as f64, Some(3.0))
    ),
    "Median of K random elements, K odd"
);
register!(
    @entry "power:E",
    SamplingFamily(
        |e| Ok(Arc::new(e.parse().ok().and_then(Power::new).ok_or("E must lie between 0 and 1")?)),
        Parameter { name: "E", least: 0.0, greatest: 1.0, default: Some(0.4), is_whole: false }
    ),
    "Median of about n^E random elements, 0 < E < 1"
);

register!(guard "none", NoGuard, "No guard: quadratic in the worst case");
register!(guard "median-of-medians", MedianOfMedians, "After a bad split, the exact median");
