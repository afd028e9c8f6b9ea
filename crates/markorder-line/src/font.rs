//! A font, with all that is worth keeping from one paragraph to the next.

use std::fmt;
use std::sync::{Arc, Mutex, PoisonError};

use harfrust::font::{Blob, Variation};
use harfrust::{Buffer, Feature, ShapePlan, ShapePlanKey, ShaperFont, Tag};
use markorder::plugin::{Font as _, Memory};
use markorder::{Metrics, Segment};
use markorder_font::{Error, FontFile};
use markorder_harfrust::{GlyphFont, Plugin};

use crate::{Options, SettingError};

/// The glyph for a character that the font lacks.
pub const NOT_DEFINED: u32 = 0;
const MOST_PLANS: usize = 32;

/// A TrueType or OpenType font at one set of variations.
///
/// It remembers what was worked out for it, so keep it. A clone shares that, and so may threads.
#[derive(Clone)]
pub struct Font(Arc<Shared>);

struct Shared {
    file: Arc<FontFile>,
    index: u32,
    face: harfrust::Font,
    /// To make a plan takes far longer than to shape a line.
    plans: Mutex<Vec<Arc<ShapePlan>>>,
    /// By whether they repair, and then by whether they trust the font.
    plugins: [[Plugin; 2]; 2],
    judged: Memory,
}

struct Bytes(Arc<FontFile>);

impl AsRef<[u8]> for Bytes {
    fn as_ref(&self) -> &[u8] {
        self.0.bytes()
    }
}

impl Font {
    /// Reads a whole file. `index` chooses a font of a collection, and is 0 for any other file.
    pub fn new(bytes: Vec<u8>, index: u32) -> Result<Self, Error> {
        Self::from_file(Arc::new(FontFile::new(bytes, index)?), index)
    }

    /// Shares the bytes of a file that was opened with this `index`.
    pub fn from_file(file: Arc<FontFile>, index: u32) -> Result<Self, Error> {
        let bytes: Arc<dyn AsRef<[u8]> + Send + Sync> = Arc::new(Bytes(file.clone()));
        let face = harfrust::Font::new(Blob::from(bytes), index);
        Ok(Self::of(file, index, face.ok_or(Error::Foreign)?))
    }

    fn instance(&self, face: harfrust::Font) -> Self {
        Self::of(self.0.file.clone(), self.0.index, face)
    }

    fn of(file: Arc<FontFile>, index: u32, face: harfrust::Font) -> Self {
        let plugin = |repairs, trusts| Plugin::new().repair(repairs).trust_font(trusts);
        Self(Arc::new(Shared {
            file,
            index,
            face,
            plans: Mutex::default(),
            plugins: [false, true].map(|repairs| [plugin(repairs, false), plugin(repairs, true)]),
            judged: Memory::new(),
        }))
    }

    /// The tags of a variable font's axes, in its own order.
    pub fn axes(&self) -> Vec<[u8; 4]> {
        Vec::from_iter(self.face().axes().iter().map(|it| it.tag().to_be_bytes()))
    }

    /// The font with these axes set, and the others at their defaults.
    ///
    /// An axis that the font lacks is an error, as the result would pass for what was asked.
    pub fn with_variations(&self, variations: &[([u8; 4], f32)]) -> Result<Self, SettingError> {
        let axes = self.axes();
        let name = |tag| Tag::new(tag).to_string();
        if let Some((unknown, _)) = variations.iter().find(|(tag, _)| !axes.contains(tag)) {
            let (unknown, axes) = (name(unknown), Vec::from_iter(axes.iter().map(name)));
            return Err(SettingError(match axes.is_empty() {
                true => format!("the font is not variable, so it has no axis '{unknown}'"),
                false => format!("the font has no axis '{unknown}', only {}", axes.join(", ")),
            }));
        }
        let variations = variations.iter();
        let variations = variations.map(|(tag, value)| Variation::new(Tag::new(tag), *value));
        let instance = self.face().instance_builder().variations(variations);
        Ok(self.instance(instance.build()))
    }

    /// One of a variable font's named instances, counted from 0.
    #[must_use]
    pub fn named_instance(&self, index: u32) -> Self {
        self.instance(self.face().instance_builder().named_instance(index).build())
    }

    /// The size of the em, in the font's own units.
    pub fn units_per_em(&self) -> u16 {
        self.face().units_per_em()
    }

    /// The glyph that the character map has for `character`.
    pub fn glyph(&self, character: char) -> Option<u32> {
        let glyph = self.shaper_font().nominal_glyph(character.into())?;
        Some(glyph.to_u32()).filter(|&glyph| glyph != NOT_DEFINED)
    }

    /// Whether it has one.
    pub fn has(&self, character: char) -> bool {
        self.glyph(character).is_some()
    }

    /// Whether the font has glyphs in colour, which their outlines do not show.
    pub fn is_coloured(&self) -> bool {
        let tables = self.face().tables();
        let pictures = tables.cbdt_data().or(tables.sbix_data());
        (pictures.or(tables.svg_data()).or(tables.colr_data())).is_some()
    }

    /// A glyph's advance and ink box, in the font's units.
    pub fn metrics(&self, glyph: u32) -> Metrics {
        let font = self.shaper_font();
        let ink = GlyphFont::new(&font).extents(glyph).unwrap_or_default();
        Metrics::new(font.glyph_h_advance(glyph.into()), ink)
    }

    /// A glyph's outline, unhinted and in the font's units. It is empty if there is no such glyph.
    pub fn outline(&self, glyph: u32) -> Vec<Segment> {
        let mut outline = Vec::new();
        GlyphFont::new(&self.shaper_font()).outline(glyph, &mut |segment| outline.push(segment));
        outline
    }

    /// The name that the font gives a glyph.
    pub fn glyph_name(&self, glyph: u32) -> Option<String> {
        Some(self.face().glyph_name(glyph.into())?.as_str().into())
    }

    pub(crate) fn file(&self) -> (&[u8], u32) {
        (self.0.file.bytes(), self.0.index)
    }

    pub(crate) fn face(&self) -> &harfrust::Font {
        &self.0.face
    }

    pub(crate) fn shaper_font(&self) -> ShaperFont<'_, '_> {
        ShaperFont::new(self.face())
    }

    pub(crate) fn plugin(&self, options: Options) -> Option<&Plugin> {
        let plugins = &self.0.plugins[usize::from(options.repairs)];
        (!options.is_shaper_alone).then(|| &plugins[usize::from(options.trusts_font)])
    }

    pub(crate) fn judged(&self) -> &Memory {
        &self.0.judged
    }

    pub(crate) fn plan(&self, buffer: &Buffer, features: &[Feature]) -> Arc<ShapePlan> {
        let (script, direction, language) =
            (buffer.script(), buffer.direction(), buffer.language());
        let key = ShapePlanKey::new(self.face(), script, direction)
            .language(language)
            .features(features);
        let mut plans = self.0.plans.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(plan) = plans.iter().rfind(|plan| key.matches(plan)) {
            return plan.clone();
        }
        if plans.len() == MOST_PLANS {
            plans.remove(0);
        }
        let plan = ShapePlan::new(self.face(), direction, script, language, features);
        let plan = Arc::new(plan);
        plans.push(plan.clone());
        plan
    }
}

impl fmt::Debug for Font {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("Font")
            .field("units_per_em", &self.units_per_em())
            .finish_non_exhaustive()
    }
}
