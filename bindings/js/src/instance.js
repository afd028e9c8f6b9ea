// A WebAssembly instance, and how values get in and out. `../wasm/src/lib.rs` is the other side.

import { inflateSync } from "./fflate.js";

/** In place of a length: the text stays as it is, or there is no answer. */
export const NOTHING = -1;
export const DAMAGED_FONT =
  "the font is damaged, or it and the text are too large for WebAssembly's memory";
/** Few enough to be the arguments of one call in any engine. */
const UNITS_AT_ONCE = 8192;

/**
 * @typedef {Record<string, (...numbers: number[]) => number> & { memory: WebAssembly.Memory }} Exports
 * @typedef {<T>(work: (instance: Instance) => T, trapMessage?: string) => T} Run
 */

/** @param {{ DEFLATED: string, LENGTH: number }} binary What `../scripts/embed.js` writes. */
export function compile({ DEFLATED, LENGTH }) {
  const text = atob(DEFLATED);
  const deflated = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) deflated[at] = text.charCodeAt(at);
  return new WebAssembly.Module(inflateSync(deflated, { out: new Uint8Array(LENGTH) }));
}

export class Instance {
  #units = new Uint16Array();
  /** The length of each open font by its id, with the last used at the end. @type {Map<number, number>} */
  fonts = new Map();

  /** @param {WebAssembly.Module} module */
  constructor(module) {
    this.exports = /** @type {Exports} */ (new WebAssembly.Instance(module).exports);
  }

  /** Memory that grows leaves its old views empty. */
  #memory() {
    if (this.#units.length === 0) this.#units = new Uint16Array(this.exports.memory.buffer);
    return this.#units;
  }

  /** @param {string} text */
  send(text) {
    const start = this.exports.text_room(text.length) >>> 1;
    const units = this.#memory();
    for (let at = 0; at < text.length; at++) units[start + at] = text.charCodeAt(at);
    return this.exports;
  }

  /** @param {Uint8Array} bytes */
  sendFont(bytes) {
    const start = this.exports.font_room(bytes.length) >>> 0;
    new Uint8Array(this.exports.memory.buffer).set(bytes, start);
    return this.exports;
  }

  /** @param {number[]} numbers */
  sendNumbers(numbers) {
    const start = this.exports.numbers_room(numbers.length) >>> 0;
    new Float64Array(this.exports.memory.buffer, start).set(numbers);
    return this.exports;
  }

  /**
   * TextDecoder would lose lone surrogates.
   * @param {number} length
   */
  text(length) {
    if (length === NOTHING) return null;
    const start = this.exports.reply_text() >>> 1;
    const [units, end] = [this.#memory(), start + length];
    let text = "";
    for (let at = start; at < end; at += UNITS_AT_ONCE) {
      const some = units.subarray(at, Math.min(at + UNITS_AT_ONCE, end));
      text += Reflect.apply(String.fromCharCode, null, some);
    }
    return text;
  }

  /** @param {number} length */
  json(length) {
    return JSON.parse(this.text(length) ?? "");
  }

  /**
   * A view, good until the next call.
   * @param {number} length
   */
  numbers(length) {
    const start = this.exports.reply_numbers() >>> 0;
    return new Float64Array(this.exports.memory.buffer, start, length);
  }

  /**
   * A view, good until the next call.
   * @param {number} length
   */
  bytes(length) {
    const start = this.exports.reply_bytes() >>> 0;
    return new Uint8Array(this.exports.memory.buffer, start, length);
  }
}

/**
 * Our own errors are plain. The engine's, a full stack among them, come from within the module.
 * @param {unknown} error
 */
export const isTrap = (error) => !(error instanceof Error && error.constructor === Error);

/**
 * Gives a function that runs work on one instance. A trap leaves its memory in no known state, so
 * the next call gets a new one.
 * @param {() => WebAssembly.Module} compiled
 * @returns {Run}
 */
export function runnerOf(compiled) {
  /** @type {Instance | undefined} */
  let instance;
  return (work, trapMessage = "the text is too long for WebAssembly's memory") => {
    instance ??= new Instance(compiled());
    try {
      return work(instance);
    } catch (cause) {
      if (!isTrap(cause)) throw cause;
      instance = undefined;
      throw new Error(trapMessage, { cause });
    }
  };
}
