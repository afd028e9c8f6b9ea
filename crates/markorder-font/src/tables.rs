//! The tables that placement reads, by way of skrifa.

use std::ops::RangeInclusive;

use markorder::Segment;
use skrifa::raw::TableProvider;
use skrifa::raw::ps::cff::CffFontRef;
use skrifa::raw::tables::cmap::{Cmap, CmapSubtable, PlatformId};
use skrifa::raw::tables::hmtx::Hmtx;
use skrifa::{FontRef, GlyphId, Tag};

use crate::error::Error;
use crate::glyphs::{Glyphs, TrueType};

/// The glyph that stands for all that a font lacks.
pub const NOT_DEFINED: GlyphId = GlyphId::NOTDEF;

const VALID_EMS: RangeInclusive<u16> = 16..=16384;
const OUTLINE_TABLES: [(&[u8; 4], &str); 3] = [
    (b"glyf", "glyf or loca table"),
    (b"CFF ", "CFF table"),
    (b"CFF2", "CFF2 table"),
];
const PICTURE_TABLES: [&[u8; 4]; 5] = [b"EBDT", b"CBDT", b"bdat", b"sbix", b"SVG "];
/// An empty `glyf` may have this much padding.
const PADDING: usize = 4;

pub struct Tables<'a> {
    font: FontRef<'a>,
    em: u16,
    glyph_count: u32,
    hmtx: Hmtx<'a>,
    glyphs: Glyphs<'a>,
    cmap: Cmap<'a>,
}

impl<'a> Tables<'a> {
    /// Reads only the tables' headers.
    pub fn parse(bytes: &'a [u8], index: u32) -> Result<Self, Error> {
        let font = FontRef::from_index(bytes, index).or(Err(damaged("list of tables")))?;
        let em = font.head().map_or(0, |head| head.units_per_em());
        require(VALID_EMS.contains(&em), "head table")?;
        require(font.hhea().is_ok(), "hhea table")?;
        let glyph_count = font.maxp().map_or(0, |maxp| maxp.num_glyphs()).into();
        require(glyph_count > 0, "maxp table")?;
        let hmtx = font.hmtx().or(Err(damaged("hmtx table")))?;
        require(!hmtx.h_metrics().is_empty(), "hmtx table")?;
        let glyphs = glyphs(&font, &hmtx, em).ok_or_else(|| lack_of_outlines(&font))?;
        let cmap = font.cmap().map_err(|_| match table(&font, b"cmap") {
            [] => Error::NoUnicodeMap,
            _ => damaged("cmap table"),
        })?;
        if unicode_maps(&cmap).next().is_none() {
            return Err(Error::NoUnicodeMap);
        }
        Ok(Self {
            font,
            em,
            glyph_count,
            hmtx,
            glyphs,
            cmap,
        })
    }

    /// A font that draws nothing would otherwise seem only to lack each character that is asked for.
    pub fn require_ink(&self) -> Result<(), Error> {
        let has_ink = |id| !self.outline(GlyphId::new(id)).is_empty();
        match (1..self.glyph_count).any(has_ink) {
            true => Ok(()),
            false => Err(lack_of_outlines(&self.font)),
        }
    }

    pub fn em(&self) -> i32 {
        self.em.into()
    }

    pub fn glyph(&self, character: char) -> Option<GlyphId> {
        unicode_maps(&self.cmap)
            .filter_map(|map| map.map_codepoint(character))
            .find(|&id| id != NOT_DEFINED && id.to_u32() < self.glyph_count)
    }

    pub fn advance(&self, id: GlyphId) -> i32 {
        self.hmtx.advance(id).unwrap_or(0).into()
    }

    /// Empty for a blank glyph, and for a damaged one.
    pub fn outline(&self, id: GlyphId) -> Vec<Segment> {
        self.glyphs.draw(id).unwrap_or_default()
    }
}

fn glyphs<'a>(font: &FontRef<'a>, hmtx: &Hmtx<'a>, em: u16) -> Option<Glyphs<'a>> {
    if let (Ok(glyf), Ok(loca)) = (font.glyf(), font.loca(None)) {
        let hmtx = hmtx.clone();
        return Some(Glyphs::TrueType(TrueType {
            glyf,
            loca,
            hmtx,
            em,
        }));
    }
    let cff = |tag| CffFontRef::new(table(font, tag), 0, Some(em.into())).ok();
    [b"CFF ", b"CFF2"]
        .into_iter()
        .find_map(cff)
        .map(Glyphs::Cff)
}

/// Why a font draws nothing.
fn lack_of_outlines(font: &FontRef<'_>) -> Error {
    let has_pictures = PICTURE_TABLES
        .iter()
        .any(|tag| !table(font, tag).is_empty());
    let is_filled = |tag| table(font, tag).len() > if tag == b"glyf" { PADDING } else { 0 };
    match OUTLINE_TABLES.iter().find(|(tag, _)| is_filled(*tag)) {
        Some((_, part)) if !has_pictures => damaged(part),
        _ => Error::NoOutlines,
    }
}

fn unicode_maps<'a>(cmap: &Cmap<'a>) -> impl Iterator<Item = CmapSubtable<'a>> {
    const BASIC_PLANE: u16 = 1;
    const ALL_PLANES: u16 = 10;

    let records = cmap.encoding_records().iter();
    records
        .filter(|record| {
            matches!(
                (record.platform_id(), record.encoding_id()),
                (PlatformId::Unicode, _) | (PlatformId::Windows, BASIC_PLANE | ALL_PLANES)
            )
        })
        .filter_map(|record| record.subtable(cmap.offset_data()).ok())
}

/// Empty if the font lacks it.
fn table<'a>(font: &FontRef<'a>, tag: &[u8; 4]) -> &'a [u8] {
    font.table_data(Tag::new(tag))
        .map_or(&[], |data| data.as_bytes())
}

fn require(is_sound: bool, part: &'static str) -> Result<(), Error> {
    is_sound.then_some(()).ok_or(damaged(part))
}

fn damaged(part: &'static str) -> Error {
    Error::Damaged { part }
}
