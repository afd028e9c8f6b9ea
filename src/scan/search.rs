//! The choice between the vector path and the portable one.

use super::block::Block;
use super::clusters::{Slot, Stretch, map_one_by_one};
use super::filter::Filter;
use super::portable::{self, Paged};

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
    fn search(filter: &mut Filter, text: &[Self], from: usize) -> Block {
        portable::search(filter, text, from)
    }

    /// Gives each unit of `stretch` the offset of its sequence. `slots` has one for each.
    #[inline]
    fn map_clusters(stretch: &Stretch<Self>, slots: &mut [impl Slot]) {
        map_one_by_one(stretch, slots);
    }
}

#[cfg(not(vectors))]
impl Scanned for u8 {}
#[cfg(not(vectors))]
impl Scanned for u16 {}
#[cfg(not(vectors))]
impl Scanned for u32 {}
#[cfg(not(vectors))]
impl Scanned for char {}

#[inline(always)]
pub fn search<U: Scanned>(path: Path, filter: &mut Filter, text: &[U], from: usize) -> Block {
    match path {
        Path::Fastest => U::search(filter, text, from),
        Path::Portable => portable::search(filter, text, from),
        Path::Plain => Block::new(from, U::decode(text, from).1 - from, 1),
    }
}

/// The cluster map of a stretch that is not empty.
#[inline(always)]
pub fn map_clusters<U: Scanned>(path: Path, stretch: &Stretch<U>, slots: &mut [impl Slot]) {
    match path {
        Path::Fastest => U::map_clusters(stretch, slots),
        Path::Portable | Path::Plain => map_one_by_one(stretch, slots),
    }
}

/// The search for code points that lie apart, as in a HarfBuzz buffer: copies them together first.
#[inline(never)]
pub fn search_gathered<U: Paged>(filter: &mut Filter, text: &[U], mut from: usize) -> Block {
    if cfg!(not(vectors)) {
        return portable::search(filter, text, from);
    }
    let mut gathered = [0; 63];
    loop {
        let start = from.saturating_sub(1);
        let piece = &text[start..text.len().min(start + gathered.len())];
        let gathered = &mut gathered[..piece.len()];
        let code_point = |item: &U| U::decode(core::slice::from_ref(item), 0).0;
        let ((slots, last_slots), (items, last_items)) =
            (gathered.as_chunks_mut(), piece.as_chunks());
        for (slots, [a, b, c, d]) in slots.iter_mut().zip(items) {
            *slots = [code_point(a), code_point(b), code_point(c), code_point(d)];
        }
        for (slot, item) in last_slots.iter_mut().zip(last_items) {
            *slot = code_point(item);
        }
        let mut block = u32::search(filter, gathered, from - start);
        block.end += start;
        if !block.is_clean() || block.end == text.len() {
            return block;
        }
        from = block.end;
    }
}
