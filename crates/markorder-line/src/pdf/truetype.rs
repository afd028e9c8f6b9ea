//! A TrueType file with a glyph for each code, and only the tables that a PDF asks for.

use std::collections::BTreeMap;

use super::codes::Meaning;
use super::glyf::{self, Bounds, Entry};
use crate::Font;

const VERSION_1: [u16; 2] = [1, 0];

/// Also gives the bounds of all the ink. The outlines come after the codes that are made of them.
pub fn write(font: &Font, meanings: &[Meaning]) -> (Vec<u8>, Bounds) {
    let em = font.units_per_em();
    let (mut outlines, mut indices) = (Vec::new(), BTreeMap::new());
    for &(glyph, _) in meanings.iter().flat_map(|meaning| &meaning.ink) {
        indices.entry(glyph).or_insert_with(|| {
            outlines.push(Entry::simple(&font.outline(glyph)));
            outlines.len() - 1
        });
    }
    let mut entries = vec![Entry::default()];
    entries.extend(meanings.iter().map(|meaning| {
        Entry::composite(meaning.ink.iter().map(|&(glyph, place)| {
            let index = indices[&glyph];
            ((1 + meanings.len() + index) as u16, &outlines[index], place)
        }))
    }));
    entries.extend(outlines);
    let units = |width: u16| (f64::from(width) * f64::from(em) / 1000.0).round() as u16;
    let mut advances = vec![0];
    advances.extend(meanings.iter().map(|meaning| units(meaning.width)));
    advances.resize(entries.len(), 0);

    let inked = entries.iter().filter(|entry| !entry.bytes.is_empty());
    let bounds = glyf::union(inked.map(|entry| entry.bounds)).unwrap_or_default();
    let (glyf, loca) = glyf_and_loca(&entries);
    let metrics = entries.iter().zip(&advances);
    let hmtx = metrics.flat_map(|(entry, &advance)| [advance, entry.bounds[0] as u16]);
    let tables = [
        (b"glyf", glyf),
        (b"head", head(em, bounds)),
        (b"hhea", hhea(bounds, &advances)),
        (b"hmtx", bytes(&Vec::from_iter(hmtx))),
        (b"loca", loca),
        (b"maxp", maxp(&entries)),
    ];
    (file(tables), bounds)
}

fn glyf_and_loca(entries: &[Entry]) -> (Vec<u8>, Vec<u8>) {
    let (mut glyf, mut loca) = (Vec::new(), vec![0; 4]);
    for entry in entries {
        glyf.extend(&entry.bytes);
        glyf.resize(glyf.len().next_multiple_of(2), 0);
        loca.extend((glyf.len() as u32).to_be_bytes());
    }
    // FreeType takes a font whose table is empty for one with no outlines.
    glyf.resize(glyf.len().max(2), 0);
    (glyf, loca)
}

fn head(em: u16, bounds: Bounds) -> Vec<u8> {
    const MAGIC: [u16; 2] = [0x5F0F, 0x3CF5];
    const ORIGIN_AT_ZERO: u16 = 0b11;
    const LONG_OFFSETS: u16 = 1;
    let (revision, checksum, dates) = (VERSION_1, [0; 2], [0; 8]);
    let (style, least_size, direction_hint, glyph_format) = (0, 8, 2, 0);
    let start = [VERSION_1, revision, checksum, MAGIC, [ORIGIN_AT_ZERO, em]].concat();
    let end = [
        style,
        least_size,
        direction_hint,
        LONG_OFFSETS,
        glyph_format,
    ];
    bytes(&[&start[..], &dates, &bounds.map(|it| it as u16), &end].concat())
}

fn hhea(bounds: Bounds, advances: &[u16]) -> Vec<u8> {
    let [left, bottom, right, top] = bounds.map(|edge| edge as u16);
    let widest = advances.iter().copied().max().unwrap_or(0);
    let (gap, right_bearing, upright_caret, reserved) = (0, 0, [1, 0, 0], [0; 5]);
    let extremes = [top, bottom, gap, widest, left, right_bearing, right];
    let count = [advances.len() as u16];
    bytes(&[&VERSION_1[..], &extremes, &upright_caret, &reserved, &count].concat())
}

fn maxp(entries: &[Entry]) -> Vec<u8> {
    let most = |count: fn(&Entry) -> usize| entries.iter().map(count).max().unwrap_or(0) as u16;
    let outline = [most(|entry| entry.points), most(|entry| entry.contours)];
    let (count, for_hints) = ([entries.len() as u16], [1, 0, 0, 0, 0, 0, 0]);
    let components = [most(|entry| entry.components), 1];
    let (start, end) = ([&VERSION_1[..], &count], [&for_hints[..], &components]);
    bytes(&[start.concat(), outline.repeat(2), end.concat()].concat())
}

/// The tables are in the order of their tags.
fn file(tables: [(&[u8; 4], Vec<u8>); 6]) -> Vec<u8> {
    const SEARCH_AIDS_FOR_SIX: [u16; 3] = [64, 2, 32];
    const RECORD_LEN: usize = 16;
    const WHOLE_CHECKSUM: u32 = 0xB1B0_AFBA;
    const CHECKSUM_IN_HEAD: usize = 8;

    let mut file = bytes(&[&VERSION_1[..], &[6], &SEARCH_AIDS_FOR_SIX].concat());
    let start = file.len() + tables.len() * RECORD_LEN;
    let (mut body, mut adjustment_at) = (Vec::new(), 0);
    for (tag, table) in tables {
        let offset = start + body.len();
        if tag == b"head" {
            adjustment_at = offset + CHECKSUM_IN_HEAD;
        }
        file.extend(tag);
        let record = [checksum(&table), offset as u32, table.len() as u32];
        file.extend(record.map(u32::to_be_bytes).concat());
        body.extend(table);
        body.resize(body.len().next_multiple_of(4), 0);
    }
    file.extend(body);
    let adjustment = WHOLE_CHECKSUM.wrapping_sub(checksum(&file));
    file[adjustment_at..][..4].copy_from_slice(&adjustment.to_be_bytes());
    file
}

fn checksum(table: &[u8]) -> u32 {
    let shifted = (table.iter().zip([24, 16, 8, 0].iter().cycle()))
        .map(|(&byte, shift)| u32::from(byte) << shift);
    shifted.fold(0, u32::wrapping_add)
}

fn bytes(words: &[u16]) -> Vec<u8> {
    words.iter().flat_map(|word| word.to_be_bytes()).collect()
}
