//! Shapes samples by harfrust alone, and gathers the faults that the plugin sees in them.

use std::collections::{BTreeMap, BTreeSet, HashSet};

use harfrust::Script;
use markorder::plugin::Fault;
use markorder_line::Options;

use super::Samples;
use super::words::excerpt;
use crate::marks::shape::Shaper;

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

pub fn examine(samples: &Samples, shaper: &Shaper) -> Examination {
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
        if !shaper.font.judges(text) {
            continue;
        }
        let Some(findings) = shaper.font.faults(text, &shaper.settings) else {
            let shaped = shaper.shape(text, Options::new().shaper_alone(true));
            found.skipped += 1;
            found.missing.extend(shaped.0.missing_characters());
            continue;
        };
        found.tried += 1;
        found.wrong += usize::from(!findings.is_empty());
        for finding in findings {
            let examples = found.faults.entry((finding.mark, finding.fault));
            examples.or_default().add(excerpt(text, finding.offset));
        }
    }
    found
}
