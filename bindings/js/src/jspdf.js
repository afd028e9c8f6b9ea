// Draws with jsPDF, which is not imported: the caller's document brings all that is needed.
//
// The document's own `text` sets the colour, the angle and the baselines of blank lines. At its
// last hook each of those is exchanged for a shaped line.

import { directionNumber, requireText, wrongType } from "./arguments.js";
import { linesOf, shareOf, shifted, showLines } from "./documents/block.js";
import { fontNameOf } from "./documents/jspdf-font.js";
import { helperSettings, isDrawable, isKnownVersion, needsShaping } from "./documents/policy.js";
import { typesetterOf } from "./documents/typesetter.js";
import { OMIT_MISSING } from "./shaping/settings.js";

const OLDEST = "2.5.2";
const TAB_LENGTH = 9;

/**
 * For the arrays that `splitTextToSize` gave, the direction of the paragraph that each line is of.
 * @type {WeakMap<object, Map<string, number>>}
 */
const directionsOfLines = new WeakMap();

/**
 * @typedef {import("./documents/policy.js").ShapingOptions} ShapingOptions
 * @typedef {ShapingOptions & { charSpace?: number }} MeasuringOptions
 * @typedef {{ text(text: any, x: number, y: number, options?: any): unknown }} AnyDocument
 */

/**
 * In place of `doc.text(text, x, y, options)`, and of its older forms.
 * @template {AnyDocument} Document
 * @param {Document} doc A `jsPDF`.
 * @param {string | string[]} text
 * @param {number} x
 * @param {number} y
 * @param {(Parameters<Document["text"]>[3] & ShapingOptions) | string | number | null} [options]
 * @param {...unknown} rest
 * @returns {Document}
 */
export function drawText(doc, text, x, y, options, ...rest) {
  const pdf = documentOf(doc);
  if (typeof text === "number" && typeof x === "number" && typeof y !== "number") {
    return drawText(doc, y, text, x, options, ...rest);
  }
  if (!hasFile(pdf)) return pdf.text(text, x, y, options, ...rest);
  const isMatrix = Object(options) instanceof pdf.internal.Matrix;
  const given = isMatrix ? {} : optionsOf(options, rest);
  /** @type {(text: unknown, x: number, changes: object) => Document} */
  const drawAlone = (text, x, changes) =>
    isMatrix
      ? pdf.text(text, x, y, options, ...rest)
      : pdf.text(text, x, y, { ...given, ...changes });

  const texts = paragraphsOf(text, given);
  const [style, share] = [styleOf(pdf, texts, given), shareOf(given.align || "left")];
  // A document sets `R2L` for its Hebrew, and would have its numbers backward.
  if (!style && (given.R2L ?? pdf.getR2L())) return drawAlone(text, x, { R2L: false });
  if (!style) return pdf.text(text, x, y, options, ...rest);

  if (Array.isArray(text) && (given.direction ?? "auto") === "auto")
    style.directions = directionsOfLines.get(text);
  const { lines, firstWidth } = arrange(pdf, texts, style, given);
  const { fontName, fontStyle } = pdf.getFont();
  pdf.setFont(fontNameOf(pdf, style.font.subset), "normal");
  const { events } = pdf.internal;
  const hook = events.subscribe("postProcessText", (/** @type {any} */ payload) => {
    // jsPDF puts each between `<` and `> Tj`. The spacing that it set is in the lines already.
    payload.text = lines.map((line, index) => `> Tj ${index === 0 ? "0 Tc " : ""}${line} <`);
    payload.mutex.isHex = true;
  });
  try {
    // Like jsPDF, it moves the start along the page, whatever the angle.
    const left = x - (share * firstWidth) / unitOf(pdf);
    return drawAlone(
      lines.map(() => " "),
      left,
      { align: "left", maxWidth: 0 },
    );
  } finally {
    events.unsubscribe(hook);
    pdf.setFont(fontName, fontStyle);
  }
}

/**
 * The width of one line as `drawText` draws it, in place of `doc.getTextWidth(text)`.
 * @param {AnyDocument} doc A `jsPDF`.
 * @param {string} text
 * @param {MeasuringOptions} [options]
 * @returns {number}
 */
export function getTextWidth(doc, text, options = {}) {
  requireText(text);
  const [pdf, texts] = [documentOf(doc), paragraphsOf(text, {})];
  const style = hasFile(pdf) && styleOf(pdf, texts, options);
  if (!style) return pdf.getTextWidth(text);
  let widest = 0;
  for (const { width } of linesOf(texts, style)) widest = Math.max(widest, width);
  return widest / unitOf(pdf);
}

/**
 * The lines into which `drawText` wraps a text, in place of `doc.splitTextToSize(text, maxWidth)`.
 * @param {AnyDocument} doc A `jsPDF`.
 * @param {string | string[]} text
 * @param {number} maxWidth
 * @param {MeasuringOptions & { fontSize?: number, textIndent?: number }} [options]
 * @returns {string[]}
 */
export function splitTextToSize(doc, text, maxWidth, options = {}) {
  if (typeof maxWidth !== "number") throw wrongType("maxWidth", "a number", maxWidth);
  // As in jsPDF, a table's cell may be a number.
  const [pdf, texts] = [documentOf(doc), paragraphsOf(Array.isArray(text) ? text : `${text}`, {})];
  const style = hasFile(pdf) && styleOf(pdf, texts, options, options.fontSize);
  if (!style) return pdf.splitTextToSize(text, maxWidth, options);
  const indent = (options.textIndent || 0) * unitOf(pdf);
  const wrapping = { ...wrappingOf(pdf, maxWidth), indent };
  const directions = new Map();
  const lines = Array.from(linesOf(texts, style, wrapping), ({ paragraph, start, end }) => {
    const line = paragraph.text.slice(start, end);
    directions.set(line, directionNumber(paragraph.isRightToLeft ? "rtl" : "ltr"));
    return line;
  });
  directionsOfLines.set(lines, directions);
  return lines;
}

/** @param {any} doc */
function documentOf(doc) {
  if (typeof doc?.getFont !== "function") throw new TypeError("doc must be a jsPDF document");
  return doc;
}

/** @param {any} pdf */
const hasFile = (pdf) => !pdf.getFont().isStandardFont;

/**
 * The length of the document's unit in a text object.
 * @param {any} pdf
 */
const unitOf = (pdf) => pdf.internal.getHorizontalCoordinate(1);

/**
 * Reads the older forms, in which flags, an angle and an alignment follow the position.
 * @param {any} flags
 * @param {unknown[]} rest
 */
function optionsOf(flags, [angle, align]) {
  if (typeof flags === "object" && flags !== null) return flags;
  if (typeof angle === "string") [angle, align] = [null, angle];
  return {
    angle: typeof flags === "number" ? flags : angle,
    align: typeof flags === "string" ? flags : align,
  };
}

/**
 * @param {string | string[]} text
 * @param {{ TabLen?: number }} options
 */
function paragraphsOf(text, { TabLen }) {
  return [text].flat().flatMap((part) => {
    requireText(part);
    return part.replaceAll("\t", " ".repeat((TabLen || TAB_LENGTH) - 1)).split(/\r\n|\r|\n/);
  });
}

/**
 * Null for what is left to the library.
 * @param {any} pdf
 * @param {string[]} texts
 * @param {MeasuringOptions} options
 * @param {number} [fontSize] By default the document's.
 * @returns {import("./documents/block.js").Style | null}
 */
function styleOf(pdf, texts, options, fontSize) {
  const points = fontSize || pdf.getFontSize();
  const settings = helperSettings(options, OMIT_MISSING);
  if (!isDrawable(points) || !texts.some((text) => needsShaping(text, options))) return null;
  const [{ metadata }, { internal }] = [pdf.getFont(), pdf];
  const methods = [
    metadata?.rawData?.slice,
    internal.events?.publish,
    internal.getEncryptor,
    internal.getHorizontalCoordinate,
    internal.getLineWidth,
  ];
  if (!isKnownVersion("jsPDF", OLDEST, methods)) return null;
  const font = typesetterOf(internal).font(metadata, () => ({
    bytes: Uint8Array.from(metadata.rawData),
  }));
  // In the advanced mode the unit is 1, and the size is scaled in its stead.
  const size = (points * unitOf(pdf)) / internal.scaleFactor;
  const letterSpacing = (options.charSpace || pdf.getCharSpace()) * unitOf(pdf);
  return font && { font, size, letterSpacing, features: "", settings };
}

/**
 * @param {any} pdf
 * @param {number} maxWidth
 */
const wrappingOf = (pdf, maxWidth) => ({
  width: maxWidth * unitOf(pdf),
  separators: [" "],
  cutsWords: true,
});

/**
 * The operators of each line, aligned with the first.
 * @param {any} pdf
 * @param {string[]} texts
 * @param {import("./documents/block.js").Style} style
 * @param {{ align?: string, horizontalScale?: number, maxWidth?: number }} options
 */
function arrange(pdf, texts, style, { align, horizontalScale: scale = 1, maxWidth = 0 }) {
  const [share, isJustified] = [shareOf(align || "left"), align === "justify"];
  const box = (maxWidth || pdf.internal.pageSize.getWidth()) * unitOf(pdf);
  const wrapping = maxWidth > 0 ? wrappingOf(pdf, maxWidth) : undefined;
  /** @param {import("./documents/block.js").Line} line */
  const gapsOf = ({ paragraph, start, end, isLast }) =>
    isJustified && !isLast ? paragraph.spaces(start, end) : 0;
  const shown = showLines(
    texts,
    style,
    wrapping,
    (line) => gapsOf(line) && (box / scale - line.width) / gapsOf(line),
  );
  const firstWidth = shown[0].width * scale;
  const lines = shown.map((line) => {
    const isOnTheRight =
      isJustified && line.paragraph.isRightToLeft && shown.length > 1 && gapsOf(line) === 0;
    const width = line.width * scale;
    return shifted(line.operators, isOnTheRight ? box - width : share * (firstWidth - width));
  });
  return { lines, firstWidth };
}
