//! The fonts to judge in: the regular face of each family in a set of folders.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::{env, fs, io};

use markorder::Script;
use skrifa::attribute::{Stretch, Style};
use skrifa::raw::TableProvider;
use skrifa::string::StringId;
use skrifa::{FontRef, MetadataProvider};

use super::drawer::Drawer;
use super::typeface::Typeface;

/// Where the packages in `.ci/fonts.txt` put their fonts, under `/usr/share/fonts`.
const DEBIAN_FOLDERS: [&str; 19] = [
    "opentype/fonts-hosny-amiri",
    "opentype/lateef",
    "truetype/alkalami",
    "truetype/andika",
    "truetype/arundina",
    "truetype/awami",
    "truetype/charis",
    "truetype/dejavu",
    "truetype/doulos",
    "truetype/ezra",
    "truetype/freefont",
    "truetype/gentiumplus",
    "truetype/harmattan",
    "truetype/kacst",
    "truetype/kacst-one",
    "truetype/lao",
    "truetype/noto",
    "truetype/scheherazade",
    "truetype/tlwg",
];

/// A font is for a script if it has this letter and this mark.
const PROBES: [(Script, [char; 2]); 5] = [
    (Script::THAI, ['\u{E01}', '\u{E48}']),
    (Script::LAO, ['\u{E81}', '\u{EC8}']),
    (Script::ARABIC, ['\u{628}', '\u{64E}']),
    (Script::HEBREW, ['\u{5D1}', '\u{5B8}']),
    (Script::AUTO, ['a', '\u{301}']),
];

/// Debian's folders, the one in `MARKORDER_TEST_FONTS`, and those in `MARKORDER_MORE_FONTS`.
pub fn usual_folders() -> io::Result<Vec<PathBuf>> {
    let debian = DEBIAN_FOLDERS.map(|folder| Path::new("/usr/share/fonts").join(folder));
    if let Some(missing) = debian.iter().find(|folder| !folder.is_dir()) {
        let advice = "install the packages in .ci/fonts.txt";
        let message = format!("{} is missing: {advice}", missing.display());
        return Err(io::Error::other(message));
    }
    let mut folders = vec![fetched_folder()?];
    folders.extend(debian);
    if let Some(more) = env::var_os("MARKORDER_MORE_FONTS").filter(|more| !more.is_empty()) {
        folders.extend(env::split_paths(&more));
    }
    Ok(folders)
}

/// The fonts in `folders` that have one of the judge's scripts, sorted by name.
pub fn load(folders: &[PathBuf]) -> io::Result<Vec<Typeface>> {
    let mut fonts = Vec::new();
    for folder in folders {
        for path in regular_faces(folder)? {
            fonts.push(open(&path)?);
        }
    }
    fonts.sort_by(|one, other| one.name.cmp(&other.name));
    Ok(fonts)
}

/// The folder that `make popular-fonts` fills.
pub fn popular_folder() -> io::Result<PathBuf> {
    Ok(fetched_folder()?.join("popular"))
}

/// Every face in `folders`, bold and italic too, sorted by name.
pub fn load_every_face(folders: &[PathBuf]) -> io::Result<Vec<Typeface>> {
    let mut fonts = Vec::new();
    for folder in folders {
        for path in font_files(folder)? {
            fonts.push(open(&path)?);
        }
    }
    fonts.retain(|font| font.face.colr().is_err());
    fonts.sort_by(|one, other| one.name.cmp(&other.name));
    Ok(fonts)
}

/// The fonts to judge words in: the popular ones, and then the usual ones.
pub fn for_words() -> io::Result<Vec<Typeface>> {
    let mut fonts = load_every_face(&[popular_folder()?])?;
    fonts.extend(load(&usual_folders()?)?);
    fonts.retain(|font| !is_for(font, Script::ARABIC) || joins(font));
    Ok(fonts)
}

/// A font that needs Graphite makes no Arabic words under a HarfBuzz that lacks it.
fn joins(font: &Typeface) -> bool {
    let first_glyph = |text| {
        let line = Drawer::ALONE.draw(font, text, Script::ARABIC);
        line.map(|line| line.glyphs[0].id)
    };
    first_glyph("\u{633}\u{633}") != first_glyph("\u{633}")
}

/// One of the fonts that `make fonts` fetches.
pub fn fetched(name: &str) -> io::Result<Typeface> {
    open(&fetched_folder()?.join(format!("{name}.ttf")))
}

/// A letter of `script` with a common mark. Latin has no rules, and goes by [`Script::AUTO`].
pub fn plainest_cluster(script: Script) -> String {
    let probes = PROBES.iter().filter(|(each, _)| *each == script);
    probes.flat_map(|(_, probe)| probe).collect()
}

pub fn is_for(font: &Typeface, script: Script) -> bool {
    plainest_cluster(script)
        .chars()
        .all(|each| font.draws(each))
}

fn fetched_folder() -> io::Result<PathBuf> {
    let advice = "set MARKORDER_TEST_FONTS to the folder that `make fonts` fills";
    let folder = env::var_os("MARKORDER_TEST_FONTS").map(PathBuf::from);
    folder.ok_or_else(|| io::Error::other(advice))
}

fn open(path: &Path) -> io::Result<Typeface> {
    Typeface::open(path).map_err(|error| about(path, error))
}

fn font_files(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let mut files = Vec::new();
    for entry in fs::read_dir(folder).map_err(|error| about(folder, error))? {
        let path = entry?.path();
        let extension = path.extension().unwrap_or_default().to_ascii_lowercase();
        files.extend((extension == "ttf" || extension == "otf").then_some(path));
    }
    Ok(files)
}

fn regular_faces(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let mut families = BTreeMap::<String, Vec<_>>::new();
    for path in font_files(folder)? {
        let bytes = read(&path)?;
        let face = FontRef::new(&bytes).map_err(|error| about(&path, error))?;
        let (map, attributes) = (face.charmap(), face.attributes());
        let weight = attributes.weight.value() as u16;
        let has = |probe: &[char; 2]| probe.iter().all(|&each| map.map(each).is_some());
        let is_light = weight < 400;
        // A colour font is not drawn from its plain outlines.
        let is_coloured = face.colr().is_ok();
        if PROBES.iter().any(|(_, probe)| has(probe)) && !is_light && !is_coloured {
            // Some bold files claim a regular weight, so the name counts too.
            let irregularity = (
                attributes.style != Style::Normal,
                attributes.stretch != Stretch::NORMAL,
                weight.abs_diff(400),
                path.display().to_string().contains("Bold"),
            );
            let family = family(&face).unwrap_or_else(|| path.display().to_string());
            families
                .entry(family)
                .or_default()
                .push((irregularity, path));
        }
    }
    let best = families
        .into_values()
        .filter_map(|faces| faces.into_iter().min());
    Ok(best.map(|(_, path)| path).collect())
}

fn family(face: &FontRef<'_>) -> Option<String> {
    let name = |id| face.localized_strings(id).english_or_first();
    let family = name(StringId::TYPOGRAPHIC_FAMILY_NAME).or_else(|| name(StringId::FAMILY_NAME));
    family.map(|name| name.to_string())
}

fn read(path: &Path) -> io::Result<Vec<u8>> {
    fs::read(path).map_err(|error| about(path, error))
}

fn about(path: &Path, error: impl std::fmt::Display) -> io::Error {
    io::Error::other(format!("{}: {error}", path.display()))
}
