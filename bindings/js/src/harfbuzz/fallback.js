// For a harfbuzzjs whose fields cannot be found: shapes the text as it is, and then mends it with
// what the public methods show. Whatever cannot be told leaves the glyphs as they are.

import * as hb from "harfbuzzjs";

import { glyphsOf, setPositions, withSpareBuffer } from "./buffer.js";
import { Glyphs } from "./font.js";
import { run } from "./module.js";

const SPACE = 0x20;
/** A variation changes a glyph's advance by less than this factor. */
const MOST_VARIATION = 1.5;

/** @type {WeakMap<hb.Face, hb.Font>} */
const unscaledFonts = new WeakMap();

/**
 * By comparison with the same face at its own units to the em.
 * @param {hb.Font} font
 */
function scaleOf(font) {
  const unscaled = unscaledFonts.get(font.face) ?? new hb.Font(font.face);
  unscaledFonts.set(font.face, unscaled);
  /** @param {(font: hb.Font) => number} measure */
  const scale = (measure) => Math.round((font.face.upem * measure(font)) / measure(unscaled));
  const x = scale((each) => each.glyphHAdvance(0));
  const y = scale((each) => each.hExtents().ascender - each.hExtents().descender);
  const isSquare = Math.abs(Math.log(Math.abs(x / y))) < Math.log(MOST_VARIATION);
  return isSquare ? [Math.sign(x) * Math.abs(y), y] : null;
}

/**
 * The order of the clusters shows it, if there are two.
 * @param {hb.Buffer} buffer
 */
function directionOf(buffer) {
  const infos = buffer.getGlyphInfos();
  const rise = (infos.at(-1)?.cluster ?? 0) - (infos[0]?.cluster ?? 0);
  return rise === 0 ? undefined : rise > 0 ? hb.Direction.LTR : hb.Direction.RTL;
}

/**
 * The glyphs of one cluster come in the order of its script, which a space after it shows.
 * @param {hb.Font} font
 * @param {hb.GlyphInfo[]} characters
 */
function directionOfScript(font, characters) {
  return withSpareBuffer((spare) => {
    spare.reset();
    spare.addCodePoints([...characters.map((each) => each.codepoint), SPACE]);
    spare.guessSegmentProperties();
    hb.shape(font, spare);
    return directionOf(spare);
  });
}

/**
 * @param {hb.Font} font
 * @param {hb.Buffer} buffer
 * @param {hb.Feature[] | undefined} features
 * @param {number} flags
 */
export function shapeThenMend(font, buffer, features, flags) {
  const characters = buffer.getGlyphInfos();
  hb.shape(font, buffer, features);
  /** @type {import("./module.js").Host} */
  const host = {
    text: characters.flatMap(({ codepoint, cluster }) => [codepoint, cluster]),
    font: new Glyphs(font),
    shape: () => glyphsOf(buffer),
    change: (changes) => setPositions(buffer, changes),
  };
  const isShaped = buffer.getContentType() === hb.BufferContentType.GLYPHS;
  if (!isShaped || !run(host, (plugin) => plugin.is_needed())) return;
  if (buffer.getGlyphPositions().some((each) => each.yAdvance !== 0)) return;
  const direction = directionOf(buffer) ?? directionOfScript(font, characters);
  const scale = scaleOf(font);
  if (direction && scale) run(host, (plugin) => plugin.mend(direction, flags, ...scale));
}
