//! Single keys from the terminal, which is raw only while one is awaited.

use std::io::{self, IsTerminal};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use crossterm::event::{self, Event, KeyCode, KeyEvent, KeyModifiers};
use crossterm::terminal;

/// Nobody types two keys within this time, and a key that is held down repeats more slowly.
const BURST: Duration = Duration::from_millis(10);

/// A paste, or an escape sequence, has ended after this long without a key.
const PAUSE: Duration = Duration::from_millis(100);

/// How often a silent terminal is checked for life.
const POLL: Duration = Duration::from_secs(1);

/// Held to make the terminal raw, and for good by a signal that has restored it.
fn mode() -> MutexGuard<'static, ()> {
    static MODE: Mutex<()> = Mutex::new(());
    MODE.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Lets a signal restore the terminal before it ends the process.
pub(crate) fn restore_on_signals() -> io::Result<()> {
    #[cfg(unix)]
    crate::signals::before_ending(|| {
        let mode = mode();
        let _ = restore();
        mode
    })?;
    Ok(())
}

/// The next key if it is one of the `known`, and otherwise `?`, as for a paste. Ctrl-C and Ctrl-D are `q`, and
/// Backspace is `u`.
pub(crate) fn read(known: &str) -> io::Result<char> {
    let mode = mode();
    terminal::enable_raw_mode()?;
    // On Windows, crossterm cannot read the brackets, and only its speed gives a paste away.
    #[cfg(unix)]
    let _ = crossterm::execute!(io::stderr(), event::EnableBracketedPaste);
    drop(mode);
    let key = read_raw(known);
    restore().and(key)
}

fn restore() -> io::Result<()> {
    #[cfg(unix)]
    let _ = crossterm::execute!(io::stderr(), event::DisableBracketedPaste);
    terminal::disable_raw_mode()
}

fn read_raw(known: &str) -> io::Result<char> {
    let first = loop {
        match next(POLL)? {
            Some(event) => break event,
            // Where SIGHUP is ignored, nothing else would end the run.
            None if !io::stderr().is_terminal() => {
                return Err(io::Error::other("the terminal has gone"));
            }
            None => {}
        }
    };
    let meant = first.as_key_event().and_then(|key| meaning(key, known));
    // A busy machine can spend a whole wait before it looks, so there are two.
    if let Some(key) = meant
        && next(BURST / 2)?.is_none()
        && next(BURST / 2)?.is_none()
    {
        return Ok(key);
    }
    let mut event = Some(first);
    while let Some(dropped) = event {
        if dropped.as_key_event().is_some_and(is_interrupt) {
            return Ok('q');
        }
        event = next(PAUSE)?;
    }
    Ok('?')
}

/// The next key that is pressed, or text that is pasted, unless none comes in `time`.
fn next(time: Duration) -> io::Result<Option<Event>> {
    while event::poll(time)? {
        let event = event::read()?;
        if event.is_key_press() || matches!(event, Event::Paste(_)) {
            return Ok(Some(event));
        }
    }
    Ok(None)
}

fn is_interrupt(KeyEvent { code, modifiers, .. }: KeyEvent) -> bool {
    matches!(code, KeyCode::Char('c' | 'd')) && modifiers == KeyModifiers::CONTROL
}

fn meaning(KeyEvent { code, modifiers, .. }: KeyEvent, known: &str) -> Option<char> {
    // On some keyboards `=` and the digits take Shift.
    let is_plain = modifiers.difference(KeyModifiers::SHIFT).is_empty();
    match code {
        KeyCode::Char('h') if modifiers == KeyModifiers::CONTROL => Some('u'),
        KeyCode::Backspace => Some('u'),
        KeyCode::Char(key) if is_plain => {
            Some(key.to_ascii_lowercase()).filter(|&key| known.contains(key))
        }
        _ => None,
    }
}
