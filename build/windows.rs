//! Writes the scan's tables: for each mode its sieves, and a window (`src/scan/window.rs`) for each
//! page that has marks.

use std::array::from_fn;
use std::ops::Range;

use crate::mode::Mode;
use crate::page::{self, Findings, Page};
use crate::sieve::Sieves;
use crate::sieves;
use crate::text::to_char;
use crate::unicode::{Engine, Properties};
use crate::window::{DIACRITICS, ROWS_READ, Row, Split, Window};

/// Up to this many rows of levels are as quick to look up as the marks are.
const FEW_ROWS: usize = 5;

pub fn source(properties: &[Properties]) -> String {
    let special = sieves::special_characters(properties);
    let composing = page::composing_characters(&special);
    let marks = special.iter().filter(|(_, each)| each.is_mark());
    let mut numbers: Vec<u16> = marks.map(|(mark, _)| (mark >> 8) as u16).collect();
    numbers.dedup();
    let pages: Vec<Page> = (numbers.iter().map(|&number| Page::read(number, &composing))).collect();

    let sieves = Mode::ALL.map(|mode| sieves::derive(&special, mode));
    let mut pool = Pool::default();
    let choices = Mode::ALL.map(|mode| {
        let choice = |page| pool.choices(page, mode, &sieves[mode as usize][0], properties);
        pages.iter().map(choice).collect::<Vec<_>>()
    });

    let first_page = Engine::ALL.map(|engine| {
        let first_page = pages.iter().position(|page| page.engines.contains(&engine));
        first_page.expect("every engine has marks")
    });
    assert_eq!(numbers[first_page[Engine::Canonical as usize]], DIACRITICS);
    let usual_windows = choices.each_ref().map(|choices| {
        Engine::ALL.map(|engine| {
            let serves = |&index: &u8| pool.windows[usize::from(index)].serves(Some(engine));
            let mut choices = choices[first_page[engine as usize]].into_iter();
            choices
                .find(serves)
                .expect("a page has a window for its engines")
        })
    });
    let place_of_page: Vec<u8> = (0..=numbers[numbers.len() - 1])
        .map(|page| {
            numbers
                .binary_search(&page)
                .map_or(u8::MAX, |place| place as u8)
        })
        .collect();

    let Pool {
        windows,
        mut rows,
        splits,
    } = pool;
    // The searches take more rows than a window has.
    rows.extend([Row::default(); ROWS_READ]);
    let (modes, engines, pages) = (Mode::ALL.len(), Engine::ALL.len(), pages.len());
    [
        format!("pub static SIEVES: [[Sieves; 2]; {modes}] = {sieves:?};\n"),
        format!("static USUAL: [[u8; {engines}]; {modes}] = {usual_windows:?};\n"),
        format!("static CHOICES: [[[u8; 3]; {pages}]; {modes}] = {choices:?};\n"),
        array("PLACE_OF_PAGE", "u8", &place_of_page),
        array("WINDOWS", "Window", &windows),
        array("ROWS", "Row", &rows),
        array("SPLITS", "Split", &splits),
    ]
    .concat()
}

fn array(name: &str, item: &str, items: &[impl std::fmt::Debug]) -> String {
    format!(
        "pub static {name}: [{item}; {}] = {items:?};\n",
        items.len()
    )
}

/// Most pages have the same levels in every mode, and each table is kept once.
#[derive(Default)]
struct Pool {
    windows: Vec<Window>,
    rows: Vec<Row>,
    splits: Vec<Split>,
}

impl Pool {
    /// The windows of a page, from the best to that which serves the most engines.
    fn choices(
        &mut self,
        page: &Page,
        mode: Mode,
        sieves: &Sieves,
        properties: &[Properties],
    ) -> [u8; 3] {
        let engines = Vec::from_iter(page.engines.iter().copied());
        let findings = page.try_rules(&engines, mode, sieves);
        let mut choices = [self.add(page.number, &engines, &findings); 3];
        // Two engines may disagree, as on Tai Tham's sakot. The first then gets its own window.
        if engines.len() > 1 && findings.lacks_a_mark(page.number) {
            let findings = page.try_rules(&engines[..1], mode, sieves);
            choices[0] = self.add(page.number, &engines[..1], &findings);
        }
        if page.is_shared {
            let findings = Findings::bare(page.number, properties, mode);
            choices[2] = self.add(page.number, &Engine::ALL, &findings);
        }
        choices
    }

    /// The index of a window with these findings.
    fn add(&mut self, page: u16, engines: &[Engine], findings: &Findings) -> u8 {
        let mut rows = vec![Row::default()];
        let (levels, _) = findings.levels.as_chunks();
        let places = from_fn(|row| intern::<_, u8>(&mut rows, &levels[row..=row]).start * 16);

        let (mut marks, mut has_suspect_base) = ([[0; 16]; 2], false);
        for (at, code_point) in page::code_points(page).enumerate() {
            let is_mark = Properties::of(code_point).is_mark();
            marks[at / 128][at % 16] |= u8::from(is_mark) << (at / 16 % 8);
            has_suspect_base |= !is_mark && findings.levels[at] < 0;
        }
        let outside_bases = page::outside_bases(page).unwrap_or(0..0);
        let window = Window {
            first_row: intern(&mut self.rows, &rows).start,
            row_count: rows.len() as u8,
            places,
            marks,
            splits: intern(&mut self.splits, &findings.splits),
            page,
            engines: engines.iter().map(|&engine| 1 << engine as u8).sum(),
            first_outside_base: outside_bases.start,
            page_after_outside_bases: (outside_bases.end >> 8) as u8,
            outside_base_level: findings.outside_base_level,
            looks_for_marks: rows.len() > FEW_ROWS && !has_suspect_base,
            utf8_prefix: utf8_prefix(page),
        };
        intern(&mut self.windows, &[window]).start
    }
}

/// Where `items` are in `pool`, which gets them if it lacks them.
fn intern<T: Clone + PartialEq, I: TryFrom<usize>>(pool: &mut Vec<T>, items: &[T]) -> Range<I> {
    let found = (0..=pool.len()).find(|&start| pool[start..].starts_with(items));
    let start = found.unwrap_or_else(|| {
        pool.extend_from_slice(items);
        pool.len() - items.len()
    });
    let index = |index: usize| {
        I::try_from(index)
            .ok()
            .expect("a table has outgrown its index")
    };
    index(start)..index(start + items.len())
}

fn utf8_prefix(page: u16) -> [u8; 2] {
    match *to_char(u32::from(page) << 8)
        .encode_utf8(&mut [0; 4])
        .as_bytes()
    {
        [lead, common, _] => [lead, common],
        [common, _] => [0, common],
        [_, second, common, _] => [second, common],
        _ => unreachable!("ASCII has no marks"),
    }
}
