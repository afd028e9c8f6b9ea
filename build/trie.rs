//! Packs the properties of all code points into the trie that `src/unicode/tables.rs` reads.

use std::collections::BTreeMap;

use crate::unicode::Properties;

const BRANCH_LEN: usize = 32;
const LEAF_LEN: usize = 32;
/// The leaves of the code points below this are kept in order, shared with no other.
const DIRECT_LEN: usize = 0x1000;

pub fn source(properties: &[Properties]) -> String {
    let (kinds, kind_of) = deduplicate(properties.iter().copied());
    let places = (0..).map(|place: usize| place.min(DIRECT_LEN / LEAF_LEN));
    let (leaves, leaf_of) = deduplicate(kind_of.chunks(LEAF_LEN).zip(places));
    let (branches, root) = deduplicate(leaf_of.chunks(BRANCH_LEN));

    let leaves: Vec<_> = leaves.iter().map(|(leaf, _)| leaf).collect();
    // With an entry for every byte, a lookup needs no check.
    let kinds: Vec<String> = kinds.iter().cycle().take(256).map(literal).collect();
    format!(
        "const BRANCH_LEN: usize = {BRANCH_LEN};\n\
         const LEAF_LEN: usize = {LEAF_LEN};\n\
         const DIRECT_LEN: usize = {DIRECT_LEN};\n\
         static ROOT: [u8; {}] = {root:?};\n\
         static BRANCHES: [[u16; BRANCH_LEN]; {}] = {branches:?};\n\
         static LEAVES: [[u8; LEAF_LEN]; {}] = {leaves:?};\n\
         static KINDS: [Properties; {}] = [{}];\n",
        root.len(),
        branches.len(),
        leaves.len(),
        kinds.len(),
        kinds.join(",\n"),
    )
}

/// The distinct items, and for each item its place among them.
fn deduplicate<T: Copy + Ord>(items: impl Iterator<Item = T>) -> (Vec<T>, Vec<usize>) {
    let mut distinct = Vec::new();
    let mut known = BTreeMap::new();
    let mut places: Vec<usize> = Vec::new();
    for item in items {
        // Build scripts are not optimized, and most items repeat the one before.
        let repeated = places
            .last()
            .copied()
            .filter(|&last| distinct[last] == item);
        places.push(repeated.unwrap_or_else(|| {
            *known.entry(item).or_insert_with(|| {
                distinct.push(item);
                distinct.len() - 1
            })
        }));
    }
    (distinct, places)
}

fn literal(
    &Properties {
        class,
        engine,
        flags,
    }: &Properties,
) -> String {
    let engine = engine.map_or("None".to_owned(), |engine| {
        format!("Some(Engine::{engine:?})")
    });
    format!("Properties {{ class: {class}, engine: {engine}, flags: {flags} }}")
}
