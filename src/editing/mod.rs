//! For editors and tools: operations on the stored text that agree with how it is displayed.
//!
//! All but `tidy` take a sequence through the rules, and read their answer off the result.

pub mod backspace;
pub mod check;
pub mod clusters;
pub mod equivalence;
pub mod explain;
mod names;
pub mod tidy;
