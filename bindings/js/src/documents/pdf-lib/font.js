// A subset as a font of a pdf-lib document.

/** @type {WeakMap<import("../subset.js").Subset, unknown>} */
const references = new WeakMap();

/**
 * The reference of the subset's font, which the document writes whenever it is saved.
 * @param {any} doc
 * @param {import("../subset.js").Subset} subset
 */
export function referenceOf(doc, subset) {
  if (!references.has(subset)) {
    const own = doc.context.nextRef();
    /** @type {unknown[]} */
    const parts = [];
    references.set(subset, own);
    doc.fonts.push({ embed: async () => embed(doc, subset, own, parts) });
  }
  return references.get(subset);
}

/**
 * @param {any} doc
 * @param {import("../subset.js").Subset} subset
 * @param {unknown} own
 * @param {unknown[]} parts The references of the last saving, which are used again.
 */
function embed(doc, subset, own, parts) {
  const { context } = doc;
  let count = 0;
  const register = (/** @type {unknown} */ object) => {
    const reference = (parts[count++] ??= context.nextRef());
    context.assign(reference, object);
    return reference;
  };
  const font = subset.write({
    dictionary: (entries) => register(context.obj(entries)),
    stream: (bytes, entries) => register(context.flateStream(bytes, entries)),
    string: (text) => pdfString(doc, text),
  });
  context.assign(own, context.obj(font));
}

/**
 * With no import, the way to a `PDFString` is a method that makes one.
 * @param {any} doc
 * @param {string} text
 */
function pdfString(doc, text) {
  const catalog = new Map();
  doc.setLanguage.call({ catalog }, text);
  return [...catalog.values()][0];
}
