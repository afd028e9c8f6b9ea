//! Draws the manual's pictures, from the fonts' outlines, into the folder named.

use std::error::Error;
use std::io;
use std::path::PathBuf;
use std::sync::Mutex;

use harfbuzz_rs::Font;
use harfbuzz_rs::draw_funcs::{DrawFuncs, DrawState};
use markorder::Script;
use markorder_harness::buffer::Buffer;
use markorder_harness::fonts;
use markorder_harness::ink::{Drawer, Typeface, collection, sheet};
use markorder_harness::order::from_hex;
use tiny_skia::{Color, FillRule, Paint, PathBuilder, Pixmap, Transform};

type Rgb = [u8; 3];
const INK: Rgb = [0x22, 0x22, 0x22];
const FAINT: Rgb = [0x66, 0x66, 0x66];
const INNER: Rgb = [0x00, 0x72, 0xB2];
const OUTER: Rgb = [0xD5, 0x5E, 0x00];

/// A title, a font, and a text that ends in its inner mark and then its outer one.
const CASES: [(&str, &str, &str); 6] = [
    ("Patani Malay", "Sarabun", "0E19 0331 0E38"),
    ("Patani Malay", "Sarabun", "0E23 0E3A 0E39"),
    ("Patani Malay", "Sarabun", "0E01 0303 0E48"),
    ("No anchor in the font", "NotoSansThai", "0E01 0303 0E48"),
    ("Arabic", "NotoNaskhArabic", "0627 0670 0653"),
    ("Arabic", "Amiri", "0627 0670 0653"),
];

const PHRASES: [(&str, Script, &str); 4] = [
    ("Sarabun", Script::THAI, "น้ำที่ป่า ฝั่งนี้ ปี่ ซื้อ"),
    ("NotoSansLao", Script::LAO, "ນ້ຳ ທີ່ນີ້ ເພື່ອ ຕັ້ງ"),
    ("NotoNaskhArabic", Script::ARABIC, "كُلُّ طِفْلٍ يُحِبُّ اللَّعِبَ"),
    (
        "NotoSans",
        Script::AUTO,
        "A\u{30B} O\u{323}\u{300} i\u{303}\u{301} b\u{302} E\u{331}\u{304}",
    ),
];

const WORDS: [(&str, Script, &str); 5] = [
    (
        "popular/Inter",
        Script::AUTO,
        "моя\u{301} но\u{301}вая кни\u{301}га",
    ),
    (
        "popular/Raleway",
        Script::AUTO,
        "ẹ\u{300}tọ\u{301} Ọ\u{300}yọ\u{301} ọ\u{300}rẹ\u{301}",
    ),
    ("popular/Changa", Script::ARABIC, "إِنَّ الدُّنْيَا كُلَّهَا"),
    ("popular/OpenSans", Script::HEBREW, "לֹא אַתָּה כֹּל תַּחַת"),
    ("Prompt", Script::THAI, "ป\u{303} นิ\u{303} กั\u{303}"),
];

const MARGIN: f32 = 330.0;
const COLUMN: f32 = 220.0;
const BASELINES: [f32; 2] = [240.0, 515.0];

fn main() -> Result<(), Box<dyn Error>> {
    let folder = PathBuf::from(std::env::args().nth(1).ok_or("usage: picture FOLDER")?);
    plugin()?.save_png(folder.join("picture.png"))?;
    words()?.save_png(folder.join("words.png"))?;
    Ok(placement()?.save_png(folder.join("layout.png"))?)
}

fn samples<'a>(rows: &[(&str, Script, &'a str)]) -> io::Result<Vec<(Typeface, Script, &'a str)>> {
    let sample = |&(font, script, text)| Ok((collection::fetched(font)?, script, text));
    rows.iter().map(sample).collect()
}

fn words() -> io::Result<Pixmap> {
    let labels = collection::fetched(fonts::LATIN)?;
    Ok(sheet::columns(
        &samples(&WORDS)?,
        &[Drawer::ALONE, Drawer::PLUGIN],
        &labels,
    ))
}

fn placement() -> Result<Pixmap, Box<dyn Error>> {
    let samples = samples(&PHRASES)?;
    let by_boxes = Drawer::Placement {
        has_outlines: false,
    };
    let (drawers, labels) = (
        [Drawer::Bare, Drawer::ALONE, by_boxes],
        collection::fetched(fonts::LATIN)?,
    );
    Ok(sheet::columns(&samples, &drawers, &labels))
}

fn plugin() -> Result<Pixmap, Box<dyn Error>> {
    let mut canvas =
        Pixmap::new((MARGIN + COLUMN * CASES.len() as f32) as u32, 660).ok_or("no canvas")?;
    canvas.fill(Color::WHITE);
    let latin = fonts::load(fonts::LATIN);
    let label = |canvas: &mut Pixmap, text: &str, centre, size, colour| {
        let mut buffer = Buffer::new(&Vec::from_iter(text.chars()), Script::AUTO);
        buffer.shape_alone(&latin, &[]);
        draw(canvas, &latin, &buffer, centre, size, &|_| colour);
    };

    for (name, baseline) in ["hb_shape", "markorder_hb_shape"]
        .into_iter()
        .zip(BASELINES)
    {
        label(
            &mut canvas,
            name,
            (MARGIN / 2.0, baseline - 30.0),
            28.0,
            INK,
        );
    }
    label(
        &mut canvas,
        "belongs next to the letter",
        (MARGIN / 2.0, 600.0),
        21.0,
        INNER,
    );
    label(
        &mut canvas,
        "belongs outside",
        (MARGIN / 2.0, 632.0),
        21.0,
        OUTER,
    );

    for ((title, font, code_points), column) in CASES.into_iter().zip(0_u8..) {
        let x = MARGIN + COLUMN * (f32::from(column) + 0.5);
        label(&mut canvas, title, (x, 40.0), 21.0, INK);
        label(&mut canvas, code_points, (x, 70.0), 19.0, FAINT);
        label(&mut canvas, font, (x, 632.0), 19.0, FAINT);

        let (font, text) = (
            fonts::load(font),
            Vec::from_iter(from_hex(code_points).chars()),
        );
        for (shape, baseline) in [Buffer::shape_alone, Buffer::shape_with_plugin]
            .into_iter()
            .zip(BASELINES)
        {
            // At this level each mark keeps a cluster of its own, which gives its colour.
            let mut buffer = Buffer::new(&text, Script::AUTO).cluster_level(2);
            shape(&mut buffer, &font, &[]);
            let colour = |cluster: u32| {
                [OUTER, INNER]
                    .get(text.len() - 1 - cluster as usize)
                    .copied()
                    .unwrap_or(INK)
            };
            draw(&mut canvas, &font, &buffer, (x, baseline), 130.0, &colour);
        }
    }
    Ok(canvas)
}

/// Draws a shaped buffer, centred on a point of its baseline.
fn draw(
    canvas: &mut Pixmap,
    font: &Font<'_>,
    buffer: &Buffer,
    (x, y): (f32, f32),
    size: f32,
    colour: &dyn Fn(u32) -> Rgb,
) {
    let mut glyphs = buffer.glyphs();
    if buffer.is_right_to_left() {
        glyphs.reverse();
    }
    let scale = size / font.scale().0 as f32;
    let mut pen = -glyphs.iter().map(|glyph| glyph.advance).sum::<i32>() / 2;
    for glyph in glyphs {
        let outline = Tracer::default();
        font.draw_glyph(glyph.id, &outline);
        if let Some(path) = outline.0.into_inner().ok().and_then(PathBuilder::finish) {
            let [red, green, blue] = colour(glyph.cluster);
            let mut paint = Paint::default();
            paint.set_color_rgba8(red, green, blue, 0xFF);
            let place = Transform::from_row(scale, 0.0, 0.0, -scale, x, y)
                .pre_translate((pen + glyph.offset.0) as f32, glyph.offset.1 as f32);
            canvas.fill_path(&path, &paint, FillRule::Winding, place, None);
        }
        pen += glyph.advance;
    }
}

/// `draw_glyph` changes this through a shared reference.
#[derive(Debug, Default)]
struct Tracer(Mutex<PathBuilder>);

impl Tracer {
    fn path(&mut self) -> &mut PathBuilder {
        self.0.get_mut().expect("no one panics while tracing")
    }
}

impl DrawFuncs for Tracer {
    fn move_to(&mut self, _: &DrawState, x: f32, y: f32) {
        self.path().move_to(x, y);
    }

    fn line_to(&mut self, _: &DrawState, x: f32, y: f32) {
        self.path().line_to(x, y);
    }

    fn quadratic_to(&mut self, _: &DrawState, x1: f32, y1: f32, x: f32, y: f32) {
        self.path().quad_to(x1, y1, x, y);
    }

    fn cubic_to(&mut self, _: &DrawState, x1: f32, y1: f32, x2: f32, y2: f32, x: f32, y: f32) {
        self.path().cubic_to(x1, y1, x2, y2, x, y);
    }

    fn close_path(&mut self, _: &DrawState) {
        self.path().close();
    }
}
