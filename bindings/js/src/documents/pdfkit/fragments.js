// Orders and aligns the fragments of a paragraph. PDFKit makes one for each line of each call.

import { SHARES } from "../block.js";
import { typesetterOf } from "../typesetter.js";
import { standInFor, styleOf } from "./font.js";
import { changed, runsOf, spansOf } from "./parts.js";
import { asLibraryText, withoutNewline } from "./text.js";

/** PDFKit rounds its lengths. */
const ROUNDING = 0.01;

/**
 * @typedef {object} Fragment
 * @property {string} text
 * @property {number} x
 * @property {number} y
 * @property {number} advance The room that PDFKit left for it.
 * @property {any} options As they were for its line: the last of a justified text is `"left"`.
 * @property {string | undefined} align As the call gave it, if it wraps.
 * @property {any} font
 * @property {number} size
 * @property {number} scale How far its letters are stretched.
 * @property {boolean} needsShaping
 *
 * @typedef {{ text: string, x: number, font: any, options: object }} Piece What PDFKit draws as it is.
 *
 * @typedef {Fragment & import("./parts.js").Part & { pieces: Piece[] }} Part
 */

/**
 * The pieces of each fragment; null if nothing in the paragraph is ours to draw.
 * @param {any} doc
 * @param {Fragment[]} fragments
 * @param {import("../../shaping/settings.js").Settings} settings
 * @param {boolean} isRest Whether the paragraph began on another page.
 */
export function arrange(doc, fragments, settings, isRest) {
  /** @param {Fragment} fragment */
  const styled = ({ font, size, options }) => styleOf(doc, font, size, options, settings);
  if (!fragments.some((fragment) => fragment.needsShaping && styled(fragment))) return null;

  let text = "";
  /** @type {Part[]} */
  const parts = fragments.map((fragment) => {
    const start = text.length;
    text += withoutNewline(fragment.text);
    return changed(fragment, { start, end: text.length, pieces: [], style: styled(fragment) });
  });
  const paragraph = typesetterOf(doc).paragraph(text, spansOf(parts), settings);
  const lines = linesOf(parts);
  for (const line of lines) placeLine(doc, paragraph, line, isRest || lines.length > 1);
  return { paragraph, pieces: parts.map((part) => part.pieces) };
}

/**
 * A change of alignment within a line, as for a label and an amount, starts afresh.
 * @param {Part[]} parts
 */
function linesOf(parts) {
  /** @type {Part[][]} */
  const lines = [];
  for (const [index, part] of parts.entries()) {
    const last = parts[index - 1];
    const follows = last?.y === part.y && Math.abs(last.x + last.advance - part.x) < ROUNDING;
    if (follows && last.align === part.align) lines[lines.length - 1].push(part);
    else lines.push([part]);
  }
  return lines;
}

/**
 * @param {any} doc
 * @param {import("../paragraph.js").Paragraph} paragraph
 * @param {Part[]} line
 * @param {boolean} isOneOfMany
 */
function placeLine(doc, paragraph, line, isOneOfMany) {
  const [first, last] = [line[0], line[line.length - 1]];
  const isStretched = first.align === "justify" && last.options.align === "justify";
  const isOnTheRight = first.align === "justify" && paragraph.isRightToLeft && isOneOfMany;
  const share = isOnTheRight ? 1 : (SHARES.get(first.align) ?? 0);
  // Spaces at the end would push the line off its edge. Where they cannot, they are underlined.
  const isTrimmed =
    first.align !== undefined && (share > 0 || isStretched || paragraph.isRightToLeft);
  const kept = paragraph.text.slice(first.start, last.end);
  const end = first.start + (isTrimmed ? kept.trimEnd() : kept).length;

  // After a text that it does not wrap, PDFKit goes on to the right, so the spaces at its ends stay.
  const cuts = first.align === undefined ? endsOfInk(kept).map((at) => first.start + at) : [];
  const runs = [first.start, ...cuts]
    .flatMap((start, index) => runsOf(paragraph, line, start, cuts[index] ?? end))
    .map((run) => measured(paragraph, run));
  const sum = (/** @type {(run: (typeof runs)[0]) => number} */ of) =>
    runs.reduce((total, run) => total + of(run) * run.scale, 0);
  const lastSpacing = (runs.at(-1)?.part.options.characterSpacing || 0) * (runs.at(-1)?.scale ?? 1);
  const room =
    first.align === undefined ? 0 : first.options.lineWidth - sum((run) => run.width) + lastSpacing;
  const spaces = isStretched ? sum((run) => run.spaces) : 0;
  const stretch = spaces > 0 ? Math.max(room, 0) / spaces : 0;

  let x = first.x + (spaces > 0 ? 0 : share * room);
  for (const run of runs) {
    run.wordSpacing += stretch;
    // An underline ends with the last letter.
    run.width += stretch * run.spaces - (run === runs.at(-1) ? lastSpacing / run.scale : 0);
    run.part.pieces.push(...piecesOf(doc, paragraph, run, x));
    x += run.width * run.scale;
  }
}

/**
 * Where the spaces before a text end, and where those after it begin. One that bears a mark is ink.
 * @param {string} text
 */
function endsOfInk(text) {
  const start = Math.max(text.search(/\S|\s\p{M}/u), 0);
  return [start, Math.max(start, text.trimEnd().length)];
}

/**
 * @param {import("../paragraph.js").Paragraph} paragraph
 * @param {import("./parts.js").Run<Part>} run
 */
function measured(paragraph, run) {
  const { part, start, end, isRightToLeft } = run;
  const wordSpacing = part.options.wordSpacing || 0;
  const spaces = paragraph.spaces(start, end);
  const letters = part.style
    ? paragraph.width(start, end)
    : libraryWidth(part, paragraph.text.slice(start, end));
  const width = letters + wordSpacing * spaces;
  return { part, start, end, isRightToLeft, spaces, wordSpacing, width, scale: part.scale };
}

/**
 * @param {Part} part
 * @param {string} text
 * @returns {number}
 */
function libraryWidth({ font, size, options }, text) {
  return (
    font.widthOfString(text, size, options.features) + (options.characterSpacing || 0) * text.length
  );
}

/**
 * @param {any} doc
 * @param {import("../paragraph.js").Paragraph} paragraph
 * @param {ReturnType<typeof measured>} run
 * @param {number} x
 * @returns {Piece[]}
 */
function piecesOf(doc, paragraph, run, x) {
  const { part, start, end, width, wordSpacing, scale } = run;
  const text = paragraph.text.slice(start, end);
  const destination = part.pieces.length === 0 ? part.options.destination : undefined;
  const options = changed(part.options, {
    align: "left",
    wordSpacing: 0,
    wordCount: 1,
    destination,
  });
  if (part.style) {
    const font = standInFor(doc, part.font, part.style.font, paragraph, run);
    return [
      { text, x, font, options: Object.assign(options, { characterSpacing: 0, textWidth: width }) },
    ];
  }
  // With word spacing, PDFKit would drop the spaces at the ends.
  const ordered = asLibraryText(text, run.isRightToLeft);
  return (wordSpacing ? ordered.split(/(?<=[ \u00A0])/) : [ordered]).map((word, index) => {
    const textWidth = part.font.widthOfString(word, part.size, part.options.features);
    const own = changed(options, { textWidth, destination: index === 0 ? destination : undefined });
    const piece = { text: word, x, font: part.font, options: own };
    x += (libraryWidth(part, word) + wordSpacing) * scale;
    return piece;
  });
}
