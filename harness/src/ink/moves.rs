//! How many glyphs the plugin moves far, in fonts whose designers have placed every mark.

use std::collections::BTreeMap;

use markorder::Script;

use super::drawer::{Drawer, Line};
use super::drawing::Drawing;
use super::raster::EM;
use super::trace::trace;
use super::typeface::Typeface;
use super::words::{LANGUAGES, declaration};
use crate::corpus::Corpus;

/// In ems, relative to the mark's letter.
pub const FAR: f32 = 0.15;
/// Nastaliq is slow to shape.
const VERSES_IN_NASTALIQ: usize = 300;

#[derive(Default)]
pub struct Moves {
    /// All but the spaces, in the words that the font covers.
    pub glyphs: usize,
    pub far: usize,
    /// The words with such a move, and how often each occurs.
    pub words: BTreeMap<String, usize>,
}

/// Each text, and the names of the fonts that were made for it.
pub fn sources() -> [(Corpus, &'static [&'static str]); 3] {
    let source = |name: &str, lines| Corpus {
        name: name.to_owned(),
        script: Script::ARABIC,
        lines,
    };
    let arabic = LANGUAGES.iter().filter(|each| each.name == "Arabic");
    let vowelled = arabic
        .flat_map(|each| each.text().lines)
        .take(VERSES_IN_NASTALIQ);
    let (naskh, nastaliq) = (&["Amiri", "ScheherazadeNew"], &["NotoNastaliqUrdu-Regular"]);
    [
        (source("Quran", Corpus::read("quran-tanzil").lines), naskh),
        (source("Urdu", declaration("urd")), nastaliq),
        (source("Arabic", vowelled.collect()), nastaliq),
    ]
}

impl Moves {
    /// Each line is shaped whole, by the first drawer and by the second.
    pub fn count(font: &Typeface, text: &Corpus, drawers: [Drawer; 2]) -> Self {
        let mut moves = Self::default();
        for line in &text.lines {
            let [Some(before), Some(after)] = drawers.map(|by| by.draw(font, line, text.script))
            else {
                continue;
            };
            for (before, after) in before.words().into_iter().zip(after.words()) {
                if before.is_covered_by(font) {
                    moves.add(font, [before, after], text.script);
                }
            }
        }
        moves
    }

    pub fn percent(&self) -> f64 {
        100.0 * self.far as f64 / self.glyphs.max(1) as f64
    }

    fn add(&mut self, font: &Typeface, mut word: [Line; 2], script: Script) {
        word.iter_mut().for_each(start_at_zero);
        let [before, after] = &word;
        self.glyphs += before
            .glyphs
            .len()
            .saturating_sub(before.text.matches(' ').count());
        if before.is_same_as(after) {
            return;
        }
        let [old, new] = word
            .each_ref()
            .map(|line| places(&trace(font, line, script)));
        let is_far = |(mark, (x, y)): &(&(usize, char), &(f32, f32))| {
            let distance = new.get(mark).map(|(to_x, to_y)| (to_x - x).hypot(to_y - y));
            // Rounding to pixels may add one to a move that is just within the limit.
            distance.is_some_and(|distance| distance > FAR * EM + 1.0)
        };
        let far = old.iter().filter(is_far).count();
        if far > 0 {
            self.far += far;
            *self.words.entry(before.text.clone()).or_default() += 1;
        }
    }
}

/// Each mark's centre from its letter's, by its stack and its character. A mark on a space has no
/// letter, and goes by the start of its word.
fn places(drawing: &Drawing) -> BTreeMap<(usize, char), (f32, f32)> {
    let mut places = BTreeMap::new();
    for cluster in &drawing.clusters {
        let base = cluster.base.bounds();
        for mark in &cluster.marks {
            let ink = mark.ink.bounds();
            let place = (
                ink.centre_x() - base.centre_x(),
                ink.centre_y() - base.centre_y(),
            );
            places.insert((mark.stack, mark.character), place);
        }
    }
    places
}

/// So that a change earlier in the line is no move. Sums of advances are rounded, to compare equal.
fn start_at_zero(word: &mut Line) {
    const STEPS_TO_THE_EM: f32 = 1024.0;
    let start = word.glyphs.first().map_or(0.0, |glyph| glyph.x);
    for glyph in &mut word.glyphs {
        glyph.x = ((glyph.x - start) * STEPS_TO_THE_EM).round() / STEPS_TO_THE_EM;
    }
}
