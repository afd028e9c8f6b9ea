//! Boxes, seen from either side of a base.

use core::ops::{Add, Mul, Sub};

use crate::rules::Side;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Offset {
    pub x: f32,
    pub y: f32,
}

impl Offset {
    #[inline]
    pub fn dot(self, other: Self) -> f32 {
        self.x * other.x + self.y * other.y
    }
}

impl Add for Offset {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        let (x, y) = (self.x + other.x, self.y + other.y);
        Self { x, y }
    }
}

impl Sub for Offset {
    type Output = Self;

    #[inline]
    fn sub(self, other: Self) -> Self {
        self + other * -1.0
    }
}

impl Mul<f32> for Offset {
    type Output = Self;

    #[inline]
    fn mul(self, factor: f32) -> Self {
        let (x, y) = (self.x * factor, self.y * factor);
        Self { x, y }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Rect {
    pub left: f32,
    pub right: f32,
    pub bottom: f32,
    pub top: f32,
}

/// Turns y into a height that grows away from the base, and back.
#[inline]
pub fn outward(side: Side, y: f32) -> f32 {
    if side == Side::Below { -y } else { y }
}

impl Rect {
    /// The union of no boxes.
    pub const NOTHING: Self = Self {
        left: f32::MAX,
        right: f32::MIN,
        bottom: f32::MAX,
        top: f32::MIN,
    };

    /// The box of one point.
    #[inline]
    pub fn around(Offset { x, y }: Offset) -> Self {
        Self {
            left: x,
            right: x,
            bottom: y,
            top: y,
        }
    }

    #[inline]
    pub fn is_empty(self) -> bool {
        !(self.left < self.right && self.bottom < self.top)
    }

    #[inline]
    pub fn width(self) -> f32 {
        self.right - self.left
    }

    #[inline]
    pub fn height(self) -> f32 {
        self.top - self.bottom
    }

    #[inline]
    pub fn centre_x(self) -> f32 {
        0.5 * (self.left + self.right)
    }

    #[inline]
    pub fn centre_y(self) -> f32 {
        0.5 * (self.bottom + self.top)
    }

    /// The x that is `share` of the way from left to right.
    #[inline]
    pub fn x_at(self, share: f32) -> f32 {
        self.left + share * self.width()
    }

    /// The height of the edge that is furthest out on `side`.
    #[inline]
    pub fn reach(self, side: Side) -> f32 {
        if side == Side::Below {
            -self.bottom
        } else {
            self.top
        }
    }

    /// The height of the edge that faces the base from `side`.
    #[inline]
    pub fn foot(self, side: Side) -> f32 {
        if side == Side::Below {
            -self.top
        } else {
            self.bottom
        }
    }

    /// Whether the two come within `margin` of each other, as seen from above.
    #[inline]
    pub fn is_over(self, other: Self, margin: f32) -> bool {
        self.left < other.right + margin && other.left < self.right + margin
    }

    #[inline]
    pub fn moved(self, by: Offset) -> Self {
        Self {
            left: self.left + by.x,
            right: self.right + by.x,
            bottom: self.bottom + by.y,
            top: self.top + by.y,
        }
    }

    #[inline]
    pub fn scaled(self, x: f32, y: f32) -> Self {
        Self {
            left: self.left * x,
            right: self.right * x,
            bottom: self.bottom * y,
            top: self.top * y,
        }
    }

    #[inline]
    pub fn union(self, other: Self) -> Self {
        Self {
            left: less(self.left, other.left),
            right: more(self.right, other.right),
            bottom: less(self.bottom, other.bottom),
            top: more(self.top, other.top),
        }
    }

    /// The share of this box that lies in `other`.
    #[inline]
    pub fn share_in(self, other: Self) -> f32 {
        let width = less(self.right, other.right) - more(self.left, other.left);
        let height = less(self.top, other.top) - more(self.bottom, other.bottom);
        more(width, 0.0) * more(height, 0.0) / (self.width() * self.height())
    }

    #[inline]
    pub fn is_within(self, distance: f32, other: Self) -> bool {
        let x = more(more(self.left - other.right, other.left - self.right), 0.0);
        let y = more(more(self.bottom - other.top, other.bottom - self.top), 0.0);
        x * x + y * y <= distance * distance
    }
}

/// To the nearest whole number, or the end of the range. `core` has no `round`.
#[inline]
pub fn round(value: f32) -> i32 {
    (value + 0.5_f32.copysign(value)) as i32
}

/// `f32::min` takes several instructions, to give NaN a meaning that nothing here needs.
#[inline(always)]
pub fn less(one: f32, other: f32) -> f32 {
    if one < other { one } else { other }
}

#[inline(always)]
pub fn more(one: f32, other: f32) -> f32 {
    if one > other { one } else { other }
}
