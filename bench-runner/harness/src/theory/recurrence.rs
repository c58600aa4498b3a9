//! The exact mean and variance of the comparisons at small n, from the paper's recurrences.

use quickxsort_core::registry::{Composition, Sort};

/// The table takes quadratic time: about a second at this length.
pub const MAX_EXACT_N: usize = 1 << 14;

/// Beyond this the sample's median is no longer found by plain Quickselect, whose costs are known.
const MAX_K: usize = 255;

/// The moments of one sort's comparisons, for each length up to some limit.
pub struct Expectation {
    moments: Vec<Moments>,
    /// Whether X has registered its variance.
    has_variance: bool,
}

#[derive(Clone, Copy, Default)]
struct Moments {
    mean: f64,
    variance: f64,
}

impl Moments {
    const fn exactly(mean: f64) -> Self {
        Self { mean, variance: 0.0 }
    }

    /// Those of the sum of two independent costs.
    fn plus(self, other: Self) -> Self {
        Self { mean: self.mean + other.mean, variance: self.variance + other.variance }
    }
}

/// A cost that is one of several, by chance.
struct Mixture {
    /// Sums are taken relative to this, so that the squares keep their precision.
    origin: f64,
    /// The weights, and the weighted first and second moments.
    sums: [f64; 3],
}

impl Mixture {
    fn near(origin: f64) -> Self {
        Self { origin, sums: [0.0; 3] }
    }

    fn add(&mut self, weight: f64, cost: Moments) {
        let excess = cost.mean - self.origin;
        self.sums[0] += weight;
        self.sums[1] += weight * excess;
        self.sums[2] += weight * (excess * excess + cost.variance);
    }

    fn moments(&self) -> Moments {
        let [_, excess, square] = self.sums.map(|sum| sum / self.sums[0]);
        Moments { mean: self.origin + excess, variance: (square - excess * excess).max(0.0) }
    }
}

impl Expectation {
    /// The table up to `max_n`, or as far as samples have up to 255 keys; or why there is none.
    pub fn of(sort: &Sort, max_n: usize) -> Result<Self, &'static str> {
        const SCOPE: &str = "The exact recurrence needs an X with an exact mean, as Mergesort has, \
                             no base case, no guard, and the true median of up to 255 random keys.";
        let cost = sort.entry().cost();
        let mean = cost.mean.filter(|_| cost.is_average).ok_or(SCOPE)?;
        let of_x = |n| Moments { mean: mean(n), variance: cost.variance.map_or(0.0, |of| of(n)) };
        let mut moments = Vec::from_iter((0..=max_n).map(of_x));
        if let Some(parts) = sort.composition() {
            let alpha = parts.alpha();
            let is_covered = super::covered_model(parts, alpha).is_ok() && alpha > 0.0;
            if !is_covered
                || super::has_guard(parts)
                || parts.leaf_len(max_n) > 1
                || parts.median_of(2).is_none()
            {
                return Err(SCOPE);
            }
            let sample = |n| parts.median_of(n).filter(|&k| k <= MAX_K);
            moments = tabulate(parts, &Vec::from_iter((0..=max_n).map_while(sample)), &moments);
        }
        Ok(Self { moments, has_variance: cost.variance.is_some() })
    }

    pub fn at(&self, n: usize) -> Option<f64> {
        self.moments.get(n).map(|moments| moments.mean)
    }

    pub fn variance_at(&self, n: usize) -> Option<f64> {
        self.moments.get(n).filter(|_| self.has_variance).map(|moments| moments.variance)
    }
}

/// The paper's recurrence, given the size of the sample and the cost of X at each length. It has the driver's
/// departure from the paper: a round to the right of an earlier pivot spends one comparison on the test for
/// equal keys.
fn tabulate(parts: &Composition, samples: &[usize], x: &[Moments]) -> Vec<Moments> {
    let buffer: Vec<usize> = (0..samples.len()).map(|len| parts.buffer_len(len)).collect();
    let select = quickselect(samples.iter().copied().max().unwrap_or(0));
    // The cost of a segment at the left end, and of one with an earlier pivot to its left.
    let mut leftmost = vec![Moments::default(); samples.len()];
    let mut floored = leftmost.clone();
    for (n, &k) in samples.iter().enumerate().skip(2) {
        let t = k / 2;
        let [mut at_left_end, mut on_floor] = [x[n].mean; 2].map(Mixture::near);
        // The smaller side has j elements with weight C(j, t)·C(n−1−j, t), taken from the middle out.
        let mut weight = 1.0;
        for small in (t..=(n - 1) / 2).rev() {
            let large = n - 1 - small;
            let (by_x, rest) = if buffer[large] <= small { (large, small) } else { (small, large) };
            // What remains is on either side equally often; of two equal sides it is the left one.
            let (share, on_left) = if small == large { (weight, 1.0) } else { (2.0 * weight, 0.5) };
            at_left_end.add(share * on_left, x[by_x].plus(leftmost[rest]));
            at_left_end.add(share * (1.0 - on_left), x[by_x].plus(floored[rest]));
            on_floor.add(share, x[by_x].plus(floored[rest]));
            weight *= ((small - t) * (large + 1)) as f64 / (small.max(1) * (large + 1 - t)) as f64;
        }
        let round = select[k][t].plus(Moments::exactly((n - k) as f64));
        leftmost[n] = round.plus(at_left_end.moments());
        floored[n] = round.plus(on_floor.moments()).plus(Moments::exactly(1.0));
    }
    leftmost
}

/// Quickselect's comparisons, for each length up to `max_len` and each rank.
fn quickselect(max_len: usize) -> Vec<Vec<Moments>> {
    let mut table: Vec<Vec<Moments>> = vec![Vec::new()];
    for len in 1..=max_len {
        let of_rank = |rank: usize| {
            let mut rest = Mixture::near(0.0);
            rest.add(1.0, Moments::default());
            (0..rank).for_each(|pivot| rest.add(1.0, table[len - 1 - pivot][rank - 1 - pivot]));
            (rank + 1..len).for_each(|pivot| rest.add(1.0, table[pivot][rank]));
            rest.moments().plus(Moments::exactly((len - 1) as f64))
        };
        table.push((0..len).map(of_rank).collect());
    }
    table
}
