//! What the plugin promises, on hard stacks in every font.

use markorder_harness::ink::trial::{self, Case};
use markorder_harness::ink::{Drawer, collection, hard_stacks};

/// The least that each row of `make judge` may have: fonts, and the percentage that is right.
const FLOORS: [(&str, usize, usize); 4] = [
    ("Thai", 25, 97),
    ("Arabic", 25, 97),
    (hard_stacks::ARABIC_IN_ORDER, 25, 97),
    ("Lao", 7, 97),
];

#[test]
#[ignore = "needs MARKORDER_TEST_FONTS and the packages in .ci/fonts.txt"]
fn none_is_worse_none_that_was_right_changes_and_nearly_all_are_right() {
    let fonts = collection::load(&collection::usual_folders().unwrap()).unwrap();
    let mut broken = Vec::new();
    for set in hard_stacks::all() {
        let mut cases = trial::run(&fonts, &set, &[Drawer::ALONE, Drawer::PLUGIN]);
        let mut forbid = |what, test: &dyn Fn(&Case<'_>) -> bool| {
            let found = Vec::from_iter(cases.iter().filter(|case| test(case)));
            let report = |first| format!("{}: {} {what}, such as {first}", set.name, found.len());
            broken.extend(found.first().map(report));
        };
        forbid("worse", &|case| case.is_worse());
        forbid("right, yet changed", &|case| case.is_needlessly_changed());

        let (_, least_fonts, least_percent) = FLOORS
            .into_iter()
            .find(|(name, ..)| *name == set.name)
            .expect("each set has a floor");
        let for_script = fonts
            .iter()
            .filter(|font| collection::is_for(font, set.script));
        assert!(
            for_script.count() >= least_fonts,
            "too few {} fonts",
            set.name
        );
        cases.retain(|case| !case.is_in_unsound_font());
        let right = cases.iter().filter(|case| case.is_right()).count();
        if cases.is_empty() || 100 * right < least_percent * cases.len() {
            broken.push(format!(
                "{}: only {right} of {} right",
                set.name,
                cases.len()
            ));
        }
    }
    assert!(
        broken.is_empty(),
        "`make judge` shows more:\n{}",
        broken.join("\n")
    );
}
