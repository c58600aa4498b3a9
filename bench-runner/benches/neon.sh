#!/usr/bin/env bash
# Estimates the cycles that partitioning takes on aarch64 for each element, in NEON and in scalar code, from
# LLVM's models of the cores. It needs `.ci/cross install` and Debian's llvm-22.
set -euo pipefail
cd "$(dirname "$0")/../.."
export CARGO_TARGET_DIR="${CARGO_TARGET_DIR:-$PWD/target}"
target=aarch64-unknown-linux-gnu
.ci/cross $target build -q --release --manifest-path .ci/portable/Cargo.toml --example times
listing=$(llvm-objdump-22 -dC --no-show-raw-insn "$CARGO_TARGET_DIR/targets/$target/release/examples/times")

# The shortest loop, in a function whose name matches, that has so many of one instruction.
loop() { # name, instruction, count
  awk -v name="$1" -v wanted="$2" -v count="$3" '
    /^[0-9a-f]+ </ { inside = $0 ~ name; n = 0; delete at; next }
    inside && NF > 1 {
      at["0x" substr($1, 1, length($1) - 1)] = ++n; $1 = ""; line[n] = $0
      if (match($0, /0x[0-9a-f]+ </) && (start = at[substr($0, RSTART, RLENGTH - 2)])) {
        text = ""; found = 0
        for (i = start; i <= n; i++) { text = text line[i] "\n"; found += line[i] ~ wanted }
        if (found == count && (!best || length(text) < length(best))) best = text
      }
    }
    END { gsub(/0x[0-9a-f]+ <[^\n]*/, "start", best); printf "start:\n%s", best }' <<< "$listing"
}

row() { # title, elements in the loop, then as for `loop`
  printf '| %s |' "$1"
  for core in apple-m1 neoverse-n1 neoverse-v2; do
    loop "${@:3}" | llvm-mca-22 -mtriple=aarch64 -mcpu=$core |
      awk -v elements="$2" '/^Total Cycles/ { printf " %.1f |", $3 / 100 / elements }'
  done
  echo
}

printf '| cycles an element | Apple M1 | Neoverse N1 | Neoverse V2 |\n|:--|--:|--:|--:|\n'
row 'NEON, 16 bits' 32 OF_16::partition '^ tbl' 4
row 'NEON, 32 bits' 16 OF_32::partition '^ tbl' 4
row 'NEON, 64 bits' 8 OF_64::partition '^ tbl' 4
row 'scalar, 64 bits' 4 lomuto::partition '^ (str|stur) x' 8
