//! The exports that make and measure a paragraph.
//!
//! The caller adds spans, and then has the text shaped into a numbered slot. It stays there until
//! another takes the slot, so nothing has to be freed.

use std::collections::BTreeMap;
use std::ops::Range;

use markorder::{Direction, Script};
use markorder_line::{Font, LongWords, Options, Paragraph, SettingError, Settings, Span};

use crate::{Exchange, NOTHING, exchange, refill};

// As in `../../src/shaping/settings.js`.
const SHAPER_ALONE: u32 = 1;
const CONTINUATION: u32 = 2;
const OMIT_MISSING: u32 = 4;

#[derive(Default)]
pub struct Slots {
    /// For the next paragraph.
    spans: Vec<Style>,
    pub shaped: BTreeMap<u32, Shaped>,
}

struct Style {
    end: usize,
    font: Option<Font>,
    size: f64,
    letter_spacing: f64,
    settings: Settings,
}

pub struct Shaped {
    pub paragraph: Paragraph,
    pub offsets: Offsets,
}

/// Where each code point starts, in units, and then the text's length.
pub struct Offsets(Vec<usize>);

impl Offsets {
    fn of(text: &[char]) -> Self {
        let ends = text.iter().scan(0, |end, character| {
            *end += character.len_utf16();
            Some(*end)
        });
        Self([0].into_iter().chain(ends).collect())
    }

    fn point(&self, unit: usize) -> usize {
        match self.0.get(unit) {
            Some(&start) if start == unit => unit,
            _ => self.0.partition_point(|&start| start < unit),
        }
    }

    pub fn points(&self, start: usize, end: usize) -> Range<usize> {
        self.point(start)..self.point(end)
    }

    fn unit(&self, point: usize) -> f64 {
        self.0[point] as f64
    }
}

/// Replies with the reason if the text is refused.
fn check(apply: fn(Settings, &str) -> Result<Settings, SettingError>) -> i32 {
    exchange(|Exchange { text, .. }| {
        let refusal = apply(Settings::default(), &text.read()).err();
        refusal.map_or(NOTHING, |error| text.reply(error))
    })
}

#[unsafe(no_mangle)]
extern "C" fn check_features() -> i32 {
    check(Settings::features)
}

#[unsafe(no_mangle)]
extern "C" fn check_language() -> i32 {
    check(Settings::language)
}

/// The text is the language, a colon and the features. Either may be empty.
///
/// A font that is not open makes a span with no glyphs and no width.
#[unsafe(no_mangle)]
extern "C" fn add_span(end: usize, font: u32, size: f64, letter_spacing: f64) {
    exchange(|exchange| {
        let text = exchange.text.read();
        let (language, features) = text.split_once(':').unwrap_or_default();
        let settings = Settings::default().language(language).unwrap_or_default();
        exchange.paragraphs.spans.push(Style {
            end,
            font: exchange.fonts.get(&font).cloned(),
            size,
            letter_spacing,
            settings: settings.features(features).unwrap_or_default(),
        });
    });
}

/// Gives whether the paragraph is right-to-left.
#[unsafe(no_mangle)]
extern "C" fn shape(slot: u32, tag: u32, repair: u32, direction: u32, flags: u32) -> bool {
    let options = Options::new()
        .script(Script::from_tag(tag.to_be_bytes()).unwrap_or(Script::AUTO))
        .repair(repair != 0)
        .shaper_alone(flags & SHAPER_ALONE != 0)
        .continuation(flags & CONTINUATION != 0)
        .omit_missing(flags & OMIT_MISSING != 0)
        .direction(match direction {
            1 => Direction::LeftToRight,
            2 => Direction::RightToLeft,
            _ => Direction::Auto,
        });
    exchange(|exchange| {
        let text = char::decode_utf16(exchange.text.0.iter().copied());
        let text = Vec::from_iter(text.map(|each| each.unwrap_or(char::REPLACEMENT_CHARACTER)));
        let (offsets, slots) = (Offsets::of(&text), &mut exchange.paragraphs);
        let spans = slots.spans.drain(..).map(|style| {
            let end = offsets.point(style.end);
            style.font.map_or(Span::reserved(end, 0.0), |font| {
                let span = Span::new(end, &font, style.size).settings(style.settings);
                span.letter_spacing(style.letter_spacing)
            })
        });
        let paragraph = Paragraph::new(text, spans.collect(), options);
        let is_right_to_left = paragraph.is_right_to_left();
        slots.shaped.insert(slot, Shaped { paragraph, offsets });
        is_right_to_left
    })
}

fn ask<T>(slot: u32, answer: impl FnOnce(&Paragraph, &Offsets, &mut Vec<f64>) -> T) -> T {
    exchange(|exchange| {
        let Shaped { paragraph, offsets } = &exchange.paragraphs.shaped[&slot];
        answer(paragraph, offsets, &mut exchange.numbers)
    })
}

#[unsafe(no_mangle)]
extern "C" fn width(slot: u32, start: usize, end: usize) -> f64 {
    ask(slot, |paragraph, offsets, _| {
        paragraph.width(offsets.points(start, end))
    })
}

#[unsafe(no_mangle)]
extern "C" fn is_boundary(slot: u32, offset: usize) -> bool {
    ask(slot, |paragraph, offsets, _| {
        let point = offsets.point(offset);
        offsets.0.get(point) == Some(&offset) && paragraph.is_boundary(point)
    })
}

/// The numbers are the breaks. Replies with where the line ends, and where the next starts.
#[unsafe(no_mangle)]
extern "C" fn wrap(slot: u32, start: usize, width: f64, cuts_words: u32) -> usize {
    let long = match cuts_words {
        0 => LongWords::Overhang,
        _ => LongWords::Cut,
    };
    ask(slot, |paragraph, offsets, numbers| {
        let breaks = Vec::from_iter(numbers.iter().map(|&unit| offsets.point(unit as usize)));
        let wrapped = paragraph.wrap(offsets.point(start), width, &breaks, long);
        let ends = [wrapped.line.end, wrapped.next];
        refill(numbers, ends.map(|point| offsets.unit(point)))
    })
}

/// Replies with four numbers for each run: its span, its start, its end, and 1 for right to left.
#[unsafe(no_mangle)]
extern "C" fn runs(slot: u32, start: usize, end: usize) -> usize {
    ask(slot, |paragraph, offsets, numbers| {
        let runs = paragraph.runs(offsets.points(start, end)).into_iter();
        let fields = runs.flat_map(|run| {
            let [start, end] = [run.range.start, run.range.end].map(|at| offsets.unit(at));
            [run.span as f64, start, end, run.is_right_to_left.into()]
        });
        refill(numbers, fields)
    })
}

/// Replies with eight numbers for each glyph of the whole paragraph.
#[unsafe(no_mangle)]
extern "C" fn glyphs(slot: u32) -> usize {
    ask(slot, |paragraph, offsets, numbers| {
        let glyphs = paragraph.glyphs(0..paragraph.len()).into_iter();
        let fields = glyphs.flat_map(|glyph| {
            [
                glyph.id.into(),
                offsets.unit(glyph.cluster),
                offsets.unit(glyph.characters.start),
                offsets.unit(glyph.characters.end),
                glyph.x,
                glyph.y,
                glyph.advance,
                glyph.is_missing.into(),
            ]
        });
        refill(numbers, fields)
    })
}
