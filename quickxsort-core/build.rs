//! Sets `cfg(optimised)`, under which small functions are inlined by force. Without optimisation that
//! would multiply a user's compile time, code and stack.

fn main() {
    let is = |name, value: &str| std::env::var(name).is_ok_and(|found| found == value);
    // Generic code is compiled with the user's crate, which a debug profile leaves unoptimised even if
    // it optimises dependencies.
    if is("PROFILE", "release") && !is("OPT_LEVEL", "0") {
        println!("cargo::rustc-cfg=optimised");
    }
    println!("cargo::rerun-if-changed=build.rs");
}
