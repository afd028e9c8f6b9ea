//! Draws each case in each font with each drawer, and counts the verdicts.

use std::fmt;

use markorder::Script;

use super::collection::{is_for, plainest_cluster};
use super::drawer::{Drawer, Line};
use super::drawing::Drawing;
use super::faults::{Fault, Faults, Measure};
use super::parts::{DOTTED_CIRCLE, parts};
use super::second_look;
use super::trace::trace;
use super::typeface::Typeface;
use crate::corpus::Corpus;
use crate::order::hex;

pub struct Verdict {
    pub drawer: Drawer,
    pub line: Line,
    pub faults: Faults,
    pub measures: Vec<Measure>,
}

/// The faults with their amounts, and then what came near to one.
impl fmt::Display for Verdict {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (faults, near): (Vec<&Measure>, Vec<_>) =
            self.measures.iter().partition(|each| each.is_fault());
        let mut items = Vec::from_iter(faults.is_empty().then(|| "right".to_owned()));
        items.extend(faults.iter().chain(&near).map(ToString::to_string));
        write!(formatter, "{}: {}", self.drawer.name(), items.join(", "))
    }
}

/// One text in one font. The first verdict is the one to compare with, and the last is on trial.
pub struct Case<'a> {
    pub font: &'a Typeface,
    pub text: &'a str,
    pub script: Script,
    pub verdicts: Vec<Verdict>,
}

/// Every text of `set` in every font that is for its script and has its characters.
pub fn run<'a>(fonts: &'a [Typeface], set: &'a Corpus, drawers: &[Drawer]) -> Vec<Case<'a>> {
    let fonts = fonts.iter().filter(|font| is_for(font, set.script));
    let pairs = fonts.flat_map(|font| set.lines.iter().map(move |text| (font, text)));
    let cases = pairs.filter_map(|(font, text)| Case::judge(font, text, set.script, drawers));
    cases.collect()
}

impl<'a> Case<'a> {
    /// `None` if the font lacks a character that one of the drawers needs.
    pub fn judge(font: &'a Typeface, text: &'a str, script: Script, by: &[Drawer]) -> Option<Self> {
        let mut verdicts = Vec::<Verdict>::new();
        for &drawer in by {
            let line = drawer.draw(font, text, script)?;
            let measures = match verdicts.iter().find(|each| each.line.is_copy_of(&line)) {
                Some(earlier) => earlier.measures.clone(),
                None if line.is_covered_by(font) => second_look::measure(font, &line, script),
                None => return None,
            };
            verdicts.push(Verdict {
                drawer,
                line,
                faults: Faults::among(&measures),
                measures,
            });
        }
        Some(Self {
            font,
            text,
            script,
            verdicts,
        })
    }

    pub fn drawing(&self, verdict: &Verdict) -> Drawing {
        trace(self.font, &verdict.line, self.script)
    }

    pub fn is_right(&self) -> bool {
        self.on_trial().faults.is_right()
    }

    pub fn faults_before(&self) -> &Faults {
        &self.verdicts[0].faults
    }

    pub fn is_worse(&self) -> bool {
        self.on_trial()
            .faults
            .is_worse_than(&self.verdicts[0].faults)
    }

    /// Whether a right result was changed. To show a broken cluster by a circle is no such change.
    pub fn is_needlessly_changed(&self) -> bool {
        let (before, after) = (&self.verdicts[0], self.on_trial());
        before.faults.is_right() && !before.line.is_same_as(&after.line) && !self.needs_circle()
    }

    /// Whether the first drawer misplaces even one common mark on a plain letter, as in a font made
    /// for terminals or for a shaper that is not there. It is not for a plugin to mend ordinary
    /// text. A gap is let pass, since some Arabic styles set their vowels high.
    pub fn is_in_unsound_font(&self) -> bool {
        let text = plainest_cluster(self.script);
        let plain = Case::judge(self.font, &text, self.script, &[self.verdicts[0].drawer]);
        plain.is_some_and(|case| {
            case.on_trial()
                .faults
                .0
                .iter()
                .any(|each| *each != Fault::Gap)
        })
    }

    fn needs_circle(&self) -> bool {
        let count = |with_circles| parts(self.text, self.script, with_circles).len();
        self.font.glyph(DOTTED_CIRCLE).is_some() && count(true) > count(false)
    }

    fn on_trial(&self) -> &Verdict {
        self.verdicts.last().expect("a case has a drawer")
    }
}

/// The font, the code points and each drawer's faults, between tabs.
impl fmt::Display for Case<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            formatter,
            "{}\t{}",
            self.font.name.escape_debug(),
            hex(self.text)
        )?;
        let mut verdicts = self.verdicts.iter();
        verdicts.try_for_each(|each| write!(formatter, "\t{each}"))
    }
}
