//! The types and values that the functions share.

/// An ISO 15924 tag with its first letter in the high byte: the same value as hb_script_t. Letter
/// case is ignored, and OpenType's 'lao ' and 'nko ' are understood. A script with no rules of its
/// own gets canonical order.
pub type markorder_script_t = u32;

/// Flags, joined with |. 0 is the default.
pub type markorder_flags_t = u32;

/// Negative: an error. Otherwise success, with any notes as bits.
pub type markorder_status_t = i32;

/// Success, with nothing to note.
pub const MARKORDER_OK: markorder_status_t = 0;
/// A note from reorder_marks: the complete result cannot be made in place.
pub const MARKORDER_NEEDS_ROOM: markorder_status_t = 1;
/// A note: the text has ill-formed code units. Each was kept as it was and treated as a base.
pub const MARKORDER_ILL_FORMED: markorder_status_t = 2;
/// A pointer is null or misaligned, buffers overlap, a flag is unknown, a tag is malformed or an
/// offset is out of range. Nothing was written.
pub const MARKORDER_ERROR_ARGUMENT: markorder_status_t = -1;
/// The result does not fit. *out_len holds the capacity that it needs.
pub const MARKORDER_ERROR_CAPACITY: markorder_status_t = -2;
/// The text has more than INT32_MAX code units. None was read.
pub const MARKORDER_ERROR_TOO_LONG: markorder_status_t = -3;
/// There was no memory for a very long combining sequence.
pub const MARKORDER_ERROR_MEMORY: markorder_status_t = -4;
/// A fault in the library was caught. Please report it.
pub const MARKORDER_ERROR_INTERNAL: markorder_status_t = -5;

/// Return every character fully decomposed, which is the literal output of UAX #53.
pub const MARKORDER_DECOMPOSE: markorder_flags_t = 1 << 0;
/// Insert no dotted circle.
pub const MARKORDER_NO_DOTTED_CIRCLE: markorder_flags_t = 1 << 1;
/// The text continues an earlier run, so a mark at its start has a base.
pub const MARKORDER_CONTINUATION: markorder_flags_t = 1 << 2;
/// Make clusters[] give each character's own offset, as for colouring one mark. An inserted
/// character takes the offset of the one after it.
pub const MARKORDER_EXACT_ORIGINS: markorder_flags_t = 1 << 3;
/// Insert U+034F COMBINING GRAPHEME JOINER where HarfBuzz would otherwise stack the marks of one
/// side in another order. Only for a font that has a glyph for it, if the stack falls back on others.
pub const MARKORDER_PIN_ORDER: markorder_flags_t = 1 << 4;
/// Thai and Lao: move a mark that would break its cluster to its place, in place of a circle.
pub const MARKORDER_REPAIR: markorder_flags_t = 1 << 5;
/// For the plugin and for mending only: look at hard stacks alone, and leave ordinary ones as the
/// font has them.
pub const MARKORDER_TRUST_FONT: markorder_flags_t = 1 << 6;

/// Choose the rules for each combining sequence, from its base or else from its marks. 'Zyyy',
/// 'Zinh' and 'Zzzz' do the same.
pub const MARKORDER_SCRIPT_AUTO: markorder_script_t = 0;
/// 'Arab'
pub const MARKORDER_SCRIPT_ARABIC: markorder_script_t = 0x4172_6162;
/// 'Hebr'
pub const MARKORDER_SCRIPT_HEBREW: markorder_script_t = 0x4865_6272;
/// 'Laoo'
pub const MARKORDER_SCRIPT_LAO: markorder_script_t = 0x4C61_6F6F;
/// 'Syrc'
pub const MARKORDER_SCRIPT_SYRIAC: markorder_script_t = 0x5379_7263;
/// 'Lana'
pub const MARKORDER_SCRIPT_TAI_THAM: markorder_script_t = 0x4C61_6E61;
/// 'Telu'
pub const MARKORDER_SCRIPT_TELUGU: markorder_script_t = 0x5465_6C75;
/// 'Thai'
pub const MARKORDER_SCRIPT_THAI: markorder_script_t = 0x5468_6169;
/// 'Tibt'
pub const MARKORDER_SCRIPT_TIBETAN: markorder_script_t = 0x5469_6274;
