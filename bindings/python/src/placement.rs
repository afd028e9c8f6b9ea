//! `Font` and `layout`.

use std::sync::Arc;

use markorder::{Font as _, Options};
use markorder_font::FontFile;
use pyo3::exceptions::{PyTypeError, PyValueError};
use pyo3::prelude::*;
use pyo3::sync::PyOnceLock;
use pyo3::types::{PyByteArray, PyBytes, PyList, PyMemoryView, PyString};

use crate::arguments;
use crate::text::{CodePoint, Text, repr};

/// A TrueType, OpenType, WOFF or WOFF2 font. The index chooses one of a collection.
///
/// It measures each glyph once, so keep it from one text to the next. Threads may share it.
#[pyclass(module = "markorder", frozen)]
pub struct Font {
    file: Arc<FontFile>,
    pub for_shaping: markorder_line::Font,
}

#[pymethods]
impl Font {
    #[new]
    #[pyo3(signature = (path_or_bytes, index = 0))]
    fn new(path_or_bytes: &Bound<'_, PyAny>, index: i64) -> PyResult<Self> {
        let index = u32::try_from(index).map_err(|_| {
            PyValueError::new_err(format!("index is {index}: no font has that index"))
        })?;
        let (bytes, name) = read(path_or_bytes)?;
        let open = || {
            let file = Arc::new(FontFile::new(bytes, index)?);
            let for_shaping = markorder_line::Font::from_file(file.clone(), index)?;
            Ok::<_, markorder_font::Error>(Self { file, for_shaping })
        };
        let font = path_or_bytes.py().detach(open);
        font.map_err(|error| PyValueError::new_err(format!("{name}{error}")))
    }

    /// The size of the em, in the font's own units.
    #[getter]
    fn units_per_em(&self) -> i32 {
        self.file.em()
    }

    fn __repr__(this: &Bound<'_, Self>) -> PyResult<String> {
        repr(this, &["units_per_em"])
    }
}

/// The font's bytes, and what a message about it starts with.
fn read(source: &Bound<'_, PyAny>) -> PyResult<(Vec<u8>, String)> {
    let py = source.py();
    let (bytes, name) = if source.is_instance_of::<PyBytes>()
        || source.is_instance_of::<PyByteArray>()
        || source.is_instance_of::<PyMemoryView>()
    {
        (py.get_type::<PyBytes>().call1((source,))?, String::new())
    } else if source.is_instance_of::<PyString>() || source.hasattr("__fspath__")? {
        // Python reads the file, so that a failure is the OSError that `open` gives.
        let name = py.import("os")?.call_method1("fsdecode", (source,))?;
        let path = py.import("pathlib")?.call_method1("Path", (name,))?;
        (path.call_method0("read_bytes")?, format!("{path}: "))
    } else {
        let kind = source.get_type().name()?;
        let message = format!("expected a font's path or its bytes, not {kind}");
        return Err(PyTypeError::new_err(message));
    };
    Ok((bytes.cast::<PyBytes>()?.as_bytes().to_vec(), name))
}

/// A character to draw at x from the left edge and y up from the baseline, scaled about that point.
#[pyclass(module = "markorder", frozen, get_all, eq)]
#[derive(Clone, PartialEq)]
pub struct Glyph {
    char: CodePoint,
    cluster: usize,
    x: f64,
    y: f64,
    scale: f32,
    missing: bool,
}

#[pymethods]
impl Glyph {
    fn __repr__(this: &Bound<'_, Self>) -> PyResult<String> {
        repr(this, &["char", "cluster", "x", "y", "scale", "missing"])
    }
}

/// A run of text, placed.
#[pyclass(module = "markorder", frozen)]
pub struct Layout {
    /// The width of the run.
    #[pyo3(get)]
    advance: f64,
    /// The way in which it was set: "ltr" or "rtl".
    #[pyo3(get)]
    direction: &'static str,
    placed: Vec<Glyph>,
    /// Made when first asked for: to measure a text needs no object for each glyph.
    glyphs: PyOnceLock<Py<PyList>>,
}

#[pymethods]
impl Layout {
    /// In logical order. Characters that are not drawn, such as joiners, have none.
    #[getter]
    fn glyphs(&self, py: Python<'_>) -> PyResult<&Py<PyList>> {
        let make = || PyList::new(py, self.placed.iter().cloned()).map(Bound::unbind);
        self.glyphs.get_or_try_init(py, make)
    }

    fn __eq__(&self, other: &Self) -> bool {
        (self.advance, self.direction) == (other.advance, other.direction)
            && self.placed == other.placed
    }

    fn __repr__(this: &Bound<'_, Self>) -> PyResult<String> {
        repr(this, &["glyphs", "advance", "direction"])
    }
}

/// Says what to draw for one run of text, and where, in units of size (by default the font's own).
///
/// It does not join, kern, break lines or apply the bidirectional algorithm.
#[pyfunction]
#[pyo3(signature = (text, font, size = None, script = "auto", repair = false, direction = "auto"))]
pub fn layout(
    text: &Bound<'_, PyString>,
    font: &Bound<'_, Font>,
    size: Option<f64>,
    script: &str,
    repair: bool,
    direction: &str,
) -> PyResult<Layout> {
    let font = &*font.get().file;
    let em = f64::from(font.em());
    let unit = arguments::size(size.unwrap_or(em))? / em;
    let options = Options::new(arguments::script(script)?).repair(repair);
    let direction = arguments::direction(direction)?;
    let text = Text::new(text)?;
    let run = text.with(|text| markorder::layout(text, font, options, direction));
    let mut offsets = text.offsets();
    let convert = |glyph: &markorder::Glyph| {
        let cluster = offsets.of(glyph.cluster);
        let char = text.restored(glyph.character, cluster);
        Glyph {
            char,
            cluster,
            x: f64::from(glyph.x) * unit,
            y: f64::from(glyph.y) * unit,
            scale: glyph.scale,
            missing: glyph.is_missing || char.0 != u32::from(glyph.character),
        }
    };
    Ok(Layout {
        advance: f64::from(run.advance) * unit,
        direction: if run.is_right_to_left { "rtl" } else { "ltr" },
        placed: run.glyphs.iter().map(convert).collect(),
        glyphs: PyOnceLock::new(),
    })
}
