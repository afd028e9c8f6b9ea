//! A row for each mark and kind of fault: some examples as the font has them, and mended.

use markorder_line::Options;

use super::examination::Examination;
use super::report::{SHOWN, mark_name, script_name};
use crate::marks::placed::{Picture, Row};
use crate::marks::shape::{self, Shaper};

/// Wide enough that a mark which is adrift is not taken for the next example's.
const GAP: &str = "   ";

pub fn add(picture: &mut Picture<u32>, font: &str, scripts: &[Examination], shaper: &Shaper) {
    picture.next_font();
    for script in scripts {
        for (&(mark, fault), examples) in &script.faults {
            let text = examples.some(SHOWN).join(GAP);
            let [before, after] =
                [true, false].map(|alone| shaper.shape(&text, Options::new().shaper_alone(alone)));
            let (script, mark) = (script_name(script.script), mark_name(mark));
            let (fault, count) = (fault.name(), examples.all.len());
            let row = Row {
                caption: Some(format!("{font}: {script}: {mark}: {fault} in {count}")),
                ..shape::row(picture, &text, Some(&before), &after, shaper)
            };
            picture.add(row);
        }
    }
}
