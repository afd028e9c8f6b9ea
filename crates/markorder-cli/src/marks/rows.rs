//! What `explain` says of one character. A text has few different ones, so each is worded once.

use markorder::unicode::combining_class;
use markorder::{Placement, Role};

use super::names::{CharacterName, JsonCharacter};
use crate::code_points;

/// Room for the letters of Chinese or Korean prose.
const SLOTS: usize = 1 << 14;

type Key = (char, Option<Placement>);

/// A row is a line of the text report, or a JSON object that is not yet closed.
pub struct Rows {
    json: bool,
    /// A row has one slot that it can be in, and takes that from any other.
    slots: Vec<Option<(Key, Box<str>)>>,
}

impl Rows {
    pub fn new(json: bool) -> Self {
        let slots = vec![None; SLOTS];
        Self { json, slots }
    }

    /// A character has a placement only in the result.
    #[inline]
    pub fn get(&mut self, character: char, placement: Option<Placement>) -> &str {
        let key = (character, placement);
        let variant = placement.map_or(0, |each| 1 + each.level as usize % 8);
        let slot = &mut self.slots[(character as usize + variant * 1021) % SLOTS];
        slot.take_if(|(known, _)| *known != key);
        let word = if self.json { as_json } else { as_text };
        &slot.get_or_insert_with(|| (key, word(key).into())).1
    }
}

fn as_text((character, placement): Key) -> String {
    let role = placement.map_or(String::new(), |Placement { role, level, .. }| {
        let name = role.name();
        match role {
            Role::Above | Role::Below | Role::OtherMark | Role::Enclosing => {
                format!("{name} {level}")
            }
            _ => name.to_owned(),
        }
    });
    let (code_point, class) = (code_points::format([character]), combining_class(character));
    let name = CharacterName(character);
    format!("  {code_point:>6}  ccc {class:<3}  {role:<14}  {name}")
}

fn as_json((character, placement): Key) -> String {
    let role = placement.map_or(String::new(), |Placement { role, level, .. }| {
        format!(r#","role":"{}","level":{level}"#, role.name())
    });
    let (members, class) = (JsonCharacter(character), combining_class(character));
    format!(r#"{{{members},"class":{class}{role}"#)
}
