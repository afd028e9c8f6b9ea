// Between a harfbuzzjs buffer and the plugin's lists.

import * as hb from "harfbuzzjs";

import { INFO, heap, wordsOf } from "./fields.js";

/** The words to a character of a draft, and to a change. */
export const [DRAFTED, CHANGE] = [3, 6];

/** @typedef {import("./fields.js").Fields["buffer"]} Fields */

/** A buffer is freed only when the event loop turns, so one serves again. @type {hb.Buffer[]} */
const spares = [];

/**
 * After an exception the buffer is in no known state, and is not used again.
 * @template T
 * @param {(buffer: hb.Buffer) => T} work
 */
export function withSpareBuffer(work) {
  const buffer = spares.pop() ?? new hb.Buffer();
  const result = work(buffer);
  spares.push(buffer);
  return result;
}

/**
 * @param {Fields} fields
 * @param {hb.Buffer} buffer
 */
function infosOf(fields, buffer) {
  const [length, start] = [buffer.getLength(), wordsOf(buffer)[fields.infos] >>> 2];
  return heap().subarray(start, start + INFO.size * length);
}

/**
 * @param {Fields} fields
 * @param {hb.Buffer} buffer
 */
export function textOf(fields, buffer) {
  const [infos, text] = [infosOf(fields, buffer), /** @type {number[]} */ ([])];
  for (let at = 0; at < infos.length; at += INFO.size) {
    text.push(infos[at + INFO.codePoint], infos[at + INFO.cluster]);
  }
  return text;
}

/** @param {hb.Buffer} buffer */
export function glyphsOf(buffer) {
  const [positions, glyphs] = [buffer.getGlyphPositions(), /** @type {number[]} */ ([])];
  buffer.getGlyphInfos().forEach(({ codepoint, cluster }, at) => {
    const { xAdvance, yAdvance, xOffset, yOffset } = positions[at];
    glyphs.push(codepoint, cluster, xAdvance, yAdvance, xOffset, yOffset);
  });
  return glyphs;
}

/**
 * Gives `buffer` the draft's text, and the settings and context of `model`, which may be itself.
 * @param {Fields} fields
 * @param {hb.Buffer} buffer
 * @param {Uint32Array} draft
 * @param {hb.Buffer} model
 */
export function load(fields, buffer, draft, model) {
  const [modelWords, length] = [wordsOf(model), draft.length / DRAFTED];
  const kept = fields.surroundings.map((place) => modelWords[place]);
  buffer.clearContents();
  buffer.addCodePoints(Array(length).fill(0));
  if (buffer.getLength() !== length) throw new RangeError("harfbuzzjs has no room for the text");
  const [words, infos] = [wordsOf(buffer), infosOf(fields, buffer)];
  fields.surroundings.forEach((place, at) => (words[place] = kept[at]));
  for (let at = 0; at < length; at++) {
    infos[INFO.size * at + INFO.codePoint] = draft[DRAFTED * at];
    infos[INFO.size * at + INFO.cluster] = draft[DRAFTED * at + 1];
  }
}

/**
 * @param {hb.Buffer} buffer
 * @param {Int32Array} changes
 */
export function setPositions(buffer, changes) {
  if (changes.length === 0) return;
  const positions = buffer.getGlyphPositions();
  for (let at = 0; at < changes.length; at += CHANGE) {
    const [glyph, xAdvance, yAdvance, xOffset, yOffset] = changes.subarray(at);
    positions[glyph] = { xAdvance, yAdvance, xOffset, yOffset };
  }
  buffer.updateGlyphPositions(positions);
}

/**
 * @param {Fields} fields
 * @param {hb.Buffer} buffer
 * @param {Int32Array} changes
 */
export function setFlags(fields, buffer, changes) {
  const { UNSAFE_TO_BREAK, UNSAFE_TO_CONCAT } = hb.GlyphFlag;
  const asksForConcat = wordsOf(buffer)[fields.flags] & hb.BufferFlag.PRODUCE_UNSAFE_TO_CONCAT;
  const flags = UNSAFE_TO_BREAK | (asksForConcat ? UNSAFE_TO_CONCAT : 0);
  const infos = infosOf(fields, buffer);
  for (let at = 0; at < changes.length; at += CHANGE) {
    const isUnsafe = changes[at + CHANGE - 1];
    if (isUnsafe) infos[INFO.size * changes[at] + INFO.mask] |= flags;
  }
}
