//! `--features`, `--variations` and `--language`, as `hb-shape` spells them.

use harfrust::Tag;
use markorder_line::SettingError;

type Variation = ([u8; 4], f32);

#[derive(clap::Args)]
pub struct Settings {
    /// OpenType features, such as smcp,-kern,aalt=2,liga[3:5]; a range counts code points
    #[arg(long, value_name = "LIST", value_parser = features, allow_hyphen_values = true)]
    features: Vec<String>,

    /// The axes of a variable font, such as wght=650,wdth=80
    #[arg(long, value_name = "LIST", value_parser = variations)]
    variations: Vec<Variations>,

    /// The language of the text, as a BCP 47 tag such as ur or sr-Latn
    #[arg(long, value_name = "TAG", value_parser = language)]
    language: Option<String>,
}

/// The value of one option. To clap a bare `Vec` is one item for each time that the option is given.
#[derive(Clone)]
struct Variations(Vec<Variation>);

impl Settings {
    pub fn for_spans(&self) -> Result<markorder_line::Settings, SettingError> {
        let settings = markorder_line::Settings::default().features(&self.features.join(","))?;
        match &self.language {
            Some(tag) => settings.language(tag),
            None => Ok(settings),
        }
    }

    pub fn variations(&self) -> Vec<Variation> {
        Vec::from_iter(self.variations.iter().flat_map(|list| &list.0).copied())
    }
}

fn features(list: &str) -> Result<String, SettingError> {
    let checked = markorder_line::Settings::default().features(list);
    checked.map(|_| list.into())
}

fn language(tag: &str) -> Result<String, SettingError> {
    let checked = markorder_line::Settings::default().language(tag);
    checked.map(|_| tag.into())
}

/// Commas part the items. So do spaces, unless they are within one, as in CSS's `"wght" 650`.
fn variations(list: &str) -> Result<Variations, String> {
    let mut all = Vec::new();
    for item in list.split(',').map(str::trim) {
        let several = || item.split_whitespace().map(variation).collect();
        let found: Option<Vec<_>> = variation(item).map(|one| vec![one]).or_else(several);
        let refusal = || format!("'{item}' is not an axis with a number, as in wght=650");
        all.extend(found.ok_or_else(refusal)?);
    }
    Ok(Variations(all))
}

fn variation(item: &str) -> Option<Variation> {
    let (tag, value) = item.split_once('=').or(item.split_once(' '))?;
    let tag = Tag::new_checked(tag.trim().trim_matches(['"', '\'']).as_bytes()).ok()?;
    let value: f32 = value.trim().parse().ok()?;
    value.is_finite().then(|| (tag.to_be_bytes(), value))
}
