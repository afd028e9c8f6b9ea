//! Shapes samples by harfrust alone, and gathers the faults that the plugin sees in them.

use std::collections::{BTreeMap, BTreeSet, HashSet};

use harfrust::Script;
use markorder::plugin::{self, Direction, Fault, Finding, Glyph, Memory};
use markorder_harfrust::GlyphFont;

use super::Samples;
use super::words::excerpt;
use crate::error::Result;
use crate::marks::shape::{Run, Shaped, Shaper};

/// What one font makes of one script's samples.
pub struct Examination {
    pub script: Script,
    pub tried: usize,
    /// Of those tried, the samples with a fault.
    pub wrong: usize,
    /// The samples with a character that the font lacks.
    pub skipped: usize,
    pub missing: BTreeSet<char>,
    /// For each mark and kind of fault, where it has that.
    pub faults: BTreeMap<(char, Fault), Examples>,
}

/// In the order in which they were met, and each once.
#[derive(Default)]
pub struct Examples {
    pub all: Vec<String>,
    seen: HashSet<String>,
}

impl Examples {
    fn add(&mut self, example: &str) {
        if self.seen.insert(example.into()) {
            self.all.push(example.into());
        }
    }

    /// At most `count`, from all over: neighbours are often one letter's forms.
    pub fn some(&self, count: usize) -> Vec<&str> {
        let count = count.min(self.all.len());
        Vec::from_iter((0..count).map(|at| self.all[at * self.all.len() / count].as_str()))
    }
}

pub fn examine(samples: &[Samples], shaper: &mut Shaper) -> Result<Vec<Examination>> {
    let memory = Memory::new();
    let examine = |samples| examine_script(samples, shaper, &memory);
    samples.iter().map(examine).collect()
}

fn examine_script(samples: &Samples, shaper: &mut Shaper, memory: &Memory) -> Result<Examination> {
    let mut found = Examination {
        script: samples.script,
        tried: 0,
        wrong: 0,
        skipped: 0,
        missing: BTreeSet::new(),
        faults: BTreeMap::new(),
    };
    for text in &samples.texts {
        // What the plugin does not look at must not be counted as right.
        if !plugin::is_needed(text.chars().map(u32::from), &GlyphFont::new(&shaper.font())) {
            continue;
        }
        let shaped = shaper.shape(run_of(text, samples.script), None)?;
        if shaped.glyphs().any(|glyph| glyph.is_missing) {
            found.skipped += 1;
            (found.missing).extend(shaped.missing_characters(text, &shaper.font()));
            continue;
        }
        let findings = findings(text, samples.script, &shaped, shaper, memory);
        found.tried += 1;
        found.wrong += usize::from(!findings.is_empty());
        for finding in findings {
            let examples = found.faults.entry((finding.mark, finding.fault));
            examples.or_default().add(excerpt(text, finding.offset));
        }
    }
    Ok(found)
}

pub fn run_of(text: &str, script: Script) -> Run<'_> {
    Run {
        text,
        script: Some(script),
        direction: None,
    }
}

fn findings(
    text: &str,
    script: Script,
    shaped: &Shaped,
    shaper: &Shaper,
    memory: &Memory,
) -> Vec<Finding> {
    let offsets = Vec::from_iter(text.char_indices().map(|(offset, _)| offset as u32));
    let glyphs = Vec::from_iter(shaped.iter().map(|(info, at)| {
        let (advance, offset) = ([at.x_advance, at.y_advance], [at.x_offset, at.y_offset]);
        Glyph::new(
            info.glyph_id,
            offsets[info.cluster as usize],
            advance,
            offset,
        )
    }));
    let direction = match shaped.is_right_to_left() {
        true => Direction::RightToLeft,
        false => Direction::LeftToRight,
    };
    let script = markorder::Script::from_tag(script.tag().to_be_bytes());
    let run = plugin::Run::new(script.unwrap_or(markorder::Script::AUTO), direction);
    plugin::faults(text, &glyphs, run, &GlyphFont::new(&shaper.font()), memory)
}
