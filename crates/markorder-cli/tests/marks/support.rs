//! Runs the command in a folder of its own.

use std::fs::{self, File};
use std::process::Command;

use serde_json::Value;
use tempfile::TempDir;

/// CHO CHANG, MAI THO, MAI HAN-AKAT: the vowel was typed after the tone.
pub const TYPO: &str = "\u{E0A}\u{E49}\u{E31}";
/// BEH, DAMMA, SHADDA, as they are stored and as they are stacked.
pub const STORED: &str = "\u{628}\u{64F}\u{651}";
pub const STACKED: &str = "\u{628}\u{651}\u{64F}";

pub struct Outcome {
    pub status: i32,
    pub stdout: String,
    pub stderr: String,
}

impl Outcome {
    /// The output of a run that had nothing to complain of.
    #[track_caller]
    pub fn clean(self) -> String {
        assert_eq!((self.status, self.stderr.as_str()), (0, ""));
        self.stdout
    }

    pub fn json(&self) -> Vec<Value> {
        let parse = |line| serde_json::from_str(line).unwrap();
        self.stdout.lines().map(parse).collect()
    }

    /// One member of each glyph of the first line.
    pub fn of_each_glyph(&self, key: &str) -> Value {
        let lines = self.json();
        let glyphs = lines[0]["glyphs"].as_array().unwrap();
        glyphs.iter().map(|glyph| glyph[key].clone()).collect()
    }

    /// The `file:line:column` of each report.
    pub fn places(&self) -> Vec<&str> {
        let headings = self.stdout.lines().filter(|line| !line.starts_with(' '));
        headings.map(|it| it.split_once(": ").unwrap().0).collect()
    }
}

/// The command, with `files` in its folder and the first of them as its standard input.
pub fn command(arguments: &str, files: &[(&str, &[u8])]) -> (Command, TempDir) {
    let folder = TempDir::new().unwrap();
    for (name, content) in files {
        fs::write(folder.path().join(name), content).unwrap();
    }
    let stdin = File::open(folder.path().join(files[0].0)).unwrap();
    let mut command = Command::new(env!("CARGO_BIN_EXE_markorder"));
    command.args(arguments.split(' '));
    command.current_dir(&folder).stdin(stdin);
    (command, folder)
}

pub fn run_on(arguments: &str, files: &[(&str, &[u8])]) -> Outcome {
    let (mut command, _folder) = command(arguments, files);
    let output = command.output().unwrap();
    Outcome {
        status: output.status.code().unwrap(),
        stdout: String::from_utf8(output.stdout).unwrap(),
        stderr: String::from_utf8(output.stderr).unwrap(),
    }
}

pub fn run(arguments: &str, stdin: impl AsRef<[u8]>) -> Outcome {
    run_on(arguments, &[("stdin", stdin.as_ref())])
}
