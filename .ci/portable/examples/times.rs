//! `sort` over `sort_unstable` on random numbers, for targets on which the benchmarks do not build.

use std::time::Instant;

use quickxsort_core::Rng;

fn row<T: Ord + Copy>(new: fn(u64) -> T) {
    let mut rng = Rng::new(1);
    let mut bits = move || (0..4).fold(0, |bits, _| bits << 16 | rng.below(1 << 16) as u64);
    print!("| `{}` |", std::any::type_name::<T>());
    for n in [100, 10_000, 1_000_000] {
        let mut ratios: [f64; 15] = std::array::from_fn(|_| {
            let input = Vec::from_iter((0..n.max(200_000)).map(|_| new(bits())));
            let [ours, theirs] = [quickxsort::sort, <[T]>::sort_unstable].map(|sort| {
                let mut v = input.clone();
                let start = Instant::now();
                v.chunks_mut(n).for_each(sort);
                start.elapsed().as_secs_f64()
            });
            ours / theirs
        });
        print!(" {:.2} |", quickxsort::select_nth_floats(&mut ratios, 7).1);
    }
    println!();
}

fn main() {
    println!("| {} | n = 100 | 10⁴ | 10⁶ |\n|:--|--:|--:|--:|", quickxsort::instruction_set());
    row(|bits| bits as i16);
    row(|bits| bits as u32);
    row(|bits| bits);
}
