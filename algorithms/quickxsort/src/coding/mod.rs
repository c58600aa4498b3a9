//! Coding keys as integers of the same order.

pub(crate) mod bytes;
pub(crate) mod floats;
pub(crate) mod pack;
pub(crate) mod packing;
#[cfg(all(unix, feature = "std"))]
pub(crate) mod paths;
pub(crate) mod unpack;
