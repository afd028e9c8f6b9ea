//! The six steps on one combining sequence. `Sequence::prepare` shows them in order.
//!
//! Each script has a file that can be checked against its document by eye. Nothing here knows of
//! an encoding, the C ABI or HarfBuzz.

pub mod arabic;
pub mod dotted_circle;
mod engine;
pub mod hebrew;
mod moves;
pub mod part;
mod rule;
pub mod sara_am;
mod sequence;
mod side;
pub mod sort;
pub mod tai_tham;
pub mod telugu;
pub mod thai;
pub mod tibetan;
mod whole;

pub use part::{OutOfMemory, Part, or_panic};
pub use rule::{Break, Rule};
pub use sequence::Output;
pub use sequence::Sequence;
pub use side::Side;
