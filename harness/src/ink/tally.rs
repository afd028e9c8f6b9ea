//! What became of a set of words.

use std::ptr;

use super::faults::Fault;
use super::trial::Case;

/// Of the words that had some kind of fault, how many came out right.
#[derive(Clone, Copy, Debug, Default)]
pub struct Mended {
    pub right: usize,
    pub of: usize,
}

impl Mended {
    /// 100 where there was nothing to mend.
    pub fn percent(self) -> f64 {
        match self.of {
            0 => 100.0,
            all => 100.0 * self.right as f64 / all as f64,
        }
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Tally {
    pub fonts: usize,
    pub words: usize,
    /// Those with a fault other than a touch on a neighbour.
    pub wrong: Mended,
    /// Those whose only fault is such a touch.
    pub touching: Mended,
    pub worse: usize,
    pub needlessly_changed: usize,
}

impl Tally {
    pub fn of(cases: &[Case<'_>]) -> Self {
        let mut tally = Self {
            fonts: cases
                .chunk_by(|one, next| ptr::eq(one.font, next.font))
                .count(),
            words: cases.len(),
            ..Self::default()
        };
        for case in cases {
            tally.worse += usize::from(case.is_worse());
            tally.needlessly_changed += usize::from(case.is_needlessly_changed());
            let kind = match case.faults_before() {
                faults if faults.is_right() => continue,
                faults if faults.is_only(Fault::OnANeighbour) => &mut tally.touching,
                _ => &mut tally.wrong,
            };
            kind.of += 1;
            kind.right += usize::from(case.is_right());
        }
        tally
    }
}
