//! The library's `unicode` module as the build script sees it: read from ICU, not from tables.

#[path = "../src/unicode/engine.rs"]
mod engine;
#[path = "../src/unicode/names.rs"]
pub mod names;
#[path = "../src/unicode/properties.rs"]
mod properties;
#[path = "../src/unicode/script.rs"]
mod script;

use std::collections::BTreeSet;
use std::ops::RangeInclusive;
use std::sync::LazyLock;

pub use engine::Engine;
use icu_properties::props::{
    BidiClass, BinaryProperty, CanonicalCombiningClass, DefaultIgnorableCodePoint, GeneralCategory,
    GeneralCategoryGroup, ModifierCombiningMark, Script as IcuScript, SoftDotted,
    VariationSelector,
};
use icu_properties::script::ScriptWithExtensions;
use icu_properties::{CodePointMapData, CodePointSetData, PropertyNamesLong, PropertyNamesShort};
pub use properties::{CombiningClass, Properties};
pub use script::Script;
use unicode_normalization::char as normalization;

use crate::rules::part::MAX_PARTS;
use crate::rules::sara_am::{LAO_SARA_AA, LAO_SARA_AM, THAI_SARA_AA, THAI_SARA_AM};

/// With madda, with hamza above and below, plain, and wasla.
const ALEFS_AFTER_LAM: [u32; 5] = [0x0622, 0x0623, 0x0625, 0x0627, 0x0671];

/// The living scripts whose marks stand on one letter. No property says that.
const ONLY_STACKING: [&[u8; 4]; 18] = [
    b"adlm", b"arab", b"armn", b"cher", b"copt", b"cyrl", b"geor", b"grek", b"hebr", b"laoo",
    b"latn", b"mand", b"nkoo", b"osge", b"syrc", b"tfng", b"thaa", b"thai",
];

mod tables {
    pub use super::SCRIPT_NAMES;
}

impl Properties {
    pub fn of(code_point: u32) -> Self {
        PROPERTIES[code_point as usize]
    }
}

static PROPERTIES: LazyLock<Vec<Properties>> = LazyLock::new(|| {
    let blank = Properties {
        class: 0,
        engine: None,
        flags: 0,
    };
    let mut all = vec![blank; char::MAX as usize + 1];
    read_flags(&mut all);
    read_engines(&mut all);
    for range in CodePointMapData::<CanonicalCombiningClass>::new().iter_ranges() {
        slice(&mut all, range.range).for_each(|each| each.class = range.value.0);
    }
    for character in '\0'..=char::MAX {
        read_normalization(character, &mut all[character as usize]);
    }
    all
});

/// Each script's tag and then its name in lower case, as in `Lanataitham`, with spaces between.
pub static SCRIPT_NAMES: LazyLock<String> = LazyLock::new(|| {
    let ranges = CodePointMapData::<IcuScript>::new().iter_ranges();
    let scripts: BTreeSet<IcuScript> = ranges.map(|range| range.value).collect();
    let entry = |script: IcuScript| {
        let name = PropertyNamesLong::new()
            .get(script)
            .expect("every script has a name");
        tag(script).to_owned() + &name.replace('_', "").to_lowercase()
    };
    scripts.into_iter().map(entry).collect::<Vec<_>>().join(" ")
});

/// The properties of every code point, but for `CHANGES_ALONE`, which takes the rules to find.
pub fn properties() -> Vec<Properties> {
    PROPERTIES.clone()
}

fn slice(
    all: &mut [Properties],
    range: RangeInclusive<u32>,
) -> impl Iterator<Item = &mut Properties> {
    all[*range.start() as usize..=*range.end() as usize].iter_mut()
}

fn tag(script: IcuScript) -> &'static str {
    PropertyNamesShort::new()
        .get(script)
        .expect("every script has a tag")
}

fn read_flags(all: &mut [Properties]) {
    fn read<P: BinaryProperty>(all: &mut [Properties], flag: u16) {
        for range in CodePointSetData::new::<P>().iter_ranges() {
            slice(all, range).for_each(|each| each.flags |= flag);
        }
    }
    read::<DefaultIgnorableCodePoint>(all, Properties::IGNORABLE);
    read::<VariationSelector>(all, Properties::SELECTOR);
    read::<ModifierCombiningMark>(all, Properties::MODIFIER);
    read::<SoftDotted>(all, Properties::SOFT_DOTTED);
    for letter in
        ALEFS_AFTER_LAM
            .into_iter()
            .chain([THAI_SARA_AM, THAI_SARA_AA, LAO_SARA_AM, LAO_SARA_AA])
    {
        all[letter as usize].flags |= Properties::SHARES_MARKS;
    }

    for class in [BidiClass::RightToLeft, BidiClass::ArabicLetter] {
        for range in CodePointMapData::<BidiClass>::new().iter_ranges_for_value(class) {
            slice(all, range).for_each(|each| each.flags |= Properties::RIGHT_TO_LEFT);
        }
    }

    for range in CodePointMapData::<GeneralCategory>::new().iter_ranges() {
        let flags = match range.value {
            GeneralCategory::EnclosingMark => Properties::MARK | Properties::ENCLOSING,
            category if GeneralCategoryGroup::Mark.contains(category) => Properties::MARK,
            GeneralCategory::Control
            | GeneralCategory::LineSeparator
            | GeneralCategory::ParagraphSeparator => Properties::CONTROL,
            GeneralCategory::DecimalNumber => Properties::DIGIT,
            GeneralCategory::Surrogate => Properties::ILL_FORMED,
            _ => continue,
        };
        slice(all, range.range).for_each(|each| each.flags |= flags);
    }
}

fn read_engines(all: &mut [Properties]) {
    for range in CodePointMapData::<IcuScript>::new().iter_ranges() {
        let tag = tag(range.value).to_lowercase().into_bytes();
        let tag: [u8; 4] = tag.try_into().expect("a tag has four letters");
        for each in slice(all, range.range) {
            each.engine = Engine::for_tag(tag);
            each.flags |= u16::from(ONLY_STACKING.contains(&&tag)) * Properties::ONLY_STACKS;
        }
    }
    // The Arabic vowels are of script Inherited, because Syriac uses them too.
    for range in ScriptWithExtensions::new().get_script_extensions_ranges(IcuScript::Arabic) {
        for mark in slice(all, range).filter(|each| each.is_mark()) {
            mark.engine = mark.engine.or(Some(Engine::Arabic));
            mark.flags |= Properties::ONLY_STACKS;
        }
    }
}

/// Also checks that the two sources agree, and that what the steps take for granted holds.
fn read_normalization(character: char, properties: &mut Properties) {
    let agree = properties.class == normalization::canonical_combining_class(character)
        && properties.is_mark() == normalization::is_combining_mark(character);
    assert!(
        agree,
        "icu_properties and unicode-normalization disagree on {character:?}: \
         use versions of the two that follow the same version of Unicode"
    );
    assert!(
        properties.class == 0 || properties.is_mark(),
        "{character:?} has a class but is no mark"
    );

    let mut count = 0;
    normalization::decompose_canonical(character, |part| {
        count += 1;
        if part != character {
            properties.flags |= Properties::DECOMPOSES;
        }
    });
    assert!(
        count + usize::from(properties.is_mark()) <= MAX_PARTS,
        "{character:?} has {count} parts"
    );
}
