//! The kinds of file that hold a font's tables. Only a plain one has checksums.

use super::{Tables, longs, words};

pub fn file(tables: &Tables) -> Vec<u8> {
    font_at(0, tables)
}

pub fn collection(fonts: &[Tables]) -> Vec<u8> {
    let mut header = [b"ttcf".to_vec(), longs([0x1_0000, fonts.len()])].concat();
    let mut body = Vec::new();
    for tables in fonts {
        let start = 12 + 4 * fonts.len() + body.len();
        header.extend(longs([start]));
        body.extend(font_at(start, tables));
    }
    [header, body].concat()
}

/// Its tables are stored as they are.
pub fn woff(tables: &Tables) -> Vec<u8> {
    let rest = records_and_data(44, tables, |len| [len, len, 0]);
    let sizes = longs([file(tables).len(), 0, 0, 0, 0, 0, 0]);
    web_font(b"wOFF", tables, &[sizes, rest].concat())
}

/// Its Brotli stream is one uncompressed block, and no table is transformed.
pub fn woff2(tables: &Tables) -> Vec<u8> {
    const TAG_FOLLOWS: u8 = 0x3F;
    const GLYF_AS_IT_IS: u8 = 0xC0;
    const LAST_AND_EMPTY: u8 = 3;

    let mut records = Vec::new();
    let data: Vec<u8> = tables.values().flatten().copied().collect();
    for (&tag, table) in tables {
        let is_glyf = matches!(tag, "glyf" | "loca");
        records.push(TAG_FOLLOWS | if is_glyf { GLYF_AS_IT_IS } else { 0 });
        records.extend(tag.bytes());
        // The length, in base 128.
        let [high, low] = [table.len() >> 7, table.len() & 0x7F].map(|digit| digit as u8);
        records.extend((high > 0).then_some(0x80 | high).into_iter().chain([low]));
    }
    let block = ((data.len() - 1) << 4 | 1 << 20).to_le_bytes();
    let stream = [&block[..3], &data, &[LAST_AND_EMPTY]].concat();
    let sizes = longs([file(tables).len(), stream.len(), 0, 0, 0, 0, 0, 0]);
    let mut rest = [sizes, records, stream].concat();
    rest.resize(rest.len().next_multiple_of(4), 0);
    web_font(b"wOF2", tables, &rest)
}

fn web_font(magic: &[u8], tables: &Tables, rest: &[u8]) -> Vec<u8> {
    let (len, count) = (longs([16 + rest.len()]), words([tables.len() as u16, 0]));
    [magic, flavour(tables), &len, &count, rest].concat()
}

fn flavour(tables: &Tables) -> &'static [u8] {
    match tables.contains_key("glyf") {
        true => b"\0\x01\0\0",
        false => b"OTTO",
    }
}

fn font_at(start: usize, tables: &Tables) -> Vec<u8> {
    let mut rest = records_and_data(start + 12, tables, |len| [len, 0]);
    // Here the checksum comes before the offset and the length.
    for (record, table) in rest.chunks_mut(16).zip(tables.values()) {
        record[4..].rotate_right(4);
        record[4..8].copy_from_slice(&checksum(table).to_be_bytes());
    }
    let count = words([tables.len() as u16, 0, 0, 0]);
    [flavour(tables), &count, &rest].concat()
}

fn checksum(table: &[u8]) -> u32 {
    let shifted = |(at, &byte): (usize, &u8)| u32::from(byte) << (24 - at % 4 * 8);
    table
        .iter()
        .enumerate()
        .map(shifted)
        .fold(0, u32::wrapping_add)
}

/// A record has a table's tag, its offset, and the fields that `more` makes of its length.
fn records_and_data<const N: usize>(
    start: usize,
    tables: &Tables,
    more: impl Fn(usize) -> [usize; N],
) -> Vec<u8> {
    let data_start = start + (8 + 4 * N) * tables.len();
    let (mut records, mut data) = (Vec::new(), Vec::new());
    for (tag, table) in tables {
        data.resize(data.len().next_multiple_of(4), 0);
        records.extend(tag.bytes());
        records.extend(longs([data_start + data.len()]));
        records.extend(longs(more(table.len())));
        data.extend(table);
    }
    [records, data].concat()
}
