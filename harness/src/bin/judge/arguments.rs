//! The command line, and the fonts, cases and drawers that it chooses.

use std::ffi::{CStr, CString};
use std::path::PathBuf;

use clap::{Parser, ValueEnum};
use markorder_harness::corpus::Corpus;
use markorder_harness::ink::trial::Case;
use markorder_harness::ink::words::{LANGUAGES, Language};
use markorder_harness::ink::{Adapter, Drawer, Typeface, collection, common_clusters, hard_stacks};
use markorder_harness::shape::Pipeline;

use crate::Result;

const PICTURES_ONLY: [(&str, &str); 2] = [("mode", "paragraphs"), ("mode", "placed-paragraphs")];

/// Judges clusters and words by their ink, in many fonts.
#[derive(Parser)]
pub struct Arguments {
    #[arg(value_enum, default_value_t = Mode::Plugin)]
    pub mode: Mode,
    /// Also use the fonts in this folder
    #[arg(long, value_name = "FOLDER")]
    fonts: Vec<PathBuf>,
    /// Use no fonts but those of --fonts
    #[arg(long, requires = "fonts")]
    pub only: bool,
    /// Only fonts with this in their name
    #[arg(long, value_name = "NAME")]
    font: Vec<String>,
    /// Only this row of the table, such as Thai or Yoruba
    #[arg(long, value_name = "NAME")]
    script: Option<String>,
    /// Only cases with these code points, such as "0331 0E38"
    #[arg(long, value_name = "HEX", value_parser = code_points)]
    with: Option<String>,
    /// Judge these code points in place of the usual cases
    #[arg(long, value_name = "HEX", value_parser = code_points, requires = "script")]
    text: Vec<String>,
    /// The shaper for the plugin and for pins: ot, graphite2 or fallback
    #[arg(long, value_name = "NAME")]
    shaper: Option<CString>,
    /// Shape with this program in place of the plugin; harness/src/ink/adapter.rs has the protocol
    #[arg(long, value_name = "COMMAND")]
    adapter: Option<String>,
    /// Shape with this program in place of HarfBuzz alone
    #[arg(long, value_name = "COMMAND")]
    alone: Option<String>,
    /// Give each font a row
    #[arg(long)]
    pub by_font: bool,
    /// Print the cases that --show chooses
    #[arg(long)]
    pub list: bool,
    /// Draw them, or the paragraphs, into PNG files in this folder
    #[arg(long, value_name = "FOLDER", required_if_eq_any(PICTURES_ONLY))]
    pub sheets: Option<PathBuf>,
    /// Which cases to list and draw, by the last column's verdict
    #[arg(long, value_enum, default_value_t = Show::Wrong)]
    show: Show,
    /// Only those with this fault in some column, such as "off centre"
    #[arg(long, value_name = "NAME")]
    fault: Option<String>,
    /// The most pages to draw for a row. If the cases need more, an even sample is drawn
    #[arg(long, value_name = "COUNT", default_value_t = 2)]
    pub pages: usize,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Mode {
    /// Hard stacks, by HarfBuzz alone and with the plugin
    Plugin,
    /// Hard stacks, by HarfBuzz alone and with pins
    Pins,
    /// The commonest words of each language, by HarfBuzz alone and with the plugin
    Words,
    /// Paragraphs in those languages, as pictures only
    Paragraphs,
    /// The glyphs that the plugin moves far, in the Quran and in Nastaliq
    Moves,
    /// Common clusters of real text, with no shaper and by HarfBuzz
    Placement,
    /// Paragraphs of that text, as pictures only
    PlacedParagraphs,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Show {
    Wrong,
    Worse,
    /// Right in the first column, and yet changed
    Changed,
    /// Wrong in the first column, and right in the last
    Mended,
    Right,
    All,
}

fn code_points(list: &str) -> std::result::Result<String, String> {
    let parse = |hex| {
        let character = u32::from_str_radix(hex, 16).ok().and_then(char::from_u32);
        character.ok_or_else(|| format!("{hex:?} is no code point"))
    };
    list.split_whitespace().map(parse).collect()
}

impl Arguments {
    pub fn has_plugin_columns(&self) -> bool {
        matches!(self.mode, Mode::Plugin | Mode::Pins)
    }

    fn has_words(&self) -> bool {
        matches!(self.mode, Mode::Words | Mode::Paragraphs)
    }

    pub fn has_row(&self, row: &str) -> bool {
        self.script
            .iter()
            .all(|name| row.eq_ignore_ascii_case(name))
    }

    pub fn drawers(&self) -> Result<Vec<Drawer>> {
        let shaper: Option<&CStr> = self.shaper.clone().map(|name| &*Box::leak(name.into()));
        let drawer = |name, command: &Option<String>, pipeline| match command {
            Some(command) => Adapter::start(name, command).map(Drawer::Outside),
            None => Ok(Drawer::HarfBuzz(pipeline, shaper)),
        };
        let on_trial = match self.mode {
            Mode::Placement | Mode::PlacedParagraphs => return Ok(Drawer::FOR_PLACEMENT.into()),
            Mode::Pins => Pipeline::Pins,
            Mode::Plugin | Mode::Words | Mode::Paragraphs | Mode::Moves => Pipeline::Plugin,
        };
        Ok(vec![
            drawer("shaper alone", &self.alone, Pipeline::Alone)?,
            drawer("adapter", &self.adapter, on_trial)?,
        ])
    }

    pub fn typefaces(&self) -> Result<Vec<Typeface>> {
        let mut fonts = match self.has_words() {
            true => collection::load_every_face(&self.fonts)?,
            false => collection::load(&self.fonts)?,
        };
        match (self.only, self.has_words()) {
            (true, _) => {}
            (false, true) => fonts.extend(collection::for_words()?),
            (false, false) => fonts.extend(collection::load(&collection::usual_folders()?)?),
        }
        fonts.retain(|font| {
            let has = |part: &String| font.name.to_lowercase().contains(&part.to_lowercase());
            self.font.is_empty() || self.font.iter().any(has)
        });
        match fonts.is_empty() {
            true => Err("no font matches".into()),
            false => Ok(fonts),
        }
    }

    pub fn sets(&self) -> Result<Vec<Corpus>> {
        let languages = LANGUAGES.iter().filter(|each| self.has_row(each.name));
        let mut sets = match self.mode {
            Mode::Plugin | Mode::Pins => hard_stacks::all(),
            Mode::Words | Mode::Paragraphs if !self.text.is_empty() => {
                Vec::from_iter(languages.map(|language| language.with_lines(Vec::new())))
            }
            _ if !Corpus::is_available() => {
                return Err("real text needs MARKORDER_TEST_DATA".into());
            }
            Mode::Words => languages.map(Language::words).collect(),
            Mode::Paragraphs | Mode::Moves => languages.map(Language::text).collect(),
            Mode::Placement => common_clusters::all(),
            Mode::PlacedParagraphs => common_clusters::sources(),
        };
        sets.retain(|set| self.has_row(&set.name));
        for set in &mut sets {
            if !self.text.is_empty() {
                set.lines.clone_from(&self.text);
            }
            set.lines
                .retain(|text| self.with.iter().all(|part| text.contains(part)));
        }
        sets.retain(|set| !set.lines.is_empty());
        match sets.is_empty() {
            true => Err("no case matches".into()),
            false => Ok(sets),
        }
    }

    pub fn shows(&self, case: &Case<'_>) -> bool {
        let has = |name: &String| {
            let mut faults = case.verdicts.iter().flat_map(|verdict| &verdict.faults.0);
            faults.any(|fault| fault.name() == name)
        };
        let is_chosen = match self.show {
            Show::Mended => case.is_right() && !case.faults_before().is_right(),
            Show::Wrong => !case.is_right(),
            Show::Worse => case.is_worse(),
            Show::Changed => case.is_needlessly_changed(),
            Show::Right => case.is_right(),
            Show::All => true,
        };
        is_chosen && self.fault.iter().all(has)
    }
}
