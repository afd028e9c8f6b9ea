//! What holds for any text, spans and ranges.

use markorder_line::pdf::{Spacing, Subset};
use markorder_line::{LongWords, Options, Paragraph, Span};
use markorder_test_support::config;
use proptest::prelude::*;

use crate::support::rectangles;

const TEXT: &str =
    "[ A1(\t\nب\u{64E}\u{651}ﺑﻻﷲאชน\u{E31}\u{E49}ำ\u{30B}क\u{94D}\u{200D}\u{2067}\u{202E}😀]{0,12}";

proptest! {
    #![proptest_config(config(3000))]

    #[test]
    fn lines_cover_the_text_and_runs_cover_their_line(
        text in TEXT,
        spans in prop::collection::vec((0..14_usize, any::<bool>()), 0..4),
        switches: [bool; 3],
        breaks in prop::collection::btree_set(0..14_usize, 0..5),
        width in 0.0..40.0,
    ) {
        let font = rectangles();
        let span = |&(end, has_font)| match has_font {
            true => Span::new(end, &font, 10.0),
            false => Span::reserved(end, 7.0),
        };
        let options = Options::new().repair(switches[0]).visual_order(switches[1]).omit_missing(switches[2]);
        let paragraph = Paragraph::new(text.chars().collect(), spans.iter().map(span).collect(), options);
        let (breaks, mut subset) = (Vec::from_iter(breaks), Subset::new(&font).unwrap());
        let mut start = 0;
        while start < paragraph.len() {
            let wrapped = paragraph.wrap(start, width, &breaks, LongWords::Cut);
            prop_assert!(wrapped.line.start == start && wrapped.line.end <= wrapped.next);
            prop_assert!(wrapped.next > start && paragraph.is_boundary(wrapped.next));

            let runs = paragraph.runs(wrapped.line.clone());
            let mut offsets = Vec::from_iter(runs.iter().flat_map(|run| run.range.clone()));
            offsets.sort_unstable();
            prop_assert!(offsets.into_iter().eq(wrapped.line.clone()));
            prop_assert!(subset.show(&paragraph, wrapped.line, Spacing::default()).is_some());
            start = wrapped.next;
        }
        prop_assert!(harfrust::Font::new(subset.embedded().program, 0).is_some());
    }
}
