//! `markorder explain`

use markorder::{Buffer, Explained, Placement};

use super::PrepareOptions;
use super::cutter::Needs;
use super::names;
use super::position::Position;
use super::rows::Rows;
use super::stream::for_each_piece;
use crate::error::Result;
use crate::input::TextOptions;
use crate::output::Output;

/// Show each sequence before and after, and the rule that moved each mark
///
/// A row gives a character's code point, combining class, role and name. The number after a mark's
/// role is its place in its stack, counted outward from 0.
#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    prepare: PrepareOptions,

    /// Write one JSON object a line, for each sequence
    #[arg(long)]
    json: bool,

    #[command(flatten)]
    text: TextOptions,
}

pub fn run(arguments: &Arguments, output: &mut Output) -> Result<()> {
    let json = arguments.json;
    let (mut buffer, mut rows) = (Buffer::new(), Rows::new(json));
    for_each_piece(&arguments.text, Needs::ROLES, output, |piece, output| {
        let options = piece.options(arguments.prepare.options());
        let mut locator = piece.locator();
        let mut report = Report {
            quoted_file: piece.quoted_file(json),
            rows: &mut rows,
            text: String::new(),
            line: (0, String::new()),
        };
        // A role can depend on the sequences around it, as in a fraction.
        let mut placements = markorder::roles(buffer.prepare(piece.text, options));
        for explanation in markorder::explain(piece.text, options) {
            report.add_place(locator.locate(explanation.range.start), json);
            let (before, after) = (&piece.text[explanation.range], &explanation.result);
            match json {
                true => report.add_json(before, after, &mut placements),
                false => report.add_text(before, after, &mut placements),
            }
            if report.text.len() >= BATCH_BYTES {
                output.write_str(&report.text)?;
                report.text.clear();
            }
        }
        output.write_str(&report.text)
    })
}

/// Enough for `Output` to write it with no further copy.
const BATCH_BYTES: usize = 64 * 1024;

/// A report is some eighty times as long as its text, so it is pasted together from parts that are
/// formatted once.
struct Report<'a> {
    quoted_file: String,
    rows: &'a mut Rows,
    text: String,
    /// The last line's number, and how a report on it starts.
    line: (u64, String),
}

impl Report<'_> {
    fn add_place(&mut self, Position { line, column }: Position, json: bool) {
        if self.line.0 != line {
            let file = &self.quoted_file;
            let start = match json {
                true => format!(r#"{{"file":{file},"line":{line},"column":"#),
                false => format!("{file}:{line}:"),
            };
            self.line = (line, start);
        }
        self.text += &self.line.1;
        self.text += itoa::Buffer::new().format(column);
    }

    fn add_text(
        &mut self,
        before: &str,
        after: &[Explained],
        placements: impl Iterator<Item = Placement>,
    ) {
        let characters = after.iter().map(|each| each.character);
        self.text += ":";
        self.add_code_points(before.chars());
        if characters.clone().eq(before.chars()) {
            self.text += " (unchanged)\n";
        } else {
            self.text += " ->";
            self.add_code_points(characters);
            self.text += "\n  before\n";
            for character in before.chars() {
                self.text.extend([self.rows.get(character, None), "\n"]);
            }
            self.text += "  after\n";
        }
        for (each, placement) in after.iter().zip(placements) {
            self.text += self.rows.get(each.character, Some(placement));
            if let Some(rule) = each.rule {
                self.text
                    .extend(["  [", rule.name(), ": ", names::effect(rule), "]"]);
            }
            self.text += "\n";
        }
    }

    /// Each after a space, with at least four digits.
    fn add_code_points(&mut self, characters: impl Iterator<Item = char>) {
        for value in characters.map(u32::from) {
            self.text.push(' ');
            for digit in (0..=(value | 0xFFFF).ilog2() / 4).rev() {
                self.text
                    .push(b"0123456789ABCDEF"[(value >> (4 * digit) & 0xF) as usize].into());
            }
        }
    }

    fn add_json(
        &mut self,
        before: &str,
        after: &[Explained],
        placements: impl Iterator<Item = Placement>,
    ) {
        let separator = |index: usize| if index == 0 { "" } else { "," };
        self.text += r#","before":["#;
        for (index, character) in before.chars().enumerate() {
            self.text
                .extend([separator(index), self.rows.get(character, None), "}"]);
        }
        self.text += r#"],"after":["#;
        for (index, (each, placement)) in after.iter().zip(placements).enumerate() {
            self.text.extend([
                separator(index),
                self.rows.get(each.character, Some(placement)),
            ]);
            match each.rule {
                Some(rule) => self.text.extend([r#","rule":""#, rule.name(), r#""}"#]),
                None => self.text += r#","rule":null}"#,
            }
        }
        self.text += "]}\n";
    }
}
