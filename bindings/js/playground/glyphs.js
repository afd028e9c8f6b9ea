// A font's glyphs, in ems.

import { glyphOutline } from "../src/index.js";
import { glyphId } from "../src/shaping/internal.js";

/**
 * @typedef {import("../src/index.js").Font} Font
 * @typedef {{ left: number, right: number, bottom: number, top: number }} Box
 * @typedef {object} Shape
 * @property {string} path In the font's units, with y upward.
 * @property {number} advance
 * @property {Box | null} ink Around the path's points. A space has none.
 */

export const NOT_DEFINED = 0;
const NUMBER = /-?[\d.]+(?:e[-+]?\d+)?/g;

/** @type {WeakMap<Font, Map<number, Shape>>} */
const shapes = new WeakMap();

/** @type {(font: Font, char: string) => boolean} */
export const hasGlyph = (font, char) => glyphId(font, char) !== NOT_DEFINED;

/**
 * @param {string} path
 * @param {number} em
 */
function inkOf(path, em) {
  const numbers = path.match(NUMBER)?.map((number) => Number(number) / em);
  if (!numbers) return null;
  const [xs, ys] = [0, 1].map((axis) =>
    numbers.filter((_, at) => at % 2 === axis).sort((one, other) => one - other),
  );
  return { left: xs[0], right: xs[xs.length - 1], bottom: ys[0], top: ys[ys.length - 1] };
}

/**
 * @param {Font} font
 * @param {number} id
 */
export function shapeOf(font, id) {
  const known = shapes.get(font) ?? new Map();
  shapes.set(font, known);
  if (!known.has(id)) {
    const { path, advance } = glyphOutline(font, id);
    const em = font.unitsPerEm;
    known.set(id, { path, advance: advance / em, ink: inkOf(path, em) });
  }
  return /** @type {Shape} */ (known.get(id));
}
