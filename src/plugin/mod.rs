//! Making the order survive HarfBuzz, which sorts marks again and recomposes letters.
//!
//! `shaper` predicts what it will do, and `pin` holds the order against that. For the plugin,
//! `verdict` finds the few sequences that need more, and `plugin` decides by their ink. Nothing here
//! links HarfBuzz.

#[cfg(feature = "capi")]
pub mod case;
#[cfg(feature = "capi")]
pub mod drawing;
#[cfg(feature = "capi")]
mod mending;
#[cfg(feature = "capi")]
pub mod plan;
#[cfg(feature = "capi")]
pub mod plugin;
#[cfg(feature = "capi")]
mod unusual;
#[cfg(feature = "capi")]
pub mod verdict;

#[cfg(all(test, feature = "capi"))]
mod tests;
