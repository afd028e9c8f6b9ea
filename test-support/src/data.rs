//! The large files that are not in the repository, from the folder in `MARKORDER_TEST_DATA`.

use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::{env, fs};

const VARIABLE: &str = "MARKORDER_TEST_DATA";

pub fn is_available() -> bool {
    env::var_os(VARIABLE).is_some()
}

pub fn path(name: &str) -> PathBuf {
    assert!(!name.contains(".."), "{name} is outside {VARIABLE}");
    let folder = env::var_os(VARIABLE);
    Path::new(&folder.unwrap_or_else(|| panic!("set {VARIABLE} to the folder of test data")))
        .join(name)
}

pub fn read(name: &str) -> String {
    let path = path(name);
    fs::read_to_string(&path).unwrap_or_else(|error| panic!("{}: {error}", path.display()))
}

/// For a file that not every copy of the folder has. As in the Makefile, under CI its lack is a failure.
pub fn read_if_provided(name: &str) -> Option<String> {
    if path(name).exists() || env::var_os("CI").is_some() {
        return Some(read(name));
    }
    // Past the test runner, which hides what `eprintln` writes in a test that passes.
    let notice = format!("NOT RUN: needs {name} in {VARIABLE}\n");
    io::stderr().write_all(notice.as_bytes()).unwrap();
    None
}
