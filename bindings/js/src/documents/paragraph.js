// A shaped paragraph, which lives in its document's instance. Offsets count UTF-16 units.

import { shapeInto } from "../shaping/settings.js";

const NUMBERS_TO_A_RUN = 4;

/**
 * @typedef {import("../shaping/settings.js").Span} Span
 * @typedef {import("../shaping/settings.js").Settings} Settings
 * @typedef {{ span: number, start: number, end: number, isRightToLeft: boolean }} Run
 */

export class Paragraph {
  #typesetter;
  #spans;
  #settings;
  #slot = -1;
  isRightToLeft = false;

  /**
   * @param {import("./typesetter.js").Typesetter} typesetter
   * @param {string} text
   * @param {Span[]} spans
   * @param {Settings} settings
   */
  constructor(typesetter, text, spans, settings) {
    this.#typesetter = typesetter;
    this.#spans = spans;
    this.#settings = settings;
    this.text = text;
    this.#shape();
  }

  #shape() {
    this.#slot = this.#typesetter.slotFor(this);
    this.isRightToLeft = this.#typesetter.run((module) =>
      shapeInto(module, this.#slot, this.text, this.#spans, this.#settings),
    );
  }

  /**
   * Runs `work` with the paragraph in a slot. It is shaped again if another took its last.
   * @template T
   * @param {(module: import("../instance.js").Instance, slot: number) => T} work
   */
  run(work) {
    if (!this.#typesetter.isIn(this, this.#slot)) this.#shape();
    return this.#typesetter.run((module) => work(module, this.#slot));
  }

  /**
   * @param {string} text
   * @param {Span[]} spans
   * @param {Settings} settings
   */
  isOf(text, spans, settings) {
    return (
      text === this.text &&
      JSON.stringify([spans, settings]) === JSON.stringify([this.#spans, this.#settings])
    );
  }

  width(start = 0, end = this.text.length) {
    return this.run((module, slot) => module.exports.width(slot, start, end));
  }

  /**
   * Whether a line may end here without cutting a cluster.
   * @param {number} offset
   */
  isBoundary(offset) {
    return this.run((module, slot) => module.exports.is_boundary(slot, offset) === 1);
  }

  /**
   * The longest line from `start` that fits. It ends before the spaces at which it is broken.
   * @param {number} start
   * @param {number} width
   * @param {number[]} breaks Where a line may start, in order.
   * @param {boolean} cutsWords Whether a word that is too long is cut, or hangs over.
   */
  wrap(start, width, breaks, cutsWords) {
    return this.run((module, slot) => {
      const length = module.sendNumbers(breaks).wrap(slot, start, width, Number(cutsWords));
      const [end, next] = module.numbers(length);
      return { end, next };
    });
  }

  /**
   * The pieces of a line, from left to right.
   * @param {number} start
   * @param {number} end
   */
  runs(start, end) {
    return this.run((module, slot) => {
      const numbers = module.numbers(module.exports.runs(slot, start, end));
      /** @type {Run[]} */
      const runs = [];
      for (let at = 0; at < numbers.length; at += NUMBERS_TO_A_RUN) {
        const [span, start, end, isRightToLeft] = numbers.subarray(at);
        runs.push({ span, start, end, isRightToLeft: isRightToLeft === 1 });
      }
      return runs;
    });
  }

  /**
   * How many spaces of a range take word spacing.
   * @param {number} start
   * @param {number} end
   */
  spaces(start, end) {
    return this.text.slice(start, end).match(/[ \u00A0]/g)?.length ?? 0;
  }
}
