//! The order of `Path::cmp` on Unix, mostly without parsing.
//!
//! Paths compare by their components, and two paths agree in all those before the first byte in which they differ.
//! If the component at that byte is a name in both, the byte decides, and a name that ends there is the lesser.
//! Only a root, `.`, `..` or a spare separator is left to the standard library.

use core::cmp::Ordering;
use std::ffi::OsStr;
use std::os::unix::ffi::OsStrExt;
use std::path::Path;

use super::prefix::shared_len;

/// Compares the paths with these bytes.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn compare(a: &[u8], b: &[u8]) -> Ordering {
    let at = shared_len(a, b, 0);
    match (a.get(at), b.get(at)) {
        (Some(&x), Some(&y)) if is_letter(x) & is_letter(y) => x.cmp(&y),
        _ => compare_at_punctuation(a, b, at),
    }
}

/// Whether a component with this byte must be a name.
#[inline]
fn is_letter(byte: u8) -> bool {
    !matches!(byte, b'.' | b'/')
}

/// Whether `bytes`, read from within a component to either of its ends, show that it is a name.
#[inline]
fn show_name<'a>(mut bytes: impl Iterator<Item = &'a u8>) -> bool {
    bytes.find(|&&byte| byte != b'.').is_some_and(|&byte| byte != b'/')
}

#[inline(never)]
fn compare_at_punctuation(a: &[u8], b: &[u8], at: usize) -> Ordering {
    let (shared, rests) = (&a[..at], [&a[at..], &b[at..]]);
    if show_name(shared.iter().rev()) || rests.iter().all(|rest| show_name(rest.iter())) {
        let [x, y] = rests.map(|rest| rest.first().filter(|&&byte| byte != b'/'));
        match rests {
            _ if x != y => return x.cmp(&y),
            [[], []] => return Ordering::Equal,
            [[], [_, below @ ..]] if show_name(below.iter()) => return Ordering::Less,
            [[_, below @ ..], []] if show_name(below.iter()) => return Ordering::Greater,
            _ => {}
        }
    }
    of(a).cmp(of(b))
}

/// The path with these bytes.
#[inline]
pub(crate) fn of(bytes: &[u8]) -> &Path {
    Path::new(OsStr::from_bytes(bytes))
}
