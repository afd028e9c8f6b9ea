// Draws with pdf-lib, which is not imported: the caller's page brings all that is needed.
//
// The page's own `drawText` does the work, so every option keeps its meaning. It is given blank
// lines and a stand-in for the font, which encodes each as the next shaped line.

import { requireText } from "./arguments.js";
import { paragraphOf, shareOf, shifted, showLines } from "./documents/block.js";
import { fontkitFeatures, fontkitSource } from "./documents/fontkit.js";
import { referenceOf } from "./documents/pdf-lib/font.js";
import { inheritedSpacing } from "./documents/pdf-lib/spacing.js";
import { helperSettings, isDrawable, isKnownVersion, needsShaping } from "./documents/policy.js";
import { typesetterOf } from "./documents/typesetter.js";

const OLDEST = "1.17.1";
const ALIGNMENTS = ["left", "center", "right"];

/**
 * @typedef {import("./documents/policy.js").ShapingOptions} ShapingOptions
 * @typedef {object} AlignOptions
 * @property {"left" | "center" | "right"} [align] Within `maxWidth`, or without that, about `x`.
 */

/**
 * In place of `page.drawText(text, options)`.
 * @template {{ drawText(text: string, options?: any): void }} Page
 * @param {Page} page A `PDFPage`.
 * @param {string} text
 * @param {Parameters<Page["drawText"]>[1] & ShapingOptions & AlignOptions} [options]
 * @returns {void}
 */
export function drawText(page, text, options) {
  requireText(text);
  if (typeof page?.drawText !== "function") throw new TypeError("page must be a pdf-lib PDFPage");
  /** @type {any} */
  const [state, given] = [page, options ?? {}];
  const [font, size] = [given.font ?? state.font, given.size || state.fontSize];
  const { maxWidth, wordBreaks, characterSpacing } = given;
  const share = shareOf(given.align, ALIGNMENTS);
  const shiftOf = (/** @type {number} */ width) =>
    share * ((Number.isFinite(maxWidth) ? maxWidth : 0) - width);
  // Only the fork that counts glyphs has the option.
  const spacing = () =>
    (font?.glyphCountOfText ? characterSpacing : undefined) ?? inheritedSpacing(page);

  // pdf-lib has the errors for options of a wrong type.
  const areNumbers = [maxWidth, characterSpacing].every(
    (value) => value === undefined || value === Number(value),
  );
  const style =
    areNumbers && Array.isArray(wordBreaks ?? []) ? styleOf(font, text, size, given) : null;
  if (!style)
    return share === 0
      ? page.drawText(text, options)
      : alignPlain(page, text, given, spacing(), shiftOf);

  const separators = wordBreaks ?? state.doc.defaultWordBreaks;
  const wrapping =
    maxWidth === undefined ? undefined : { width: maxWidth, separators, cutsWords: false };
  // When it wraps, pdf-lib leaves out empty lines.
  const texts = paragraphsOf(text).filter((each) => !wrapping || each !== "");
  const letterSpacing = spacing();
  const lines = showLines(texts, { ...style, letterSpacing }, wrapping).map(
    ({ operators, width }) =>
      shifted(letterSpacing === 0 ? operators : `0 Tc ${operators}`, shiftOf(width)),
  );
  if (lines.length === 0) return;
  // The glyphs are in a font of ours, and fontkit cannot write a CFF subset that has none.
  if (font.embedder.glyphs?.length === 0 && font.embedder.isCFF()) font.encodeText(" ");
  const [blanks, next] = ["\n".repeat(lines.length - 1), lines.values()];
  const overrides = {
    ref: referenceOf(state.doc, style.font.subset),
    encodeText: () => `${next.next().value} <>`,
  };
  drawWithStandIn(page, blanks, { ...given, font, maxWidth: undefined }, overrides);
}

/**
 * The width of one line as `drawText` draws it, in place of `font.widthOfTextAtSize(text, size)`.
 * @param {{ widthOfTextAtSize(text: string, size: number): number }} font A `PDFFont`.
 * @param {string} text
 * @param {number} size
 * @param {ShapingOptions} [options]
 * @returns {number}
 */
export function widthOfTextAtSize(font, text, size, options = {}) {
  requireText(text);
  const style = styleOf(font, text, size, options);
  return style ? paragraphOf(cleaned(text), style).width() : font.widthOfTextAtSize(text, size);
}

/**
 * Null for what is left to the library.
 * @param {any} pdfFont
 * @param {string} text
 * @param {number} size
 * @param {ShapingOptions} options
 * @returns {import("./documents/block.js").Style | null}
 */
function styleOf(pdfFont, text, size, options) {
  const { embedder, doc } = pdfFont ?? {};
  if (!doc || isStandard(pdfFont)) return null;
  const settings = helperSettings(options);
  if (!isDrawable(size) || !needsShaping(text, options)) return null;
  const methods = [
    embedder?.fontData?.slice,
    doc.fonts?.push,
    doc.setLanguage,
    doc.context?.addRandomSuffix,
  ];
  if (!isKnownVersion("pdf-lib", OLDEST, methods)) return null;
  const font = typesetterOf(doc).font(embedder, () =>
    fontkitSource(embedder.font, embedder.fontData),
  );
  const features = fontkitFeatures(embedder.fontFeatures);
  return font && { font, size, letterSpacing: 0, features, settings };
}

/**
 * The standard fonts have an encoding, and no file.
 * @param {any} pdfFont
 */
const isStandard = (pdfFont) => Boolean(pdfFont.embedder?.encoding);

/**
 * Aligns what pdf-lib wraps and encodes itself.
 * @param {any} page
 * @param {string} text
 * @param {any} options
 * @param {number} letterSpacing
 * @param {(width: number) => number} shiftOf
 */
function alignPlain(page, text, options, letterSpacing, shiftOf) {
  const [font, size] = [options.font ?? page.getFont()[0], options.size || page.fontSize];
  /** @param {string} line */
  function encodeText(line) {
    const shown = line.trimEnd();
    // It measures a standard font with kerning, and draws it without.
    const widths = (isStandard(font) ? [...shown] : [shown]).map((part) =>
      font.widthOfTextAtSize(part, size),
    );
    const width = widths.reduce((sum, each) => sum + each, letterSpacing * (shown.length - 1));
    return `${shifted(`${font.encodeText(line)} Tj`, shiftOf(width))} <>`;
  }
  drawWithStandIn(page, text, { ...options, font }, { encodeText });
}

/**
 * pdf-lib writes what `encodeText` gives as it is, and then `Tj`, so that ends in an empty string.
 * @param {any} page
 * @param {string} text
 * @param {any} options
 * @param {object} overrides
 */
function drawWithStandIn(page, text, options, overrides) {
  const { font, fontKey } = page;
  try {
    page.drawText(text, {
      ...options,
      font: Object.assign(Object.create(options.font), overrides),
    });
  } finally {
    Object.assign(page, { font, fontKey });
  }
}

/**
 * As pdf-lib has it.
 * @param {string} text
 */
const cleaned = (text) => text.replace(/[\t\u0085\u2028\u2029]/g, "    ").replace(/[\b\v]/g, "");

/** @param {string} text */
const paragraphsOf = (text) => cleaned(text).split(/[\n\f\r]/);
