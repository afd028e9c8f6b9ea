// Draws glyphs from their outlines, since the browser would shape any text that it was given.

import { html, svg } from "./elements.js";
import { shapeOf } from "./glyphs.js";
import { WAYS } from "./ways.js";

/** In ems: the room of a line with no tall stack, and the room around all ink. */
const [ASCENT, DESCENT, MARGIN] = [0.8, 0.2, 0.12];
const MISSING = { left: 0.06, right: 0.44, bottom: 0, top: 0.66 };
const HALO = 0.08;
const CAPTIONS = { bare: "Bare", alone: "Shaper alone", mended: "With markorder" };

/**
 * @typedef {import("../src/index.js").Font} Font
 * @typedef {import("./glyphs.js").Box} Box
 * @typedef {import("./ways.js").Glyph} Glyph
 */

/**
 * @param {Glyph} glyph
 * @param {Font} font
 * @returns {Box | null}
 */
function inkOf({ id, x, y, advance, missing }, font) {
  // A mark that the font lacks is left out.
  const box = advance > 0 ? { ...MISSING, right: advance - MISSING.left } : null;
  const ink = missing ? box : shapeOf(font, id).ink;
  return (
    ink && { left: ink.left + x, right: ink.right + x, bottom: ink.bottom + y, top: ink.top + y }
  );
}

/** @type {(box: Box, padding: number, name: string) => SVGElement} */
const rectangle = ({ left, right, bottom, top }, padding, name) =>
  svg("rect", {
    class: name,
    x: left - padding,
    y: -top - padding,
    width: Math.max(right - left, 0) + 2 * padding,
    height: top - bottom + 2 * padding,
    rx: 2 * padding,
  });

/** @type {(glyph: Glyph, font: Font, isChanged: boolean) => SVGElement} */
function outline({ id, x, y }, font, isChanged) {
  const scale = 1 / font.unitsPerEm;
  const transform = `translate(${x} ${-y}) scale(${scale} ${-scale})`;
  return svg("path", { d: shapeOf(font, id).path, transform, class: isChanged ? "changed" : "" });
}

/**
 * One picture for each way, each as high as its own ink, and all at one scale.
 * @param {import("./ways.js").Line} line
 * @param {Font} font
 * @param {Set<Glyph>} changes
 * @param {number} width In ems. A line that needs more is drawn smaller.
 */
export function drawLine({ text, direction, clusters, advances }, font, changes, width) {
  const rows = WAYS.map((way) => {
    const inked = clusters
      .flatMap((cluster) => cluster[way])
      .flatMap((glyph) => {
        const ink = inkOf(glyph, font);
        return ink ? { glyph, ink } : [];
      });
    // The ways line up at the start of their text.
    const start = direction === "rtl" ? advances[way] : 0;
    return { way, inked, start };
  });
  const xs = rows.flatMap(({ inked, start }) =>
    inked.flatMap(({ ink }) => [ink.left - start, ink.right - start]),
  );
  const [left, right] = [Math.min(0, ...xs) - MARGIN, Math.max(0, ...xs) + MARGIN];
  const span = Math.max(width + 2 * MARGIN, right - left);

  const figures = rows.map(({ way, inked, start }) => {
    const top = Math.max(ASCENT, ...inked.map(({ ink }) => ink.top)) + MARGIN;
    const bottom = Math.min(-DESCENT, ...inked.map(({ ink }) => ink.bottom)) - MARGIN;
    const viewBox = [start + (direction === "rtl" ? right - span : left), -top, span, top - bottom];
    const picture = svg(
      "svg",
      { viewBox: viewBox.join(" "), role: "img", "aria-label": text },
      ...inked.flatMap(({ glyph, ink }) =>
        changes.has(glyph) ? rectangle(ink, HALO, "halo") : [],
      ),
      ...inked.map(({ glyph, ink }) =>
        glyph.missing ? rectangle(ink, 0, "missing") : outline(glyph, font, changes.has(glyph)),
      ),
    );
    return html("figure", { class: way }, html("figcaption", {}, CAPTIONS[way]), picture);
  });
  return html("div", { class: `line ${direction}` }, ...figures);
}
