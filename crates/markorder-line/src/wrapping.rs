//! Fills a line with as many words as fit.

use std::ops::Range;

use unicode_normalization::char::canonical_combining_class;

use crate::Paragraph;

/// Sums of widths are rounded, and a text must fit the width that was measured for it.
const ROUNDING: f64 = 1e-6;
const VIRAMA: u8 = 9;

/// What becomes of a word that is wider than the line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum LongWords {
    /// It is cut between two clusters.
    Cut,
    /// It stays whole, and hangs over the edge.
    Overhang,
}

/// One line of a wrapped paragraph.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Wrapped {
    /// What to draw: without the spaces at which it was broken.
    pub line: Range<usize>,
    /// Where the next line starts. It is the paragraph's length after the last.
    pub next: usize,
}

impl Paragraph {
    /// The longest line from `start` that is no wider than `width`. It has one cluster at least.
    ///
    /// `breaks` are the offsets at which a line may start, in order. Any within a cluster is ignored.
    pub fn wrap(&self, start: usize, width: f64, breaks: &[usize], long: LongWords) -> Wrapped {
        let start = start.min(self.len());
        let fits = |end| self.width(start..end) <= width + ROUNDING;
        let later = &breaks[breaks.partition_point(|&offset| offset <= start)..];
        let later = later.iter().copied().filter(|&at| self.is_boundary(at));
        let mut lines = later.chain([self.len()]).map(|next| {
            let last = (start..next).rfind(|&at| !is_dropped_at_a_break(self.text[at]));
            let line = start..last.map_or(start, |last| last + 1);
            Wrapped { line, next }
        });
        let mut best = None;
        let too_long = lines.find_map(|each| {
            if !fits(each.line.end) {
                return Some(each);
            }
            best = Some(each);
            None
        });
        match (best, too_long) {
            (Some(best), _) => best,
            (_, Some(word)) if long == LongWords::Cut => self.cut(word, fits),
            (_, word) => word.expect("the paragraph's end is a break"),
        }
    }

    fn cut(&self, word: Wrapped, fits: impl Fn(usize) -> bool) -> Wrapped {
        let Range { start, end } = word.line;
        let is_in_conjunct = |at: usize| canonical_combining_class(self.text[at - 1]) == VIRAMA;
        let mut cuts = (start + 1..end).filter(|&at| self.is_boundary(at) && !is_in_conjunct(at));
        let Some(first) = cuts.next() else {
            return word;
        };
        let next = cuts.take_while(|&at| fits(at)).last().unwrap_or(first);
        let line = start..next;
        Wrapped { line, next }
    }
}

fn is_dropped_at_a_break(character: char) -> bool {
    character.is_whitespace() && !matches!(character, '\u{A0}' | '\u{2007}' | '\u{202F}')
}
