//! Writes the C header so that it reads as a manual: one section for each module of `src/ffi/`.

use std::error::Error;

use cbindgen::{Builder, Config};

const SECTIONS: &[(&str, &str)] = &[
    ("constants", "Statuses, flags and scripts"),
    ("prepare", "Putting text in order"),
    ("about", "Versions, messages and names"),
    ("layout", "Placing marks without a shaper"),
    ("mend", "Mending the marks that any shaper has placed"),
    ("roles", "Roles, for a renderer with geometry of its own"),
    ("editing", "Editing and comparing"),
    ("tidy", "Tidying Thai and Lao for storage"),
    ("plugin", "What markorder-hb.h is built on"),
    (
        "harfbuzz",
        "What earlier versions of markorder-hb.h are built on",
    ),
];

/// cbindgen groups a file's items by kind, so each section is a run of its own.
pub fn source() -> Result<String, Box<dyn Error>> {
    println!("cargo::rerun-if-changed=cbindgen.toml");
    println!("cargo::rerun-if-changed=src/ffi");
    let mut config = Config::from_file("cbindgen.toml")?;
    let (mut header, trailer) = (
        config.header.take().unwrap_or_default(),
        config.trailer.take(),
    );
    for (module, title) in SECTIONS {
        let builder = Builder::new().with_config(config.clone());
        let mut section = Vec::new();
        builder
            .with_src(format!("src/ffi/{module}.rs"))
            .generate()?
            .write(&mut section);
        let section = with_short_comments_on_one_line(str::from_utf8(&section)?.trim());
        let section: Vec<String> = section.lines().map(with_tag_in_hex).collect();
        header += &format!(
            "\n/* {:-<94} */\n\n{}\n",
            format!("{title} "),
            section.join("\n")
        );
    }
    Ok(header + "\n" + &trailer.unwrap_or_default())
}

/// cbindgen writes every number in decimal, in which no one knows a tag or a code point.
fn with_tag_in_hex(line: &str) -> String {
    let definition = line
        .rsplit_once(' ')
        .filter(|(name, _)| name.starts_with("#define"));
    match definition.map(|(name, value)| (name, value.parse::<u32>())) {
        Some((name, Ok(value @ 0x100..))) => format!("{name} 0x{value:X}"),
        _ => line.to_owned(),
    }
}

fn with_short_comments_on_one_line(source: &str) -> String {
    let shorten = |piece: &str| {
        let (code, comment) = piece.split_once("/**\n")?;
        let [line, _end] = comment.lines().collect::<Vec<_>>()[..] else {
            return None;
        };
        (line.len() <= 95).then(|| format!("{code}/** {} */", line.trim_start_matches([' ', '*'])))
    };
    source
        .split_inclusive("*/")
        .map(|piece| shorten(piece).unwrap_or_else(|| piece.to_owned()))
        .collect()
}
