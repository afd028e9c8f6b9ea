//! A line's codes as one `TJ`, with a move wherever their own widths would not serve.

use std::fmt::Write;

use super::codes::Code;

/// In thousandths of an em. Widths are whole ones, and to make up for each would double the size.
const LEAST_MOVE: f64 = 3.0;
const DIGITS: &[u8; 16] = b"0123456789ABCDEF";

pub struct Operators {
    written: String,
    /// How far the text position is short of where the next cluster starts.
    shortfall: f64,
}

impl Operators {
    pub fn with_capacity(codes: usize) -> Self {
        let mut written = String::with_capacity(4 * codes + 16);
        written.push_str("[<");
        let shortfall = 0.0;
        Self { written, shortfall }
    }

    /// A reader adds `spacing` after each code.
    pub fn show(&mut self, codes: &[Code], spacing: f64) {
        self.catch_up();
        for code in codes {
            let digit = |shift: u16| char::from(DIGITS[usize::from(code.id >> shift & 0xF)]);
            self.written.extend([12, 8, 4, 0].map(digit));
            self.shortfall -= f64::from(code.width) + spacing;
        }
    }

    pub fn advance(&mut self, distance: f64) {
        self.shortfall += distance;
    }

    pub fn finish(mut self) -> String {
        self.catch_up();
        // PDFium forgets a move that an empty string follows.
        match self.written.ends_with('<') {
            true => drop(self.written.pop()),
            false => self.written.push('>'),
        }
        self.written + "]TJ"
    }

    fn catch_up(&mut self) {
        if self.shortfall.abs() >= LEAST_MOVE {
            let distance = self.shortfall.round() as i32;
            let _ = write!(self.written, ">{}<", distance.saturating_neg());
            self.shortfall -= f64::from(distance);
        }
    }
}
