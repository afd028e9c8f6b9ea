//! Derives the sieves (`src/scan/sieve.rs`) from the characters that are no plain bases.

use std::array::from_fn;

use crate::mode::Mode;
use crate::probe::stays;
use crate::rules::sara_am;
use crate::sieve::{PLANES, Sieve, Sieves};
use crate::text::Options;
use crate::unicode::{Engine, Properties};

/// The characters that are no plain bases in some mode.
pub fn special_characters(properties: &[Properties]) -> Vec<(u32, Properties)> {
    let mut special: Vec<_> = (0..)
        .zip(properties[..PLANES << 16].iter().copied())
        .collect();
    special.retain(|&(_, each)| each.flags != 0 && !Mode::Decomposed.is_plain_base(each));
    special
}

/// The sieves for the automatic script and canonical order, and those for any engine.
pub fn derive(special: &[(u32, Properties)], mode: Mode) -> [Sieves; 2] {
    let mut special = special.to_vec();
    special.retain(|&(_, each)| !mode.is_plain_base(each));
    let for_any_engine = of(&special);

    let flags = mode.flags();
    let options = [None, Some(Engine::Canonical)].map(|engine| Options { engine, flags });
    special.retain(|&(code_point, each)| {
        let is_changing_letter =
            each.has(Properties::CHANGES_ALONE) && !sara_am::is_whole(code_point);
        !(is_changing_letter && stays(&[code_point], &options))
    });
    [of(&special), for_any_engine]
}

fn of(special: &[(u32, Properties)]) -> Sieves {
    let special: Vec<u32> = special.iter().map(|&(code_point, _)| code_point).collect();
    let start_of = |plane: usize| special.partition_point(|&each| (each as usize) < plane << 16);
    Sieves {
        of_plane: from_fn(|plane| sieve(&special[start_of(plane)..start_of(plane + 1)])),
        plain_below: special[0] as u16,
    }
}

/// A group is the characters that share their highest digit. Any grouping is right, and this one
/// lets every page without a special character pass.
fn sieve(special: &[u32]) -> Sieve {
    // That leaves one group over. Cyrillic gets it, since its marks come from another page.
    let group_of = |code_point: u32| (code_point >> 12, code_point >> 8 == 0x04);
    let (mut sieve, mut groups) = (Sieve::default(), Vec::new());
    for &code_point in special {
        let group = group_of(code_point);
        let number = groups
            .iter()
            .rposition(|&each| each == group)
            .unwrap_or_else(|| {
                groups.push(group);
                groups.len() - 1
            });
        for (digit, values) in sieve.iter_mut().enumerate() {
            values[code_point as usize >> (4 * digit) & 0xF] |= 1 << (number % 8);
        }
    }
    sieve
}
