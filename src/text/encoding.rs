//! UTF-8, UTF-16 and UTF-32 behind one interface.
//!
//! An ill-formed code unit decodes to a value that is no character and encodes back to itself, so
//! it passes through the steps as a base and nothing is lost.

use crate::unicode::Properties;

/// A code unit. The defaults suit encodings with one unit to a character.
pub trait Unit: Copy {
    /// The code point that starts at `at`, and the offset where it ends.
    fn decode(text: &[Self], at: usize) -> (u32, usize);

    fn encode(code_point: u32, emit: impl FnMut(Self));

    /// The offset of the character that the unit at `at` belongs to.
    #[inline]
    fn start_of(_text: &[Self], at: usize) -> usize {
        at
    }
}

/// A character of a text, with the units that it takes.
#[derive(Clone, Copy)]
pub struct Character {
    pub code_point: u32,
    pub properties: Properties,
    pub start: usize,
    pub end: usize,
}

impl Character {
    /// The character that starts at `start`; `None` at the end of the text.
    #[inline(never)]
    pub fn at<U: Unit>(text: &[U], start: usize) -> Option<Self> {
        Self::read(text, start)
    }

    #[inline(always)]
    fn read<U: Unit>(text: &[U], start: usize) -> Option<Self> {
        (start < text.len()).then(|| {
            let (code_point, end) = U::decode(text, start);
            let properties = Properties::of(code_point);
            Self {
                code_point,
                properties,
                start,
                end,
            }
        })
    }

    /// The character that ends at `end`; `None` at the start of the text.
    #[inline(never)]
    pub fn before<U: Unit>(text: &[U], end: usize) -> Option<Self> {
        Self::at(text, U::start_of(text, end.checked_sub(1)?))
    }

    /// The characters from `start` to the end of the text.
    #[inline]
    pub fn all_from<U: Unit>(text: &[U], mut start: usize) -> impl Iterator<Item = Self> + Clone {
        core::iter::from_fn(move || Self::read(text, start).inspect(|next| start = next.end))
    }
}

impl Unit for u32 {
    #[inline]
    fn decode(text: &[Self], at: usize) -> (u32, usize) {
        (text[at], at + 1)
    }

    #[inline]
    fn encode(code_point: u32, mut emit: impl FnMut(Self)) {
        emit(code_point);
    }
}

impl Unit for char {
    #[inline]
    fn decode(text: &[Self], at: usize) -> (u32, usize) {
        (text[at].into(), at + 1)
    }

    #[inline]
    fn encode(code_point: u32, mut emit: impl FnMut(Self)) {
        emit(to_char(code_point));
    }
}

/// For code points that come from well-formed text.
#[inline]
pub fn to_char(code_point: u32) -> char {
    char::from_u32(code_point).unwrap_or(char::REPLACEMENT_CHARACTER)
}

impl Unit for u16 {
    #[inline]
    fn decode(text: &[Self], at: usize) -> (u32, usize) {
        match text[at..] {
            [high @ 0xD800..0xDC00, low @ 0xDC00..0xE000, ..] => {
                let bits = u32::from(high & 0x3FF) << 10 | u32::from(low & 0x3FF);
                (0x10000 + bits, at + 2)
            }
            _ => (text[at].into(), at + 1),
        }
    }

    #[inline]
    fn encode(code_point: u32, mut emit: impl FnMut(Self)) {
        match Self::try_from(code_point) {
            Ok(unit) => emit(unit),
            Err(_) => to_char(code_point)
                .encode_utf16(&mut [0; 2])
                .iter()
                .copied()
                .for_each(emit),
        }
    }

    #[inline]
    fn start_of(text: &[Self], at: usize) -> usize {
        match text[..=at] {
            [.., 0xD800..0xDC00, 0xDC00..0xE000] => at - 1,
            _ => at,
        }
    }
}

/// A byte that is not part of well-formed UTF-8 decodes to this surrogate plus its value.
const STRAY_BYTES: u32 = 0xDC00;
/// Without their low eleven bits.
const SURROGATES: u32 = 0xD800 >> 11;

impl Unit for u8 {
    #[inline(always)]
    fn decode(text: &[Self], at: usize) -> (u32, usize) {
        // Nearly every character is settled by one load and one comparison.
        if let Some(&four) = text.get(at..).and_then(<[u8]>::first_chunk) {
            let (word, [a, b, c, _]) = (u32::from_le_bytes(four), four);
            if a < 0x80 {
                return (a.into(), at + 1);
            }
            if word & 0xC0_C0F0 == 0x80_80E0 {
                let code_point = bits(a, 4) << 12 | bits(b, 6) << 6 | bits(c, 6);
                if !matches!(code_point >> 11, 0 | SURROGATES) {
                    return (code_point, at + 3);
                }
            } else if word & 0xC0E0 == 0x80C0 && a >= 0xC2 {
                return (bits(a, 5) << 6 | bits(b, 6), at + 2);
            }
        }
        decode_utf8_in_full(text, at)
    }

    #[inline]
    fn encode(code_point: u32, mut emit: impl FnMut(Self)) {
        match char::from_u32(code_point) {
            Some(character) => character.encode_utf8(&mut [0; 4]).bytes().for_each(emit),
            None => emit((code_point - STRAY_BYTES) as u8),
        }
    }

    #[inline]
    fn start_of(text: &[Self], at: usize) -> usize {
        let is_lead = |&offset: &usize| text[offset] & 0xC0 != 0x80;
        match (at.saturating_sub(3)..at + 1).rfind(is_lead) {
            Some(lead) if lead < at && Self::decode(text, lead).1 > at => lead,
            _ => at,
        }
    }
}

#[inline(never)]
fn decode_utf8_in_full(text: &[u8], at: usize) -> (u32, usize) {
    let stray = (STRAY_BYTES + u32::from(text[at]), at + 1);
    match text[at..] {
        [a @ ..0x80, ..] => (a.into(), at + 1),
        [a @ 0xC2..0xE0, b @ 0x80..0xC0, ..] => (bits(a, 5) << 6 | bits(b, 6), at + 2),
        [a @ 0xE0..0xF0, b @ 0x80..0xC0, c @ 0x80..0xC0, ..] => {
            match bits(a, 4) << 12 | bits(b, 6) << 6 | bits(c, 6) {
                ..0x800 | 0xD800..0xE000 => stray,
                code_point => (code_point, at + 3),
            }
        }
        [
            a @ 0xF0..0xF8,
            b @ 0x80..0xC0,
            c @ 0x80..0xC0,
            d @ 0x80..0xC0,
            ..,
        ] => match bits(a, 3) << 18 | bits(b, 6) << 12 | bits(c, 6) << 6 | bits(d, 6) {
            code_point @ 0x10000..0x110000 => (code_point, at + 4),
            _ => stray,
        },
        _ => stray,
    }
}

#[inline(always)]
fn bits(byte: u8, count: u32) -> u32 {
    u32::from(byte) & ((1 << count) - 1)
}
