//! Spells a letter and its marks with the glyphs that the font has.

use core::ops::RangeInclusive;

use smallvec::SmallVec;
use unicode_normalization::char::{compose, decompose_canonical};

use super::font::{Font, Measured};
use crate::rules::part::MAX_PARTS;
use crate::rules::{OutOfMemory, Side};
use crate::stacking::hebrew;
use crate::unicode::Properties;
use crate::unicode::names::{ABOVE, STARTER};

const DOT_ABOVE: char = '\u{307}';
const DOTLESS_I: char = '\u{131}';
const DOTLESS_J: char = '\u{237}';
const CYRILLIC_I: char = '\u{456}';
const CYRILLIC_JE: char = '\u{458}';
/// A letter takes at most three marks into itself, and they are looked for among this many.
const MOST_TRIED: usize = 6;

/// A character to draw.
#[derive(Clone, Copy)]
pub struct Sign {
    pub character: char,
    pub properties: Properties,
    pub cluster: usize,
}

impl Sign {
    #[inline]
    pub fn spelled(self, character: char) -> Self {
        Self {
            character,
            properties: Properties::of(character.into()),
            ..self
        }
    }

    #[inline]
    pub fn side(self) -> Side {
        Side::with_class(self.character.into(), self.properties.class)
    }
}

/// Room for 64 characters, decomposed, before the heap is needed.
pub type Marks = SmallVec<[Sign; 64 * (MAX_PARTS - 1) + 1]>;

#[inline(always)]
pub fn push(marks: &mut Marks, mark: Sign) -> Result<(), OutOfMemory> {
    if marks.len() == marks.capacity() {
        marks.try_reserve(1).map_err(|_| OutOfMemory)?;
    }
    marks.push(mark);
    Ok(())
}

fn prepend(marks: &mut Marks, inner: &[Sign]) -> Result<(), OutOfMemory> {
    inner.iter().try_for_each(|&mark| push(marks, mark))?;
    marks.rotate_right(inner.len());
    Ok(())
}

/// The letter to draw. `marks` loses those that it takes in, and gains any that it gives up.
#[inline]
pub fn letter<F: Font + ?Sized>(
    mut letter: Sign,
    marks: &mut Marks,
    font: &Measured<'_, F>,
    keeps_apart: bool,
) -> Result<Sign, OutOfMemory> {
    let may_compose = |mark: &Sign| {
        composite(letter.character, mark.character).is_some()
            && (!keeps_apart || !font.has(mark.character))
    };
    if letter.properties.has(Properties::DECOMPOSES)
        || marks.iter().take(MOST_TRIED).any(may_compose)
    {
        letter = recompose(letter, marks, font)?;
    }
    if letter.properties.has(Properties::SOFT_DOTTED) {
        letter = without_dot(letter, marks, font)?;
    }
    Ok(letter)
}

#[inline]
fn composite(letter: char, mark: char) -> Option<char> {
    // The vowels of Arabic are the commonest marks of all, and are in no letter.
    const ARABIC_VOWELS: RangeInclusive<char> = '\u{64B}'..='\u{652}';
    if ARABIC_VOWELS.contains(&mark) {
        return None;
    }
    hebrew::presentation_form(letter, mark).or_else(|| compose(letter, mark))
}

/// The parts of `whole`, if it has any and the font has them all.
pub fn parts<F: Font + ?Sized>(whole: Sign, font: &Measured<'_, F>) -> Option<SmallVec<[Sign; 4]>> {
    let parts = decomposed(whole);
    parts
        .iter()
        .all(|part| font.has(part.character))
        .then_some(parts)
}

#[inline(never)]
fn decomposed(whole: Sign) -> SmallVec<[Sign; 4]> {
    let mut parts = SmallVec::new();
    decompose_canonical(whole.character, |part| parts.push(whole.spelled(part)));
    parts
}

/// Takes the letter apart, and puts together the fullest one that the font has.
#[inline(never)]
fn recompose<F: Font + ?Sized>(
    letter: Sign,
    marks: &mut Marks,
    font: &Measured<'_, F>,
) -> Result<Sign, OutOfMemory> {
    let parts = decomposed(letter);
    let own = parts.len() - 1;
    let tried: SmallVec<[Sign; MOST_TRIED]> = parts[1..]
        .iter()
        .chain(&*marks)
        .copied()
        .take(MOST_TRIED)
        .collect();
    let is_left = |taken: u8, at: usize| taken >> at & 1 == 0;
    let best = fullest(parts[0].character, &tried, 0, font).filter(|&(_, taken)| {
        let can_be_drawn = (0..own).all(|at| !is_left(taken, at) || font.has(tried[at].character));
        can_be_drawn && (taken.count_ones() as usize > own || !font.has(letter.character))
    });
    let Some((character, taken)) = best else {
        return Ok(letter);
    };
    prepend(marks, &parts[1..])?;
    for at in (0..tried.len()).rev().filter(|&at| !is_left(taken, at)) {
        marks.remove(at);
    }
    Ok(letter.spelled(character))
}

/// The letter that the font has with the most of `marks` in it, and a bit for each of those.
fn fullest<F: Font + ?Sized>(
    letter: char,
    marks: &[Sign],
    taken: u8,
    font: &Measured<'_, F>,
) -> Option<(char, u8)> {
    let left = || {
        marks
            .iter()
            .enumerate()
            .filter(move |(at, _)| taken >> at & 1 == 0)
    };
    // A mark may not pass one of its own side, unless there is no other way to draw it.
    let is_next = |at: usize, mark: &Sign| {
        let blocks = |inner: &Sign| {
            inner.properties.class == STARTER
                || (inner.side() == mark.side() && font.has(mark.character))
        };
        !left().any(|(place, inner)| place < at && blocks(inner))
    };
    let fuller = left().filter_map(|(at, mark)| {
        let composite = composite(letter, mark.character).filter(|_| is_next(at, mark))?;
        fullest(composite, marks, taken | 1 << at, font)
    });
    // I, DOT BELOW, ACUTE: of two letters as full, the one that has lost its dot is better.
    let merit = |&(letter, taken): &(char, u8)| {
        (
            taken.count_ones(),
            !Properties::of(letter.into()).has(Properties::SOFT_DOTTED),
            u8::MAX - taken,
        )
    };
    fuller
        .chain(font.has(letter).then_some((letter, taken)))
        .max_by_key(merit)
}

/// I, DOUBLE ACUTE: a mark on top takes the place of the dot.
#[inline(never)]
fn without_dot<F: Font + ?Sized>(
    letter: Sign,
    marks: &mut Marks,
    font: &Measured<'_, F>,
) -> Result<Sign, OutOfMemory> {
    let mut inside = marks
        .iter()
        .take_while(|mark| !mark.properties.has(Properties::ENCLOSING));
    let Some(top) = inside.position(|mark| mark.properties.class == ABOVE) else {
        return Ok(letter);
    };
    let parts = decomposed(letter);
    let dotless = match parts[0].character {
        'i' | CYRILLIC_I => Some(DOTLESS_I),
        'j' | CYRILLIC_JE => Some(DOTLESS_J),
        _ => None,
    };
    let can_be_drawn = |&dotless: &char| {
        font.has(dotless) && parts[1..].iter().all(|part| font.has(part.character))
    };
    if let Some(dotless) = dotless.filter(can_be_drawn) {
        prepend(marks, &parts[1..])?;
        return Ok(letter.spelled(dotless));
    }
    // The dot stays, and so serves for a dot above.
    if marks[top].character == DOT_ABOVE {
        marks.remove(top);
    }
    Ok(letter)
}
