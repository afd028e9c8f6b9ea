// Call this `shape` where you called harfbuzzjs's own.

import * as hb from "harfbuzzjs";

import { knownOptions, repairFlag, wrongType } from "./arguments.js";
import { findFields } from "./harfbuzz/fields.js";
import { shapeThenMend } from "./harfbuzz/fallback.js";
import { shapeWithPlugin } from "./harfbuzz/shaper.js";

// As in `markorder.h`.
const [REPAIR, TRUST_FONT] = [0x20, 0x40];

/** @type {ReturnType<typeof findFields> | undefined} */
let fields;

/**
 * @typedef {object} ShapeOptions
 * @property {boolean} [repair] Thai and Lao: moves a mark that would break its cluster to its place.
 * @property {boolean} [trustFont] Looks at hard stacks alone, and leaves ordinary ones as the font has them.
 */

/**
 * As harfbuzzjs's `shape`, with the marks in stacking order, and those that the font misplaces
 * mended. The result is in the buffer.
 * @param {hb.Font} font
 * @param {hb.Buffer} buffer
 * @param {hb.Feature[]} [features]
 * @param {ShapeOptions} [options]
 * @returns {void}
 */
export function shape(font, buffer, features, options) {
  const { repair, trustFont = false } = knownOptions(options, ["repair", "trustFont"]);
  if (typeof trustFont !== "boolean") throw wrongType("trustFont", "a boolean", trustFont);
  const flags = repairFlag(repair) * REPAIR + Number(trustFont) * TRUST_FONT;
  // Those of another copy of harfbuzzjs point into another memory.
  if (!(font instanceof hb.Font)) throw wrongType("font", "a Font of harfbuzzjs", font);
  if (!(buffer instanceof hb.Buffer)) throw wrongType("buffer", "a Buffer of harfbuzzjs", buffer);

  if (buffer.getContentType() === hb.BufferContentType.GLYPHS) {
    return hb.shape(font, buffer, features);
  }
  if (fields === undefined) fields = findFields();
  if (fields === null) shapeThenMend(font, buffer, features, flags);
  else shapeWithPlugin(fields, font, buffer, features, flags);
}
