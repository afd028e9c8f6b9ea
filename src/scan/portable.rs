//! The search, one character at a time.

use super::block::Block;
use super::filter::Filter;
use super::window::{OUTSIDE, Window, is_settled};
use crate::text::Unit;

/// A code unit in which the characters of a page can be found without decoding in full.
pub trait Paged: Unit {
    /// How many units a character of `page` takes.
    #[inline]
    fn width(_page: u16) -> usize {
        1
    }

    /// The low byte of the character at `at`, if there is one and it is in the window, whose
    /// characters take `width` units.
    #[inline]
    fn low_byte(text: &[Self], at: usize, window: &Window, _width: usize) -> Option<u8> {
        decoded_low_byte(text, at, window)
    }
}

#[inline]
fn decoded_low_byte<U: Unit>(text: &[U], at: usize, window: &Window) -> Option<u8> {
    let code_point = (at < text.len()).then(|| U::decode(text, at).0)?;
    (code_point >> 8 == window.page.into()).then_some(code_point as u8)
}

impl Paged for u32 {}
impl Paged for char {}

impl Paged for u16 {
    #[inline]
    fn width(page: u16) -> usize {
        1 + usize::from(page > 0xFF)
    }
}

impl Paged for u8 {
    #[inline]
    fn width(page: u16) -> usize {
        match page {
            ..0x08 => 2,
            0x08..0x100 => 3,
            _ => 4,
        }
    }

    #[inline(always)]
    fn low_byte(text: &[Self], at: usize, window: &Window, width: usize) -> Option<u8> {
        let [lead, common] = window.utf8_prefix;
        let [varying, last] = match (width, text.get(at..)?) {
            (2, &[first, last, ..]) => [first, last],
            (3, &[first, second, last, ..]) if first == lead => [second, last],
            (4, _) => return rarely_decoded_low_byte(text, at, window),
            _ => return None,
        };
        (varying & !3 == common && last & 0xC0 == 0x80).then_some(varying << 6 | last & 0x3F)
    }
}

#[cold]
fn rarely_decoded_low_byte(text: &[u8], at: usize, window: &Window) -> Option<u8> {
    decoded_low_byte(text, at, window)
}

#[inline(never)]
pub fn search<U: Paged>(filter: &mut Filter, text: &[U], mut from: usize) -> Block {
    let mut plain = 0;
    loop {
        let Some(suspect) = first_suspect(filter, text, from, &mut plain) else {
            return Block::clean_until(text.len());
        };
        let (code_point, end) = U::decode(text, suspect);
        match Window::around(code_point, filter.options) {
            Some(own) if own.page != filter.window.page => {
                (filter.window, filter.has_passed_marks, from) = (own, true, suspect);
            }
            _ => return Block::new(suspect, end - suspect, 1),
        }
    }
}

/// `plain` is the character before, if that passed the sieves. The marks of the next window may
/// sit on it.
#[inline(always)]
fn first_suspect<U: Paged>(
    filter: &Filter,
    text: &[U],
    mut at: usize,
    plain: &mut u32,
) -> Option<usize> {
    let Filter { window, sieves, .. } = *filter;
    let (width, level_of) = (U::width(window.page), window.levels());
    let mut previous = OUTSIDE;
    while at < text.len() {
        if let Some(level) = U::low_byte(text, at, window, width).map(level_of) {
            let is_on_outside_base =
                || is_settled(window.outside_base_level, level) && window.may_sit_on(*plain);
            if !is_settled(previous, level) && !is_on_outside_base() {
                return Some(at);
            }
            (previous, *plain, at) = (level, 0, at + width);
        } else {
            let (code_point, end) = U::decode(text, at);
            if !sieves.pass(code_point) {
                return Some(at);
            }
            (previous, *plain, at) = (OUTSIDE, code_point, end);
        }
    }
    None
}
