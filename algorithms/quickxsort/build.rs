//! Sets two `cfg`s:
//!
//! - `optimised`, under which small functions are inlined by force. Without optimisation that would multiply a
//!   user's compile time, code and stack.
//! - `fast_paths`, under which file paths get our own comparator. It knows the rules of Unix, to which Cygwin and
//!   Redox add. Unoptimised, it would lose to the standard one, which comes compiled.

fn main() {
    let var = |name| std::env::var(name).unwrap_or_default();
    // Generic code is compiled with the user's crate, which a debug profile leaves unoptimised even if
    // it optimises dependencies.
    if var("PROFILE") == "release" && var("OPT_LEVEL") != "0" {
        println!("cargo::rustc-cfg=optimised");
        let is_unix = std::env::var_os("CARGO_CFG_UNIX").is_some()
            && !["cygwin", "redox"].contains(&&*var("CARGO_CFG_TARGET_OS"));
        if is_unix && cfg!(feature = "std") {
            println!("cargo::rustc-cfg=fast_paths");
        }
    }
    println!("cargo::rerun-if-changed=build.rs");
}
