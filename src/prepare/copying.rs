//! Prepares a text into another buffer.

use core::ops::Range;

use super::pin;
use crate::rules::{OutOfMemory, Sequence};
use crate::scan::{self, Filter, Path, Scan, Scanned, Slot, Stop, Stretch, Swap, Walk};
use crate::text::{Character, Options, segment};

/// Where the result goes.
pub trait Sink {
    type Slot: Slot;

    /// Appends a stretch of the text as it is.
    fn keep(&mut self, range: Range<usize>);

    /// As `keep`, but the last two characters, which take `width` units each, change places.
    #[inline]
    fn keep_swapped(&mut self, range: Range<usize>, width: usize) {
        let (first, second) = (range.end - 2 * width, range.end - width);
        self.keep(range.start..first);
        self.keep(second..range.end);
        self.keep(first..second);
    }

    fn push(&mut self, code_point: u32);

    fn has_cluster_map(&self) -> bool;

    /// Makes the cluster map, which has a slot for each code unit, `count` longer. Gives the new
    /// slots, or none if they do not fit.
    fn grow_map(&mut self, count: usize) -> &mut [Self::Slot];
}

#[derive(Default)]
pub struct Written {
    /// The result is what the sink has, and then the text from here on. 0 if nothing changes.
    pub rest: usize,
    /// The same for the cluster map. It can lag behind, since a swap within a cluster leaves it be.
    unmapped: usize,
    pub is_ill_formed: bool,
}

/// What the first search through a text found.
pub struct Survey {
    path: Path,
    filter: Filter,
    /// Whether it cleared the whole text.
    is_clear: bool,
}

impl Survey {
    #[inline(always)]
    pub fn new<U: Scanned>(text: &[U], options: Options, path: Path) -> Self {
        let filter = Filter::guess(text, options);
        Self {
            path,
            filter,
            is_clear: false,
        }
    }

    /// As `Scan::start`.
    #[inline(always)]
    pub fn start<U: Scanned>(&mut self, text: &[U]) -> Option<Scan> {
        let scan = Scan::start_with(&mut self.filter, text, self.path);
        self.is_clear = scan.is_none();
        scan
    }
}

/// Writes the whole result to `sink`, and says whether the text is ill-formed.
#[inline(always)]
pub fn prepare<U: Scanned>(
    text: &[U],
    survey: &Survey,
    scan: Option<Scan>,
    sink: &mut impl Sink,
) -> Result<bool, OutOfMemory> {
    let written = match scan {
        Some(scan) => write_changes(text, survey, scan, sink)?,
        None => Written::default(),
    };
    sink.keep(written.rest..text.len());
    if sink.has_cluster_map() {
        map_kept(text, written.unmapped..text.len(), survey, sink);
    }
    Ok(written.is_ill_formed)
}

/// Writes the result up to its last change.
#[inline(never)]
pub fn write_changes<U: Scanned>(
    text: &[U],
    survey: &Survey,
    scan: Scan,
    sink: &mut impl Sink,
) -> Result<Written, OutOfMemory> {
    let options = survey.filter.options;
    let (has_map, exact) = (sink.has_cluster_map(), options.has(Options::EXACT_ORIGINS));
    let mut walk = Walk::new(scan, options);
    let (mut rest, mut unmapped) = (0, 0);
    while let Some(stop) = walk.next(text)? {
        match stop {
            Stop::Swap(swap) => {
                if let Some(remainder) = swap.remainder {
                    write_split(
                        rest..swap.start,
                        [swap.marks[0], swap.marks[1], remainder],
                        sink,
                    );
                } else {
                    sink.keep_swapped(rest..swap.end, (swap.end - swap.start) / 2);
                }
                rest = swap.end;
                if has_map && (exact || swap.remainder.is_some()) {
                    map_kept(text, unmapped..swap.start, survey, sink);
                    map_swap(text, swap, exact, sink);
                    unmapped = swap.end;
                }
            }
            Stop::Sequence => {
                let sequence = &mut walk.sequence;
                pin::if_asked(sequence);
                // One that stays may still be ill-formed or lack a base, which `map_kept` cannot tell.
                if !sequence.is_changed() && !has_map {
                    continue;
                }
                sink.keep(rest..sequence.range.start);
                if has_map {
                    map_kept(text, unmapped..sequence.range.start, survey, sink);
                }
                write_sequence::<U, _>(sequence, sink);
                (rest, unmapped) = (sequence.range.end, sequence.range.end);
            }
        }
    }
    Ok(Written {
        rest,
        unmapped,
        is_ill_formed: walk.is_ill_formed,
    })
}

#[inline(never)]
fn write_split(before: Range<usize>, split: [u32; 3], sink: &mut impl Sink) {
    sink.keep(before);
    split.iter().for_each(|&code_point| sink.push(code_point));
}

#[inline(never)]
fn write_sequence<U: Scanned, S: Sink>(sequence: &Sequence, sink: &mut S) {
    let exact = sequence.options.has(Options::EXACT_ORIGINS);
    sequence.write(|output| {
        sink.push(output.code_point);
        if sink.has_cluster_map() {
            let cluster = if exact {
                output.origin
            } else {
                sequence.cluster
            };
            map_character::<U, _>(output.code_point, cluster, sink);
        }
    });
}

/// Maps a part of the text that the scan has cleared.
#[inline(never)]
fn map_kept<U: Scanned, S: Sink>(text: &[U], range: Range<usize>, survey: &Survey, sink: &mut S) {
    let (offset, slots) = (range.start, sink.grow_map(range.len()));
    if slots.is_empty() {
        return;
    }
    let (Survey { filter, .. }, text) = (survey, &text[range]);
    if !filter.options.has(Options::EXACT_ORIGINS) {
        let may_have_others = !survey.is_clear || filter.has_passed_marks;
        let stretch = Stretch {
            text,
            offset,
            window: filter.window,
            may_have_others,
        };
        return scan::map_clusters(survey.path, &stretch, slots);
    }
    for each in Character::all_from(text, 0) {
        slots[each.start..each.end].fill(S::Slot::of(offset + each.start));
    }
}

#[inline(never)]
fn map_swap<U: Scanned>(text: &[U], swap: Swap, exact: bool, sink: &mut impl Sink) {
    let second = swap.start.midpoint(swap.end);
    let clusters = match exact {
        true => [second, swap.start, second],
        false => [segment::start_of(text, swap.start); 3],
    };
    for (code_point, cluster) in swap.marks.into_iter().chain(swap.remainder).zip(clusters) {
        map_character::<U, _>(code_point, cluster, sink);
    }
}

#[inline(never)]
fn map_character<U: Scanned, S: Sink>(code_point: u32, cluster: usize, sink: &mut S) {
    let mut units = 0;
    U::encode(code_point, |_| units += 1);
    sink.grow_map(units).fill(S::Slot::of(cluster));
}
