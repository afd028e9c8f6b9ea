//! Examines what the searches suspect.

use super::block::Block;
use super::filter::Filter;
use super::mode::Mode;
use super::search::{Path, Scanned, search};
use super::swap::{self, Swap, is_closed};
use crate::text::{Character, Options};
use crate::unicode::{Engine, Properties};

pub enum Finding {
    Swap(Swap),
    /// The sequence that holds this offset may change.
    Suspect(usize),
}

pub struct Scan {
    path: Path,
    filter: Filter,
    /// The suspects that are found but not yet examined.
    block: Block,
}

impl Scan {
    /// `None` if the first search clears all of `text`, which is the common case.
    #[inline(always)]
    pub fn start<U: Scanned>(text: &[U], options: Options, path: Path) -> Option<Self> {
        Self::start_with(&mut Filter::guess(text, options), text, path)
    }

    /// As `start`, and leaves `filter` with the window that the first search ended on.
    #[inline(always)]
    pub fn start_with<U: Scanned>(filter: &mut Filter, text: &[U], path: Path) -> Option<Self> {
        if text.is_empty() {
            return None;
        }
        let block = search(path, filter, text, 0);
        (!block.is_clean()).then_some(Self {
            path,
            filter: *filter,
            block,
        })
    }

    /// The caller may change the text that is done with between calls, but not its length.
    #[inline(always)]
    pub fn next<U: Scanned>(&mut self, text: &[U]) -> Option<Finding> {
        loop {
            let at = self.pop(text)?;
            if self.path != Path::Plain {
                if let Some((swap, end)) = swap::of_marks(self.filter.window, text, at) {
                    self.skip_to(end);
                    return Some(Finding::Swap(swap));
                }
                if let Some(swap) = swap::of_half(self.filter.window, text, at) {
                    self.skip_to(swap.end);
                    return Some(Finding::Swap(swap));
                }
            }
            if !self.skip_if_harmless(text, at) {
                return Some(Finding::Suspect(at));
            }
        }
    }

    /// As `next`, for a caller that has no use for swaps.
    #[inline(always)]
    pub fn next_suspect<U: Scanned>(&mut self, text: &[U]) -> Option<usize> {
        loop {
            let at = self.pop(text)?;
            if !self.skip_if_harmless(text, at) {
                return Some(at);
            }
        }
    }

    #[inline(always)]
    fn pop<U: Scanned>(&mut self, text: &[U]) -> Option<usize> {
        loop {
            if let Some(at) = self.block.pop() {
                return Some(at);
            }
            if self.block.end >= text.len() {
                return None;
            }
            self.block = search(self.path, &mut self.filter, text, self.block.end);
        }
    }

    #[inline(always)]
    fn skip_if_harmless<U: Scanned>(&mut self, text: &[U], at: usize) -> bool {
        let end =
            (self.path != Path::Plain).then(|| end_if_harmless(text, at, self.filter.options));
        end.flatten().inspect(|&end| self.skip_to(end)).is_some()
    }

    #[inline(always)]
    pub fn skip_to(&mut self, offset: usize) {
        self.block.skip_to(offset);
    }
}

#[inline(never)]
fn end_if_harmless<U: Scanned>(text: &[U], at: usize, options: Options) -> Option<usize> {
    let suspect = Character::at(text, at)?;
    (Mode::of(options).is_plain_base(suspect.properties) || is_lone_mark(text, suspect, options))
        .then_some(suspect.end)
}

/// One mark on a plain base has nothing to be ordered against: a pause sign on a space, or the
/// variation selector of an emoji.
fn is_lone_mark<U: Scanned>(text: &[U], mark: Character, options: Options) -> bool {
    const NOT_PLAIN: u16 = Properties::MARK | Properties::CONTROL | Properties::DECOMPOSES;
    let may_be_unusual = |base: Character| {
        options.has(Options::UNUSUAL)
            && [base, mark]
                .iter()
                .any(|each| each.properties.engine == Some(Engine::Thai))
    };
    mark.properties.is_mark()
        && !mark.properties.has(Properties::DECOMPOSES)
        && Character::before(text, mark.start)
            .is_some_and(|base| !base.properties.has(NOT_PLAIN) && !may_be_unusual(base))
        && is_closed(text, mark.end)
}
