//! Stacks that fonts and HarfBuzz get wrong: minority orthographies, rare marks and typing errors.

use std::collections::BTreeSet;

use markorder::Script;
use unicode_normalization::UnicodeNormalization;

use crate::cases::thai_paper;
use crate::corpus::Corpus;
use crate::fonts;
use crate::order::{self, from_hex};
use crate::shape::Pipeline;

/// Plain (ko kai, no nu), ascending (po pla, fo fan, lo chula), descending (do chada, ru) and
/// tailed (yo ying, tho than).
const THAI_BASES: &str = "0E01, 0E19, 0E1B, 0E1F, 0E2C, 0E0E, 0E24, 0E0D, 0E10";
const THAI_STACKS: [&str; 4] = [
    // The tilde and the macron below of Patani Malay and its neighbours.
    "0303, 0331, 0303 0E48, 0303 0E49, 0E34 0303, 0E31 0303, 0E35 0303 0E48, 0331 0E48, 0331 0E49,
     0331 0E34, 0331 0E38, 0331 0E39 0E49, 0331 0303, 0E38 0303",
    // Phinthu, which goes next to the letter.
    "0E3A 0E38, 0E3A 0E39 0E48, 0E3A 0331, 0E3A 0E34",
    // SARA AM.
    "0E49 0E33, 0303 0E49 0E33, 0331 0E49 0E33, 0E38 0E48 0E33",
    // Ordinary stacks, which must stay as they are.
    "0E35 0E48, 0E39 0E49",
];
const THAI_TEXTS: &str = "0E19 0E49 0E4D 0E32, 0E19 0E4D 0E49 0E32, 0E1B 0E48 0E4D 0E32,
    0E14 0E4D 0E32, 0E01 0E38 0E48 0E4D 0E32, 0E01 0E33, 0E01 0E34 0E33, 0E01 0E34 0E48 0E33,
    0E01 0E48 0303 0E33, 0E01 0303 0E33, 0E23 0E3A 0E39, 0E40 0E3A, 0E2D 0E32 0E37";

/// Plain (ko, no), ascending (po, fo sung) and descending (ngo, tho tam).
const LAO_BASES: &str = "0E81, 0E99, 0E9B, 0E9D, 0E87, 0E96";
const LAO_STACKS: [&str; 3] = [
    "0EB4 0EC8, 0EB9 0EC9, 0EBB 0EC9, 0EBC 0EB9 0EC9, 0EBA 0EB8",
    "0EC9 0EB3, 0EBB 0EB3, 0EB4 0EB3, 0EB4 0EC8 0EB3, 0EC9 0ECD 0EB2",
    "0303 0EC8, 0EB4 0303, 0331 0EB8, 0331 0EC9",
];
const LAO_TEXTS: &str = "0EAB 0EBC 0EC9 0EB9, 0E81 0EC9 0EB1, 0E81 0EBB 0EC9 0EB3";

/// Plain (beh, heh), ascending (lam) and descending (ain).
const ARABIC_BASES: &str = "0628, 0647, 0644, 0639";
const ARABIC_STACKS: [&str; 1] =
    ["0651 064F, 0651 0650, 0654 064E, 0655 0650, 0651 0670, 0670 0653, 0654 0651 064E, 06DC 0652"];
const ARABIC_TEXTS: [&str; 6] = [
    // The examples of UAX #53.
    "0640 0654 064F, 0640 064F 034F 0654, 0649 0655 0650, 0649 0650 034F 0655, 0646 0658 064E,
     0635 06DC 0652, 0647 0652 034F 06DC, 0635 06E3 0650, 0640 06E7 0651, 0640 06E8 0652,
     0640 08F3 064F 0653",
    // Modifier marks that are newer than some HarfBuzz.
    "0628 08D3 0650, 0628 08CE 064E",
    // Letters with a hamza or a madda in them.
    "0622 064E, 0622 0670, 0622 0650, 0622 0650 064E, 0623 064E, 0623 064F, 0623 0655, 0625 0650,
     0624 064F, 0624 0651 064E, 0626 0650, 0626 0655, 0626 0651 064E",
    // A madda outside the vowel or the small alef, as UAX #53 has it.
    "0622 064F, 0622 064B, 0622 0651, 0622 0652, 0622 0651 064E, 0628 0622 064E, 0644 0622 0652",
    // Lam-alef.
    "0644 0622 0670, 0644 0622 064E, 0644 0655 0622 064E, 0644 0651 064E 0627, 0644 0652 0623 064E,
     0644 0650 0625 0650, 0644 0654 064E 0627",
    // Inside a word.
    "0626 0655 0646, 0633 0626 0650 0644, 0633 0626 0655 0650 0644, 0628 0622 0670,
     0642 0622 064E 0646, 0633 0640 0654 064F 0648, 0628 0635 06DC 0652 0637,
     0639 0644 0651 0670 0653 0645, 0646 0628 0651 0650 064A",
];

/// The Arabic stacks that HarfBuzz has in order, so that whatever fault they have is the font's.
pub const ARABIC_IN_ORDER: &str = "Arabic in order";

/// Thai, Arabic and Lao. Each text is there as typed, in NFC and in NFD.
pub fn all() -> Vec<Corpus> {
    let thai = on_each(THAI_BASES, &THAI_STACKS).chain(texts(THAI_TEXTS));
    let lao = on_each(LAO_BASES, &LAO_STACKS).chain(texts(LAO_TEXTS));
    let arabic =
        on_each(ARABIC_BASES, &ARABIC_STACKS).chain(ARABIC_TEXTS.into_iter().flat_map(texts));
    let font = fonts::transparent();
    let (in_order, out_of_order): (Vec<_>, Vec<_>) =
        arabic.partition(|text| order::is_right(Pipeline::Alone, &font, text, Script::ARABIC));
    vec![
        set("Thai", Script::THAI, thai.chain(thai_paper().lines)),
        set("Arabic", Script::ARABIC, out_of_order.into_iter()),
        set(ARABIC_IN_ORDER, Script::ARABIC, in_order.into_iter()),
        set("Lao", Script::LAO, lao),
    ]
}

pub(super) fn texts(list: &str) -> impl Iterator<Item = String> {
    list.split(',').map(from_hex)
}

pub(super) fn on_each(bases: &str, stacks: &[&str]) -> impl Iterator<Item = String> {
    texts(bases).flat_map(|base| {
        let stacks = stacks.iter().flat_map(|list| texts(list));
        stacks.map(move |stack| format!("{base}{stack}"))
    })
}

fn set(name: &str, script: Script, typed: impl Iterator<Item = String>) -> Corpus {
    let forms = typed.flat_map(|text| [text.nfc().collect(), text.nfd().collect(), text]);
    Corpus {
        name: name.to_owned(),
        script,
        lines: BTreeSet::from_iter(forms).into_iter().collect(),
    }
}
