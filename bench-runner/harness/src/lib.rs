//! All that the `quickxsort` command does once for each key: reading, making, timing and counting
//! them, and the sums of the theory. It is a crate of its own so that the tests can optimise it, and
//! leave the rest of the command, which only parses and prints, as it is. It also has the tables,
//! which `rank` shares with the other commands.
//!
//! It is private to `quickxsort-runner`, and may change in any release.

#![doc(hidden)]

mod allocator;
pub mod costly;
pub mod error;
pub mod input;
pub mod length;
pub mod measure;
mod memory;
pub mod names;
pub mod output;
mod text;
pub mod theory;

pub use text::{message, wrap};
