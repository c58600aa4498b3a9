//! What the runner needs to know about the machine.

use serde::Serialize;
use sysinfo::{CpuRefreshKind, System};

/// What a reader of exported times needs to place them.
#[derive(Serialize)]
pub(crate) struct Environment {
    version: &'static str,
    compiler: &'static str,
    processor: Option<String>,
    instruction_set: &'static str,
    threads: Option<usize>,
    debug_build: bool,
}

impl Environment {
    pub(crate) fn detect() -> Self {
        let mut system = System::new();
        system.refresh_cpu_list(CpuRefreshKind::nothing());
        Self {
            version: env!("CARGO_PKG_VERSION"),
            compiler: env!("QUICKXSORT_COMPILER"),
            processor: system.cpus().first().map(|cpu| cpu.brand().trim().to_owned()),
            instruction_set: crate::linked::instruction_set(),
            threads: std::thread::available_parallelism().ok().map(usize::from),
            debug_build: cfg!(debug_assertions),
        }
    }
}
