//! The fast path: proves that most of a text is already in order, and writes nothing.
//!
//! Most characters anywhere are plain bases: no mark, and the same after the six steps. A sieve
//! tells them by their hex digits. A text's marks nearly all come from one page of 256 code points,
//! and that page's window gives each character a level, such that marks of rising level stay as
//! they are:
//!
//! ```text
//! text     BEH   SHADDA  DAMMA  BEH   DAMMA  SHADDA
//! level    base  low     high   base  high   low
//! suspect                                    ^
//! ```
//!
//! A search applies both, to 32 code units at a time where it can. At a character that neither
//! knows, it changes to that one's window. `Scan` examines what is still suspect, and clears it,
//! finds a swap, or leaves its sequence to the six steps.
//!
//! No rule is written here: the build script finds the levels by running the six steps.

mod block;
mod clusters;
mod filter;
pub mod mode;
pub mod portable;
mod scanner;
mod search;
mod sieve;
mod swap;
pub mod tables;
#[cfg(vectors)]
mod vectors;
mod walk;
pub mod window;

pub use clusters::{Slot, Stretch};
pub use filter::Filter;
pub use scanner::{Finding, Scan};
pub use search::{Path, Scanned, map_clusters};
pub use swap::Swap;
pub use walk::{Stop, Walk};
pub use {block::Block, portable::Paged, search::search_gathered};
