//! Which glyphs a character can turn into in a font, in any context.

use std::cell::RefCell;
use std::collections::btree_map::Entry;
use std::collections::{BTreeMap, BTreeSet, HashMap};

use ttf_parser::gsub::{SingleSubstitution, SubstitutionSubtable};
use ttf_parser::opentype_layout::Coverage;
use ttf_parser::{Face, GlyphId};
use unicode_normalization::UnicodeNormalization;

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
    pub fn of(face: &Face<'_>) -> Self {
        let mut lineage = Self::default();
        for lookup in face.tables().gsub.iter().flat_map(|gsub| gsub.lookups) {
            for subtable in lookup.subtables.into_iter::<SubstitutionSubtable<'_>>() {
                for (glyph, index) in covered(subtable.coverage()) {
                    lineage.add_substitutes(&subtable, glyph, index);
                }
            }
        }
        // A font with no tables has its forms in its character map.
        let mut add = |character, form, descent| {
            if let (Some(from), Some(to)) = (face.glyph_index(character), face.glyph_index(form)) {
                lineage.add(from, [to], descent);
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

    fn add(&mut self, from: GlyphId, to: impl IntoIterator<Item = GlyphId>, descent: Descent) {
        for child in to {
            self.parents
                .entry(child)
                .or_default()
                .insert((from, descent));
        }
    }

    fn add_substitutes(&mut self, subtable: &SubstitutionSubtable<'_>, from: GlyphId, index: u16) {
        match subtable {
            SubstitutionSubtable::Single(SingleSubstitution::Format1 { delta, .. }) => {
                let to = GlyphId(from.0.wrapping_add_signed(*delta));
                self.add(from, [to], Descent::Form);
            }
            SubstitutionSubtable::Single(SingleSubstitution::Format2 { substitutes, .. }) => {
                self.add(from, substitutes.get(index), Descent::Form);
            }
            SubstitutionSubtable::ReverseChainSingle(table) => {
                self.add(from, table.substitutes.get(index), Descent::Form);
            }
            SubstitutionSubtable::Multiple(table) => {
                let sequence = table.sequences.get(index).into_iter();
                self.add(from, sequence.flat_map(|s| s.substitutes), Descent::Form);
            }
            SubstitutionSubtable::Alternate(table) => {
                let set = table.alternate_sets.get(index).into_iter();
                self.add(from, set.flat_map(|set| set.alternates), Descent::Form);
            }
            SubstitutionSubtable::Ligature(table) => {
                for ligature in table.ligature_sets.get(index).into_iter().flatten() {
                    for component in ligature.components.into_iter().chain([from]) {
                        self.add(component, [ligature.glyph], Descent::Ligature);
                    }
                }
            }
            // These only call the lookups above.
            SubstitutionSubtable::Context(_) | SubstitutionSubtable::ChainContext(_) => {}
        }
    }
}

/// Each glyph of `coverage`, and its index there.
fn covered(coverage: Coverage<'_>) -> impl Iterator<Item = (GlyphId, u16)> {
    let glyphs: Vec<GlyphId> = match coverage {
        Coverage::Format1 { glyphs } => glyphs.into_iter().collect(),
        Coverage::Format2 { records } => {
            let ranges = records.into_iter().map(|each| each.start.0..=each.end.0);
            ranges.flatten().map(GlyphId).collect()
        }
    };
    glyphs.into_iter().zip(0..=u16::MAX)
}
