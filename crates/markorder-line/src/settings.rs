//! Features and a language, as `hb-shape` spells them.

use std::fmt;

use harfrust::{Feature, Language};

/// What a span asks of its font. By default it has the usual features, and no language.
#[derive(Clone, Debug, Default)]
pub struct Settings {
    pub(crate) features: Vec<Feature>,
    pub(crate) language: Option<Language>,
}

/// A feature, a language or an axis that makes no sense. Its message says what would.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SettingError(pub(crate) String);

impl fmt::Display for SettingError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.0)
    }
}

impl std::error::Error for SettingError {}

impl Settings {
    /// Adds a list such as `smcp,-kern,aalt=2,liga[3:5]`. A range counts the paragraph's code points.
    ///
    /// Commas part the features. So do spaces, unless they are within one, as in CSS's `"kern" off`.
    pub fn features(mut self, list: &str) -> Result<Self, SettingError> {
        for item in list.split(',').map(str::trim) {
            let several = || item.split_whitespace().map(feature).collect();
            let features: Option<Vec<_>> = feature(item).map(|one| vec![one]).or_else(several);
            self.features.extend(features.ok_or_else(|| {
                SettingError(format!(
                    "'{item}' is not a feature; \
                     write a tag of four letters, as in smcp, -kern, aalt=2 or liga[3:5]"
                ))
            })?);
        }
        Ok(self)
    }

    /// Sets the language, by a BCP 47 tag such as `ur` or `sr-Latn`.
    pub fn language(mut self, tag: &str) -> Result<Self, SettingError> {
        let is_subtag = |subtag: &str| {
            (1..=8).contains(&subtag.len()) && subtag.bytes().all(|it| it.is_ascii_alphanumeric())
        };
        // A name, such as Urdu, is well-formed too, and would select nothing.
        let is_code =
            |first: &str| first.len() <= 3 && first.bytes().all(|it| it.is_ascii_alphabetic());
        let mut subtags = tag.split(['-', '_']);
        let is_tag = subtags.clone().all(is_subtag) && subtags.next().is_some_and(is_code);
        let refusal = || SettingError("expected a BCP 47 tag, such as ur, th or sr-Latn".into());
        self.language = Some(Language::new(tag).filter(|_| is_tag).ok_or_else(refusal)?);
        Ok(self)
    }
}

/// harfrust takes a lone sign or value for a feature with a blank tag.
fn feature(item: &str) -> Option<Feature> {
    let has_tag = |feature: &Feature| feature.tag.to_be_bytes()[0].is_ascii_alphanumeric();
    item.parse().ok().filter(has_tag)
}
