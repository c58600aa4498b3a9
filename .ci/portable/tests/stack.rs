//! Every sequential entry point runs on 256 KiB of stack in a user's debug build. The workspace's own
//! tests are optimised, and cannot show that.

use quickxsort::frugal;
use quickxsort_core::Rng;

/// Runs `check` on a small stack, with keys that are random, few, in runs and nearly sorted.
fn on_each_input(check: fn(&[u64])) {
    let mut rng = Rng::new(1);
    for n in [20, 257, 2000, 8192, 70_000] {
        let random = Vec::from_iter((0..n).map(|_| rng.below(usize::MAX) as u64));
        let few = Vec::from_iter(random.iter().map(|key| (key % 50).rotate_right(8)));
        let (mut runs, mut outliers) = (random.clone(), random.clone());
        runs.chunks_mut(n / 3 + 1).for_each(<[_]>::sort);
        outliers.sort();
        outliers.iter_mut().zip(&random).step_by(100).for_each(|(key, outlier)| *key = *outlier);
        let work = move || [random, few, runs, outliers].iter().for_each(|keys| check(keys));
        std::thread::Builder::new().stack_size(256 << 10).spawn(work).unwrap().join().unwrap();
    }
}

fn sorts<T: Ord + Clone>(keys: &[u64], new: fn(u64) -> T, calls: &[fn(&mut [T])]) {
    let input = Vec::from_iter(keys.iter().copied().map(new));
    let mut expected = input.clone();
    expected.sort();
    for call in calls {
        let mut v = input.clone();
        call(&mut v);
        assert!(v == expected);
    }
}

/// Calls that sort, by selections or at once, for one module of the library.
macro_rules! calls {
    ($module:ident) => {
        &[
            $module::sort,
            |v| $module::sort_by(v, Ord::cmp),
            |v| $module::sort_by_key(v, Clone::clone),
            |v| $module::try_sort_by(v, |a, b| Ok::<_, ()>(Ord::cmp(a, b))).unwrap(),
            |v| sort_sides($module::select_nth(v, 9)),
            |v| sort_sides($module::select_nth_by(v, v.len() / 2, Ord::cmp)),
            |v| sort_sides($module::select_nth_by_key(v, v.len() / 3, Clone::clone)),
            |v| $module::partial_sort(v, 1..),
            |v| $module::partial_sort_by(v, 1.., Ord::cmp),
            |v| $module::partial_sort_by_key(v, 1.., Clone::clone),
        ]
    };
}

fn sort_sides<T: Ord>((before, _, after): (&mut [T], &mut T, &mut [T])) {
    before.sort_unstable();
    after.sort_unstable();
}

#[test]
fn numbers() {
    on_each_input(|keys| {
        sorts(keys, |key| (key >> 56) as u8, &[quickxsort::sort]);
        sorts(keys, |key| (key >> 48) as i16, &[quickxsort::sort]);
        sorts(keys, |key| (key >> 32) as u32, calls!(quickxsort));
        sorts(keys, |key| key, calls!(quickxsort));
        sorts(keys, |key| key >> 47, &[quickxsort::sort]);
        let mut floats = Vec::from_iter(keys.iter().map(|&key| key as f64));
        quickxsort::sort_floats(&mut floats);
        assert!(floats.is_sorted());
    });
}

#[test]
fn records() {
    on_each_input(|keys| {
        sorts(keys, |key| [key; 3], &[|v: &mut [[u64; 3]]| quickxsort::sort_by_key(v, |x| x[0])]);
        sorts(keys, |key| [key; 12], calls!(quickxsort));
    });
}

#[test]
fn strings() {
    on_each_input(|keys| {
        // Each bit of the key parts the strings a few bytes further on.
        let nested = |key: u64| {
            (44..64)
                .map(|bit| ["/usr/lib", "/usr/src"][key as usize >> bit & 1])
                .collect::<String>()
        };
        sorts(
            keys,
            nested,
            &[
                quickxsort::sort,
                quickxsort::stable::sort,
                |v| quickxsort::sort_by_bytes(v, |x| x.as_bytes()),
                |v| quickxsort::sort_by_ref(v, |x| x),
                |v| quickxsort::stable::sort_by_ref(v, |x| x.as_str()),
            ],
        );
        sorts(
            keys,
            |key| std::path::PathBuf::from(format!("{}/{key}", key % 9)),
            &[quickxsort::sort],
        );
        sorts(keys, |key| key.to_string(), calls!(quickxsort));
    });
}

#[test]
fn words_ranks_and_stable_order() {
    on_each_input(|keys| {
        let every_rank = |v: &mut [(u64, u64)]| {
            let ranks = Vec::from_iter((0..v.len().min(1000)).rev());
            quickxsort::select_ranks(v, &ranks);
            v[ranks.len()..].sort_unstable();
        };
        sorts(
            keys,
            |key| (key >> 60, key),
            &[
                quickxsort::sort,
                |v| quickxsort::sort_by_key(v, |&x| quickxsort::pack(x)),
                |v| quickxsort::stable::sort_by_key(v, |&x| x),
                every_rank,
            ],
        );
        let hash = |key: u64| -> [u8; 32] { std::array::from_fn(|i| (key >> (2 * i)) as u8 % 4) };
        sorts(keys, hash, &[quickxsort::sort, |v| quickxsort::sort_by_key(v, |&x| x)]);
    });
}

#[test]
fn frugal_calls() {
    on_each_input(|keys| sorts(&keys[..keys.len().min(20_000)], |key| key, calls!(frugal)));
}
