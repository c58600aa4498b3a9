use quickxsort_core::sampling::gather;
use quickxsort_core::{BaseCase, Rng, Sample, Sampling, register};

struct Bubble;

impl BaseCase for Bubble {
    fn max_len(&self) -> usize {
        16
    }

    fn sort<T, F: FnMut(&T, &T) -> bool>(&self, v: &mut [T], _: usize, is_less: &mut F) {
        for i in (1..v.len()).rev().flat_map(|end| 0..end) {
            if is_less(&v[i + 1], &v[i]) {
                v.swap(i, i + 1);
            }
        }
    }
}

struct Middle(usize);

impl Sampling for Middle {
    fn sample<T, F>(&self, v: &mut [T], _: usize, rng: &mut Rng, is_less: &mut F) -> Sample
    where
        F: FnMut(&T, &T) -> bool,
    {
        let k = self.0.min(v.len());
        gather(v, k, rng);
        Bubble.sort(&mut v[..k], 0, is_less);
        Sample::around(k, k / 2)
    }
}

register!(base "bubble", Bubble, "Bubblesort");
register!(sampling "middle", Middle(k), k: usize = 3 in 1..=16, "The middle of K sorted keys");
quickxsort_core::conformance!(bubble, middle);
