//! What HarfBuzz does to a run of marks: `hb-ot-shape-normalize.cc` and its shapers' hooks.

use unicode_normalization::char::compose;

use crate::rules::{Part, Side, arabic, hebrew, sort, tai_tham, telugu, thai, tibetan};
use crate::text::to_char;
use crate::unicode::names::BELOW;
use crate::unicode::{Engine, Properties};

/// HarfBuzz leaves a longer run as it is.
pub const MAX_SORTED_RUN: usize = 32;

/// The shapers that differ in how they order marks.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Shaper {
    Arabic,
    Hebrew,
    Thai,
    Other,
}

impl Shaper {
    pub fn for_engine(engine: Engine) -> Self {
        match engine {
            Engine::Arabic => Self::Arabic,
            Engine::Hebrew => Self::Hebrew,
            Engine::Thai => Self::Thai,
            _ => Self::Other,
        }
    }

    /// HarfBuzz goes by the buffer's script alone, and has no Arabic shaper for vertical text.
    pub fn for_buffer(engine: Option<Engine>, is_vertical: bool) -> Self {
        match engine.map_or(Self::Other, Self::for_engine) {
            Self::Arabic if is_vertical => Self::Other,
            shaper => shaper,
        }
    }

    /// Whether the marks of each side come out in the order in which they go in.
    pub fn keeps(self, run: &[Part]) -> bool {
        fn stack(run: &[Part], side: Side) -> impl Iterator<Item = u32> {
            let marks = run.iter().map(|mark| mark.code_point);
            marks.filter(move |&mark| Side::of(mark) == side)
        }
        run.len() > MAX_SORTED_RUN
            || self.with_order_of(run, |shaped| {
                (Side::ALL.into_iter()).all(|side| stack(shaped, side).eq(stack(run, side)))
            })
    }

    /// ALEF, SUPERSCRIPT ALEF, MADDA: the madda composes with the alef, and so ends up under the
    /// mark that it should be over. Says whether a mark of `run` would pass one of its side so.
    pub fn composes_out_of_turn(self, base: &Part, run: &[Part]) -> bool {
        self.with_order_of(run, |run| {
            // The modifiers that the Arabic shaper has moved are renumbered to sort before shadda.
            let is_moved = |mark: &&Part| self == Self::Arabic && is_known_modifier(mark);
            let moved = run.iter().take_while(is_moved).count();
            let key = |at: usize| match at < moved {
                true => FIRST_ARABIC_CLASS - 1 - u8::from(run[at].class() == BELOW),
                false => sort_key(&run[at]),
            };

            let mut letter = to_char(base.code_point);
            let (mut last_left, mut has_left_one) = (None, [false; Side::ALL.len()]);
            for (at, mark) in run.iter().enumerate() {
                let side = Side::of(mark.code_point) as usize;
                let is_reached = last_left.is_none_or(|left| key(left) < key(at));
                match compose(letter, to_char(mark.code_point)).filter(|_| is_reached) {
                    Some(_) if has_left_one[side] => return true,
                    Some(composite) => letter = composite,
                    None => (last_left, has_left_one[side]) = (Some(at), true),
                }
            }
            false
        })
    }

    /// Gives `test` the run as HarfBuzz sorts it.
    fn with_order_of(self, run: &[Part], test: impl FnOnce(&[Part]) -> bool) -> bool {
        if !(2..=MAX_SORTED_RUN).contains(&run.len()) {
            return test(run);
        }
        let mut buffer = [run[0]; MAX_SORTED_RUN];
        let shaped = &mut buffer[..run.len()];
        shaped.copy_from_slice(run);
        sort::by_rank(shaped, sort_key);
        match self {
            Self::Arabic => arabic::move_modifiers(shaped, is_known_modifier),
            Self::Hebrew => hebrew::swap_for_jerusalem(shaped),
            Self::Thai | Self::Other => {}
        }
        test(shaped)
    }

    /// The Thai shaper splits every SARA AM, and takes its ring back over these marks.
    pub fn moves_nikhahit_over(self, code_point: u32) -> bool {
        const LAO_FROM_THAI: u32 = 0x80;
        let as_thai = code_point & !LAO_FROM_THAI;
        self == Self::Thai && matches!(as_thai, 0x0E31 | 0x0E34..=0x0E37 | 0x0E3B | 0x0E47..=0x0E4E)
    }
}

const FIRST_ARABIC_CLASS: u8 = 27;

/// HarfBuzz's "modified combining class", which it sorts by in every script.
fn sort_key(mark: &Part) -> u8 {
    match (mark.code_point, mark.class()) {
        (tai_tham::SAKOT | tibetan::PADMA_GDAN, _) => 254,
        (tibetan::TSA_PHRU, _) => 127,
        (_, hebrew::SHEVA..=hebrew::VARIKA) => hebrew::rank(mark),
        (_, class @ FIRST_ARABIC_CLASS..arabic::SHADDA) => class + 1,
        (_, arabic::SHADDA) => FIRST_ARABIC_CLASS,
        (_, thai::THAI_VOWEL_BELOW) => 3,
        (_, telugu::LENGTH_MARK) => 4,
        (_, telugu::AI_LENGTH_MARK) => 5,
        (_, tibetan::VOWEL_U) => 131,
        (_, tibetan::VOWELS_ABOVE) => 132,
        (_, class) => class,
    }
}

/// HarfBuzz's list lacks the modifier marks of Unicode 18, the only ones outside the BMP.
fn is_known_modifier(mark: &Part) -> bool {
    mark.properties.has(Properties::MODIFIER) && mark.code_point <= 0xFFFF
}
