//! The ink judge itself, and the plugin before it.

mod blocks;
mod customs;
mod faults;
mod reshape;

mod real_fonts {
    mod adapter;
    mod moves;
    mod placement;
    mod plugin;
    mod tracing;
    mod word_verdicts;
    mod words;
}
