//! Step 6: a character stays whole unless the order needs it apart.

use super::part::Part;
use super::side::Side;

/// YEH WITH HAMZA ABOVE, HAMZA BELOW: taken apart, the yeh would regain its dots. Brings the parts
/// of the letter together again if only marks of the other side have come between them.
pub fn gather_letter(parts: &mut [Part]) {
    let letter = parts[0];
    if letter.count() == 1 || letter.properties.is_mark() {
        return;
    }
    let is_own = |part: &Part| part.origin == letter.origin;
    let own = parts.iter().enumerate().filter(|(_, part)| is_own(part));
    let may_return = |((at, part), index): ((usize, &Part), u8)| {
        let side = Side::of(part.code_point);
        let mut passed = parts[..at].iter().filter(|other| !is_own(other));
        part.index() == index && passed.all(|other| Side::of(other.code_point).is_opposite(side))
    };
    if own.zip(0..).all(may_return) {
        for place in 1..letter.count().into() {
            let distance = parts[place..].iter().position(is_own).unwrap_or(0);
            parts[place..=place + distance].rotate_right(1);
        }
    }
}

/// The parts of the character that `parts` starts with, if they are all there and nothing has come
/// between them.
#[inline]
pub fn character(parts: &[Part]) -> Option<&[Part]> {
    let first = parts.first()?;
    let whole = parts.get(..first.count().into())?;
    let is_in_place = |(part, index): (&Part, u8)| {
        part.typed_at() == (first.origin, index)
            && (index == 0 || (part.circle.is_none() && !part.separated))
    };
    whole.iter().zip(0..).all(is_in_place).then_some(whole)
}
