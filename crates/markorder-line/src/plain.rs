//! Which text needs no shaper.

/// Whether a text is all of Latin-1, common punctuation, Chinese, kana and Hangul syllables.
///
/// Those are right when drawn one after another, so a helper leaves them to its library: English and
/// French documents stay as they were, with the font's hints and the library's own line breaks.
pub fn is_plain(text: &str) -> bool {
    text.chars().all(|character| {
        matches!(character,
            '\0'..='ÿ' | 'Œ' | 'œ' | '‐'..='‧' | '€' | '™'
            | '\u{3000}'..='〩' | 'ぁ'..='ゖ' | 'ゝ'..='ヿ' | '一'..='鿿' | '가'..='힣' | '！'..='～')
    })
}
