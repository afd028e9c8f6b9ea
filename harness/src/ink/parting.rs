//! How far marks push joined letters apart.

use markorder::Script;

use super::drawer::Drawer;
use super::raster::EM;
use super::reshape::join;
use super::trace::Traced;

/// No gap is measured beyond this.
const HORIZON: f32 = EM;

/// In pixels. Some fonts leave seams open, so only what the marks add counts.
pub fn widest(traced: &Traced<'_>, script: Script) -> f32 {
    if script != Script::ARABIC {
        return 0.0;
    }
    let marked = seams(traced);
    if marked.iter().all(|&gap| gap < 1.0) {
        return 0.0;
    }
    let Some(line) = Drawer::ALONE.draw(traced.font, &letters(traced), script) else {
        return 0.0;
    };
    let bare = seams(&Traced::new(traced.font, &line, script));
    let growth = marked.iter().zip(bare).map(|(marked, bare)| marked - bare);
    growth.fold(0.0, f32::max)
}

fn letters(traced: &Traced<'_>) -> String {
    let letters = traced.parts.iter().filter(|part| !part.is_mark());
    letters.map(|part| part.character).collect()
}

/// For each letter but the last, the gap to the next if the two should join.
fn seams(traced: &Traced<'_>) -> Vec<f32> {
    let parts = &traced.parts;
    let letters = Vec::from_iter((0..parts.len()).filter(|&index| !parts[index].is_mark()));
    let seam = |pair: &[usize]| {
        let [one, next] = [pair[0], pair[1]].map(|letter| &traced.inks[traced.carrier(letter)]);
        let spelled = String::from_iter(pair.iter().map(|&letter| parts[letter].character));
        match join(&spelled)[0].joins_next {
            true => one.distance_to(next, HORIZON),
            false => 0.0,
        }
    };
    letters.windows(2).map(seam).collect()
}
