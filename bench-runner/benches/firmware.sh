#!/usr/bin/env bash
# The flash and the stack that one sort of 10,000 `u32` takes on a Cortex-M4, in a build for size. It needs
# `.ci/cross install`, and runs the programs under qemu. With --all, it also tries the other X, guards and samplings.
set -euo pipefail
shopt -s inherit_errexit
root=$(cd "$(dirname "$0")/../.." && pwd)
export CARGO_TARGET_DIR="${CARGO_TARGET_DIR:-$root/target}"
target=thumbv7em-none-eabi
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
mkdir src
cat > Cargo.toml <<END
[package]
name = "firmware"
edition = "2024"
[dependencies]
quickxsort = { path = "$root/algorithms/quickxsort" }
[profile.release]
opt-level = "s"
lto = true
codegen-units = 1
END

cat > src/main.rs <<'END'
#![no_std]
#![no_main]
#![allow(unused, static_mut_refs)]
use core::{cmp::Ordering, hint::black_box};
use quickxsort::{guard::*, sampling::*, x::*, *};

const N: usize = 10_000;
type Compare = fn(&u32, &u32) -> Ordering;

#[inline(never)]
fn call(v: &mut [u32], compare: Compare) {
    include!("call.rs");
}

/// McIlroy's adversary, which trips the guard. Its first keys are set, so that they are no run.
fn adversary(&a: &u32, &b: &u32) -> Ordering {
    static mut STATE: ([u32; N], u32, u32) = ([0; N], 0, 0);
    // SAFETY: There is one thread, and no other use.
    let (keys, next, candidate) = unsafe { &mut STATE };
    keys[..3].copy_from_slice(&[u32::MAX - 1, u32::MAX, u32::MAX - 2]);
    if keys[a as usize] == 0 && keys[b as usize] == 0 {
        *next += 1;
        keys[if a == *candidate { a } else { b } as usize] = u32::MAX - 2 - *next;
    }
    *candidate = [a, b].into_iter().find(|&i| keys[i as usize] == 0).unwrap_or(*candidate);
    keys[b as usize].cmp(&keys[a as usize])
}

#[unsafe(no_mangle)]
extern "C" fn _start() {
    let mut v = [0; N];
    let top: *mut u32;
    // SAFETY: It only reads a register.
    unsafe { core::arch::asm!("mov {}, sp", out(reg) top) };
    // The stack is painted, and the deepest word that has changed afterwards shows how much was used.
    let (words, paint) = (1 << 16, 0xa5a5_a5a5);
    for depth in 1..words {
        // SAFETY: qemu maps far more stack than this, and no frame lies there.
        unsafe { top.wrapping_sub(depth).write_volatile(paint) };
    }
    // The inputs are random, of 16 values, sorted, and the adversary's.
    for (shift, compare) in [(0, u32::cmp as Compare), (28, u32::cmp), (32, u32::cmp), (32, adversary)] {
        let mut bits = 1u32;
        for (i, x) in v.iter_mut().enumerate() {
            bits = bits.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
            *x = bits.checked_shr(shift).unwrap_or(i as u32);
        }
        call(black_box(&mut v), black_box(compare));
    }
    let mut depth = words - 1;
    // SAFETY: As above.
    while depth > 0 && unsafe { top.wrapping_sub(depth).read_volatile() } == paint {
        depth -= 1;
    }
    report(&(4 * depth));
}

// These are Linux's `write` and `exit`, which qemu provides.
core::arch::global_asm!(
    ".thumb_func; report: mov r1, r0; movs r0, 1; movs r2, 4; movs r7, 4; svc 0; movs r0, 0",
    ".thumb_func; exit: movs r7, 1; svc 0",
);
unsafe extern "C" {
    safe fn report(bytes: &usize) -> !;
    safe fn exit(status: u32) -> !;
}

#[panic_handler]
fn fail(_: &core::panic::PanicInfo) -> ! {
    exit(1)
}
END

program=$CARGO_TARGET_DIR/targets/$target/release/firmware
flash() { # call
  echo "$1" > src/call.rs
  CARGO_TARGET_THUMBV7EM_NONE_EABI_LINKER=ld.lld-22 "$root/.ci/cross" $target build -q --release
  size "$program" | awk 'NR == 2 { print $1 + $2 }'
}

calls=(
  'v.sort_unstable_by(compare)'
  'sort_by(v, compare)'
  'frugal::sort_by(v, compare)'
  'QuickXsort::new(ExternalHeapsort).sampling(Inherited).guard(MergesortStopper).sort_by(v, compare)'
  'QuickXsort::new(SimpleMergesort).sampling(Inherited).guard(MergesortStopper).sort_by(v, compare)'
)
if [[ ${1:-} == --all ]]; then
  for x in {,Full,Simple,BottomUp,Boustrophedon,Imbalanced,Interleaved}Mergesort Reinhardt {External,Paired}Heapsort; do
    for guard in MergesortStopper guard::MedianOfMedians 'InPlaceMergesort::default()'; do
      calls+=("QuickXsort::new($x).sampling(Inherited).guard($guard).sort_by(v, compare)")
    done
  done
  for sampling in Median::OF_3 Pseudomedian::OF_9 Sqrt Hybrid Exact MedianOfPseudomedians; do
    calls+=("QuickXsort::new(ExternalHeapsort).sampling($sampling).guard(MergesortStopper).sort_by(v, compare)")
  done
fi
empty=$(flash 'black_box((v, compare))')
printf '| call | KiB of flash | KiB of stack |\n|:--|--:|--:|\n'
for call in "${calls[@]}"; do
  code=$(flash "$call")
  stack=$(qemu-arm "$program" | od -An -tu4)
  awk -v call="$call" -v code=$((code - empty)) -v stack="$stack" \
    'BEGIN { printf "| `%s` | %.1f | %.1f |\n", call, code / 1024, stack / 1024 }'
done
