//! `markorder check`

use markorder::{Break, BrokenMark, Options, prepare};

use super::ScriptOption;
use super::cutter::{Needs, is_sara_am};
use super::names::{self, CharacterName, JsonCharacter};
use super::stream::{Piece, Place, for_each_piece};
use crate::code_points;
use crate::error::Result;
use crate::input::TextOptions;
use crate::output::{Output, json_string};

/// Every finding quotes its sequence, so with no limit a report could be quadratic in the input.
const LONGEST_QUOTE: usize = 64;

/// Report broken clusters and marks with no base; exit 1 if there are any
///
/// Each finding is a line, file:line:column: message, with the suggested repair. No file is changed.
/// For Thai and Lao that look right but are stored wrongly, use `markorder tidy --check`.
#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    script: ScriptOption,

    /// Write one JSON object a line, for each finding
    #[arg(long)]
    json: bool,

    #[command(flatten)]
    text: TextOptions,
}

pub fn run(arguments: &Arguments, output: &mut Output) -> Result<()> {
    for_each_piece(&arguments.text, Needs::RULES, output, |piece, output| {
        let options = piece.options(arguments.script.options());
        match &markorder::check(piece.text, options)[..] {
            [] => Ok(()),
            broken => report(piece, broken, options, arguments.json, output),
        }
    })
}

fn report(
    piece: &Piece<'_>,
    broken: &[BrokenMark],
    options: Options,
    json: bool,
    output: &mut Output,
) -> Result<()> {
    let quoted_file = &piece.quoted_file(json);
    let mut locator = piece.locator();
    for marks in broken.chunk_by(|one, next| one.sequence == next.sequence) {
        let sequence = &marks[0].sequence;
        let text = &piece.text[sequence.clone()];
        let column = locator.locate(sequence.start).column;
        let is_whole = sequence.start > 0 || !piece.is_continuation;
        let repair = (is_whole && text.chars().nth(LONGEST_QUOTE).is_none()).then(|| Repair {
            column,
            text,
            replacement: repaired(text, options.continuation(false)),
        });
        for mark in marks {
            let finding = Finding {
                place: Place {
                    quoted_file,
                    position: locator.locate(mark.range.start),
                    json,
                },
                mark: piece.text[mark.range.clone()]
                    .chars()
                    .next()
                    .unwrap_or_default(),
                reason: mark.reason,
                repair: repair.as_ref(),
            };
            output.note_finding();
            match json {
                true => finding.write_json(output)?,
                false => finding.write_text(output)?,
            }
        }
    }
    Ok(())
}

/// The suggestion is for storage, so a SARA AM stays whole unless its own ring is what must move.
fn repaired(sequence: &str, options: Options) -> String {
    let repair = |text| prepare(text, options.repair(true));
    let mut unsplit = String::new();
    let mut start = 0;
    let ends = sequence.match_indices(is_sara_am).map(|(end, _)| end);
    for end in ends.chain([sequence.len()]) {
        unsplit += &repair(&sequence[start..end]);
        start = end;
    }
    if markorder::clusters(&unsplit, options).all(|cluster| cluster.broken.is_none()) {
        return unsplit;
    }
    repair(sequence).into_owned()
}

/// Replace `text`, which starts at `column` of the finding's line.
struct Repair<'a> {
    column: u64,
    text: &'a str,
    replacement: String,
}

struct Finding<'a> {
    place: Place<'a>,
    mark: char,
    reason: Break,
    repair: Option<&'a Repair<'a>>,
}

impl Finding<'_> {
    fn write_text(&self, output: &mut Output) -> Result<()> {
        let (code_point, name) = (u32::from(self.mark), CharacterName(self.mark));
        let (place, fault) = (&self.place, names::fault(self.reason));
        write!(output, "{place}: U+{code_point:04X} {name} {fault}; ")?;
        let Some(repair) = self.repair else {
            return output.write_str("its sequence is too long to quote\n");
        };
        if self.reason == Break::NoBase {
            output.write_str("remove it, or ")?;
        }
        let text = code_points::format(repair.text.chars());
        let replacement = code_points::format(repair.replacement.chars());
        writeln!(output, "replace {text} with {replacement}")
    }

    fn write_json(&self, output: &mut Output) -> Result<()> {
        let (place, mark) = (&self.place, JsonCharacter(self.mark));
        let kind = self.reason.name();
        write!(output, r#"{{{place},"kind":"{kind}",{mark},"repair":"#)?;
        let Some(repair) = self.repair else {
            return output.write_str("null}\n");
        };
        let (column, text) = (repair.column, json_string(repair.text));
        let replacement = json_string(&repair.replacement);
        writeln!(
            output,
            r#"{{"column":{column},"text":{text},"replacement":{replacement}}}}}"#
        )
    }
}
