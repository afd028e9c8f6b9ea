//! A font file: for HarfBuzz to shape with, and as outlines and ink. Lengths are in ems.
//!
//! The outlines come from `skrifa`, so that they are the same under every HarfBuzz.

use std::cell::{OnceCell, RefCell};
use std::collections::BTreeMap;
use std::error::Error;
use std::fs;
use std::path::PathBuf;

use harfbuzz_rs::{Font, Owned, Variation};
use markorder_font::FontFile;
use skrifa::instance::{Location, Size};
use skrifa::metrics::GlyphMetrics;
use skrifa::outline::{DrawSettings, OutlinePen};
use skrifa::raw::TableProvider;
use skrifa::raw::tables::gdef::GlyphClassDef as GlyphClass;
use skrifa::{FontRef, GlyphId, MetadataProvider, OutlineGlyphCollection, Tag};
use tiny_skia::{Path, PathBuilder, Transform};

use super::drawer::Placed;
use super::lineage::Lineage;
use super::raster::{EM, Ink};
use super::style::Style;

/// Glyphs are placed to this part of a pixel, so that rounding seldom decides a verdict.
const STEPS_IN_A_PIXEL: i32 = 4;

/// A glyph, the bits of its scale, and its place within a pixel.
type Raster = (GlyphId, u32, [i32; 2]);

pub struct Typeface {
    pub name: String,
    pub path: PathBuf,
    /// Such as `wght=650,wdth=80`. Empty for the default instance.
    pub variations: String,
    pub face: FontRef<'static>,
    pub harfbuzz: Owned<Font<'static>>,
    /// Always the default instance.
    pub placing: FontFile,
    em: f32,
    instance: &'static Location,
    metrics: GlyphMetrics<'static>,
    outlines: OutlineGlyphCollection<'static>,
    lineage: OnceCell<Lineage>,
    style: OnceCell<Style>,
    glyphs: RefCell<BTreeMap<char, Option<GlyphId>>>,
    rasters: RefCell<BTreeMap<Raster, Ink>>,
}

impl Typeface {
    /// A name such as `Vazirmatn@wght=650.ttf` chooses an instance of a variable font. The file's
    /// bytes are kept until the process ends.
    pub fn open(path: &std::path::Path) -> Result<Self, Box<dyn Error>> {
        let name = path.file_stem().unwrap_or_default().display().to_string();
        let variations = name.split_once('@').unwrap_or_default().1.to_owned();
        let bytes = &*fs::read(path)?.leak();
        let face = FontRef::new(bytes)?;
        let (mut settings, mut coordinates) = (Vec::new(), Vec::new());
        for setting in variations.split_terminator(',') {
            let (axis, value) = setting.split_once('=').ok_or("an axis needs a value")?;
            let (axis, value): (&[u8; 4], f32) = (axis.as_bytes().try_into()?, value.parse()?);
            face.axes()
                .get_by_tag(Tag::new(axis))
                .ok_or("the font has no such axis")?;
            coordinates.push((Tag::new(axis), value));
            settings.push(Variation::new(axis, value));
        }
        let instance: &Location = Box::leak(Box::new(face.axes().location(coordinates)));
        let mut harfbuzz = Font::new(harfbuzz_rs::Face::from_bytes(bytes, 0));
        harfbuzz.set_variations(&settings);
        Ok(Self {
            name,
            path: path.to_owned(),
            variations,
            em: face.head()?.units_per_em().into(),
            instance,
            metrics: face.glyph_metrics(Size::unscaled(), instance),
            outlines: face.outline_glyphs(),
            face,
            harfbuzz,
            placing: FontFile::new(bytes.to_vec(), 0)?,
            lineage: OnceCell::new(),
            style: OnceCell::new(),
            glyphs: RefCell::default(),
            rasters: RefCell::default(),
        })
    }

    pub fn ems(&self, units: i32) -> f32 {
        units as f32 / self.em
    }

    pub fn glyph(&self, character: char) -> Option<GlyphId> {
        let look_up = || {
            self.face
                .charmap()
                .map(character)
                .filter(|&id| id != GlyphId::NOTDEF)
        };
        *self
            .glyphs
            .borrow_mut()
            .entry(character)
            .or_insert_with(look_up)
    }

    /// Some fonts map characters that they do not draw to a blank glyph.
    pub fn draws(&self, character: char) -> bool {
        self.glyph(character)
            .is_some_and(|id| character.is_whitespace() || !self.ink(id, 1.0).is_empty())
    }

    pub fn advance(&self, id: GlyphId) -> f32 {
        self.metrics.advance_width(id).unwrap_or(0.0) / self.em
    }

    pub fn outline(&self, id: GlyphId) -> Option<Path> {
        let mut pen = Pen::default();
        let settings = DrawSettings::unhinted(Size::unscaled(), self.instance);
        self.outlines.get(id)?.draw(settings, &mut pen).ok()?;
        let unit = self.ems(1);
        pen.0.finish()?.transform(Transform::from_scale(unit, unit))
    }

    pub fn ink(&self, id: GlyphId, scale: f32) -> Ink {
        self.raster(id, scale, [0, 0])
    }

    pub fn ink_at(&self, glyph: &Placed) -> Ink {
        let steps =
            [glyph.x, glyph.y].map(|ems| (ems * EM * STEPS_IN_A_PIXEL as f32).round() as i32);
        let [x, y] = steps.map(|steps| steps.div_euclid(STEPS_IN_A_PIXEL));
        let within = steps.map(|steps| steps.rem_euclid(STEPS_IN_A_PIXEL));
        self.raster(glyph.id, glyph.scale, within).moved(x, y)
    }

    fn raster(&self, id: GlyphId, scale: f32, steps: [i32; 2]) -> Ink {
        let rasterize = || {
            let shift = steps
                .map(|steps| steps as f32 / STEPS_IN_A_PIXEL as f32)
                .into();
            let ink = self
                .outline(id)
                .map(|outline| Ink::shifted(&outline, scale, shift));
            ink.unwrap_or_default()
        };
        let mut rasters = self.rasters.borrow_mut();
        rasters
            .entry((id, scale.to_bits(), steps))
            .or_insert_with(rasterize)
            .clone()
    }

    pub(super) fn is_mark(&self, id: GlyphId) -> bool {
        self.class(id) == Some(GlyphClass::Mark) || self.advance(id) == 0.0
    }

    /// Half of a ligature may be one, though it has no advance.
    pub(super) fn is_classed_as_letter(&self, id: GlyphId) -> bool {
        matches!(
            self.class(id),
            Some(GlyphClass::Base | GlyphClass::Ligature)
        )
    }

    fn class(&self, id: GlyphId) -> Option<GlyphClass> {
        let classes = self.face.gdef().ok()?.glyph_class_def()?.ok()?;
        Some(GlyphClass::new(classes.get(id).try_into().ok()?))
    }

    pub fn style(&self) -> Style {
        *self.style.get_or_init(|| Style::of(self))
    }

    pub(super) fn lineage(&self) -> &Lineage {
        self.lineage.get_or_init(|| Lineage::of(&self.face))
    }
}

#[derive(Default)]
struct Pen(PathBuilder);

impl OutlinePen for Pen {
    fn move_to(&mut self, x: f32, y: f32) {
        self.0.move_to(x, y);
    }

    fn line_to(&mut self, x: f32, y: f32) {
        self.0.line_to(x, y);
    }

    fn quad_to(&mut self, x1: f32, y1: f32, x: f32, y: f32) {
        self.0.quad_to(x1, y1, x, y);
    }

    fn curve_to(&mut self, x1: f32, y1: f32, x2: f32, y2: f32, x: f32, y: f32) {
        self.0.cubic_to(x1, y1, x2, y2, x, y);
    }

    fn close(&mut self) {
        self.0.close();
    }
}
