//! `markorder reorder`, `explain`, `check`, `tidy`, `layout`, `shape` and `audit`, as a user runs them.

mod audit;
mod check;
mod corpora;
mod explain;
mod files;
mod layout;
mod pictures;
mod real_fonts;
mod reorder;
mod shape;
mod streaming;
mod support;
mod tidy;
#[cfg(unix)]
mod tidy_write;
