//! What a caller hands over: a text in one of three encodings, and the options.
//!
//! The other folders see a text as characters and combining sequences, whatever its code units.

mod encoding;
mod options;
pub mod segment;

pub use encoding::{Character, Unit, to_char};
pub use options::Options;
