// The plugin's own WebAssembly instance. `../../wasm/plugin/host.rs` has the lists that cross.

import { NOTHING, compile } from "../instance.js";
import * as binary from "./binary.js";

/**
 * What the plugin asks of the caller's font, buffer and shaper.
 * @typedef {object} Host
 * @property {ArrayLike<number>} text
 * @property {import("./font.js").Glyphs} font
 * @property {(draft: Uint32Array) => ArrayLike<number>} [shape]
 * @property {(draft: Uint32Array) => ArrayLike<number>} [tryOut]
 * @property {(changes: Int32Array) => void} [change]
 *
 * @typedef {Record<"is_needed" | "shape" | "mend", (...numbers: number[]) => number>
 *   & { memory: WebAssembly.Memory }} Exports
 * @typedef {{ host: Host, exports: Exports, errors: unknown[], list: ArrayLike<number> }} Call
 */

/** @type {WebAssembly.Module | undefined} */
let compiled;
/** @type {Exports | undefined} */
let instance;
/** The innermost, if a font function shapes too. @type {Call} */
let call;

/**
 * An exception must not unwind the module, so it waits until that has returned.
 * @param {(host: Host, first: number, second: number) => number | ArrayLike<number> | undefined | void} answer
 * @returns {(first: number, second: number) => number}
 */
function guarded(answer) {
  return (first, second) => {
    if (call.errors.length > 0) return NOTHING;
    try {
      const result = answer(call.host, first, second);
      if (typeof result !== "object") return result ?? NOTHING;
      call.list = result;
      return result.length;
    } catch (error) {
      call.errors.push(error);
      return NOTHING;
    }
  };
}

/**
 * A copy, since the memory may grow.
 * @param {number} start
 * @param {number} length
 */
const words = (start, length) =>
  new Uint32Array(call.exports.memory.buffer, start >>> 0, length).slice();

const host = {
  /** @param {number} room */
  take: (room) => new Uint32Array(call.exports.memory.buffer, room >>> 0).set(call.list),
  text: guarded(({ text }) => text),
  nominal_glyph: guarded(({ font }, codePoint) => font.nominalGlyph(codePoint)),
  extents: guarded(({ font }, glyph) => font.extents(glyph)),
  outline: guarded(({ font }, glyph) => font.outline(glyph)),
  is_coloured: guarded(({ font }, glyph) => Number(font.isColoured(glyph))),
  shape: guarded((host, start, length) => host.shape?.(words(start, length))),
  try_out: guarded((host, start, length) => host.tryOut?.(words(start, length))),
  change: guarded((host, start, length) => host.change?.(Int32Array.from(words(start, length)))),
};

/**
 * Runs `work` on the instance. A trap leaves its memory in no known state, so the next call gets a
 * new one.
 * @param {Host} callersHost
 * @param {(exports: Exports) => number} work
 */
export function run(callersHost, work) {
  compiled ??= compile(binary);
  instance ??= /** @type {Exports} */ (new WebAssembly.Instance(compiled, { host }).exports);
  const outer = call;
  /** @type {unknown[]} */
  const errors = [];
  call = { host: callersHost, exports: instance, errors, list: [] };
  let result = 0;
  try {
    result = work(instance);
  } catch (cause) {
    instance = undefined;
    errors.push(new Error("markorder's plugin failed, or ran out of memory", { cause }));
  } finally {
    call = outer;
  }
  if (errors.length > 0) throw errors[0];
  return result;
}
