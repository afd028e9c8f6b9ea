//! What a search clears characters with: the sieves of its mode, and one window at a time.

use super::mode::Mode;
use super::sieve::Sieves;
use super::window::Window;
use crate::text::{Options, Unit};
use crate::unicode::Engine;

#[derive(Clone, Copy)]
pub struct Filter {
    pub window: &'static Window,
    pub sieves: &'static Sieves,
    pub options: Options,
    /// Whether a search may have cleared marks that are not in `window`.
    pub has_passed_marks: bool,
}

impl Filter {
    /// Any window gives the right result, and that of the text's marks the quickest.
    #[inline(always)]
    pub fn guess<U: Unit>(text: &[U], options: Options) -> Self {
        let usual = Window::usual(
            options.engine.unwrap_or(Engine::Canonical),
            Mode::of(options),
        );
        let sampled = match options.engine {
            // These have their marks in one page.
            Some(Engine::Thai | Engine::Hebrew | Engine::Tibetan | Engine::TaiTham) => None,
            _ if text.is_empty() => None,
            _ => match U::decode(text, 0).0 {
                first if first < 0x100 || first >> 8 == usual.page.into() => None,
                first => needed_by(first, options),
            },
        };
        Self {
            window: sampled.unwrap_or(usual),
            sieves: Sieves::of(options),
            options,
            has_passed_marks: false,
        }
    }
}

/// A letter that the sieves clear, as in Cyrillic, leaves the window free for diacritics.
#[inline(never)]
fn needed_by(code_point: u32, options: Options) -> Option<&'static Window> {
    match Sieves::of(options).pass(code_point) {
        true => None,
        false => Window::around(code_point, options),
    }
}
