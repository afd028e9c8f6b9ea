//! What the plugin remembers of the fonts that were used last.

use std::cell::RefCell;

use markorder::plugin::Memory;

/// JavaScript tells of a dead font late or never, so the oldest is forgotten instead.
const MOST_FONTS: usize = 32;

thread_local! {
    /// The last used is at the end.
    static MEMORIES: RefCell<Vec<(u64, Memory)>> = const { RefCell::new(Vec::new()) };
}

/// Lends the memory of the font with this id. `work` may call this again, by way of a font function.
pub fn lend(id: u64, work: impl FnOnce(&Memory)) {
    let memory = MEMORIES.with_borrow_mut(|all| {
        let place = all.iter().rposition(|(known, _)| *known == id);
        place.map_or_else(Memory::new, |place| all.remove(place).1)
    });
    work(&memory);
    MEMORIES.with_borrow_mut(|all| {
        if all.len() == MOST_FONTS {
            all.remove(0);
        }
        all.push((id, memory));
    });
}
