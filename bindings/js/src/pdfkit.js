// Draws with PDFKit, which is not imported: the caller's document brings all that is needed.

import { knownOptions } from "./arguments.js";
import { Hooks } from "./documents/pdfkit/hooks.js";
import { helperSettings, isKnownVersion } from "./documents/policy.js";

const OLDEST = "0.15.0";
const OPTIONS = ["direction", "language", "repair", "script"];

/** @type {WeakMap<object, Hooks>} */
const documents = new WeakMap();
/** The prototypes of line wrappers that ask for a document's hooks. @type {WeakSet<object>} */
const hooked = new WeakSet();

/**
 * Has the document shape its text from now on, in `text`, `list` and `table` and where it measures.
 * @template {{ text(...values: any[]): unknown }} Document
 * @param {Document} doc A `PDFDocument`.
 * @param {Omit<import("./documents/policy.js").ShapingOptions, "reshape">} [options] The defaults
 *   for options of the same names, which each call may give.
 * @returns {Document}
 */
export function useMarkorder(doc, options) {
  /** @type {any} */
  const pdf = doc;
  if (typeof pdf?.text !== "function" || typeof pdf.addContent !== "function") {
    throw new TypeError("doc must be a PDFKit document");
  }
  const defaults = { ...knownOptions(options, OPTIONS) };
  helperSettings(defaults);
  const hooks = documents.get(doc) ?? install(pdf);
  if (hooks) hooks.defaults = defaults;
  return doc;
}

/** @param {any} doc */
function install(doc) {
  const prototype = wrapperPrototype(doc) ?? {};
  const { wrap, eachWord, wordWidth, emit, canFit } = prototype;
  const methods = [
    wrap,
    eachWord,
    wordWidth,
    emit,
    canFit,
    doc._fragment,
    doc._id?.constructor.from,
  ];
  if (!isKnownVersion("PDFKit", OLDEST, [...methods, doc._fontFamilies?.hasOwnProperty]))
    return null;
  if (!hooked.has(prototype)) {
    hooked.add(prototype);
    // Lists and tables make wrappers where no document sees them. Other documents' pass through.
    prototype.wrap = function (/** @type {string} */ text, /** @type {object} */ options) {
      const alone = () => wrap.call(this, text, options);
      const hooks = documents.get(this.document);
      return hooks ? hooks.wrap(this, text, options, alone) : alone();
    };
  }
  const hooks = new Hooks(doc);
  documents.set(doc, hooks);
  return hooks;
}

/**
 * Not every build exports the class, but a text that is continued leaves its wrapper behind.
 * @param {any} doc
 */
function wrapperPrototype(doc) {
  const probe = Object.assign(Object.create(doc), {
    _wrapper: null,
    _textOptions: null,
    currentLineHeight: () => 0,
  });
  try {
    probe._text("", 0, 0, { width: 1, height: 1, continued: true }, () => {});
    return Object.getPrototypeOf(probe._wrapper);
  } catch {
    return null;
  }
}
