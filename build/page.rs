//! Sorts the characters of a page into kinds, and finds their levels.

use std::collections::BTreeSet;
use std::ops::Range;

use unicode_normalization::char::{compose, decompose_canonical};

use crate::levels::{Kind, Rules, group};
use crate::mode::Mode;
use crate::probe::stays;
use crate::rules::sara_am;
use crate::sieve::Sieves;
use crate::text::{Options, to_char};
use crate::unicode::{CombiningClass, Engine, Properties};
use crate::window::{ASCII_BASES, DIACRITICS, Level, OUTSIDE, SUSPECT, Split};

pub struct Page {
    pub number: u16,
    /// The engines of the page's marks.
    pub engines: BTreeSet<Engine>,
    /// Whether it has letters of another engine, as Armenian shares a page with Hebrew.
    pub is_shared: bool,
    is_canonical: bool,
    bases: Vec<Kind>,
    /// The marks and SARA AM, grouped by their properties alone.
    followers: Vec<Kind>,
}

/// What the trials found on a page.
pub struct Findings {
    pub levels: [Level; 256],
    pub splits: Vec<Split>,
    pub outside_base_level: Level,
}

impl Page {
    pub fn read(number: u16, composing: &BTreeSet<u32>) -> Self {
        let (followers, bases): (Vec<u32>, Vec<u32>) = code_points(number)
            .partition(|&each| Properties::of(each).is_mark() || sara_am::is_whole(each));
        let engines_of = |characters: &[u32]| -> BTreeSet<Engine> {
            let engines = characters.iter().map(|&each| Properties::of(each).engine);
            engines.flatten().collect()
        };
        let mut engines = engines_of(&followers);
        if engines.is_empty() {
            engines.insert(Engine::Canonical);
        }
        if engines.contains(&Engine::Arabic) && engines.contains(&Engine::Canonical) {
            engines.insert(Engine::BorrowedArabic);
        }
        let is_shared = !engines_of(&bases).is_subset(&engines);
        let is_canonical = !is_shared && engines.iter().eq(&[Engine::Canonical]);
        let key = |code_point: u32| {
            let composes = || {
                Properties::of(code_point).has(Properties::DECOMPOSES)
                    || composing.contains(&code_point)
            };
            let is_unique = !is_canonical && composes();
            (signature(code_point), is_unique.then_some(code_point))
        };
        Self {
            number,
            engines,
            is_shared,
            is_canonical,
            bases: group(&bases, key),
            followers: group(&followers, key),
        }
    }

    pub fn try_rules(&self, engines: &[Engine], mode: Mode, sieves: &Sieves) -> Findings {
        // Under the automatic script the base chooses the engine, or else the marks do.
        let has_all_engines = engines.len() == self.engines.len();
        let is_covered = |base: u32| match Properties::of(base).engine {
            Some(engine) => engines.contains(&engine),
            None => has_all_engines,
        };
        let scripts = engines
            .iter()
            .copied()
            .map(Some)
            .chain(has_all_engines.then_some(None));
        let flags = mode.flags();
        let rules = Rules {
            options: scripts.map(|engine| Options { engine, flags }).collect(),
            is_canonical: self.is_canonical,
        };

        let mut levels = [SUSPECT; 256];
        let mut set = |kind: &Kind, level: Level| {
            kind.iter()
                .for_each(|&each| levels[each as usize % 256] = level)
        };
        let ranked = rules.rank(&self.followers);
        for (kind, level) in &ranked {
            set(kind, *level);
        }
        let bases = rules.tell_apart(&self.bases, &ranked);
        for kind in &bases {
            let automatic = [Options {
                engine: None,
                flags,
            }];
            match rules.level_of_base(kind[0], &ranked) {
                level if level == SUSPECT || is_covered(kind[0]) => set(kind, level),
                _ if stays(&kind[..1], &automatic) => set(kind, OUTSIDE),
                _ => set(kind, SUSPECT),
            }
        }

        let plain_bases = bases.iter().map(|kind| kind[0]);
        let plain_bases: Vec<u32> = plain_bases
            .filter(|&base| levels[base as usize % 256] == 0)
            .collect();
        let outside_base_level = outside_bases(self.number).map(|outside_bases| {
            let plain = (ASCII_BASES.map(u32::from))
                .chain(outside_bases.map(u32::from))
                .filter(|&each| sieves.pass(each));
            let kinds = group(&Vec::from_iter(plain), signature);
            (kinds
                .iter()
                .map(|kind| rules.level_of_base(kind[0], &ranked)))
            .fold(0, Level::max)
        });
        Findings {
            levels,
            splits: rules.splits(&plain_bases, &self.followers.concat()),
            outside_base_level: outside_base_level.unwrap_or(OUTSIDE),
        }
    }
}

impl Findings {
    /// Whether a mark that has no parts is always suspect.
    pub fn lacks_a_mark(&self, page: u16) -> bool {
        let is_simple = |each: Properties| each.is_mark() && !each.has(Properties::DECOMPOSES);
        let mut levels = code_points(page).map(Properties::of).zip(self.levels);
        levels.any(|(each, level)| is_simple(each) && level == SUSPECT)
    }

    /// What holds under any engine with no trial: all but the plain bases are suspect.
    pub fn bare(page: u16, properties: &[Properties], mode: Mode) -> Self {
        let level = |each: Properties| if mode.is_plain_base(each) { 0 } else { SUSPECT };
        Self {
            levels: std::array::from_fn(|at| level(properties[usize::from(page) << 8 | at])),
            splits: Vec::new(),
            outside_base_level: OUTSIDE,
        }
    }
}

/// The letters of other pages on which the marks of `page` usually sit. They end with a page.
pub fn outside_bases(page: u16) -> Option<Range<u16>> {
    const ARABIC: u16 = 0x06;
    match page {
        // From the last control up to Greek Extended, whose iota subscript must stay outermost.
        DIACRITICS => Some(0xA0..0x1F00),
        // The presentation forms, as a reshaper gives them.
        ARABIC => Some(0xFB50..0xFF00),
        _ => None,
    }
}

pub fn code_points(page: u16) -> impl Iterator<Item = u32> {
    u32::from(page) << 8..u32::from(page + 1) << 8
}

/// All that canonical order can tell of a character: its properties, and the classes of its parts.
fn signature(code_point: u32) -> (Properties, Vec<CombiningClass>) {
    let (properties, mut classes) = (Properties::of(code_point), Vec::new());
    if properties.has(Properties::DECOMPOSES) {
        decompose_canonical(to_char(code_point), |part| {
            classes.push(Properties::of(part.into()).class)
        });
    }
    (properties, classes)
}

/// The letters and marks that HarfBuzz may compose.
pub fn composing_characters(special: &[(u32, Properties)]) -> BTreeSet<u32> {
    let mut composing = BTreeSet::new();
    for &(code_point, _) in (special.iter()).filter(|(_, each)| each.has(Properties::DECOMPOSES)) {
        let mut parts = Vec::new();
        decompose_canonical(to_char(code_point), |part| parts.push(part));
        if parts.len() > 1 && compose(parts[0], parts[1]).is_some() {
            composing.extend(parts.into_iter().map(u32::from));
        }
    }
    composing
}
