//! The font that placement asks.

use std::fmt;
use std::panic::catch_unwind;
use std::sync::OnceLock;

use markorder::{Font, Metrics, Role, Segment, Silhouette};

use crate::cache::Cache;
use crate::container;
use crate::error::Error;
use crate::outline::ink_box;
use crate::tables::{NOT_DEFINED, Tables};

/// A TrueType or OpenType font, in its own units.
///
/// It owns its bytes, and measures each glyph once, when first asked. So keep it from one text to
/// the next; threads may share it.
pub struct FontFile {
    bytes: Box<[u8]>,
    index: u32,
    em: i32,
    missing_advance: i32,
    glyphs: Cache<Measures>,
}

#[derive(Default)]
struct Measures {
    metrics: OnceLock<Option<Metrics>>,
    silhouette: OnceLock<Option<Box<Silhouette>>>,
}

impl FontFile {
    /// Reads a whole file. `index` chooses a font of a collection, and is 0 for any other file.
    ///
    /// ```
    /// use markorder_font::{Error, FontFile};
    ///
    /// let refusal = FontFile::new(b"<!DOCTYPE html>".to_vec(), 0).unwrap_err();
    /// assert_eq!(refusal, Error::Foreign);
    /// assert_eq!(refusal.to_string(), "not a TrueType or OpenType font");
    /// ```
    pub fn new(bytes: Vec<u8>, index: u32) -> Result<Self, Error> {
        let damaged = Error::Damaged { part: "data" };
        catch_unwind(|| Self::parse(bytes, index)).unwrap_or(Err(damaged))
    }

    fn parse(bytes: Vec<u8>, index: u32) -> Result<Self, Error> {
        let bytes = container::open(bytes, index)?;
        let tables = Tables::parse(&bytes, index)?;
        tables.require_ink()?;
        Ok(Self {
            em: tables.em(),
            missing_advance: tables.advance(NOT_DEFINED),
            bytes: bytes.into(),
            index,
            glyphs: Cache::new(),
        })
    }

    /// The file as a shaper reads it: a plain font or collection, decompressed if it came as WOFF or
    /// WOFF2. The font has the same index there.
    pub fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// The outline of the glyph for `character`, unhinted, to be filled by the non-zero rule. It is
    /// empty for a space, and `None` where [`Font::metrics`] is.
    pub fn outline(&self, character: char) -> Option<Vec<Segment>> {
        self.read(character).map(|(_, outline)| outline)
    }

    /// The glyph's advance and outline.
    fn read(&self, character: char) -> Option<(i32, Vec<Segment>)> {
        let read = || {
            let tables = Tables::parse(&self.bytes, self.index).ok()?;
            let id = tables.glyph(character)?;
            Some((tables.advance(id), tables.outline(id)))
        };
        let (advance, outline) = catch_unwind(read).ok()??;
        // Some fonts map characters that they do not draw to a blank glyph.
        (!outline.is_empty() || !needs_ink(character)).then_some((advance, outline))
    }
}

fn needs_ink(character: char) -> bool {
    let is_mark = |role| {
        matches!(
            role,
            Role::Above | Role::Below | Role::OtherMark | Role::Enclosing
        )
    };
    character.is_alphanumeric()
        || markorder::roles(&format!("o{character}")).any(|each| is_mark(each.role))
}

impl Font for FontFile {
    fn em(&self) -> i32 {
        self.em
    }

    #[inline]
    fn metrics(&self, character: char) -> Option<Metrics> {
        *self.glyphs.entry(character).metrics.get_or_init(|| {
            let (advance, outline) = self.read(character)?;
            Some(Metrics::new(advance, ink_box(&outline)))
        })
    }

    #[inline]
    fn silhouette(&self, character: char) -> Option<&Silhouette> {
        let trace = || Some(Box::new(Silhouette::trace(&self.outline(character)?)));
        let silhouette = &self.glyphs.entry(character).silhouette;
        silhouette.get_or_init(trace).as_deref()
    }

    fn missing_advance(&self) -> i32 {
        self.missing_advance
    }
}

impl fmt::Debug for FontFile {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("FontFile")
            .field("len", &self.bytes.len())
            .field("index", &self.index)
            .field("em", &self.em)
            .finish_non_exhaustive()
    }
}
