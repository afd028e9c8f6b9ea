//! Derives the Unicode tables, the scan's sieves and windows, and the C header, all into `OUT_DIR`.
//!
//! The script compiles the library's own rules and runs them to learn what the scan may skip.

#![allow(
    dead_code,
    unused_imports,
    reason = "the rules' modules are shared with the library"
)]

#[path = "src/plugin/order"]
mod plugin {
    pub mod unusual;
}
#[path = "src/prepare"]
mod prepare {
    pub mod harfbuzz;
    pub mod pin;
}
#[path = "src/scan/mode.rs"]
mod mode;
#[path = "src/rules/mod.rs"]
mod rules;
#[path = "src/scan/sieve.rs"]
mod sieve;
#[path = "src/text/mod.rs"]
mod text;
#[path = "src/scan/window.rs"]
mod window;

#[cfg(feature = "capi")]
#[path = "build/header.rs"]
mod header;
#[path = "build/levels.rs"]
mod levels;
#[path = "build/page.rs"]
mod page;
#[path = "build/probe.rs"]
mod probe;
#[path = "build/sieves.rs"]
mod sieves;
#[path = "build/trie.rs"]
mod trie;
#[path = "build/unicode.rs"]
mod unicode;
#[path = "build/windows.rs"]
mod windows;

use std::error::Error;
use std::path::PathBuf;
use std::{env, fs};

fn main() -> Result<(), Box<dyn Error>> {
    // Cargo also reruns the script when one of its modules changes.
    println!("cargo::rerun-if-changed=build.rs");
    let out = PathBuf::from(env::var_os("OUT_DIR").ok_or("OUT_DIR is not set")?);

    if has_vectors()? {
        println!("cargo::rustc-cfg=vectors");
    }

    let properties = probe::flag_those_that_change_alone(unicode::properties());
    let names = format!(
        "pub static SCRIPT_NAMES: &str = {:?};\n",
        *unicode::SCRIPT_NAMES
    );
    fs::write(out.join("unicode.rs"), trie::source(&properties) + &names)?;
    fs::write(out.join("windows.rs"), windows::source(&properties))?;

    let (major, minor, update) = unicode_normalization::UNICODE_VERSION;
    println!("cargo::rustc-env=MARKORDER_UNICODE_VERSION={major}.{minor}.{update}");

    // A test compares this with `include/markorder.h`, and `make header` copies it there.
    #[cfg(feature = "capi")]
    fs::write(out.join("markorder.h"), header::source()?)?;
    Ok(())
}

/// Whether the target may have vectors that `src/scan/vectors/` can use.
fn has_vectors() -> Result<bool, env::VarError> {
    let features = env::var("CARGO_CFG_TARGET_FEATURE").unwrap_or_default();
    let has = |feature| features.split(',').any(|each| each == feature);
    let is_known = match env::var("CARGO_CFG_TARGET_ARCH")?.as_str() {
        "x86" | "x86_64" => true,
        "aarch64" => has("neon") && env::var("CARGO_CFG_TARGET_ENDIAN")? == "little",
        "wasm32" => has("simd128"),
        _ => false,
    };
    // `fearless_simd` asks the standard library what the processor can do.
    Ok(is_known && env::var("CARGO_CFG_TARGET_OS")? != "none")
}
