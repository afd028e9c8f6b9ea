// Fonts, and placement with no shaper.

import {
  directionNumber,
  isBytes,
  knownOptions,
  repairFlag,
  requireIndex,
  requireSize,
  requireText,
  scriptTag,
  wrongType,
} from "./arguments.js";
import { run } from "./module.js";
import { outlineOf } from "./outline.js";
import { files, runWithFont, shelve } from "./shelf.js";

/**
 * @typedef {object} LayoutOptions
 * @property {number} [size] The font's size in your units. By default positions are in font units.
 * @property {string} [script] A tag (`"Arab"`), a name (`"Arabic"`) or the default, `"auto"`.
 * @property {boolean} [repair] Thai and Lao: move a mark that would break its cluster to its place.
 * @property {"auto" | "ltr" | "rtl"} [direction] The default, `"auto"`, goes by the first letter.
 */

/**
 * @typedef {object} Glyph
 * @property {string} char Draw what the font's character map has for this.
 * @property {number} cluster The offset of the combining sequence that it came from.
 * @property {number} x Its origin, rightward from the left edge of the run.
 * @property {number} y Its origin, upward from the baseline.
 * @property {number} scale Its size about that origin: 1, but in a fraction or an enclosure.
 * @property {boolean} missing The font has no way to draw it.
 */

/**
 * @typedef {object} Layout
 * @property {Glyph[]} glyphs In logical order. What is not drawn, such as a joiner, has none.
 * @property {number} advance The width of the run.
 * @property {"ltr" | "rtl"} direction The one that it was set in, and so the side to align it on.
 */

/** @typedef {import("./outline.js").Outline} Outline */

const LAYOUT_OPTIONS = ["size", "script", "repair", "direction"];
const NUMBERS_TO_A_GLYPH = 6;

/**
 * A TrueType or OpenType font. It measures each glyph once, so keep it from one text to the next.
 * It needs no freeing.
 */
export class Font {
  #unitsPerEm;

  /**
   * @param {ArrayBufferLike | ArrayBufferView} bytes The whole file. It is copied.
   * @param {{ index?: number }} [options] Which font of a collection, counted from 0.
   */
  constructor(bytes, options) {
    const { index = 0 } = knownOptions(options, ["index"]);
    requireIndex("index", index);
    if (!isBytes(bytes)) {
      throw wrongType("bytes", "a font file's contents, as an ArrayBuffer or a Uint8Array", bytes);
    }
    const file = shelve(bytes, index);
    this.#unitsPerEm = runWithFont(run, file, (module, id) => module.exports.units_per_em(id));
    files.set(this, file);
  }

  /** @returns {number} */
  get unitsPerEm() {
    return this.#unitsPerEm;
  }

  /**
   * The glyph's shape, to draw on a canvas or in SVG; null if the font lacks it.
   * @param {string} char
   * @returns {Outline | null}
   */
  outline(char) {
    requireText(char, "char");
    if ([...char].length !== 1) throw new RangeError("char must be one code point");
    return runWithFont(run, fileOf(this), (module, id) => {
      const numbers = module.numbers(module.exports.outline(id, char.codePointAt(0) ?? 0));
      return numbers.length === 0 ? null : outlineOf(numbers);
    });
  }
}

/**
 * Says what to draw for one run of text, and where. It does not join, kern, break lines or apply
 * the bidirectional algorithm.
 * @param {string} text
 * @param {Font} font
 * @param {LayoutOptions} [options]
 * @returns {Layout}
 */
export function layout(text, font, options) {
  requireText(text);
  const [file, em] = [fileOf(font), font.unitsPerEm];
  const { size = em, script, repair, direction } = knownOptions(options, LAYOUT_OPTIONS);
  requireSize(size);
  const [tag, flag, way] = [scriptTag(run, script), repairFlag(repair), directionNumber(direction)];
  return runWithFont(run, file, (module, id) => {
    const numbers = module.numbers(module.send(text).layout(id, tag, flag, way));
    const glyphs = [];
    for (let at = 2; at < numbers.length; at += NUMBERS_TO_A_GLYPH) {
      glyphs.push({
        char: String.fromCodePoint(numbers[at]),
        cluster: numbers[at + 1],
        x: (numbers[at + 2] * size) / em,
        y: (numbers[at + 3] * size) / em,
        scale: numbers[at + 4],
        missing: numbers[at + 5] === 1,
      });
    }
    return { glyphs, advance: (numbers[0] * size) / em, direction: numbers[1] ? "rtl" : "ltr" };
  });
}

/** @param {Font} font */
function fileOf(font) {
  const file = font instanceof Font && files.get(font);
  if (!file) throw wrongType("font", "a markorder Font", font);
  return file;
}
