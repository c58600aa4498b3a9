//! The one loop, in `run`, and the paper's round, in `round`. The library runs its own round under that loop.

mod handover;
mod parts;
mod round;
mod run;
mod select;
mod ties;
mod wanted;

pub(crate) use parts::Parts;
#[cfg(feature = "registry")]
pub(crate) use round::sort;
pub(crate) use round::{Paper, round};
pub use run::{Round, SEED, run};
pub use select::{aim, close_if_inconsistent, is_guarded, place_extreme};
pub use wanted::{All, Wanted};
