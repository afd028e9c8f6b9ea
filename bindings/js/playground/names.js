// Characters' numbers and names.

import { html } from "./elements.js";
import { fetchJson } from "./files.js";

/** These have no names, or names that the page can make by itself. */
export const UNLISTED =
  /[\p{Unassigned}\p{Private_Use}\p{Surrogate}\p{Control}\p{Unified_Ideograph}]/u;

/** @param {string} char */
export const hexOf = (char) =>
  (char.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0");

/** @param {string} char */
export const codePointOf = (char) => `U+${hexOf(char)}`;

/**
 * All names come to 1.9 MB, so each file has those of 256 code points.
 * @param {string} hex
 */
export const namesFileOf = (hex) => `names/${hex.slice(0, -2)}.json`;

/**
 * @param {string[]} chars
 * @param {number} most
 */
export function listCodePoints(chars, most = 8) {
  const more = chars.length > most ? ` and ${chars.length - most} more` : "";
  return chars.slice(0, most).map(codePointOf).join(" ") + more;
}

/** @param {string} char */
async function nameOf(char) {
  const hex = hexOf(char);
  if (/\p{Unified_Ideograph}/u.test(char)) return `CJK UNIFIED IDEOGRAPH-${hex}`;
  const names = UNLISTED.test(char) ? {} : await fetchJson(namesFileOf(hex));
  return names[hex] ?? "(no name)";
}

/**
 * The code point at once, and the name when it has arrived.
 * @param {string} char
 */
export function labelOf(char) {
  const label = html("span", {}, html("code", {}, codePointOf(char)), " ");
  nameOf(char).then(
    (name) => label.append(name),
    () => label.append("(its name did not load)"),
  );
  return label;
}
