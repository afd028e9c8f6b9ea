// A glyph's outline, from the numbers of `../wasm/src/outline.rs`.

/**
 * @typedef {object} Outline
 * @property {string} path As for SVG or `Path2D`, in font units, with y growing upward.
 * @property {number} advance
 */

/** @type {Record<string, number>} */
const NUMBERS_TO_A_SEGMENT = { M: 2, L: 2, Q: 4, C: 6 };

/**
 * @param {Float64Array} numbers
 * @returns {Outline}
 */
export function outlineOf(numbers) {
  let path = "";
  for (let at = 1; at < numbers.length;) {
    const letter = String.fromCharCode(numbers[at++]);
    const points = numbers.subarray(at, (at += NUMBERS_TO_A_SEGMENT[letter]));
    path += (letter === "M" && path ? "Z" : "") + letter + points.join(" ");
  }
  return { path: path && `${path}Z`, advance: numbers[0] };
}
