// Text as PDFKit takes it.

// eslint-disable-next-line no-control-regex
const NEWLINE = /(?:\r\n|[\n\x0B\f\r\u0085\u2028\u2029])$/;
const NEUTRAL = /^[\p{P}\p{S}\s]*$/u;
const BRACKETS = "()[]{}<>«»‹›";

/** @param {string} text */
export const withoutNewline = (text) => text.replace(NEWLINE, "");

/**
 * fontkit turns right-to-left letters round itself, but not the punctuation between them, which
 * can be in a font of its own.
 * @param {string} text
 * @param {boolean} isRightToLeft
 */
export function asLibraryText(text, isRightToLeft) {
  if (!isRightToLeft || !NEUTRAL.test(text)) return text;
  const graphemes = text.match(/.\p{Emoji_Modifier}?/gsu) ?? [];
  return graphemes
    .reverse()
    .map((char) => BRACKETS[BRACKETS.indexOf(char) ^ 1] ?? char)
    .join("");
}

/**
 * How far the document stretches letters with these options. Older versions have no such option.
 * @param {any} doc
 * @param {{ horizontalScaling?: number }} options
 * @returns {number}
 */
export function scaleOf(doc, { horizontalScaling }) {
  if (!horizontalScaling) return 1;
  const unit = { _font: { widthOfString: () => 1 } };
  return Object.getPrototypeOf(doc).widthOfString.call(unit, " ", { horizontalScaling });
}
