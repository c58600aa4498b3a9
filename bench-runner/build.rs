//! Records the compiler's version, which JSON exports give beside their times.

use std::process::Command;

fn main() {
    let rustc = std::env::var_os("RUSTC").unwrap_or_else(|| "rustc".into());
    let version = Command::new(rustc).arg("--version").output().map(|output| output.stdout);
    let version = String::from_utf8_lossy(version.as_deref().unwrap_or(b"unknown"));
    println!("cargo::rustc-env=QUICKXSORT_COMPILER={}", version.trim());
    println!("cargo::rerun-if-changed=build.rs");
}
