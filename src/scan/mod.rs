//! The fast path: proves that most of a text is already in order, and writes nothing.
//!
//! A text's marks nearly all come from one page of 256 code points. A window gives each character
//! of that page a level, such that marks of rising level stay as they are:
//!
//! ```text
//! text     BEH   SHADDA  DAMMA  BEH   DAMMA  SHADDA
//! level    base  low     high   base  high   low
//! suspect                                    ^
//! ```
//!
//! A search looks up the levels, 32 at a time where it can, and compares each with the one before.
//! It also suspects a character outside the window that could be a mark, and a mark on any such
//! character. `examine` then clears a suspect, finds a swap, or leaves its sequence to the six steps.
//!
//! No rule is written here: the build script finds the levels by running the six steps.

#[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
mod avx2;
mod block;
mod portable;
mod strangers;
mod swap;
#[cfg(test)]
mod tests;
mod window;

use block::Block;
pub use portable::Paged;
pub use swap::Swap;
use window::{Mode, Rows, Split, Window};

use crate::encoding::Character;
use crate::engine::Engine;
use crate::options::Options;
use crate::unicode::Properties;

include!(concat!(env!("OUT_DIR"), "/windows.rs"));

/// How to get through a text. All three give one result; tests and benchmarks compare them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Path {
    /// The vector search where the processor has one, and the portable search elsewhere.
    Fastest,
    /// The portable search.
    #[cfg_attr(not(any(test, feature = "unstable-internals")), allow(dead_code))]
    Portable,
    /// No scan: every sequence goes through the six steps.
    Plain,
}

/// A code unit that the scan can search.
pub trait Scanned: Paged {
    /// The first block with a suspect from `from` on, or else a clean one to the end of `text`.
    #[inline]
    fn search(window: &Window, text: &[Self], from: usize) -> Block {
        portable::search(window, text, from)
    }
}

#[cfg(not(any(target_arch = "x86", target_arch = "x86_64")))]
mod without_vectors {
    impl super::Scanned for u8 {}
    impl super::Scanned for u16 {}
    impl super::Scanned for u32 {}
    impl super::Scanned for char {}
}

pub enum Finding {
    Swap(Swap),
    /// The sequence that holds this offset may change.
    Suspect(usize),
}

pub struct Scan {
    options: Options,
    path: Path,
    window: &'static Window,
    /// The suspects that are found but not yet examined.
    block: Block,
}

impl Scan {
    /// `None` if the first search clears all of `text`, which is the common case.
    #[inline(always)]
    pub fn start<U: Scanned>(text: &[U], options: Options, path: Path) -> Option<Self> {
        if text.is_empty() {
            return None;
        }
        let window = first_window(text, options);
        let mut block = search(path, window, text, 0);
        if block.is_clean() {
            return None;
        }
        if path != Path::Plain {
            block = strangers::clear(block, text, Mode::of(options));
        }
        (!block.is_clean() || block.end < text.len()).then_some(Self {
            options,
            path,
            window,
            block,
        })
    }

    /// The caller may change the text that is done with between calls, but not its length.
    #[inline]
    pub fn next<U: Scanned>(&mut self, text: &[U]) -> Option<Finding> {
        loop {
            while let Some(at) = self.block.pop() {
                if let Some(finding) = self.examine(text, at) {
                    return Some(finding);
                }
            }
            if self.block.end >= text.len() {
                return None;
            }
            self.block = search(self.path, self.window, text, self.block.end);
        }
    }

    #[inline]
    pub fn skip_to(&mut self, offset: usize) {
        self.block.skip_to(offset);
    }

    #[inline]
    fn examine<U: Scanned>(&mut self, text: &[U], at: usize) -> Option<Finding> {
        if self.path == Path::Plain {
            return Some(Finding::Suspect(at));
        }
        if let Some((swap, end)) = swap::of_marks(self.window, text, at) {
            self.skip_to(end);
            return Some(Finding::Swap(swap));
        }
        let (suspect, mode) = (Character::at(text, at)?, Mode::of(self.options));
        if mode.is_plain_base(suspect.properties) {
            self.pass(text, suspect);
        } else if is_lone_mark(text, suspect) {
            self.skip_to(suspect.end);
        } else if let Some(swap) = swap::of_half(self.window, text, at) {
            self.skip_to(swap.end);
            return Some(Finding::Swap(swap));
        } else {
            return Some(Finding::Suspect(at));
        }
        None
    }

    /// Goes past a plain base, or on from it with its own window.
    #[inline]
    fn pass<U: Scanned>(&mut self, text: &[U], base: Character) {
        match window_for(base.code_point, self.options) {
            Some(window) if window.page != self.window.page => {
                (self.window, self.block) = (window, Block::clean_until(base.start));
            }
            _ => {
                self.skip_to(base.end);
                self.block = strangers::clear(self.block, text, Mode::of(self.options));
            }
        }
    }
}

#[inline(always)]
fn search<U: Scanned>(path: Path, window: &Window, text: &[U], from: usize) -> Block {
    match path {
        Path::Fastest => U::search(window, text, from),
        Path::Portable => portable::search(window, text, from),
        Path::Plain => Block::clean_until(from).followed_by(U::decode(text, from).1 - from, 1),
    }
}

/// Any window gives the right result, and that of the text's marks the quickest.
#[inline(always)]
fn first_window<U: Scanned>(text: &[U], options: Options) -> &'static Window {
    let homes = &HOMES[Mode::of(options) as usize];
    match options.engine {
        Some(engine) => homes[engine as usize],
        None => window_at(text, 0, options)
            .or_else(|| window_at(text, U::start_of(text, text.len() / 2), options))
            .unwrap_or(homes[Engine::Canonical as usize]),
    }
}

#[inline]
fn window_at<U: Scanned>(text: &[U], at: usize, options: Options) -> Option<&'static Window> {
    window_for(U::decode(text, at).0, options)
}

#[inline]
fn index_of_window(code_point: u32) -> Option<u8> {
    *WINDOW_OF_PAGE.get(code_point as usize >> 8)?
}

#[inline]
fn window_for(code_point: u32, options: Options) -> Option<&'static Window> {
    let index = index_of_window(code_point)?;
    let window = &WINDOWS[Mode::of(options) as usize][usize::from(index)];
    window.serves(options.engine).then_some(window)
}

/// One mark on a plain base has nothing to be ordered against: a pause sign on a space, or the
/// variation selector of an emoji.
fn is_lone_mark<U: Scanned>(text: &[U], mark: Character) -> bool {
    const NOT_PLAIN: u16 = Properties::MARK | Properties::CONTROL | Properties::DECOMPOSES;
    mark.properties.is_mark()
        && !mark.properties.has(Properties::DECOMPOSES)
        && Character::before(text, mark.start).is_some_and(|base| !base.properties.has(NOT_PLAIN))
        && is_closed(text, mark.end)
}

/// Whether nothing at `end` can join the sequence before it.
#[inline]
fn is_closed<U: Paged>(text: &[U], end: usize) -> bool {
    Character::at(text, end)
        .is_none_or(|next| !next.properties.has(Properties::MARK | Properties::RESTLESS))
}
