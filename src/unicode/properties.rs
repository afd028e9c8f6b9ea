//! All that the rules ask about a code point, in four bytes.

use super::engine::Engine;

/// A canonical combining class.
pub type CombiningClass = u8;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Properties {
    pub class: CombiningClass,
    /// The engine of the character's script; `None` if it belongs to no one script.
    pub engine: Option<Engine>,
    pub flags: u16,
}

impl Properties {
    /// General category M.
    pub const MARK: u16 = 1 << 0;
    /// General category Me.
    pub const ENCLOSING: u16 = 1 << 1;
    /// A control character, or a line or paragraph separator: no mark can sit on it.
    pub const CONTROL: u16 = 1 << 2;
    /// `Default_Ignorable_Code_Point`.
    pub const IGNORABLE: u16 = 1 << 3;
    /// `Variation_Selector`.
    pub const SELECTOR: u16 = 1 << 4;
    /// `Modifier_Combining_Mark`.
    pub const MODIFIER: u16 = 1 << 5;
    /// `Soft_Dotted`.
    pub const SOFT_DOTTED: u16 = 1 << 6;
    /// General category Nd.
    pub const DIGIT: u16 = 1 << 7;
    /// Has a canonical decomposition.
    pub const DECOMPOSES: u16 = 1 << 8;
    /// Not a character: a surrogate, or a value past U+10FFFF.
    pub const ILL_FORMED: u16 = 1 << 9;
    /// Some engine changes it even when it carries no mark, as U+FB2C.
    pub const CHANGES_ALONE: u16 = 1 << 10;
    /// Of a script whose marks only stack, where a shaper forms no syllables.
    pub const ONLY_STACKS: u16 = 1 << 11;
    /// A letter that may share the marks of the one before: SARA AM, SARA AA, and the alefs.
    pub const SHARES_MARKS: u16 = 1 << 12;
    /// `Bidi_Class` R or AL.
    pub const RIGHT_TO_LEFT: u16 = 1 << 15;

    /// Whether any of `flags` is set.
    #[inline]
    pub fn has(self, flags: u16) -> bool {
        self.flags & flags != 0
    }

    #[inline]
    pub fn is_mark(self) -> bool {
        self.has(Self::MARK)
    }

    #[inline]
    pub fn is_visible_mark(self) -> bool {
        self.is_mark() && !self.has(Self::IGNORABLE)
    }
}
