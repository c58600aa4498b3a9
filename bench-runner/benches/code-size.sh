#!/usr/bin/env bash
# The machine code, in KiB, that one call adds to a program, with all that it pulls in. Needs binutils.
# Given the folder of another checkout, it measures that one.
set -euo pipefail
cd "${1:-$(dirname "$0")/../..}"
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cargo build -q --release -p quickxsort --target-dir "$work/default"
cargo build -q --release -p quickxsort --target-dir "$work/scalar" --no-default-features

text_bytes() { # build, type, call
  echo "fn main() { let v: &mut [$2] = std::hint::black_box(&mut []); $3; }" |
    rustc - --edition 2024 -Copt-level=3 -Awarnings -o "$work/program" \
      -L "$work/$1/release/deps" --extern "quickxsort=$work/$1/release/libquickxsort.rlib"
  size -A "$work/program" | awk '$1 == ".text" { print $2 }'
}

kib() { awk -v bytes="$1" 'BEGIN { printf " %.1f |", bytes / 1024 }'; }

echo '| KiB of code | `sort_unstable` | `sort` | without `simd` | `sort_by` | without `simd` | `frugal::sort` | a second `sort_by` |'
echo '|:--|--:|--:|--:|--:|--:|--:|--:|'
by='quickxsort::sort_by(v, |a, b| a.cmp(b))'
for type in u32 u64 String '(u32, u64)' '[u64; 32]'; do
  printf '| `%s` |' "$type"
  empty=$(text_bytes default "$type" '()')
  for cell in 'default v.sort_unstable()' {default,scalar}' quickxsort::sort(v)' {default,scalar}" $by" \
    'default quickxsort::frugal::sort(v)'; do
    kib $(($(text_bytes "${cell%% *}" "$type" "${cell#* }") - empty))
  done
  second='quickxsort::sort_by(v, |a, b| b.cmp(a))'
  kib $(($(text_bytes default "$type" "$by; $second") - $(text_bytes default "$type" "$by")))
  echo
done
