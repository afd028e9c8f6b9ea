//! `markorder._native`. It converts values and holds no rule; `_native.pyi` documents it.

mod arguments;
mod drawing;
mod placement;
mod plugin;
mod reports;
mod shaping;
mod text;

use std::borrow::Cow;

use markorder::{Options, Script};
use pyo3::prelude::*;
use pyo3::types::PyString;

use text::Text;

/// Puts the marks into stacking order. The result is for display: never store it.
#[pyfunction]
#[pyo3(signature = (text, script = "auto", repair = false))]
fn prepare<'py>(
    text: &Bound<'py, PyString>,
    script: &str,
    repair: bool,
) -> PyResult<Bound<'py, PyString>> {
    let options = Options::new(arguments::script(script)?).repair(repair);
    let text = Text::new(text)?;
    text.rewritten(text.with(|text| markorder::prepare(text, options)))
}

/// Mends Thai and Lao typing errors, and leaves all else. The result is fit to store.
#[pyfunction]
fn tidy<'py>(text: &Bound<'py, PyString>) -> PyResult<Bound<'py, PyString>> {
    let text = Text::new(text)?;
    text.rewritten(text.with(markorder::tidy))
}

/// The text before the caret without its outermost mark, or None if it ends in no mark.
#[pyfunction]
#[pyo3(signature = (text, script = "auto"))]
fn backspace<'py>(
    text: &Bound<'py, PyString>,
    script: &str,
) -> PyResult<Option<Bound<'py, PyString>>> {
    let script: Script = arguments::script(script)?;
    let text = Text::new(text)?;
    let edited = text.with(|text| {
        let edit = markorder::backspace(text, script)?;
        Some([&text[..edit.start], &edit.replacement].concat())
    });
    edited
        .map(|edited| text.rewritten(Cow::Owned(edited)))
        .transpose()
}

/// Whether two texts are canonically equivalent.
#[pyfunction]
fn equivalent(a: &Bound<'_, PyString>, b: &Bound<'_, PyString>) -> PyResult<bool> {
    let (a, b) = (Text::new(a)?, Text::new(b)?);
    let other = b.as_str();
    Ok(a.with(|text| markorder::equivalent(text, other)) && a.replaced().eq(b.replaced()))
}

#[pymodule]
mod _native {
    #[pymodule_export]
    use super::{
        backspace,
        drawing::{Embedded, Face, Paragraph, Subset, is_plain, word_breaks},
        equivalent,
        placement::{Font, Glyph, Layout, layout},
        plugin::{Memory, font::Pen, needs_plugin, run_plugin},
        prepare,
        reports::{BrokenCluster, Explained, Explanation, Typo, check, explain, typos},
        shaping::{Shaped, ShapedGlyph, shape},
        tidy,
    };

    #[pymodule_export]
    const FIRST_PRIVATE_CHARACTER: u32 = markorder_line::FIRST_PRIVATE_CHARACTER as u32;

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");
}
