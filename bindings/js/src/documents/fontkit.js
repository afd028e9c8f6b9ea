// The fonts and features of fontkit, which pdf-lib and PDFKit use.

import { featureList } from "../shaping/settings.js";

const [COLLECTION, FIRST_OFFSET_AT] = [0x74746366, 12]; // ttcf

/**
 * A shaper turns these on for some glyphs only. To fontkit it means nothing that they are asked
 * for, and it writes them into the caller's own object of features.
 */
const POSITIONAL = new Set(
  `frac numr dnom ltra ltrm rtla rtlm isol fina fin2 fin3 medi med2 init
  rphf pref blwf abvf half pstf cfar ljmo vjmo tjmo`.split(/\s+/),
);
const TAG = /^[A-Za-z0-9]{4}$/;

/**
 * Null for a standard PDF font.
 * @param {any} font
 * @param {unknown} bytes Its whole file.
 * @returns {import("./typesetter.js").FontSource | null}
 */
export function fontkitSource(font, bytes = font?.stream?.buffer) {
  if (!ArrayBuffer.isView(bytes)) return null;
  const file = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  let index = 0;
  if (file.getUint32(0) === COLLECTION) {
    const count = file.getUint32(8);
    while (index < count && file.getUint32(FIRST_OFFSET_AT + 4 * index) !== font._directoryPos)
      index++;
  }
  const axes = font.variationCoords ?? undefined;
  return { bytes: new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength), index, axes };
}

/**
 * Like fontkit, it passes over what is no feature.
 * @param {string[] | Record<string, unknown> | null | undefined} features
 */
export function fontkitFeatures(features) {
  if (!features) return "";
  const entries = Array.isArray(features)
    ? features.map((tag) => /** @type {const} */ ([tag, true]))
    : Object.entries(features);
  const meant = entries.filter(([tag, isOn]) => TAG.test(tag) && !(isOn && POSITIONAL.has(tag)));
  return featureList(meant.map(([tag, isOn]) => (isOn ? tag : `-${tag}`)));
}
