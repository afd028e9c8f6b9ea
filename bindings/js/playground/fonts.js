// The fonts to choose from: those beside the page, and those that the user brings.

import { Font } from "../src/index.js";
import { FONTS } from "./examples.js";
import { fetchFile, fetchJson } from "./files.js";
import { collectionNames, isCollection, unpack } from "./font-file.js";
import { hasGlyph } from "./glyphs.js";

/** The family that style.css names, so that the text box shows scripts that the system lacks. */
const FAMILY = "chosen";

/**
 * @typedef {object} Choice
 * @property {string} key
 * @property {string} name
 * @property {{ bytes: Uint8Array, index: number }} [file] A font beside the page has none at first.
 * @property {Font} [font]
 * @property {boolean} [isOpened] The user brought it.
 */

/** @type {Map<string, Choice>} */
export const choices = new Map(Object.entries(FONTS).map(([key, name]) => [key, { key, name }]));

/**
 * Adds each font of the file, or throws and adds none.
 * @param {File} file
 */
export async function addFile(file) {
  const bytes = await unpack(new Uint8Array(await file.arrayBuffer()));
  const names = collectionNames(bytes)?.map((name) => `${name} (${file.name})`) ?? [file.name];
  const first = new Font(bytes);
  return names.map((name, index) => {
    const [key, font] = [`opened ${choices.size}`, index === 0 ? first : undefined];
    const choice = { key, name, file: { bytes, index }, font, isOpened: true };
    choices.set(key, choice);
    return choice;
  });
}

/** @param {Choice} choice */
export async function loadFont(choice) {
  if (choice.font) return choice.font;
  const file = choice.file ?? {
    bytes: new Uint8Array(await (await fetchFile(`fonts/${choice.key}.ttf`)).arrayBuffer()),
    index: 0,
  };
  const font = new Font(file.bytes, { index: file.index });
  Object.assign(choice, { file, font });
  return font;
}

/** @param {Choice} choice */
export function showTextIn({ file }) {
  document.fonts.clear();
  // A browser cannot be told which font of a collection to take.
  if (!file || isCollection(file.bytes)) return;
  const face = new FontFace(FAMILY, /** @type {Uint8Array<ArrayBuffer>} */ (file.bytes));
  // It may refuse a font that we can read. Then the text box has the system's.
  face.loaded.catch(() => {});
  document.fonts.add(face);
}

/**
 * The font that has most of the `missing` characters, and then most of the text; null if none has any.
 * @param {string[]} missing
 * @param {string} text
 */
export async function bestFontFor(missing, text) {
  /** @type {Record<string, string>} */
  const coverage = await fetchJson("coverage.json");
  const all = [...new Set(text)];
  const scores = [...choices.values()].map((choice) => {
    const { key, font } = choice;
    /** @param {string} char */
    const has = (char) => (font ? hasGlyph(font, char) : coverage[key]?.includes(char));
    return { choice, found: missing.filter(has).length, ofText: all.filter(has).length };
  });
  const [best] = scores.sort((one, other) => other.found - one.found || other.ofText - one.ofText);
  return best.found > 0 ? best : null;
}
