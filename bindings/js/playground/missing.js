// Says which characters the font lacks, and which font has them.

import { button, byId } from "./elements.js";
import { IGNORABLE } from "./fates.js";
import { bestFontFor } from "./fonts.js";
import { hasGlyph } from "./glyphs.js";
import { listCodePoints } from "./names.js";

const region = byId("missing");
/** What the region is about, so that it is not announced again at each key. */
let shown = "";

export function clearMissing() {
  shown = "";
  region.replaceChildren();
}

/**
 * @param {import("./ways.js").Line[]} lines
 * @param {import("../src/index.js").Font} font
 * @param {(key: string) => void} chooseFont
 */
export async function showMissing(lines, font, chooseFont) {
  const suspects = lines.flatMap(({ text, clusters }) =>
    clusters
      .filter(({ mended }) => mended.some(({ missing }) => missing))
      .flatMap(({ start, end }) => [...text.slice(start, end)]),
  );
  const missing = [...new Set(suspects)].filter((it) => !hasGlyph(font, it) && !IGNORABLE.test(it));
  const subject = missing.join("");
  if (subject === shown) return;
  if (!subject) return clearMissing();
  shown = subject;
  const lack = `This font has no glyph for ${listCodePoints(missing, 4)}. `;
  region.replaceChildren(lack);

  const best = await bestFontFor(missing, lines.map(({ text }) => text).join("")).catch(() => {});
  if (shown !== subject || best === undefined) return;
  if (best === null)
    return region.replaceChildren(lack, "Nor has any font here: open one that has.");
  const share = best.found < missing.length ? `, which has ${best.found} of them` : "";
  const choose = () => {
    // The button is about to go.
    byId("comparison").focus({ preventScroll: true });
    chooseFont(best.choice.key);
  };
  region.replaceChildren(lack, button(`Use ${best.choice.name}${share}`, choose));
}
