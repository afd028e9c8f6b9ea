//! What a PDF's font objects hold.

use std::fmt::Write;
use std::hash::BuildHasher;

use harfrust::font::name::NameId;
use rustc_hash::FxBuildHasher;

use super::codes::{Codes, Meaning};
use super::truetype;
use crate::Font;

/// A CMap may have no more in one block.
const ENTRIES_IN_A_BLOCK: usize = 100;
const CMAP_START: &str = "/CIDInit /ProcSet findresource begin\n12 dict begin\nbegincmap\n\
    /CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def\n\
    /CMapName /Adobe-Identity-UCS def\n/CMapType 2 def\n\
    1 begincodespacerange\n<0000> <FFFF>\nendcodespacerange\n";
const CMAP_END: &str = "endcmap\nCMapName currentdict /CMap defineresource pop\nend\nend\n";

/// A font to write into a PDF. Lengths are in thousandths of an em.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Embedded {
    /// For `BaseFont` and `FontName`. It needs no escaping.
    pub name: String,
    /// The stream of `FontFile2`.
    pub program: Vec<u8>,
    /// The stream of `ToUnicode`.
    pub to_unicode: String,
    /// Of each code from 0 on, for `/W [0 [...]]`.
    pub widths: Vec<u16>,
    /// For `FontBBox`.
    pub bounds: [i32; 4],
    /// For `Ascent`.
    pub ascent: i32,
    /// For `Descent`.
    pub descent: i32,
    /// For `CapHeight`.
    pub cap_height: i32,
    /// For `ItalicAngle`.
    pub italic_angle: f64,
    /// For `StemV`, from which readers tell a bold font.
    pub stem: i32,
    /// For `Flags`.
    pub flags: u32,
}

impl Embedded {
    pub(super) fn new(font: &Font, codes: &Codes) -> Self {
        const SYMBOLIC: u32 = 1 << 2;
        const ITALIC: u32 = 1 << 6;

        let (face, meanings) = (font.face(), &codes.meanings);
        let thousandths = |units: f64| (units * 1000.0 / f64::from(face.units_per_em())) as i32;
        let (program, ink) = truetype::write(font, meanings);
        let bounds = ink.map(|edge| thousandths(edge.into()));
        let line = face.metrics().h_line();
        let ascent = line.map_or(bounds[3], |line| thousandths(line.ascender.to_f64()));
        let cap_height = face.metrics().cap_height;
        let italic_angle = face.style_metrics().italic_angle;
        let italic_angle = italic_angle.map_or(0.0, |angle| angle.to_f64());
        let widths = meanings.iter().map(|meaning| meaning.width);
        Self {
            name: format!("{}+{}", tag(&program), postscript_name(font)),
            program,
            to_unicode: to_unicode(meanings),
            widths: [0].into_iter().chain(widths).collect(),
            bounds,
            ascent,
            descent: line.map_or(bounds[1], |line| thousandths(line.descender.to_f64())),
            cap_height: cap_height.map_or(ascent, |height| thousandths(height.to_f64())),
            italic_angle,
            stem: (face.default_attributes().weight.value() / 5.0) as i32,
            flags: SYMBOLIC | if italic_angle == 0.0 { 0 } else { ITALIC },
        }
    }
}

/// Six capitals that tell this subset from others, also after documents are merged.
fn tag(program: &[u8]) -> String {
    let hash = FxBuildHasher.hash_one(program);
    let letter = |place| char::from(b'A' + (hash / 26_u64.pow(place) % 26) as u8);
    (0..6).map(letter).collect()
}

fn postscript_name(font: &Font) -> String {
    const LONGEST: usize = 63;
    let names = font.face().names();
    let name = (names.get(NameId::POSTSCRIPT_NAME)).and_then(|name| name.english_or_first());
    let characters = name.into_iter().flat_map(|name| name.name().chars());
    let plain = characters.filter(|&each| each.is_ascii_alphanumeric() || each == '-');
    let name = String::from_iter(plain.take(LONGEST));
    if name.is_empty() { "Font".into() } else { name }
}

fn to_unicode(meanings: &[Meaning]) -> String {
    let (mut cmap, mut code) = (String::from(CMAP_START), 0);
    for block in meanings.chunks(ENTRIES_IN_A_BLOCK) {
        let _ = writeln!(cmap, "{} beginbfchar", block.len());
        for meaning in block {
            code += 1;
            let _ = write!(cmap, "<{code:04X}> <");
            for unit in meaning.text.encode_utf16() {
                let _ = write!(cmap, "{unit:04X}");
            }
            cmap.push_str(">\n");
        }
        cmap.push_str("endbfchar\n");
    }
    cmap + CMAP_END
}
