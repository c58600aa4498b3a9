#!/usr/bin/env bash
# The machine code that one instantiation of each sort adds to a crate, in KiB. Needs binutils.
set -euo pipefail
cd "$(dirname "$0")/../.."
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cargo build -q --release -p quickxsort --target-dir "$work"

echo '| KiB of code | `sort_unstable` | `quickxsort` | `frugal` |'
echo '|:--|--:|--:|--:|'
for type in u32 String '(u32, u64)' '[u64; 32]'; do
  printf '| `%s` |' "$type"
  for sort in '<[_]>::sort_unstable' quickxsort::sort quickxsort::frugal::sort; do
    echo "#[inline(never)] pub fn sort(v: &mut [$type]) { $sort(v) }" |
      rustc - --edition 2024 -Copt-level=3 --crate-type lib --emit obj -o "$work/sort.o" \
        -L "$work/release/deps" --extern "quickxsort=$work/release/libquickxsort.rlib"
    size -A "$work/sort.o" | awk '/^\.text/ { sum += $2 } END { printf " %.1f |", sum / 1024 }'
  done
  echo
done
