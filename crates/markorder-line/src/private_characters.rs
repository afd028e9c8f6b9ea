//! A copy of a font for a library that can draw only characters.

use crate::Font;

/// In [`Font::with_private_characters`] this is glyph 0, and the other glyphs follow it.
pub const FIRST_PRIVATE_CHARACTER: char = '\u{100000}';

const HEADER_LEN: usize = 12;
const TABLE_RECORD_LEN: usize = 16;

impl Font {
    /// The font's file, with a character for each glyph. A font of a collection keeps its index.
    ///
    /// Its own characters stay, as FreeType finds by them how to hint. `None` if it is damaged.
    pub fn with_private_characters(&self) -> Option<Vec<u8>> {
        let (bytes, index) = self.file();
        let record = cmap_record(bytes, index)?;
        let (mut copy, cmap) = (bytes.to_vec(), self.private_cmap());
        copy.resize(copy.len().next_multiple_of(4), 0);
        let offset_and_length = [copy.len(), cmap.len()].map(|it| (it as u32).to_be_bytes());
        copy[record + 8..][..8].copy_from_slice(offset_and_length.as_flattened());
        copy.extend(cmap);
        Some(copy)
    }

    /// One subtable, of format 12.
    fn private_cmap(&self) -> Vec<u8> {
        const WINDOWS_ALL_PLANES: u32 = 3 << 16 | 10;
        const FORMAT: u32 = 12 << 16;

        let first = u32::from(FIRST_PRIVATE_CHARACTER);
        let own = self.face().charmap().unicodes();
        let own = own.filter(|&(code_point, _)| code_point < first);
        let mut groups = Vec::from_iter(own.map(|(it, glyph)| [it, it, glyph.to_u32()]));
        groups.sort_unstable();
        groups.dedup_by_key(|group| group[0]);
        groups.push([first, first + self.face().num_glyphs() - 1, 0]);
        let (count, tables, language) = (groups.len() as u32, 1, 0);
        let header = [tables, WINDOWS_ALL_PLANES, HEADER_LEN as u32];
        let subtable = [FORMAT, 16 + 12 * count, language, count];
        let words = [&header[..], &subtable, groups.as_flattened()].concat();
        words.into_iter().flat_map(u32::to_be_bytes).collect()
    }
}

fn cmap_record(file: &[u8], index: u32) -> Option<usize> {
    let number_at = |at: usize| Some(u32::from_be_bytes(*file.get(at..)?.first_chunk()?) as usize);
    let font = match file.starts_with(b"ttcf") {
        true => number_at(HEADER_LEN + 4 * index as usize)?,
        false => 0,
    };
    let tables = 0..number_at(font + 4)? >> 16;
    let mut records = tables.map(|table| font + HEADER_LEN + table * TABLE_RECORD_LEN);
    records.find(|&at| {
        matches!(
            file.get(at..at + TABLE_RECORD_LEN),
            Some([b'c', b'm', b'a', b'p', ..])
        )
    })
}
