//! Where marks go on their base: the role of each character, and the geometry of a stack.
//!
//! The plugin and placement with no shaper share it. Lengths are in ems, and y grows upward.

pub mod hebrew;
pub mod ink;
pub mod outline;
pub mod positioning;
pub mod rect;
pub mod roles;
pub mod shape;
pub mod silhouette;
pub mod stack;
