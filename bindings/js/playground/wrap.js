// Cuts a paragraph into lines, at the same places for all three ways, so that they can be compared.

import { WAYS } from "./ways.js";

const WORDS = new Intl.Segmenter(undefined, { granularity: "word" });
const BREAKING_SPACE = /[^\S\u00A0\u2007\u202F\uFEFF]$|\u200B$/u;
/** Opening brackets and quotes, no-break spaces and the word joiner. */
const HOLDS_THE_NEXT = /[\p{Ps}\p{Pi}"'\u00A0\u2007\u202F\u2060]$/u;

/**
 * The offsets at which a line may start.
 * @param {string} text
 */
function breaksOf(text) {
  const breaks = new Set();
  let before = "";
  for (const { segment, index, isWordLike } of WORDS.segment(text)) {
    // A range, a date or a fraction is several words, but would be misread in two lines.
    const isWord = isWordLike && !/^\p{N}/u.test(segment);
    if (BREAKING_SPACE.test(before) || (isWord && !HOLDS_THE_NEXT.test(before))) breaks.add(index);
    before = segment;
  }
  return breaks;
}

/**
 * The text of each line. A word that is too long for one is cut between its clusters.
 * @param {import("./ways.js").Line} paragraph
 * @param {number} width In ems.
 */
export function wrap({ text, clusters }, width) {
  const breaks = breaksOf(text);
  const lines = [];
  for (let first = 0; first < clusters.length;) {
    const used = { bare: 0, alone: 0, mended: 0 };
    let [end, lastBreak] = [first, first];
    for (; end < clusters.length; end++) {
      const cluster = clusters[end];
      if (breaks.has(cluster.start)) lastBreak = end;
      for (const way of WAYS) for (const glyph of cluster[way]) used[way] += glyph.advance;
      const isOver = WAYS.some((way) => used[way] > width);
      // A space may hang over the end.
      if (isOver && end > first && text.slice(cluster.start, cluster.end).trim()) break;
    }
    if (end < clusters.length && lastBreak > first) end = lastBreak;
    lines.push(text.slice(clusters[first].start, clusters[end - 1].end).trimEnd());
    first = end;
  }
  return lines.filter(Boolean);
}
