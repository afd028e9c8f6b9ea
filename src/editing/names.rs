//! The names by which the command and the bindings report rules and findings. None ever changes.

use super::tidy::TypoKind;
use crate::rules::{Break, Rule};
use crate::stacking::roles::Role;

impl Rule {
    /// Its name in reports, such as `shadda-first`. A dotted circle has that of its [`Break`].
    pub const fn name(self) -> &'static str {
        match self {
            Self::CanonicalOrder => "canonical-order",
            Self::ShaddaFirst => "shadda-first",
            Self::ModifierFirst => "modifier-first",
            Self::BelowFirst => "below-first",
            Self::ToneLast => "tone-last",
            Self::SaraAmSplit => "sara-am-split",
            Self::Repair => "repair",
            Self::HebrewPoints => "hebrew-points",
            Self::Jerusalem => "jerusalem",
            Self::TibetanSigns => "tibetan-signs",
            Self::TeluguLengthMark => "telugu-length-mark",
            Self::SakotLast => "sakot-last",
            Self::Pin => "pin",
            Self::DottedCircle(reason) => reason.name(),
        }
    }
}

impl Break {
    /// Its name in reports, such as `vowel-after-tone`.
    pub const fn name(self) -> &'static str {
        match self {
            Self::NoBase => "no-base",
            Self::VowelAfterTone => "vowel-after-tone",
            Self::BelowAfterVowel => "below-after-vowel",
        }
    }
}

impl TypoKind {
    /// Its name in reports, such as `late-tone`.
    pub const fn name(self) -> &'static str {
        match self {
            Self::NoBase => "no-base",
            Self::RivalMarks => "rival-marks",
            Self::RingAndAa => "ring-and-aa",
            Self::LateTone => "late-tone",
            Self::MarkOrder => "mark-order",
            Self::RepeatedMark => "repeated-mark",
            Self::TwoSaraE => "two-sara-e",
        }
    }
}

impl Role {
    /// Its name in reports, such as `dotless-base`.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Base => "base",
            Self::DotlessBase => "dotless-base",
            Self::Above => "above",
            Self::Below => "below",
            Self::OtherMark => "other-mark",
            Self::Enclosing => "enclosing",
            Self::Numerator => "numerator",
            Self::FractionSlash => "fraction-slash",
            Self::Denominator => "denominator",
            Self::Invisible => "invisible",
        }
    }
}
