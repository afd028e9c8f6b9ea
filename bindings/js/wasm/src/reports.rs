//! The results that are lists of records, as JSON.

use std::fmt::{Result, Write};

use markorder::{Options, Script};

use crate::text::{Reply, Text};

pub fn typos(text: &Text, reply: &mut Reply) -> Result {
    let offsets = text.offsets();
    write_list(markorder::typos(text.as_str()), reply, |typo, reply| {
        let (start, end) = (offsets[typo.range.start], offsets[typo.range.end]);
        let kind = typo.kind.name();
        write!(reply, r#""start":{start},"end":{end},"kind":"{kind}","#)?;
        reply.write_str(r#""replacement":"#)?;
        match typo.replacement {
            Some(replacement) => write_string(replacement.chars().map(u32::from), reply),
            None => reply.write_str("null"),
        }
    })
}

pub fn check(text: &Text, script: Script, reply: &mut Reply) -> Result {
    let offsets = text.offsets();
    write_list(
        markorder::check(text.as_str(), script),
        reply,
        |mark, reply| {
            let (start, end) = (offsets[mark.range.start], offsets[mark.range.end]);
            let kind = mark.reason.name();
            write!(reply, r#""start":{start},"end":{end},"kind":"{kind}""#)
        },
    )
}

pub fn explain(text: &Text, options: Options, reply: &mut Reply) -> Result {
    let offsets = text.offsets();
    let sequences = markorder::explain(text.as_str(), options);
    write_list(sequences, reply, |sequence, reply| {
        let (start, end) = (offsets[sequence.range.start], offsets[sequence.range.end]);
        write!(reply, r#""start":{start},"end":{end},"result":"#)?;
        write_list(sequence.result, reply, |each, reply| {
            let origin = offsets[each.origin];
            reply.write_str(r#""char":"#)?;
            write_string([text.code_point(each.character, origin)], reply)?;
            write!(reply, r#","origin":{origin},"rule":"#)?;
            match each.rule {
                Some(rule) => write!(reply, r#""{}""#, rule.name()),
                None => reply.write_str("null"),
            }
        })
    })
}

fn write_list<T>(
    items: impl IntoIterator<Item = T>,
    reply: &mut Reply,
    write_members: impl Fn(T, &mut Reply) -> Result,
) -> Result {
    reply.write_str("[")?;
    for (index, item) in items.into_iter().enumerate() {
        reply.write_str(if index == 0 { "{" } else { ",{" })?;
        write_members(item, reply)?;
        reply.write_str("}")?;
    }
    reply.write_str("]")
}

fn write_string(code_points: impl IntoIterator<Item = u32>, reply: &mut Reply) -> Result {
    reply.write_str("\"")?;
    for code_point in code_points {
        match char::from_u32(code_point) {
            None | Some('"' | '\\' | ..' ') => write!(reply, "\\u{code_point:04X}")?,
            Some(character) => reply.write_char(character)?,
        }
    }
    reply.write_str("\"")
}
