//! The plugin's seam, with fonts and shapers that are made up.

use markorder::plugin::{
    self, Character, Direction, Draft, Fault, Font, Glyph, Memory, Run, Shaper,
};
use markorder::{Script, Segment};
use proptest::prelude::*;

/// A glyph is its code point, and its ink is one of `boxes`.
#[derive(Debug)]
struct Blocks {
    scale: [i32; 2],
    boxes: Vec<[i32; 4]>,
    /// What its outlines are multiplied by, and its extents are not.
    transform: [f32; 2],
}

impl Font for Blocks {
    fn scale(&self) -> [i32; 2] {
        self.scale
    }

    fn nominal_glyph(&self, character: char) -> Option<u32> {
        Some(character.into())
    }

    fn extents(&self, glyph: u32) -> Option<[i32; 4]> {
        Some(self.boxes[glyph as usize % self.boxes.len()])
    }

    fn outline(&self, glyph: u32, pen: &mut dyn FnMut(Segment)) {
        let [left, bottom, right, top] = self.extents(glyph).unwrap().map(|edge| edge as f32);
        let point = |x: f32, y: f32| [x * self.transform[0], y * self.transform[1]];
        pen(Segment::Move(point(left, bottom)));
        for [x, y] in [[left, top], [right, top], [right, bottom]] {
            pen(Segment::Line(point(x, y)));
        }
    }
}

/// Even code points are letters, and odd ones accents.
fn letters_and_accents(transform: [f32; 2]) -> Blocks {
    Blocks {
        scale: [1000; 2],
        boxes: vec![[0, 0, 500, 500], [-350, 560, -150, 700]],
        transform,
    }
}

fn run() -> Run {
    Run::new(Script::AUTO, Direction::LeftToRight)
}

fn accented(offset: [i32; 2]) -> [Glyph; 2] {
    [
        Glyph::new(0x430, 0, [500, 0], [0, 0]),
        Glyph::new(0x301, 2, [0, 0], offset),
    ]
}

#[test]
fn each_fault_is_named_and_mended() {
    let font = letters_and_accents([1.0; 2]);
    for (offset, fault) in [
        ([0, -200], Fault::OnTheBase),
        ([500, 0], Fault::Adrift),
        ([0, -800], Fault::WrongSide),
        ([260, 0], Fault::OffCentre),
        ([0, 400], Fault::Gap),
    ] {
        let (mut glyphs, memory) = (accented(offset), Memory::new());
        let found = plugin::faults("а\u{301}", &glyphs, run(), &font, &memory);
        assert_eq!(
            Vec::from_iter(
                found
                    .iter()
                    .map(|each| (each.mark, each.offset, each.fault))
            ),
            [('\u{301}', 2, fault)]
        );
        assert!(plugin::mend("а\u{301}", &mut glyphs, run(), &font, &memory));
        assert_eq!(
            plugin::faults("а\u{301}", &glyphs, run(), &font, &memory),
            []
        );
    }
}

#[test]
fn an_arabic_mark_in_room_of_its_own_is_adrift_however_near() {
    let font = Blocks {
        boxes: vec![[0, 0, 500, 500], [150, 560, 350, 700]],
        ..letters_and_accents([1.0; 2])
    };
    let (text, memory) = ("ل\u{64F}", Memory::new());
    let run = Run::new(Script::ARABIC, Direction::RightToLeft);
    let letter = Glyph::new(0x644, 0, [500, 0], [0, 0]);

    let mut leaning = [Glyph::new(0x64F, 2, [0, 0], [-280, 0]), letter];
    assert!(!plugin::mend(text, &mut leaning, run, &font, &memory));

    let mut beside = [Glyph::new(0x64F, 2, [280, 0], [0, 0]), letter];
    assert!(plugin::mend(text, &mut beside, run, &font, &memory));
    assert_eq!((beside[0].advance, beside[0].offset), ([0, 0], [0, 0]));
}

#[test]
fn an_outline_that_disagrees_with_its_extents_is_ignored() {
    for transform in [
        [1.0, 1.0],
        [1.0, -1.0],
        [-1.0, 1.0],
        [2.0, 2.0],
        [f32::NAN; 2],
    ] {
        let font = letters_and_accents(transform);
        assert!(
            !plugin::mend(
                "а\u{301}",
                &mut accented([0, 0]),
                run(),
                &font,
                &Memory::new()
            ),
            "{transform:?}"
        );
    }
}

/// Gives each character a glyph at the next of `places`, and may fail its trials.
struct Careless<'a> {
    text: &'a [Character],
    places: &'a [(u32, [i32; 2], [i32; 2])],
    is_backward: bool,
    has_trials: bool,
}

impl Careless<'_> {
    fn glyphs(&self, draft: Option<&Draft<'_>>) -> Vec<Glyph> {
        let text = draft.map_or(self.text, Draft::characters).iter();
        let mut glyphs = Vec::from_iter(text.zip(self.places.iter().cycle()).map(
            |(each, &(form, advance, offset))| {
                let id = draft.map_or(each.code_point, |draft| draft.resolve(each.code_point));
                Glyph::new(id + form, each.cluster, advance, offset)
            },
        ));
        if self.is_backward {
            glyphs.reverse();
        }
        glyphs
    }
}

impl Shaper for Careless<'_> {
    type Error = ();

    fn shape(&mut self, draft: Option<&Draft<'_>>) -> Result<Vec<Glyph>, ()> {
        Ok(self.glyphs(draft))
    }

    fn try_out(&mut self, draft: &Draft<'_>) -> Option<Vec<Glyph>> {
        self.has_trials.then(|| self.glyphs(Some(draft)))
    }
}

fn length() -> impl Strategy<Value = i32> {
    prop_oneof![6 => Just(0), 30 => -700..700, 1 => prop::sample::select(vec![i32::MIN, i32::MAX])]
}

fn fonts() -> impl Strategy<Value = Blocks> {
    let scale = prop::sample::select(vec![1000, 1000, 1000, -1000, 16, 1, 0, i32::MIN, i32::MAX]);
    (
        [scale.clone(), scale],
        prop::collection::vec([length(), length(), length(), length()], 1..6),
    )
        .prop_map(|(scale, boxes)| Blocks {
            scale,
            boxes,
            transform: [1.0; 2],
        })
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(3000))]

    #[test]
    fn whatever_the_font_and_the_shaper_say_a_memory_changes_no_result(
        font in fonts(),
        text in "[a ệ\u{301}\u{323}\u{328}\u{34F}\nلاآبـ\u{64E}\u{650}\u{651}\u{653}\u{670}תל\u{5B7}\u{5B9}\u{5BC}ปาำ\u{E34}\u{E38}\u{E48}\u{E4D}\u{331}\u{1DA00}]{0,14}",
        places in prop::collection::vec((prop_oneof![4 => Just(0), 1 => 1..9_u32], length().prop_map(|advance| [advance, 0]), [length(), length()]), 1..5),
        step in prop::sample::select(vec![1, 1, 1, 3, 0, u32::MAX]),
        (direction, level, has_trials) in (0..4_usize, 0..4_u32, any::<bool>()),
    ) {
        let directions = [Direction::LeftToRight, Direction::RightToLeft, Direction::TopToBottom, Direction::BottomToTop];
        let run = Run::new(Script::AUTO, directions[direction]).cluster_level(level);
        let text = Vec::from_iter(text.chars().zip(0_u32..).map(|(each, at)| Character::new(each.into(), at.wrapping_mul(step))));
        let shape = |text: &[Character], memory: &Memory| {
            let mut shaper = Careless { text, places: &places, is_backward: direction % 2 == 1, has_trials };
            plugin::shape(text, run, &font, &mut shaper, memory).unwrap()
        };
        let used = Memory::new();
        shape(&text[text.len() / 3..], &used);
        shape(&text, &used);
        prop_assert_eq!(shape(&text, &used), shape(&text, &Memory::new()));
    }
}
