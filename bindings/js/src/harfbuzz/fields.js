// harfbuzzjs can set a buffer's and a font's properties, but not get them. This finds where they
// are in its memory: it sets each on a probe, and sees which word follows.

import * as hb from "harfbuzzjs";

/** More than any of the objects has before its last field of interest. */
const WORDS_SEARCHED = 96;
/** HarfBuzz keeps this many code points to each side of a text. */
const CONTEXT = 5;
/** The public layout of `hb_glyph_info_t`, in words. */
export const INFO = { size: 5, codePoint: 0, mask: 1, cluster: 2 };

/** @type {hb.Face | undefined} */
let probeFace;
/** @type {Uint32Array} */
let view = new Uint32Array();

/** A font file with one table of four bytes. */
function makeProbeFace() {
  const file = new DataView(new ArrayBuffer(32));
  const words = [0x10000, 0x10000, 0, tag("prob"), 0, 28, 4];
  words.forEach((word, at) => file.setUint32(4 * at, word));
  return new hb.Face(new hb.Blob(file.buffer));
}

/** @param {string} name */
const tag = (name) => [...name].reduce((all, letter) => (all << 8) | letter.charCodeAt(0), 0);

/** All of harfbuzzjs's memory. The view is good until the next call of harfbuzzjs. */
export function heap() {
  // Memory that grows leaves its old views empty.
  if (view.length === 0) {
    const table = (probeFace ??= makeProbeFace()).referenceTable("prob");
    view = new Uint32Array(table?.buffer ?? new ArrayBuffer(0));
  }
  return view;
}

/**
 * The words of an object, as a view like `heap`'s.
 * @param {{ ptr: number }} object
 */
export const wordsOf = ({ ptr }) => heap().subarray(ptr >>> 2);

/**
 * The first word of `object` that fits after the steps.
 * @param {{ ptr: number }} object
 * @param {(() => unknown)[]} steps
 * @param {(values: number[]) => boolean} fits
 */
function find(object, steps, fits) {
  const states = steps.map((step) => (step(), wordsOf(object).slice(0, WORDS_SEARCHED)));
  const place = states[0].findIndex((_, at) => fits(states.map((state) => state[at])));
  if (place < 0) throw new Error("no word follows the property");
  return place;
}

/**
 * The word that takes each of the values.
 * @template {number} T
 * @param {{ ptr: number }} object
 * @param {T[]} values
 * @param {(value: T) => unknown} set
 */
function holding(object, values, set) {
  const steps = values.map((value) => () => set(value));
  return find(object, steps, (found) => found.every((each, at) => each === values[at]));
}

/** @type {(values: number[]) => boolean} */
const alternates = ([first, second, third]) => first !== second && first === third;

function bufferFields() {
  const buffer = new hb.Buffer();
  /** @type {(before: number[], after: number[], text?: number) => void} */
  const fill = (before, after, text = 0x41) => {
    buffer.clearContents();
    buffer.addCodePoints([...before, text, ...after], before.length, 1);
  };
  const some = (length = CONTEXT) => Array(length).fill(0x41);
  const sides = [
    (/** @type {number[]} */ context) => fill(context.reverse(), []),
    (/** @type {number[]} */ context) => fill([], context),
  ];
  const context = sides.flatMap((fillSide) => [
    holding(buffer, [2, 5, 3], (length) => fillSide(some(length))),
    ...some().map((_, at) =>
      holding(buffer, [0x4e01, 0x4e02], (each) => fillSide(some().fill(each, at, at + 1))),
    ),
  ]);
  const marker = 0x4e03;
  const infos = find(buffer, [() => fill([], [], marker)], ([at]) => heap()[at / 4] === marker);

  const { LTR, RTL, BTT } = hb.Direction;
  const scripts = new Map(["Thai", "Arab"].map((name) => [tag(name), name]));
  const languages = ["fa", "ur", "fa"].map((name) => () => buffer.setLanguage(name));
  const settings = {
    flags: holding(buffer, [0x41, 0x12], (flags) => buffer.setFlags(flags)),
    level: holding(buffer, [2, 1], (level) => buffer.setClusterLevel(level)),
    direction: holding(buffer, [RTL, BTT, LTR], (direction) => buffer.setDirection(direction)),
    script: holding(buffer, [...scripts.keys()], (each) => buffer.setScript(`${scripts.get(each)}`)),
    language: find(buffer, languages, alternates),
  };
  return { ...settings, infos, surroundings: [...Object.values(settings), ...context] };
}

function fontFields() {
  const face = /** @type {hb.Face} */ (probeFace);
  const [font, funcs] = [new hb.Font(face), new hb.FontFuncs()];
  const [subFont, nothing] = [font.subFont(), () => {}];
  const changes = [
    () => font.setScale(7, 7),
    () => font.setScale(9, 9),
    () => font.setVariations([new hb.Variation("wght", 1)]),
    () => font.setFuncs(funcs),
  ];
  /** @param {() => void} set */
  const slotOf = (set) => find(funcs, [nothing, set], ([before, after]) => before !== after);
  return {
    xScale: holding(font, [1234, 567], (scale) => font.setScale(scale, 1)),
    yScale: holding(font, [1234, 567], (scale) => font.setScale(1, scale)),
    serial: find(font, changes, (all) => all.every((each, at) => at === 0 || each > all[at - 1])),
    parent: find(subFont, [nothing], ([parent]) => parent === font.ptr),
    funcs: find(font, [nothing], ([found]) => found === funcs.ptr),
    // The two that the plugin calls and a caller can replace.
    slots: [
      slotOf(() => funcs.setNominalGlyphFunc(() => undefined)),
      slotOf(() => funcs.setGlyphExtentsFunc(() => undefined)),
    ],
    references: find(font, [nothing, () => new hb.Font(font.ptr)], ([one, next]) => next === one + 1),
  };
}

/** The places of the fields, in words; or null if this harfbuzzjs keeps them in another way. */
export function findFields() {
  try {
    return { buffer: bufferFields(), font: fontFields() };
  } catch {
    return null;
  }
}

/** @typedef {NonNullable<ReturnType<typeof findFields>>} Fields */
