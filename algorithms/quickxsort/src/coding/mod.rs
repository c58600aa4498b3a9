//! Turning keys into integers of the same order, and comparing paths by their bytes.

pub(crate) mod floats;
pub(crate) mod pack;
#[cfg(all(unix, feature = "std"))]
pub(crate) mod paths;
pub(crate) mod prefix;
pub(crate) mod unpack;
pub(crate) mod unsigned;
