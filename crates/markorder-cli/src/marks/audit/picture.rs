//! A row for each mark and kind of fault: some examples as the font has them, and mended.

use markorder_harfrust::Plugin;

use super::examination::{Examination, run_of};
use super::report::{SHOWN, mark_name, script_name};
use crate::error::Result;
use crate::marks::placed::{Picture, Row};
use crate::marks::shape::{self, Shaper};

/// Wide enough that a mark which is adrift is not taken for the next example's.
const GAP: &str = "   ";

pub fn add(
    picture: &mut Picture<u32>,
    font: &str,
    scripts: &[Examination],
    shaper: &mut Shaper,
) -> Result<()> {
    picture.next_font();
    let plugin = Plugin::new();
    for script in scripts {
        for (&(mark, fault), examples) in &script.faults {
            let text = examples.some(SHOWN).join(GAP);
            let run = run_of(&text, script.script);
            let (before, after) = (shaper.shape(run, None)?, shaper.shape(run, Some(&plugin))?);
            let (script, mark) = (script_name(script.script), mark_name(mark));
            let (fault, count) = (fault.name(), examples.all.len());
            let row = Row {
                caption: Some(format!("{font}: {script}: {mark}: {fault} in {count}")),
                ..shape::row(picture, &text, Some(&before), &after, shaper)
            };
            picture.add(row);
        }
    }
    Ok(())
}
