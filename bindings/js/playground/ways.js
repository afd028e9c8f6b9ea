// Sets a line three ways, in ems: bare, by the shaper alone, and mended by markorder.

import { shape } from "../src/index.js";
import { glyphId, shapeAlone } from "../src/shaping/internal.js";
import { NOT_DEFINED, shapeOf } from "./glyphs.js";

export const WAYS = /** @type {const} */ (["bare", "alone", "mended"]);

/**
 * @typedef {import("../src/index.js").Font} Font
 * @typedef {typeof WAYS[number]} Way
 * @typedef {{ id: number, x: number, y: number, advance: number, missing: boolean }} Glyph
 */

/**
 * Characters that no way parts, with each way's glyphs in the order in which they are read.
 * @typedef {{ start: number, end: number } & Record<Way, Glyph[]>} Cluster
 */

/**
 * @typedef {object} Line
 * @property {string} text
 * @property {"ltr" | "rtl"} direction
 * @property {Cluster[]} clusters In logical order.
 * @property {Record<Way, number>} advances
 */

/**
 * @param {string} text
 * @param {Record<"alone" | "mended", (Glyph & { cluster: number })[]>} shaped
 */
function clustersOf(text, shaped) {
  const inAlone = new Set(shaped.alone.map(({ cluster }) => cluster));
  const inBoth = shaped.mended.map(({ cluster }) => cluster).filter((at) => inAlone.has(at));
  const starts = [...new Set([0, ...inBoth])].sort((one, other) => one - other);
  /** @type {Cluster[]} */
  const clusters = starts.map((start, at) => {
    return { start, end: starts[at + 1] ?? text.length, bare: [], alone: [], mended: [] };
  });
  const atOffset = clusters.flatMap((each) => Array(each.end - each.start).fill(each));
  for (const glyph of shaped.alone) atOffset[glyph.cluster].alone.push(glyph);
  for (const glyph of shaped.mended) atOffset[glyph.cluster].mended.push(glyph);
  const fromLeft = new Set([...shaped.mended.map(({ cluster }) => atOffset[cluster]), ...clusters]);
  return { clusters, fromLeft };
}

/**
 * What the character map has for each code point, where the last has left the pen.
 * @param {string[]} chars
 * @param {Font} font
 * @param {{ x: number }} pen
 * @returns {Glyph[]}
 */
function setBare(chars, font, pen) {
  return chars.map((char) => {
    const id = glyphId(font, char);
    const { advance } = shapeOf(font, id);
    const glyph = { id, x: pen.x, y: 0, advance, missing: id === NOT_DEFINED };
    pen.x += advance;
    return glyph;
  });
}

/**
 * Even the bare line is in reading order, so that it can be compared with the others.
 * @param {string} text Not empty.
 * @param {Font} font
 * @param {{ repair: boolean, direction?: "ltr" | "rtl" }} options
 * @returns {Line}
 */
export function setLine(text, font, { repair, direction }) {
  const alone = shapeAlone(text, font, { size: 1, direction });
  const mended = shape(text, font, { size: 1, direction, repair });
  const { clusters, fromLeft } = clustersOf(text, { alone: alone.glyphs, mended: mended.glyphs });
  const pen = { x: 0 };
  for (const cluster of fromLeft) {
    const own = text.slice(cluster.start, cluster.end);
    const isReversed = shapeAlone(own, font).direction === "rtl";
    cluster.bare = setBare(isReversed ? [...own].reverse() : [...own], font, pen);
    if (isReversed) for (const way of WAYS) cluster[way].reverse();
  }
  const advances = { bare: pen.x, alone: alone.advance, mended: mended.advance };
  return { text, direction: mended.direction, clusters, advances };
}
