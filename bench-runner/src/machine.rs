//! What the runner needs to know about the machine.

use serde::Serialize;
use sysinfo::{CpuRefreshKind, System};

use crate::error::{Result, refuse};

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

/// Refuses `what` if it would need more `bytes` than are available.
pub(crate) fn require_memory(bytes: u64, what: &str) -> Result<()> {
    let mut system = System::new();
    system.refresh_memory();
    let allowed = system.cgroup_limits().map_or(u64::MAX, |limits| limits.total_memory);
    let available = system.available_memory().min(allowed);
    // Zero means that the platform does not say.
    if available > 0 && bytes > available {
        let [needed, available] = [bytes, available].map(|bytes| bytes as f64 / f64::from(1 << 30));
        refuse!(
            "{what} needs about {needed:.1} GiB of memory, and {available:.1} GiB are available"
        );
    }
    Ok(())
}
