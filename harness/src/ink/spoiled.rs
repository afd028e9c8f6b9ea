//! Letters drawn wrongly: with dots or a tail that a mark should have taken, or torn apart.

use markorder::Script;
use unicode_normalization::UnicodeNormalization;

use super::drawer::Drawer;
use super::drawing::Side;
use super::parts::Part;
use super::raster::{EM, Ink};
use super::trace::Traced;

const YEH: char = '\u{64A}';
const HAMZA_ABOVE: char = '\u{654}';
const OGONEK: char = '\u{328}';
const YO_YING: char = '\u{E0D}';
const THO_THAN: char = '\u{E10}';
const THAI_VOWELS_BELOW: [char; 3] = ['\u{E38}', '\u{E39}', '\u{E3A}'];
/// A letter that reaches this much lower than its tailless form has a tail.
const LEAST_TAIL: f32 = 0.05 * EM;
/// Joined letters that are further apart than this are torn.
const WIDEST_SEAM: f32 = 0.1 * EM;

pub fn has_spoiled_letter(traced: &Traced<'_>, script: Script) -> bool {
    traced.parts.iter().enumerate().any(|(index, part)| {
        if let Some(lam) = traced.lam_before(index) {
            return is_torn(traced, [lam, index], script);
        }
        let has_tail = |old_form| has_tail(traced, part, old_form);
        match (traced.parts[part.letter].character, part.character) {
            _ if traced.built_in[index] => false,
            (YEH, HAMZA_ABOVE) => has_dots(traced, part.letter, script),
            (YO_YING, vowel) if THAI_VOWELS_BELOW.contains(&vowel) => has_tail('\u{F70F}'),
            (THO_THAN, vowel) if THAI_VOWELS_BELOW.contains(&vowel) => has_tail('\u{F700}'),
            // Lithuanian keeps this dot under an accent, and a font cannot tell it from Navajo.
            ('i', _) if traced.line.is_shaped && has_ogonek(traced, part.letter) => false,
            ('i', _) => has_dot_under(traced, part, '\u{131}'),
            ('j', _) => has_dot_under(traced, part, '\u{237}'),
            _ => false,
        }
    })
}

fn has_ogonek(traced: &Traced<'_>, letter: usize) -> bool {
    let mut parts = traced.parts.iter();
    parts.any(|part| (part.letter, part.character) == (letter, OGONEK))
}

fn has_dots(traced: &Traced<'_>, yeh: usize, script: Script) -> bool {
    exceeds_plain_word(traced, [yeh], script, |of, [yeh]| {
        of.inks[of.carrier(yeh)].pieces().len()
    })
}

fn is_torn(traced: &Traced<'_>, lam_alef: [usize; 2], script: Script) -> bool {
    exceeds_plain_word(traced, lam_alef, script, |of, letters| {
        let [lam, alef] = letters.map(|letter| &of.inks[of.carrier(letter)]);
        usize::from(lam.distance_to(alef, EM) > WIDEST_SEAM)
    })
}

/// Whether `letters` measure more than they do in the same word with no mark but hamza above.
fn exceeds_plain_word<const N: usize>(
    traced: &Traced<'_>,
    letters: [usize; N],
    script: Script,
    measure: impl Fn(&Traced<'_>, [usize; N]) -> usize,
) -> bool {
    let is_kept = |part: &&Part| !part.is_mark() || part.character == HAMZA_ABOVE;
    let kept = traced.parts.iter().filter(is_kept);
    let word: String = kept.map(|part| part.character).nfc().collect();
    let in_plain = letters.map(|letter| traced.parts[..letter].iter().filter(is_kept).count());
    Drawer::ALONE
        .draw(traced.font, &word, script)
        .is_some_and(|line| {
            measure(traced, letters) > measure(&Traced::new(traced.font, &line, script), in_plain)
        })
}

/// Whether the letter reaches lower than the form that it takes before this vowel alone. With no
/// shaper that is `old_form`, from the private-use area.
fn has_tail(traced: &Traced<'_>, vowel: &Part, old_form: char) -> bool {
    let font = traced.font;
    let tailless = match traced.line.is_shaped {
        true => {
            let pair = String::from_iter([traced.parts[vowel.letter].character, vowel.character]);
            let line = Drawer::ALONE.draw(font, &pair, Script::THAI);
            line.map(|line| Traced::new(font, &line, Script::THAI).inks.remove(0))
        }
        false => font.glyph(old_form).map(|id| font.ink(id, 1.0)),
    };
    let bottom = traced.inks[vowel.letter].bounds().bottom;
    tailless.is_some_and(|tailless| tailless.bounds().bottom - bottom > LEAST_TAIL)
}

fn has_dot_under(traced: &Traced<'_>, mark: &Part, dotless: char) -> bool {
    let pieces = traced.inks[mark.letter].pieces();
    let is_dot = |piece: &Ink| piece.bounds().bottom >= pieces[0].bounds().top;
    (mark.side, mark.rank) == (Some(Side::Above), Some(0))
        && traced.font.draws(dotless)
        && pieces.iter().any(is_dot)
}
