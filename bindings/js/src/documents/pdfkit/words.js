// Gives PDFKit's line wrapper the words of a text, with the widths that they are drawn at.

import { paragraphOf } from "../block.js";
import { wordBreaks } from "../breaks.js";
import { withoutNewline } from "./text.js";

/** Widths are whole numbers of these, so that a line fits the sum of its words exactly. */
const STEPS_TO_A_POINT = 1024;

/**
 * @typedef {{ required: boolean }} Break
 * @typedef {(word: string, width: number, next: Break, last: Break | null) => unknown} Visit
 */

export class Words {
  #wrapper;
  #style;
  #scale;
  #wordSpacing;
  /** The paragraph and the offset that the wrapper has reached. */
  #place = {
    paragraph: /** @type {import("../paragraph.js").Paragraph | null} */ (null),
    offset: 0,
  };

  /**
   * @param {any} wrapper
   * @param {import("../block.js").Style} style
   * @param {number} scale
   * @param {number} wordSpacing
   */
  constructor(wrapper, style, scale, wordSpacing) {
    this.#wrapper = wrapper;
    this.#style = style;
    this.#scale = scale;
    this.#wordSpacing = wordSpacing;
  }

  /**
   * In place of the wrapper's `eachWord`.
   * @param {string} text
   * @param {Visit} visit
   */
  each(text, visit) {
    /** @type {Break | null} */
    let last = null;
    for (const { whole, breaks, required } of this.#paragraphs(text)) {
      const paragraph = paragraphOf(withoutNewline(whole), this.#style);
      const { length } = paragraph.text;
      const ends = [...breaks.filter((at) => at < length && paragraph.isBoundary(at)), length];
      for (const { start, end, width } of this.#words(paragraph, ends)) {
        const next = { required: required && end === length };
        const word = whole.slice(start, end === length ? undefined : end);
        this.#place = { paragraph, offset: start };
        if (visit(word, width, next, last) === false) return;
        last = next;
      }
    }
  }

  /**
   * The library's words. One that would not fit is cut at the dictionary's, and then at clusters.
   * @param {import("../paragraph.js").Paragraph} paragraph
   * @param {number[]} ends
   * @returns {Generator<{ start: number, end: number, width: number }>}
   */
  *#words(paragraph, ends) {
    const wrapper = this.#wrapper;
    let start = 0;
    for (const last of ends) {
      const width = this.#width(paragraph, start, last);
      // Before a paragraph's first word, the wrapper has not yet worked out its room.
      if (start > 0 && width <= wrapper.spaceLeft) {
        yield { start, end: last, width };
        start = last;
        continue;
      }
      const inner = wrapper.breakAtWhitespaceOnly ? [] : wordBreaks(paragraph.text, start, last);
      for (const wordEnd of [...inner.filter((at) => paragraph.isBoundary(at)), last]) {
        const isTooLong =
          this.#width(paragraph, start, wordEnd) > wrapper.lineWidth + wrapper.continuedX;
        do {
          const end = isTooLong ? paragraph.wrap(start, 0, [wordEnd], true).next : wordEnd;
          yield { start, end, width: this.#width(paragraph, start, end) };
          start = end;
        } while (start < wordEnd);
      }
    }
  }

  /**
   * Whether the line being filled would end inside a cluster, were it shortened to this.
   * @param {string} line
   */
  cutsCluster(line) {
    const { paragraph, offset } = this.#place;
    const start = paragraph?.text.lastIndexOf(line, offset) ?? -1;
    return start >= 0 && line !== "" && !paragraph?.isBoundary(start + line.length);
  }

  /**
   * @param {import("../paragraph.js").Paragraph} paragraph
   * @param {number} start
   * @param {number} end
   */
  #width(paragraph, start, end) {
    const spacing = this.#wordSpacing && this.#wordSpacing * paragraph.spaces(start, end);
    const width = (paragraph.width(start, end) + spacing) * this.#scale;
    return Math.floor(width * STEPS_TO_A_POINT) / STEPS_TO_A_POINT;
  }

  /**
   * Cuts the text at the library's own breaks.
   * @param {string} text
   */
  #paragraphs(text) {
    /** @type {{ whole: string, breaks: number[], required: boolean }[]} */
    const paragraphs = [];
    let [start, end, breaks] = [0, 0, /** @type {number[]} */ ([])];
    const unbounded = Object.assign(Object.create(this.#wrapper), {
      lineWidth: Infinity,
      wordWidth: () => 0,
    });
    /** @type {Visit} */
    const note = (word, _, { required }) => {
      end += word.length;
      if (!required && end < text.length) return void breaks.push(end - start);
      paragraphs.push({ whole: text.slice(start, end), breaks, required });
      [start, breaks] = [end, []];
    };
    Object.getPrototypeOf(this.#wrapper).eachWord.call(unbounded, text, note);
    return paragraphs;
  }
}
