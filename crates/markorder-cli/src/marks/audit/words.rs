//! The user's own words, by script.

use std::collections::HashSet;

use harfrust::Script;
use unicode_normalization::char::is_combining_mark;

use super::Samples;
use crate::error::Result;
use crate::input::TextOptions;
use crate::output::Output;

const ZERO_WIDTH_NON_JOINER: char = '\u{200C}';
const ZERO_WIDTH_JOINER: char = '\u{200D}';
const DOTTED_CIRCLE: char = '\u{25CC}';

/// Scripts and words are in the order in which they first come. `None` if a file had an error.
pub fn read(text: &TextOptions, output: &mut Output) -> Result<Option<Vec<Samples>>> {
    let (mut all, mut seen) = (Vec::<Samples>::new(), HashSet::new());
    let is_complete = text.for_each_line(output, |line, _| {
        for word in words(line.text) {
            if seen.contains(word) {
                continue;
            }
            seen.insert(word.to_owned());
            let script = word.chars().find_map(script_of).unwrap_or(Script::COMMON);
            let texts = vec![word.to_owned()];
            match all.iter_mut().find(|samples| samples.script == script) {
                Some(samples) => samples.texts.extend(texts),
                None => all.push(Samples { script, texts }),
            }
        }
        Ok(())
    })?;
    Ok(is_complete.then_some(all))
}

/// `None` for a character that several scripts share.
pub fn script_of(character: char) -> Option<Script> {
    let shared = [Script::COMMON, Script::INHERITED, Script::UNKNOWN];
    Some(harfrust::unicode::script(character.into())).filter(|script| !shared.contains(script))
}

/// A word is letters of one script with their marks. A mark on a space or a digit is in none.
fn words(mut rest: &str) -> impl Iterator<Item = &str> {
    let is_base =
        |each: char| each.is_alphabetic() && !is_combining_mark(each) || each == DOTTED_CIRCLE;
    std::iter::from_fn(move || {
        rest = &rest[rest.find(is_base)?..];
        let mut script = None;
        let end = rest.find(|each| match is_base(each) {
            true => script_of(each).is_some_and(|own| *script.get_or_insert(own) != own),
            false => {
                !is_combining_mark(each)
                    && !matches!(each, ZERO_WIDTH_NON_JOINER | ZERO_WIDTH_JOINER)
            }
        });
        let word;
        (word, rest) = rest.split_at(end.unwrap_or(rest.len()));
        Some(word)
    })
}

/// The word, or the part around `offset` of a long one: Thai and Lao have no spaces within a phrase.
pub fn excerpt(word: &str, offset: usize) -> &str {
    const MOST_CLUSTERS: usize = 12;
    const ON_EACH_SIDE: usize = 2;
    let clusters = |text| markorder::clusters(text, markorder::Script::AUTO);
    if clusters(word).nth(MOST_CLUSTERS).is_none() {
        return word;
    }
    let at = |offset| markorder::cluster_at(word, offset, markorder::Script::AUTO);
    let (mut start, mut end) = at(offset).map_or((0, 0), |own| (own.range.start, own.range.end));
    for _ in 0..ON_EACH_SIDE {
        start = (start.checked_sub(1).and_then(at)).map_or(start, |before| before.range.start);
        end = at(end).map_or(end, |after| after.range.end);
    }
    &word[start..end]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_word_ends_at_punctuation_and_at_another_script() {
        let found = Vec::from_iter(words(
            "«моя\u{301}», e\u{301}นี้ 1\u{301} \u{6D6} ـب\u{200C}ب",
        ));
        assert_eq!(found, ["моя\u{301}", "e\u{301}", "นี้", "ـب\u{200C}ب"]);
    }

    #[test]
    fn only_a_long_word_is_cut_down_to_the_mark_and_its_neighbours() {
        assert_eq!(excerpt("abcde\u{301}fghi", 5), "abcde\u{301}fghi");
        let phrase = "กขคงจฉนี้ชซญดตถทธ";
        assert_eq!(excerpt(phrase, phrase.find('\u{E49}').unwrap()), "จฉนี้ชซ");
        assert_eq!(excerpt(phrase, 0), "กขค");
        assert_eq!(excerpt(phrase, phrase.len() - 3), "ถทธ");
    }
}
