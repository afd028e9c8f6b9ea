//! The exports that `../src/module.js` calls.
//!
//! The caller asks for room with [`text_room`] or [`font_room`], fills it, and calls a function.
//! That returns the length of its reply, which waits at [`reply_text`] or [`reply_numbers`] until
//! the next call. Text is UTF-16 both ways, and so are offsets. No pointer is ever passed in.

mod fonts;
mod outline;
mod reports;
mod text;

use std::borrow::Cow;
use std::cell::RefCell;

use markorder::{Options, Script};

use text::{Reply, Text};

/// In place of a length: the text stays as it is, or there is no answer.
const NOTHING: i32 = -1;

#[derive(Default)]
struct Exchange {
    text: Text,
    reply: Reply,
    numbers: Vec<f64>,
    fonts: fonts::Shelf,
}

fn exchange<T>(call: impl FnOnce(&mut Exchange) -> T) -> T {
    thread_local!(static EXCHANGE: RefCell<Exchange> = RefCell::default());
    EXCHANGE.with_borrow_mut(call)
}

/// Has `write` reply to the text, and gives the length of what it wrote.
fn answer(write: impl FnOnce(&Text, &mut Reply) -> Option<()>) -> i32 {
    exchange(|Exchange { text, reply, .. }| {
        text.decode();
        reply.clear();
        write(text, reply).map_or(NOTHING, |()| reply.len())
    })
}

fn script_of(tag: u32) -> Script {
    Script::from_tag(tag.to_be_bytes()).unwrap_or(Script::AUTO)
}

fn options(tag: u32, repair: u32) -> Options {
    Options::new(script_of(tag)).repair(repair != 0)
}

fn changed(result: Cow<'_, str>) -> Option<String> {
    match result {
        Cow::Borrowed(_) => None,
        Cow::Owned(result) => Some(result),
    }
}

#[unsafe(no_mangle)]
extern "C" fn text_room(len: usize) -> *mut u16 {
    exchange(|exchange| exchange.text.room(len))
}

#[unsafe(no_mangle)]
extern "C" fn reply_text() -> *const u16 {
    exchange(|exchange| exchange.reply.as_ptr())
}

#[unsafe(no_mangle)]
extern "C" fn reply_numbers() -> *const f64 {
    exchange(|exchange| exchange.numbers.as_ptr())
}

/// The tag of the script that the text names. A tag is ASCII, so it is never negative.
#[unsafe(no_mangle)]
extern "C" fn script_tag() -> i32 {
    exchange(|Exchange { text, .. }| {
        text.decode();
        let script = text.as_str().parse::<Script>();
        script.map_or(NOTHING, |script| i32::from_be_bytes(script.tag()))
    })
}

#[unsafe(no_mangle)]
extern "C" fn prepare(tag: u32, repair: u32) -> i32 {
    answer(|text, reply| {
        let result = markorder::prepare(text.as_str(), options(tag, repair));
        changed(result).map(|result| reply.extend(text.restore(&result)))
    })
}

#[unsafe(no_mangle)]
extern "C" fn tidy() -> i32 {
    answer(|text, reply| {
        changed(markorder::tidy(text.as_str())).map(|result| reply.extend(text.restore(&result)))
    })
}

#[unsafe(no_mangle)]
extern "C" fn backspace(tag: u32) -> i32 {
    answer(|text, reply| {
        let edit = markorder::backspace(text.as_str(), script_of(tag))?;
        let result = [&text.as_str()[..edit.start], &edit.replacement].concat();
        reply.extend(text.restore(&result));
        Some(())
    })
}

/// The text is both texts, one after the other.
#[unsafe(no_mangle)]
extern "C" fn equivalent(first_len: usize) -> i32 {
    exchange(|exchange| {
        let (first, second) = exchange.text.split_at(first_len);
        let are_equivalent = markorder::equivalent(first.as_str(), second.as_str());
        (are_equivalent && first.replaced().eq(second.replaced())).into()
    })
}

#[unsafe(no_mangle)]
extern "C" fn typos() -> i32 {
    answer(|text, reply| reports::typos(text, reply).ok())
}

#[unsafe(no_mangle)]
extern "C" fn check(tag: u32) -> i32 {
    answer(|text, reply| reports::check(text, script_of(tag), reply).ok())
}

#[unsafe(no_mangle)]
extern "C" fn explain(tag: u32, repair: u32) -> i32 {
    answer(|text, reply| reports::explain(text, options(tag, repair), reply).ok())
}
