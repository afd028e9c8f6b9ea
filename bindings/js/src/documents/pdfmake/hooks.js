// Where pdfmake breaks, measures and draws text.
//
// It cuts a text into words, which it calls inlines, and sets them from left to right. So it is
// given Thai words and shaped widths, and each line is put in order just before it is drawn.

import { useMarkorder } from "../../pdfkit.js";
import { paragraphOf } from "../block.js";
import { wordBreaks } from "../breaks.js";
import { styleOf } from "../pdfkit/font.js";
import { changed } from "../pdfkit/parts.js";
import { orderedInlines } from "./line.js";
import { helperSettings, isKnownVersion, needsShaping } from "../policy.js";

const OLDEST = "0.3.0-beta.14";

/** @type {WeakSet<object>} */
const hooked = new WeakSet();
/** @type {Intl.Segmenter | undefined} */
let graphemes;

/**
 * @param {Record<"PDFDocument" | "TextInlines" | "LayoutBuilder" | "Renderer", any>} modules Of
 *   pdfmake, as `require` or `import` gives them.
 */
export function hookPdfmake(modules) {
  const [document, inlines, builder, renderer] = [
    modules.PDFDocument,
    modules.TextInlines,
    modules.LayoutBuilder,
    modules.Renderer,
  ].map((module) => (module?.default ?? module)?.prototype ?? {});
  const methods = [
    document.provideFont,
    inlines.measure,
    builder.buildNextLine,
    renderer.renderLine,
  ];
  if (hooked.has(document) || !isKnownVersion("pdfmake", OLDEST, methods)) return;
  hooked.add(document);

  const [provideFont, measure, buildNextLine, renderLine] = methods;
  document.provideFont = function (/** @type {unknown[]} */ ...values) {
    return measuring(this, provideFont.apply(this, values));
  };
  inlines.measure = function (/** @type {unknown} */ words, /** @type {any} */ styles) {
    return inParagraphs(measure.call(this, words, styles), styles).flatMap(cutAtWords);
  };
  builder.buildNextLine = function (/** @type {any} */ node) {
    const line = buildNextLine.call(this, node);
    if (line && node._inlines.length > 0) keepClusterWhole(line, node._inlines[0]);
    return line;
  };
  renderer.renderLine = function (/** @type {any} */ line, /** @type {unknown[]} */ ...place) {
    const inlines = orderedInlines(this.pdfDocument, line);
    return renderLine.call(
      this,
      inlines ? Object.assign(Object.create(line), { inlines }) : line,
      ...place,
    );
  };
}

/**
 * Has a font measure as it will be drawn.
 * @param {any} doc
 * @param {any} font
 */
function measuring(doc, font) {
  if (hooked.has(font)) return font;
  hooked.add(font);
  // A watermark is drawn with no line.
  useMarkorder(doc);
  const [alone, settings] = [font.widthOfString.bind(font), helperSettings({})];
  /** In ems, as words come again and again. @type {Map<string, number>} */
  const widths = new Map();
  font.widthOfString = (
    /** @type {string} */ text,
    /** @type {number} */ size,
    /** @type {any} */ features,
  ) => {
    const key = features ? `${JSON.stringify(features)}${text}` : text;
    if (!widths.has(key)) {
      const style = needsShaping(`${text}`, {}) && styleOf(doc, font, 1, { features }, settings);
      if (!style) return alone(text, size, features);
      widths.set(key, paragraphOf(text, style).width());
    }
    return size * (widths.get(key) ?? 0);
  };
  return font;
}

/**
 * @param {any} inline
 * @param {string} text
 */
function withText(inline, text) {
  const width = inline.font.widthOfString(text, inline.fontSize, inline.fontFeatures);
  return Object.assign(inline, {
    text,
    width: width + (inline.characterSpacing || 0) * text.length,
  });
}

/** @param {any} inline */
function cutAtWords(inline) {
  const breaks = inline.noWrap ? [] : wordBreaks(inline.text);
  if (breaks.length === 0) return inline;
  return [0, ...breaks].map((start, index) => {
    const word = withText(
      changed(inline, { markorderSource: inline }),
      inline.text.slice(start, breaks[index]),
    );
    if (index > 0) Object.assign(word, { leadingCut: 0, leadingIndent: 0 });
    if (index < breaks.length)
      Object.assign(word, { trailingCut: 0, lineEnd: false, noNewLine: false });
    return word;
  });
}

/**
 * Tells each word of its paragraph, from which a line takes its direction.
 * @param {any[]} words
 * @param {any} styles
 */
function inParagraphs(words, styles) {
  /** @type {import("./line.js").Source | undefined} */
  let paragraph;
  for (const word of words) {
    const property = (/** @type {string} */ name) =>
      word[name] ?? styles?.getProperty(name) ?? undefined;
    paragraph ??= {
      text: "",
      options: { direction: property("direction"), language: property("language") },
    };
    word.markorderParagraph = paragraph;
    paragraph.text += word.text;
    if (word.lineEnd) paragraph = undefined;
  }
  return words;
}

/**
 * pdfmake cuts a word that is wider than the line at any character.
 * @param {any} line
 * @param {any} next The first inline of the next line.
 */
function keepClusterWhole(line, next) {
  const last = line.inlines.at(-1);
  const both = last.text + next.text;
  if (
    last.font !== next.font ||
    last.markorderParagraph !== next.markorderParagraph ||
    !needsShaping(both, {})
  )
    return;
  graphemes ??= new Intl.Segmenter();
  const cluster = graphemes.segment(both).containing(last.text.length);
  if (!cluster || cluster.index === last.text.length) return;
  const cut = cluster.index || cluster.segment.length;
  const widthBefore = last.width;
  line.inlineWidths += withText(last, both.slice(0, cut)).width - widthBefore;
  withText(next, both.slice(cut));
}
