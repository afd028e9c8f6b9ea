//! Reads the SVG of a font of rectangles.

use roxmltree::{Document, Node};

pub fn named<'a>(svg: &'a Document<'_>, tag: &'a str) -> impl Iterator<Item = Node<'a, 'a>> {
    svg.descendants().filter(move |node| node.has_tag_name(tag))
}

pub fn numbers(node: Node<'_, '_>, attribute: &str) -> Vec<f64> {
    let is_separator = |each: char| !matches!(each, '0'..='9' | '.' | '-');
    let pieces = node.attribute(attribute).unwrap().split(is_separator);
    pieces.filter_map(|piece| piece.parse().ok()).collect()
}

/// The left, top, right and bottom of each glyph on the page.
pub fn ink_boxes(svg: &Document<'_>) -> Vec<[f64; 4]> {
    let ink_box = |glyph: Node<'_, '_>| {
        let link = glyph.attribute(("http://www.w3.org/1999/xlink", "href"));
        let is_linked = |path: &Node<'_, '_>| path.attribute("id") == Some(&link.unwrap()[1..]);
        let corners = numbers(named(svg, "path").find(is_linked).unwrap(), "d");
        let mut ink = [corners[0], corners[3], corners[4], corners[1]];
        for node in [glyph, glyph.parent().unwrap()] {
            let matrix = numbers(node, "transform");
            ink = [0, 1, 2, 3].map(|at| ink[at] * matrix[at % 2 * 3] + matrix[4 + at % 2]);
        }
        ink
    };
    named(svg, "use").map(ink_box).collect()
}
