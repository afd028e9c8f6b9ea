//! Step 2: decomposition into parts.

use smallvec::SmallVec;
use unicode_normalization::char::decompose_canonical;

use super::rule::{Break, Rule};
use crate::text::{Character, to_char};
use crate::unicode::names::STARTER;
use crate::unicode::{CombiningClass, Properties};

/// One code point of a decomposed sequence. It remembers the character that it came from, so that
/// step 6 can put that back together.
#[derive(Clone, Copy, Debug)]
pub struct Part {
    pub code_point: u32,
    pub properties: Properties,
    /// The input character, and its offset in the text.
    pub source: u32,
    pub origin: usize,
    /// `index` and `count` in one byte, which keeps a part to three words.
    place: u8,
    /// Why a dotted circle goes before this part, if one does.
    pub circle: Option<Break>,
    /// Whether `Sequence::separator` goes before this part.
    pub separated: bool,
    pub moved_by: Option<Rule>,
}

impl Part {
    #[inline]
    pub fn whole(character: Character) -> Self {
        Self {
            code_point: character.code_point,
            properties: character.properties,
            source: character.code_point,
            origin: character.start,
            place: 1,
            circle: None,
            separated: false,
            moved_by: None,
        }
    }

    /// Part `index` of the `count` that `character` is split into.
    pub fn of(character: Character, code_point: u32, index: u8, count: u8) -> Self {
        let properties = Properties::of(code_point);
        Self {
            code_point,
            properties,
            place: index << 4 | count,
            ..Self::whole(character)
        }
    }

    /// Which of its source's parts this is.
    #[inline]
    pub fn index(&self) -> u8 {
        self.place >> 4
    }

    /// How many parts its source has.
    #[inline]
    pub fn count(&self) -> u8 {
        self.place & 0xF
    }

    #[inline]
    pub fn class(&self) -> CombiningClass {
        self.properties.class
    }

    /// Orders parts as they were typed.
    #[inline]
    pub fn typed_at(&self) -> (usize, u8) {
        (self.origin, self.index())
    }
}

/// Scratch space for a very long sequence could not be had.
#[derive(Debug)]
pub struct OutOfMemory;

/// The Rust API treats that as the standard collections do.
pub fn or_panic<T>(result: Result<T, OutOfMemory>) -> T {
    result.expect("no memory for a very long combining sequence")
}

/// The longest canonical decomposition; a mark has at most one part fewer.
pub const MAX_PARTS: usize = 4;

/// Room for 64 characters and a nikhahit before the heap is needed.
pub type Parts = SmallVec<[Part; MAX_PARTS + 63 * (MAX_PARTS - 1) + 1]>;

#[inline]
pub fn push(parts: &mut Parts, part: Part) -> Result<(), OutOfMemory> {
    if parts.len() == parts.capacity() {
        parts.try_reserve(1).map_err(|_| OutOfMemory)?;
    }
    parts.push(part);
    Ok(())
}

/// Appends the full canonical decomposition of `character`.
#[inline(never)]
pub fn decompose(character: Character, parts: &mut Parts) -> Result<(), OutOfMemory> {
    match character.properties.has(Properties::DECOMPOSES) {
        true => parts_of(character).try_for_each(|part| push(parts, part)),
        false => push(parts, Part::whole(character)),
    }
}

/// The full canonical decomposition of `character`.
#[inline(never)]
pub fn parts_of(character: Character) -> impl Iterator<Item = Part> + Clone {
    let mut code_points = [character.code_point; MAX_PARTS];
    let mut count = 1;
    if character.properties.has(Properties::DECOMPOSES) {
        count = 0;
        decompose_canonical(to_char(character.code_point), |part| {
            code_points[usize::from(count)] = part.into();
            count += 1;
        });
    }
    (0..count)
        .zip(code_points)
        .map(move |(index, code_point)| Part::of(character, code_point, index, count))
}

/// The runs that have an order: two or more marks of non-zero class side by side.
pub fn runs(parts: &mut [Part]) -> impl Iterator<Item = &mut [Part]> {
    parts
        .split_mut(|part| part.class() == STARTER)
        .filter(|run| run.len() > 1)
}
