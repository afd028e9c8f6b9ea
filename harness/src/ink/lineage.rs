//! Which glyphs a character can turn into in a font, in any context.

use std::cell::RefCell;
use std::collections::btree_map::Entry;
use std::collections::{BTreeMap, BTreeSet, HashMap};

use skrifa::{FontRef, GlyphId, MetadataProvider};
use unicode_normalization::UnicodeNormalization;

use super::substitutions;

/// What the private-use characters from U+F700 are forms of, in old Thai fonts.
const THAI_FORMS: &str = "\u{E10}\u{E34}\u{E35}\u{E36}\u{E37}\u{E48}\u{E49}\u{E4A}\u{E4B}\u{E4C}\
    \u{E48}\u{E49}\u{E4A}\u{E4B}\u{E4C}\u{E0D}\u{E31}\u{E4D}\u{E47}\u{E48}\u{E49}\u{E4A}\u{E4B}\
    \u{E4C}\u{E38}\u{E39}\u{E3A}";

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Descent {
    /// The glyph stands for the character alone.
    Form,
    /// It stands for others too.
    Ligature,
}

/// The closest way in which a glyph comes from each of its ancestors, and in how many steps.
type Ancestors = BTreeMap<GlyphId, (Descent, usize)>;

#[derive(Default)]
pub struct Lineage {
    /// For each glyph, those that it is substituted for.
    parents: HashMap<GlyphId, BTreeSet<(GlyphId, Descent)>>,
    known: RefCell<BTreeMap<GlyphId, Ancestors>>,
}

impl Lineage {
    pub fn of(face: &FontRef<'_>) -> Self {
        let mut lineage = Self::default();
        substitutions::each(face, |from, to, descent| lineage.add(from, to, descent));
        let map = face.charmap();
        // A font with no tables has its forms in its character map.
        let mut add = |character: char, form: char, descent| {
            if let (Some(from), Some(to)) = (map.map(character), map.map(form)) {
                lineage.add(from, to, descent);
            }
        };
        for (character, form) in THAI_FORMS.chars().zip('\u{F700}'..) {
            add(character, form, Descent::Form);
        }
        for with_shadda in '\u{FC5E}'..='\u{FC63}' {
            for mark in with_shadda.nfkd().skip(1) {
                add(mark, with_shadda, Descent::Ligature);
            }
        }
        lineage
    }

    /// The closest way in which `glyph` comes from `ancestor`, and in how many steps.
    pub fn descent(&self, ancestor: GlyphId, glyph: GlyphId) -> Option<(Descent, usize)> {
        let mut known = self.known.borrow_mut();
        let ancestors = known.entry(glyph).or_insert_with(|| self.ancestors(glyph));
        ancestors.get(&ancestor).copied()
    }

    fn ancestors(&self, glyph: GlyphId) -> Ancestors {
        let mut ancestors = Ancestors::new();
        let mut open = BTreeSet::from([(Descent::Form, 0, glyph)]);
        while let Some((so_far, steps, child)) = open.pop_first() {
            if let Entry::Vacant(entry) = ancestors.entry(child) {
                entry.insert((so_far, steps));
                let parents = self.parents.get(&child).into_iter().flatten();
                open.extend(parents.map(|&(id, descent)| (descent.max(so_far), steps + 1, id)));
            }
        }
        ancestors
    }

    fn add(&mut self, from: GlyphId, to: GlyphId, descent: Descent) {
        self.parents.entry(to).or_default().insert((from, descent));
    }
}
