//! The scan has tables for each mode.

use crate::text::Options;
use crate::unicode::Properties;

/// The flags that change more text than the default does, and so need tables of their own.
#[derive(Clone, Copy)]
pub enum Mode {
    Plain,
    Pinned,
    Decomposed,
    Plugin,
    /// A buffer with no script, or with vertical Arabic.
    PluginWithDefaultShaper,
}

impl Mode {
    #[allow(dead_code, reason = "for the build script")]
    pub const ALL: [Self; 5] = [
        Self::Plain,
        Self::Pinned,
        Self::Decomposed,
        Self::Plugin,
        Self::PluginWithDefaultShaper,
    ];

    #[inline]
    pub fn of(options: Options) -> Self {
        if options.flags == 0 {
            Self::Plain
        } else if options.has(Options::DEFAULT_SHAPER) {
            Self::PluginWithDefaultShaper
        } else if options.has(Options::UNUSUAL) {
            Self::Plugin
        } else if options.has(Options::DECOMPOSE) {
            Self::Decomposed
        } else if options.has(Options::PIN_ORDER) {
            Self::Pinned
        } else {
            Self::Plain
        }
    }

    /// The flags under which a text that the scan skips must stay.
    #[allow(dead_code, reason = "for the build script")]
    pub fn flags(self) -> u32 {
        match self {
            Self::Plain => 0,
            Self::Pinned => Options::PIN_ORDER,
            Self::Plugin => Options::PIN_ORDER | Options::UNUSUAL,
            Self::PluginWithDefaultShaper => Self::Plugin.flags() | Options::DEFAULT_SHAPER,
            Self::Decomposed => Options::DECOMPOSE | Options::PIN_ORDER,
        }
    }

    /// Whether a character stays as it is unless a mark follows it.
    #[inline]
    pub fn is_plain_base(self, properties: Properties) -> bool {
        let always = Properties::MARK | Properties::ILL_FORMED | Properties::CHANGES_ALONE;
        !properties.has(match self {
            Self::Decomposed => always | Properties::DECOMPOSES,
            _ => always,
        })
    }
}
