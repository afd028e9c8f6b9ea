//! Font files that the tests build, and damaged copies of those and of real ones.

mod mutation;
mod reading;
mod refusals;

use markorder_test_support::fonts::{self, GLYPHS};

/// The same glyphs in every kind of file, each with the index of its last font.
fn every_kind() -> Vec<(String, Vec<u8>, u32)> {
    let mut files = Vec::new();
    for (outlines, tables) in [
        ("TrueType", fonts::truetype(GLYPHS)),
        ("CFF", fonts::cff(GLYPHS)),
        ("static CFF2", fonts::static_cff2(GLYPHS)),
        ("CFF2", fonts::variable_cff2(GLYPHS)),
    ] {
        let collection = fonts::collection(&[fonts::truetype(&GLYPHS[..2]), tables.clone()]);
        files.push((outlines.into(), fonts::file(&tables), 0));
        files.push((format!("{outlines} in a collection"), collection, 1));
        if cfg!(feature = "woff") {
            files.push((format!("{outlines} in WOFF"), fonts::woff(&tables), 0));
            files.push((format!("{outlines} in WOFF2"), fonts::woff2(&tables), 0));
        }
    }
    files
}
