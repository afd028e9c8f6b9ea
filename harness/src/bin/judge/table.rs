//! The table of verdicts, in Markdown.

use std::collections::BTreeSet;

use markorder_harness::corpus::Corpus;
use markorder_harness::ink::Drawer;
use markorder_harness::ink::tally::Tally;
use markorder_harness::ink::trial::Case;

use crate::arguments::{Arguments, Mode};

const FOR_WORDS: [&str; 8] = [
    "fonts",
    "words",
    "wrong",
    "come out right",
    "only touch a neighbour",
    "come out right",
    "worse",
    "right, yet changed",
];

/// The headings after the first.
pub fn columns(arguments: &Arguments, drawers: &[Drawer]) -> Vec<String> {
    if arguments.mode == Mode::Words {
        return FOR_WORDS.map(String::from).into();
    }
    let mut columns = vec!["fonts".to_owned(), "cases".to_owned()];
    columns.extend(drawers.iter().map(|each| format!("right, {}", each.name())));
    if arguments.has_plugin_columns() {
        columns.extend(["worse", "right, yet changed"].map(String::from));
    }
    columns
}

/// Fonts in which HarfBuzz fails ordinary text have rows of their own, after the script's.
pub fn rows(set: &Corpus, cases: Vec<Case<'_>>, arguments: &Arguments) -> Vec<String> {
    let (unsound, sound): (Vec<_>, Vec<_>) = cases
        .into_iter()
        .partition(|case| arguments.has_plugin_columns() && case.is_in_unsound_font());
    let by_font = |cases: &[Case<'_>], note: &str| {
        let fonts = cases.chunk_by(|one, next| std::ptr::eq(one.font, next.font));
        Vec::from_iter(fonts.map(|cases| {
            let name = format!("{}, {}{note}", set.name, cases[0].font.name.escape_debug());
            row(&name, cases, arguments)
        }))
    };
    let mut rows = Vec::new();
    if arguments.by_font {
        rows = by_font(&sound, "");
    }
    if !sound.is_empty() {
        rows.push(row(&set.name, &sound, arguments));
    }
    rows.extend(by_font(&unsound, " (fails ordinary text)"));
    rows
}

fn row(name: &str, cases: &[Case<'_>], arguments: &Arguments) -> String {
    let cells = match arguments.mode {
        Mode::Words => cells_for_words(Tally::of(cases)),
        _ => cells_for_clusters(cases, arguments),
    };
    format!("| {name} | {} |", cells.join(" | "))
}

fn cells_for_words(tally: Tally) -> Vec<String> {
    let mut cells = vec![tally.fonts.to_string(), tally.words.to_string()];
    for kind in [tally.wrong, tally.touching] {
        cells.push(kind.of.to_string());
        cells.push(format!("{} ({:.1}%)", kind.right, kind.percent()));
    }
    cells.extend([tally.worse, tally.needlessly_changed].map(|count| count.to_string()));
    cells
}

fn cells_for_clusters(cases: &[Case<'_>], arguments: &Arguments) -> Vec<String> {
    let count = |test: &dyn Fn(&Case<'_>) -> bool| cases.iter().filter(|case| test(case)).count();
    let fonts = BTreeSet::from_iter(cases.iter().map(|case| std::ptr::from_ref(case.font)));
    let mut cells = vec![fonts.len().to_string(), cases.len().to_string()];
    for column in 0..cases[0].verdicts.len() {
        let right = count(&|case| case.verdicts[column].faults.is_right());
        let percent = 100.0 * right as f64 / cases.len() as f64;
        cells.push(format!("{right} ({percent:.1}%)"));
    }
    if arguments.has_plugin_columns() {
        cells.push(count(&|case| case.is_worse()).to_string());
        cells.push(count(&|case| case.is_needlessly_changed()).to_string());
    }
    cells
}
