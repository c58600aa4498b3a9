#!/usr/bin/env bash
# The table `peers` of the benchmark `ratios`, with Highway's vqsort added. It needs g++ and Highway, and is no part
# of any build. It takes the copy under the prefix $HWY, or else the system's. With AVX2=1, we and vqsort keep to AVX2.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
include=() link=()
if [[ -n ${HWY:-} ]]; then
  [[ -d $HWY/include/hwy ]] || { echo "there is no include/hwy under $HWY" >&2; exit 2; }
  prefix=$(cd "$HWY" && pwd)
  include=(-I"$prefix/include") link=(-L"$prefix/lib" -Clink-arg=-Wl,-rpath,"$prefix/lib")
fi
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
unset CARGO_TARGET_DIR
mkdir src

cat > peer.cc <<'END'
#include <hwy/contrib/sort/vqsort.h>
#include <hwy/highway.h>
#include <hwy/targets.h>
static hwy::Sorter sorter;
extern "C" {
int version() { return HWY_MAJOR * 10000 + HWY_MINOR * 100 + HWY_PATCH; }
void keep_to_avx2() { hwy::DisableTargets(HWY_AVX2 - 1); }
void vq_u16(uint16_t* v, size_t n) { sorter(v, n, hwy::SortAscending()); }
void vq_u32(uint32_t* v, size_t n) { sorter(v, n, hwy::SortAscending()); }
void vq_u64(uint64_t* v, size_t n) { sorter(v, n, hwy::SortAscending()); }
}
END
g++ -O2 -std=c++17 -fPIC "${include[@]}" -c peer.cc

cat > Cargo.toml <<END
[package]
name = "vqsort-peer"
edition = "2024"
[dependencies]
quickxsort = { path = "$root/algorithms/quickxsort" }
quickxsort-core = { path = "$root/quickxsort-core", features = ["registry"] }
rand = { version = "0.10", default-features = false }
rand_pcg = "0.10"
$(grep -E '^(brainsort|turbosort|voracious_radix_sort) ' "$root/bench-runner/Cargo.toml")
END
cp "$root"/bench-runner/benches/ratios/{pairs,peers}.rs src/
cat > src/main.rs <<'END'
#[allow(dead_code)]
mod pairs;
mod peers;
unsafe extern "C" {
    safe fn version() -> i32;
    safe fn keep_to_avx2();
    fn vq_u16(v: *mut u16, n: usize);
    fn vq_u32(v: *mut u32, n: usize);
    fn vq_u64(v: *mut u64, n: usize);
}
fn vqsort<T>(peer: unsafe extern "C" fn(*mut T, usize)) -> impl Fn(&mut [T]) {
    move |v| unsafe { peer(v.as_mut_ptr(), v.len()) }
}
fn main() {
    let (isa, version) = (quickxsort::instruction_set(), version());
    if isa == "avx2" {
        keep_to_avx2();
    }
    println!("Instruction set: {isa}. Highway {}.{}.{}", version / 10000, version / 100 % 100, version % 100);
    let short = pairs::random(|bits| bits as u32);
    let (ratios, _) = pairs::ratios(100, &short, &[&|v| v.sort_unstable(), &quickxsort::sort, &vqsort(vq_u32)]);
    println!("On 100 `u32`, we take {:.2} and vqsort {:.2}", ratios[1], ratios[2]);
    peers::table(Some((&vqsort(vq_u16), &vqsort(vq_u32), &vqsort(vq_u64))));
}
END
RUSTFLAGS=${AVX2:+'--cfg quickxsort_isa="avx2"'} cargo rustc -q --release -- \
  -Clink-arg="$work/peer.o" "${link[@]}" -lhwy_contrib -lhwy -lstdc++
target/release/vqsort-peer
