//! Warns of each character that the font lacks, where it first comes.

use std::collections::HashSet;

use crate::each_line::Line;
use crate::error::Result;
use crate::marks::names::CharacterName;
use crate::output::Output;

#[derive(Default)]
pub struct Missing {
    named: HashSet<char>,
}

impl Missing {
    pub fn name(
        &mut self,
        characters: impl IntoIterator<Item = char>,
        line: &Line<'_>,
        output: &mut Output,
    ) -> Result<()> {
        for character in characters {
            if self.named.insert(character) {
                let (code_point, name) = (u32::from(character), CharacterName(character));
                let place = line.place.map(|(file, line)| format!("{file}:{line}: "));
                let place = place.unwrap_or_default();
                output.warn(format_args!(
                    "{place}the font has no glyph for U+{code_point:04X} {name}"
                ))?;
            }
        }
        Ok(())
    }
}
