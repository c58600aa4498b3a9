//! Single keys from the terminal, which is raw only while one is awaited.

use std::io;
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use crossterm::event::{self, Event, KeyCode, KeyEvent, KeyModifiers};
use crossterm::terminal;

/// What comes sooner after a stray character was not typed: it is pasted text, or the rest of an escape sequence.
const BURST: Duration = Duration::from_millis(100);

/// Held to make the terminal raw, and for good by a signal that has restored it.
fn mode() -> MutexGuard<'static, ()> {
    static MODE: Mutex<()> = Mutex::new(());
    MODE.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Lets a signal restore the terminal before it ends the process.
pub(super) fn restore_on_signals() -> io::Result<()> {
    #[cfg(unix)]
    {
        use signal_hook::consts::{SIGALRM, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGUSR1, SIGUSR2};
        let mut signals = signal_hook::iterator::Signals::new([
            SIGTERM, SIGINT, SIGQUIT, SIGHUP, SIGALRM, SIGUSR1, SIGUSR2,
        ])?;
        std::thread::Builder::new().spawn(move || {
            for signal in signals.forever() {
                let _mode = mode();
                let _ = terminal::disable_raw_mode();
                let _ = signal_hook::low_level::emulate_default_handler(signal);
            }
        })?;
    }
    Ok(())
}

/// The next key if it is one of the `known`, and otherwise `?`. Ctrl-C and Ctrl-D are `q`, and Backspace is `u`.
pub(super) fn read(known: &str) -> io::Result<char> {
    let mode = mode();
    terminal::enable_raw_mode()?;
    drop(mode);
    let key = read_raw(known);
    terminal::disable_raw_mode().and(key)
}

fn read_raw(known: &str) -> io::Result<char> {
    let KeyEvent { code, modifiers, .. } = loop {
        match event::read()? {
            Event::Key(key) if key.is_press() => break key,
            _ => {}
        }
    };
    // On some keyboards `=` and the digits take Shift.
    let is_plain = modifiers.difference(KeyModifiers::SHIFT).is_empty();
    Ok(match code {
        KeyCode::Char('c' | 'd') if modifiers == KeyModifiers::CONTROL => 'q',
        KeyCode::Char('h') if modifiers == KeyModifiers::CONTROL => 'u',
        KeyCode::Backspace => 'u',
        KeyCode::Char(key) if is_plain && known.contains(key.to_ascii_lowercase()) => {
            key.to_ascii_lowercase()
        }
        KeyCode::Char(_) | KeyCode::Esc => {
            while event::poll(BURST)? {
                event::read()?;
            }
            '?'
        }
        _ => '?',
    })
}
