//! What a method hands to its plan.

use alloc::collections::VecDeque;

/// Questions that wait for no answer, oldest first.
pub(crate) type Ready = VecDeque<(usize, usize)>;
