// A card for each cluster: its characters' names, and what became of them.

import { explain } from "../src/index.js";
import { glyphId } from "../src/shaping/internal.js";
import { html } from "./elements.js";
import { fatesOf } from "./fates.js";
import { labelOf } from "./names.js";
import { RULES } from "./wording.js";

const DOTTED_CIRCLE = "\u25CC";

/** @param {import("./fates.js").Note} note */
const noteOf = ([name, words]) =>
  html("span", { class: `note ${name}` }, html("b", {}, name), `: ${words}`);

/**
 * @param {import("./ways.js").Line} line
 * @param {import("../src/index.js").Font} font
 * @param {Set<import("./ways.js").Glyph>} changes
 * @param {boolean} repair
 */
export function cardsOf({ text, clusters }, font, changes, repair) {
  const all = explain(text, { repair }).flatMap(({ result }) => result);
  const circle = glyphId(font, DOTTED_CIRCLE);
  return clusters.flatMap((cluster) => {
    const own = text.slice(cluster.start, cluster.end);
    if (own === " ") return [];
    // The rules ask for a circle whether or not the font has one.
    const hasCircle = cluster.mended.some(({ id, missing }) => id === circle && !missing);
    const explained = all
      .filter(({ origin }) => cluster.start <= origin && origin < cluster.end)
      .filter(({ char, origin }) => char !== DOTTED_CIRCLE || text[origin] === char || hasCircle);
    const chars = explained.map(({ char }) => char);
    const { ofEach, ofAll } = fatesOf(chars, cluster, font, changes);
    const rows = explained.map(({ char, rule }, at) => {
      const ruling = rule ? [noteOf([rule, RULES[rule] ?? "moved or inserted"])] : [];
      return html("li", {}, labelOf(char), ...ruling, ...ofEach[at].map(noteOf));
    });
    rows.push(...ofAll.map((note) => html("li", {}, "A glyph of these", noteOf(note))));
    const sample = html("span", { class: "sample", "aria-hidden": true }, own);
    return html("li", {}, sample, html("ol", {}, ...rows));
  });
}
