//! Parts a glyph that has some of a letter and some of a mark.

use super::drawing::Side;
use super::raster::{EM, Ink};
use super::typeface::Typeface;

const TATWEEL: char = '\u{640}';
const LOWEST_MARK_ABOVE: f32 = 0.25 * EM;

/// Takes from `letter` the loose piece that is furthest out, and those level with it, as the other
/// dot of a diaeresis is. A mark that touches its letter stays part of it.
pub fn take_outermost(letter: &mut Ink, side: Side) -> Ink {
    let mut loose = letter.pieces();
    if loose.is_empty() {
        return Ink::default();
    }
    // A madda can have more ink than its alef, but it does not come down to the line.
    let is_low = |piece: &Ink| piece.bounds().bottom < LOWEST_MARK_ABOVE;
    let body = loose.remove(loose.iter().position(is_low).unwrap_or(0));
    let outside = loose
        .iter()
        .filter(|piece| side.height(piece) > side.height(&body));
    let outermost = outside.max_by(|one, other| side.height(one).total_cmp(&side.height(other)));
    let Some(level) = outermost.map(Ink::bounds) else {
        return Ink::default();
    };
    let (mark, rest): (Vec<&Ink>, Vec<&Ink>) = loose
        .iter()
        .partition(|piece| (level.bottom..level.top).contains(&piece.bounds().centre_y()));
    *letter = Ink::union(rest.into_iter().chain([&body]));
    Ink::union(mark)
}

/// Takes from `mark` what is level with the joining stroke. Some fonts make room for a mark with a
/// stretch of it, in the mark's glyph or in one that they substitute for the mark.
pub fn take_stroke(font: &Typeface, mark: &mut Ink) -> Ink {
    let tatweel = font.glyph(TATWEEL).map(|id| font.ink(id, 1.0));
    let line = tatweel.unwrap_or_default().bounds();
    let is_stroke = |piece: &Ink| (line.bottom..line.top).contains(&piece.bounds().centre_y());
    let (stroke, rest): (Vec<_>, Vec<_>) = mark.pieces().into_iter().partition(is_stroke);
    *mark = Ink::union(&rest);
    Ink::union(&stroke)
}
