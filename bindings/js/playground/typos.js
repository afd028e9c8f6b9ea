// The typing errors of the whole text, each with its place.

import { typos } from "../src/index.js";
import { button, html } from "./elements.js";
import { listCodePoints } from "./names.js";
import { TYPOS } from "./wording.js";

const MOST_LISTED = 20;

/** @param {string} text */
const spelling = (text) => html("code", {}, listCodePoints([...text]));

/**
 * Columns count code points, from 1.
 * @param {string} text
 * @param {number} offset
 */
function placeOf(text, offset) {
  const lines = text.slice(0, offset).split("\n");
  return `Line ${lines.length}, column ${[...lines[lines.length - 1]].length + 1}`;
}

/**
 * @param {HTMLTextAreaElement} box
 * @param {number} start
 * @param {number} end
 */
function select(box, start, end) {
  // A browser scrolls to the caret as the box gets the focus, but not to a selection.
  box.setSelectionRange(start, start);
  box.focus();
  box.setSelectionRange(start, end);
}

/**
 * @param {import("../src/text.js").Typo} typo
 * @param {HTMLTextAreaElement} box
 */
function itemOf({ start, end, kind, replacement }, box) {
  const repair =
    replacement === null ? [" stays: no repair is sure"] : [" becomes ", spelling(replacement)];
  const detail = html("small", {}, spelling(box.value.slice(start, end)), ...repair);
  return html(
    "li",
    {},
    html("div", {}, html("b", {}, kind), `: ${TYPOS[kind] ?? "A typing error"}`, detail),
    button(placeOf(box.value, start), () => select(box, start, end)),
  );
}

/** @param {HTMLTextAreaElement} box */
export function reportTypos(box) {
  const all = typos(box.value);
  const items = all.slice(0, MOST_LISTED).map((typo) => itemOf(typo, box));
  if (all.length === 0) items.push(html("li", {}, "None."));
  if (all.length > MOST_LISTED) items.push(html("li", {}, `And ${all.length - MOST_LISTED} more.`));
  return { items, canTidy: all.some(({ replacement }) => replacement !== null) };
}
