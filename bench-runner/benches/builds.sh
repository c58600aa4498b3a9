#!/usr/bin/env bash
# What twenty calls on twenty record types add to a user's crate, over what the standard library's add:
# the compiler's CPU time and the machine code, in Cargo's default profiles. Needs binutils.
set -euo pipefail
library=$(cd "$(dirname "$0")/../../algorithms/quickxsort" && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
unset CARGO_TARGET_DIR
mkdir src
printf '[package]\nname = "user"\nedition = "2024"\n[dependencies]\nquickxsort = { path = "%s", features = ["std"] }\n' \
  "$library" > Cargo.toml

program() { # call
  local keys=(u32 u64 i64 u16) others=(u32 'u64, u8' '[u32; 5]' String '[u64; 8]')
  for i in {0..19}; do
    echo "#[derive(PartialEq, Eq, PartialOrd, Ord)] pub struct R$i(${keys[i % 4]}, ${others[i % 5]});"
    echo "#[inline(never)] fn f$i(v: &mut [R$i]) { $1; }"
  done
  echo "fn main() { $(printf 'f%s(std::hint::black_box(&mut []));' {0..19}) }"
}

# Prints the CPU seconds of the quicker of two builds, and the bytes of code.
build() { # profile, call
  local TIMEFORMAT='%U %S' folder=${1/dev/debug}
  program "$2" > src/main.rs
  for _ in 1 2; do
    rm -rf "target/$folder/incremental/user-"*
    touch src/main.rs
    { time RUSTFLAGS=-Awarnings cargo build -q --profile "$1"; } 2>&1 | awk '{ print $1 + $2 }'
  done | sort -n | head -1 | tr '\n' ' '
  size -A "target/$folder/user" | awk '$1 == ".text" { print $2 }'
}

# A name, our call, and the standard library's.
calls=(
  '`sort`' 'quickxsort::sort(v)' 'v.sort_unstable()'
  '`sort_by`' 'quickxsort::sort_by(v, |a, b| a.0.cmp(&b.0))' 'v.sort_unstable_by(|a, b| a.0.cmp(&b.0))'
  '`sort_by_key`' 'quickxsort::sort_by_key(v, |x| x.0)' 'v.sort_unstable_by_key(|x| x.0)'
  '`pack`' 'quickxsort::sort_by_key(v, |x| quickxsort::pack(x.0))' 'v.sort_unstable_by_key(|x| x.0)'
  '`stable::sort_by_key`' 'quickxsort::stable::sort_by_key(v, |x| x.0)' 'v.sort_by_key(|x| x.0)'
  '`sort_by_ref`' 'quickxsort::sort_by_ref(v, |x| &x.0)' 'v.sort_unstable_by(|a, b| a.0.cmp(&b.0))'
  '`stable::sort`' 'quickxsort::stable::sort(v)' 'v.sort()'
  '`stable::sort_by_ref`' 'quickxsort::stable::sort_by_ref(v, |x| &x.0)' 'v.sort_by(|a, b| a.0.cmp(&b.0))'
  '`select_ranks_by_key`' 'quickxsort::select_ranks_by_key(v, &[1, 9], |x| x.0)' 'v.select_nth_unstable_by_key(9, |x| x.0)'
)

echo '| call | profile | seconds | std | ratio | KiB of code | std | ratio |'
echo '|:--|:--|--:|--:|--:|--:|--:|--:|'
for profile in ${PROFILES:-dev release}; do
  empty=$(build "$profile" '()')
  for ((i = 0; i < ${#calls[@]}; i += 3)); do
    echo "$empty $(build "$profile" "${calls[i + 1]}") $(build "$profile" "${calls[i + 2]}")" |
      awk -v row="| ${calls[i]} | $profile" '{
        ours = $3 - $1; theirs = $5 - $1; our_code = ($4 - $2) / 1024; their_code = ($6 - $2) / 1024
        printf "%s | %.1f | %.1f | %.1f | %.0f | %.0f | %.1f |\n", row, ours, theirs, ours / theirs, our_code, their_code, our_code / their_code
      }'
  done
done
