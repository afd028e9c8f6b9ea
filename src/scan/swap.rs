//! The two commonest changes, which need not go through the six steps.

use super::portable::Paged;
use super::window::{OUTSIDE, Window, is_settled};
use crate::text::{Character, Unit};
use crate::unicode::Properties;
use crate::unicode::names::STARTER;

/// Two characters of one width change places, and the rest of their sequence stays.
#[derive(Clone, Copy)]
pub struct Swap {
    pub start: usize,
    pub end: usize,
    /// The two, in their new order.
    pub marks: [u32; 2],
    /// If the second is split and only its first half moves, the other half.
    pub remainder: Option<u32>,
}

/// The swap of the mark at `at` with the one before it, and the end of their sequence, if that is
/// then settled. If their classes let them, such a text is equivalent and in order, so it is the
/// result.
#[inline(always)]
pub fn of_marks<U: Paged>(window: &Window, text: &[U], at: usize) -> Option<(Swap, usize)> {
    // Nearly all swaps are Arabic or Hebrew, which is worth code of its own.
    match U::width(window.page) {
        2 if size_of::<U>() == 1 => of_marks_of_width(2, window, text, at),
        width => of_marks_of_width(width, window, text, at),
    }
}

#[inline(always)]
fn of_marks_of_width<U: Paged>(
    width: usize,
    window: &Window,
    text: &[U],
    at: usize,
) -> Option<(Swap, usize)> {
    let low_byte = |at: usize| U::low_byte(text, at, window, width);
    let level = window.levels();

    let before = at.checked_sub(2 * width)?;
    let (inner, outer) = (low_byte(at)?, low_byte(at - width)?);
    let is_rising = is_settled(low_byte(before).map_or(OUTSIDE, level), level(inner))
        && level(inner) < level(outer)
        && level(outer) < 0;
    if !is_rising {
        return None;
    }
    let marks = [window.code_point(inner), window.code_point(outer)];
    let classes = [
        Properties::of(marks[0]).class,
        Properties::of(marks[1]).class,
    ];
    if classes[0] == classes[1] || classes[0].min(classes[1]) == STARTER {
        return None;
    }

    let (mut end, mut previous) = (at + width, level(outer));
    loop {
        match low_byte(end).map(level) {
            Some(0..) => break,
            Some(next) if is_settled(previous, next) && !changes_alone(text, end) => {
                previous = next
            }
            None if is_closed(text, end) => break,
            _ => return None,
        }
        end += width;
    }
    let swap = Swap {
        start: at - width,
        end: at + width,
        marks,
        remainder: None,
    };
    Some((swap, end))
}

/// The split of the character at `at` around the mark before it, if the window lists the two.
#[inline(always)]
pub fn of_half<U: Paged>(window: &Window, text: &[U], at: usize) -> Option<Swap> {
    let width = U::width(window.page);
    let low_byte = |at: usize| U::low_byte(text, at, window, width);

    let base = low_byte(at.checked_sub(2 * width)?)?;
    let pair = [low_byte(at - width)?, low_byte(at)?];
    let split = window.splits().iter().find(|split| split.pair == pair)?;
    (window.levels()(base) == 0 && is_closed(text, at + width)).then_some(Swap {
        start: at - width,
        end: at + width,
        marks: [
            window.code_point(split.halves[0]),
            window.code_point(pair[0]),
        ],
        remainder: Some(window.code_point(split.halves[1])),
    })
}

fn changes_alone<U: Paged>(text: &[U], at: usize) -> bool {
    Character::at(text, at).is_some_and(|next| next.properties.has(Properties::CHANGES_ALONE))
}

/// Whether nothing at `end` can join the sequence before it.
#[inline]
pub fn is_closed<U: Unit>(text: &[U], end: usize) -> bool {
    Character::at(text, end).is_none_or(|next| {
        !next
            .properties
            .has(Properties::MARK | Properties::CHANGES_ALONE)
    })
}
