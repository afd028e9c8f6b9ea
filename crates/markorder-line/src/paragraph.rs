//! A paragraph, shaped once, and any line of it.

use std::ops::Range;

use harfrust::Script;
use markorder::Role;
use unicode_bidi::Level;
use unicode_normalization::char::is_combining_mark;

use crate::directions::{self, Levels};
use crate::font::NOT_DEFINED;
use crate::shaping::{Cluster, Clusters, Item, Placed};
use crate::{Options, Span, scripts};

/// Text in spans of fonts, shaped.
///
/// A cluster belongs to the range in which it starts, and what a range has past the end is ignored.
#[derive(Debug)]
pub struct Paragraph {
    pub(crate) text: Vec<char>,
    pub(crate) spans: Vec<Span>,
    levels: Levels,
    pub(crate) clusters: Clusters,
    /// For each offset, the width of the clusters that start before it.
    pub(crate) edges: Vec<f64>,
}

/// A piece of a line, in one span and one direction.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Run {
    /// The index of its span.
    pub span: usize,
    /// Its characters.
    pub range: Range<usize>,
    /// Whether they go from right to left.
    pub is_right_to_left: bool,
}

/// A glyph in a line. Lengths are in the units of its span's size.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Glyph {
    /// Its index in the font.
    pub id: u32,
    /// The index of its span.
    pub span: usize,
    /// The offset of its grapheme or ligature.
    pub cluster: usize,
    /// The characters that it stands for. The first glyph of a cluster, as it is read, has them all.
    pub characters: Range<usize>,
    /// Its origin, from the left edge of the line.
    pub x: f64,
    /// Its origin, up from the baseline.
    pub y: f64,
    /// How far it moves the pen, without letter spacing.
    pub advance: f64,
    /// The font lacks its character. If it has no advance, as a mark has none, do not draw it.
    pub is_missing: bool,
}

impl Paragraph {
    /// Shapes `text`. The spans follow one another, and the last one reaches to the end.
    pub fn new(mut text: Vec<char>, mut spans: Vec<Span>, options: Options) -> Self {
        let mut end = 0;
        for span in &mut spans {
            end = span.end.clamp(end, text.len());
            span.end = end;
        }
        match spans.last_mut() {
            Some(last) => last.end = text.len(),
            None => spans.push(Span::reserved(text.len(), 0.0)),
        }
        let levels = match options.is_in_visual_order {
            true => Levels::of_visual_order(&mut text, ranges(&spans)),
            false => Levels::resolve(&text, options.direction),
        };
        let mut paragraph = Self {
            clusters: Clusters {
                all: Vec::with_capacity(text.len()),
                glyphs: Vec::with_capacity(text.len()),
            },
            text,
            spans,
            levels,
            edges: Vec::new(),
        };
        paragraph.shape(options);
        paragraph.measure();
        paragraph
    }

    fn shape(&mut self, options: Options) {
        let named = scripts::named(options.script);
        // What has no script of its own, such as a tatweel, takes the last that went its way.
        let mut last: [Option<Script>; 2] = [None; 2];
        for (range, level) in self.levels.runs(0..self.text.len()) {
            let runs = match named {
                Some(_) => vec![(range, named)],
                None => scripts::runs(&self.text, range),
            };
            for (range, script) in runs {
                let last = &mut last[usize::from(level.is_rtl())];
                *last = script.or(*last);
                for (index, range) in by_span(&self.spans, range) {
                    let span = &self.spans[index];
                    let Some(font) = &span.font else {
                        self.clusters.reserve_room(&self.text, range);
                        continue;
                    };
                    let item = |range, is_stray| Item {
                        text: &self.text,
                        range,
                        script: *last,
                        is_right_to_left: level.is_rtl(),
                        is_stray,
                        font,
                        span,
                    };
                    let first_base = match range.start > 0 || options.is_continuation {
                        true => range.clone().find(|&at| !is_combining_mark(self.text[at])),
                        false => Some(range.start),
                    };
                    let first_base = first_base.unwrap_or(range.end);
                    let items = [
                        item(range.start..first_base, true),
                        item(first_base..range.end, false),
                    ];
                    for item in items.iter().filter(|item| !item.range.is_empty()) {
                        item.shape_into(&mut self.clusters, options);
                    }
                }
            }
        }
    }

    fn measure(&mut self) {
        let (mut edges, mut edge) = (Vec::with_capacity(self.text.len() + 1), 0.0);
        edges.push(edge);
        for (span, range) in self.spans.iter().zip(ranges(&self.spans)) {
            let (clusters, unit) = (self.clusters_in(range), span.unit());
            for cluster in clusters {
                edge += match span.font {
                    Some(_) => span.width_of(cluster.advance, unit),
                    None => span.size / clusters.len() as f64,
                };
                edges.resize(cluster.characters.end + 1, edge);
            }
        }
        self.edges = edges;
    }

    /// The number of its code points.
    pub fn len(&self) -> usize {
        self.text.len()
    }

    /// Whether it has no text.
    pub fn is_empty(&self) -> bool {
        self.text.is_empty()
    }

    /// Whether its lines start on the right.
    pub fn is_right_to_left(&self) -> bool {
        self.levels.base.is_rtl()
    }

    /// The width of a range as it is drawn.
    pub fn width(&self, range: Range<usize>) -> f64 {
        let Range { start, end } = self.within(range);
        self.edges[end] - self.edges[start]
    }

    /// Whether a line may end at `offset` without cutting a cluster.
    pub fn is_boundary(&self, offset: usize) -> bool {
        let next = self.clusters_in(offset..offset.saturating_add(1));
        offset == self.len() || !next.is_empty() && !is_combining_mark(self.text[offset])
    }

    /// The pieces of a line, from left to right.
    pub fn runs(&self, line: Range<usize>) -> Vec<Run> {
        let line = self.within(line);
        let last = line.clone().rfind(|&at| !directions::trails(self.text[at]));
        let end = last.map_or(line.start, |last| last + 1);
        let mut levels = Vec::from_iter(self.levels.runs(line.start..end));
        match levels.last_mut() {
            Some((range, level)) if *level == self.levels.base => range.end = line.end,
            _ => levels.push((end..line.end, self.levels.base)),
        }
        self.in_order(levels.into_iter())
    }

    /// As [`Self::runs`], for a range that need not end a line.
    pub(crate) fn runs_within(&self, range: Range<usize>) -> Vec<Run> {
        self.in_order(self.levels.runs(self.within(range)))
    }

    fn in_order(&self, levels: impl Iterator<Item = (Range<usize>, Level)>) -> Vec<Run> {
        let runs = levels.flat_map(|(range, level)| {
            by_span(&self.spans, range).map(move |(span, range)| {
                let is_right_to_left = level.is_rtl();
                let run = Run {
                    span,
                    range,
                    is_right_to_left,
                };
                (run, level)
            })
        });
        directions::reorder(runs.collect())
    }

    /// The glyphs of a line, from left to right.
    pub fn glyphs(&self, line: Range<usize>) -> Vec<Glyph> {
        let (mut glyphs, mut left) = (Vec::new(), 0.0);
        for run in self.runs(line) {
            let unit = self.spans[run.span].unit();
            for cluster in self.clusters_of(&run) {
                let (placed, characters) = (self.glyphs_of(cluster), &cluster.characters);
                let first = match run.is_right_to_left {
                    true => placed.iter().rposition(|it| !it.is_left_out()).unwrap_or(0),
                    false => 0,
                };
                glyphs.extend(placed.iter().enumerate().map(|(nth, placed)| Glyph {
                    id: placed.id,
                    span: run.span,
                    cluster: characters.start,
                    characters: match nth == first {
                        true => characters.clone(),
                        false => characters.end..characters.end,
                    },
                    x: left + f64::from(placed.x) * unit,
                    y: f64::from(placed.y) * unit,
                    advance: f64::from(placed.advance) * unit,
                    is_missing: placed.id == NOT_DEFINED,
                }));
                left += self.width(characters.clone());
            }
        }
        glyphs
    }

    /// The visible characters that their fonts lack, in order and as often as they come.
    pub fn missing_characters(&self) -> Vec<char> {
        let mut missing = Vec::new();
        for (span, range) in self.spans.iter().zip(ranges(&self.spans)) {
            let Some(font) = &span.font else { continue };
            let has_missing = |cluster: &&Cluster| {
                let mut glyphs = self.glyphs_of(cluster).iter();
                glyphs.any(|glyph| glyph.id == NOT_DEFINED)
            };
            for cluster in self.clusters_in(range).iter().filter(has_missing) {
                let text = String::from_iter(&self.text[cluster.characters.clone()]);
                let characters = text.chars().zip(markorder::roles(&text));
                let visible = characters
                    .filter(|(character, it)| it.role != Role::Invisible || character.is_control());
                missing.extend(visible.map(|(it, _)| it).filter(|&it| !font.has(it)));
            }
        }
        missing
    }

    /// From left to right.
    pub(crate) fn clusters_of(&self, run: &Run) -> impl Iterator<Item = &Cluster> + use<'_> {
        let mut clusters = self.clusters_in(run.range.clone()).iter();
        let is_right_to_left = run.is_right_to_left;
        std::iter::from_fn(move || match is_right_to_left {
            true => clusters.next_back(),
            false => clusters.next(),
        })
    }

    pub(crate) fn glyphs_of(&self, cluster: &Cluster) -> &[Placed] {
        &self.clusters.glyphs[cluster.glyphs.clone()]
    }

    fn clusters_in(&self, range: Range<usize>) -> &[Cluster] {
        let all = &self.clusters.all;
        let index = |offset| all.partition_point(|cluster| cluster.characters.start < offset);
        &all[index(range.start)..index(range.end)]
    }

    fn within(&self, range: Range<usize>) -> Range<usize> {
        let end = range.end.min(self.len());
        range.start.min(end)..end
    }
}

fn ranges(spans: &[Span]) -> impl Iterator<Item = Range<usize>> {
    let ends = spans.iter().map(|span| span.end);
    ends.scan(0, |start, end| Some(std::mem::replace(start, end)..end))
}

/// Cuts a range where its span changes. No piece is empty.
fn by_span(spans: &[Span], mut range: Range<usize>) -> impl Iterator<Item = (usize, Range<usize>)> {
    std::iter::from_fn(move || {
        let index = spans.partition_point(|span| span.end <= range.start);
        let piece = range.start..spans.get(index)?.end.min(range.end);
        range.start = piece.end;
        (!piece.is_empty()).then_some((index, piece))
    })
}
