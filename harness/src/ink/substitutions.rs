//! The substitutions of a font's `GSUB` table, whatever their context.

use skrifa::raw::tables::gsub::{
    AlternateSubst, LigatureSubst, MultipleSubst, ReverseChainSingleSubst, SingleSubst,
    SubstitutionSubtables,
};
use skrifa::raw::{ReadError, TableProvider};
use skrifa::{FontRef, GlyphId};

use super::lineage::Descent;

/// Calls `found` with each glyph and one that may take its place. The formats for over 65,535
/// glyphs are passed over, and so is the rest of a lookup that is damaged.
pub fn each(font: &FontRef<'_>, mut found: impl FnMut(GlyphId, GlyphId, Descent)) {
    let Ok(list) = font.gsub().and_then(|gsub| gsub.lookup_list()) else {
        return;
    };
    for lookup in list.lookups().iter().flatten() {
        let _ = lookup
            .subtables()
            .and_then(|all| in_lookup(all, &mut found));
    }
}

fn in_lookup(
    subtables: SubstitutionSubtables<'_>,
    found: &mut impl FnMut(GlyphId, GlyphId, Descent),
) -> Result<(), ReadError> {
    match subtables {
        SubstitutionSubtables::Single(tables) => {
            for table in tables.iter() {
                in_single(table?, found)?;
            }
        }
        SubstitutionSubtables::Reverse(tables) => {
            for table in tables.iter() {
                let ReverseChainSingleSubst::Format1(table) = table? else {
                    continue;
                };
                for (from, to) in table.coverage()?.iter().zip(table.substitute_glyph_ids()) {
                    found(from, to.get().into(), Descent::Form);
                }
            }
        }
        SubstitutionSubtables::Multiple(tables) => {
            for table in tables.iter() {
                let MultipleSubst::Format1(table) = table? else {
                    continue;
                };
                for (from, sequence) in table.coverage()?.iter().zip(table.sequences().iter()) {
                    for to in sequence?.substitute_glyph_ids() {
                        found(from, to.get().into(), Descent::Form);
                    }
                }
            }
        }
        SubstitutionSubtables::Alternate(tables) => {
            for table in tables.iter() {
                let AlternateSubst::Format1(table) = table? else {
                    continue;
                };
                for (from, set) in table.coverage()?.iter().zip(table.alternate_sets().iter()) {
                    for to in set?.alternate_glyph_ids() {
                        found(from, to.get().into(), Descent::Form);
                    }
                }
            }
        }
        SubstitutionSubtables::Ligature(tables) => {
            for table in tables.iter() {
                in_ligatures(table?, found)?;
            }
        }
        // The others only call the lookups above.
        _ => {}
    }
    Ok(())
}

fn in_single(
    table: SingleSubst<'_>,
    found: &mut impl FnMut(GlyphId, GlyphId, Descent),
) -> Result<(), ReadError> {
    match table {
        SingleSubst::Format1(table) => {
            for from in table.coverage()?.iter() {
                let to = (from.to_u32() as u16).wrapping_add_signed(table.delta_glyph_id());
                found(from, to.into(), Descent::Form);
            }
        }
        SingleSubst::Format2(table) => {
            for (from, to) in table.coverage()?.iter().zip(table.substitute_glyph_ids()) {
                found(from, to.get().into(), Descent::Form);
            }
        }
        SingleSubst::Format3(_) | SingleSubst::Format4(_) => {}
    }
    Ok(())
}

fn in_ligatures(
    table: LigatureSubst<'_>,
    found: &mut impl FnMut(GlyphId, GlyphId, Descent),
) -> Result<(), ReadError> {
    let LigatureSubst::Format1(table) = table else {
        return Ok(());
    };
    for (first, set) in table.coverage()?.iter().zip(table.ligature_sets().iter()) {
        for ligature in set?.ligatures().iter() {
            let ligature = ligature?;
            let rest = ligature.component_glyph_ids().iter();
            for component in rest.map(|id| id.get().into()).chain([first]) {
                found(
                    component,
                    ligature.ligature_glyph().into(),
                    Descent::Ligature,
                );
            }
        }
    }
    Ok(())
}
