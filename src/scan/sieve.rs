//! A sieve tells from a code point's four hex digits that it is a plain base, which stays as it is
//! unless a mark follows it. Most characters of most scripts pass.

/// For each hex digit, from the lowest, and each of its values: a bit for each of eight groups of
/// other characters that has a member with that digit. What shares no group in all four is plain.
///
/// ```text
/// group    U+302A to 302F, 3099 and 309A     digits 3, 0, 2 or 9, and 9 to F
/// U+3042   HIRAGANA LETTER A                 plain: none has a 4 there
/// U+309D   HIRAGANA ITERATION MARK           does not pass, though it is no mark
/// ```
pub type Sieve = [[u8; 16]; 4];

/// The planes that have a sieve. The rest hold no script.
pub const PLANES: usize = 4;

#[derive(Debug)]
pub struct Sieves {
    pub of_plane: [Sieve; PLANES],
    /// Every code point below this is plain.
    pub plain_below: u16,
}

impl Sieves {
    #[inline]
    pub fn pass(&self, code_point: u32) -> bool {
        let passes = |sieve: &Sieve| {
            let groups = |digit: usize| sieve[digit][code_point as usize >> (4 * digit) & 0xF];
            groups(0) & groups(1) & groups(2) & groups(3) == 0
        };
        code_point < self.plain_below.into()
            || (self.of_plane.get(code_point as usize >> 16)).is_some_and(passes)
    }
}
