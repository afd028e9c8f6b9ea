import assert from "node:assert/strict";
import { test } from "node:test";

import { Font, layout, prepare } from "markorder";

import { run } from "../src/module.js";
import { collection, damaged } from "./support/fonts.js";
import { fontBytes } from "./support/setup.js";

const [SARABUN, AMIRI] = ["Sarabun", "Amiri"].map(fontBytes);
const [sarabun, amiri] = [new Font(SARABUN), new Font(AMIRI)];
const STACK = "\u0E17\u0E35\u0E48"; // tho thahan, sara ii, mai ek
const stacked = layout(STACK, sarabun);

test("a size scales the positions from font units", () => {
  assert.equal(sarabun.unitsPerEm, 1000);
  assert.ok(stacked.glyphs[2].y > 100, "the tone is raised over the vowel");
  assert.deepEqual(layout(STACK, sarabun, { size: 250 }), {
    glyphs: stacked.glyphs.map((glyph) => ({ ...glyph, x: glyph.x / 4, y: glyph.y / 4 })),
    advance: stacked.advance / 4,
    direction: "ltr",
  });
});

test("clusters count UTF-16 units, and what the font lacks is kept and flagged", () => {
  const { glyphs } = layout("\u{1F600}\uD800a", sarabun);
  assert.deepEqual(
    glyphs.map(({ char, cluster, missing }) => [char, cluster, missing]),
    [
      ["\u{1F600}", 0, true],
      ["\uD800", 2, true],
      ["a", 3, false],
    ],
  );
});

test("the direction is the first letter's, or the one asked for", () => {
  const startsLeft = (text, direction) => layout(text, amiri, { direction }).glyphs[0].x === 0;
  assert.deepEqual([startsLeft("ab"), startsLeft("ab", "rtl")], [true, false]);
  assert.deepEqual([startsLeft("\u062F\u0631"), startsLeft("\u062F\u0631", "ltr")], [false, true]);
  const directions = ["ab", "\u062F\u0631"].map((text) => layout(text, amiri).direction);
  assert.deepEqual(directions, ["ltr", "rtl"]);
});

test("an outline is a closed path, empty for a space, and null where the font has none", () => {
  assert.match(sarabun.outline("o").path, /^(M[-\d. LQ]+Z){2}$/);
  assert.deepEqual(sarabun.outline(" "), { path: "", advance: layout(" ", sarabun).advance });
  assert.equal(sarabun.outline("\u{1F600}"), null);
  assert.throws(() => sarabun.outline("ab"), RangeError);
});

test("bytes may be any buffer or view, and are copied", () => {
  const padded = new Uint8Array(SARABUN.length + 8);
  padded.set(SARABUN, 4);
  const views = [padded.subarray(4), new DataView(padded.buffer, 4), padded.buffer.slice(4)];
  const fonts = views.map((bytes) => new Font(bytes));
  padded.fill(0);
  for (const font of fonts) assert.deepEqual(layout(STACK, font), stacked);
});

test("an index chooses a font of a collection", () => {
  const both = collection(AMIRI, SARABUN);
  assert.deepEqual(layout(STACK, new Font(both, { index: 1 })), stacked);
  assert.ok(layout(STACK, new Font(both)).glyphs[0].missing);
  assert.throws(() => new Font(both, { index: 2 }), /no font has the index 2/);
});

test("a bad font or argument is an exception that names the cause", () => {
  assert.throws(() => new Font(new Uint8Array()), /not a TrueType or OpenType font/);
  assert.throws(() => new Font(SARABUN.subarray(0, 5000)), /the font is cut short/);
  assert.throws(() => new Font(damaged(SARABUN)), /loca table is missing or damaged/);
  assert.throws(() => new Font(Buffer.from("wOF2 and so on")), /a WOFF2 font, which is not read/);
  assert.throws(() => new Font("Sarabun.ttf"), /^TypeError: bytes must be .* not string/);
  assert.throws(() => new Font(SARABUN, { index: -1 }), /^RangeError: index/);
  assert.throws(() => layout("a", SARABUN), /^TypeError: font must be a markorder Font/);
  assert.throws(() => layout("a"), /^TypeError: font must be a markorder Font/);
  assert.throws(() => layout("a", sarabun, { size: NaN }), /^RangeError: size/);
  assert.throws(() => layout("a", sarabun, { direction: "up" }), /^RangeError: unknown direction/);
});

test("a trap leaves the module and the fonts usable", () => {
  const isTrap = (error) =>
    /too long/.test(error.message) && error.cause instanceof WebAssembly.RuntimeError;
  for (let round = 0; round < 200; round++) {
    assert.throws(() => run((module) => module.exports.font_room(2 ** 32 - 1)), isTrap);
    assert.deepEqual(layout(STACK, sarabun), stacked);
  }
  assert.equal(prepare("\u0628\u064F\u0651"), "\u0628\u0651\u064F");
});

test("fonts need no freeing, even in a loop that lets no finalizer run", () => {
  const memory = () => run((module) => module.exports.memory.buffer.byteLength);
  const useMany = () => {
    for (let round = 0; round < 300; round++) layout(STACK, new Font(SARABUN));
  };
  useMany();
  const settled = memory();
  useMany();
  assert.equal(memory(), settled);
  assert.deepEqual(layout(STACK, sarabun), stacked, "a font that was closed opens again");
});
