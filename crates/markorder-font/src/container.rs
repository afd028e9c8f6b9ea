//! The wrapping of a font's tables: what kind of file this is, and whether all of it is there.
//!
//! skrifa leaves out a table that runs past the end, so to it a cut font only lacks glyphs.

use skrifa::raw::tables::compute_checksum;

use crate::error::Error;

const SINGLE_FONTS: [&[u8]; 3] = [b"\0\x01\0\0", b"OTTO", b"true"];
const COLLECTION: &[u8] = b"ttcf";
/// What people take for a font that this crate reads, by its first bytes.
const OTHER_KINDS: [(&[u8], &str); 10] = [
    (b"wOFF", "a WOFF font"),
    (b"wOF2", "a WOFF2 font"),
    (b"%!PS-AdobeFont", "a PostScript Type 1 font"),
    (b"%!FontType1", "a PostScript Type 1 font"),
    (b"\x80\x01", "a PostScript Type 1 font"),
    (b"\x01\0\x04", "a bare CFF table"),
    (b"STARTFONT", "a BDF bitmap font"),
    (b"\x01fcp", "a PCF bitmap font"),
    (b"PK\x03\x04", "a ZIP archive"),
    (b"\x1F\x8B", "a gzip file"),
];

/// Both a collection and a font start with a header of this length, and then have a list.
const HEADER_LEN: u64 = 12;
const TABLE_RECORD_LEN: u64 = 16;
/// Whole tables often end in fewer zeros, and some tools leave their checksums wrong.
const SUSPICIOUS_ZEROS: u64 = 64;

/// Gives a plain font or collection, in which the font with this index is whole.
pub fn open(bytes: Vec<u8>, index: u32) -> Result<Vec<u8>, Error> {
    #[cfg(feature = "woff")]
    let bytes = decompress(bytes)?;
    let file = File(&bytes);
    let tables = file.tables(file.start_of_font(index)?)?;
    file.require_whole(&tables)?;
    Ok(bytes)
}

#[cfg(feature = "woff")]
fn decompress(bytes: Vec<u8>) -> Result<Vec<u8>, Error> {
    let file = File(&bytes);
    let whole = || file.up_to(file.u32_at(8)?.into());
    let (font, part) = match bytes.first_chunk() {
        Some(b"wOFF") => (decompress_woff(whole()?), "WOFF data"),
        Some(b"wOF2") => (wuff::decompress_woff2(whole()?).ok(), "WOFF2 data"),
        _ => return Ok(bytes),
    };
    font.ok_or(Error::Damaged { part })
}

/// wuff takes whatever memory a WOFF file asks for. This gives it the limit that it has for WOFF2.
#[cfg(feature = "woff")]
fn decompress_woff(bytes: &[u8]) -> Option<Vec<u8>> {
    const MOST_BYTES: u64 = 128 << 20;
    const FIRST_LENGTH_AT: u64 = 56;
    const RECORD_LEN: u64 = 20;

    let file = File(bytes);
    let tables = 0..u64::from(file.u32_at(12).ok()? >> 16);
    let lengths = tables.map(|table| file.u32_at(FIRST_LENGTH_AT + table * RECORD_LEN).ok());
    let total: u64 = lengths.map(|len| len.map(u64::from)).sum::<Option<_>>()?;
    (total <= MOST_BYTES).then(|| wuff::decompress_woff1(bytes).ok())?
}

struct Table {
    checksum: u32,
    start: u64,
    end: u64,
}

struct File<'a>(&'a [u8]);

impl File<'_> {
    fn start_of_font(&self, index: u32) -> Result<u64, Error> {
        let starts_with = |magic: &[u8]| self.0.starts_with(magic);
        let count = if starts_with(COLLECTION) {
            self.u32_at(8)?
        } else if SINGLE_FONTS.into_iter().any(starts_with) {
            1
        } else {
            let known = OTHER_KINDS.iter().find(|(magic, _)| starts_with(magic));
            return Err(known.map_or(Error::Foreign, |&(_, kind)| Error::Unsupported { kind }));
        };
        if index >= count {
            return Err(Error::NoSuchFont { index, count });
        }
        match starts_with(COLLECTION) {
            true => Ok(self.u32_at(HEADER_LEN + 4 * u64::from(index))?.into()),
            false => Ok(0),
        }
    }

    /// Those that are not empty.
    fn tables(&self, font: u64) -> Result<Vec<Table>, Error> {
        let count = u64::from(self.u32_at(font + 4)? >> 16);
        self.up_to(font + HEADER_LEN)?;
        let mut tables = Vec::new();
        for record in (0..count).map(|table| font + HEADER_LEN + table * TABLE_RECORD_LEN) {
            let start = u64::from(self.u32_at(record + 8)?);
            let end = start + u64::from(self.u32_at(record + 12)?);
            let checksum = self.u32_at(record + 4)?;
            if start < end {
                tables.push(Table {
                    checksum,
                    start,
                    end,
                });
            }
        }
        Ok(tables)
    }

    /// A copy that was interrupted is short, or has zeros where the rest was to go.
    fn require_whole(&self, tables: &[Table]) -> Result<(), Error> {
        self.up_to(tables.iter().map(|table| table.end).max().unwrap_or(0))?;
        let last = self.0.iter().rposition(|&byte| byte != 0);
        let from = last.map_or(0, |last| last as u64 + 1);
        let first_in_zeros = (tables.iter())
            .filter(|table| table.end >= from + SUSPICIOUS_ZEROS)
            .min_by_key(|table| table.start);
        match first_in_zeros {
            // Some tools write no checksums.
            Some(table) if ![0, self.checksum(table)].contains(&table.checksum) => {
                Err(Error::Zeroed { from })
            }
            _ => Ok(()),
        }
    }

    fn checksum(&self, table: &Table) -> u32 {
        compute_checksum(&self.0[table.start as usize..table.end as usize])
    }

    fn u32_at(&self, offset: u64) -> Result<u32, Error> {
        let bytes = self.up_to(offset + 4)?.last_chunk();
        Ok(bytes.copied().map_or(0, u32::from_be_bytes))
    }

    fn up_to(&self, needed: u64) -> Result<&[u8], Error> {
        let len = self.0.len() as u64;
        let start = usize::try_from(needed).map(|end| self.0.get(..end));
        start.ok().flatten().ok_or(Error::Cut { len, needed })
    }
}
