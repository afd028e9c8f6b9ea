//! The least that a font needs, for each kind of outline. The glyphs must be in code point order.

use super::{EM, Glyph, MISSING_ADVANCE, Tables, longs, words};

const SHORT_NUMBER: u8 = 28;
const RMOVETO: u8 = 21;
const HLINETO: u8 = 6;
const BLEND: u8 = 16;
const ENDCHAR: u8 = 14;
const CHARSTRINGS: u8 = 17;
const PRIVATE: u8 = 18;
const VSTORE: u8 = 24;
const FD_ARRAY: [u8; 2] = [12, 36];
/// 1, as a fraction with 14 bits after the point.
const ONE: i32 = 1 << 14;

pub fn truetype(glyphs: &[Glyph]) -> Tables {
    let (mut glyf, mut ends) = (Vec::new(), vec![0, 0]);
    for &(_, _, ink @ [left, bottom, right, top]) in glyphs {
        if ink != [0; 4] {
            // One contour, its box, its last point, no instructions, and four points on the curve.
            glyf.extend(words([1, left, bottom, right, top, 3, 0, 0x0101, 0x0101]));
            glyf.extend(words([left, 0, right - left, 0]));
            glyf.extend(words([bottom, top - bottom, 0, bottom - top]));
        }
        ends.push(glyf.len());
    }
    with_common_tables(glyphs, [("glyf", glyf), ("loca", longs(ends))])
}

pub fn cff(glyphs: &[Glyph]) -> Tables {
    let start = |charstrings: usize| {
        let top = [numbers([charstrings as i16]), vec![CHARSTRINGS]].concat();
        // The header, the name, the top dictionary, and no strings or subroutines.
        let (name, top) = (index(&[b"Tiny".to_vec()]), index(&[top]));
        [vec![1, 0, 4, 4], name, top, vec![0; 4]].concat()
    };
    let table = [start(start(0).len()), charstrings(glyphs, &[], &[ENDCHAR])];
    with_common_tables(glyphs, [("CFF ", table.concat())])
}

pub fn static_cff2(glyphs: &[Glyph]) -> Tables {
    with_common_tables(glyphs, [("CFF2", cff2(charstrings(glyphs, &[], &[]), &[]))])
}

/// At the far end of its one axis, each glyph is 100 units higher.
pub fn variable_cff2(glyphs: &[Glyph]) -> Tables {
    // One region, and one set of deltas that uses it.
    let store = words([30, 1, 0, 12, 1, 0, 22, 1, 1, 0, ONE, ONE, 0, 0, 1, 0]);
    let rise = [numbers([100, 1]), vec![BLEND]].concat();
    let table = cff2(charstrings(glyphs, &rise, &[]), &store);
    let fvar = [
        words([1, 0, 16, 2, 1, 20, 0, 8]),
        b"wght".to_vec(),
        words([400, 0, 400, 0, 900, 0, 0, 256]),
    ];
    with_common_tables(glyphs, [("CFF2", table), ("fvar", fvar.concat())])
}

fn cff2(charstrings: Vec<u8>, store: &[u8]) -> Vec<u8> {
    // The count of a CFF2 index is twice as wide.
    let wide = |index: Vec<u8>| [vec![0; 2], index].concat();
    let fonts = wide(index(&[[numbers([0, 0]), vec![PRIVATE]].concat()]));
    let start = |end: usize| {
        let offset =
            |after: usize, operator: &[u8]| [&numbers([(end + after) as i16]), operator].concat();
        let mut top = offset(store.len(), &FD_ARRAY);
        top.extend(offset(store.len() + fonts.len(), &[CHARSTRINGS]));
        if !store.is_empty() {
            top.extend(offset(0, &[VSTORE]));
        }
        // The header, the top dictionary, and no subroutines.
        [vec![2, 0, 5, 0, top.len() as u8], top, vec![0; 4]].concat()
    };
    [&start(start(0).len()), store, &fonts, &wide(charstrings)].concat()
}

fn charstrings(glyphs: &[Glyph], before_move: &[u8], end: &[u8]) -> Vec<u8> {
    let mut all = vec![end.to_vec()];
    for &(_, _, ink @ [left, bottom, right, top]) in glyphs {
        let corner = numbers([left, bottom]);
        let sides = numbers([right - left, top - bottom, left - right]);
        all.push(match ink {
            [0, 0, 0, 0] => end.to_vec(),
            _ => [&corner, before_move, &[RMOVETO], &sides, &[HLINETO], end].concat(),
        });
    }
    index(&all)
}

fn numbers(values: impl IntoIterator<Item = i16>) -> Vec<u8> {
    let encoded = |value: i16| [SHORT_NUMBER, (value >> 8) as u8, value as u8];
    values.into_iter().flat_map(encoded).collect()
}

fn index(items: &[Vec<u8>]) -> Vec<u8> {
    let offsets = (0..=items.len()).map(|count| 1 + items[..count].concat().len());
    let count = words([items.len() as u16]);
    [count, vec![4], longs(offsets), items.concat()].concat()
}

fn with_common_tables<const N: usize>(
    glyphs: &[Glyph],
    outlines: [(&'static str, Vec<u8>); N],
) -> Tables {
    let count = glyphs.len() as u16 + 1;
    let mut head = [0; 27];
    // The version, the magic number, the em, and long offsets in `loca`.
    (head[0], head[6], head[7], head[9], head[25]) = (1, 0x5F0F, 0x3CF5, EM, 1);
    let mut hhea = [0; 18];
    (hhea[0], hhea[17]) = (1, count);
    let mut hmtx = words([MISSING_ADVANCE, 0]);
    // One map, of format 12, for all of Unicode on Windows.
    let mut cmap = words([0, 1, 3, 10, 0, 12, 12, 0]);
    cmap.extend(longs([16 + 12 * glyphs.len(), 0, glyphs.len()]));
    for (id, &(character, advance, [left, ..])) in (1..).zip(glyphs) {
        hmtx.extend(words([i32::from(advance), left.into()]));
        cmap.extend(longs([character as usize, character as usize, id]));
    }
    let common = [
        ("cmap", cmap),
        ("head", words(head)),
        ("hhea", words(hhea)),
        ("hmtx", hmtx),
        ("maxp", words([0, 0x5000, count])),
    ];
    common.into_iter().chain(outlines).collect()
}
