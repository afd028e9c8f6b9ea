//! `shape`.

use markorder_line::{Options, Paragraph, Span};
use pyo3::prelude::*;
use pyo3::types::{PyList, PySlice, PyString};

use crate::arguments;
use crate::placement::Font;
use crate::text::{Text, repr};

/// A glyph of the font, to draw at x from the left edge and y up from the baseline.
#[pyclass(module = "markorder", frozen, get_all)]
pub struct ShapedGlyph {
    id: u32,
    cluster: usize,
    text: Py<PyAny>,
    x: f64,
    y: f64,
    advance: f64,
    missing: bool,
}

const GLYPH_FIELDS: &[&str] = &["id", "cluster", "text", "x", "y", "advance", "missing"];

#[pymethods]
impl ShapedGlyph {
    fn __eq__(this: &Bound<'_, Self>, other: &Bound<'_, Self>) -> PyResult<bool> {
        have_equal(this, other, GLYPH_FIELDS)
    }

    fn __repr__(this: &Bound<'_, Self>) -> PyResult<String> {
        repr(this, GLYPH_FIELDS)
    }
}

/// A line of text, shaped: its glyphs from left to right, and its width.
#[pyclass(module = "markorder", frozen, get_all)]
pub struct Shaped {
    glyphs: Py<PyList>,
    advance: f64,
    direction: &'static str,
}

const LINE_FIELDS: &[&str] = &["glyphs", "advance", "direction"];

#[pymethods]
impl Shaped {
    fn __eq__(this: &Bound<'_, Self>, other: &Bound<'_, Self>) -> PyResult<bool> {
        have_equal(this, other, LINE_FIELDS)
    }

    fn __repr__(this: &Bound<'_, Self>) -> PyResult<String> {
        repr(this, LINE_FIELDS)
    }
}

fn have_equal(one: &Bound<'_, PyAny>, other: &Bound<'_, PyAny>, fields: &[&str]) -> PyResult<bool> {
    for &field in fields {
        if one.getattr(field)?.ne(other.getattr(field)?)? {
            return Ok(false);
        }
    }
    Ok(true)
}

/// Shapes a line in any scripts and directions, in units of size (by default the font's own).
#[pyfunction]
#[pyo3(signature = (
    text, font, size = None, script = "auto", repair = false, direction = "auto",
    *, language = None, features = None
))]
#[allow(clippy::too_many_arguments, reason = "they are Python's keywords")]
pub fn shape(
    text: &Bound<'_, PyString>,
    font: &Bound<'_, Font>,
    size: Option<f64>,
    script: &str,
    repair: bool,
    direction: &str,
    language: Option<&str>,
    features: Option<&Bound<'_, PyAny>>,
) -> PyResult<Shaped> {
    let (py, font) = (text.py(), &font.get().for_shaping);
    let size = arguments::size(size.unwrap_or(font.units_per_em().into()))?;
    let features: Vec<String> = match features {
        Some(list) if list.is_instance_of::<PyString>() => vec![list.extract()?],
        Some(each) => each.extract()?,
        None => Vec::new(),
    };
    let span =
        Span::new(usize::MAX, font, size).settings(arguments::settings(&features, language)?);
    let options = Options::new()
        .script(arguments::script(script)?)
        .direction(arguments::direction(direction)?)
        .repair(repair);
    let paragraph =
        Text::new(text)?.with(|text| Paragraph::new(text.chars().collect(), vec![span], options));
    let whole = 0..paragraph.len();
    let glyphs = paragraph.glyphs(whole.clone()).into_iter().map(|glyph| {
        let [start, end] = [glyph.characters.start, glyph.characters.end].map(|it| it as isize);
        Ok(ShapedGlyph {
            id: glyph.id,
            cluster: glyph.cluster,
            text: text.get_item(PySlice::new(py, start, end, 1))?.unbind(),
            x: glyph.x,
            y: glyph.y,
            advance: glyph.advance,
            missing: glyph.is_missing,
        })
    });
    Ok(Shaped {
        glyphs: PyList::new(py, glyphs.collect::<PyResult<Vec<_>>>()?)?.unbind(),
        advance: paragraph.width(whole),
        direction: match paragraph.is_right_to_left() {
            true => "rtl",
            false => "ltr",
        },
    })
}
