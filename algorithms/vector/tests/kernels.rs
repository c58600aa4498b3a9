//! Each instruction set that this processor has, against plain comparisons.

use std::cmp::Ordering;
use std::fmt::Debug;
use std::io::Write;

use quickxsort_core::registry::Adversary;
use quickxsort_core::{BaseCase, Bounds, NoBase, Order, QuickXsort, Rng, Segment, Side};
use quickxsort_mergesort::{Mergesort, MergesortStopper};
use quickxsort_vector::{Isa, Ninthers, Vector};

trait Integer: Copy + Ord + Debug {
    const ENDS: [Self; 2];
    fn from_bits(bits: u64) -> Self;
}

macro_rules! integers {
    ($($integer:ident),+) => {$(
        impl Integer for $integer {
            const ENDS: [Self; 2] = [Self::MIN, Self::MAX];
            fn from_bits(bits: u64) -> Self {
                bits as Self
            }
        }

        mod $integer {
            #[test]
            fn sorts_every_length_at_every_alignment() {
                super::sorts::<core::primitive::$integer>();
            }

            #[test]
            fn takes_a_leaf_of_the_declared_length() {
                super::longest_leaves::<core::primitive::$integer>();
            }

            #[test]
            fn partitions_and_merges_every_length() {
                super::partitions_and_merges::<core::primitive::$integer>();
            }
        }
    )+};
}

integers!(i16, u16, i32, u32, i64, u64);

const KINDS: usize = 6;

/// 64 random bits, however wide `usize` is.
fn bits(rng: &mut Rng) -> u64 {
    (0..4).fold(0, |bits, _| bits << 16 | rng.below(1 << 16) as u64)
}

/// Random keys; with many equal to the padding; two-valued, in two ways; mostly one; or within a
/// narrow range.
fn keys<T: Integer>(kind: usize, len: usize, rng: &mut Rng) -> Vec<T> {
    let two = [(); 2].map(|()| T::from_bits(bits(rng)));
    let key = |_| match (kind % KINDS, rng.below(6)) {
        (0, _) | (1, 2..) => T::from_bits(bits(rng)),
        (1 | 2, coin) => T::ENDS[coin % 2],
        (3, coin) => two[coin % 2],
        (4, 1..) => two[0],
        (4, _) => T::from_bits(bits(rng)),
        _ => T::from_bits((rng.below(40) as u64).wrapping_sub(20)),
    };
    (0..len).map(key).collect()
}

fn sort<T>(v: &mut [T], order: &mut impl Order<T>) {
    let scheme = QuickXsort::new(Mergesort).sampling(Ninthers).guard(MergesortStopper);
    scheme.run(v, Segment::whole(v.len(), 0), order);
}

fn sorted<T: Ord + Clone>(v: &[T]) -> Vec<T> {
    let mut v = v.to_vec();
    sort(&mut v, &mut T::lt);
    v
}

/// Runs `work` on a copy of `input` that starts `offset` keys into a cache line, between guards.
fn guarded<T: Integer>(input: &[T], offset: usize, work: impl FnOnce(&mut [T])) -> Vec<T> {
    let guard = T::from_bits(0x5a5a_5a5a_5a5a_5a5a);
    let mut room = vec![guard; input.len() + 256];
    let start = 64 + room.as_ptr().align_offset(64) + offset;
    let own = start..start + input.len();
    room[own.clone()].copy_from_slice(input);
    work(&mut room[own.clone()]);
    assert!(
        room[..own.start].iter().chain(&room[own.end..]).all(|&x| x == guard),
        "a guard was hit"
    );
    room[own].to_vec()
}

fn orders<T>() -> impl Iterator<Item = (&'static str, Vector<T>)> {
    Isa::available().map(|isa| (isa.name(), Vector::on(isa).unwrap()))
}

/// The driver goes by `leaf_len`, which may be less.
fn longest_leaves<T: Integer>() {
    let (mut rng, most) = (Rng::new(2), <Vector<T> as Order<T>>::LEAF_LEN);
    for (isa, mut order) in orders() {
        for len in (1..=most / 2 + 17).chain([most - 1, most]) {
            let input = keys::<T>(0, len, &mut rng);
            let found = guarded(&input, 0, |v| order.sort_leaf(v, 0, Bounds::default(), &NoBase));
            assert!(found == sorted(&input), "{isa}, length {len}");
        }
    }
}

fn sorts<T: Integer>() {
    let mut rng = Rng::new(1);
    for len in (0..=1100).chain([2049, 5000, 40_000]) {
        let inputs: [Vec<T>; KINDS] = std::array::from_fn(|kind| keys(kind, len, &mut rng));
        let expected = inputs.each_ref().map(|input| sorted(input));
        for (isa, mut order) in orders() {
            for offset in 0..64 / size_of::<T>() {
                let kind = (offset + len) % KINDS;
                let found = guarded(&inputs[kind], offset, |v| sort(v, &mut order));
                assert!(
                    found == expected[kind],
                    "{isa}, length {len}, offset {offset}, kind {kind}"
                );
            }
            // Guards show no stray read, but a sanitizer does if the allocation ends with the slice.
            let mut exact = inputs[0].clone();
            sort(&mut exact, &mut order);
            assert!(exact == expected[0], "{isa}, length {len}");
        }
    }
}

fn partitions_and_merges<T: Integer>() {
    let mut rng = Rng::new(2);
    for len in (2..=1100).chain([16_384 / size_of::<T>()]) {
        let input: Vec<T> = keys(rng.below(KINDS), len, &mut rng);
        let (expected, offset) = (sorted(&input), rng.below(32));
        for (isa, mut order) in orders() {
            let pivot = [input[0], input[1], T::ENDS[0], T::ENDS[1]][rng.below(4)];
            for (ties, first_right) in
                [(Side::Left, Ordering::Greater), (Side::Right, Ordering::Equal)]
            {
                let (mut v, bounds) = (input.clone(), Bounds::default());
                let mid = order.partition(&mut v, &pivot, ties, bounds);
                assert!(
                    v == guarded(&input, offset, |v| _ = order.partition(v, &pivot, ties, bounds))
                );
                assert!(
                    v.iter().enumerate().all(|(i, x)| (x.cmp(&pivot) < first_right) == (i < mid))
                );
                assert!(sorted(&v) == expected, "{isa}, length {len}");
            }
            let equal = input.iter().filter(|&&x| x == pivot).count();
            let aside =
                |v: &mut [T]| assert_eq!(order.set_aside(v, &pivot, Bounds::default()), equal);
            let v = guarded(&input, offset, aside);
            assert!(v[..equal].iter().all(|&x| x == pivot) && sorted(&v) == expected);
            if len >= 32 {
                assert!(order.extremes(&mut input.clone()) == [expected[0], expected[len - 1]]);
            }
            let mid = 1 + rng.below(len - 1);
            let mut runs = [sorted(&input[..mid]), sorted(&input[mid..])].concat();
            assert!(
                guarded(&runs, offset, |v| order.merge(v, mid)) == expected,
                "{isa}, {mid} of {len}"
            );
            order.merge(&mut runs, mid);
            assert!(runs == expected);
        }
    }
}

/// The vector order on keys that McIlroy's adversary decides as the sampling compares them. An integer has
/// its key above its item; an undecided key is the greatest.
struct Played {
    order: Vector<u64>,
    adversary: Option<Adversary>,
    /// Elements partitioned, and comparisons made.
    work: usize,
}

impl Played {
    fn less(&mut self, a: u64, b: u64) -> bool {
        let item = |integer: u64| integer as u32 as usize;
        self.adversary
            .as_mut()
            .map_or(a < b, |adversary| adversary.compare(item(a), item(b)).is_lt())
    }
}

impl Order<u64> for Played {
    const LEAF_LEN: usize = <Vector<u64> as Order<u64>>::LEAF_LEN;

    fn leaf_len(&self) -> usize {
        self.order.leaf_len()
    }

    fn is_less(&mut self, a: &u64, b: &u64) -> bool {
        self.work += 1;
        self.less(*a, *b)
    }

    fn partition(&mut self, v: &mut [u64], pivot: &u64, ties: Side, bounds: Bounds<u64>) -> usize {
        self.work += v.len();
        if self.adversary.is_none() {
            return self.order.partition(v, pivot, ties, bounds);
        }
        // The kernel moves integers by their side alone, so the answers can stand in for the keys.
        v.iter_mut()
            .for_each(|x| *x = u64::from(!self.less(*x, *pivot)) << 32 | u64::from(*x as u32));
        self.order.partition(v, &(1 << 32), Side::Right, bounds)
    }

    fn sort_leaf(
        &mut self,
        v: &mut [u64],
        sorted: usize,
        bounds: Bounds<u64>,
        base: &impl BaseCase,
    ) {
        self.order.sort_leaf(v, sorted, bounds, base);
    }
}

#[test]
fn the_guard_stops_an_input_built_against_the_pivots() {
    const N: usize = 50_000;
    for (isa, order) in orders() {
        let mut played = Played { order, adversary: Some(Adversary::new(N)), work: 0 };
        sort(&mut Vec::from_iter(0..N as u64), &mut played);
        let killer = played.adversary.take().unwrap().into_keys().into_iter().map(u64::from);
        let mut v: Vec<u64> = killer.collect();
        played.work = 0;
        sort(&mut v, &mut played);
        assert!(v.into_iter().eq(0..N as u64));
        // Random keys take 8n. Five bad splits and a Mergesort take n lg n + 4n.
        assert!((15 * N..22 * N).contains(&played.work), "{isa}: {}", played.work);
    }
}

#[test]
fn only_integers_have_the_order() {
    let names: Vec<_> = Isa::available().map(Isa::name).collect();
    for isa in ["avx512", "avx2", "sse4", "neon", "simd128"] {
        let verdict = if names.contains(&isa) { "tested" } else { "SKIPPED, not available here" };
        // Unlike `eprintln!`, this is not captured.
        writeln!(std::io::stderr(), "instruction set {isa}: {verdict}").unwrap();
    }
    assert_eq!(Vector::<usize>::detect().is_some(), !names.is_empty());
    assert!(Vector::<f32>::detect().is_none() && Vector::<(u16, u16)>::detect().is_none());
    assert!(Vector::<&u8>::detect().is_none() && Vector::<u8>::detect().is_none());
}
