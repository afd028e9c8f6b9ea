//! `markorder tidy --check`

use markorder::{Typo, TypoKind, typos};

use crate::code_points;
use crate::error::Result;
use crate::marks::position::{Locator, Position};
use crate::marks::stream::Place;
use crate::output::{Output, escape, json_string};

/// A line for people quotes no more code points than this. JSON has them all.
const LONGEST_QUOTE: usize = 16;

/// The findings of one input.
pub struct Report {
    quoted_file: String,
    json: bool,
    /// Where the next piece starts.
    pub position: Position,
}

impl Report {
    pub fn new(file: &str, json: bool) -> Self {
        Self {
            quoted_file: if json {
                json_string(file)
            } else {
                escape(file).into_owned()
            },
            json,
            position: Position::start_of_line(1),
        }
    }

    pub fn add(&mut self, piece: &str, output: &mut Output) -> Result<()> {
        let mut locator = Locator::new(piece, self.position);
        for typo in typos(piece) {
            let place = Place {
                quoted_file: &self.quoted_file,
                position: locator.locate(typo.range.start),
                json: self.json,
            };
            let text = &piece[typo.range.clone()];
            output.note_finding();
            match self.json {
                true => write_json(&place, text, &typo, output)?,
                false => write_text(&place, text, &typo, output)?,
            }
        }
        self.position = locator.locate(piece.len());
        Ok(())
    }
}

fn write_text(place: &Place<'_>, text: &str, typo: &Typo, output: &mut Output) -> Result<()> {
    let fault = describe(typo.kind);
    let mut quote = code_points::format(text.chars().take(LONGEST_QUOTE));
    if text.chars().nth(LONGEST_QUOTE).is_some() {
        quote += " ...";
    }
    let Some(replacement) = &typo.replacement else {
        return writeln!(output, "{place}: {fault}; {quote} has no sure repair");
    };
    let replacement = code_points::format(replacement.chars());
    writeln!(
        output,
        "{place}: {fault}; replace {quote} with {replacement}"
    )
}

fn write_json(place: &Place<'_>, text: &str, typo: &Typo, output: &mut Output) -> Result<()> {
    let (kind, text) = (typo.kind.name(), json_string(text));
    let replacement = typo
        .replacement
        .as_deref()
        .map_or("null".into(), json_string);
    writeln!(
        output,
        r#"{{{place},"kind":"{kind}","text":{text},"replacement":{replacement}}}"#
    )
}

/// What a kind says of the text.
fn describe(kind: TypoKind) -> &'static str {
    match kind {
        TypoKind::NoBase => "a mark has no base",
        TypoKind::RivalMarks => "two marks want one place",
        TypoKind::RingAndAa => "the ring of SARA AM is typed apart",
        TypoKind::LateTone => "a tone is typed after the vowel letter",
        TypoKind::MarkOrder => "marks are typed out of order",
        TypoKind::RepeatedMark => "a mark is repeated",
        TypoKind::TwoSaraE => "SARA E or AE is doubled",
        _ => "a typing error",
    }
}
