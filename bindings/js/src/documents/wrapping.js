// Wraps a paragraph for a library that breaks lines after separators.

import { wordBreaks } from "./breaks.js";

/**
 * @typedef {object} Wrapping
 * @property {number} width
 * @property {number} [indent] By how much a paragraph's first line is shorter.
 * @property {string[]} separators After which a line may break. With a space, so it may between words.
 * @property {boolean} cutsWords Whether a word that is too long is cut, or hangs over.
 */

const SPACES = /\s*/y;

/**
 * Each line ends before the spaces at which it is broken.
 * @param {import("./paragraph.js").Paragraph} paragraph
 * @param {Wrapping} wrapping
 * @returns {Generator<{ start: number, end: number, next: number }>}
 */
export function* wrapped(paragraph, { width: whole, indent = 0, separators, cutsWords }) {
  const { text } = paragraph;
  const edges = [0, ...breaksAfter(text, separators), text.length];
  let [edge, near] = [0, /** @type {number[]} */ ([])];
  for (let start = 0; start < text.length;) {
    const width = start === 0 ? whole - indent : whole;
    // Only the breaks around the first cluster that does not fit can matter.
    SPACES.lastIndex = paragraph.wrap(start, width, [], true).next;
    SPACES.test(text);
    const last = edge;
    const isPassed = () => edges[edge] <= SPACES.lastIndex || !paragraph.isBoundary(edges[edge]);
    while (edge < edges.length - 1 && isPassed()) edge++;
    if (edge !== last) {
      const words = separators.includes(" ") ? wordBreaks(text, edges[edge - 1], edges[edge]) : [];
      near = [
        ...near.filter((at) => at > start),
        ...edges.slice(last, edge),
        ...words,
        edges[edge],
      ];
    }
    const { end, next } = paragraph.wrap(start, width, near, cutsWords);
    yield { start, end, next };
    start = next;
  }
}

/**
 * The offsets after each of the separators, in order. An empty one is everywhere.
 * @param {string} text
 * @param {string[]} separators
 */
function breaksAfter(text, separators) {
  const breaks = [];
  for (const separator of separators) {
    let at = text.indexOf(separator);
    for (; at >= 0 && at + separator.length < text.length; at = text.indexOf(separator, at + 1)) {
      breaks.push(at + separator.length);
    }
  }
  return breaks.sort((one, other) => one - other);
}
