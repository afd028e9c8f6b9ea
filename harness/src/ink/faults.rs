//! The ten faults, how much of each was measured, and which of two results is worse.

use std::collections::BTreeSet;
use std::fmt;

use super::raster::EM;

/// An amount over this part of its limit is worth showing.
const BORDERLINE: f32 = 0.6;
const DOUBTFUL_PIXELS: f32 = 1.5;
const DOUBTFUL_SHARE: f32 = 0.06;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fault {
    /// Over 8% of one mark's pixels are also another's.
    Collision,
    /// Over 10% of a mark's pixels are also its letter's.
    OnTheBase,
    /// One mark is over another of its side, and the rules want them the other way round.
    Order,
    /// A mark that belongs above has its centre below the letter's, or the reverse.
    WrongSide,
    /// A mark's centre is over 0.1 em beyond the letter's left or right edge.
    Adrift,
    /// No other ink is within 0.33 em of a mark.
    Gap,
    /// A missing glyph, a visible barrier, or a letter that regains dots or a tail, or is torn.
    WrongGlyph,
    /// A mark that custom centres has its centre in the last tenth of a wide letter, or beyond.
    OffCentre,
    /// Over 10% of a mark's pixels are also another cluster's letter's, or 8% one of its marks'.
    OnANeighbour,
    /// Letters that join without their marks have a gap between them.
    PartsTheWord,
}

impl Fault {
    pub fn name(self) -> &'static str {
        match self {
            Self::Collision => "collision",
            Self::OnTheBase => "on the base",
            Self::Order => "order",
            Self::WrongSide => "wrong side",
            Self::Adrift => "adrift",
            Self::Gap => "gap",
            Self::WrongGlyph => "wrong glyph",
            Self::OffCentre => "off centre",
            Self::OnANeighbour => "on a neighbour",
            Self::PartsTheWord => "parts the word",
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Faults(pub BTreeSet<Fault>);

impl Faults {
    pub fn among(measures: &[Measure]) -> Self {
        let faults = measures.iter().filter(|measure| measure.is_fault());
        Self(faults.map(|measure| measure.fault).collect())
    }

    pub fn is_only(&self, fault: Fault) -> bool {
        self.0.iter().eq([&fault])
    }

    pub fn is_right(&self) -> bool {
        self.0.is_empty()
    }

    /// Right is better than wrong in order alone, which is better than any other fault.
    pub fn is_worse_than(&self, other: &Self) -> bool {
        let gravity = |faults: &Self| faults.0.iter().map(|each| *each != Fault::Order).max();
        gravity(self) > gravity(other)
    }
}

impl fmt::Display for Faults {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.is_right() {
            true => formatter.pad("right"),
            false => formatter.pad(&Vec::from_iter(self.0.iter().map(|f| f.name())).join(", ")),
        }
    }
}

/// How near one mark comes to a fault. Lengths are in pixels, and shares run from 0 to 1.
#[derive(Clone, Copy, Debug)]
pub struct Measure {
    pub fault: Fault,
    /// `None` for a fault of the letters.
    pub mark: Option<char>,
    pub amount: f32,
    pub limit: f32,
}

impl Measure {
    pub fn is_fault(&self) -> bool {
        self.amount > self.limit
    }

    /// Whether another fall of the pixels could put it on the other side of its limit.
    pub fn is_in_doubt(&self) -> bool {
        let doubt = match self.fault {
            Fault::Order | Fault::WrongSide | Fault::WrongGlyph => 0.0,
            Fault::Adrift | Fault::Gap | Fault::PartsTheWord => DOUBTFUL_PIXELS,
            Fault::Collision | Fault::OnTheBase | Fault::OffCentre | Fault::OnANeighbour => {
                DOUBTFUL_SHARE
            }
        };
        (self.amount - self.limit).abs() < doubt
    }

    pub fn is_notable(&self) -> bool {
        self.amount > BORDERLINE * self.limit
    }
}

/// Such as `0301 on the base 13.2%`. An amount within its limit is in brackets.
impl fmt::Display for Measure {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let amount = match self.fault {
            Fault::Order | Fault::WrongSide | Fault::WrongGlyph => String::new(),
            Fault::Adrift | Fault::Gap | Fault::PartsTheWord => {
                format!(" {:.3} em", self.amount / EM)
            }
            Fault::Collision | Fault::OnTheBase | Fault::OffCentre | Fault::OnANeighbour => {
                format!(" {:.1}%", 100.0 * self.amount)
            }
        };
        let mark = self.mark.map(|mark| format!("{:04X} ", u32::from(mark)));
        let (mark, name) = (mark.unwrap_or_default(), self.fault.name());
        match self.is_fault() {
            true => write!(formatter, "{mark}{name}{amount}"),
            false => write!(formatter, "({mark}{name}{amount})"),
        }
    }
}
