//! Under ICANN's rulesets, every variant collides with its label.

use std::fs;

use markorder_lgr::Ruleset;
use markorder_test_support::{data, from_hex};

use crate::support::{assert_variants_collide, variants};

const MYANMAR: &str = "lgr/lgr-second-level-myanmar-script-31may22-en.xml";
const ROOT_ZONE: &str = "lgr/lgr-3-common-10jul19-en.xml";
const GERMAN: &str = "lgr/lgr-second-level-german-full-variant.xml";

fn load(name: &str) -> Ruleset {
    Ruleset::from_xml(&data::read(name)).unwrap()
}

fn load_if_provided(name: &str) -> Option<Ruleset> {
    data::read_if_provided(name).map(|xml| Ruleset::from_xml(&xml).unwrap())
}

/// The code points and sequences of a ruleset in order, and the indexes of those with variants:
/// of those with a sequence or a context alone, if there are any.
fn elements(xml: &str) -> (Vec<String>, Vec<usize>) {
    let document = roxmltree::Document::parse(xml.trim_start_matches('\u{FEFF}')).unwrap();
    let data = document.descendants().find(|it| it.has_tag_name("data"));
    let chars = Vec::from_iter(
        data.unwrap()
            .children()
            .filter(|it| it.has_tag_name("char")),
    );
    let is_hard = |node: roxmltree::Node| {
        node.attribute("cp").is_some_and(|it| it.contains(' '))
            || node.has_tag_name("var")
                && (node.has_attribute("when") || node.has_attribute("not-when"))
    };
    let mapped = (0..chars.len()).filter(|&at| chars[at].first_element_child().is_some());
    let (hard, easy): (Vec<_>, _) = mapped.partition(|&at| chars[at].descendants().any(is_hard));
    let spellings = chars.iter().map(|it| from_hex(it.attribute("cp").unwrap()));
    (
        spellings.collect(),
        if hard.is_empty() { easy } else { hard },
    )
}

/// Up to five elements that stand near one with variants, so that they are mostly of one script.
fn random_label(random: &mut fastrand::Rng, all: &[String], mapped: &[usize]) -> String {
    let centre = mapped[random.usize(..mapped.len())];
    let near = centre.saturating_sub(60)..all.len().min(centre + 60);
    let mapped = Vec::from_iter(mapped.iter().filter(|it| near.contains(it)));
    (0..random.usize(1..=5))
        .map(|_| match random.u8(..3) {
            0 => &*all[random.usize(near.clone())],
            _ => &*all[*mapped[random.usize(..mapped.len())]],
        })
        .collect()
}

#[test]
#[ignore = "needs MARKORDER_TEST_DATA"]
fn random_labels_collide_with_all_their_variants() {
    let files = fs::read_dir(data::path("lgr")).unwrap();
    let names = files.map(|it| format!("lgr/{}", it.unwrap().file_name().display()));
    for name in names.filter(|it| it.ends_with(".xml")) {
        let (ruleset, (all, mapped)) = (load(&name), elements(&data::read(&name)));
        let mut random = fastrand::Rng::with_seed(85);
        let mut pairs = 0;
        for _ in 0..20_000 {
            if pairs < 50_000 {
                pairs += assert_variants_collide(
                    &ruleset,
                    &random_label(&mut random, &all, &mapped),
                    &name,
                );
            }
        }
        assert!(pairs > 1000, "{name}: {pairs}");
    }
}

#[test]
#[ignore = "needs MARKORDER_TEST_DATA"]
fn every_short_myanmar_label_collides_with_all_its_variants() {
    let (myanmar, letters) = (
        load(MYANMAR),
        from_hex::<String>("1000 1004 101D 102C 1039 103A 1040 105A"),
    );
    let (mut labels, mut pairs) = (vec![String::new()], 0);
    for _ in 0..5 {
        let longer = labels
            .iter()
            .flat_map(|label| letters.chars().map(move |it| format!("{label}{it}")));
        labels = longer.collect();
        for label in &labels {
            pairs += assert_variants_collide(&myanmar, label, MYANMAR);
        }
    }
    assert!(pairs > 10_000, "{pairs}");
}

#[test]
#[ignore = "needs MARKORDER_TEST_DATA"]
fn look_alikes_collide_and_labels_out_of_context_do_not() {
    let (myanmar, root_zone) = (Some(load(MYANMAR)), load_if_provided(ROOT_ZONE));
    for (ruleset, one, other, collide) in [
        (&myanmar, "1004 101D", "0063 006F", true),
        (&myanmar, "101D 101D 101D", "0B20 0D20 006F", true),
        (&myanmar, "1000 101D", "1000 1040", false),
        (&root_zone, "0974 0911 0902", "0906 0902 0906 0901", true),
        (&root_zone, "0D91 0D9A", "0DB5 0D9A", true),
    ] {
        let Some(ruleset) = ruleset else { continue };
        let [a, b] = [one, other].map(|it| ruleset.index_label(&from_hex::<String>(it)).unwrap());
        assert_eq!(a == b, collide, "{one} and {other}");
    }
}

#[test]
#[ignore = "needs MARKORDER_TEST_DATA"]
fn german_derives_ss_twice_and_lists_it_once() {
    let Some(german) = load_if_provided(GERMAN) else {
        return;
    };
    let listed = variants(&german, "maß");
    assert_eq!(listed.matches("mass=").count(), 1, "{listed}");
    assert!(listed.contains("mass=blocked"), "{listed}");
    assert!(german.variants("maß", 1000).unwrap().strict().is_err());
}
