//! The tables that `build/windows.rs` derives from the rules.

use super::mode::Mode;
use super::sieve::Sieves;
use super::window::{Level, ROWS_READ, Row, Split, Window};
use crate::text::Options;
use crate::unicode::{Engine, Properties};

include!(concat!(env!("OUT_DIR"), "/windows.rs"));

impl Sieves {
    /// Only an engine that is forced on it can change a Latin letter with two marks, as U+1EE3.
    #[inline(always)]
    pub fn of(options: Options) -> &'static Self {
        let is_forced = !matches!(options.engine, None | Some(Engine::Canonical));
        &SIEVES[Mode::of(options) as usize][usize::from(is_forced)]
    }
}

impl Window {
    /// The window of the first page that has marks of `engine`.
    #[inline]
    pub fn usual(engine: Engine, mode: Mode) -> &'static Self {
        &WINDOWS[usize::from(USUAL[mode as usize][engine as usize])]
    }

    /// A window that holds `code_point`, and is right under `options`.
    #[inline(never)]
    pub fn around(code_point: u32, options: Options) -> Option<&'static Self> {
        let place = *PLACE_OF_PAGE.get(code_point as usize >> 8)?;
        let choices = CHOICES[Mode::of(options) as usize].get(usize::from(place))?;
        // Under the automatic script, a window for one engine suits only the letters of that.
        let engine = match options.engine {
            None if choices[0] != choices[1] => Properties::of(code_point)
                .engine
                .or(Some(Engine::Canonical)),
            engine => engine,
        };
        let mut windows = choices.iter().map(|&index| &WINDOWS[usize::from(index)]);
        windows.find(|window| window.serves(engine))
    }

    /// Its rows, and as many of the next as a search reads, so that a lookup needs no check.
    #[inline(always)]
    pub fn rows(&self) -> &'static [Row; ROWS_READ] {
        let first = usize::from(self.first_row).min(ROWS.len() - ROWS_READ);
        ROWS[first..].first_chunk().expect("enough rows")
    }

    /// Gives the level of a low byte.
    #[inline(always)]
    pub fn levels(&self) -> impl Fn(u8) -> Level + Copy {
        let rows = self.rows();
        move |low_byte| {
            let row = self.places[usize::from(low_byte >> 4)] >> 4;
            rows[usize::from(row)][usize::from(low_byte & 0xF)]
        }
    }

    #[inline]
    pub fn splits(&self) -> &'static [Split] {
        &SPLITS[self.splits.start.into()..self.splits.end.into()]
    }
}
