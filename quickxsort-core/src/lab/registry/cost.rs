//! What is known about an algorithm's comparisons.

/// The linear term b in n lg n + b·n comparisons on random permutations, as n grows.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Cost {
    /// The least value of b.
    pub low: Option<f64>,
    /// The greatest value of b.
    pub high: Option<f64>,
    /// The one value to expect.
    pub estimate: Option<f64>,
    /// Whether the mean itself ranges from `low` to `high`, which otherwise are only bounds.
    pub is_average: bool,
    /// Whether this X merges leaves sorted by the base case, whose cost then replaces its own.
    pub merges_leaves: bool,
    /// The expected comparisons for each n: exact for an X, at least the true value for a base case.
    pub mean: Option<fn(usize) -> f64>,
    /// The exact variance of the comparisons for each n.
    pub variance: Option<fn(usize) -> f64>,
    /// The greatest b on any input. For a guard, that of the sort which takes over at the first bad split.
    pub worst: Option<f64>,
}

impl Cost {
    /// Nothing is known.
    pub const UNKNOWN: Self = Self {
        low: None,
        high: None,
        estimate: None,
        is_average: false,
        merges_leaves: false,
        mean: None,
        variance: None,
        worst: None,
    };

    /// The mean of b oscillates between `low` and `high`. For an X this presumes that it never
    /// compares buffer elements.
    pub const fn average(low: f64, high: f64) -> Self {
        Self { is_average: true, ..Self::bounds(low, high).with_estimate((low + high) / 2.0) }
    }

    /// The mean of b lies somewhere between `low` and `high`.
    pub const fn bounds(low: f64, high: f64) -> Self {
        Self { low: Some(low), high: Some(high), ..Self::UNKNOWN }
    }

    /// The mean of b is at most `high`, and is expected just below it.
    pub const fn at_most(high: f64) -> Self {
        Self::bounds(-core::f64::consts::LOG2_E, high).with_estimate(high)
    }

    /// Sets [`estimate`](Self::estimate).
    pub const fn with_estimate(mut self, b: f64) -> Self {
        self.estimate = Some(b);
        self
    }

    /// Sets [`mean`](Self::mean).
    pub const fn with_mean(mut self, mean: fn(usize) -> f64) -> Self {
        self.mean = Some(mean);
        self
    }

    /// Sets [`variance`](Self::variance).
    pub const fn with_variance(mut self, variance: fn(usize) -> f64) -> Self {
        self.variance = Some(variance);
        self
    }

    /// Sets [`worst`](Self::worst).
    pub const fn with_worst(mut self, b: f64) -> Self {
        self.worst = Some(b);
        self
    }

    /// Sets [`merges_leaves`](Self::merges_leaves).
    pub const fn merging_leaves(mut self) -> Self {
        self.merges_leaves = true;
        self
    }
}
