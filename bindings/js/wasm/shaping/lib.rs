//! The exports that `../../src/shaping/` calls, in the manner of `../src/lib.rs`.
//!
//! Offsets count UTF-16 units. A lone surrogate is shaped as U+FFFD.

mod fonts;
#[path = "../src/outline.rs"]
mod outline;
mod paragraphs;
mod pdf;

use std::cell::RefCell;
use std::fmt::Display;

use markorder::Script;
use markorder_line::pdf::Subset;

/// In place of a length: nothing was refused, or there is no answer.
const NOTHING: i32 = -1;

#[derive(Default)]
struct Exchange {
    text: Text,
    bytes: Vec<u8>,
    numbers: Vec<f64>,
    fonts: fonts::Shelf,
    paragraphs: paragraphs::Slots,
    subsets: Vec<Subset>,
}

/// What was sent, until the reply takes its place.
#[derive(Default)]
struct Text(Vec<u16>);

impl Text {
    fn read(&self) -> String {
        String::from_utf16_lossy(&self.0)
    }

    /// A vector has at most `isize::MAX` bytes, so on this target its length fits.
    fn reply(&mut self, reply: impl Display) -> i32 {
        self.0 = Vec::from_iter(reply.to_string().encode_utf16());
        self.0.len() as i32
    }
}

fn exchange<T>(call: impl FnOnce(&mut Exchange) -> T) -> T {
    thread_local!(static EXCHANGE: RefCell<Exchange> = RefCell::default());
    EXCHANGE.with_borrow_mut(call)
}

fn refill<T>(reply: &mut Vec<T>, items: impl IntoIterator<Item = T>) -> usize {
    reply.clear();
    reply.extend(items);
    reply.len()
}

#[unsafe(no_mangle)]
extern "C" fn text_room(len: usize) -> *mut u16 {
    exchange(|Exchange { text, .. }| {
        text.0.resize(len, 0);
        text.0.as_mut_ptr()
    })
}

#[unsafe(no_mangle)]
extern "C" fn font_room(len: usize) -> *mut u8 {
    exchange(|Exchange { bytes, .. }| {
        *bytes = vec![0; len];
        bytes.as_mut_ptr()
    })
}

#[unsafe(no_mangle)]
extern "C" fn numbers_room(len: usize) -> *mut f64 {
    exchange(|Exchange { numbers, .. }| {
        numbers.resize(len, 0.0);
        numbers.as_mut_ptr()
    })
}

#[unsafe(no_mangle)]
extern "C" fn reply_text() -> *const u16 {
    exchange(|exchange| exchange.text.0.as_ptr())
}

#[unsafe(no_mangle)]
extern "C" fn reply_bytes() -> *const u8 {
    exchange(|exchange| exchange.bytes.as_ptr())
}

#[unsafe(no_mangle)]
extern "C" fn reply_numbers() -> *const f64 {
    exchange(|exchange| exchange.numbers.as_ptr())
}

/// The tag of the script that the text names. A tag is ASCII, so it is never negative.
#[unsafe(no_mangle)]
extern "C" fn script_tag() -> i32 {
    let script = exchange(|exchange| exchange.text.read()).parse::<Script>();
    script.map_or(NOTHING, |script| i32::from_be_bytes(script.tag()))
}

#[unsafe(no_mangle)]
extern "C" fn is_plain() -> bool {
    markorder_line::is_plain(&exchange(|exchange| exchange.text.read()))
}
