//! The C functions beside three normalizers: one call a line, with reused buffers.
//!
//! Arguments of the form `Arab=FILE` name other texts to measure in place of the usual ones.

#![allow(unsafe_code)]

use std::hint::black_box;
use std::ptr::null_mut;
use std::time::Duration;

use icu_normalizer::DecomposingNormalizerBorrowed;
use markorder::Script;
use markorder::internals::{self as c, Path};
use markorder_harness::corpus::Corpus;
use markorder_harness::timing::race;
use unicode_normalization::UnicodeNormalization;

/// Long enough to take in a quiet spell on a shared machine.
const BUDGET: Duration = Duration::from_secs(6);

type Prepare<U> =
    unsafe extern "C" fn(u32, u32, *const U, usize, *mut U, *mut u32, usize, *mut usize) -> i32;

fn main() {
    let rows: Vec<Row> = corpora().iter().map(measure).collect();
    println!("\nNanoseconds a code point, and times as fast as the peer.\n");
    println!(
        "| text | fastest peer | `reorder_marks` | ratio | `icu_normalizer`, UTF-8 | `prepare_utf8` | ratio | plain copy |"
    );
    println!("| --- | --: | --: | --: | --: | --: | --: | --: |");
    for Row {
        name,
        peer,
        reorder,
        icu_utf8,
        utf8,
        copy,
        ..
    } in &rows
    {
        println!(
            "| {name} | {peer:.2} | {reorder:.2} | **{:.1}** | {icu_utf8:.2} | {utf8:.2} | **{:.1}** | {copy:.2} |",
            peer / reorder,
            icu_utf8 / utf8
        );
    }
    println!(
        "\n| text | `reorder_marks`, automatic | `reorder_marks`, portable | `prepare_utf16` | `prepare_utf8`, portable | `prepare_utf8`, clusters |"
    );
    println!("| --- | --: | --: | --: | --: | --: |");
    for Row { name, variants, .. } in &rows {
        println!(
            "| {name} |{}",
            variants.map(|time| format!(" {time:.2} |")).concat()
        );
    }
}

fn corpora() -> Vec<Corpus> {
    let named = std::env::args().filter_map(|argument| {
        let (tag, path) = argument.split_once('=')?;
        Some(Corpus::from_file(
            path.as_ref(),
            tag.parse().expect("a script before ="),
        ))
    });
    let named: Vec<Corpus> = named
        .flat_map(|corpus| [corpus.clone(), corpus.nfc()])
        .collect();
    if !named.is_empty() {
        return named;
    }
    let [quran, thai] = ["quran-tanzil", "thai-social"].map(Corpus::read);
    let (quran_in_nfc, thai_in_pieces) = (quran.nfc(), thai.in_pieces(15));
    let thai_joined = thai.joined(5);
    let [arabic, thai_prose, hebrew, english, korean, vietnamese] = [
        "udhr-arb",
        "udhr-tha",
        "hebrew-wlc",
        "udhr-eng",
        "udhr-kor",
        "udhr-vie",
    ]
    .map(Corpus::read);
    vec![
        quran,
        quran_in_nfc,
        arabic,
        thai,
        thai_in_pieces,
        thai_joined,
        thai_prose,
        hebrew,
        english,
        korean,
        vietnamese,
    ]
}

struct Row {
    name: String,
    peer: f64,
    reorder: f64,
    icu_utf8: f64,
    utf8: f64,
    copy: f64,
    variants: [f64; 5],
}

fn measure(corpus: &Corpus) -> Row {
    let strings = &corpus.lines;
    let chars: Vec<Vec<char>> = strings.iter().map(|line| tight(line.chars())).collect();
    let utf32: Vec<Vec<u32>> = strings
        .iter()
        .map(|line| tight(line.chars().map(u32::from)))
        .collect();
    let utf16: Vec<Vec<u16>> = strings
        .iter()
        .map(|line| tight(line.encode_utf16()))
        .collect();
    let utf8: Vec<Vec<_>> = strings
        .iter()
        .map(|line| line.bytes().map(|byte| byte as std::ffi::c_char).collect())
        .collect();
    let room = c::markorder_max_capacity(strings.iter().map(String::len).max().unwrap_or(0));
    let script = u32::from_be_bytes(corpus.script.tag());
    let opentype_script = u32::from_be_bytes(
        corpus
            .script
            .tag()
            .map(|letter| letter.to_ascii_lowercase()),
    );
    let icu = DecomposingNormalizerBorrowed::new_nfd();

    let in_place = |script: Script| {
        let (function, script) = (
            black_box(c::reorder_marks as unsafe extern "C" fn(_, _, _) -> _),
            u32::from_be_bytes(script.tag()),
        );
        each_line(&utf32, Vec::new(), move |line, buffer| {
            refill(buffer, line);
            // SAFETY: the array has the length given.
            assert!(unsafe { function(script, buffer.as_mut_ptr(), buffer.len()) } >= 0);
        })
    };
    let times = race(
        BUDGET,
        [
            &mut each_line(strings, Vec::new(), |line, out| {
                out.clear();
                out.extend(line.nfd());
            }),
            &mut each_line(strings, String::new(), |line, out| {
                out.clear();
                icu.normalize_to(line, out).unwrap();
            }),
            &mut each_line(&utf16, Vec::new(), |line, out| {
                out.clear();
                icu.normalize_utf16_to(line, out).unwrap();
            }),
            &mut each_line(&chars, Vec::new(), |line, buffer| {
                refill(buffer, line);
                allsorts::scripts::preprocess_text(buffer, opentype_script);
            }),
            &mut each_line(&utf32, Vec::new(), |line, buffer| refill(buffer, line)),
            &mut in_place(corpus.script),
            &mut preparing(c::markorder_prepare_utf8, script, &utf8, room, false),
            &mut in_place(Script::AUTO),
            &mut each_line(&utf32, Vec::new(), |line, buffer| {
                refill(buffer, line);
                assert!(c::reorder_by(Path::Portable, script, buffer) >= 0);
            }),
            &mut preparing(c::markorder_prepare_utf16, script, &utf16, room, false),
            &mut each_line(strings, vec![0; room], |line, out| {
                assert_eq!(
                    c::prepare_by(Path::Portable, script, 0, line.as_bytes(), out, None).0,
                    0
                );
            }),
            &mut preparing(c::markorder_prepare_utf8, script, &utf8, room, true),
        ],
    );
    let code_points = corpus.code_points() as f64;
    let [
        normalization,
        icu_utf8,
        icu_utf16,
        allsorts,
        copy,
        reorder,
        utf8,
        variants @ ..,
    ] = times.map(|time| time / code_points);
    eprintln!(
        "{}: unicode-normalization {normalization:.2}, ICU {icu_utf8:.2} and {icu_utf16:.2}, allsorts {allsorts:.2}",
        corpus.name
    );
    let peer = normalization.min(icu_utf8).min(icu_utf16).min(allsorts);
    Row {
        name: corpus.name.clone(),
        peer,
        reorder,
        icu_utf8,
        utf8,
        copy,
        variants,
    }
}

fn each_line<'a, L, B: 'a>(
    lines: &'a [L],
    mut buffer: B,
    mut call: impl FnMut(&L, &mut B) + 'a,
) -> impl FnMut() + 'a {
    move || {
        for line in lines {
            call(line, &mut buffer);
            black_box(&buffer);
        }
    }
}

/// With no spare capacity, so that the lines lie close together as they do in a document.
fn tight<T: Clone>(units: impl Iterator<Item = T>) -> Vec<T> {
    Vec::from_iter(units).as_slice().to_vec()
}

fn refill<T: Copy>(buffer: &mut Vec<T>, line: &[T]) {
    buffer.clear();
    buffer.extend_from_slice(line);
}

/// Calls through a pointer that the compiler cannot see into, as a C program's call would be.
fn preparing<U: Copy + Default>(
    function: Prepare<U>,
    script: u32,
    lines: &[Vec<U>],
    room: usize,
    maps_clusters: bool,
) -> impl FnMut() {
    let function = black_box(function);
    each_line(
        lines,
        (vec![U::default(); room], vec![0; room]),
        move |line, (out, clusters)| {
            let clusters = if maps_clusters {
                clusters.as_mut_ptr()
            } else {
                null_mut()
            };
            // SAFETY: the arrays have the lengths given.
            let status = unsafe {
                function(
                    script,
                    0,
                    line.as_ptr(),
                    line.len(),
                    out.as_mut_ptr(),
                    clusters,
                    room,
                    &mut 0,
                )
            };
            assert_eq!(status, 0);
        },
    )
}
