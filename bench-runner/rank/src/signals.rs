//! The signals that end a run.

#![allow(unsafe_code)]

use std::ffi::c_int;
use std::{io, mem, ptr, thread};

use signal_hook::consts::{SIGALRM, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGUSR1, SIGUSR2};
use signal_hook::iterator::Signals;

/// Calls `tidy` before a signal ends the process, and holds what that returns. A signal that the parent has set to be
/// ignored, as `nohup` does, stays so.
pub(crate) fn before_ending<T: 'static>(tidy: fn() -> T) -> io::Result<()> {
    let fatal = [SIGTERM, SIGINT, SIGQUIT, SIGHUP, SIGALRM, SIGUSR1, SIGUSR2];
    let mut signals = Signals::new(fatal.into_iter().filter(|&signal| !is_ignored(signal)))?;
    thread::Builder::new().spawn(move || {
        for signal in signals.forever() {
            let _held = tidy();
            let _ = signal_hook::low_level::emulate_default_handler(signal);
        }
    })?;
    Ok(())
}

fn is_ignored(signal: c_int) -> bool {
    // SAFETY: Zeros are a valid `sigaction`. Given no new action, the call only writes the present one there.
    unsafe {
        let mut action: libc::sigaction = mem::zeroed();
        libc::sigaction(signal, ptr::null(), &mut action) == 0
            && action.sa_sigaction == libc::SIG_IGN
    }
}
