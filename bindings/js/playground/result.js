// All that depends on both the text and the font.

import { changesOf } from "./changes.js";
import { cardsOf } from "./characters.js";
import { byId, say } from "./elements.js";
import { clearMissing, showMissing } from "./missing.js";
import { drawLine } from "./picture.js";
import { setLine } from "./ways.js";
import { counted } from "./wording.js";
import { wrap } from "./wrap.js";

/** So that typing stays quick after a whole book is pasted. The last letter keeps its marks. */
const MOST_CHARACTERS = 600;
const SHOWN = new RegExp(`^.{0,${MOST_CHARACTERS}}\\p{M}{0,8}`, "su");
const PARAGRAPH_END = /[\n\v\f\r\u0085\u2028\u2029]/;
/** In pixels to the em. A text that would be smaller wraps. */
const [SMALLEST, LARGEST] = [32, 76];
/** So that three pictures fit on a phone's first screen. */
const FEWEST_EMS = 7;

const [verdict, comparison, notes, characters] = [
  "verdict",
  "comparison",
  "notes",
  "characters",
].map(byId);

/** @param {string} reason */
export function clearResult(reason) {
  say(verdict, reason);
  say(notes, "");
  clearMissing();
  comparison.replaceChildren();
  characters.replaceChildren();
}

/**
 * How many ems a line has room for.
 * @param {import("./ways.js").Line[]} paragraphs
 */
function widthFor(paragraphs) {
  const room = comparison.offsetWidth;
  // Sums of advances are rounded, and a line that just fits must not wrap.
  const widest = Math.max(...paragraphs.flatMap(({ advances }) => Object.values(advances))) + 0.01;
  return Math.max(Math.min(widest, room / SMALLEST), room / LARGEST, FEWEST_EMS);
}

/**
 * @param {string} whole
 * @param {import("../src/index.js").Font} font
 * @param {{ repair: boolean, chooseFont: (key: string) => void }} options
 */
export function showResult(whole, font, { repair, chooseFont }) {
  const text = whole.match(SHOWN)?.[0] ?? "";
  const paragraphs = text
    .replaceAll("\t", " ")
    .split(PARAGRAPH_END)
    .filter((each) => each.trim())
    .map((each) => setLine(each, font, { repair }));
  if (paragraphs.length === 0) return clearResult("Type a text, or choose an example.");

  const width = widthFor(paragraphs);
  const lines = paragraphs.flatMap((paragraph) =>
    wrap(paragraph, width).map((text) =>
      text === paragraph.text
        ? paragraph
        : setLine(text, font, { repair, direction: paragraph.direction }),
    ),
  );
  const changes = new Set(lines.flatMap((line) => [...changesOf(line, font)]));
  comparison.replaceChildren(...lines.map((line) => drawLine(line, font, changes, width)));
  characters.replaceChildren(...lines.flatMap((line) => cardsOf(line, font, changes, repair)));

  const { length } = lines
    .flatMap(({ clusters }) => clusters)
    .filter(({ alone, mended }) => [...alone, ...mended].some((glyph) => changes.has(glyph)));
  say(
    verdict,
    length > 0
      ? `markorder mends the marks of ${counted(length, "letter")}.`
      : "markorder changes nothing here.",
  );
  say(notes, text === whole ? "" : `Only the first ${MOST_CHARACTERS} characters are drawn.`);
  showMissing(lines, font, chooseFont);
}
