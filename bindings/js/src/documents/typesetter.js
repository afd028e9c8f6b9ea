// Shapes for one document, and keeps what its fonts have shown.
//
// Each document has an instance of its own. So all is freed with the document, and a trap, which
// loses the fonts' subsets, harms no other.

import { DAMAGED_FONT, Instance, isTrap } from "../instance.js";
import { compiled } from "../shaping/module.js";
import { NO_FONT } from "../shaping/settings.js";
import { Paragraph } from "./paragraph.js";
import { Subset } from "./subset.js";
import { fromWoff } from "./woff.js";

const SLOTS = 8;

/**
 * @typedef {object} FontSource
 * @property {Uint8Array} bytes
 * @property {number} [index] In a collection.
 * @property {number[]} [axes] A value for each axis of a variable font.
 *
 * @typedef {{ id: number, subset: Subset, typesetter: Typesetter }} DocumentFont
 */

/** @type {WeakMap<object, Typesetter>} */
const typesetters = new WeakMap();

/** @param {object} document */
export function typesetterOf(document) {
  const typesetter = typesetters.get(document) ?? new Typesetter();
  typesetters.set(document, typesetter);
  return typesetter;
}

export class Typesetter {
  /** None after a trap. @type {Instance | undefined} */
  #instance = new Instance(compiled());
  /** @type {WeakMap<object, DocumentFont | null>} */
  #fonts = new WeakMap();
  #lastFontId = NO_FONT;
  /** The paragraphs that the instance has. @type {Paragraph[]} */
  #slots = [];
  #lastSlot = -1;

  /**
   * @template T
   * @param {(module: Instance) => T} work
   */
  run(work) {
    if (!this.#instance) throw new Error(`the document cannot be finished: ${DAMAGED_FONT}`);
    try {
      return work(this.#instance);
    } catch (cause) {
      if (!isTrap(cause)) throw cause;
      this.#instance = undefined;
      throw new Error(DAMAGED_FONT, { cause });
    }
  }

  /**
   * A library's font as ours, or null if it is left to the library.
   * @param {object} libraryFont
   * @param {(libraryFont: any) => FontSource | null} sourceOf
   */
  font(libraryFont, sourceOf) {
    let font = this.#fonts.get(libraryFont);
    if (font === undefined) {
      const source = sourceOf(libraryFont);
      font = source && this.#open(source);
      this.#fonts.set(libraryFont, font);
    }
    return font;
  }

  /**
   * @param {FontSource} source
   * @returns {DocumentFont | null}
   */
  #open({ bytes, index = 0, axes }) {
    const [id, plain] = [++this.#lastFontId, fromWoff(bytes)];
    const isOpen = this.run((module) => {
      if (module.text(module.sendFont(plain).open_font(id, index)) !== null) return false;
      if (axes) module.sendNumbers(axes).vary_font(id);
      return true;
    });
    const subset = isOpen ? Subset.of(this, id) : null;
    return subset && { id, subset, typesetter: this };
  }

  /**
   * Libraries measure a text and then draw it, so one of the last few serves again.
   * @param {string} text
   * @param {import("../shaping/settings.js").Span[]} spans
   * @param {import("../shaping/settings.js").Settings} settings
   */
  paragraph(text, spans, settings) {
    const known = this.#slots.find((each) => each.isOf(text, spans, settings));
    return known ?? new Paragraph(this, text, spans, settings);
  }

  /**
   * @param {Paragraph} paragraph
   * @param {number} slot
   */
  isIn(paragraph, slot) {
    return this.#slots[slot] === paragraph;
  }

  /**
   * Gives the paragraph the slot of the oldest.
   * @param {Paragraph} paragraph
   */
  slotFor(paragraph) {
    this.#lastSlot = (this.#lastSlot + 1) % SLOTS;
    this.#slots[this.#lastSlot] = paragraph;
    return this.#lastSlot;
  }
}
