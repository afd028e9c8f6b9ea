// Checks what a caller gives, and turns it into the module's numbers.

import { NOTHING } from "./instance.js";

const DIRECTIONS = ["auto", "ltr", "rtl"];
const NO_OPTIONS = {};
const LAST_INDEX = 2 ** 32 - 1;

/**
 * @param {string} name
 * @param {string} wanted
 * @param {unknown} value
 */
export function wrongType(name, wanted, value) {
  const found = value === null ? "null" : typeof value;
  return new TypeError(`${name} must be ${wanted}, not ${found}`);
}

/** @param {unknown} text */
export function requireText(text, name = "text") {
  if (typeof text !== "string") throw wrongType(name, "a string", text);
}

/**
 * A misspelt option would otherwise do nothing, in silence.
 * @template {object} T
 * @param {T | undefined} options
 * @param {string[]} known
 * @returns {Partial<T>}
 */
export function knownOptions(options, known) {
  if (options === undefined) return NO_OPTIONS;
  if (typeof options !== "object" || options === null) {
    throw wrongType("options", "an object", options);
  }
  for (const name of Object.keys(options)) {
    if (!known.includes(name)) {
      throw new TypeError(`unknown option ${JSON.stringify(name)}: expected ${known.join(", ")}`);
    }
  }
  return options;
}

let lastScript = { name: "auto", tag: 0 };

/** @param {import("./instance.js").Run} run Either module knows the names. */
export function scriptTag(run, name = "auto") {
  if (name === lastScript.name) return lastScript.tag;
  requireText(name, "script");
  const tag = run((module) => module.send(name).script_tag());
  if (tag === NOTHING) {
    throw new RangeError(
      `unknown script ${JSON.stringify(name)}: expected a tag such as Arab, a script's name, or auto`,
    );
  }
  lastScript = { name, tag };
  return tag;
}

export function repairFlag(repair = false) {
  if (typeof repair !== "boolean") throw wrongType("repair", "a boolean", repair);
  return Number(repair);
}

export function directionNumber(direction = "auto") {
  requireText(direction, "direction");
  if (DIRECTIONS.includes(direction)) return DIRECTIONS.indexOf(direction);
  throw new RangeError(`unknown direction ${JSON.stringify(direction)}: expected auto, ltr or rtl`);
}

/** @param {number} size */
export function requireSize(size) {
  if (typeof size !== "number") throw wrongType("size", "a number", size);
  if (!(size > 0 && size < Infinity)) {
    throw new RangeError(`size must be finite and above 0, not ${size}`);
  }
}

/** @param {unknown} value */
export function isBytes(value) {
  // `instanceof` would refuse a buffer from another frame.
  return (
    ArrayBuffer.isView(value) || Object.prototype.toString.call(value).endsWith("ArrayBuffer]")
  );
}

/**
 * @param {string} name
 * @param {unknown} value
 */
export function requireIndex(name, value) {
  if (typeof value !== "number") throw wrongType(name, "a number", value);
  if (!Number.isInteger(value) || value < 0 || value > LAST_INDEX) {
    throw new RangeError(`${name} must be a whole number from 0 to ${LAST_INDEX}, not ${value}`);
  }
}
