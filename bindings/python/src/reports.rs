//! `typos`, `check` and `explain`.

use markorder::{BrokenMark, Options, Rule};
use pyo3::prelude::*;
use pyo3::types::PyString;

use crate::arguments;
use crate::text::{CodePoint, Text, repr};

/// A typing error in text[start:end], and what tidy puts there: None if no repair is sure.
#[pyclass(module = "markorder", frozen, get_all, eq, hash)]
#[derive(PartialEq, Eq, Hash)]
pub struct Typo {
    start: usize,
    end: usize,
    kind: &'static str,
    replacement: Option<String>,
}

#[pymethods]
impl Typo {
    fn __repr__(this: &Bound<'_, Self>) -> PyResult<String> {
        repr(this, &["start", "end", "kind", "replacement"])
    }
}

/// What tidy would mend, and what is wrong but has no sure repair, in order.
#[pyfunction]
pub fn typos(text: &Bound<'_, PyString>) -> PyResult<Vec<Typo>> {
    let text = Text::new(text)?;
    let mut offsets = text.offsets();
    let convert = |typo: markorder::Typo| Typo {
        start: offsets.of(typo.range.start),
        end: offsets.of(typo.range.end),
        kind: typo.kind.name(),
        replacement: typo.replacement,
    };
    Ok(text.with(|text| markorder::typos(text).map(convert).collect()))
}

/// The mark in text[start:end], which breaks its cluster or has no base.
#[pyclass(module = "markorder", frozen, get_all, eq, hash)]
#[derive(PartialEq, Eq, Hash)]
pub struct BrokenCluster {
    start: usize,
    end: usize,
    kind: &'static str,
}

#[pymethods]
impl BrokenCluster {
    fn __repr__(this: &Bound<'_, Self>) -> PyResult<String> {
        repr(this, &["start", "end", "kind"])
    }
}

/// The broken clusters, in order.
#[pyfunction]
#[pyo3(signature = (text, script = "auto"))]
pub fn check(text: &Bound<'_, PyString>, script: &str) -> PyResult<Vec<BrokenCluster>> {
    let script = arguments::script(script)?;
    let text = Text::new(text)?;
    let mut offsets = text.offsets();
    let convert = |mark: BrokenMark| BrokenCluster {
        start: offsets.of(mark.range.start),
        end: offsets.of(mark.range.end),
        kind: mark.reason.name(),
    };
    let broken = text.with(|text| markorder::check(text, script));
    Ok(broken.into_iter().map(convert).collect())
}

/// A character of a result, the offset that it came from, and the rule that moved or inserted it.
#[pyclass(module = "markorder", frozen, get_all, eq, hash)]
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Explained {
    char: CodePoint,
    origin: usize,
    rule: Option<&'static str>,
}

#[pymethods]
impl Explained {
    fn __repr__(this: &Bound<'_, Self>) -> PyResult<String> {
        repr(this, &["char", "origin", "rule"])
    }
}

/// What prepare makes of the combining sequence in text[start:end].
#[pyclass(module = "markorder", frozen, get_all, eq, hash)]
#[derive(PartialEq, Eq, Hash)]
pub struct Explanation {
    start: usize,
    end: usize,
    result: Vec<Explained>,
}

#[pymethods]
impl Explanation {
    fn __repr__(this: &Bound<'_, Self>) -> PyResult<String> {
        repr(this, &["start", "end", "result"])
    }
}

/// Each combining sequence, with the rule that moved each of its marks.
#[pyfunction]
#[pyo3(signature = (text, script = "auto", repair = false))]
pub fn explain(
    text: &Bound<'_, PyString>,
    script: &str,
    repair: bool,
) -> PyResult<Vec<Explanation>> {
    let options = Options::new(arguments::script(script)?).repair(repair);
    let text = Text::new(text)?;
    let sequences: Vec<_> = text.with(|text| markorder::explain(text, options).collect());
    let mut offsets = text.offsets();
    let convert = |sequence: markorder::Explanation| {
        let start = offsets.of(sequence.range.start);
        let result = sequence.result.into_iter().map(|each| {
            let origin = offsets.of(each.origin);
            Explained {
                char: text.restored(each.character, origin),
                origin,
                rule: each.rule.map(Rule::name),
            }
        });
        Explanation {
            start,
            result: result.collect(),
            end: offsets.of(sequence.range.end),
        }
    };
    Ok(sequences.into_iter().map(convert).collect())
}
