//! A damaged file is refused, or gives a font that agrees with itself.

use markorder::{Direction, Font, Script, layout};
use markorder_font::{Error, FontFile};

use crate::every_kind;

const TEXT: &str = "A\u{30B}é 1\u{2044}2 \u{628}\u{64E} \u{E19}\u{E31}\u{E49} \u{E9B}\u{EB5}😀";

/// Whether the file was taken for a font.
fn exercise(bytes: Vec<u8>, index: u32) -> bool {
    let Ok(font) = FontFile::new(bytes, index) else {
        return false;
    };
    for glyph in layout(TEXT, &font, Script::AUTO, Direction::Auto).glyphs {
        let metrics = font.metrics(glyph.character);
        assert_eq!(metrics.is_none(), glyph.is_missing);
        assert_eq!(font.outline(glyph.character).is_none(), glyph.is_missing);
        assert!(metrics.is_none_or(|ink| ink.left <= ink.right && ink.bottom <= ink.top));
    }
    true
}

#[test]
fn any_byte_may_be_wrong() {
    for (kind, bytes, index) in every_kind() {
        let mut taken = [0, 0];
        for at in 0..bytes.len() {
            for value in [0, 0xFF, bytes[at] ^ 1] {
                let mut changed = bytes.clone();
                changed[at] = value;
                taken[usize::from(exercise(changed, index))] += 1;
            }
        }
        assert!(taken[0] > 0 && taken[1] > 0, "{kind}: {taken:?}");
    }
}

#[test]
#[ignore = "needs MARKORDER_TEST_FONTS"]
fn real_fonts_may_be_damaged_all_over() {
    const COPIES: usize = 100;

    let folder = std::env::var_os("MARKORDER_TEST_FONTS").expect("a folder of fonts");
    let mut taken = 0;
    for entry in std::fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        if !path.is_file() {
            continue;
        }
        let bytes = std::fs::read(&path).unwrap();
        assert!(exercise(bytes.clone(), 0), "{path:?}");
        assert!(!exercise(bytes[..bytes.len() - 4].to_vec(), 0), "{path:?}");
        let mut unfinished = bytes.clone();
        unfinished[bytes.len() / 2..].fill(0);
        let refusal = FontFile::new(unfinished, 0).unwrap_err();
        assert!(
            matches!(refusal, Error::Zeroed { .. }),
            "{path:?}: {refusal}"
        );
        for copy in 0..COPIES {
            // Most copies keep their list of tables, so that the damage reaches the glyphs.
            let (mut changed, first, step) = (bytes.clone(), 37 * copy, 53 + 7 * copy);
            for byte in changed.iter_mut().skip(first).step_by(step) {
                *byte = byte.wrapping_mul(31).wrapping_add(copy as u8);
            }
            taken += usize::from(exercise(changed, 0));
        }
    }
    assert!(taken > 0);
}
