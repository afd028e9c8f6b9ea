// What needs no font.

import { knownOptions, repairFlag, requireText, scriptTag } from "./arguments.js";
import { run } from "./module.js";

/**
 * @typedef {object} ScriptOptions
 * @property {string} [script] Whose rules apply: a tag (`"Arab"`) or a name (`"Arabic"`). The
 *   default, `"auto"`, chooses for each sequence.
 */

/**
 * @typedef {object} PrepareOptions
 * @property {string} [script] A tag (`"Arab"`), a name (`"Arabic"`) or the default, `"auto"`.
 * @property {boolean} [repair] Thai and Lao: move a mark that would break its cluster to its place,
 *   and insert no dotted circle for it. Off by default.
 */

/**
 * @typedef {"no-base" | "vowel-after-tone" | "below-after-vowel"} BreakKind
 * @typedef {"no-base" | "rival-marks" | "ring-and-aa" | "late-tone" | "mark-order"
 *   | "repeated-mark" | "two-sara-e"} TypoKind
 * @typedef {BreakKind | "canonical-order" | "shadda-first" | "modifier-first" | "below-first"
 *   | "tone-last" | "sara-am-split" | "repair" | "hebrew-points" | "jerusalem" | "tibetan-signs"
 *   | "telugu-length-mark" | "sakot-last"} Rule
 */

/**
 * @typedef {object} Typo
 * @property {number} start
 * @property {number} end
 * @property {TypoKind} kind
 * @property {string | null} replacement What `tidy` puts there, or null if no repair is sure.
 */

/**
 * @typedef {object} BrokenCluster
 * @property {number} start The offset of the mark that would be drawn on a dotted circle.
 * @property {number} end
 * @property {BreakKind} kind
 */

/**
 * @typedef {object} Explained
 * @property {string} char
 * @property {number} origin The offset of what it came from, or was inserted before.
 * @property {Rule | null} rule What moved or inserted it. A mark that only made way has none.
 */

/**
 * @typedef {object} Explanation
 * @property {number} start
 * @property {number} end
 * @property {Explained[]} result What `prepare` makes of the sequence.
 */

const SCRIPT_OPTIONS = ["script"];
const PREPARE_OPTIONS = ["script", "repair"];

/**
 * Puts combining marks into stacking order. The result is for display: never store it.
 * @param {string} text
 * @param {PrepareOptions} [options]
 * @returns {string}
 */
export function prepare(text, options) {
  requireText(text);
  const { script, repair } = knownOptions(options, PREPARE_OPTIONS);
  const [tag, flag] = [scriptTag(run, script), repairFlag(repair)];
  return run((module) => module.text(module.send(text).prepare(tag, flag))) ?? text;
}

/**
 * Mends Thai and Lao typing errors, and leaves all else. The result is fit to store.
 * @param {string} text
 * @returns {string}
 */
export function tidy(text) {
  requireText(text);
  return run((module) => module.text(module.send(text).tidy())) ?? text;
}

/**
 * What `tidy` would mend, and what is wrong but has no sure repair.
 * @param {string} text
 * @returns {Typo[]}
 */
export function typos(text) {
  requireText(text);
  return run((module) => module.json(module.send(text).typos()));
}

/**
 * The clusters that are broken, and the marks that have no base.
 * @param {string} text
 * @param {ScriptOptions} [options]
 * @returns {BrokenCluster[]}
 */
export function check(text, options) {
  requireText(text);
  const tag = scriptTag(run, knownOptions(options, SCRIPT_OPTIONS).script);
  /** @type {ReturnType<typeof check>} */
  const found = run((module) => module.json(module.send(text).check(tag)));
  // The ring of a SARA AM can come before marks that were typed earlier.
  return found.sort((one, other) => one.start - other.start);
}

/**
 * What `prepare` does to each combining sequence, and by which rule.
 * @param {string} text
 * @param {PrepareOptions} [options]
 * @returns {Explanation[]}
 */
export function explain(text, options) {
  requireText(text);
  const { script, repair } = knownOptions(options, PREPARE_OPTIONS);
  const [tag, flag] = [scriptTag(run, script), repairFlag(repair)];
  return run((module) => module.json(module.send(text).explain(tag, flag)));
}

/**
 * The text without the outermost mark of its last letter. Null means that it ends in no such mark:
 * delete a grapheme cluster instead.
 * @param {string} text All that is before the caret.
 * @param {ScriptOptions} [options]
 * @returns {string | null}
 */
export function backspace(text, options) {
  requireText(text);
  const tag = scriptTag(run, knownOptions(options, SCRIPT_OPTIONS).script);
  return run((module) => module.text(module.send(text).backspace(tag)));
}

/**
 * Whether two texts are canonically equivalent, and so must look and behave the same.
 * @param {string} a
 * @param {string} b
 * @returns {boolean}
 */
export function equivalent(a, b) {
  requireText(a, "a");
  requireText(b, "b");
  return a === b || run((module) => module.send(a + b).equivalent(a.length) === 1);
}
