// Where pdfmake breaks, measures and draws text.
//
// It cuts a text into words, which it calls inlines, and sets them from left to right. So it is
// given Thai words and shaped widths, and each line is put in order just before it is drawn.

import { useMarkorder } from "../../pdfkit.js";
import { paragraphOf } from "../block.js";
import { wordBreaks } from "../breaks.js";
import { styleOf } from "../pdfkit/font.js";
import { changed } from "../pdfkit/parts.js";
import { looksTheSame, orderedInlines } from "./line.js";
import { helperSettings, isKnownVersion, needsShaping } from "../policy.js";

const OLDEST = "0.3.0-beta.14";

/** @type {WeakSet<object>} */
const hooked = new WeakSet();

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
    const measured = inParagraphs(measure.call(this, words, styles), styles);
    return inWords(inClusters(measured));
  };
  builder.buildNextLine = function (/** @type {any} */ node) {
    const count = node._inlines?.length;
    const line = buildNextLine.call(this, node);
    const hasCutWord = line && line.inlines.length + node._inlines.length > count;
    if (hasCutWord) keepClusterWhole(line, node._inlines);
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

/**
 * pdfmake ties together the parts of a text that have no space between them, and so all of Thai.
 * @param {any[]} inlines
 */
function inWords(inlines) {
  const tied = groupsOf(inlines, (one) => one.noNewLine && !one.lineEnd);
  return tied.flatMap((group) => {
    const breaks = wordBreaks(group.map(({ text }) => text).join(""));
    let [start, next] = [0, 0];
    return group.flatMap((inline, index) => {
      const [end, inner] = [start + inline.text.length, /** @type {number[]} */ ([])];
      while (breaks[next] < end) inner.push(breaks[next++] - start);
      if (breaks[next] === end) {
        next++;
        if (!(inline.noWrap && group[index + 1].noWrap)) inline.noNewLine = false;
      }
      start = end;
      return cutAt(inline, inline.noWrap ? [] : inner);
    });
  });
}

/**
 * @param {any[]} inlines
 * @param {(one: any, next: any) => boolean} areTogether
 */
function groupsOf(inlines, areTogether) {
  /** @type {any[][]} */
  const groups = [];
  for (const [index, inline] of inlines.entries()) {
    if (index > 0 && areTogether(inlines[index - 1], inline)) groups.at(-1)?.push(inline);
    else groups.push([inline]);
  }
  return groups;
}

/**
 * @param {any} inline
 * @param {number[]} breaks
 */
function cutAt(inline, breaks) {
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
 * A text as the inline's font shapes it; null if it is left to the library.
 * @param {any} inline
 * @param {string} text
 */
function shapedAs({ font, fontFeatures: features }, text) {
  const style =
    needsShaping(text, {}) && styleOf(font.document, font, 1, { features }, helperSettings({}));
  return style ? paragraphOf(text, style) : null;
}

/**
 * For `wordBreak: "break-all"`, pdfmake makes an inline of each character.
 * @param {any[]} words
 */
function inClusters(words) {
  const stretches = groupsOf(
    words,
    (one, next) => isCharacter(one) && isCharacter(next) && !one.lineEnd && looksTheSame(one, next),
  );
  return stretches.flatMap(joinClusters);
}

/** @param {any} word */
const isCharacter = (word) => word.text.length <= 2 && [...word.text].length === 1;

/** @param {any[]} characters In one style. */
function joinClusters(characters) {
  const paragraph =
    characters.length > 1 && shapedAs(characters[0], characters.map(({ text }) => text).join(""));
  if (!paragraph) return characters;
  /** @type {any[]} */
  const clusters = [];
  let offset = 0;
  for (const character of characters) {
    const [last, { text, trailingCut, noNewLine, lineEnd }] = [clusters.at(-1), character];
    if (!last || paragraph.isBoundary(offset)) clusters.push(character);
    else Object.assign(withText(last, last.text + text), { trailingCut, noNewLine, lineEnd });
    offset += text.length;
  }
  return clusters;
}

/**
 * pdfmake cuts a word that is wider than the line at any character.
 * @param {any} line
 * @param {any[]} rest The inlines that follow, of which the first is the rest of the word.
 */
function keepClusterWhole(line, rest) {
  const [last, next] = [line.inlines.at(-1), rest[0]];
  if (last.font !== next?.font || last.markorderParagraph !== next.markorderParagraph) return;
  const word = last.text + next.text;
  const paragraph = shapedAs(last, word);
  if (!paragraph || paragraph.isBoundary(last.text.length)) return;
  let cut = last.text.length;
  while (cut > 0 && !paragraph.isBoundary(cut)) cut--;
  // A cluster that is wider than the line hangs over.
  while (cut === 0 || (cut < word.length && !paragraph.isBoundary(cut))) cut++;
  const widthBefore = last.width;
  line.inlineWidths += withText(last, word.slice(0, cut)).width - widthBefore;
  if (cut < word.length) withText(next, word.slice(cut));
  else rest.shift();
  line.lastLineInParagraph = rest.length === 0;
}
