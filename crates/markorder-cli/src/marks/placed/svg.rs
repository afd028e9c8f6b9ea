//! All lines as one picture. Each outline is defined once, in font units, and used by its glyphs.

use std::collections::BTreeMap;

use markorder::{Metrics, Segment};

use super::drawing::{Drawing, Figure};
use super::{Glyph, Id, Typeface};
use crate::error::Result;
use crate::output::{Output, xml_text};

const PIXELS_TO_AN_EM: f64 = 48.0;
const BEFORE_COLOUR: &str = "#666";
const CAPTION_SIZES_TO_AN_EM: i64 = 4;

/// It holds its lines until the end, since an SVG starts with its size.
pub struct Picture<I> {
    /// The picture's own units to the em.
    em: i64,
    /// The heading of the left column, if there are two.
    before: Option<&'static str>,
    /// The number of the font that is being drawn in.
    font: usize,
    figures: BTreeMap<(usize, I), Figure>,
    rows: Vec<Row<I>>,
}

pub struct Row<I> {
    pub text: String,
    /// A line of plain text over it.
    pub caption: Option<String>,
    pub is_right_to_left: bool,
    /// Without markorder, in a picture that compares.
    pub before: Option<Drawing<I>>,
    pub after: Drawing<I>,
}

impl<I> Row<I> {
    fn drawings(&self) -> impl Iterator<Item = &Drawing<I>> {
        self.before.iter().chain([&self.after])
    }

    /// The room that it takes over its baseline, and under it.
    fn reach(&self) -> (i64, i64) {
        self.drawings().fold((0, 0), |(over, under), drawing| {
            (drawing.top.max(over), (-drawing.bottom).max(under))
        })
    }
}

/// The lines of a column start at one of its two edges, and their ink may overhang either.
struct Column {
    overhang: i64,
    width: i64,
}

impl Column {
    /// From its left edge to that of the next.
    fn pitch(&self, gutter: i64) -> i64 {
        self.width + 2 * self.overhang + gutter
    }
}

impl<I: Id> Picture<I> {
    pub fn new(em: i32, before: Option<&'static str>) -> Self {
        Self {
            em: em.into(),
            before,
            font: 0,
            figures: BTreeMap::new(),
            rows: Vec::new(),
        }
    }

    /// Call this before drawing in another font.
    pub fn next_font(&mut self) {
        self.font += 1;
    }

    /// Takes from `font` the outlines that a line needs.
    pub fn draw(
        &mut self,
        glyphs: Vec<Glyph<I>>,
        advance: i64,
        font: &impl Typeface<Id = I>,
    ) -> Drawing<I> {
        let em = f64::from(font.units_per_em());
        let setting = (self.font, em, self.em as f64 / em);
        Drawing::new(glyphs, advance, setting, |id| {
            let figure = self.figures.entry((self.font, id));
            figure.or_insert_with(|| font.figure(id)).metrics
        })
    }

    pub fn add(&mut self, row: Row<I>) {
        self.rows.push(row);
    }

    pub fn write(&self, output: &mut Output) -> Result<()> {
        let (em, compares) = (self.em, self.before.is_some());
        let (margin, gap) = (em / 2, em / 10);
        let (columns, heading_room) = if compares { (2, margin) } else { (1, 0) };
        let column = self.column(i64::from(compares) * (2 * em).max(self.caption_width() / 2));
        let pitch = column.pitch(2 * margin);
        let caption_room = |row: &Row<I>| if row.caption.is_some() { margin } else { 0 };
        let height = |row: &Row<I>| {
            let (over, under) = row.reach();
            caption_room(row) + over + under + gap
        };
        let rows_height: i64 = self.rows.iter().map(height).sum();
        self.write_start(
            columns * pitch,
            heading_room + rows_height + 2 * margin,
            output,
        )?;

        let edges = [0, pitch].map(|start| start + margin + column.overhang);
        let headings = self.before.iter().flat_map(|&before| [before, "markorder"]);
        for (heading, edge) in headings.zip(edges) {
            let (x, y, size) = (edge + column.width / 2, margin + gap, em / 3);
            writeln!(
                output,
                r#"<text x="{x}" y="{y}" font-size="{size}" font-family="sans-serif" text-anchor="middle">{heading}</text>"#
            )?;
        }
        let mut top = margin + heading_room;
        for row in &self.rows {
            if let Some(caption) = &row.caption {
                let (y, size) = (top + margin - gap, em / CAPTION_SIZES_TO_AN_EM);
                writeln!(
                    output,
                    r#"<text x="{margin}" y="{y}" font-size="{size}" font-family="sans-serif">{}</text>"#,
                    xml_text(caption)
                )?;
            }
            let baseline = top + caption_room(row) + row.reach().0;
            write_row(row, edges, column.width, baseline, output)?;
            top += height(row);
        }
        output.write_str("</svg>\n")
    }

    fn drawings(&self) -> impl Iterator<Item = &Drawing<I>> {
        self.rows.iter().flat_map(Row::drawings)
    }

    /// The viewer chooses the font, so this is a guess that suits capitals.
    fn caption_width(&self) -> i64 {
        let captions = self.rows.iter().filter_map(|row| row.caption.as_ref());
        let longest = captions.map(|caption| caption.chars().count()).max();
        longest.unwrap_or(0) as i64 * self.em / CAPTION_SIZES_TO_AN_EM * 2 / 3
    }

    fn column(&self, least_width: i64) -> Column {
        let overhang = |drawing: &Drawing<I>| (drawing.right - drawing.advance).max(-drawing.left);
        let advances = self.drawings().map(|drawing| drawing.advance);
        Column {
            overhang: self.drawings().map(overhang).fold(0, i64::max),
            width: advances.fold(least_width, i64::max),
        }
    }

    fn write_start(&self, width: i64, height: i64, output: &mut Output) -> Result<()> {
        let pixels = |units| (units as f64 * PIXELS_TO_AN_EM / self.em as f64).ceil();
        let [pixels_wide, pixels_high] = [width, height].map(pixels);
        writeln!(
            output,
            r#"<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="{pixels_wide}" height="{pixels_high}" viewBox="0 0 {width} {height}">"#
        )?;
        output.write_str("<rect width=\"100%\" height=\"100%\" fill=\"white\"/>\n<defs>\n")?;
        for (&(font, id), figure) in &self.figures {
            write!(output, r#"<path id="{}" "#, id.path_name(font))?;
            match &figure.outline {
                Some(outline) => write_outline(outline, output)?,
                None => write_frame(figure.metrics, output)?,
            }
            output.write_str("/>\n")?;
        }
        output.write_str("</defs>\n")
    }
}

fn write_row(
    row: &Row<impl Id>,
    edges: [i64; 2],
    width: i64,
    baseline: i64,
    output: &mut Output,
) -> Result<()> {
    writeln!(output, "<g><title>{}</title>", xml_text(&row.text))?;
    let before = row.before.iter().map(|before| (before, BEFORE_COLOUR));
    for ((drawing, colour), edge) in before.chain([(&row.after, "black")]).zip(edges) {
        let x = edge + i64::from(row.is_right_to_left) * (width - drawing.advance);
        let zoom = drawing.zoom;
        writeln!(
            output,
            r#"<g fill="{colour}" transform="matrix({zoom} 0 0 -{zoom} {x} {baseline})">"#
        )?;
        for glyph in &drawing.glyphs {
            let (path, Glyph { x, y, scale, .. }) = (glyph.id.path_name(drawing.font), glyph);
            writeln!(
                output,
                r##"<use xlink:href="#{path}" transform="matrix({scale} 0 0 {scale} {x} {y})"/>"##
            )?;
        }
        output.write_str("</g>\n")?;
    }
    output.write_str("</g>\n")
}

fn write_outline(outline: &[Segment], output: &mut Output) -> Result<()> {
    output.write_str("d=\"")?;
    // Filling closes each contour.
    for &segment in outline {
        match segment {
            Segment::Move([x, y]) => write!(output, "M{x} {y}")?,
            Segment::Line([x, y]) => write!(output, "L{x} {y}")?,
            Segment::Quadratic([a, b], [x, y]) => write!(output, "Q{a} {b} {x} {y}")?,
            Segment::Cubic([a, b], [c, d], [x, y]) => write!(output, "C{a} {b} {c} {d} {x} {y}")?,
            _ => {}
        }
    }
    output.write_str("\"")
}

/// A hollow red box.
fn write_frame(ink: Metrics, output: &mut Output) -> Result<()> {
    output.write_str(r##"fill="#c00" fill-rule="evenodd" d=""##)?;
    for inset in [0, ink.top / 16] {
        let (left, right) = (ink.left + inset, ink.right - inset);
        let (bottom, top) = (ink.bottom + inset, ink.top - inset);
        write!(output, "M{left} {bottom}V{top}H{right}V{bottom}Z")?;
    }
    output.write_str("\"")
}
