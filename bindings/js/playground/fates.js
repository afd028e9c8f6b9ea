// What became of each character of a cluster, in words.
//
// A shaper tells only which cluster a glyph is from. So a character's glyph is the one that the
// character map has for it, or else the only one of its kind that is left over.

import { glyphId } from "../src/shaping/internal.js";
import { LEAST_MOVE, placeOf } from "./changes.js";
import { hasGlyph, shapeOf } from "./glyphs.js";
import { listCodePoints } from "./names.js";

/**
 * @typedef {import("../src/index.js").Font} Font
 * @typedef {import("./ways.js").Glyph} Glyph
 * @typedef {import("./ways.js").Cluster} Cluster
 * @typedef {[name: string, words: string]} Note
 */

export const IGNORABLE = /\p{Default_Ignorable_Code_Point}/u;
/** A numerator or a denominator is about 0.6 as high as its digit. */
const MOST_OF_A_SCALED_DIGIT = 0.85;

/** @param {string} char */
const isMark = (char) => /[\p{Mn}\p{Me}]/u.test(char);

/**
 * Each character's glyph, where that is sure, and the glyphs that are left over.
 * @param {string[]} chars
 * @param {Glyph[]} glyphs
 * @param {Font} font
 */
function match(chars, glyphs, font) {
  const rest = glyphs.filter(({ id, missing }) => !missing && shapeOf(font, id).ink);
  /** @param {number} at */
  const take = (at) => (at < 0 ? undefined : rest.splice(at, 1)[0]);
  const own = chars.map((char) => take(rest.findIndex(({ id }) => id === glyphId(font, char))));
  const lost = () => [...chars.keys()].filter((at) => !own[at] && !IGNORABLE.test(chars[at]));
  const isOneGlyph = rest.length === 1 && lost().length > 1;
  for (const areMarks of isOneGlyph ? [] : [true, false]) {
    const places = lost().filter((at) => isMark(chars[at]) === areMarks);
    const found = rest.filter(({ advance }) => (advance === 0) === areMarks);
    if (places.length === 1 && found.length === 1) own[places[0]] = take(rest.indexOf(found[0]));
  }
  return { own, rest, lost: lost() };
}

/** @type {(from: import("./changes.js").Point, to: typeof from) => string} */
function moveBetween(from, to) {
  /** @type {(length: number, more: string, less: string) => string[]} */
  const along = (length, more, less) =>
    Math.abs(length) < LEAST_MOVE
      ? []
      : [`${Math.abs(length).toFixed(2)} em ${length > 0 ? more : less}`];
  return [...along(to.y - from.y, "up", "down"), ...along(to.x - from.x, "right", "left")].join(
    ", ",
  );
}

/** @type {(char: string, glyph: Glyph, font: Font) => Note[]} */
function formNotes(char, glyph, font) {
  const id = glyphId(font, char);
  if (glyph.id === id) return [];
  const [usual, drawn] = [id, glyph.id].map((each) => {
    const { top = 0, bottom = 0 } = shapeOf(font, each).ink ?? {};
    return top - bottom;
  });
  if (/\p{Nd}/u.test(char) && drawn < usual * MOST_OF_A_SCALED_DIGIT) {
    return [["scaled", `drawn at ${Math.round((100 * drawn) / usual)}% of its height`]];
  }
  if (/[\p{Ps}\p{Pe}]/u.test(char)) {
    const mirrored = [-2, -1, 1, 2].map((by) =>
      String.fromCodePoint(by + Number(char.codePointAt(0))),
    );
    if (mirrored.some((other) => glyphId(font, other) === glyph.id)) {
      return [["mirrored", "as in all text from right to left"]];
    }
  }
  return [["substituted", "the font has another form for it here"]];
}

/**
 * @param {string[]} chars In stacking order.
 * @param {Cluster} cluster
 * @param {Font} font
 * @param {Set<Glyph>} changes
 * @returns {{ ofEach: Note[][], ofAll: Note[] }}
 */
export function fatesOf(chars, cluster, font, changes) {
  const [bare, alone, mended] = [cluster.bare, cluster.alone, cluster.mended].map((glyphs) => ({
    ...match(chars, glyphs, font),
    /** @param {Glyph} glyph */
    place: (glyph) => placeOf(glyph, glyphs, font),
  }));

  /** @type {(glyph: Glyph, before: Glyph | undefined) => Note[]} */
  const mending = (glyph, before) => {
    if (!changes.has(glyph)) return [];
    const move = before && moveBetween(alone.place(before), mended.place(glyph));
    return [["mended", move ? `markorder moves it ${move}` : "markorder gives it this glyph"]];
  };

  /** @type {(char: string, at: number) => Note[]} */
  const notesOn = (char, at) => {
    const glyph = mended.own[at];
    if (IGNORABLE.test(char) || /\s/.test(char)) return [];
    if (!hasGlyph(font, char) && cluster.mended.some(({ missing }) => missing)) {
      return [["missing", "the font has no glyph for it"]];
    }
    if (!glyph) {
      const others = mended.lost.filter((other) => other !== at).map((other) => chars[other]);
      return mended.rest.length === 1 && others.length > 0
        ? [["composed", `one glyph with ${listCodePoints(others)}`]]
        : [["substituted", "the font draws it in parts, or as part of another glyph"]];
    }
    const [first, shaped] = [bare.own[at], alone.own[at]];
    const move =
      isMark(char) && first && shaped && moveBetween(bare.place(first), alone.place(shaped));
    /** @type {Note[]} */
    const notes = [
      ...formNotes(char, glyph, font),
      ...(move ? [/** @type {Note} */ (["placed", `the shaper moves it ${move}`])] : []),
      ...mending(glyph, shaped),
    ];
    return notes.length === 0 && isMark(char) ? [["kept", "it stays where it falls"]] : notes;
  };

  const ofAll = mended.rest.flatMap((glyph) =>
    mending(
      glyph,
      alone.rest.find(({ id }) => id === glyph.id),
    ),
  );
  return { ofEach: chars.map(notesOn), ofAll };
}
