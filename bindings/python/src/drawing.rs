//! `markorder-line` for the drawing helpers. None of it is public.
//!
//! fpdf2 and ReportLab copy whole documents to try a layout, hence each `__deepcopy__`.

use markorder_line::{LongWords, Options, Span, pdf};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use pyo3::types::PyString;

use crate::arguments;
use crate::placement::Font;
use crate::text::Text;

#[pyfunction]
pub fn is_plain(text: &Bound<'_, PyString>) -> bool {
    text.to_str().is_ok_and(markorder_line::is_plain)
}

#[pyfunction]
pub fn word_breaks(text: &Bound<'_, PyString>) -> PyResult<Vec<usize>> {
    Ok(Text::new(text)?.with(markorder_line::word_breaks))
}

/// A font at one set of variations.
#[pyclass(module = "markorder._native", frozen)]
pub struct Face(markorder_line::Font);

#[pymethods]
impl Face {
    #[new]
    fn new(font: &Font) -> Self {
        Self(font.for_shaping.clone())
    }

    fn __deepcopy__(this: Py<Self>, _memo: &Bound<'_, PyAny>) -> Py<Self> {
        this
    }

    #[getter]
    fn is_coloured(&self) -> bool {
        self.0.is_coloured()
    }

    #[getter]
    fn axes(&self) -> Vec<String> {
        let name = |tag: [u8; 4]| tag.map(char::from).iter().collect();
        self.0.axes().into_iter().map(name).collect()
    }

    fn with_variations(&self, variations: Vec<(String, f32)>) -> PyResult<Self> {
        let tag = |name: &str| std::array::from_fn(|at| *name.as_bytes().get(at).unwrap_or(&b' '));
        let variations = Vec::from_iter(variations.iter().map(|(name, it)| (tag(name), *it)));
        let font = self.0.with_variations(&variations).map(Self);
        font.map_err(|error| PyValueError::new_err(error.to_string()))
    }

    fn named_instance(&self, index: u32) -> Self {
        Self(self.0.named_instance(index))
    }

    fn with_private_characters(&self) -> Option<Vec<u8>> {
        self.0.with_private_characters()
    }
}

#[pyclass(module = "markorder._native")]
pub struct Paragraph {
    shaped: markorder_line::Paragraph,
    breaks: Vec<usize>,
}

#[pymethods]
impl Paragraph {
    /// A span is its end, face, size and letter spacing. With no face, the size is its whole width.
    #[new]
    #[pyo3(signature = (
        text, spans, *, repair, visual_order, direction = "auto", script = "auto", language = None,
        features = Vec::new(), omit_missing = false, shaper_alone = false
    ))]
    #[allow(clippy::too_many_arguments, reason = "they are Python's keywords")]
    fn new(
        text: &Bound<'_, PyString>,
        spans: Vec<(usize, Option<Py<Face>>, f64, f64)>,
        repair: bool,
        visual_order: bool,
        direction: &str,
        script: &str,
        language: Option<&str>,
        features: Vec<String>,
        omit_missing: bool,
        shaper_alone: bool,
    ) -> PyResult<Self> {
        let settings = arguments::settings(&features, language)?;
        let spans = spans
            .into_iter()
            .map(|(end, face, size, spacing)| match face {
                Some(face) => Span::new(end, &face.get().0, size)
                    .letter_spacing(spacing)
                    .settings(settings.clone()),
                None => Span::reserved(end, size),
            });
        let spans = spans.collect();
        let options = Options::new()
            .direction(arguments::direction(direction)?)
            .script(arguments::script(script)?)
            .repair(repair)
            .visual_order(visual_order)
            .omit_missing(omit_missing)
            .shaper_alone(shaper_alone)
            .continuation(true);
        let shape =
            |text: &str| markorder_line::Paragraph::new(text.chars().collect(), spans, options);
        Ok(Self {
            shaped: Text::new(text)?.with(shape),
            breaks: Vec::new(),
        })
    }

    fn __deepcopy__(this: Py<Self>, _memo: &Bound<'_, PyAny>) -> Py<Self> {
        this
    }

    #[getter]
    fn is_right_to_left(&self) -> bool {
        self.shaped.is_right_to_left()
    }

    fn width(&self, start: usize, end: usize) -> f64 {
        self.shaped.width(start..end)
    }

    /// From left to right: the span, start and end of each, and whether it reads from the right.
    fn runs(&self, start: usize, end: usize) -> Vec<(usize, usize, usize, bool)> {
        let runs = self.shaped.runs(start..end).into_iter();
        Vec::from_iter(runs.map(|it| (it.span, it.range.start, it.range.end, it.is_right_to_left)))
    }

    /// The id, x and y of each glyph that is to be drawn.
    fn glyphs(&self) -> Vec<(u32, f64, f64)> {
        let glyphs = self.shaped.glyphs(0..usize::MAX).into_iter();
        let drawn = glyphs.filter(|glyph| !glyph.is_missing || glyph.advance != 0.0);
        drawn.map(|glyph| (glyph.id, glyph.x, glyph.y)).collect()
    }

    fn missing_characters(&self) -> Vec<char> {
        self.shaped.missing_characters()
    }

    fn set_breaks(&mut self, mut breaks: Vec<usize>) {
        breaks.sort_unstable();
        self.breaks = breaks;
    }

    /// The end of the line, and the start of the next.
    fn wrap(&self, start: usize, width: f64, cuts_words: bool) -> (usize, usize) {
        let long = match cuts_words {
            true => LongWords::Cut,
            false => LongWords::Overhang,
        };
        let wrapped = self.shaped.wrap(start, width, &self.breaks, long);
        (wrapped.line.end, wrapped.next)
    }
}

#[pyclass(module = "markorder._native")]
pub struct Subset(pdf::Subset);

#[pymethods]
impl Subset {
    #[staticmethod]
    fn of(face: &Face) -> Option<Self> {
        pdf::Subset::new(&face.0).map(Self)
    }

    fn __deepcopy__(&self, _memo: &Bound<'_, PyAny>) -> Self {
        Self(self.0.clone())
    }

    fn show(
        &mut self,
        paragraph: &Paragraph,
        start: usize,
        end: usize,
        word_spacing: f64,
        char_spacing: f64,
    ) -> Option<String> {
        let spacing = pdf::Spacing::new(word_spacing, char_spacing);
        self.0.show(&paragraph.shaped, start..end, spacing)
    }

    fn embedded(&self) -> Embedded {
        let font = self.0.embedded();
        Embedded {
            name: font.name,
            program: font.program,
            to_unicode: font.to_unicode,
            widths: font.widths,
            bounds: font.bounds,
            ascent: font.ascent,
            descent: font.descent,
            cap_height: font.cap_height,
            italic_angle: font.italic_angle,
            stem: font.stem,
            flags: font.flags,
        }
    }
}

#[pyclass(module = "markorder._native", frozen, get_all)]
pub struct Embedded {
    name: String,
    program: Vec<u8>,
    to_unicode: String,
    widths: Vec<u16>,
    bounds: [i32; 4],
    ascent: i32,
    descent: i32,
    cap_height: i32,
    italic_angle: f64,
    stem: i32,
    flags: u32,
}
