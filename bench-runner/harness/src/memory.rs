//! Whether a job fits the machine.

use sysinfo::System;

use crate::error::{Result, refuse};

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
