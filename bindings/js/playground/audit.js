// Tries samples by the shaper alone, and gathers their faults, as `markorder audit` does.

import { faults as faultsOf, isJudged } from "../src/shaping/internal.js";

/** In milliseconds: how long the page may wait for its turn. */
const LONGEST_STINT = 30;

/**
 * @typedef {{ name: string, texts: string[] }} Samples
 * @typedef {{ mark: string, kind: string, examples: Set<string> }} Fault
 * @typedef {object} Examination
 * @property {string} name The script's.
 * @property {number} tried
 * @property {number} wrong
 * @property {number} skipped For a character that the font lacks.
 * @property {Fault[]} faults
 */

/**
 * @param {Samples} samples
 * @param {import("../src/index.js").Font} font
 * @param {AbortSignal} signal
 * @returns {Promise<Examination>}
 */
export async function examine({ name, texts }, font, signal) {
  const counts = { tried: 0, wrong: 0, skipped: 0 };
  /** @type {Map<string, Fault>} */
  const faults = new Map();
  let pauseAt = 0;
  for (const text of texts) {
    if (performance.now() > pauseAt) {
      await new Promise((resolve) => setTimeout(resolve));
      signal.throwIfAborted();
      pauseAt = performance.now() + LONGEST_STINT;
    }
    // What the plugin does not look at must not be counted as right.
    if (!isJudged(text, font)) continue;
    const findings = faultsOf(text, font);
    if (findings === null) {
      counts.skipped++;
      continue;
    }
    counts.tried++;
    if (findings.length > 0) counts.wrong++;
    for (const { mark, kind } of findings) {
      const fault = faults.get(mark + kind) ?? { mark, kind, examples: new Set() };
      faults.set(mark + kind, fault);
      fault.examples.add(text);
    }
  }
  const commonestFirst = [...faults.values()].sort((a, b) => b.examples.size - a.examples.size);
  return { name, ...counts, faults: commonestFirst };
}
