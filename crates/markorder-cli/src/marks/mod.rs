//! `markorder reorder`, `explain`, `check`, `tidy`, `layout`, `shape` and `audit`: the library at work.

pub mod audit;
pub mod check;
mod cutter;
pub mod explain;
pub mod layout;
mod names;
mod placed;
mod position;
pub mod reorder;
mod rows;
pub mod shape;
mod stream;
pub mod tidy;

use markorder::{Options, Script};

#[derive(clap::Args)]
struct ScriptOption {
    /// Script whose rules apply, as a tag (Arab) or a name (Arabic); auto chooses for each sequence
    #[arg(long, value_name = "TAG", default_value = "auto")]
    script: Script,
}

#[derive(clap::Args)]
struct PrepareOptions {
    #[command(flatten)]
    script: ScriptOption,

    /// Give every character fully decomposed
    #[arg(long)]
    decompose: bool,

    /// Insert no U+25CC before a mark that has nothing to sit on
    #[arg(long)]
    no_dotted_circle: bool,

    /// Insert U+034F where HarfBuzz would otherwise undo the order
    #[arg(long)]
    pin: bool,

    /// Thai and Lao: move a mark that would break its cluster to its place
    #[arg(long)]
    repair: bool,
}

impl ScriptOption {
    fn options(&self) -> Options {
        Options::new(self.script)
    }
}

impl PrepareOptions {
    fn options(&self) -> Options {
        self.script
            .options()
            .decompose(self.decompose)
            .no_dotted_circle(self.no_dotted_circle)
            .pin_order(self.pin)
            .repair(self.repair)
    }
}
