//! Shapes through an outside program, so that one judge serves every shaper and language.
//!
//! The program is started once, by `sh -c`. For each line on its standard input it writes one line
//! to its standard output and flushes it, and it ends when its input does.
//!
//! A request has five fields, between tabs:
//!
//! | field | example | |
//! | --- | --- | --- |
//! | font | `/fonts/Amiri.ttf` | A path. Use the first face, at its own units to the em. |
//! | variations | `wght=650,wdth=80` | Empty for the default instance. |
//! | script | `Arab` | ISO 15924. The direction is the script's, and there is no language. |
//! | cluster level | `0` | HarfBuzz's: 0 for monotone graphemes, or 2 for characters. |
//! | text | `0628 0651 064E` | Code points in hexadecimal, between spaces. |
//!
//! The answer has the glyphs from left to right, as HarfBuzz gives them, between spaces. Each is
//! five integers between commas, `id,cluster,x_advance,x_offset,y_offset`, such as `57,0,926,0,0`.
//! A cluster value is the index of a code point in the text, and lengths are in font units.
//!
//! Each text is asked for at both levels. What is judged is level 0, and level 2 only says where
//! each glyph came from, so a program with no choice of level may give the same answer twice.

use std::io::{self, BufRead, BufReader, Write};
use std::process::{Child, ChildStdout, Command, Stdio};
use std::ptr;
use std::sync::Mutex;

use markorder::Script;

use super::typeface::Typeface;
use crate::buffer::Glyph;
use crate::order::hex;

#[derive(Debug)]
pub struct Adapter {
    pub name: &'static str,
    command: String,
    process: Mutex<(Child, BufReader<ChildStdout>)>,
}

impl Adapter {
    /// `name` heads its column. The program runs until this process ends.
    pub fn start(name: &'static str, command: &str) -> io::Result<&'static Self> {
        let mut child = Command::new("sh")
            .args(["-c", command])
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()?;
        let answers = BufReader::new(child.stdout.take().expect("it is piped"));
        Ok(Box::leak(Box::new(Self {
            name,
            command: command.to_owned(),
            process: Mutex::new((child, answers)),
        })))
    }

    /// The glyphs from left to right. Panics if the program fails: to skip the case would hide that.
    pub(super) fn shape(
        &self,
        font: &Typeface,
        text: &str,
        script: Script,
        level: u32,
    ) -> Vec<Glyph> {
        let (path, variations) = (font.path.display(), &font.variations);
        let tag = script.tag().escape_ascii().to_string();
        let request = format!("{path}\t{variations}\t{tag}\t{level}\t{}\n", hex(text));
        let glyphs = self.ask(&request).and_then(|answer| {
            let glyphs = answer.split_whitespace().map(|glyph| parse(glyph, text));
            let complaint = || io::Error::other(format!("it answered {answer:?}"));
            glyphs.collect::<Option<_>>().ok_or_else(complaint)
        });
        glyphs.unwrap_or_else(|error| panic!("`{}` failed on {request:?}: {error}", self.command))
    }

    fn ask(&self, request: &str) -> io::Result<String> {
        let (child, answers) = &mut *self.process.lock().expect("no request has panicked");
        let requests = child.stdin.as_mut().expect("it is piped");
        requests.write_all(request.as_bytes())?;
        let mut answer = String::new();
        match answers.read_line(&mut answer)? {
            0 => Err(io::Error::other("it ended with no answer")),
            _ => Ok(answer),
        }
    }
}

impl PartialEq for Adapter {
    fn eq(&self, other: &Self) -> bool {
        ptr::eq(self, other)
    }
}

impl Eq for Adapter {}

fn parse(glyph: &str, text: &str) -> Option<Glyph> {
    let [id, cluster, advance, x, y] = Vec::from_iter(glyph.split(',')).try_into().ok()?;
    let glyph = Glyph {
        id: id.parse::<u16>().ok()?.into(),
        cluster: cluster.parse().ok()?,
        advance: advance.parse().ok()?,
        offset: (x.parse().ok()?, y.parse().ok()?),
    };
    ((glyph.cluster as usize) < text.chars().count()).then_some(glyph)
}
