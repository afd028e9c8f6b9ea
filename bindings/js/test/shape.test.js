import assert from "node:assert/strict";
import { test } from "node:test";

import { Font, glyphOutline, shape } from "markorder";

import { paragraphOf } from "../src/documents/block.js";
import { wordBreaks } from "../src/documents/breaks.js";
import { helperSettings } from "../src/documents/policy.js";
import { withRoom } from "../src/documents/subset.js";
import { Typesetter } from "../src/documents/typesetter.js";
import { faults, glyphId, isJudged, shapeAlone } from "../src/shaping/internal.js";
import { run } from "../src/shaping/module.js";
import { collection } from "./support/fonts.js";
import { fontBytes } from "./support/setup.js";

const [RUBIK, SARABUN, INTER] = ["popular/Rubik", "Sarabun", "popular/Inter"].map(fontBytes);
const [rubik, sarabun] = [new Font(RUBIK), new Font(SARABUN)];
const ids = (...values) => shape(...values).glyphs.map(({ id }) => id);

test("glyphs come from left to right, as the bidirectional algorithm has them", () => {
  // Capitals stand for Hebrew letters, and E for an Arabic one.
  const spelt = (text) => text.replace(/[A-E]/g, (letter) => "אבגדد"["ABCDE".indexOf(letter)]);
  for (const [line, seen, direction] of [
    ["AB 12.5% CD", "DC 12.5% BA"],
    ["E 12.5%", "%12.5 E"],
    ["E 10-20", "20-10 E"],
    ["AB (12) CD.", ".DC (12) BA"],
    ["AB one (two) CD", "DC one (two) BA"],
    ["one AB 12 CD two.", "one DC 12 BA two."],
    ["one AB!", "!BA one", "rtl"],
    ["AB one!", "BA one!", "ltr"],
  ]) {
    const expected = Array.from(spelt(seen), (char) => glyphId(rubik, char));
    assert.deepEqual(
      ids(spelt(line), rubik, { direction, features: "-calt,-locl" }),
      expected,
      line,
    );
  }
  assert.deepEqual(
    ["אב ab", "ab אב", ""].map((text) => shape(text, rubik).direction),
    ["rtl", "ltr", "ltr"],
  );
});

test("letters join in a font with no presentation forms, and are kerned", () => {
  assert.equal(glyphId(rubik, "\uFE91"), 0);
  assert.equal(new Set([...ids("ببب", rubik), ...ids("ب", rubik)]).size, 4);
  assert.ok(shape("AV", rubik).advance < shape("AV", rubik, { features: { kern: false } }).advance);
});

test("offsets count UTF-16 units, and the glyphs' texts make up the line", () => {
  const { glyphs, advance } = shape("\u{1F600}\uD800ที่", sarabun, { size: 10 });
  assert.deepEqual(
    glyphs.map(({ cluster, text, missing }) => [cluster, text, missing]),
    [
      [0, "\u{1F600}", true],
      [2, "\uD800", true],
      [3, "ที่", false],
      [3, "", false],
      [3, "", false],
    ],
  );
  assert.ok(Math.abs(advance - shape("\u{1F600}\uD800ท", sarabun).advance / 100) < 1e-9);
});

test("the plugin mends what the shaper alone misplaces", () => {
  const word = "моя\u0301";
  assert.ok(shape(word, INTER).glyphs[3].x < shapeAlone(word, INTER).glyphs[3].x);
  assert.deepEqual(faults(word, INTER), [{ mark: "\u0301", offset: 3, kind: "adrift" }]);
  assert.deepEqual(
    [isJudged(word, INTER), isJudged("моя", INTER), faults("ที่", INTER)],
    [true, false, null],
  );
});

test("features, a language and repair apply", () => {
  const noto = fontBytes("NotoSans");
  assert.notDeepEqual(ids("a", noto, { features: "smcp" }), ids("a", noto));
  for (const features of [["smcp"], { smcp: true }]) {
    assert.deepEqual(ids("a", noto, { features }), ids("a", noto, { features: "smcp" }));
  }
  assert.notDeepEqual(ids("б", noto, { language: "sr" }), ids("б", noto));
  assert.deepEqual(ids("ช\u0E49\u0E31", sarabun, { repair: true }), ids("ช\u0E31\u0E49", sarabun));
  assert.notDeepEqual(ids("ช\u0E49\u0E31", sarabun), ids("ช\u0E31\u0E49", sarabun));
});

test("a font is a Font, of a collection too, or a file's contents", () => {
  const expected = shape("ที่", sarabun);
  assert.deepEqual(shape("ที่", SARABUN), expected);
  assert.deepEqual(shape("ที่", new Font(collection(RUBIK, SARABUN), { index: 1 })), expected);
});

test("a glyph's outline is that of its character", () => {
  assert.deepEqual(glyphOutline(sarabun, ids("l", sarabun)[0]), sarabun.outline("l"));
  assert.equal(glyphOutline(sarabun, 60_000).path, "");
  assert.throws(() => glyphOutline(sarabun, -1), /^RangeError: id/);
});

test("a bad argument is an exception that names the cause", () => {
  assert.throws(() => shape(1, rubik), /^TypeError: text/);
  assert.throws(() => shape("a"), /^TypeError: font must be/);
  assert.throws(() => shape("a", new Uint8Array(9)), /not a TrueType or OpenType font/);
  assert.throws(() => shape("a", rubik, { size: 0 }), /^RangeError: size/);
  assert.throws(() => shape("a", rubik, { lang: "ur" }), /^TypeError: unknown option "lang"/);
  assert.throws(() => shape("a", rubik, { language: "Urdu" }), /^RangeError: bad language.*BCP 47/);
  assert.throws(() => shape("a", rubik, { features: "+" }), /^RangeError: bad features/);
  assert.throws(() => shape("a", rubik, { features: 1 }), /^TypeError: features/);
});

test("a trap harms neither the next call nor another document", () => {
  const trap = (module) => module.exports.font_room(2 ** 32 - 1);
  const [expected, broken, sound] = [shape("ที่", sarabun), new Typesetter(), new Typesetter()];
  const font = sound.font(SARABUN, (bytes) => ({ bytes }));
  assert.throws(() => run(trap), /too long/);
  assert.throws(() => broken.run(trap), /the font is damaged/);
  assert.throws(() => broken.run(() => {}), /the document cannot be finished/);
  assert.deepEqual(shape("ที่", sarabun), expected);
  const style = { font, size: 1000, letterSpacing: 0, features: "", settings: helperSettings({}) };
  assert.equal(paragraphOf("ที่", style).width(), expected.advance);
});

test("a document's font that is full goes on in a new subset", () => {
  const font = new Typesetter().font(SARABUN, (bytes) => ({ bytes }));
  const full = font.subset.id;
  assert.equal(
    withRoom(font, ({ id }) => (id === full ? null : id)),
    font.subset.id,
  );
  assert.throws(() => withRoom(font, () => null), /too many different clusters/);
});

test("lines may break between the words of four scripts, but before no sign that follows its word", () => {
  for (const words of [
    "ไป|ญี่ปุ่น|ทุกๆ|ปี",
    "ພາສາ|ລາວ",
    "មនុស្ស|មាន|សិទ្ធិ។",
    "မြန်မာ|စကား",
    "one\u200B|two three",
  ]) {
    const text = words.replaceAll("|", "");
    const breaks = wordBreaks(text);
    assert.equal([0, ...breaks].map((start, at) => text.slice(start, breaks[at])).join("|"), words);
  }
});
