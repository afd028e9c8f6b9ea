// Shapes a line that pdfmake has laid out, and puts its inlines in the order in which they are seen.

import { directionNumber } from "../../arguments.js";
import { SHARES } from "../block.js";
import { standInFor, styleOf } from "../pdfkit/font.js";
import { changed, runsOf, spansOf } from "../pdfkit/parts.js";
import { asLibraryText } from "../pdfkit/text.js";
import { helperSettings, needsShaping } from "../policy.js";
import { typesetterOf } from "../typesetter.js";

const NOT_STYLE = new Set(
  "text x width leadingCut leadingIndent trailingCut justifyShift lineEnd noNewLine markorderSource".split(
    " ",
  ),
);

/**
 * The paragraph that an inline is of. What its lines share is worked out for the first.
 * @typedef {object} Source
 * @property {string} text
 * @property {import("../policy.js").ShapingOptions} options
 * @property {import("../../shaping/settings.js").Settings | null} [settings] Null if it is plain.
 */

/**
 * From left to right; null if the line is left to the library.
 * @param {any} doc
 * @param {any} line
 */
export function orderedInlines(doc, line) {
  /** @type {Source | undefined} */
  const source = line.inlines[0]?.markorderParagraph;
  const settings = source && settingsFor(doc, source);
  if (!settings) return null;

  const parts = partsOf(doc, line.inlines, settings);
  const text = /** @type {any[]} */ (line.inlines).map((inline) => inline.text).join("");
  if (!parts.some((part) => part.style)) return null;
  const paragraph = typesetterOf(doc).paragraph(text, spansOf(parts), settings);

  const [first, last] = [line.inlines[0], line.inlines.at(-1)];
  const isCut = first.leadingCut + (first.leadingIndent || 0) > 0;
  const start = isCut ? text.length - text.trimStart().length : 0;
  const end = last.trailingCut > 0 ? text.trimEnd().length : text.length;
  const pieces = runsOf(paragraph, parts, start, Math.max(start, end)).map((run) => ({
    inline: inlineOf(doc, paragraph, run),
    hasGap: run.part.hasGap && run.end === run.part.end && run.end < end,
    isRightToLeft: run.isRightToLeft,
  }));
  if (pieces.length === 0) return null;
  place(line, pieces, paragraph.isRightToLeft, source.text.length > text.length);
  return pieces.map(({ inline }) => inline);
}

/**
 * Sets the pieces side by side, in the room that pdfmake aligned the line in.
 * @param {any} line
 * @param {{ inline: any, hasGap: boolean, isRightToLeft: boolean }[]} pieces
 * @param {boolean} isRightToLeft
 * @param {boolean} isOneOfMany
 */
function place(line, pieces, isRightToLeft, isOneOfMany) {
  const { alignment, leadingIndent: indent = 0 } = line.inlines[0];
  const width = pieces.reduce((sum, { inline }) => sum + inline.width, indent);
  const gaps = pieces.filter((piece) => piece.hasGap).length;
  const gap = gaps > 0 ? (line.maxWidth - width) / gaps : 0;
  let x = isRightToLeft ? 0 : indent;
  if (alignment !== "justify") x += (SHARES.get(alignment) ?? 0) * (line.getWidth() - width);
  else if (gaps === 0 && isRightToLeft && isOneOfMany) x += line.maxWidth - width;

  let justifyShift = 0;
  for (const piece of pieces) {
    // A gap follows its word as that is read.
    if (piece.hasGap && piece.isRightToLeft) justifyShift += gap;
    Object.assign(piece.inline, { x: x + justifyShift, justifyShift });
    x += justifyShift + piece.inline.width;
    justifyShift = piece.hasGap && !piece.isRightToLeft ? gap : 0;
  }
}

/**
 * Neighbours that look the same, with no gap between them, are drawn as one.
 * @param {any} doc
 * @param {any[]} inlines
 * @param {import("../../shaping/settings.js").Settings} settings
 */
function partsOf(doc, inlines, settings) {
  /** @type {(import("../pdfkit/parts.js").Part & { inline: any, hasGap: boolean })[]} */
  const parts = [];
  for (const inline of inlines) {
    const last = parts.at(-1);
    const [start, hasGap] = [last?.end ?? 0, Boolean(inline.justifyShift)];
    const end = start + inline.text.length;
    if (last?.style && !hasGap && looksTheSame(last.inline, inline)) {
      last.end = end;
      continue;
    }
    if (last) last.hasGap = hasGap;
    const { font, fontSize, characterSpacing, fontFeatures: features } = inline;
    // A page's number is put in later.
    const style = inline._pageNodeRef
      ? null
      : styleOf(doc, font, fontSize, { characterSpacing, features }, settings);
    parts.push({ inline, start, end, style, hasGap: false });
  }
  return parts;
}

/**
 * @param {any} one
 * @param {any} other
 */
export function looksTheSame(one, other) {
  // The words that were cut from one inline have its style.
  if (one.markorderSource && one.markorderSource === other.markorderSource) return true;
  const isSame = (/** @type {string} */ name) => one[name] === other[name] || NOT_STYLE.has(name);
  return Object.keys(one).every(isSame) && Object.keys(other).every(isSame);
}

/**
 * With the direction of the whole paragraph.
 * @param {any} doc
 * @param {Source} source
 */
function settingsFor(doc, source) {
  if (source.settings !== undefined) return source.settings;
  if (!needsShaping(source.text, source.options)) return (source.settings = null);
  const settings = helperSettings(source.options);
  const { isRightToLeft } = typesetterOf(doc).paragraph(source.text, [], settings);
  return (source.settings = {
    ...settings,
    direction: directionNumber(isRightToLeft ? "rtl" : "ltr"),
  });
}

/**
 * @param {any} doc
 * @param {import("../paragraph.js").Paragraph} paragraph
 * @param {import("../pdfkit/parts.js").Run<import("../pdfkit/parts.js").Part & { inline: any }>} run
 */
function inlineOf(doc, paragraph, { part: { inline, style }, start, end, isRightToLeft }) {
  const text = paragraph.text.slice(start, end);
  if (!style) {
    const spacing = (inline.characterSpacing || 0) * text.length;
    const width = inline.font.widthOfString(text, inline.fontSize, inline.fontFeatures) + spacing;
    return changed(inline, {
      text: asLibraryText(text, isRightToLeft),
      width,
    });
  }
  const width = paragraph.width(start, end);
  const font = standInFor(doc, inline.font, style.font, paragraph, {
    start,
    end,
    width,
    wordSpacing: 0,
  });
  return changed(inline, { text, width, font, characterSpacing: 0 });
}
