// What every helper takes as options, and what it leaves to its library.

import { wrongType } from "../arguments.js";
import { run } from "../shaping/module.js";
import { CONTINUATION, settingsOf } from "../shaping/settings.js";

/**
 * @typedef {object} ShapingOptions
 * @property {"auto" | "ltr" | "rtl"} [direction] The default goes by each paragraph's first letter.
 * @property {string} [language] A BCP 47 tag, such as `"ur"`, for the font's local forms.
 * @property {boolean} [repair] Draws Thai and Lao marks that were typed out of order as they were
 *   meant, and not on a dotted circle. On by default.
 * @property {string} [script] A tag (`"Arab"`), a name (`"Arabic"`) or the default, `"auto"`.
 * @property {(text: string) => string} [reshape] Not called: letters are joined without it.
 */

const BEYOND_ASCII = /[\u0080-\uFFFF]/;
/** @type {Set<string>} */
const warned = new Set();

/**
 * @param {ShapingOptions} options
 * @param {number} flags
 */
export function helperSettings({ direction, language, repair = true, script, reshape }, flags = 0) {
  if (reshape !== undefined && typeof reshape !== "function") {
    throw wrongType("reshape", "a function", reshape);
  }
  return settingsOf({ direction, language, repair, script }, flags | CONTINUATION);
}

/**
 * Whether a library would draw the text wrongly, in some font.
 * @param {string} text
 * @param {ShapingOptions} options
 */
export function needsShaping(text, { direction }) {
  if (direction === "rtl") return true;
  return BEYOND_ASCII.test(text) && !run((module) => module.send(text).is_plain());
}

/** @param {unknown} size */
export const isDrawable = (size) => typeof size === "number" && size > 0 && size < Infinity;

/**
 * Warns once about a library whose private parts are not as they should be.
 * @param {string} library
 * @param {string} oldest
 * @param {unknown[]} methods Those that the helper needs, or that came with the oldest version.
 */
export function isKnownVersion(library, oldest, methods) {
  if (methods.every((method) => typeof method === "function")) return true;
  if (!warned.has(library)) {
    warned.add(library);
    console.warn(
      `markorder does not know this version of ${library}, and leaves the text to it. ` +
        `The oldest that it knows is ${oldest}.`,
    );
  }
  return false;
}
