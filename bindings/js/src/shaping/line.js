// One line in one font, as glyphs.

import { isBytes, knownOptions, requireSize, requireText, wrongType } from "../arguments.js";
import { files, runWithFont, shelve } from "../shelf.js";
import { run } from "./module.js";
import { featureList, settingsOf, shapeInto } from "./settings.js";

const SHAPE_OPTIONS = ["size", "script", "repair", "direction", "language", "features"];
const NUMBERS_TO_A_GLYPH = 8;
const SLOT = 0;

/**
 * Runs `work` with the font open in the module that shapes.
 * @template T
 * @param {import("../shape.js").FontOrBytes} font
 * @param {(module: import("../instance.js").Instance, id: number) => T} work
 */
export function withFont(font, work) {
  if (!files.has(font) && isBytes(font)) {
    files.set(font, shelve(/** @type {ArrayBufferView} */ (font), 0));
  }
  const file = files.get(font);
  if (!file) throw wrongType("font", "a markorder Font or a font file's contents", font);
  return runWithFont(run, file, work);
}

/**
 * @param {string} text
 * @param {import("../shape.js").FontOrBytes} font
 * @param {import("../shape.js").ShapeOptions | undefined} options
 * @param {number} flags
 * @returns {import("../shape.js").Shaped}
 */
export function shapeLine(text, font, options, flags) {
  requireText(text);
  const given = knownOptions(options, SHAPE_OPTIONS);
  if (given.size !== undefined) requireSize(given.size);
  const [settings, features] = [settingsOf(given, flags), featureList(given.features)];
  return withFont(font, (module, id) => {
    const size = given.size ?? module.exports.units_per_em(id);
    const span = { end: text.length, font: id, size, letterSpacing: 0, features };
    const isRightToLeft = shapeInto(module, SLOT, text, [span], settings);
    const numbers = module.numbers(module.exports.glyphs(SLOT));
    const glyphs = [];
    for (let at = 0; at < numbers.length; at += NUMBERS_TO_A_GLYPH) {
      glyphs.push({
        id: numbers[at],
        cluster: numbers[at + 1],
        text: text.slice(numbers[at + 2], numbers[at + 3]),
        x: numbers[at + 4],
        y: numbers[at + 5],
        advance: numbers[at + 6],
        missing: numbers[at + 7] === 1,
      });
    }
    const advance = module.exports.width(SLOT, 0, text.length);
    return { glyphs, advance, direction: isRightToLeft ? "rtl" : "ltr" };
  });
}
