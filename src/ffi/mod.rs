//! The C ABI: pointers in, slices out. cbindgen turns these modules into `include/markorder.h`, so
//! their doc comments are written for C programmers, and `cbindgen.toml` has the conventions.

#![allow(unsafe_code, non_camel_case_types)]
#![allow(
    clippy::missing_safety_doc,
    reason = "the header's conventions hold for every function"
)]
#![allow(rustdoc::broken_intra_doc_links, reason = "brackets are C's here")]
#![cfg_attr(
    not(feature = "unstable-internals"),
    allow(dead_code, reason = "constants for C")
)]

mod about;
mod boundary;
mod c_types;
mod constants;
mod editing;
mod harfbuzz;
mod hb;
#[cfg(feature = "unstable-internals")]
pub mod internals;
mod layout;
mod mend;
mod plugin;
mod prepare;
mod roles;
mod tidy;
