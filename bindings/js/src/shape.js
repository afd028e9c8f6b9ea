// Shaping: directions, scripts, harfrust and the plugin.

import { requireIndex } from "./arguments.js";
import { outlineOf } from "./outline.js";
import { shapeLine, withFont } from "./shaping/line.js";

/**
 * A file's contents in place of a `Font` keep the main module out of a bundle. They are read once,
 * so give the same object each time.
 * @typedef {import("./font.js").Font | ArrayBufferLike | ArrayBufferView} FontOrBytes
 */

/**
 * @typedef {object} ShapeOptions
 * @property {number} [size] The font's size in your units. By default positions are in font units.
 * @property {string} [script] A tag (`"Arab"`), a name (`"Arabic"`) or the default, `"auto"`.
 * @property {boolean} [repair] Thai and Lao: move a mark that would break its cluster to its place.
 * @property {"auto" | "ltr" | "rtl"} [direction] The default, `"auto"`, goes by the first letter.
 * @property {string} [language] A BCP 47 tag, such as `"ur"`.
 * @property {import("./shaping/settings.js").Features} [features]
 */

/**
 * @typedef {object} ShapedGlyph
 * @property {number} id Its index in the font.
 * @property {number} cluster The offset of its grapheme or ligature.
 * @property {string} text What it stands for. The first glyph of a cluster, as it is read, has it all.
 * @property {number} x Its origin, rightward from the left edge of the line.
 * @property {number} y Its origin, upward from the baseline.
 * @property {number} advance
 * @property {boolean} missing The font lacks its character.
 */

/**
 * @typedef {object} Shaped
 * @property {ShapedGlyph[]} glyphs From left to right.
 * @property {number} advance The width of the line.
 * @property {"ltr" | "rtl"} direction The one that it was set in, and so the side to align it on.
 */

/**
 * Says which glyphs to draw for one line of text as it is stored, and where: joined, kerned, in the
 * order of the bidirectional algorithm, and with its marks in place.
 * @param {string} text
 * @param {FontOrBytes} font
 * @param {ShapeOptions} [options]
 * @returns {Shaped}
 */
export function shape(text, font, options) {
  return shapeLine(text, font, options, 0);
}

/**
 * The shape of a glyph that `shape` gave. The path is empty if the font has no such glyph.
 * @param {FontOrBytes} font
 * @param {number} id
 * @returns {import("./outline.js").Outline}
 */
export function glyphOutline(font, id) {
  requireIndex("id", id);
  return withFont(font, (module, fontId) =>
    outlineOf(module.numbers(module.exports.outline(fontId, id))),
  );
}
