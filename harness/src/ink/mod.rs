//! The ink judge: whether a reader would find a cluster drawn right.
//!
//! A [`Drawer`] places the glyphs of a [`Typeface`]. [`trace`] finds which character each stands
//! for and gives a [`Drawing`], which is ink alone, and [`Drawing::faults`] judges that. Of the
//! library the judge takes the order of marks and their roles, and none of its geometry.

mod adapter;
pub mod collection;
pub mod common_clusters;
mod customs;
mod drawer;
mod drawing;
mod faults;
pub mod hard_stacks;
mod lineage;
mod measure;
pub mod moves;
mod parting;
mod parts;
mod pieces;
mod raster;
pub mod reshape;
mod scan;
mod second_look;
pub mod sheet;
mod spoiled;
mod style;
mod substitutions;
pub mod tally;
mod trace;
pub mod trial;
mod typeface;
pub mod words;

pub use adapter::Adapter;
pub use customs::{Custom, Setting};
pub use drawer::{BoxesOnly, Drawer, Line, Placed};
pub use drawing::{Cluster, Drawing, Mark, Side};
pub use faults::{Fault, Faults, Measure};
pub use raster::{EM, Ink};
pub use style::Style;
pub use trace::trace;
pub use typeface::Typeface;
