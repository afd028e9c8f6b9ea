// Which fonts are open in a module.
//
// A font's bytes stay in JavaScript, where the collector sees them, and the module has copies of
// the fonts that were last used. So memory is bounded even in a loop that lets no finalizer run,
// and a new instance gets back the fonts that a trap took.

import { DAMAGED_FONT } from "./instance.js";

const MOST_FONTS = 64;
const MOST_BYTES = 128 << 20;

/**
 * @typedef {import("./instance.js").Instance} Instance
 * @typedef {import("./instance.js").Run} Run
 * @typedef {{ id: number, bytes: Uint8Array, index: number, users: Set<Run> }} FontFile
 */

/** The file of each font that a caller holds. @type {WeakMap<object, FontFile>} */
export const files = new WeakMap();

let lastId = 0;
/** @type {FinalizationRegistry<{ id: number, users: Set<Run> }>} */
const finalizers = new FinalizationRegistry(({ id, users }) => {
  for (const run of users) run((module) => close(module, id));
});

/**
 * @param {ArrayBufferLike | ArrayBufferView} source It is copied.
 * @param {number} index
 * @returns {FontFile}
 */
export function shelve(source, index) {
  const view = ArrayBuffer.isView(source)
    ? new Uint8Array(source.buffer, source.byteOffset, source.byteLength)
    : new Uint8Array(source);
  const file = { id: ++lastId, bytes: view.slice(), index, users: new Set() };
  finalizers.register(file, { id: file.id, users: file.users });
  return file;
}

/**
 * Runs `work` with the font open.
 * @template T
 * @param {Run} run
 * @param {FontFile} file
 * @param {(module: Instance, id: number) => T} work
 */
export function runWithFont(run, file, work) {
  file.users.add(run);
  return run((module) => {
    if (!module.fonts.delete(file.id)) open(module, file);
    module.fonts.set(file.id, file.bytes.length);
    return work(module, file.id);
  }, DAMAGED_FONT);
}

/**
 * @param {Instance} module
 * @param {FontFile} file
 */
function open(module, { id, bytes, index }) {
  let total = [...module.fonts.values()].reduce((sum, length) => sum + length, bytes.length);
  for (const [oldest, length] of module.fonts) {
    if (module.fonts.size < MOST_FONTS && total <= MOST_BYTES) break;
    close(module, oldest);
    total -= length;
  }
  const refusal = module.text(module.sendFont(bytes).open_font(id, index));
  if (refusal !== null) throw new Error(`cannot read the font: ${refusal}`);
}

/**
 * @param {Instance} module
 * @param {number} id
 */
function close(module, id) {
  if (module.fonts.delete(id)) module.exports.close_font(id);
}
