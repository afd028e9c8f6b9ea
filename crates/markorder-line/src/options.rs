//! What holds for a whole paragraph.

use markorder::{Direction, Script};

/// How to shape a paragraph. By default the text decides all, and no switch is on.
#[derive(Clone, Copy, Debug)]
pub struct Options {
    pub(crate) direction: Direction,
    pub(crate) script: Script,
    pub(crate) repairs: bool,
    pub(crate) trusts_font: bool,
    pub(crate) is_shaper_alone: bool,
    pub(crate) is_in_visual_order: bool,
    pub(crate) is_continuation: bool,
    pub(crate) omits_missing: bool,
}

impl Default for Options {
    fn default() -> Self {
        Self::new()
    }
}

impl Options {
    /// The defaults.
    pub const fn new() -> Self {
        Self {
            direction: Direction::Auto,
            script: Script::AUTO,
            repairs: false,
            trusts_font: false,
            is_shaper_alone: false,
            is_in_visual_order: false,
            is_continuation: false,
            omits_missing: false,
        }
    }

    /// The paragraph's direction, in place of that of its first letter.
    #[must_use]
    pub const fn direction(mut self, direction: Direction) -> Self {
        self.direction = direction;
        self
    }

    /// One script for all of the text, in place of each run's own.
    #[must_use]
    pub const fn script(mut self, script: Script) -> Self {
        self.script = script;
        self
    }

    /// Thai and Lao: moves a mark that would break its cluster to its place, in place of a circle.
    #[must_use]
    pub const fn repair(mut self, on: bool) -> Self {
        self.repairs = on;
        self
    }

    /// Looks at hard stacks alone, and leaves ordinary ones as the font has them.
    #[must_use]
    pub const fn trust_font(mut self, on: bool) -> Self {
        self.trusts_font = on;
        self
    }

    /// Gives what harfrust makes with no help, to compare with.
    #[must_use]
    pub const fn shaper_alone(mut self, on: bool) -> Self {
        self.is_shaper_alone = on;
        self
    }

    /// The text is already in the order in which it is drawn, with its right-to-left words reversed.
    #[must_use]
    pub const fn visual_order(mut self, on: bool) -> Self {
        self.is_in_visual_order = on;
        self
    }

    /// Marks that start the text belong to a letter that is drawn apart, and get no dotted circle.
    #[must_use]
    pub const fn continuation(mut self, on: bool) -> Self {
        self.is_continuation = on;
        self
    }

    /// A character that the font lacks takes no room, as a missing mark never does.
    #[must_use]
    pub const fn omit_missing(mut self, on: bool) -> Self {
        self.omits_missing = on;
        self
    }
}
