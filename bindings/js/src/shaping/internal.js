// What the playground needs to compare with the shaper alone. The package does not export it.

import { shapeLine, withFont } from "./line.js";
import { SHAPER_ALONE } from "./settings.js";

/** @typedef {import("../shape.js").FontOrBytes} FontOrBytes */

/**
 * As `shape`, without the plugin.
 * @param {string} text
 * @param {FontOrBytes} font
 * @param {import("../shape.js").ShapeOptions} [options]
 */
export const shapeAlone = (text, font, options) => shapeLine(text, font, options, SHAPER_ALONE);

/**
 * What the character map has for a character, or 0.
 * @param {FontOrBytes} font
 * @param {string} char
 */
export const glyphId = (font, char) =>
  withFont(font, (module, id) => module.exports.glyph(id, char.codePointAt(0) ?? 0));

/**
 * Whether the plugin looks at the word at all.
 * @param {string} word
 * @param {FontOrBytes} font
 */
export const isJudged = (word, font) =>
  withFont(font, (module, id) => module.send(word).judges(id) === 1);

/**
 * The marks that the shaper alone misplaces in a word; null if the font lacks one of its characters.
 * @param {string} word
 * @param {FontOrBytes} font
 */
export function faults(word, font) {
  return withFont(font, (module, id) => {
    const names = module.text(module.send(word).faults(id));
    if (names === null) return null;
    const kinds = names === "" ? [] : names.split("\n");
    const numbers = module.numbers(2 * kinds.length);
    return kinds.map((kind, at) => ({
      mark: String.fromCodePoint(numbers[2 * at]),
      offset: numbers[2 * at + 1],
      kind,
    }));
  });
}
