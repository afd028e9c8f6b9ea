//! A Python object as the plugin's shaper.

use std::collections::BTreeMap;

use markorder::plugin::{self, Draft, Glyph};
use pyo3::intern;
use pyo3::prelude::*;

type Objects<'py> = Vec<Bound<'py, PyAny>>;

pub struct Shaper<'a, 'py> {
    object: &'a Bound<'py, PyAny>,
    /// A trial cannot report an exception, so it waits here for the final call.
    error: Option<PyErr>,
    /// The result of the final call, before any mending.
    pub shaped: Vec<Glyph>,
}

impl<'a, 'py> Shaper<'a, 'py> {
    pub fn new(object: &'a Bound<'py, PyAny>) -> Self {
        Self {
            object,
            error: None,
            shaped: Vec::new(),
        }
    }

    fn call(&self, method: &str, draft: Option<&Draft<'_>>) -> PyResult<Option<Vec<Glyph>>> {
        let answer = self.object.call_method1(method, (draft.map(spell),))?;
        let lists: Option<(Objects<'_>, Objects<'_>)> = answer.extract()?;
        lists
            .map(|(infos, positions)| infos.iter().zip(&positions).map(glyph).collect())
            .transpose()
    }
}

impl plugin::Shaper for Shaper<'_, '_> {
    type Error = PyErr;

    fn shape(&mut self, draft: Option<&Draft<'_>>) -> PyResult<Vec<Glyph>> {
        self.error.take().map_or(Ok(()), Err)?;
        self.shaped = self.call("shape", draft)?.unwrap_or_default();
        Ok(self.shaped.clone())
    }

    fn try_out(&mut self, draft: &Draft<'_>) -> Option<Vec<Glyph>> {
        self.call("try_out", Some(draft)).unwrap_or_else(|error| {
            self.error.get_or_insert(error);
            None
        })
    }
}

/// Its code points, its cluster values, and the mark that each stand-in is for.
fn spell(draft: &Draft<'_>) -> (Vec<u32>, Vec<u32>, BTreeMap<u32, u32>) {
    let (code_points, clusters): (Vec<_>, Vec<_>) = (draft.characters().iter())
        .map(|each| (each.code_point, each.cluster))
        .unzip();
    let stand_ins = (code_points.iter())
        .map(|&each| (each, draft.resolve(each)))
        .filter(|(stand_in, mark)| stand_in != mark)
        .collect();
    (code_points, clusters, stand_ins)
}

fn glyph((info, position): (&Bound<'_, PyAny>, &Bound<'_, PyAny>)) -> PyResult<Glyph> {
    let py = info.py();
    let (x, y, across, up) = position.getattr(intern!(py, "position"))?.extract()?;
    Ok(Glyph::new(
        info.getattr(intern!(py, "codepoint"))?.extract()?,
        info.getattr(intern!(py, "cluster"))?.extract()?,
        [across, up],
        [x, y],
    ))
}
