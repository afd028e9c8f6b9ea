// What differs between the ways. Places are taken from the cluster's own letter, so that a change
// of advance does not count against all that follows it.

import { shapeOf } from "./glyphs.js";

/** In ems: anything less would be shown as 0.00. */
export const LEAST_MOVE = 0.005;
/** In ems. Fonts nudge nearly every mark, and a reader sees no fault in less than this. */
const LEAST_FAULT = 0.08;

/**
 * @typedef {import("./ways.js").Glyph} Glyph
 * @typedef {{ x: number, y: number }} Point
 */

/**
 * The centre of a glyph's ink, from the origin of its cluster's first glyph.
 * @param {Glyph} glyph
 * @param {Glyph[]} cluster
 * @param {import("../src/index.js").Font} font
 * @returns {Point}
 */
export function placeOf(glyph, [letter], font) {
  const { left = 0, right = 0, bottom = 0, top = 0 } = shapeOf(font, glyph.id).ink ?? {};
  return { x: glyph.x - letter.x + (left + right) / 2, y: glyph.y - letter.y + (bottom + top) / 2 };
}

/** @type {(one: Point, other: Point, limit: number) => boolean} */
const isNear = (one, other, limit) =>
  Math.abs(one.x - other.x) < limit && Math.abs(one.y - other.y) < limit;

/**
 * The glyphs to highlight: those in which markorder differs from the shaper alone, and the bare
 * marks that are not where they end up.
 * @param {import("./ways.js").Line} line
 * @param {import("../src/index.js").Font} font
 */
export function changesOf({ text, clusters }, font) {
  /** @param {Glyph[]} glyphs */
  const inked = (glyphs) =>
    glyphs
      .filter(({ id, missing }) => !missing && shapeOf(font, id).ink)
      .map((glyph) => ({ glyph, id: glyph.id, ...placeOf(glyph, glyphs, font) }));
  /** @type {(these: ReturnType<typeof inked>, those: typeof these) => typeof these} */
  const onlyIn = (these, those) =>
    these.filter((one) => !those.some((it) => it.id === one.id && isNear(one, it, LEAST_MOVE)));

  const changed = clusters.flatMap((cluster) => {
    const [bare, alone, mended] = [cluster.bare, cluster.alone, cluster.mended].map(inked);
    const chars = [...text.slice(cluster.start, cluster.end)];
    const mendings = onlyIn(mended, alone);
    const substitutes = mended.filter(({ id }) => !bare.some((it) => it.id === id));
    const strays = bare.filter((mark) => {
      if (!/\p{M}/u.test(chars[cluster.bare.indexOf(mark.glyph)])) return false;
      const same = mended.filter(({ id }) => id === mark.id);
      return !(same.length > 0 ? same : substitutes).some((end) =>
        isNear(mark, end, mendings.includes(end) ? LEAST_MOVE : LEAST_FAULT),
      );
    });
    return [...strays, ...onlyIn(alone, mended), ...mendings];
  });
  return new Set(changed.map(({ glyph }) => glyph));
}
