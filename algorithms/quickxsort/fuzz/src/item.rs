//! An element whose key may panic or lie, and which counts within itself how often that is asked for.

use std::any::Any;
use std::cmp::Ordering;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicU16, AtomicUsize};

use quickxsort::sampling::Rng;

use crate::input::{Case, LONGEST};
use crate::promise::Promise;

// An `Ord` has no other way to reach the case.
static CALLS: AtomicUsize = AtomicUsize::new(0);
static FATAL: AtomicUsize = AtomicUsize::new(0);
static ODDS: AtomicUsize = AtomicUsize::new(0);
/// The counts that the elements must have, by their ids.
static ASKED: [AtomicU16; LONGEST] = [const { AtomicU16::new(0) }; LONGEST];

pub struct Item<K, P> {
    id: u32,
    asked: AtomicU16,
    /// The true key, and the lie.
    keys: [K; 2],
    _payload: P,
}

impl<K, P> Item<K, P> {
    pub fn key(&self) -> &K {
        self.asked.fetch_add(1, Relaxed);
        ASKED[self.id as usize].fetch_add(1, Relaxed);
        let (call, odds) = (CALLS.fetch_add(1, Relaxed), ODDS.load(Relaxed));
        if call == FATAL.load(Relaxed) {
            resume_unwind(Box::new(()));
        }
        &self.keys[usize::from(odds > 0 && Rng::new(call as u64).below(odds) == 0)]
    }
}

impl<K: Ord, P> Ord for Item<K, P> {
    fn cmp(&self, other: &Self) -> Ordering {
        self.key().cmp(other.key())
    }
}

impl<K: Ord, P> PartialOrd for Item<K, P> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<K: Ord, P> PartialEq for Item<K, P> {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl<K: Ord, P> Eq for Item<K, P> {}

/// Whether this is the panic of a standard sort that has noticed a lie.
pub fn is_of_std(payload: &dyn Any) -> bool {
    ODDS.load(Relaxed) > 0
        && payload.downcast_ref::<&str>().is_some_and(|text| text.contains("total order"))
}

/// Runs `call`, and checks that no element or write is lost. If the keys were true, it must keep its promise too.
pub fn check<K: Ord, P: Default>(
    case: &Case,
    new: fn(u64) -> K,
    call: impl FnOnce(&mut [Item<K, P>]) -> Promise,
) {
    let n = case.keys.len();
    let mut v = Vec::from_iter((0..n).map(|id| Item {
        id: id as u32,
        asked: AtomicU16::new(0),
        keys: [new(case.keys[id]), new(case.keys[n - 1 - id] ^ id as u64)],
        _payload: P::default(),
    }));
    ASKED[..n].iter().for_each(|count| count.store(0, Relaxed));
    CALLS.store(0, Relaxed);
    FATAL.store(case.fatal.unwrap_or(usize::MAX), Relaxed);
    ODDS.store(case.odds.unwrap_or(0), Relaxed);

    let outcome = catch_unwind(AssertUnwindSafe(|| call(&mut v)));

    let mut seen = vec![false; n];
    for item in &v {
        assert!(!std::mem::replace(&mut seen[item.id as usize], true), "an element is there twice");
        assert_eq!(item.asked.load(Relaxed), ASKED[item.id as usize].load(Relaxed));
    }
    match outcome {
        Err(payload) => assert!(payload.is::<()>() || is_of_std(&*payload)),
        Ok(_) if case.odds.is_some() => {}
        Ok(promise) => {
            let found = Vec::from_iter(v.iter().map(|item| &item.keys[0]));
            let mut expected = found.clone();
            expected.sort();
            promise.check(&found, &expected, Ord::cmp);
            if let Promise::Stable = promise {
                assert!(v.is_sorted_by_key(|item| (&item.keys[0], item.id)), "ties have moved");
            }
        }
    }
}
