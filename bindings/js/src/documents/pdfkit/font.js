// PDFKit's fonts as ours, and shaped text as something that PDFKit can draw.

import { fontkitFeatures, fontkitSource } from "../fontkit.js";
import { isDrawable } from "../policy.js";
import { withRoom } from "../subset.js";
import { typesetterOf } from "../typesetter.js";

/** @type {WeakSet<object>} */
const standIns = new WeakSet();

/** @param {object} font */
export const isStandIn = (font) => standIns.has(font);

/**
 * Null for a font that is left to the library.
 * @param {any} doc
 * @param {any} pdfFont
 * @param {number} size
 * @param {{ characterSpacing?: number, features?: any }} options
 * @param {import("../../shaping/settings.js").Settings} settings
 * @returns {import("../block.js").Style | null}
 */
export function styleOf(doc, pdfFont, size, options, settings) {
  if (!pdfFont?.font?.stream || isStandIn(pdfFont) || !isDrawable(size)) return null;
  const font = typesetterOf(doc).font(pdfFont, () => fontkitSource(pdfFont.font));
  const letterSpacing = options.characterSpacing || 0;
  return (
    font && { font, size, letterSpacing, features: fontkitFeatures(options.features), settings }
  );
}

/**
 * A font with the heights of `pdfFont`, in which any text is this run of the paragraph.
 * @param {any} doc
 * @param {any} pdfFont
 * @param {import("../typesetter.js").DocumentFont} font
 * @param {import("../paragraph.js").Paragraph} paragraph
 * @param {{ start: number, end: number, width: number, wordSpacing: number }} run
 */
export function standInFor(doc, pdfFont, font, paragraph, { start, end, width, wordSpacing }) {
  const operators = withRoom(font, (subset) => subset.show(paragraph, start, end, wordSpacing));
  const { id, ref } = entryOf(doc, font.subset);
  const standIn = Object.create(pdfFont);
  standIns.add(standIn);
  return Object.assign(standIn, {
    id,
    ref,
    widthOfString: () => width,
    // PDFKit asks for this inside the text object, when all is set.
    encode() {
      doc.addContent(operators);
      return [[], []];
    },
  });
}

/**
 * The subset's entry among the document's fonts, which PDFKit finalizes at the end.
 * @param {any} doc
 * @param {import("../subset.js").Subset} subset
 */
function entryOf(doc, subset) {
  const id = `Shaped${subset.id}`;
  /** @type {any} */
  let own;
  return (doc._fontFamilies[`markorder ${id}`] ??= {
    id,
    ref: () => (own ??= doc.ref()),
    finalize() {
      if (!own) return;
      own.data = subset.write(writerOf(doc));
      own.end();
      own = undefined;
    },
  });
}

/**
 * @param {any} doc
 * @returns {import("../subset.js").Writer<unknown>}
 */
function writerOf(doc) {
  /** @type {(entries: object, bytes?: unknown) => unknown} */
  const written = (entries, bytes) => {
    const reference = doc.ref(entries);
    reference.end(bytes);
    return reference;
  };
  return {
    dictionary: (entries) => written(entries),
    stream: (bytes, entries) => written(entries, bufferOf(doc, bytes)),
    string: (text) => new String(text),
    listsGlyphs: doc.subset === 1,
  };
}

/**
 * Older versions take bytes only in their own `Buffer`, which a browser has under no name.
 * @param {any} doc
 * @param {Uint8Array} bytes
 */
const bufferOf = (doc, bytes) => doc._id.constructor.from(bytes);
