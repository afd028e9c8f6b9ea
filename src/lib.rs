//! Puts combining marks into stacking order just before shaping.
//!
//! A renderer stacks marks outward from the base in the order in which it gets them. Unicode's
//! canonical order is the wrong one for that in Arabic, Thai and a few other scripts, and any text
//! may have been normalized on its way. The result is for display: never store it.
//!
//! ```
//! use markorder::{Script, prepare};
//!
//! // Tatweel, damma, hamza above, as NFC leaves them. The damma belongs on top of the hamza.
//! assert_eq!(prepare("\u{640}\u{64F}\u{654}", Script::AUTO), "\u{640}\u{654}\u{64F}");
//! ```
//!
//! | To | Use |
//! | --- | --- |
//! | put text in order | [`prepare`], [`Buffer`] to reuse memory or map clusters, [`reorder`] in place |
//! | keep that order through a shaper, and mend misplaced marks | [`plugin`] |
//! | place marks without a shaper | [`layout`] with a [`Font`], or [`roles`] to do the geometry yourself |
//! | edit and compare stored text | [`clusters`], [`cluster_at`], [`backspace`], [`equivalent`] |
//! | mend Thai and Lao typing errors, for storage | [`tidy`], [`typos`] |
//! | find broken clusters in stored text | [`check`] |
//! | see which rule did what | [`explain`] |
//!
//! The default feature `capi` adds the C ABI. Turn it off to build without cbindgen.
//!
//! The crate needs only `core` and `alloc`. It links `std` on every target that has an operating
//! system, to find the processor's vectors and to catch a panic at the C ABI.

#![no_std]
#![cfg_attr(
    not(feature = "capi"),
    allow(dead_code, reason = "some results are for C alone")
)]

extern crate alloc;
#[cfg(not(target_os = "none"))]
extern crate std;

// Each uses only those above it, and `tests/imports.rs` holds them to that.
pub mod unicode;

mod text;

mod rules;

mod scan;

mod stacking;

mod prepare;

pub mod plugin;

mod layout;

mod editing;

#[cfg(feature = "capi")]
mod ffi;

pub use editing::backspace::{Edit, backspace};
pub use editing::check::{BrokenMark, check};
pub use editing::clusters::{Cluster, cluster_at, clusters};
pub use editing::equivalence::equivalent;
pub use editing::explain::{Explained, Explanation, explain};
pub use editing::tidy::{Typo, TypoKind, tidy, typos};
#[cfg(feature = "unstable-internals")]
#[doc(hidden)]
pub use ffi::internals;
pub use layout::font::{Font, Metrics};
pub use layout::line::Glyph;
pub use layout::run::Direction;
pub use layout::strings::{Extent, Layout, layout, layout_into};
pub use prepare::strings::{Buffer, Reordered, prepare, reorder};
pub use rules::{Break, Rule};
pub use stacking::outline::Segment;
pub use stacking::roles::{Placement, Role, roles};
pub use stacking::silhouette::Silhouette;
pub use text::Options;
pub use unicode::script::{ParseScriptError, Script};
