// The fonts in a file that the user brings.

import { fromWoff } from "../src/documents/woff.js";

/** A font can be named in many languages and encodings. Nearly all have this one, in UTF-16. */
const [WINDOWS, AMERICAN_ENGLISH, FULL_NAME] = [3, 0x409, 4];
const [FILE_HEADER, TABLE_RECORD, NAME_HEADER, NAME_RECORD] = [12, 16, 6, 12];

/** @type {(bytes: Uint8Array, at: number) => string} */
const tagAt = (bytes, at) => String.fromCharCode(...bytes.subarray(at, at + 4));

/** @param {Uint8Array} bytes */
const viewOf = (bytes) => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/**
 * `Font` reads no WOFF, and most visitors need no decoder for WOFF2.
 * @param {Uint8Array} bytes
 * @returns {Promise<Uint8Array>}
 */
export async function unpack(bytes) {
  let plain = fromWoff(bytes);
  if (tagAt(bytes, 0) === "wOF2") {
    const { woff2Decode } = await import("woff-lib/woff2/decode");
    plain = await woff2Decode(bytes).catch(() => bytes);
  }
  if (tagAt(plain, 0).startsWith("wOF")) throw new Error("the WOFF file is damaged");
  return plain;
}

/**
 * @param {Uint8Array} bytes
 * @param {number} start Of a font's table directory.
 */
function fullNameAt(bytes, start) {
  const view = viewOf(bytes);
  /** @type {(first: number, count: number, size: number) => number[]} */
  const records = (first, count, size) =>
    Array.from({ length: count }, (_, at) => first + at * size);

  const tables = records(start + FILE_HEADER, view.getUint16(start + 4), TABLE_RECORD);
  const entry = tables.find((at) => tagAt(bytes, at) === "name");
  if (entry === undefined) return undefined;
  const table = view.getUint32(entry + 8);
  const names = records(table + NAME_HEADER, view.getUint16(table + 2), NAME_RECORD).filter(
    (at) => view.getUint16(at) === WINDOWS && view.getUint16(at + 6) === FULL_NAME,
  );
  const name = names.find((at) => view.getUint16(at + 4) === AMERICAN_ENGLISH) ?? names[0];
  if (name === undefined) return undefined;
  const first = table + view.getUint16(table + 4) + view.getUint16(name + 10);
  return new TextDecoder("utf-16be").decode(
    bytes.subarray(first, first + view.getUint16(name + 8)),
  );
}

/** @param {Uint8Array} bytes */
export const isCollection = (bytes) => tagAt(bytes, 0) === "ttcf";

/**
 * A name for each font of a collection, or null for any other file.
 * @param {Uint8Array} bytes
 */
export function collectionNames(bytes) {
  if (!isCollection(bytes)) return null;
  const view = viewOf(bytes);
  const names = [];
  try {
    for (let index = 0; index < view.getUint32(8); index++) {
      names.push(fullNameAt(bytes, view.getUint32(FILE_HEADER + 4 * index)) || `font ${index + 1}`);
    }
  } catch (cause) {
    throw new Error("the collection is damaged", { cause });
  }
  if (names.length === 0) throw new Error("the collection is empty");
  return names;
}
