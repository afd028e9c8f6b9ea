//! The caller's HarfBuzz, reached through the table of functions that `markorder-hb.h` passes in.

mod buffer;
pub mod font;
pub mod functions;
pub mod shaper;
mod unicode;
