//! A font whose Thai marks are all drawn for a bare letter, and what comes of shaping.

use harfrust::{Buffer, Font, ShapeOptions, ShaperFont};
use markorder_harfrust::Plugin;
use markorder_test_support::fonts::{self, Glyph};

pub const MACRON_BELOW: char = '\u{331}';
pub const NO_NU: char = '\u{E19}';
pub const MAI_HAN_AKAT: char = '\u{E31}';
pub const SARA_AA: char = '\u{E32}';
pub const SARA_AM: char = '\u{E33}';
pub const SARA_U: char = '\u{E38}';
pub const MAI_THO: char = '\u{E49}';
pub const NIKHAHIT: char = '\u{E4D}';
pub const DOTTED_CIRCLE: char = '\u{25CC}';

pub const GLYPHS: &[Glyph] = &[
    (' ', 250, [0; 4]),
    (MACRON_BELOW, 0, [-450, -140, -100, -80]),
    (NO_NU, 610, [50, 0, 560, 550]),
    (MAI_HAN_AKAT, 0, [-400, 620, -50, 760]),
    (SARA_AA, 500, [50, 0, 450, 550]),
    (SARA_AM, 500, [-250, 0, 450, 780]),
    (SARA_U, 0, [-250, -280, -80, -60]),
    (MAI_THO, 0, [-300, 620, -50, 800]),
    (NIKHAHIT, 0, [-250, 620, -90, 780]),
    (DOTTED_CIRCLE, 550, [50, 50, 500, 500]),
];

/// The font draws the tone in the vowel.
pub const COLLIDING: &str = "\u{E19}\u{E31}\u{E49}";
/// The shaper puts the vowel first, and the macron belongs next to the letter.
pub const MISORDERED: &str = "\u{E19}\u{E38}\u{331}";
/// The ring of a spelled-out SARA AM belongs under the tone.
pub const SPELLED_OUT: &str = "\u{E19}\u{E49}\u{E4D}\u{E32}";
pub const ALL_THREE: &str =
    "\u{E19}\u{E31}\u{E49}\u{E19}\u{E38}\u{331} \u{E19}\u{E49}\u{E4D}\u{E32}";

pub fn rectangles() -> Font {
    Font::new(fonts::file(&fonts::truetype(GLYPHS)), 0).unwrap()
}

pub fn id_of(character: char) -> u32 {
    1 + GLYPHS
        .iter()
        .position(|glyph| glyph.0 == character)
        .unwrap() as u32
}

/// One of the fonts that `make fonts` fetches.
pub fn real_path(name: &str) -> String {
    let folder = std::env::var("MARKORDER_TEST_FONTS")
        .expect("set MARKORDER_TEST_FONTS to the folder that `make fonts` fills");
    format!("{folder}/{name}.ttf")
}

pub fn real_font(name: &str) -> Font {
    Font::new(std::fs::read(real_path(name)).unwrap(), 0).unwrap()
}

/// Its clusters count code points.
pub fn buffer(text: &str) -> Buffer {
    buffer_with_clusters(text, 0..)
}

pub fn buffer_with_clusters(text: &str, clusters: impl IntoIterator<Item = u32>) -> Buffer {
    let mut buffer = Buffer::new();
    for (character, cluster) in text.chars().zip(clusters) {
        buffer.push(character.into(), cluster);
    }
    buffer.guess_segment_properties();
    buffer
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Shaped {
    pub id: u32,
    pub cluster: u32,
    pub flags: u32,
    pub advance: [i32; 2],
    pub offset: [i32; 2],
}

pub fn glyphs(buffer: &Buffer) -> Vec<Shaped> {
    let all = buffer.glyph_infos().iter().zip(buffer.glyph_positions());
    Vec::from_iter(all.map(|(info, at)| Shaped {
        id: info.glyph_id,
        cluster: info.cluster,
        flags: info.flags().to_bits(),
        advance: [at.x_advance, at.y_advance],
        offset: [at.x_offset, at.y_offset],
    }))
}

pub fn alone(font: &ShaperFont<'_, '_>, mut buffer: Buffer) -> Vec<Shaped> {
    harfrust::shape(font, &mut buffer, ShapeOptions::new()).unwrap();
    glyphs(&buffer)
}

pub fn mended(font: &ShaperFont<'_, '_>, mut buffer: Buffer) -> Vec<Shaped> {
    markorder_harfrust::shape(font, &mut buffer, ShapeOptions::new()).unwrap();
    glyphs(&buffer)
}

pub fn through(plugin: &Plugin, font: &ShaperFont<'_, '_>, mut buffer: Buffer) -> Vec<Shaped> {
    plugin
        .shape(font, &mut buffer, ShapeOptions::new())
        .unwrap();
    glyphs(&buffer)
}

/// What a reader sees: each glyph with its origin, in no particular order.
pub fn picture(glyphs: &[Shaped]) -> Vec<(u32, [i32; 2])> {
    let mut pen = 0;
    let mut all = Vec::from_iter(glyphs.iter().map(|glyph| {
        let origin = [pen + glyph.offset[0], glyph.offset[1]];
        pen += glyph.advance[0];
        (glyph.id, origin)
    }));
    all.sort_unstable();
    all
}

/// The bottom and the top of a character's ink, in the font of rectangles.
pub fn span(glyphs: &[Shaped], character: char) -> [i32; 2] {
    let glyph = glyphs
        .iter()
        .find(|glyph| glyph.id == id_of(character))
        .unwrap();
    let [_, bottom, _, top] = GLYPHS[glyph.id as usize - 1].2;
    [bottom, top].map(|edge| i32::from(edge) + glyph.offset[1])
}

/// Whether each is wholly over the one before.
pub fn rise(glyphs: &[Shaped], characters: [char; 3]) -> bool {
    let [low, middle, high] = characters.map(|character| span(glyphs, character));
    low[1] <= middle[0] && middle[1] <= high[0]
}
