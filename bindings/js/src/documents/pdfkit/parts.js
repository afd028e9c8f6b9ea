// A paragraph that a library gives in parts, each of which it draws by itself.

import { NO_FONT } from "../../shaping/settings.js";

/**
 * With no style, the library draws it in its own way.
 * @typedef {{ start: number, end: number, style: import("../block.js").Style | null }} Part
 */

/**
 * @template {Part} P
 * @typedef {{ part: P, start: number, end: number, isRightToLeft: boolean }} Run
 */

/**
 * Neighbours in one style are one span, so that they are kerned as when they were measured.
 * @param {Part[]} parts
 */
export function spansOf(parts) {
  /** @type {import("../../shaping/settings.js").Span[]} */
  const spans = [];
  for (const { end, style } of parts) {
    const { size = 0, letterSpacing = 0, features = "" } = style ?? {};
    const [font, last] = [style?.font.id ?? NO_FONT, spans.at(-1)];
    const isSame =
      last?.font === font && last.size === size && last.letterSpacing === letterSpacing;
    if (isSame && last.features === features) last.end = end;
    else spans.push({ end, font, size, letterSpacing, features });
  }
  return spans;
}

/**
 * A line from left to right, cut wherever its direction or its part changes.
 * @template {Part} P
 * @param {import("../paragraph.js").Paragraph} paragraph
 * @param {P[]} parts
 * @param {number} start
 * @param {number} end
 * @returns {Run<P>[]}
 */
export function runsOf(paragraph, parts, start, end) {
  return paragraph.runs(start, end).flatMap(({ start, end, isRightToLeft }) => {
    const runs = parts
      .map((part) => ({
        part,
        start: Math.max(start, part.start),
        end: Math.min(end, part.end),
        isRightToLeft,
      }))
      .filter((run) => run.start < run.end);
    return isRightToLeft ? runs.reverse() : runs;
  });
}

/**
 * A copy with changes. A spread that gains properties takes several times as long in Node 20.
 * @template {object} T
 * @template {object} U
 * @param {T} original
 * @param {U} changes
 */
export const changed = (original, changes) => Object.assign({}, original, changes);
