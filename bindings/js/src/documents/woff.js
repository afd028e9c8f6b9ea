// WOFF, which the libraries read and the module, for its size, does not.

import { inflateSync } from "../fflate.js";

const SIGNATURE = 0x774f4646; // wOFF
const [WOFF_HEADER, WOFF_RECORD, HEADER, RECORD, ZLIB_HEADER] = [44, 20, 12, 16, 2];
const MOST_BYTES = 128 << 20;

/**
 * The plain font in a WOFF file. Any other file, and a damaged one, comes back as it is.
 * @param {Uint8Array} bytes
 */
export function fromWoff(bytes) {
  const woff = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  try {
    return woff.getUint32(0) === SIGNATURE ? unpack(bytes, woff) : bytes;
  } catch {
    return bytes;
  }
}

/**
 * @param {Uint8Array} bytes
 * @param {DataView} woff
 */
function unpack(bytes, woff) {
  const [flavour, count, size] = [woff.getUint32(4), woff.getUint16(12), woff.getUint32(16)];
  const font = new Uint8Array(Math.min(size, MOST_BYTES));
  const directory = new DataView(font.buffer);
  directory.setUint32(0, flavour);
  directory.setUint16(4, count);
  let offset = HEADER + RECORD * count;
  for (let table = 0; table < count; table++) {
    const field = (/** @type {number} */ at) =>
      woff.getUint32(WOFF_HEADER + WOFF_RECORD * table + at);
    const [tag, start, packedLength, length, checksum] = [0, 4, 8, 12, 16].map(field);
    const packed = bytes.subarray(start, start + packedLength);
    const out = new Uint8Array(font.buffer, offset, length);
    if (packedLength < length) inflateSync(packed.subarray(ZLIB_HEADER), { out });
    else out.set(packed);
    for (const [at, value] of [tag, checksum, offset, length].entries()) {
      directory.setUint32(HEADER + RECORD * table + 4 * at, value);
    }
    offset += (length + 3) & ~3;
  }
  return font;
}
