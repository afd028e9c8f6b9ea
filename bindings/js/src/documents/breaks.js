// Where lines may break in the scripts that put no space between words.

/**
 * Thai, Lao, Myanmar and Khmer, less the signs of repetition, near which the dictionaries go astray.
 * Some engines take quadratic time over a stretch, so it has a limit.
 */
const UNSPACED =
  /((?:(?![ๆໆៗ])[\p{sc=Thai}\p{sc=Lao}\p{sc=Myanmar}\p{sc=Khmer}]){1,2000})|\u200B|[ๆໆៗ](?=\p{L})/gu;
/** The dictionaries take the signs of abbreviation, and the stops, for words. */
const FOLLOWS_ITS_WORD = /^[ฯຯ\p{P}\p{M}]/u;

/** @type {Intl.Segmenter | undefined} */
let segmenter;

/**
 * The offsets between the words of Thai, Lao, Khmer and Myanmar, and after each zero-width space.
 * That takes as long as shaping, so ask only of the range in which a line ends.
 * @param {string} text
 */
export function wordBreaks(text, start = 0, end = text.length) {
  const breaks = [];
  for (const { 1: stretch, index: at } of text.slice(start, end).matchAll(UNSPACED)) {
    if (!stretch) breaks.push(start + at + 1);
    else if (Intl.Segmenter) {
      segmenter ??= new Intl.Segmenter("th", { granularity: "word" });
      for (const { segment, index } of segmenter.segment(stretch)) {
        if (index > 0 && !FOLLOWS_ITS_WORD.test(segment)) breaks.push(start + at + index);
      }
    }
  }
  return breaks.filter((offset) => offset < end);
}
