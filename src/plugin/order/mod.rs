//! The first step: making the order survive a shaper, which sorts marks again and recomposes letters.
//!
//! `verdict` finds the few sequences that it may get wrong. The words around them are shaped aside:
//!
//! 1. A case that the shaper draws right as it is stored stays exactly so.
//! 2. Otherwise it is spelled in the order of the rules, with stand-ins that hold that order.
//! 3. If that costs the letter its form, or comes out worse, it goes back to how it was stored.

mod cases;
pub mod plan;
#[cfg(test)]
mod tests;
mod trials;
pub mod unusual;
pub mod verdict;

use alloc::borrow::Cow;
use alloc::vec::Vec;

use super::lists::collect;
use super::mending::{Changes, HardStack, Mender};
use super::seam::{Character, Draft, Failure, Font, Glyph, Run, Trier};
use crate::rules::{OutOfMemory, sara_am};
use crate::unicode::Properties;
use cases::{Cases, Spelled};

/// What to shape.
#[derive(Default)]
pub struct Order<'a> {
    /// The text, with its indices for cluster values if the caller's do not rise.
    numbered: Cow<'a, [Character]>,
    hard_stacks: Vec<HardStack>,
    /// `None` if the text is to be shaped as it is.
    spelled: Option<Spelled>,
    /// Its characters with the caller's cluster values, if those differ.
    renumbered: Option<Vec<Character>>,
    /// Then also its glyphs, shaped with the indices.
    twins: Option<Vec<Glyph>>,
}

pub fn keep<'a>(
    text: &'a [Character],
    mender: &Mender<'_>,
    shaper: &mut dyn Trier,
) -> Result<Order<'a>, Failure> {
    let numbered = numbered(text)?;
    let class_of = |code_point| shaper.combining_class(code_point);
    let mut cases = Cases::find(&numbered, mender.run, mender.font, &class_of)?;
    if cases.all.is_empty() && matches!(numbered, Cow::Borrowed(_)) {
        return Ok(Order {
            numbered,
            ..Order::default()
        });
    }
    trials::choose_spellings(&numbered, &mut cases, mender, shaper)?;

    let spelled = cases.spell_if_changed(&numbered)?;
    let renumber = |spelled: &Spelled| {
        collect(spelled.characters.iter().map(|each| Character {
            cluster: text[each.cluster as usize].cluster,
            ..*each
        }))
    };
    let is_renumbered = matches!(numbered, Cow::Owned(_));
    let stored = Draft {
        characters: &numbered,
        stood_for: &[],
    };
    let draft = spelled.as_ref().map_or(stored, Spelled::draft);
    let is_looked_at = !mender.run.trusts_font || !cases.all.is_empty();
    Ok(Order {
        twins: (is_renumbered && is_looked_at)
            .then(|| shaper.try_out(&draft))
            .transpose()?,
        renumbered: (spelled.as_ref().filter(|_| is_renumbered).map(renumber)).transpose()?,
        hard_stacks: cases.hard_stacks()?,
        spelled,
        numbered,
    })
}

/// Where the text has stacks that fonts are not made for, or that a shaper puts out of order.
pub fn hard_stacks(
    text: &[Character],
    run: Run,
    font: &dyn Font,
) -> Result<Vec<HardStack>, OutOfMemory> {
    Cases::find(text, run, font, &|each| Properties::of(each).class)?.hard_stacks()
}

/// Glyphs are traced to their characters by cluster values, so those must tell the letters apart.
fn numbered(text: &[Character]) -> Result<Cow<'_, [Character]>, OutOfMemory> {
    let rises = text.is_sorted_by(|one, next| {
        one.cluster < next.cluster
            || one.cluster == next.cluster
                && (Properties::of(next.code_point).is_mark() || sara_am::is_whole(next.code_point))
    });
    let indexed =
        (text.iter().enumerate()).map(|(at, each)| Character::new(each.code_point, at as u32));
    Ok(match rises {
        true => Cow::Borrowed(text),
        false => Cow::Owned(collect(indexed)?),
    })
}

impl Order<'_> {
    pub fn draft(&self) -> Option<Draft<'_>> {
        let draft = self.spelled.as_ref()?.draft();
        Some(Draft {
            characters: self.renumbered.as_deref().unwrap_or(draft.characters),
            ..draft
        })
    }

    /// Gives `work` the text and the shaped `glyphs`, with cluster values that tie the two together.
    pub fn with_sources(
        self,
        glyphs: &mut [Glyph],
        work: impl FnOnce(&[Character], &mut [Glyph], &[HardStack]) -> Result<Changes, OutOfMemory>,
    ) -> Result<Changes, OutOfMemory> {
        let Some(mut twins) = self.twins else {
            return work(&self.numbered, glyphs, &self.hard_stacks);
        };
        // A feature with a range can make them differ.
        if !(twins.iter().map(|each| each.id)).eq(glyphs.iter().map(|each| each.id)) {
            return Ok(Changes::default());
        }
        let mut swap_clusters = |glyphs: &mut [Glyph]| {
            for (glyph, twin) in glyphs.iter_mut().zip(&mut twins) {
                core::mem::swap(&mut glyph.cluster, &mut twin.cluster);
            }
        };
        swap_clusters(glyphs);
        let result = work(&self.numbered, glyphs, &self.hard_stacks);
        swap_clusters(glyphs);
        // All the glyphs of a cluster have the same flags.
        for cluster in glyphs.chunk_by_mut(|one, next| one.cluster == next.cluster) {
            let is_unsafe = cluster.iter().any(|glyph| glyph.is_unsafe_to_break);
            (cluster.iter_mut()).for_each(|glyph| glyph.is_unsafe_to_break = is_unsafe);
        }
        result
    }
}
