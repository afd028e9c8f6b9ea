//! What a bad file is told.

use markorder_font::{Error, FontFile};
use markorder_test_support::fonts::{self, GLYPHS, Tables};

use crate::every_kind;

#[track_caller]
fn refusal(bytes: &[u8], index: u32) -> String {
    let error = FontFile::new(bytes.to_vec(), index).unwrap_err();
    error.to_string()
}

#[track_caller]
fn refusal_after(mut tables: Tables, change: impl FnOnce(&mut Tables)) -> String {
    change(&mut tables);
    refusal(&fonts::file(&tables), 0)
}

#[test]
fn a_file_that_is_cut_anywhere_is_called_so() {
    for (kind, bytes, index) in every_kind() {
        for end in 4..bytes.len() {
            match FontFile::new(bytes[..end].to_vec(), index) {
                Err(Error::Cut { len, needed, .. }) => {
                    assert!(len == end as u64 && len < needed && needed <= bytes.len() as u64);
                }
                other => panic!("{kind}, cut at {end}: {other:?}"),
            }
        }
    }
    assert_eq!(
        refusal(b"OTTO\0", 0),
        "the font is cut short: it has 5 bytes, and needs at least 8"
    );
}

#[test]
fn a_foreign_file_is_named_if_it_is_known() {
    for (bytes, message) in [
        (&b""[..], "not a TrueType or OpenType font"),
        (b"OT", "not a TrueType or OpenType font"),
        (b"\x89PNG\r\n\x1A\n", "not a TrueType or OpenType font"),
        (b"%!PS-AdobeFont-1.0", "a PostScript Type 1 font, which is"),
        (b"STARTFONT 2.1", "a BDF bitmap font, which is not read"),
        (b"PK\x03\x04", "a ZIP archive, which is not read"),
    ] {
        assert!(refusal(bytes, 0).starts_with(message), "{bytes:?}");
    }
}

#[test]
fn a_web_font_that_cannot_be_read_is_named() {
    let tables = fonts::truetype(GLYPHS);
    for (name, mut bytes) in [
        (" WOFF ", fonts::woff(&tables)),
        (" WOFF2 ", fonts::woff2(&tables)),
    ] {
        bytes[44..].fill(0xFF);
        assert!(refusal(&bytes, 0).contains(name), "{name}");
    }
}

#[test]
fn a_bad_index_is_told_the_good_ones() {
    let tables = fonts::truetype(GLYPHS);
    assert_eq!(
        refusal(&fonts::file(&tables), 1),
        "no font has the index 1: the file has only one, with the index 0"
    );
    assert_eq!(
        refusal(&fonts::collection(&[tables.clone(), tables]), u32::MAX),
        "no font has the index 4294967295: the file has 2, from 0 to 1"
    );
    assert!(refusal(&fonts::collection(&[]), 0).ends_with("has none"));
}

#[test]
fn a_damaged_table_is_named() {
    for (tables, tags) in [
        (fonts::truetype(GLYPHS), "head hhea hmtx maxp cmap"),
        (fonts::cff(GLYPHS), "CFF"),
        (fonts::variable_cff2(GLYPHS), "CFF2"),
    ] {
        for tag in tags.split(' ') {
            let message = refusal_after(tables.clone(), |tables| {
                tables.get_mut(&*format!("{tag:4}")).unwrap().truncate(1);
            });
            let expected = format!("the font's {tag} table is missing or damaged");
            assert_eq!(message, expected);
        }
    }
}

#[test]
fn a_font_needs_outlines() {
    let without = |tag| refusal_after(fonts::truetype(GLYPHS), |all| drop(all.remove(tag)));
    assert_eq!(without("glyf"), Error::NoOutlines.to_string());
    assert!(without("loca").contains("loca table is missing"));
}

#[test]
fn a_bitmap_font_is_called_so_whatever_its_glyf_holds() {
    for padding in [0, 1, 4] {
        let message = refusal_after(fonts::truetype(GLYPHS), |tables| {
            tables.insert("glyf", vec![0; padding]);
            tables.get_mut("loca").unwrap().fill(0);
        });
        assert_eq!(message, Error::NoOutlines.to_string());
    }
    // Apple's emoji have contours with nothing inside.
    let flat = [('😀', 900, [0, 0, 800, 0])];
    for tables in [fonts::truetype(&flat), fonts::cff(&flat)] {
        let message = refusal_after(tables, |tables| drop(tables.insert("sbix", vec![1; 8])));
        assert_eq!(message, Error::NoOutlines.to_string());
    }
}

#[test]
fn outlines_that_are_wiped_out_are_called_damaged() {
    for tag in ["glyf", "loca"] {
        let message = refusal_after(fonts::truetype(GLYPHS), |all| {
            all.get_mut(tag).unwrap().fill(0)
        });
        assert_eq!(
            message,
            "the font's glyf or loca table is missing or damaged"
        );
    }
}

#[test]
fn a_file_whose_second_half_is_zeros_is_called_so() {
    for (kind, mut bytes, _) in every_kind() {
        if !kind.contains(" in ") {
            let half = bytes.len() / 2;
            bytes[half..].fill(0);
            assert!(
                refusal(&bytes, 0).starts_with("the font has only zeros from byte"),
                "{kind}"
            );
        }
    }
}

#[test]
fn a_last_table_may_end_in_zeros() {
    let mut tables = fonts::truetype(GLYPHS);
    tables.insert("vmtx", [vec![1; 4], vec![0; 4000]].concat());
    assert!(FontFile::new(fonts::file(&tables), 0).is_ok());
}

#[test]
fn a_font_needs_a_unicode_map() {
    const ENCODING: usize = 7;
    const SYMBOL: u8 = 0;
    let changes: [fn(&mut Tables); 2] = [
        |tables| drop(tables.remove("cmap")),
        |tables| tables.get_mut("cmap").unwrap()[ENCODING] = SYMBOL,
    ];
    for change in changes {
        let message = refusal_after(fonts::cff(GLYPHS), change);
        assert_eq!(message, Error::NoUnicodeMap.to_string());
    }
}
