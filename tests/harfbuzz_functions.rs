//! The table in `markorder-hb.h` is written from the library's own list. Programs have it compiled
//! in, so that list may only grow at its end.

#![cfg(feature = "unstable-internals")]

use std::{env, fs};

use markorder::internals::HARFBUZZ_FUNCTIONS;

const START: &str = "        /* `make header` writes this table from the library's own list. */\n";
const END: &str = "    };\n";

fn rows(names: &[&str]) -> String {
    let row = |name: &str| format!("        (markorder_hb_function_t){name},\n");
    let rows = names.iter().map(|&name| match name {
        "hb_font_draw_glyph" => {
            let (new, old) = (row(name), row("hb_font_get_glyph_shape"));
            format!("#if HB_VERSION_ATLEAST(7, 0, 0)\n{new}#else\n{old}#endif\n")
        }
        _ => row(name),
    });
    rows.collect()
}

#[test]
fn the_headers_table_is_not_stale() {
    let [shaping, outlines, fonts] = HARFBUZZ_FUNCTIONS.map(rows);
    let nulls = vec!["NULL,"; HARFBUZZ_FUNCTIONS[1].len()].join(" ");
    let table =
        format!("{shaping}#ifdef HB_NO_DRAW\n        {nulls}\n#else\n{outlines}#endif\n{fonts}");

    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/include/markorder-hb.h");
    let header = fs::read_to_string(path).unwrap().replace('\r', "");
    let (before, rest) = header.split_once(START).unwrap();
    let (checked_in, after) = rest.split_once(END).unwrap();
    match env::var_os("MARKORDER_UPDATE_HEADER") {
        Some(_) => fs::write(path, [before, START, &table, END, after].concat()).unwrap(),
        None => assert_eq!(checked_in, table, "run `make header`"),
    }
}

#[test]
fn no_function_has_changed_its_place() {
    let frozen = include_str!("../packaging/abi/hb-functions.txt");
    let frozen: Vec<&str> = frozen.lines().collect();
    let outlines = frozen
        .iter()
        .position(|&name| name == "hb_draw_funcs_create");
    let (shaping, outlines) = frozen.split_at(outlines.unwrap());
    let fonts = Vec::from_iter(include_str!("../packaging/abi/hb-font-functions.txt").lines());
    assert_eq!(HARFBUZZ_FUNCTIONS, [shaping, outlines, &fonts]);
}
