//! The plugin around harfrust: in a font of rectangles, and in the fonts that `make fonts` fetches.

mod buffer;
mod font;
mod manual;
mod marks;
mod support;
mod real_fonts {
    mod cosmic;
    mod words;
}
