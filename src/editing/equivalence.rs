//! Canonical equivalence: two texts are the same once decomposed and in canonical order.

use core::iter::once;

use crate::rules::Part;
use crate::rules::part::parts_of;
use crate::text::{Character, Unit};
use crate::unicode::CombiningClass;
use crate::unicode::names::STARTER;

/// Whether two texts are canonically equivalent, and so must look and behave the same.
///
/// ```
/// assert!(markorder::equivalent("\u{E4}\u{323}", "a\u{323}\u{308}"));
/// assert!(!markorder::equivalent("\u{E4}\u{306}", "a\u{306}\u{308}"));
/// ```
pub fn equivalent(first: &str, second: &str) -> bool {
    first == second || compare(first.as_bytes(), second.as_bytes())
}

/// Sorts nothing, so it needs no memory, and its time grows only as the texts do.
pub(crate) fn compare<U: Unit>(first: &[U], second: &[U]) -> bool {
    let decomposed = |text| Character::all_from(text, 0).flat_map(parts_of);
    let (mut first, mut second) = (decomposed(first), decomposed(second));
    let is_in_run = |part: &Part| part.class() != STARTER;
    let code_point = |part: Option<Part>| part.map(|part| part.code_point);
    loop {
        let mut heads = [first.next(), second.next()];
        if let [Some(one), Some(other)] = heads
            && one.code_point != other.code_point
            && is_in_run(&one)
            && is_in_run(&other)
        {
            let runs = [(one, &first), (other, &second)]
                .map(|(head, rest)| once(head).chain(rest.clone().take_while(is_in_run)));
            if !are_one_run(runs) {
                return false;
            }
            heads = [&mut first, &mut second].map(|rest| rest.find(|part| !is_in_run(part)));
        }
        match heads.map(code_point) {
            [None, None] => return true,
            [one, other] if one != other => return false,
            _ => {}
        }
    }
}

/// Canonical order keeps the marks of each class as they are, so those must be the same in both.
fn are_one_run(runs: [impl Iterator<Item = Part> + Clone; 2]) -> bool {
    let mut classes = [0_u128; 2];
    let is_new = |&class: &CombiningClass| {
        let (word, bit) = (&mut classes[usize::from(class / 128)], 1 << (class % 128));
        core::mem::replace(word, *word | bit) & bit == 0
    };
    let all = runs.clone().into_iter().flatten().map(|mark| mark.class());
    all.filter(is_new).all(|class| {
        let [one, other] = runs.clone().map(|run| {
            let marks = run.filter(move |mark| mark.class() == class);
            marks.map(|mark| mark.code_point)
        });
        one.eq(other)
    })
}
