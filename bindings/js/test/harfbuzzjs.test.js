// The plugin's promises, through harfbuzzjs.

import assert from "node:assert/strict";
import { test } from "node:test";

import * as hb from "harfbuzzjs";

import { shapeThenMend } from "../src/harfbuzz/fallback.js";
import { findFields, heap, wordsOf } from "../src/harfbuzz/fields.js";
import { makeSubFont } from "../src/harfbuzz/stand-ins.js";
import { shape } from "../src/harfbuzzjs.js";
import { fontBytes } from "./support/setup.js";

const BEH = "\u0628";
/** HarfBuzz puts SARA U next to the letter, where MACRON BELOW belongs. */
const REORDERED = "\u0E19\u0331\u0E38";
/** The alef would be composed with its madda, under the superscript alef. */
const RECOMPOSED = "\u0622\u0670";
/** Inter puts the accent over the next letter. */
const STRESSED = "пра\u0301во";

const fontOf = (name) => new hb.Font(new hb.Face(new hb.Blob(fontBytes(name))));
const [noto, sarabun, inter] = ["NotoSansThai", "Sarabun", "popular/Inter"].map(fontOf);
const column = (name) => (glyphs) => glyphs.map((glyph) => glyph[name]);
const [ids, clusters] = [column("codepoint"), column("cluster")];
const buffer = new hb.Buffer();

/** `text` is a string, or a function that fills the buffer. */
const shapedBy =
  (shaper) =>
  (font, text, { set, features, ...options } = {}) => {
    buffer.reset();
    if (typeof text === "string") buffer.addText(text);
    else text(buffer);
    set?.(buffer);
    buffer.guessSegmentProperties();
    shaper(font, buffer, features, options);
    return buffer.getGlyphInfosAndPositions();
  };
const [alone, mended] = [hb.shape, shape].map(shapedBy);

test("what is right stays", () => {
  for (const text of ["", "office", "ที่น้ำ", "é"]) {
    assert.deepEqual(mended(sarabun, text), alone(sarabun, text));
  }
});

test("the order is kept", () => {
  const macron = sarabun.nominalGlyph(0x331);
  assert.equal(ids(alone(sarabun, REORDERED)).indexOf(macron), 2);
  assert.equal(ids(mended(sarabun, REORDERED)).indexOf(macron), 1);
});

test("only the mark moves, unless the font is trusted", () => {
  const [before, after] = [alone(inter, STRESSED), mended(inter, STRESSED)];
  const hasMoved = after.map((glyph, at) => glyph.xOffset !== before[at].xOffset);
  assert.deepEqual(hasMoved, [false, false, false, true, false, false]);
  assert.deepEqual(mended(inter, STRESSED, { trustFont: true }), before);
});

test("repair, and the flag against circles", () => {
  const [typed, circle] = ["\u0E17\u0E48\u0E35", noto.nominalGlyph(0x25cc)];
  const set = (each) => each.setFlags(hb.BufferFlag.DO_NOT_INSERT_DOTTED_CIRCLE);
  assert.ok(ids(mended(noto, typed)).includes(circle));
  assert.ok(!ids(mended(noto, typed, { set })).includes(circle));
  assert.deepEqual(ids(mended(noto, typed, { repair: true })), ids(alone(noto, "ที่")));
});

test("cluster values and levels", () => {
  const once = ids(mended(sarabun, REORDERED));
  for (const values of ["0 1 2 3 4 5", "4000000000 4000000001 4000000002 7 8 9", "5 5 5 5 5 5"]) {
    const given = values.split(" ").map(Number);
    const fill = (each) =>
      given.forEach((value, at) => each.add(REORDERED.codePointAt(at % 3), value));
    assert.deepEqual(clusters(mended(sarabun, fill)), clusters(alone(sarabun, fill)));
    const set = (each) => each.setClusterLevel(hb.ClusterLevel.CHARACTERS);
    assert.deepEqual(clusters(mended(sarabun, fill, { set })).sort(), given.toSorted());
    assert.deepEqual(ids(mended(sarabun, fill, { set })), [...once, ...once]);
  }
});

test("context", () => {
  const [font, word] = [fontOf("NotoNaskhArabic"), BEH + RECOMPOSED + BEH];
  for (const before of ["", " ", BEH, `${BEH}\u064E\u0651`]) {
    for (const after of ["", " ", BEH]) {
      const fill = (each) => each.addText(before + word + after, before.length, word.length);
      const ours = ids(mended(font, fill));
      assert.notDeepEqual(ours, ids(alone(font, fill)));
      assert.ok(`,${ids(mended(font, before + word + after))},`.includes(`,${ours},`));
    }
  }
});

test("feature ranges count in cluster values", () => {
  const fill = (each) => each.addText(`${" ".repeat(10)}\u0E17\u0E48\u0E35 fi fi fi`, 10, 12);
  const [set, features] = [(each) => each.setScript("Latn"), [new hb.Feature("liga", 0, 14, 16)]];
  const latin = mended(sarabun, fill, { set, features }).slice(-7);
  assert.deepEqual(latin, alone(sarabun, fill, { set, features }).slice(-7));
  assert.notDeepEqual(latin, alone(sarabun, fill, { set }).slice(-7));
});

test("language", () => {
  const font = fontOf("ScheherazadeNew");
  const digit = (shaper, name) =>
    ids(shaper(font, `\u06F4 ${RECOMPOSED}`, { set: (each) => each.setLanguage(name) })).at(-1);
  assert.notEqual(digit(alone, "fa"), digit(alone, "ur"));
  for (const name of ["fa", "ur"]) assert.equal(digit(mended, name), digit(alone, name));
});

test("direction", () => {
  for (const name of ["RTL", "TTB", "BTT"]) {
    const set = (each) => each.setDirection(hb.Direction[name]);
    const [before, after] = [alone, mended].map((each) => each(sarabun, `ก${REORDERED}`, { set }));
    for (const field of ["cluster", "xAdvance", "yAdvance"].map(column)) {
      assert.deepEqual(field(after), field(before));
    }
  }
});

test("a spelled-out SARA AM is unsafe to break", () => {
  const text = "\u0E19\u0E49\u0E4D\u0E32";
  const { UNSAFE_TO_BREAK, UNSAFE_TO_CONCAT } = hb.GlyphFlag;
  const set = (each) => each.setFlags(hb.BufferFlag.PRODUCE_UNSAFE_TO_CONCAT);
  assert.equal(alone(sarabun, text).at(-1).flags, 0);
  assert.equal(mended(sarabun, text).at(-1).flags, UNSAFE_TO_BREAK);
  assert.equal(mended(sarabun, text, { set }).at(-1).flags, UNSAFE_TO_BREAK | UNSAFE_TO_CONCAT);
});

test("memory changes no result", () => {
  const { face } = fontOf("popular/SourceSans3@wght=800");
  const text = "ж\u0301\u0308 q\u0323\u0331 \u0254\u0328\u0301";
  const box = { xBearing: 0, yBearing: 500, width: 400, height: -500 };
  const changes = [
    ({ font }) => font.setScale(3000, -2000),
    ({ parent }) => parent.setVariations([new hb.Variation("wght", 900)]),
    ({ funcs }) => funcs.setGlyphExtentsFunc(() => box),
    ({ parent }) => parent.setFuncs(new hb.FontFuncs()),
  ];
  for (const change of changes) {
    const [fresh, used] = [false, true].map((isUsed) => {
      const [parent, funcs] = [new hb.Font(face), new hb.FontFuncs()];
      const font = parent.subFont();
      font.setFuncs(funcs);
      if (isUsed) mended(font, text);
      change({ font, parent, funcs });
      return mended(font, text);
    });
    assert.deepEqual(used, fresh);
  }
});

test("stand-ins follow the scale", () => {
  const font = new hb.Font(sarabun.face);
  mended(font, REORDERED);
  font.setScale(3000, 3000);
  assert.deepEqual(mended(font, `กข${REORDERED}`).slice(0, 3), alone(font, "กขน"));
});

test("own font functions, which may shape too", () => {
  const [font, funcs, inner] = [sarabun.subFont(), new hb.FontFuncs(), new hb.Buffer()];
  funcs.setNominalGlyphFunc((_, codePoint) => {
    inner.reset();
    inner.addText(REORDERED);
    inner.guessSegmentProperties();
    shape(noto, inner);
    return sarabun.nominalGlyph(codePoint === 0xe19 ? 0xe21 : codePoint);
  });
  font.setFuncs(funcs);
  assert.deepEqual(mended(font, REORDERED), mended(sarabun, `ม${REORDERED.slice(1)}`));
});

test("a font is measured once, and colour glyphs stay", (context) => {
  const font = fontOf("popular/Inter");
  const first = mended(font, STRESSED);
  const extents = context.mock.method(font, "glyphExtents");
  assert.deepEqual(mended(font, STRESSED), first);
  assert.equal(extents.mock.callCount(), 0);

  context.mock.method(font.face, "glyphHasColorPaint", () => true);
  assert.deepEqual(mended(new hb.Font(font.face), STRESSED), alone(font, STRESSED));
});

test("an exception surfaces, and spoils nothing", () => {
  const [expected, error] = [mended(sarabun, REORDERED), new TypeError("the caller's own")];
  for (const method of ["nominalGlyph", "glyphExtents", "drawGlyph"]) {
    let callsLeft = 0;
    const failing = () =>
      Object.assign(new hb.Font(sarabun.face), {
        [method](...given) {
          if (--callsLeft === 0) throw error;
          return hb.Font.prototype[method].apply(this, given);
        },
      });
    mended(failing(), REORDERED);
    const calls = -callsLeft;
    assert.ok(calls > 0);
    for (let fatalCall = 1; fatalCall <= calls; fatalCall++) {
      const font = failing();
      callsLeft = fatalCall;
      assert.throws(() => mended(font, REORDERED), error);
      assert.deepEqual(mended(font, REORDERED), expected);
    }
  }
});

test("wrong arguments", () => {
  assert.throws(() => shape({}, buffer), /font must be a Font/);
  assert.throws(() => shape(sarabun, "text"), /buffer must be a Buffer/);
  assert.throws(() => shape(sarabun, buffer, [], { trustFont: 1 }), /trustFont must be a boolean/);
  assert.throws(() => shape(sarabun, buffer, [], { trust: true }), /unknown option/);
});

test("harfbuzzjs's memory may grow, and many calls take none of it", () => {
  const [expected, size] = [mended(sarabun, REORDERED), heap().byteLength];
  const large = new hb.Blob(new Uint8Array(size));
  assert.ok(heap().byteLength > size);
  assert.deepEqual(mended(sarabun, REORDERED), expected);

  const nextFree = () => new hb.Buffer().ptr;
  // Fills the holes, so that what is allocated next comes from the end.
  const fillers = [];
  while ((fillers.at(-1)?.ptr ?? 0) < large.ptr && fillers.length < 1e5) fillers.push(new hb.Buffer());
  const references = wordsOf(sarabun)[0];
  const start = nextFree();
  for (let call = 0; call < 1000; call++) mended(sarabun, REORDERED);
  assert.ok(Math.abs(nextFree() - start) < 4000);
  assert.equal(wordsOf(sarabun)[0], references);
});

test("a sub-font goes when its object does", () => {
  const { font: fields } = findFields();
  assert.equal(wordsOf(makeSubFont(fields, sarabun))[fields.references], 1);
});

test("where the fields cannot be found, marks are still mended", (context) => {
  context.mock.method(hb.Buffer.prototype, "setClusterLevel", () => {});
  assert.equal(findFields(), null);

  const inferred = shapedBy((...given) => shapeThenMend(...given.slice(0, 3), 0));
  const [scaled, hebrew] = [new hb.Font(inter.face), fontOf("popular/OpenSans")];
  scaled.setScale(640, 640);
  const offsets = (glyphs) => glyphs.map(({ xOffset, yOffset }) => [xOffset, yOffset]);
  for (const [font, text] of [
    [inter, STRESSED],
    [scaled, STRESSED],
    [inter, "а\u0301"],
    [hebrew, "\u05DC\u05B9\u05D0"],
    [hebrew, "\u05DC\u05B9"],
  ]) {
    assert.deepEqual(offsets(inferred(font, text)), offsets(mended(font, text)));
    assert.notDeepEqual(offsets(inferred(font, text)), offsets(alone(font, text)));
  }
});
