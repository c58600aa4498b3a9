#!/usr/bin/env bash
# Highway's vqsort beside ours, in one process, each as a ratio to sort_unstable. It needs g++ and
# libhwy-dev, and is no part of any build. With AVX2=1 both keep to AVX2: on Zen 4, Highway 1.0.3's
# AVX-512 path compresses straight to memory, and is no fair peer.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
mkdir src

cat > peer.cc <<'END'
#include <hwy/contrib/sort/vqsort.h>
#include <hwy/targets.h>
static hwy::Sorter sorter;
extern "C" {
void keep_to_avx2() { hwy::DisableTargets(HWY_AVX2 - 1); }
void vq_i16(int16_t* v, size_t n) { sorter(v, n, hwy::SortAscending()); }
void vq_u32(uint32_t* v, size_t n) { sorter(v, n, hwy::SortAscending()); }
void vq_u64(uint64_t* v, size_t n) { sorter(v, n, hwy::SortAscending()); }
}
END
g++ -O2 -fPIC -c peer.cc

cat > Cargo.toml <<END
[package]
name = "vqsort-peer"
edition = "2024"
[dependencies]
quickxsort = { path = "$root/algorithms/quickxsort" }
quickxsort-core = { path = "$root/quickxsort-core", features = ["registry"] }
rand = { version = "0.10", default-features = false }
rand_pcg = "0.10"
END
cp "$root/bench-runner/benches/ratios/pairs.rs" src/
cat > src/main.rs <<'END'
#[allow(dead_code)]
mod pairs;
unsafe extern "C" {
    safe fn keep_to_avx2();
    fn vq_i16(v: *mut i16, n: usize);
    fn vq_u32(v: *mut u32, n: usize);
    fn vq_u64(v: *mut u64, n: usize);
}
fn row<T: Ord>(name: &str, new: fn(u64) -> T, peer: unsafe extern "C" fn(*mut T, usize)) {
    let vqsort = |v: &mut [T]| unsafe { peer(v.as_mut_ptr(), v.len()) };
    let cells = [100, 10_000, 1_000_000].map(|n| {
        let (ratios, _) = pairs::ratios(n, &pairs::random(new), &[&|v| v.sort_unstable(), &quickxsort::sort, &vqsort]);
        format!("{:.2} | {:.2}", ratios[1], ratios[2])
    });
    println!("| `{name}` | {} |", cells.join(" | "));
}
fn main() {
    if quickxsort::instruction_set() == "avx2" {
        keep_to_avx2();
    }
    pairs::header(quickxsort::instruction_set(), &["ours, 10²", "vqsort", "ours, 10⁴", "vqsort", "ours, 10⁶", "vqsort"]);
    row("i16", |bits| bits as i16, vq_i16);
    row("u32", |bits| bits as u32, vq_u32);
    row("u64", |bits| bits, vq_u64);
}
END
RUSTFLAGS=${AVX2:+'--cfg quickxsort_isa="avx2"'} cargo rustc -q --release -- \
  -Clink-arg="$work/peer.o" -lhwy_contrib -lhwy -lstdc++
"${CARGO_TARGET_DIR:-target}/release/vqsort-peer"
