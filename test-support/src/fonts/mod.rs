//! Tiny font files, in which every glyph is a rectangle.

mod containers;
mod tables;

use std::collections::BTreeMap;

pub use containers::{collection, file, woff, woff2};
pub use tables::{cff, static_cff2, truetype, variable_cff2};

pub const EM: u16 = 1000;
pub const MISSING_ADVANCE: u16 = 450;

/// A character, its advance, and its left, bottom, right and top.
pub type Glyph = (char, u16, [i16; 4]);

/// By their tags.
pub type Tables = BTreeMap<&'static str, Vec<u8>>;

/// The marks are drawn where a plain font has them: for a small letter, and for no other mark.
pub const GLYPHS: &[Glyph] = &[
    (' ', 250, [0; 4]),
    ('1', 500, [100, 0, 400, 700]),
    ('2', 500, [50, 0, 450, 700]),
    ('A', 600, [0, 0, 600, 700]),
    ('\u{30B}', 0, [-400, 560, -200, 720]),  // double acute
    ('\u{628}', 700, [50, -150, 650, 300]),  // beh
    ('\u{64E}', 0, [250, 400, 450, 480]),    // fatha
    ('\u{E0A}', 600, [50, 0, 550, 550]),     // cho chang
    ('\u{E19}', 610, [50, 0, 560, 550]),     // no nu
    ('\u{E31}', 0, [-400, 620, -50, 760]),   // mai han-akat
    ('\u{E49}', 0, [-300, 620, -50, 800]),   // mai tho
    ('\u{2044}', 100, [-150, 0, 250, 700]),  // fraction slash
    ('\u{25CC}', 550, [50, 50, 500, 500]),   // dotted circle
    ('\u{1F600}', 900, [50, -50, 850, 750]), // grinning face
];

/// Numbers in a font's byte order.
fn words(values: impl IntoIterator<Item = impl Into<i32>>) -> Vec<u8> {
    let bytes = |value: i32| (value as u16).to_be_bytes();
    values.into_iter().map(Into::into).flat_map(bytes).collect()
}

fn longs(values: impl IntoIterator<Item = usize>) -> Vec<u8> {
    let bytes = |value| u32::try_from(value).unwrap().to_be_bytes();
    values.into_iter().flat_map(bytes).collect()
}
