//! By default no sort reads the cycle counter; and the trial that does copes with a slow one.

#![allow(unsafe_code)]

#[allow(dead_code)]
#[path = "../src/kernels/pointers/trial.rs"]
mod trial;

use quickxsort_core::Rng;
use quickxsort_core::prefetch::Pointer;

#[cfg(all(target_os = "linux", target_arch = "x86_64"))]
mod sandbox {
    use std::ffi::{c_int, c_ulong};
    use std::hint::black_box;
    use std::os::unix::process::ExitStatusExt;
    use std::process::{Command, ExitStatus};

    unsafe extern "C" {
        fn prctl(option: c_int, ...) -> c_int;
    }

    /// Runs the test below in a process of its own, with this `work`.
    fn child(work: &str) -> ExitStatus {
        let mut command = Command::new(std::env::current_exe().unwrap());
        command
            .arg("needs_the_counter")
            .env("QUICKXSORT_CHILD", work)
            // AddressSanitizer would catch the signal, and its allocator would read the clock.
            .env("ASAN_OPTIONS", "handle_segv=0:allocator_release_to_os_interval_ms=-1")
            .current_dir(std::env::temp_dir());
        let output = command.output().unwrap();
        assert!(String::from_utf8_lossy(&output.stdout).contains("running 1 test"));
        output.status
    }

    /// The setting holds for one thread and those that it starts. The test harness needs its clock.
    fn without_counter(work: fn()) {
        const PR_SET_TSC: c_int = 26;
        const PR_TSC_SIGSEGV: c_ulong = 2;
        let sandboxed = move || {
            // SAFETY: This option takes one integer, and touches no memory.
            assert_eq!(unsafe { prctl(PR_SET_TSC, PR_TSC_SIGSEGV) }, 0);
            work();
        };
        std::thread::spawn(sandboxed).join().unwrap();
    }

    fn sorts<T: Ord + Clone + Send>(new: fn(i64) -> T) {
        let input = Vec::from_iter((0..40_000).map(|i| new(i * 7919 % 40_009)));
        let calls: [fn(&mut [T]); 6] = [
            quickxsort::sort,
            |v| quickxsort::sort_by(v, T::cmp),
            |v| quickxsort::sort_by_key(v, T::clone),
            |v| quickxsort::partial_sort(v, 1..),
            |v| quickxsort::stable::sort_by_key(v, T::clone),
            quickxsort::par::sort,
        ];
        for call in calls {
            let mut v = input.clone();
            call(&mut v);
            assert!(v.is_sorted());
        }
    }

    fn sort_all() {
        sorts(|key| key.to_string());
        sorts(Some);
        sorts(Box::new);
        sorts(|key| (key % 5, key.to_string()));
    }

    fn read() {
        // SAFETY: Every x86-64 processor has the instruction.
        black_box(unsafe { std::arch::x86_64::_rdtsc() });
    }

    #[test]
    fn only_the_feature_timed_prefetch_needs_the_counter() {
        const SIGSEGV: i32 = 11;
        match std::env::var("QUICKXSORT_CHILD").as_deref() {
            Ok("sort") => return without_counter(sort_all),
            Ok("read") => return without_counter(read),
            _ => {}
        }
        assert_eq!(child("read").signal(), Some(SIGSEGV), "the counter is still on");
        let status = child("sort");
        assert_eq!(status.success(), !cfg!(feature = "timed-prefetch"), "{status}");
    }
}

/// How often, of 1000 times, the trial of four words picks `expected`, on a counter of `megahertz`. A comparison
/// takes `nanoseconds(prefetched)`, and up to a third more.
fn picks(expected: Pointer, megahertz: usize, nanoseconds: impl Fn(Pointer) -> usize) -> usize {
    let mut rng = Rng::new(1);
    let once = |_: &usize| {
        let fetched = std::cell::RefCell::new(std::collections::HashMap::new());
        let mut time = |a, _| {
            let spent = nanoseconds(fetched.borrow()[&a]);
            (((spent + rng.below(spent / 3)) * megahertz + rng.below(1000)) / 1000) as u32
        };
        let mut fetch = |index, pointer| _ = fetched.borrow_mut().insert(index, pointer);
        trial::choose(1 << 20, 4, &mut fetch, &mut time) == expected
    };
    (0..1000).filter(once).count()
}

#[test]
fn the_trial_finds_the_word_that_gains_and_no_other_on_slow_and_fast_counters() {
    let third = Pointer::in_word(2);
    for megahertz in [24, 3000] {
        assert!(picks(third, megahertz, |word| if word == third { 30 } else { 120 }) >= 995);
        for nanoseconds in [10, 20, 40, 60, 120] {
            let right = picks(Pointer::NONE, megahertz, |_| nanoseconds);
            assert!(right >= 995, "{right} at {megahertz} MHz and {nanoseconds} ns");
        }
    }
}

#[test]
fn the_trial_makes_at_most_272_comparisons() {
    let (v, mut calls) = (vec![[&0u8; 40]; 1000], 0);
    trial::find(&v, || 0, |_, _| (calls += 1, false).1);
    assert_eq!(calls, 272);
}
