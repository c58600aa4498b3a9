use four_way_mergesort as _;

fn main() -> std::process::ExitCode {
    quickxsort_runner::main()
}
