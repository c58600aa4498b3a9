//! Summaries of repeated measurements.

use std::f64::consts::LN_2;

use statrs::function::gamma::ln_gamma;

/// The linear term: (comparisons − n lg n) / n.
pub fn b(comparisons: f64, n: usize) -> Option<f64> {
    (n > 0).then(|| comparisons / n as f64 - (n as f64).log2())
}

/// The information-theoretic lower bound, lg n!.
pub fn lg_factorial(n: usize) -> f64 {
    // Short products are exact, so that no sort seems to beat the bound by a rounding error.
    if n <= 20 {
        ((1..=n as u64).product::<u64>() as f64).log2()
    } else {
        ln_gamma(n as f64 + 1.0) / LN_2
    }
}

/// One value for each run. A summary is `None` where there are too few.
#[derive(Clone, Debug, Default)]
pub struct Sample(pub Vec<f64>);

impl Sample {
    fn len(&self) -> f64 {
        self.0.len() as f64
    }

    pub fn mean(&self) -> Option<f64> {
        (!self.0.is_empty()).then(|| self.0.iter().sum::<f64>() / self.len())
    }

    /// The squared distances from the mean, scaled so that their mean is the unbiased variance.
    pub fn squared_deviations(&self) -> Self {
        let Some(mean) = self.mean().filter(|_| self.0.len() > 1) else { return Self::default() };
        let correction = self.len() / (self.len() - 1.0);
        Self(self.0.iter().map(|x| (x - mean).powi(2) * correction).collect())
    }

    pub fn stddev(&self) -> Option<f64> {
        self.squared_deviations().mean().map(f64::sqrt)
    }

    /// The standard error of the mean.
    pub fn standard_error(&self) -> Option<f64> {
        Some(self.stddev()? / self.len().sqrt())
    }

    /// The standard error of the standard deviation. Two values cannot tell it.
    pub fn stddev_error(&self) -> Option<f64> {
        let of_variance =
            self.squared_deviations().standard_error().filter(|_| self.0.len() > 2)?;
        Some(of_variance / (2.0 * self.stddev()?).max(f64::EPSILON))
    }

    /// The spread as a share of the median.
    pub fn relative_spread(&self) -> Option<f64> {
        Some(self.spread()? / self.median().filter(|&median| median > 0.0)?)
    }

    pub fn median(&self) -> Option<f64> {
        self.quantile(0.5)
    }

    /// Half the interquartile range, which a few disturbed runs do not move.
    pub fn spread(&self) -> Option<f64> {
        Some((self.quantile(0.75)? - self.quantile(0.25)?) / 2.0).filter(|_| self.0.len() > 1)
    }

    /// The ratios to `baseline`, run by run, so that the machine's drift cancels.
    pub fn ratios_to(&self, baseline: &Self) -> Self {
        let ratios = self.0.iter().zip(&baseline.0).map(|(time, baseline)| time / baseline);
        Self(ratios.filter(|ratio| ratio.is_finite()).collect())
    }

    fn quantile(&self, share: f64) -> Option<f64> {
        let mut sorted = self.0.clone();
        sorted.sort_by(f64::total_cmp);
        let place = share * sorted.len().checked_sub(1)? as f64;
        let (below, above) = (sorted[place.floor() as usize], sorted[place.ceil() as usize]);
        Some(below + (above - below) * place.fract())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn summaries_of_known_values() {
        let sample = Sample(vec![9.0, 1.0, 5.0, 3.0, 7.0]);
        assert_eq!(
            (sample.mean(), sample.median(), sample.spread()),
            (Some(5.0), Some(5.0), Some(2.0))
        );
        assert_eq!(sample.stddev(), Some(10f64.sqrt()));
        assert_eq!(sample.ratios_to(&Sample(vec![3.0, 1.0, 1.0, 1.0, 1.0])).median(), Some(3.0));
        assert!((lg_factorial(5) - 120f64.log2()).abs() < 1e-9);
    }

    #[test]
    fn too_few_values_give_nothing() {
        assert_eq!((Sample::default().mean(), Sample::default().median()), (None, None));
        assert_eq!((Sample(vec![1.0]).stddev(), Sample(vec![1.0]).spread()), (None, None));
        assert_eq!(b(0.0, 0), None);
    }
}
