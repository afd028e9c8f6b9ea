//! A whole text in stacking order: copied with its cluster map, or reordered in place.
//!
//! What the scan clears is copied or left alone. Only the rest goes through the rules.

pub mod copying;
pub mod harfbuzz;
pub mod in_place;
pub mod pin;
pub mod strings;
#[cfg(test)]
mod tests;
