// A font between two changes to it. What the plugin remembers goes by the id of that.

import { wordsOf } from "./fields.js";

const MOST_ANCESTORS = 16;

/**
 * @typedef {import("harfbuzzjs").Font} Font
 * @typedef {import("./fields.js").Fields["font"]} Fields
 * @typedef {{ id: number, state: string, subFont?: Font }} Revision
 */

/** @type {WeakMap<Font, Revision>} */
const revisions = new WeakMap();
let lastId = 0;

/**
 * A font asks its parent what it has no function for, and its functions can change under it.
 * @param {Fields} fields
 * @param {Font} font
 */
function stateOf(fields, { ptr }) {
  let state = "";
  for (let depth = 0; ptr !== 0 && depth < MOST_ANCESTORS; depth++) {
    const words = wordsOf({ ptr });
    const funcs = wordsOf({ ptr: words[fields.funcs] });
    state += `${words[fields.serial]},${fields.slots.map((slot) => funcs[slot])};`;
    ptr = words[fields.parent];
  }
  return state;
}

/**
 * After an exception the plugin may remember wrong answers, so the revision is not used again.
 * @param {Fields} fields
 * @param {Font} font
 * @param {(revision: Revision) => unknown} work
 */
export function withRevision(fields, font, work) {
  const [known, state] = [revisions.get(font), stateOf(fields, font)];
  const revision = known?.state === state ? known : { id: ++lastId, state };
  revisions.delete(font);
  work(revision);
  revisions.set(font, revision);
}
