//! `--features`, `--variations` and `--language`, as `hb-shape` spells them.

use harfrust::font::Variation;
use harfrust::{Feature, Font, Language, Tag};

type Parsed<T> = Result<T, String>;

#[derive(clap::Args)]
pub struct Settings {
    /// OpenType features, such as smcp,-kern,aalt=2,liga[3:5]; a range counts code points
    #[arg(long, value_name = "LIST", value_parser = features, allow_hyphen_values = true)]
    features: Vec<List<Feature>>,

    /// The axes of a variable font, such as wght=650,wdth=80
    #[arg(long, value_name = "LIST", value_parser = variations)]
    variations: Vec<List<Variation>>,

    /// The language of the text, as a BCP 47 tag such as ur or sr-Latn
    #[arg(long, value_name = "TAG", value_parser = language)]
    pub language: Option<Language>,
}

/// The value of one option. To clap a bare `Vec` is one item for each time that the option is given.
#[derive(Clone)]
struct List<T>(Vec<T>);

impl Settings {
    pub fn features(&self) -> Vec<Feature> {
        Vec::from_iter(self.features.iter().flat_map(|list| &list.0).copied())
    }

    /// An axis that the font lacks is an error, as the result would pass for what was asked.
    pub fn instance_of(&self, font: &Font) -> Parsed<Font> {
        let variations = self.variations.iter().flat_map(|list| &list.0);
        let mut tags = variations.clone().map(|variation| variation.tag);
        let Some(unknown) = tags.find(|&tag| font.axes().get_by_tag(tag).is_none()) else {
            return Ok(font.instance_builder().variations(variations).build());
        };
        let axes = Vec::from_iter(font.axes().iter().map(|axis| axis.tag().to_string()));
        Err(match axes.is_empty() {
            true => format!("the font is not variable, so it has no axis '{unknown}'"),
            false => format!("the font has no axis '{unknown}', only {}", axes.join(", ")),
        })
    }
}

/// Commas part the items. So do spaces, unless they are within one, as in CSS's `"kern" off`.
fn list<T>(text: &str, parse: fn(&str) -> Option<T>, expected: &str) -> Parsed<List<T>> {
    let mut all = Vec::new();
    for item in text.split(',').map(str::trim) {
        match parse(item) {
            Some(one) => all.push(one),
            None => {
                let several: Option<Vec<T>> = item.split_whitespace().map(parse).collect();
                all.extend(several.ok_or_else(|| format!("'{item}' is not {expected}"))?);
            }
        }
    }
    Ok(List(all))
}

fn features(text: &str) -> Parsed<List<Feature>> {
    // harfrust takes a lone sign or value for a feature with a blank tag.
    let parse = |item: &str| {
        let has_tag = |feature: &Feature| feature.tag.to_be_bytes()[0].is_ascii_alphanumeric();
        item.parse().ok().filter(has_tag)
    };
    let expected = "a feature; write a tag of four letters, as in smcp, -kern, aalt=2 or liga[3:5]";
    list(text, parse, expected)
}

fn variations(text: &str) -> Parsed<List<Variation>> {
    let parse = |item: &str| {
        let (tag, value) = item.split_once('=').or(item.split_once(' '))?;
        let tag = Tag::new_checked(tag.trim().trim_matches(['"', '\'']).as_bytes()).ok()?;
        let value: f32 = value.trim().parse().ok()?;
        value.is_finite().then(|| Variation::new(tag, value))
    };
    list(text, parse, "an axis with a number, as in wght=650")
}

fn language(tag: &str) -> Parsed<Language> {
    let is_subtag = |subtag: &str| {
        (1..=8).contains(&subtag.len()) && subtag.bytes().all(|byte| byte.is_ascii_alphanumeric())
    };
    // A name, such as Urdu, is well-formed too, and would select nothing.
    let is_code =
        |first: &str| first.len() <= 3 && first.bytes().all(|it| it.is_ascii_alphabetic());
    let mut subtags = tag.split(['-', '_']);
    let is_tag = subtags.clone().all(is_subtag) && subtags.next().is_some_and(is_code);
    let language = Language::new(tag).filter(|_| is_tag);
    language.ok_or_else(|| "expected a BCP 47 tag, such as ur, th or sr-Latn".into())
}
