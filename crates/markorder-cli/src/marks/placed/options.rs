//! The options that `layout` and `shape` share.

use std::fs;
use std::path::{Path, PathBuf};

use markorder::{Direction, Script};
use markorder_font::FontFile;

use crate::error::{Error, Result};
use crate::input::TextOptions;
use crate::marks::ScriptOption;

#[derive(clap::Args)]
pub struct LineOptions {
    /// A TrueType, OpenType, WOFF or WOFF2 font, or a collection
    #[arg(long, value_name = "FILE")]
    pub font: PathBuf,

    /// Which font of a collection, counted from 0
    #[arg(long, value_name = "N", default_value_t = 0)]
    pub face_index: u32,

    #[command(flatten)]
    script: ScriptOption,

    /// The way in which each line is read; auto goes by its first letter
    #[arg(long, value_enum, default_value = "auto")]
    direction: Reading,

    /// Thai and Lao: move a mark that would break its cluster to its place
    #[arg(long)]
    pub repair: bool,

    /// Write one JSON object for each line
    #[arg(long, conflicts_with_all = ["svg", "compare"])]
    pub json: bool,

    /// Draw all lines as outlines, in one SVG picture
    #[arg(long)]
    pub svg: bool,

    /// With --svg: draw the bare glyphs beside each line, one code point after another
    #[arg(long, requires = "svg")]
    pub compare: bool,

    #[command(flatten)]
    pub text: TextOptions,
}

#[derive(clap::ValueEnum, Clone, Copy)]
enum Reading {
    Auto,
    Ltr,
    Rtl,
}

impl LineOptions {
    pub fn script(&self) -> Script {
        self.script.script
    }

    pub fn direction(&self) -> Direction {
        match self.direction {
            Reading::Auto => Direction::Auto,
            Reading::Ltr => Direction::LeftToRight,
            Reading::Rtl => Direction::RightToLeft,
        }
    }
}

pub fn read_font(path: &Path, index: u32) -> Result<FontFile> {
    let name = path.to_string_lossy();
    let bytes = fs::read(path).map_err(|error| Error::in_file(&name, error))?;
    FontFile::new(bytes, index).map_err(|error| Error::in_file(&name, error))
}
