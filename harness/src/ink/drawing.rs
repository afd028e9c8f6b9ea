//! A text as ink, sorted into letters and marks.

use super::customs::Custom;
use super::raster::Ink;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    Above,
    Below,
    /// Inside the letter or beside it, as a dagesh is.
    Neither,
}

impl Side {
    /// How far out on this side the centre of `ink` is.
    pub(super) fn height(self, ink: &Ink) -> f32 {
        match self {
            Self::Above => ink.bounds().centre_y(),
            Self::Below => -ink.bounds().centre_y(),
            Self::Neither => 0.0,
        }
    }
}

#[derive(Clone, Debug)]
pub struct Mark {
    pub character: char,
    pub ink: Ink,
    pub side: Side,
    /// Which letter it is on: a ligature carries a stack for each of its letters.
    pub stack: usize,
    /// Its place on its side by the rules, from the base outward, if they give it one.
    pub rank: Option<u32>,
    /// It is part of its letter's glyph, so it is where the font's designer wants it.
    pub is_built_in: bool,
    pub custom: Custom,
}

#[derive(Clone, Debug, Default)]
pub struct Cluster {
    /// The letter or ligature that carries the marks.
    pub base: Ink,
    /// A letter that carries none: the AA of SARA AM.
    pub trailer: Ink,
    pub marks: Vec<Mark>,
}

/// A text as it is on the screen, however it got there.
#[derive(Clone, Debug, Default)]
pub struct Drawing {
    pub clusters: Vec<Cluster>,
    pub has_wrong_glyph: bool,
    /// As in Arabic, where kasra may sit under shadda.
    pub marks_may_change_side: bool,
    /// How far the font's stems lean to the right, for each unit of height.
    pub slant: f32,
    /// The most pixels by which marks have pushed two joined letters apart.
    pub parting: f32,
}

impl Drawing {
    pub fn all_ink(&self) -> impl Iterator<Item = &Ink> {
        self.clusters.iter().flat_map(|cluster| {
            let marks = cluster.marks.iter().map(|mark| &mark.ink);
            [&cluster.base, &cluster.trailer].into_iter().chain(marks)
        })
    }
}
