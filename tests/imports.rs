//! `src/` has one direction: a folder uses only those that `lib.rs` declares before it, and no
//! files use one another in a circle.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use proc_macro2::{Delimiter, TokenStream, TokenTree};

/// `rules/thai.rs` is `["rules", "thai"]`, and `rules/mod.rs` is `["rules"]`.
type Module = Vec<String>;
type Sources = BTreeMap<Module, String>;

fn read(folder: &Path, module: &[String], sources: &mut Sources) {
    for entry in fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        let name = path.file_stem().unwrap().to_str().unwrap().to_owned();
        let child = [module, &[name]].concat();
        if path.is_dir() {
            read(&path, &child, sources);
        } else {
            let is_own = path.ends_with("mod.rs") || path.ends_with("lib.rs");
            let module = if is_own { module.to_vec() } else { child };
            sources.insert(module, fs::read_to_string(path).unwrap());
        }
    }
}

fn library() -> Sources {
    let mut sources = Sources::new();
    read(
        &Path::new(env!("CARGO_MANIFEST_DIR")).join("src"),
        &[],
        &mut sources,
    );
    sources
}

fn folders(sources: &Sources) -> Vec<&str> {
    let lines = sources[&Module::new()].lines();
    lines
        .filter_map(|line| line.trim_start_matches("pub ").strip_prefix("mod "))
        .map(|name| name.trim_end_matches(';'))
        .collect()
}

/// Every path among `tokens`, in macros too, with `a::{b, c}` spelled out.
fn paths(tokens: TokenStream, prefix: &[String], found: &mut Vec<Vec<String>>) {
    let (mut path, mut colons) = (prefix.to_vec(), 0);
    for token in tokens {
        match token {
            TokenTree::Punct(punct) if punct.as_char() == ':' => {
                colons += 1;
                continue;
            }
            TokenTree::Ident(name) if colons == 2 => path.push(name.to_string()),
            TokenTree::Group(group) if colons == 2 && group.delimiter() == Delimiter::Brace => {
                paths(group.stream(), &path, found);
                path.clear();
            }
            other => {
                if path.len() > prefix.len() {
                    found.push(path);
                }
                path = prefix.to_vec();
                match other {
                    TokenTree::Ident(name) => path.push(name.to_string()),
                    TokenTree::Group(group) => paths(group.stream(), &[], found),
                    _ => {}
                }
            }
        }
        colons = 0;
    }
    found.push(path);
}

/// The files that `module` uses: those that it names, and those below it.
fn imports(module: &Module, sources: &Sources) -> BTreeSet<Module> {
    // In a module of tests within the file, `super` is the file itself.
    let code = sources[module].split("\nmod tests {").next().unwrap();
    let mut found = Vec::new();
    paths(code.parse().unwrap(), &[], &mut found);
    let resolve = |path: &[String]| {
        let ups = path.iter().take_while(|name| *name == "super").count();
        let mut full = match path {
            [first, rest @ ..] if first == "crate" && !rest.is_empty() => rest.to_vec(),
            _ if (1..path.len()).contains(&ups) => {
                [&module[..module.len() - ups], &path[ups..]].concat()
            }
            _ => return None,
        };
        while !sources.contains_key(&full) {
            full.pop();
        }
        Some(full)
    };
    let below = sources.keys().filter(|other| other.starts_with(module));
    (found.iter().filter_map(|path| resolve(path)))
        .chain(below.cloned())
        .filter(|other| other != module)
        .collect()
}

fn wrong_way(sources: &Sources) -> Vec<String> {
    let folders = folders(sources);
    let place = |module: &Module| {
        let place = folders
            .iter()
            .position(|&name| module.first().is_some_and(|first| first == name));
        place.unwrap_or(folders.len())
    };
    let mut faults = Vec::new();
    for module in sources.keys() {
        for used in imports(module, sources) {
            if place(&used) > place(module) {
                faults.push(format!(
                    "{} uses crate::{}",
                    module.join("::"),
                    used.join("::")
                ));
            }
        }
    }
    faults
}

/// What is left when files that use none of the rest, or that none of it uses, are taken away.
fn in_circles(sources: &Sources) -> Vec<String> {
    let mut left: BTreeMap<_, _> = (sources.keys())
        .map(|module| (module, imports(module, sources)))
        .collect();
    while let Some(free) = left.keys().copied().find(|&module| {
        !left[module].iter().any(|used| left.contains_key(used))
            || !left.values().any(|used| used.contains(module))
    }) {
        left.remove(free);
    }
    left.keys().map(|module| module.join("::")).collect()
}

#[test]
fn each_folder_uses_only_those_above_it() {
    assert_eq!(wrong_way(&library()), [""; 0]);
}

#[test]
fn no_files_use_one_another_in_a_circle() {
    assert_eq!(in_circles(&library()), [""; 0]);
}

#[test]
fn the_top_has_a_few_folders_and_each_file_opens_with_its_job() {
    let sources = library();
    assert!((2..=11).contains(&folders(&sources).len()));
    for (module, source) in sources {
        assert!(source.starts_with("//! "), "{module:?}");
    }
}

fn library_with(module: [&str; 2], line: &str) -> Sources {
    let mut sources = library();
    *sources.get_mut(&module.map(String::from)[..]).unwrap() += line;
    sources
}

#[test]
fn an_import_that_points_the_wrong_way_is_found() {
    for (line, used) in [
        (
            "use crate::{text::Options, prepare::{pin}};",
            "prepare::pin",
        ),
        ("fn f() { m!(super::super::scan::Scan::start()) }", "scan"),
        ("use crate::Script;", ""),
    ] {
        let faults = wrong_way(&library_with(["rules", "thai"], line));
        assert_eq!(faults, [format!("rules::thai uses crate::{used}")]);
    }
}

#[test]
fn a_circle_within_a_folder_is_found() {
    let sources = library_with(["rules", "part"], "use super::sort;");
    assert_eq!(in_circles(&sources), ["rules::part", "rules::sort"]);
}
