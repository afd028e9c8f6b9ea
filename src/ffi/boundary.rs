//! What every function does at the boundary: check the arguments, and let no panic through.

use core::mem::MaybeUninit;
use core::{ptr, slice};

use super::constants::*;
use crate::rules::OutOfMemory;
use crate::text::{Character, Options, Unit};
use crate::unicode::{Engine, Properties, Script};

/// A status that is an error.
pub(super) struct Error(markorder_status_t);

pub(super) type Result<T = markorder_status_t> = core::result::Result<T, Error>;

pub(super) const BAD_ARGUMENT: Error = Error(MARKORDER_ERROR_ARGUMENT);

impl From<OutOfMemory> for Error {
    fn from(_: OutOfMemory) -> Self {
        Self(MARKORDER_ERROR_MEMORY)
    }
}

/// On bare metal nothing unwinds: a panic goes to the program's handler.
#[cfg(target_os = "none")]
#[inline(always)]
pub(super) fn guard(body: impl FnOnce() -> Result) -> markorder_status_t {
    body().unwrap_or_else(|Error(status)| status)
}

#[cfg(not(target_os = "none"))]
#[inline(always)]
pub(super) fn guard(body: impl FnOnce() -> Result) -> markorder_status_t {
    match std::panic::catch_unwind(std::panic::AssertUnwindSafe(body)) {
        Ok(Ok(status) | Err(Error(status))) => status,
        Err(_) => MARKORDER_ERROR_INTERNAL,
    }
}

#[inline(always)]
pub(super) fn options(tag: markorder_script_t, flags: markorder_flags_t) -> Result<Options> {
    require(flags < MARKORDER_REPAIR << 1)?;
    // On a short run, reading the tag would take a tenth of the time.
    let engine = match tag {
        MARKORDER_SCRIPT_THAI => Script::THAI.engine(),
        MARKORDER_SCRIPT_ARABIC => Script::ARABIC.engine(),
        MARKORDER_SCRIPT_AUTO => Script::AUTO.engine(),
        _ => engine(tag).ok_or(BAD_ARGUMENT)?,
    };
    Ok(Options { engine, flags })
}

#[inline(never)]
fn engine(tag: markorder_script_t) -> Option<Option<Engine>> {
    Script::from_tag(tag.to_be_bytes()).map(Script::engine)
}

#[inline(never)]
pub(super) fn script(tag: markorder_script_t) -> Result<Script> {
    Script::from_tag(tag.to_be_bytes()).ok_or(BAD_ARGUMENT)
}

#[inline(always)]
pub(super) fn require(condition: bool) -> Result<()> {
    if condition {
        Ok(())
    } else {
        Err(rarely(BAD_ARGUMENT))
    }
}

/// Tells the compiler so, which then makes a check a single branch.
#[cold]
#[inline]
fn rarely(error: Error) -> Error {
    error
}

#[inline(always)]
pub(super) fn note(is_set: bool, bit: markorder_status_t) -> markorder_status_t {
    if is_set { bit } else { MARKORDER_OK }
}

/// For the functions that do not learn this on their way.
#[inline(never)]
pub(super) fn ill_formed_note<U: Unit>(text: &[U]) -> markorder_status_t {
    let found =
        Character::all_from(text, 0).any(|each| each.properties.has(Properties::ILL_FORMED));
    note(found, MARKORDER_ILL_FORMED)
}

/// A caller's array, known to be aligned, and not null unless it is empty.
pub(super) struct Array<T> {
    start: *mut T,
    len: usize,
}

impl<T> Array<T> {
    #[inline(always)]
    pub(super) fn text(start: *const T, len: usize) -> Result<Self> {
        if len > i32::MAX as usize {
            return Err(Error(MARKORDER_ERROR_TOO_LONG));
        }
        Self::output(start.cast_mut(), len)
    }

    #[inline(always)]
    pub(super) fn output(start: *mut T, capacity: usize) -> Result<Self> {
        if capacity == 0 {
            return Ok(Self {
                start: ptr::dangling_mut(),
                len: 0,
            });
        }
        require(!start.is_null())?;
        require(start.is_aligned())?;
        // No array is larger, and no slice may be.
        Ok(Self {
            start,
            len: capacity.min(isize::MAX as usize / size_of::<T>()),
        })
    }

    #[inline(always)]
    pub(super) fn span(&self) -> Span {
        Span {
            start: self.start.addr(),
            size: self.len * size_of::<T>(),
        }
    }

    /// # Safety
    /// The array must be as long as the caller said, and initialized.
    #[inline(always)]
    pub(super) unsafe fn read<'a>(self) -> &'a [T] {
        // SAFETY: the constructor has checked the pointer, and the caller vouches for the rest.
        unsafe { slice::from_raw_parts(self.start, self.len) }
    }

    /// # Safety
    /// As for `read`, and nothing else may refer to the array.
    #[inline(always)]
    pub(super) unsafe fn modify<'a>(self) -> &'a mut [T] {
        // SAFETY: as above.
        unsafe { slice::from_raw_parts_mut(self.start, self.len) }
    }

    /// # Safety
    /// The array must be as long as the caller said, and nothing else may refer to it.
    #[inline(always)]
    pub(super) unsafe fn write<'a>(self) -> Writer<'a, T> {
        // SAFETY: as above; `MaybeUninit` asks nothing of the contents.
        let slots = unsafe { slice::from_raw_parts_mut(self.start.cast(), self.len) };
        Writer { slots, len: 0 }
    }
}

/// Fails if any two spans share an address.
#[inline(never)]
pub(super) fn require_apart(spans: &[Span]) -> Result<()> {
    for (index, span) in spans.iter().enumerate() {
        spans[..index]
            .iter()
            .try_for_each(|other| span.require_apart_from(*other))?;
    }
    Ok(())
}

/// The addresses that an array takes.
#[derive(Clone, Copy)]
pub(super) struct Span {
    start: usize,
    size: usize,
}

impl Span {
    #[inline(always)]
    pub(super) fn require_apart_from(self, other: Self) -> Result<()> {
        match self.start < other.start {
            true => require(other.start - self.start >= self.size),
            false => require(self.start - other.start >= other.size),
        }
    }
}

/// Fills a caller's array, and goes on counting when it is full.
pub(super) struct Writer<'a, T> {
    slots: &'a mut [MaybeUninit<T>],
    len: usize,
}

impl<T: Copy> Writer<'_, T> {
    #[inline(always)]
    pub(super) fn push(&mut self, value: T) {
        if let Some(slot) = self.slots.get_mut(self.len) {
            slot.write(value);
        }
        self.len = self.len.saturating_add(1);
    }

    /// The next `count` slots, for the caller to fill; none if they do not all fit.
    #[inline(always)]
    pub(super) fn grow(&mut self, count: usize) -> &mut [MaybeUninit<T>] {
        let start = self.len;
        self.len = start.saturating_add(count);
        self.slots.get_mut(start..self.len).unwrap_or_default()
    }

    #[inline(always)]
    pub(super) fn copy(&mut self, values: &[T]) {
        self.copy_ahead(values);
        self.len = self.len.saturating_add(values.len());
    }

    /// Writes `values` next without counting them. Gives where they end, if they fit.
    #[inline(always)]
    pub(super) fn copy_ahead(&mut self, values: &[T]) -> Option<usize> {
        let end = self.len.saturating_add(values.len());
        let slots = self.slots.get_mut(self.len..end)?;
        // SAFETY: the two have one length, and a `&mut` overlaps nothing.
        unsafe {
            ptr::copy_nonoverlapping(values.as_ptr(), slots.as_mut_ptr().cast(), values.len())
        };
        Some(end)
    }

    #[inline(always)]
    pub(super) fn count(&self) -> usize {
        self.len
    }

    /// The values from `first` on that did fit.
    ///
    /// # Safety
    /// All must have come by `push`, which alone fills every slot that it passes.
    #[inline(always)]
    pub(super) unsafe fn pushed_from(&mut self, first: usize) -> impl Iterator<Item = &mut T> {
        let slots = self.slots.iter_mut().take(self.len).skip(first);
        // SAFETY: the caller vouches that they are written.
        slots.map(|slot| unsafe { slot.assume_init_mut() })
    }

    #[inline(always)]
    pub(super) fn has_slots(&self) -> bool {
        !self.slots.is_empty()
    }

    /// Reports the length that the result has, and fails if it did not fit.
    #[inline(always)]
    pub(super) fn finish(self, mut out_len: Writer<'_, usize>) -> Result<()> {
        out_len.push(self.len);
        if self.len <= self.slots.len() {
            Ok(())
        } else {
            Err(Error(MARKORDER_ERROR_CAPACITY))
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_panic_stops_at_the_boundary() {
        extern "C" fn faulty() -> markorder_status_t {
            guard(|| panic!("a fault in the library"))
        }
        assert_eq!(faulty(), MARKORDER_ERROR_INTERNAL);
    }
}
