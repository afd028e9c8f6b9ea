//! What reports call characters, and say of breaks and rules.

use std::fmt;

use markorder::{Break, Rule};

/// A character's Unicode name. The names may be of an older Unicode than the library's.
pub struct CharacterName(pub char);

impl fmt::Display for CharacterName {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match unicode_names2::name(self.0) {
            Some(mut words) => words.try_for_each(|word| formatter.write_str(word)),
            None if self.0.is_control() => formatter.write_str("<control>"),
            None => formatter.write_str("<no name known>"),
        }
    }
}

/// A character as the members of a JSON object.
pub struct JsonCharacter(pub char);

impl fmt::Display for JsonCharacter {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, r#""code_point":"{:04X}","#, u32::from(self.0))?;
        // A name has only capitals, digits, spaces and hyphens.
        match unicode_names2::name(self.0) {
            Some(name) => write!(formatter, r#""name":"{name}""#),
            None => formatter.write_str(r#""name":null"#),
        }
    }
}

/// What a break says of the mark.
pub fn fault(reason: Break) -> &'static str {
    match reason {
        Break::NoBase => "has no base",
        Break::VowelAfterTone => "is an above vowel after a tone",
        Break::BelowAfterVowel => "is a below mark after an above vowel",
        _ => "breaks its cluster",
    }
}

/// What a rule did to the character.
pub fn effect(rule: Rule) -> &'static str {
    match rule {
        Rule::CanonicalOrder => "a lower class goes first",
        Rule::ShaddaFirst => "shadda goes before the vowels",
        Rule::ModifierFirst => "a modifier mark goes next to the base",
        Rule::BelowFirst => "this mark below goes next to the base",
        Rule::ToneLast => "a tone goes outside the other marks",
        Rule::SaraAmSplit => "the ring of SARA AM goes under the tone",
        Rule::Repair => "it would have broken the cluster",
        Rule::HebrewPoints => "the letter's dots, the vowels, then meteg",
        Rule::Jerusalem => "it goes between the two vowels",
        Rule::TibetanSigns => "the order that Tibetan fonts expect",
        Rule::TeluguLengthMark => "it goes before nukta and virama",
        Rule::SakotLast => "sakot goes after the tones",
        Rule::DottedCircle(_) => "the base of the next mark",
        Rule::Pin => "it stops HarfBuzz from undoing the order",
        _ => "moved or inserted",
    }
}
