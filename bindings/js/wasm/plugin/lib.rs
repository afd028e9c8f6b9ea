//! The plugin, around the font and the shaper of `../../src/harfbuzz/module.js`.

mod host;
mod memories;

use markorder::plugin::{self, Direction, Glyph, Memory, Run, Shaper as _};
use markorder::{Options, Script};

// As in `markorder.h`.
const NO_DOTTED_CIRCLE: u32 = 0x02;
const REPAIR: u32 = 0x20;
const TRUST_FONT: u32 = 0x40;

/// The script and the direction have HarfBuzz's values.
fn run(script: u32, direction: u32, flags: u32) -> Run {
    let direction = match direction {
        5 => Direction::RightToLeft,
        6 => Direction::TopToBottom,
        7 => Direction::BottomToTop,
        _ => Direction::LeftToRight,
    };
    let options = Options::new(Script::from_tag(script.to_be_bytes()).unwrap_or(Script::AUTO))
        .repair(flags & REPAIR != 0)
        .no_dotted_circle(flags & NO_DOTTED_CIRCLE != 0);
    Run::new(options, direction).trust_font(flags & TRUST_FONT != 0)
}

#[unsafe(no_mangle)]
extern "C" fn is_needed() -> bool {
    // The scale has no part in the answer.
    let font = host::Font { scale: [0, 0] };
    plugin::is_needed(host::text().iter().map(|each| each.code_point), &font)
}

/// A font has a new `font_id` whenever its answers change.
#[unsafe(no_mangle)]
extern "C" fn shape(
    script: u32,
    direction: u32,
    flags: u32,
    x_scale: i32,
    y_scale: i32,
    cluster_level: u32,
    font_id: f64,
) {
    let run = run(script, direction, flags).cluster_level(cluster_level);
    let (text, scale) = (host::text(), [x_scale, y_scale]);
    let (font, mut shaper) = (host::Font { scale }, host::Shaper::default());
    memories::lend(font_id.to_bits(), |memory| {
        if let Ok(mended) = plugin::shape(&text, run, &font, &mut shaper, memory) {
            host::change(&shaper.shaped, &mended);
        }
    });
}

/// The second step alone. It does nothing unless the text is well-formed and its clusters rise.
#[unsafe(no_mangle)]
extern "C" fn mend(direction: u32, flags: u32, x_scale: i32, y_scale: i32) {
    let Some((text, shaped)) = shaped_with_byte_offsets() else {
        return;
    };
    let (mut mended, scale) = (shaped.clone(), [x_scale, y_scale]);
    let (run, font) = (run(0, direction, flags), host::Font { scale });
    plugin::mend(&text, &mut mended, run, &font, &Memory::new());
    host::change(&shaped, &mended);
}

fn shaped_with_byte_offsets() -> Option<(String, Vec<Glyph>)> {
    let (characters, mut text, mut offsets) = (host::text(), String::new(), Vec::new());
    if !characters.is_sorted_by(|one, next| one.cluster < next.cluster) {
        return None;
    }
    for each in &characters {
        offsets.push(text.len() as u32);
        text.push(char::from_u32(each.code_point)?);
    }
    let mut glyphs = host::Shaper::default().shape(None).ok()?;
    for glyph in &mut glyphs {
        let place = characters.binary_search_by_key(&glyph.cluster, |each| each.cluster);
        glyph.cluster = offsets[place.ok()?];
    }
    Some((text, glyphs))
}
