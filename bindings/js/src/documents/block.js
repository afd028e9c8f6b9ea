// Paragraphs in one style, wrapped and aligned: what one call to pdf-lib or jsPDF draws.

import { withRoom } from "./subset.js";
import { wrapped } from "./wrapping.js";

/**
 * @typedef {object} Style
 * @property {import("./typesetter.js").DocumentFont} font
 * @property {number} size
 * @property {number} letterSpacing
 * @property {string} features
 * @property {import("../shaping/settings.js").Settings} settings
 * @property {Map<string, number>} [directions] Of texts that were cut from longer paragraphs.
 *
 * @typedef {import("./wrapping.js").Wrapping} Wrapping
 *
 * @typedef {object} Line
 * @property {import("./paragraph.js").Paragraph} paragraph
 * @property {number} start
 * @property {number} end
 * @property {number} width
 * @property {boolean} isLast Of all the paragraphs.
 */

/**
 * How much of the room that a line leaves is on its left.
 * @type {Map<unknown, number>}
 */
export const SHARES = new Map(Object.entries({ left: 0, justify: 0, center: 0.5, right: 1 }));

/**
 * @param {unknown} align
 * @param {string[]} known
 */
export function shareOf(align = "left", known = [...SHARES.keys()].map(String)) {
  if (known.includes(String(align))) return SHARES.get(align) ?? 0;
  throw new RangeError(`unknown align ${JSON.stringify(align)}: expected ${known.join(", ")}`);
}

/**
 * @param {string} text
 * @param {Style} style
 */
export function paragraphOf(text, { font, size, letterSpacing, features, settings }) {
  const span = { end: text.length, font: font.id, size, letterSpacing, features };
  return font.typesetter.paragraph(text, [span], settings);
}

/**
 * Each paragraph is shaped when its first line is asked for.
 * @param {string[]} texts
 * @param {Style} style
 * @param {Wrapping} [wrapping]
 * @returns {Generator<Line>}
 */
export function* linesOf(texts, style, wrapping) {
  for (const [index, text] of texts.entries()) {
    const direction = style.directions?.get(text);
    const own = direction && { ...style, settings: { ...style.settings, direction } };
    const paragraph = paragraphOf(text, own || style);
    const isWhole =
      !wrapping || text === "" || paragraph.width() <= wrapping.width - (wrapping.indent ?? 0);
    const whole = { start: 0, end: text.length, next: text.length };
    for (const { start, end, next } of isWhole ? [whole] : wrapped(paragraph, wrapping)) {
      const width = end > start ? paragraph.width(start, end) - style.letterSpacing : 0;
      yield {
        paragraph,
        start,
        end,
        width,
        isLast: index === texts.length - 1 && next === text.length,
      };
    }
  }
}

/**
 * The operators of each line, all in `style.font.subset`.
 * @param {string[]} texts
 * @param {Style} style
 * @param {Wrapping | undefined} wrapping
 * @param {(line: Line) => number} wordSpacingOf
 */
export function showLines(texts, style, wrapping, wordSpacingOf = () => 0) {
  return withRoom(style.font, (subset) => {
    const shown = [];
    for (const line of linesOf(texts, style, wrapping)) {
      const operators = subset.show(line.paragraph, line.start, line.end, wordSpacingOf(line));
      if (operators === null) return null;
      shown.push(Object.assign(line, { operators }));
    }
    return shown;
  });
}

/**
 * Moves a line to the right, and leaves the start of the next where it was.
 * @param {string} operators
 * @param {number} distance
 */
export function shifted(operators, distance) {
  const rounded = Math.round(distance * 1000) / 1000;
  return rounded === 0 ? operators : `${rounded} 0 Td ${operators} ${-rounded} 0 Td`;
}
