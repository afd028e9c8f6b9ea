//! What the rules say should be seen: each letter, and the marks on it in their order.

use markorder::{Options, Role, Script};

use super::drawing::Side;

pub const DOTTED_CIRCLE: char = '\u{25CC}';

/// SARA AM, its ring and its AA, in Thai and in Lao.
const SARA_AM: [[char; 3]; 2] = [
    ['\u{E33}', '\u{E4D}', '\u{E32}'],
    ['\u{EB3}', '\u{ECD}', '\u{EB2}'],
];

/// A letter or a visible mark of the decomposed text.
#[derive(Clone, Copy, Debug)]
pub struct Part {
    pub character: char,
    /// The index of the character that it is from.
    pub origin: usize,
    /// The index of the part that is its letter, which for a letter is its own.
    pub letter: usize,
    /// `None` for a letter.
    pub side: Option<Side>,
    pub rank: Option<u32>,
    pub is_enclosing: bool,
}

impl Part {
    pub fn is_mark(&self) -> bool {
        self.side.is_some()
    }

    pub fn is_ring(&self) -> bool {
        SARA_AM.iter().any(|[_, ring, _]| *ring == self.character)
    }

    pub fn is_aa(&self) -> bool {
        SARA_AM.iter().any(|[_, _, aa]| *aa == self.character)
    }
}

/// Each character of the prepared text, and the index of the character that it is from.
pub fn prepared(text: &str, options: Options) -> Vec<(char, usize)> {
    let mut buffer = markorder::Buffer::new();
    let (result, origins) = buffer.prepare_with_clusters(text, options.exact_origins(true));
    let with_origin = |(at, each): (usize, char)| (each, text[..origins[at]].chars().count());
    result.char_indices().map(with_origin).collect()
}

pub fn parts(text: &str, script: Script, with_circles: bool) -> Vec<Part> {
    let options = Options::new(script).decompose(true).continuation(true);
    let characters = prepared(text, options.no_dotted_circle(!with_circles));
    let spelled: String = characters.iter().map(|(each, _)| each).collect();

    let mut parts = Vec::<Part>::new();
    for ((character, origin), placement) in characters.into_iter().zip(markorder::roles(&spelled)) {
        let mut push = |character, side: Option<Side>, rank| {
            let carrier = side.and(parts.last()).map(|last| last.letter);
            parts.push(Part {
                character,
                origin,
                letter: carrier.unwrap_or(parts.len()),
                side,
                rank,
                is_enclosing: placement.role == Role::Enclosing,
            });
        };
        let rank = Some(placement.level);
        match (placement.role, SARA_AM.iter().find(|am| am[0] == character)) {
            // The rules give no place to the ring of a SARA AM that they leave whole.
            (_, Some(&[_, ring, aa])) => {
                push(ring, Some(Side::Above), None);
                push(aa, None, None);
            }
            (Role::Invisible, _) => {}
            (Role::Above, _) => push(character, Some(Side::Above), rank),
            (Role::Below, _) => push(character, Some(Side::Below), rank),
            (Role::OtherMark | Role::Enclosing, _) => push(character, Some(Side::Neither), None),
            _ => push(character, None, None),
        }
    }
    parts
}
