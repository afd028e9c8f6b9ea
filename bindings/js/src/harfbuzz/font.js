// A harfbuzzjs font, as the plugin sees it.

import * as hb from "harfbuzzjs";

const [MOVE, LINE, CUBIC] = [0, 1, 2];

/** @type {hb.DrawFuncs | undefined} */
let drawFuncs;
/** To ask for a table leaks a little, so each face is asked once. @type {WeakMap<hb.Face, boolean>} */
const hasPictures = new WeakMap();

/** HarfBuzz turns quadratic curves into cubic ones. */
function makeDrawFuncs() {
  /** @type {(path: unknown, ...segment: number[]) => void} */
  const add = (path, ...segment) => void (/** @type {number[]} */ (path).push(...segment));
  const funcs = new hb.DrawFuncs();
  funcs.setMoveToFunc((x, y, path) => add(path, MOVE, x, y, 0, 0, 0, 0));
  funcs.setLineToFunc((x, y, path) => add(path, LINE, x, y, 0, 0, 0, 0));
  funcs.setCubicToFunc((x1, y1, x2, y2, x, y, path) => add(path, CUBIC, x1, y1, x2, y2, x, y));
  return funcs;
}

export class Glyphs {
  #font;

  /** @param {hb.Font} font */
  constructor(font) {
    this.#font = font;
  }

  /** @param {number} codePoint */
  nominalGlyph(codePoint) {
    return this.#font.nominalGlyph(codePoint);
  }

  /** @param {number} glyph */
  extents(glyph) {
    const box = this.#font.glyphExtents(glyph);
    return box && [box.xBearing, box.yBearing, box.width, box.height];
  }

  /** @param {number} glyph */
  outline(glyph) {
    /** @type {number[]} */
    const path = [];
    this.#font.drawGlyph(glyph, (drawFuncs ??= makeDrawFuncs()), path);
    return new Uint32Array(Float32Array.from(path).buffer);
  }

  /** @param {number} glyph */
  isColoured(glyph) {
    const { face } = this.#font;
    if (!hasPictures.has(face)) {
      hasPictures.set(face, face.hasColorPng() || face.referenceTable("SVG ") !== undefined);
    }
    return (
      hasPictures.get(face) ||
      face.glyphHasColorPaint(glyph) ||
      face.getGlyphColorLayers(glyph).length > 0
    );
  }
}
