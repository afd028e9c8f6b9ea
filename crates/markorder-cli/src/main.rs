//! The `markorder` command.
//!
//! A subcommand is a module with its clap `Arguments` and a `run` that reads through [`input`]
//! and writes to an [`Output`], which also keeps the exit status.

mod code_points;
mod collate;
mod each_line;
mod error;
mod input;
mod label;
mod marks;
mod output;

use std::process::ExitCode;

use clap::{Parser, Subcommand};

use error::Result;
use marks::{audit, check, explain, layout, reorder, shape, tidy};
use output::Output;

/// Puts combining marks into the order in which they must be stacked.
#[derive(Parser)]
#[command(name = "markorder", version)]
#[command(after_help = "Exit status: 0 when clean, 1 on findings, 2 on an error.")]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    Reorder(reorder::Arguments),
    Explain(explain::Arguments),
    Check(check::Arguments),
    Tidy(tidy::Arguments),
    Layout(layout::Arguments),
    Shape(shape::Arguments),
    Audit(audit::Arguments),
    Collate(collate::Arguments),
    Label(label::Arguments),
}

fn run(command: Command, output: &mut Output) -> Result<()> {
    match command {
        Command::Reorder(arguments) => reorder::run(&arguments, output),
        Command::Explain(arguments) => explain::run(&arguments, output),
        Command::Check(arguments) => check::run(&arguments, output),
        Command::Tidy(arguments) => tidy::run(&arguments, output),
        Command::Layout(arguments) => layout::run(&arguments, output),
        Command::Shape(arguments) => shape::run(&arguments, output),
        Command::Audit(arguments) => audit::run(&arguments, output),
        Command::Collate(arguments) => collate::run(arguments, output),
        Command::Label(arguments) => label::run(arguments, output),
    }
}

fn main() -> ExitCode {
    let mut output = Output::stdout();
    let result = match Arguments::try_parse() {
        Ok(arguments) => run(arguments.command, &mut output),
        Err(usage) => output::exit_with_usage(&usage),
    };
    output.finish(result).into()
}
