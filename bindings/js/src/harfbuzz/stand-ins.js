// Shapes with a font that has a glyph for each stand-in: that of the mark it stands for.

import * as hb from "harfbuzzjs";

import { DRAFTED } from "./buffer.js";
import { wordsOf } from "./fields.js";

/** The innermost shaping. @type {{ font: hb.Font, marks: Map<number, number>, errors: unknown[] }} */
let current;
/** harfbuzzjs never frees a font function, so these are made once. @type {hb.FontFuncs | undefined} */
let funcs;

/**
 * An exception waits, so that it does not unwind HarfBuzz.
 * @param {number} codePoint
 * @param {number} [selector]
 */
function glyphOf(codePoint, selector) {
  const { font, marks, errors } = current;
  const mark = marks.get(codePoint) ?? codePoint;
  try {
    return selector === undefined ? font.nominalGlyph(mark) : font.variationGlyph(mark, selector);
  } catch (error) {
    errors.push(error);
    return undefined;
  }
}

/**
 * Everything else is left to `font`, and so to the caller's own functions.
 * @param {import("./fields.js").Fields["font"]} fields
 * @param {hb.Font} font
 */
export function makeSubFont({ references }, font) {
  if (funcs === undefined) {
    funcs = new hb.FontFuncs();
    funcs.setNominalGlyphFunc((_, codePoint) => glyphOf(codePoint));
    funcs.setVariationGlyphFunc((_, codePoint, selector) => glyphOf(codePoint, selector));
  }
  const subFont = font.subFont();
  // `subFont` takes two references and gives back one, which would keep the font's file for ever.
  if (wordsOf(subFont)[references] === 2) wordsOf(subFont)[references] = 1;
  subFont.setFuncs(funcs);
  return subFont;
}

/** @param {Uint32Array} draft */
export function marksOf(draft) {
  /** @type {Map<number, number>} */
  const marks = new Map();
  for (let at = 0; at < draft.length; at += DRAFTED) {
    if (draft[at] !== draft[at + 2]) marks.set(draft[at], draft[at + 2]);
  }
  return marks;
}

/**
 * Runs `shape` while the sub-fonts answer for these stand-ins from `font`.
 * @param {hb.Font} font
 * @param {Map<number, number>} marks
 * @param {() => void} shape
 */
export function withStandIns(font, marks, shape) {
  const outer = current;
  current = { font, marks, errors: [] };
  try {
    shape();
    if (current.errors.length > 0) throw current.errors[0];
  } finally {
    current = outer;
  }
}
