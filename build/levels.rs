//! Derives the scan's windows (`src/scan/window.rs`) by trying the rules on short sequences.

use std::array::from_fn;
use std::collections::{BTreeMap, BTreeSet};

use unicode_normalization::char::{compose, decompose_canonical};

use crate::encoding::to_char;
use crate::engine::{Engine, thai};
use crate::options::Options;
use crate::probe::{result, stays};
use crate::unicode::Properties;
use crate::window::{Level, Mode, OUTSIDE, Rows, SUSPECT, Split, Window};

/// Cyrillic, Hebrew, Arabic, Syriac, India and Sri Lanka, Thai and Lao, Tibetan, Tai Tham.
const PAGES: [u8; 12] = [
    0x04, 0x05, 0x06, 0x07, 0x09, 0x0A, 0x0B, 0x0C, 0x0D, 0x0E, 0x0F, 0x1A,
];

/// Characters that the rules cannot tell apart. The first stands for all.
type Kind = Vec<u32>;

pub fn source(properties: &[Properties]) -> String {
    let composing = composing_characters(properties);
    let pages = PAGES.map(|number| Page::read(number, &composing));
    let windows = Mode::ALL.map(|mode| {
        let is_loud = |&properties: &Properties| !mode.is_plain_base(properties);
        let quiet_below = properties
            .iter()
            .position(is_loud)
            .expect("Unicode has marks");
        pages
            .each_ref()
            .map(|page| page.window(mode, quiet_below as u16))
    });
    let count = windows.len();
    let windows = format!("{windows:?}")
        .replace("rows: ", "rows: &")
        .replace("splits: ", "splits: &");
    let home = Engine::ALL.map(|engine| {
        let home = pages.iter().position(|page| page.engines.contains(&engine));
        home.expect("every engine needs a page in PAGES")
    });
    let homes =
        Mode::ALL.map(|mode| home.map(|page| format!("&WINDOWS[{}][{page}]", mode as usize)));
    let homes = format!("{homes:?}").replace('"', "");
    let of_page =
        (0..=PAGES[PAGES.len() - 1]).map(|page| PAGES.iter().position(|&each| each == page));
    format!(
        "static WINDOWS: [[Window; {}]; {count}] = {windows};\n\
         static HOMES: [[&Window; {}]; {count}] = {homes};\n\
         static WINDOW_OF_PAGE: &[Option<u8>] = &{:?};\n",
        PAGES.len(),
        home.len(),
        of_page.collect::<Vec<_>>(),
    )
}

/// The letters and marks that HarfBuzz may compose.
fn composing_characters(properties: &[Properties]) -> BTreeSet<u32> {
    let mut composing = BTreeSet::new();
    for (code_point, _) in (0..)
        .zip(properties)
        .filter(|(_, each)| each.has(Properties::DECOMPOSES))
    {
        let mut parts = Vec::new();
        decompose_canonical(to_char(code_point), |part| parts.push(part));
        if parts.len() > 1 && compose(parts[0], parts[1]).is_some() {
            composing.extend(parts.into_iter().map(u32::from));
        }
    }
    composing
}

struct Page {
    number: u8,
    /// The engines of the page's marks.
    engines: BTreeSet<Engine>,
    bases: Vec<Kind>,
    /// The marks and SARA AM, grouped by their properties alone.
    followers: Vec<Kind>,
}

impl Page {
    fn read(number: u8, composing: &BTreeSet<u32>) -> Self {
        let first = u32::from(number) << 8;
        let (followers, bases): (Vec<u32>, Vec<u32>) = (first..first + 256)
            .partition(|&each| Properties::of(each).is_mark() || thai::is_sara_am(each));
        let key = |code_point: u32| {
            let properties = Properties::of(code_point);
            let is_unique =
                properties.has(Properties::DECOMPOSES) || composing.contains(&code_point);
            (properties, is_unique.then_some(code_point))
        };
        Self {
            number,
            engines: followers
                .iter()
                .filter_map(|&each| Properties::of(each).engine)
                .collect(),
            bases: group(&bases, key),
            followers: group(&followers, key),
        }
    }

    fn window(&self, mode: Mode, quiet_below: u16) -> Window {
        let engines = self.engines.iter().copied().map(Some).chain([None]);
        let options = engines.map(|engine| Options {
            engine,
            flags: mode.flags(),
        });
        let rules = Rules {
            options: options.collect(),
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
        for kind in &self.bases {
            set(kind, rules.level_of_base(kind[0], &ranked));
        }

        let (first_rows, more_rows) = rows(&levels)
            .leak()
            .split_first()
            .expect("a page has marks");
        let plain_bases = self.bases.iter().map(|kind| kind[0]);
        let plain_bases: Vec<u32> = plain_bases
            .filter(|&base| levels[base as usize % 256] == 0)
            .collect();
        Window {
            levels,
            first_rows,
            more_rows,
            mark_bits: mark_bits(&levels),
            splits: rules.splits(&plain_bases, &self.followers.concat()).leak(),
            page: self.number,
            engines: self.engines.iter().map(|&engine| 1 << engine as u8).sum(),
            quiet_below,
            quiet_bytes: match (quiet_below >> 8) as u8 {
                0 => [0, 0x80],
                page => [page - 1, 0],
            },
            utf8_prefix: utf8_prefix(self.number),
        }
    }
}

fn rows(levels: &[Level; 256]) -> Vec<Rows> {
    let (page, _) = levels.as_chunks::<16>();
    let different = BTreeSet::from_iter(page.iter().filter(|&&row| row != [0; 16]));
    let group = |rows: &[&[Level; 16]]| Rows {
        shifts: from_fn(|number| {
            let place = rows.iter().position(|&&row| row == page[number]);
            (place.map_or(-1, |place| place as i8) - number as i8).wrapping_mul(16)
        }),
        differences: from_fn(|place| {
            let level = |place: usize, column: usize| rows.get(place).map_or(0, |row| row[column]);
            from_fn(|column| level(place, column) ^ level(place.wrapping_sub(1), column))
        }),
    };
    Vec::from_iter(different).chunks(4).map(group).collect()
}

fn mark_bits(levels: &[Level; 256]) -> [[i8; 16]; 2] {
    let (mut rows, mut columns, mut bit) = ([0; 16], [0; 16], 1i8);
    for (number, row) in levels.chunks(16).enumerate() {
        for column in (0..16).filter(|&column| row[column] < 0) {
            rows[number] = bit;
            columns[column] |= bit;
        }
        bit = bit.rotate_left((rows[number] != 0).into());
    }
    [rows, columns]
}

fn utf8_prefix(page: u8) -> [u8; 2] {
    match *to_char(u32::from(page) << 8)
        .encode_utf8(&mut [0; 4])
        .as_bytes()
    {
        [lead, common, _] => [lead, common],
        [common, _] => [0, common],
        _ => unreachable!("the pages are between U+0100 and U+FFFF"),
    }
}

fn group<K: Ord>(code_points: &[u32], key: impl Fn(u32) -> K) -> Vec<Kind> {
    let mut kinds = BTreeMap::<K, Kind>::new();
    for &code_point in code_points {
        kinds.entry(key(code_point)).or_default().push(code_point);
    }
    kinds.into_values().collect()
}

/// The rules under every option that one window must serve.
struct Rules {
    options: Vec<Options>,
}

impl Rules {
    /// Whether `marks` stay on a base that belongs to no script.
    fn keep(&self, marks: &[u32]) -> bool {
        stays(&[&[u32::from(' ')], marks].concat(), &self.options)
    }

    /// Gives the followers levels such that any two or three of rising level stay as they are. No
    /// rule looks at more than three. Those left out are always suspect.
    fn rank(&self, followers: &[Kind]) -> Vec<(Kind, Level)> {
        let kinds = self.in_stacking_order(self.rankable(followers));
        let marks: Vec<u32> = kinds.iter().map(|kind| kind[0]).collect();

        // Start with a level for each, and merge the levels of those that do not stay.
        let mut rises = vec![true; marks.len()];
        for second in 0..marks.len() {
            for first in 0..second {
                let pair = [marks[first], marks[second]];
                let with_third = |&third: &u32| self.keep(&[pair[0], pair[1], third]);
                if !self.keep(&pair) || !marks[second + 1..].iter().all(with_third) {
                    rises[first + 1..=second].fill(false);
                }
            }
        }
        let levels = rises.iter().scan(SUSPECT, |level, &rises| {
            *level += Level::from(rises);
            Some(*level)
        });
        kinds.into_iter().zip(levels).collect()
    }

    /// The kinds that stay on their own, and in one order or the other with each earlier kind.
    fn rankable(&self, followers: &[Kind]) -> Vec<Kind> {
        // Some rules name a code point, so equal properties do not yet make two marks alike.
        let behaviour = |mark: u32| -> Vec<_> {
            followers
                .iter()
                .map(|other| (self.keep(&[mark, other[0]]), self.keep(&[other[0], mark])))
                .collect()
        };
        let mut kinds: Vec<Kind> = followers
            .iter()
            .flat_map(|kind| group(kind, behaviour))
            .collect();
        kinds.sort();

        let mut rankable: Vec<Kind> = Vec::new();
        for kind in kinds {
            let has_an_order =
                |other: &Kind| self.keep(&[kind[0], other[0]]) || self.keep(&[other[0], kind[0]]);
            if self.keep(&kind[..1]) && rankable.iter().all(has_an_order) {
                rankable.push(kind);
            }
        }
        rankable
    }

    /// Takes next the kind that the most of the others may follow.
    fn in_stacking_order(&self, mut kinds: Vec<Kind>) -> Vec<Kind> {
        for next in 0..kinds.len() {
            let misfits = |&at: &usize| {
                kinds[next..]
                    .iter()
                    .filter(|other| **other != kinds[at] && !self.keep(&[kinds[at][0], other[0]]))
                    .count()
            };
            let best = (next..kinds.len()).min_by_key(misfits).unwrap_or(next);
            kinds[next..=best].rotate_right(1);
        }
        kinds
    }

    /// The pairs of a mark and a follower that is none, in which that splits around the mark.
    fn splits(&self, bases: &[u32], followers: &[u32]) -> Vec<Split> {
        let (marks, others): (Vec<u32>, Vec<u32>) = followers
            .iter()
            .partition(|&&each| Properties::of(each).is_mark());
        let split = |mark: u32, other: u32| {
            let [_, first, _, second] = result(&[bases[0], mark, other], self.options[0])[..]
            else {
                return None;
            };
            let holds_on = |&base: &u32| {
                self.options.iter().all(|&options| {
                    result(&[base, mark, other], options) == [base, first, mark, second]
                })
            };
            let is_in_page = [first, second].iter().all(|half| half >> 8 == mark >> 8);
            (is_in_page && bases.iter().all(holds_on)).then_some(Split {
                pair: [mark as u8, other as u8],
                halves: [first as u8, second as u8],
            })
        };
        let pairs = others
            .iter()
            .flat_map(|&other| marks.iter().map(move |&mark| (mark, other)));
        let mut splits: Vec<Split> = pairs
            .filter_map(|(mark, other)| split(mark, other))
            .collect();
        splits.sort_by_key(|split| split.pair);
        splits
    }

    /// The level that the first mark on `base` must exceed, as a base's level.
    fn level_of_base(&self, base: u32, ranked: &[(Kind, Level)]) -> Level {
        if !stays(&[base], &self.options) {
            return SUSPECT;
        }
        let is_safe = |(first, level): &&(Kind, Level)| {
            let mut higher = ranked.iter().filter(|(_, other)| other > level);
            stays(&[base, first[0]], &self.options)
                && higher.all(|(second, _)| stays(&[base, first[0], second[0]], &self.options))
        };
        let highest_unsafe = ranked.iter().rfind(|kind| !is_safe(kind));
        highest_unsafe.map_or(0, |(_, level)| level & OUTSIDE)
    }
}
