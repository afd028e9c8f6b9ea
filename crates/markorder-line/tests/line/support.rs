use markorder_line::{Font, Options, Paragraph, Span};
use markorder_test_support::fonts::{self, EM, GLYPHS};

pub fn rectangles() -> Font {
    Font::new(fonts::file(&fonts::truetype(GLYPHS)), 0).unwrap()
}

/// In the font's units.
pub fn paragraph_in(font: &Font, text: &str, options: Options) -> Paragraph {
    let span = Span::new(usize::MAX, font, font.units_per_em().into());
    Paragraph::new(text.chars().collect(), vec![span], options)
}

pub fn paragraph(text: &str) -> Paragraph {
    assert_eq!(rectangles().units_per_em(), EM);
    paragraph_in(&rectangles(), text, Options::new())
}

/// The id, x and y of each glyph.
pub fn drawn(paragraph: &Paragraph) -> Vec<(u32, f64, f64)> {
    let glyphs = paragraph.glyphs(0..paragraph.len());
    Vec::from_iter(glyphs.iter().map(|glyph| (glyph.id, glyph.x, glyph.y)))
}
