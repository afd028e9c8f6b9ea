//! Lays out a text with cosmic-text, mends it, and prints where each glyph is drawn.
//!
//! `cargo run --example cosmic_text -- TEXT FONT [FALLBACK_FONT...]`

pub mod mender;

use std::error::Error;
use std::{env, fs};

use cosmic_text::fontdb::Database;
use cosmic_text::{Attrs, Buffer, Family, FontSystem, LayoutGlyph, Metrics, Shaping};

use mender::Mender;

type Result<T> = std::result::Result<T, Box<dyn Error>>;

const FONT_SIZE: f32 = 100.0;

fn main() -> Result<()> {
    let arguments = Vec::from_iter(env::args().skip(1));
    let (text, paths) = arguments.split_first().ok_or("give a text and its fonts")?;
    let (fonts, buffer) = lay_out(text, paths)?;
    let mut mender = Mender::default();
    for line in buffer.layout_runs() {
        for (before, after) in line.glyphs.iter().zip(mender.mend(&fonts, &line)) {
            let (id, before, after) = (before.glyph_id, origin(before), origin(&after));
            match before == after {
                true => println!("glyph {id} at {after:.1?}"),
                false => println!("glyph {id} at {after:.1?}, moved from {before:.1?}"),
            }
        }
    }
    Ok(())
}

/// In the first font, with the others to fall back on.
pub fn lay_out(text: &str, paths: &[String]) -> Result<(FontSystem, Buffer)> {
    let mut database = Database::new();
    for path in paths {
        database.load_font_data(fs::read(path).map_err(|error| format!("{path}: {error}"))?);
    }
    let family = database.faces().next().ok_or("no font was given")?.families[0]
        .0
        .clone();
    let mut fonts = FontSystem::new_with_locale_and_db("en".into(), database);
    let mut buffer = Buffer::new(&mut fonts, Metrics::relative(FONT_SIZE, 1.5));
    buffer.set_text(
        text,
        &Attrs::new().family(Family::Name(&family)),
        Shaping::Advanced,
        None,
    );
    buffer.shape_until_scroll(&mut fonts, false);
    Ok((fonts, buffer))
}

/// In pixels: rightward, and up from the baseline.
pub fn origin(glyph: &LayoutGlyph) -> [f32; 2] {
    let [x, y] = [glyph.x_offset, glyph.y_offset].map(|ems| ems * glyph.font_size);
    [glyph.x + x, y - glyph.y]
}
