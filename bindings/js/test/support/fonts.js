// Font files that no foundry ships, made from real ones.

import { deflateSync } from "node:zlib";

const [HEADER, RECORD, WOFF_HEADER, WOFF_RECORD] = [12, 16, 44, 20];
const words = (...values) => values.flatMap((value) => [(value >> 8) & 0xff, value & 0xff]);
const long = (value) => words(value >>> 16, value);

function tablesOf(font) {
  const tables = {};
  for (let at = HEADER; at < HEADER + RECORD * font.readUInt16BE(4); at += RECORD) {
    const [start, length] = [font.readUInt32BE(at + 8), font.readUInt32BE(at + 12)];
    tables[font.toString("latin1", at, at + 4)] = font.subarray(start, start + length);
  }
  return tables;
}

/** `start` is where the font will be in its file. */
function assemble(tables, start = 0) {
  const tags = Object.keys(tables).sort();
  let offset = start + HEADER + RECORD * tags.length;
  const records = tags.flatMap((tag) => {
    const record = [...Buffer.from(tag), ...long(0), ...long(offset), ...long(tables[tag].length)];
    offset += tables[tag].length;
    return record;
  });
  const directory = Buffer.from([...words(1, 0, tags.length, 0, 0, 0), ...records]);
  return Buffer.concat([directory, ...tags.map((tag) => tables[tag])]);
}

export function collection(first, second) {
  const start = HEADER + 2 * 4;
  const one = assemble(tablesOf(first), start);
  const two = assemble(tablesOf(second), start + one.length);
  const header = [...words(1, 0), ...long(2), ...long(start), ...long(start + one.length)];
  return Buffer.concat([Buffer.from("ttcf"), Buffer.from(header), one, two]);
}

/** With zeros for its outlines. */
export function damaged(font) {
  const tables = tablesOf(font);
  tables.glyf = Buffer.alloc(tables.glyf.length);
  return assemble(tables);
}

export function woff(font) {
  const tables = Object.entries(tablesOf(font));
  const padded = (length) => (length + 3) & ~3;
  let [offset, plainLength] = [
    WOFF_HEADER + WOFF_RECORD * tables.length,
    HEADER + RECORD * tables.length,
  ];
  const [records, bodies] = [[], []];
  for (const [tag, table] of tables) {
    const deflated = deflateSync(table);
    const body = deflated.length < table.length ? deflated : table;
    records.push(...Buffer.from(tag), ...[offset, body.length, table.length, 0].flatMap(long));
    bodies.push(Buffer.concat([body], padded(body.length)));
    offset += padded(body.length);
    plainLength += padded(table.length);
  }
  const header = [
    ...Buffer.from("wOFF"),
    ...words(1, 0),
    ...long(offset),
    ...words(tables.length, 0),
    ...long(plainLength),
  ];
  return Buffer.concat([
    Buffer.concat([Buffer.from(header)], WOFF_HEADER),
    Buffer.from(records),
    ...bodies,
  ]);
}

/** With CFF outlines in place of its own: a triangle for each glyph. */
export function compact(font) {
  const tables = tablesOf(font);
  const index = (...items) => {
    let end = 1;
    const offsets = [end, ...items.map((item) => (end += item.length))];
    return [...words(items.length), 2, ...words(...offsets), ...items.flat()];
  };
  const [RMOVETO, RLINETO, ENDCHAR, ZERO, CHARSTRINGS, PRIVATE, LONG] = [21, 5, 14, 139, 17, 18, 29];
  const triangle = [ZERO, ZERO, RMOVETO, ZERO + 99, ZERO, ZERO, ZERO + 99, RLINETO, ENDCHAR];
  const head = (at) => [
    ...[1, 0, 4, 2],
    ...index([...Buffer.from("Compact")]),
    ...index([LONG, ...long(at), CHARSTRINGS, ZERO, LONG, ...long(at), PRIVATE]),
    ...words(0, 0),
  ];
  const glyphs = index(...Array(tables.maxp.readUInt16BE(4)).fill(triangle));
  tables["CFF "] = Buffer.from([...head(head(0).length), ...glyphs]);
  delete tables.glyf;
  delete tables.loca;
  return assemble(tables).fill("OTTO", 0, 4);
}

/** With an empty table of colours. */
export const coloured = (font) => assemble({ ...tablesOf(font), COLR: Buffer.alloc(14) });
