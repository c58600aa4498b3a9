//! The family of a target for which we have no instruction set.

pub(crate) const NAMES: [&str; 0] = [];

pub(crate) fn has(_: usize) -> bool {
    false
}

widths!(|_| [None, None, None]);
