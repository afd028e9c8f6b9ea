//! Pictures to check the verdicts by: contact sheets of cases, and whole paragraphs.

use markorder::Script;
use tiny_skia::{Color, FillRule, Paint, PathBuilder, Pixmap, Rect, Transform};

use super::drawer::{Drawer, Line, is_right_to_left};
use super::drawing::Drawing;
use super::raster::{EM, Ink};
use super::trial::Case;
use super::typeface::Typeface;
use crate::corpus::Corpus;
use crate::order::hex;

type Rgba = [u8; 4];
const BLACK: Rgba = [0x22, 0x22, 0x22, 0xFF];
const GREY: Rgba = [0x88, 0x88, 0x88, 0xFF];
const RED: Rgba = [0xC0, 0x00, 0x00, 0xFF];
/// By rank: blue, orange, green and pink. They let what is under them show.
const MARK_COLOURS: [Rgba; 4] = [
    [0x00, 0x72, 0xE2, 0xC0],
    [0xF5, 0x6E, 0x00, 0xC0],
    [0x00, 0x9E, 0x53, 0xC0],
    [0xCC, 0x49, 0xA7, 0xC0],
];

const PAGE_WIDTH: f32 = 1600.0;
const MARGIN: f32 = 10.0;
const LABEL_SIZE: f32 = 13.0;

const ROWS: usize = 6;
const NOTES: u8 = 3;
const ROW_HEIGHT: f32 = 255.0;
const DRAWING_WIDTH: f32 = 200.0;
const DRAWING_HEIGHT: f32 = 145.0;
const DRAWING_SIZE: f32 = 80.0;

const PARAGRAPH_SIZE: f32 = 44.0;
const PARAGRAPH_LINES: usize = 3;
const WORDS_TO_TRY: usize = 20;
const SAMPLE_SIZE: f32 = 64.0;

/// At most so many pages, with the drawers side by side: all of `cases`, or an even sample.
/// `labels` is a Latin font.
pub fn contact_sheets(cases: &[&Case<'_>], pages: usize, labels: &Typeface) -> Vec<Pixmap> {
    let drawers = cases.first().map_or(1, |case| case.verdicts.len());
    let width = DRAWING_WIDTH * drawers as f32;
    let columns = (PAGE_WIDTH / width) as usize;
    let count = cases.len().min(pages.saturating_mul(columns * ROWS));
    let sample = Vec::from_iter((0..count).map(|index| cases[index * cases.len() / count]));
    let page = |cases: &[&Case<'_>]| {
        let mut page = Page::new(cases.len().div_ceil(columns) as f32 * ROW_HEIGHT, labels);
        for (index, case) in cases.iter().enumerate() {
            let (column, row) = ((index % columns) as f32, (index / columns) as f32);
            page.case(case, column * width, row * ROW_HEIGHT);
        }
        page.canvas
    };
    sample.chunks(columns * ROWS).map(page).collect()
}

/// The first lines of `source` that the font covers, as each drawer sets them, one above the other.
/// `None` if the font lacks most of the first words.
pub fn paragraphs(
    font: &Typeface,
    source: &Corpus,
    by: &[Drawer],
    labels: &Typeface,
) -> Option<Pixmap> {
    let lines = wrap(font, source, by)?;
    let (script, leading) = (source.script, 2.0 * PARAGRAPH_SIZE);
    let block = 2.0 * LABEL_SIZE + leading * PARAGRAPH_LINES as f32;
    let mut page = Page::new(block * by.len() as f32, labels);
    for (index, drawer) in by.iter().enumerate() {
        let mut y = block * index as f32 + 1.5 * LABEL_SIZE;
        page.label(
            &format!("{}, {}", font.name, drawer.name()),
            (MARGIN, y),
            RED,
        );
        y -= 0.35 * leading;
        for line in lines
            .iter()
            .filter_map(|text| drawer.draw(font, text, script))
        {
            let x = match is_right_to_left(script) {
                true => PAGE_WIDTH - MARGIN - line.width * PARAGRAPH_SIZE,
                false => MARGIN,
            };
            y += leading;
            page.line(font, &line, (x, y), PARAGRAPH_SIZE, BLACK);
        }
    }
    Some(page.canvas)
}

/// A row for each sample, and a column for each drawer.
pub fn columns(samples: &[(Typeface, Script, &str)], by: &[Drawer], labels: &Typeface) -> Pixmap {
    let (width, leading) = (PAGE_WIDTH / by.len() as f32, 2.2 * SAMPLE_SIZE);
    let mut page = Page::new(leading * (samples.len() as f32 + 0.4), labels);
    for (drawer, column) in by.iter().zip(0_u8..) {
        let mut write = |font, line: Option<Line>, y: f32, size: f32, colour| {
            if let Some(line) = line {
                let x = width * (f32::from(column) + 0.5) - line.width * size / 2.0;
                page.line(font, &line, (x, y), size, colour);
            }
        };
        let title = Drawer::Bare.draw(labels, drawer.name(), Script::AUTO);
        write(labels, title, 0.3 * leading, 2.0 * LABEL_SIZE, GREY);
        for ((font, script, text), row) in samples.iter().zip(1_u8..) {
            let (line, y) = (drawer.draw(font, text, *script), leading * f32::from(row));
            write(font, line, y, SAMPLE_SIZE, BLACK);
        }
    }
    page.canvas
}

fn wrap(font: &Typeface, source: &Corpus, drawers: &[Drawer]) -> Option<Vec<String>> {
    let fits = |text: &str| {
        let mut lines = drawers
            .iter()
            .map(|each| each.draw(font, text, source.script));
        let room = (PAGE_WIDTH - 2.0 * MARGIN) / PARAGRAPH_SIZE;
        lines.all(|line| line.is_some_and(|line| line.width <= room && line.is_covered_by(font)))
    };
    let words = source.lines.iter().flat_map(|line| line.split_whitespace());
    let first = words.clone().take(WORDS_TO_TRY);
    if 2 * first.clone().filter(|word| fits(word)).count() < first.count() {
        return None;
    }
    let mut lines = Vec::<String>::new();
    for word in words.filter(|word| fits(word)) {
        let is_full = lines.len() == PARAGRAPH_LINES;
        match lines.last_mut() {
            Some(line) if fits(&format!("{line} {word}")) => *line += &format!(" {word}"),
            _ if is_full => break,
            _ => lines.push(word.to_owned()),
        }
    }
    Some(lines)
}

struct Page<'a> {
    canvas: Pixmap,
    labels: &'a Typeface,
}

impl<'a> Page<'a> {
    fn new(height: f32, labels: &'a Typeface) -> Self {
        let mut canvas = Pixmap::new(PAGE_WIDTH as u32, height as u32).expect("a page has a row");
        canvas.fill(Color::WHITE);
        Self { canvas, labels }
    }

    fn case(&mut self, case: &Case<'_>, left: f32, top: f32) {
        let rule = Rect::from_xywh(left, top + MARGIN, 1.0, ROW_HEIGHT - 2.0 * MARGIN);
        let rule = rule.expect("it has a size");
        self.canvas
            .fill_rect(rule, &paint(GREY), Transform::identity(), None);
        let row = |number: f32| top + number * (LABEL_SIZE + 2.0);
        self.label(&case.font.name, (left + MARGIN, row(1.5)), BLACK);
        let code_points = hex(case.text).replace(" 0", " ");
        self.label(
            code_points.trim_start_matches('0'),
            (left + MARGIN, row(2.5)),
            BLACK,
        );
        for (index, verdict) in case.verdicts.iter().enumerate() {
            let x = left + DRAWING_WIDTH * index as f32;
            self.drawing(&case.drawing(verdict), (x + DRAWING_WIDTH / 2.0, row(7.7)));
            let colour = if verdict.faults.is_right() { GREY } else { RED };
            self.label(verdict.drawer.name(), (x + MARGIN, row(13.5)), GREY);
            let faults = verdict.measures.iter().filter(|each| each.is_fault());
            let mut notes = Vec::from_iter(faults.map(ToString::to_string));
            notes.extend(notes.is_empty().then(|| verdict.faults.to_string()));
            for (note, number) in notes.iter().zip(0..NOTES) {
                let y = row(14.5 + f32::from(number));
                self.label(note, (x + MARGIN, y), colour);
            }
        }
    }

    /// Shows the very pixels that were judged, around a centre.
    fn drawing(&mut self, drawing: &Drawing, (x, y): (f32, f32)) {
        let bounds = Ink::union(drawing.all_ink()).bounds();
        let scale = (DRAWING_SIZE / EM)
            .min((DRAWING_WIDTH - 2.0 * MARGIN) / bounds.width())
            .min(DRAWING_HEIGHT / (bounds.top - bounds.bottom));
        let place = Transform::from_row(scale, 0.0, 0.0, -scale, x, y)
            .pre_translate(-bounds.centre_x(), -bounds.centre_y());
        for cluster in &drawing.clusters {
            self.ink(&cluster.base, place, BLACK);
            self.ink(&cluster.trailer, place, BLACK);
        }
        for mark in drawing.clusters.iter().flat_map(|cluster| &cluster.marks) {
            let rank = mark.rank.map_or(usize::MAX, |rank| rank as usize);
            self.ink(&mark.ink, place, MARK_COLOURS[rank % MARK_COLOURS.len()]);
        }
    }

    fn ink(&mut self, ink: &Ink, place: Transform, colour: Rgba) {
        let mut path = PathBuilder::new();
        for run in ink.runs() {
            let [left, right, y] = [run.left, run.right, run.y].map(|pixels| pixels as f32);
            path.push_rect(Rect::from_ltrb(left, y, right, y + 1.0).expect("a run has pixels"));
        }
        self.fill(path.finish(), place, colour);
    }

    fn label(&mut self, text: &str, start: (f32, f32), colour: Rgba) {
        if let Some(line) = Drawer::Bare.draw(self.labels, text, Script::AUTO) {
            self.line(self.labels, &line, start, LABEL_SIZE, colour);
        }
    }

    fn line(&mut self, font: &Typeface, line: &Line, (x, y): (f32, f32), size: f32, colour: Rgba) {
        for glyph in &line.glyphs {
            let place = Transform::from_row(size, 0.0, 0.0, -size, x, y)
                .pre_translate(glyph.x, glyph.y)
                .pre_scale(glyph.scale, glyph.scale);
            self.fill(font.outline(glyph.id), place, colour);
        }
    }

    fn fill(&mut self, path: Option<tiny_skia::Path>, place: Transform, colour: Rgba) {
        if let Some(path) = path.and_then(|path| path.transform(place)) {
            let (paint, as_it_is) = (paint(colour), Transform::identity());
            self.canvas
                .fill_path(&path, &paint, FillRule::Winding, as_it_is, None);
        }
    }
}

fn paint([red, green, blue, alpha]: Rgba) -> Paint<'static> {
    let mut paint = Paint::default();
    paint.set_color_rgba8(red, green, blue, alpha);
    paint
}
