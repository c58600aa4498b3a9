#!/usr/bin/env bash
# Times the library in this checkout against the same calls in another revision, from 5165738 on. Both are in one
# program, which is the benchmark `sweep` as a user's crate would build it, and take turns on the same slices.
set -euo pipefail
if (($# < 2)); then
  echo "usage: $0 REVISION CALL [ARGUMENT OF sweep...]" >&2
  echo "CALL is the start of a name in sweep/calls.rs, such as 'sort_by | 24 bytes', or '' for all." >&2
  exit 2
fi
root=$(cd "$(dirname "$0")/../.." && pwd)
commit=$(git -C "$root" rev-parse -q --verify "$1^{commit}") || { echo "there is no revision $1" >&2; exit 2; }
work="${CARGO_TARGET_DIR:-$root/target}/against"
mkdir -p "$work/sweep"
cd "$work"

if [[ ! -d $commit ]]; then
  rm -rf unpacked && mkdir unpacked
  git -C "$root" archive "$commit" | tar -xC unpacked
  # One lock file cannot hold two local crates of the same name and version.
  sed -i.orig -E 's/^version = ".*"/version = "0.0.0"/; s/version = "[^"]*", path/path/' unpacked/Cargo.toml
  mv unpacked "$commit"
fi
cat > sweep/Cargo.toml <<END
[package]
name = "sweep"
edition = "2024"
[[bin]]
name = "sweep"
path = "$root/bench-runner/benches/sweep/main.rs"
[dependencies]
quickxsort = { path = "$root/algorithms/quickxsort", features = ["rayon"] }
quickxsort-core = { path = "$root/quickxsort-core", features = ["registry"] }
released = { package = "quickxsort", path = "../$commit/algorithms/quickxsort", features = ["alloc", "rayon"] }
[workspace]
END
flags=(--cfg against -Awarnings)
grep -rq 'fn sort_by_ref' "$commit/algorithms/quickxsort/src" || flags+=(--cfg lacks_lent_keys)
SWEEP_CALL=$2 cargo rustc -q --release --manifest-path sweep/Cargo.toml --target-dir . -- "${flags[@]}"
echo "Time in this checkout, over that in $1"$'\n'
release/sweep --by-call "${@:3}"
