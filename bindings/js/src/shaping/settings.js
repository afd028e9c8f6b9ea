// Checks the options of shaping, and sends a paragraph with them to the module.

import { directionNumber, repairFlag, requireText, scriptTag, wrongType } from "../arguments.js";
import { run } from "./module.js";

/**
 * A list as `hb-shape` takes it (`"smcp,-kern"`), its items, or values by tag (`{ smcp: true }`).
 * @typedef {string | string[] | Record<string, boolean | number>} Features
 */

/**
 * @typedef {object} Settings What holds for a whole paragraph.
 * @property {number} script
 * @property {number} repair
 * @property {number} direction
 * @property {string} [language]
 * @property {number} flags
 *
 * @typedef {object} Span The text from the end of the span before it.
 * @property {number} end
 * @property {number} font Its id in the module, or `NO_FONT` for what a library draws.
 * @property {number} size
 * @property {number} letterSpacing
 * @property {string} features
 */

export const NO_FONT = 0;
export const [SHAPER_ALONE, CONTINUATION, OMIT_MISSING] = [1, 2, 4];
/** The last that the module accepted. @type {{ features?: string, language?: string }} */
const accepted = {};

/**
 * @param {{ script?: string, repair?: boolean, direction?: string, language?: string }} options
 * @param {number} flags
 * @returns {Settings}
 */
export function settingsOf({ script, repair, direction, language }, flags) {
  if (language !== undefined) {
    requireText(language, "language");
    requireAccepted("language", language);
  }
  return {
    script: scriptTag(run, script),
    repair: repairFlag(repair),
    direction: directionNumber(direction),
    language,
    flags,
  };
}

/** @param {Features} [features] */
export function featureList(features = "") {
  if (features === null || !["string", "object"].includes(typeof features)) {
    throw wrongType("features", "a string, an array or an object", features);
  }
  const items =
    typeof features === "string" || Array.isArray(features)
      ? [features].flat()
      : Object.entries(features).map(([tag, value]) => `${tag}=${Number(value)}`);
  const list = items.join();
  if (list !== "") requireAccepted("features", list);
  return list;
}

/**
 * @param {"features" | "language"} name
 * @param {string} value
 */
function requireAccepted(name, value) {
  if (value === accepted[name]) return;
  const refusal = run((module) => module.text(module.send(value)[`check_${name}`]()));
  if (refusal !== null) throw new RangeError(`bad ${name} ${JSON.stringify(value)}: ${refusal}`);
  accepted[name] = value;
}

/**
 * Leaves the paragraph in a slot of the module, and gives whether it is right-to-left.
 * @param {import("../instance.js").Instance} module
 * @param {number} slot
 * @param {string} text
 * @param {Span[]} spans
 * @param {Settings} settings
 */
export function shapeInto(module, slot, text, spans, settings) {
  const { script, repair, direction, language = "", flags } = settings;
  for (const { end, font, size, letterSpacing, features } of spans) {
    module.send(`${language}:${features}`).add_span(end, font, size, letterSpacing);
  }
  return module.send(text).shape(slot, script, repair, direction, flags) === 1;
}
