// Where a PDFKit document measures, wraps and draws text.
//
// PDFKit still breaks the lines, columns and pages, and draws underlines and links. It is given
// the widths of shaped words, and its fragments are held until their paragraph is whole.

import { directionNumber } from "../../arguments.js";
import { paragraphOf } from "../block.js";
import { helperSettings, needsShaping } from "../policy.js";
import { isStandIn, styleOf } from "./font.js";
import { arrange } from "./fragments.js";
import { HeldPage } from "./held-page.js";
import { scaleOf, withoutNewline } from "./text.js";
import { Words } from "./words.js";

/**
 * @typedef {import("../policy.js").ShapingOptions} ShapingOptions
 * @typedef {import("../../shaping/settings.js").Settings} Settings
 *
 * @typedef {object} Wrapping One call of a line wrapper.
 * @property {object} wrapper It lasts while the text is `continued`.
 * @property {any} options
 * @property {string} align
 * @property {boolean} needsShaping
 * @property {boolean} hasWords Whether the widths are ours.
 * @property {string} [line] That which it is giving out.
 */

export class Hooks {
  #doc;
  #library;
  /** @type {Wrapping | undefined} */
  #wrapping;
  /**
   * @type {{ page: HeldPage, wrapper?: object, settings: Settings,
   *   fragments: import("./fragments.js").Fragment[] } | undefined}
   */
  #held;
  /** Of a paragraph that goes on from the page before. @type {{ wrapper?: object, direction: number } | undefined} */
  #carried;
  /** @type {ShapingOptions} */
  defaults = {};

  /** @param {any} doc */
  constructor(doc) {
    this.#doc = doc;
    this.#library = {
      fragment: doc._fragment.bind(doc),
      widthOfString: doc.widthOfString.bind(doc),
    };
    doc._fragment = this.#fragment.bind(this);
    doc.widthOfString = this.#widthOfString.bind(this);
  }

  /**
   * @param {any} options
   * @returns {ShapingOptions}
   */
  #shapingOptions(options) {
    const { defaults } = this;
    const { direction = defaults.direction, language = defaults.language } = options;
    const { repair = defaults.repair, script = defaults.script } = options;
    return { direction, language, repair, script };
  }

  /**
   * Null for what is left to the library.
   * @param {string} text
   * @param {any} options
   */
  #styleFor(text, options) {
    const [doc, shaping] = [this.#doc, this.#shapingOptions(options)];
    const settings = helperSettings(shaping);
    return needsShaping(text, shaping)
      ? styleOf(doc, doc._font, doc._fontSize, options, settings)
      : null;
  }

  /**
   * @param {string} text
   * @param {any} options
   * @returns {number}
   */
  #widthOfString(text, options = {}) {
    const wrapping = this.#wrapping;
    if (typeof text !== "string" || isStandIn(this.#doc._font))
      return this.#library.widthOfString(text, options);
    // A table wraps a cell again at the width of its widest line, which must then fit.
    if (wrapping?.hasWords && wrapping.line?.replace(/\n/g, "") === text)
      return wrapping.options.textWidth;
    // A wrapper gives itself as the options.
    const given = wrapping && options === wrapping.wrapper ? wrapping.options : options;
    const style = this.#styleFor(text, given);
    if (!style || text === "") return this.#library.widthOfString(text, options);
    return (paragraphOf(text, style).width() - style.letterSpacing) * scaleOf(this.#doc, given);
  }

  /**
   * Around a line wrapper's `wrap`.
   * @param {any} wrapper
   * @param {string} text
   * @param {any} options
   * @param {() => unknown} wrap
   */
  wrap(wrapper, text, options, wrap) {
    const isText = typeof text === "string";
    const style = isText ? this.#styleFor(text, options) : null;
    const [outer, align] = [this.#wrapping, options.align || "left"];
    const isShaped =
      style !== null || (isText && needsShaping(text, this.#shapingOptions(options)));
    /** @type {Wrapping} */
    const wrapping = { wrapper, options, align, needsShaping: isShaped, hasWords: style !== null };
    const overrides = {
      ...(style && this.#measuring(wrapper, style, options)),
      emit: emitter(wrapping),
    };
    // A header that is drawn at a page break in a continued text borrows that text's wrapper.
    const borrowed = Object.entries(wrapper).filter(([name]) => name in overrides);
    Object.assign(wrapper, overrides);
    this.#wrapping = wrapping;
    try {
      return wrap();
    } finally {
      this.#wrapping = outer;
      for (const name of Object.keys(overrides)) delete wrapper[name];
      Object.assign(wrapper, Object.fromEntries(borrowed));
      if (!options.continued && this.#held?.wrapper === wrapper) this.#release();
    }
  }

  /**
   * @param {any} wrapper
   * @param {import("../block.js").Style} style
   * @param {any} options
   */
  #measuring(wrapper, style, options) {
    const words = new Words(wrapper, style, scaleOf(this.#doc, options), options.wordSpacing || 0);
    return {
      eachWord: words.each.bind(words),
      // To fit an ellipsis, PDFKit takes off one unit after another.
      wordWidth(/** @type {string} */ text) {
        const { ellipsis } = wrapper;
        const isCut =
          ellipsis && text.endsWith(ellipsis) && words.cutsCluster(text.slice(0, -ellipsis.length));
        return isCut ? Infinity : Object.getPrototypeOf(wrapper).wordWidth.call(wrapper, text);
      },
    };
  }

  /**
   * @param {unknown} value
   * @param {number} x
   * @param {number} y
   * @param {any} options
   */
  #fragment(value, x, y, options) {
    const [doc, text] = [this.#doc, `${value}`];
    // The label of a list's item is drawn while its wrapper runs, but is no line of it.
    const wrapping = this.#wrapping?.line === undefined ? undefined : this.#wrapping;
    const wrapper = wrapping?.wrapper;
    if (this.#held?.wrapper !== wrapper || this.#held?.page.page !== doc.page) this.#release(true);

    const shaping = this.#shapingOptions(options);
    const isShaped =
      !isStandIn(doc._font) && (wrapping?.needsShaping ?? needsShaping(text, shaping));
    if (!isShaped && !options.continued && !this.#held)
      return this.#library.fragment(text, x, y, options);

    const settings = helperSettings(shaping);
    this.#held ??= {
      page: new HeldPage(doc, () => this.#release(true)),
      wrapper,
      settings,
      fragments: [],
    };
    this.#held.page.keepGap();
    this.#held.fragments.push({
      text,
      x,
      y,
      options: { ...options },
      font: doc._font,
      size: doc._fontSize,
      advance: wrapping ? options.textWidth : doc.widthOfString(text, options),
      align: wrapping?.align,
      scale: scaleOf(doc, options),
      needsShaping: isShaped,
    });
    // A link cannot join its element of the structure after that has ended.
    const isTaggedLink = options.link != null && doc._currentStructureElement;
    if (withoutNewline(text) !== text || !(wrapping || options.continued)) this.#release();
    else if (isTaggedLink) this.#release(true);
  }

  /** @param {boolean} goesOn Whether more of the paragraph may follow. */
  #release(goesOn = false) {
    const [doc, held, carried] = [this.#doc, this.#held, this.#carried];
    if (!held) return;
    this.#held = undefined;
    const isCarried = carried !== undefined && carried.wrapper === held.wrapper;
    const settings = isCarried ? { ...held.settings, direction: carried.direction } : held.settings;
    /** @type {ReturnType<typeof arrange>} */
    let arranged = null;
    // The fragments are measured and drawn by themselves, not as a wrapper's line.
    const outer = this.#wrapping;
    this.#wrapping = undefined;
    try {
      arranged = arrange(doc, held.fragments, settings, isCarried);
    } finally {
      held.page.release((index) => this.#draw(held.fragments[index], arranged?.pieces[index]));
      this.#wrapping = outer;
    }
    if (isCarried) this.#carried = undefined;
    if (goesOn && held.wrapper && arranged && /\p{L}/u.test(arranged.paragraph.text)) {
      const direction = directionNumber(arranged.paragraph.isRightToLeft ? "rtl" : "ltr");
      this.#carried = { wrapper: held.wrapper, direction };
    }
  }

  /**
   * @param {import("./fragments.js").Fragment} fragment
   * @param {import("./fragments.js").Piece[]} pieces By default the fragment as it came.
   */
  #draw(fragment, pieces = [fragment]) {
    for (const { text, x, font, options } of pieces) {
      this.#doc._font = font;
      this.#library.fragment(text, x, fragment.y, options);
    }
  }
}

/**
 * A wrapper's `emit`, which notes the line that its listeners are given.
 * @param {Wrapping} wrapping
 */
function emitter(wrapping) {
  const { wrapper } = wrapping;
  return (/** @type {string} */ event, /** @type {any[]} */ ...values) => {
    wrapping.line = event === "line" ? values[0] : undefined;
    try {
      return Object.getPrototypeOf(wrapper).emit.call(wrapper, event, ...values);
    } finally {
      wrapping.line = undefined;
    }
  };
}
