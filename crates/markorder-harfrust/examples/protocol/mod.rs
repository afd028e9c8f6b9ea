//! Answers the ink judge. `harness/src/ink/adapter.rs` describes the requests and the answers.

use std::collections::HashMap;
use std::error::Error;
use std::fs;
use std::io::{Write, stdin, stdout};

use harfrust::{
    Buffer, ClusterLevel, Font, Script, ShapeError, ShapeOptions, ShapePlan, ShaperFont,
};

pub type Result<T = ()> = std::result::Result<T, Box<dyn Error>>;

/// `shape` is called as `harfrust::shape` would be. The buffer's clusters count code points.
pub fn serve(
    shape: impl Fn(
        &ShaperFont<'_, '_>,
        &mut Buffer,
        ShapeOptions<'_>,
    ) -> std::result::Result<(), ShapeError>,
) -> Result {
    let (mut fonts, mut output) = (HashMap::new(), stdout().lock());
    for request in stdin().lines() {
        let request = request?;
        let [path, variations, script, level, text] = Vec::from_iter(request.split('\t'))[..]
        else {
            return Err(format!("{request:?} does not have five fields").into());
        };
        let mut buffer = buffer_for(text, script.parse()?, level)?;
        let key = [path, variations, script].map(String::from);
        if !fonts.contains_key(&key) {
            let font = read_font(path, variations)?;
            let plan = ShapePlan::new(&font, buffer.direction(), buffer.script(), None, &[]);
            fonts.insert(key.clone(), (font, plan));
        }
        let (font, plan) = &fonts[&key];
        shape(
            &ShaperFont::new(font),
            &mut buffer,
            ShapeOptions::new().plan(Some(plan)),
        )?;
        writeln!(output, "{}", answer(&buffer))?;
        output.flush()?;
    }
    Ok(())
}

fn read_font(path: &str, variations: &str) -> Result<Font> {
    let font = Font::new(fs::read(path)?, 0).ok_or_else(|| format!("{path} is no font"))?;
    let mut axes = Vec::<(&str, f32)>::new();
    for setting in variations.split_terminator(',') {
        let (axis, value) = setting.split_once('=').ok_or("an axis has no value")?;
        axes.push((axis, value.parse()?));
    }
    Ok(font.instance_builder().variations(axes).build())
}

fn buffer_for(text: &str, script: Script, level: &str) -> Result<Buffer> {
    let mut buffer = Buffer::new();
    for (digits, cluster) in text.split_whitespace().zip(0..) {
        buffer.push(u32::from_str_radix(digits, 16)?, cluster);
    }
    buffer.set_cluster_level(match level {
        "0" => ClusterLevel::MonotoneGraphemes,
        "2" => ClusterLevel::Characters,
        _ => return Err(format!("{level:?} is no cluster level of the judge's").into()),
    });
    buffer.set_script(Some(script));
    buffer.guess_segment_properties();
    Ok(buffer)
}

fn answer(buffer: &Buffer) -> String {
    let glyphs = buffer.glyph_infos().iter().zip(buffer.glyph_positions());
    let glyphs = glyphs.map(|(info, at)| {
        let (id, cluster) = (info.glyph_id, info.cluster);
        format!(
            "{id},{cluster},{},{},{}",
            at.x_advance, at.x_offset, at.y_offset
        )
    });
    Vec::from_iter(glyphs).join(" ")
}
