//! The `quickxsort` command.

fn main() -> std::process::ExitCode {
    quickxsort_runner::main()
}
