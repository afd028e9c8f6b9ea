//! A Python object as the plugin's font.

use std::cell::OnceCell;

use markorder::{Segment, plugin};
use pyo3::intern;
use pyo3::prelude::*;

pub struct Font<'a, 'py> {
    object: &'a Bound<'py, PyAny>,
    scale: [i32; 2],
    /// The plugin's font cannot fail, so the first exception waits here.
    error: OnceCell<PyErr>,
}

impl<'a, 'py> Font<'a, 'py> {
    pub fn new(object: &'a Bound<'py, PyAny>, scale: [i32; 2]) -> Self {
        Self {
            object,
            scale,
            error: OnceCell::new(),
        }
    }

    pub fn finish(self) -> PyResult<()> {
        self.error.into_inner().map_or(Ok(()), Err)
    }

    fn ask<T: Default>(&self, question: impl FnOnce(Python<'py>) -> PyResult<T>) -> T {
        if self.error.get().is_some() {
            return T::default();
        }
        question(self.object.py()).unwrap_or_else(|error| {
            self.error.get_or_init(|| error);
            T::default()
        })
    }
}

impl plugin::Font for Font<'_, '_> {
    fn scale(&self) -> [i32; 2] {
        self.scale
    }

    fn nominal_glyph(&self, character: char) -> Option<u32> {
        let code_point = u32::from(character);
        self.ask(|py| {
            (self.object)
                .call_method1(intern!(py, "nominal_glyph"), (code_point,))?
                .extract()
        })
    }

    fn extents(&self, glyph: u32) -> Option<[i32; 4]> {
        let extents: Option<[i32; 4]> = self.ask(|py| {
            (self.object)
                .call_method1(intern!(py, "extents"), (glyph,))?
                .extract()
        });
        let [left, top, width, height] = extents?;
        let (bottom, right) = (top.saturating_add(height), left.saturating_add(width));
        Some([left, bottom, right, top])
    }

    fn outline(&self, glyph: u32, draw: &mut dyn FnMut(Segment)) {
        let segments = self.ask(|py| {
            let pen = Bound::new(py, Pen::default())?;
            self.object
                .call_method1(intern!(py, "draw"), (glyph, &pen))?;
            Ok(std::mem::take(&mut pen.borrow_mut().0))
        });
        segments.into_iter().for_each(draw);
    }

    fn is_coloured(&self, glyph: u32) -> bool {
        self.ask(|py| {
            (self.object)
                .call_method1(intern!(py, "is_coloured"), (glyph,))?
                .is_truthy()
        })
    }
}

/// Takes an outline from uharfbuzz's `DrawFuncs`.
///
/// Those swallow exceptions, so with functions in Python an interrupt would lose a segment.
#[pyclass(module = "markorder._native")]
#[derive(Default)]
pub struct Pen(Vec<Segment>);

#[pymethods]
impl Pen {
    #[staticmethod]
    fn move_to(x: f32, y: f32, mut pen: PyRefMut<'_, Self>) {
        pen.0.push(Segment::Move([x, y]));
    }

    #[staticmethod]
    fn line_to(x: f32, y: f32, mut pen: PyRefMut<'_, Self>) {
        pen.0.push(Segment::Line([x, y]));
    }

    #[staticmethod]
    fn cubic_to(x1: f32, y1: f32, x2: f32, y2: f32, x: f32, y: f32, mut pen: PyRefMut<'_, Self>) {
        pen.0.push(Segment::Cubic([x1, y1], [x2, y2], [x, y]));
    }
}
