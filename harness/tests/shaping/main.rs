//! `markorder-hb.h` and the pins, through the HarfBuzz that this build links.

mod buffers;
mod order;
mod real_fonts;
mod real_fonts_breaks;
mod real_fonts_memory;
mod real_fonts_mending;
mod real_fonts_words;
