//! Reads the arguments that Python has no type for.

use std::cell::RefCell;

use markorder::{Direction, Script};
use markorder_line::Settings;
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;

const SCRIPTS_REMEMBERED: usize = 16;

thread_local! {
    /// Looking a name up takes longer than most calls.
    static SCRIPTS: RefCell<Vec<(String, Script)>> = const { RefCell::new(Vec::new()) };
}

pub fn script(name: &str) -> PyResult<Script> {
    if name == "auto" {
        return Ok(Script::AUTO);
    }
    SCRIPTS.with_borrow_mut(|scripts| {
        if let Some(&(_, script)) = scripts.iter().find(|(known, _)| known == name) {
            return Ok(script);
        }
        let refusal = |error| PyValueError::new_err(format!("script is {name:?}: {error}"));
        let script = name.parse().map_err(refusal)?;
        scripts.truncate(SCRIPTS_REMEMBERED - 1);
        scripts.push((name.to_owned(), script));
        Ok(script)
    })
}

pub fn direction(name: &str) -> PyResult<Direction> {
    match name {
        "auto" => Ok(Direction::Auto),
        "ltr" => Ok(Direction::LeftToRight),
        "rtl" => Ok(Direction::RightToLeft),
        _ => Err(PyValueError::new_err(format!(
            "direction is {name:?}: expected auto, ltr or rtl"
        ))),
    }
}

pub fn settings(features: &[String], language: Option<&str>) -> PyResult<Settings> {
    let settings = Settings::default().features(&features.join(","));
    let settings = settings.map_err(|error| PyValueError::new_err(error.to_string()))?;
    let Some(tag) = language else {
        return Ok(settings);
    };
    let refusal = |error| PyValueError::new_err(format!("language is {tag:?}: {error}"));
    settings.language(tag).map_err(refusal)
}

pub fn size(size: f64) -> PyResult<f64> {
    match size.is_finite() && size > 0.0 {
        true => Ok(size),
        false => Err(PyValueError::new_err(format!(
            "size is {size}: expected a finite number above 0"
        ))),
    }
}
