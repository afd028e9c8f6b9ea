//! Why a file cannot serve as a font.

use std::fmt;

/// Why a file cannot serve as a font. Its message reads well after the file's name and a colon.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// The file does not start as any font does.
    Foreign,
    /// The file is of a kind that is known, and not read.
    #[non_exhaustive]
    Unsupported {
        /// Such as `a PostScript Type 1 font`.
        kind: &'static str,
    },
    /// The file ends before the font does.
    #[non_exhaustive]
    Cut {
        /// The length of the file, in bytes.
        len: u64,
        /// The length that it has at least, when it is whole.
        needed: u64,
    },
    /// Something that every font needs is absent, or makes no sense.
    #[non_exhaustive]
    Damaged {
        /// Such as `head table`.
        part: &'static str,
    },
    /// The index is past the file's last font.
    #[non_exhaustive]
    NoSuchFont {
        /// The index that was asked for.
        index: u32,
        /// The number of fonts: 1, but for a collection.
        count: u32,
    },
    /// The font has only bitmaps, or no glyphs at all.
    NoOutlines,
    /// The font is a symbol font, is in a legacy encoding, or has no character map.
    NoUnicodeMap,
    /// The file has only zeros where the rest of the font should be.
    #[non_exhaustive]
    Zeroed {
        /// The offset at which they start.
        from: u64,
    },
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Foreign => write!(formatter, "not a TrueType or OpenType font"),
            Self::Unsupported { kind } => write!(
                formatter,
                "{kind}, which is not read; give a font with TrueType or CFF outlines"
            ),
            Self::Cut { len, needed } => write!(
                formatter,
                "the font is cut short: it has {len} bytes, and needs at least {needed}"
            ),
            Self::Zeroed { from } => write!(
                formatter,
                "the font has only zeros from byte {from} on; its download or copy may be unfinished"
            ),
            Self::Damaged { part } => {
                write!(formatter, "the font's {part} is missing or damaged")
            }
            Self::NoSuchFont { index, count } => {
                write!(formatter, "no font has the index {index}: the file has ")?;
                match count {
                    0 => write!(formatter, "none"),
                    1 => write!(formatter, "only one, with the index 0"),
                    _ => write!(formatter, "{count}, from 0 to {}", count - 1),
                }
            }
            Self::NoOutlines => write!(
                formatter,
                "the font has no TrueType or CFF outlines; it may be a bitmap font"
            ),
            Self::NoUnicodeMap => write!(
                formatter,
                "the font has no Unicode character map; it may be a symbol font, or taken from a PDF"
            ),
        }
    }
}

impl std::error::Error for Error {}
