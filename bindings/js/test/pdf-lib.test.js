import assert from "node:assert/strict";
import { describe, test } from "node:test";

import { BlendMode, PDFDocument, StandardFonts, degrees, rgb, setCharacterSpacing } from "pdf-lib";

import { drawText, widthOfTextAtSize } from "markorder/pdf-lib";

import { collection, coloured, compact, woff } from "./support/fonts.js";
import * as shared from "./support/helpers.js";
import { BASELINE, HEIGHT, LEFT, PDF_LIB, SIZE, WIDTH } from "./support/libraries.js";
import * as pdf from "./support/pdf.js";
import { fontBytes } from "./support/setup.js";

const { LATIN, LONG_LATIN } = shared;
const [original, cantoo] = PDF_LIB;
const PLACE = { x: LEFT, y: HEIGHT - BASELINE, size: SIZE };
const THAI = "ปั่นน้ำ";

const OPTIONS = {
  lines: { text: `${LATIN}\n\nun\tnō`, options: { lineHeight: 30 } },
  maxWidth: { text: `${LONG_LATIN}\n\nnō`, options: { maxWidth: 170 } },
  "a long word": { text: "on nōnōnōnōnōnō un", options: { maxWidth: 60 } },
  wordBreaks: { text: "nōn-nun non-nūn-on", options: { maxWidth: 60, wordBreaks: ["-"] } },
  color: { options: { color: rgb(1, 0, 0), opacity: 0.6, blendMode: BlendMode.Multiply } },
  rotate: { options: { rotate: degrees(20) } },
  skew: { options: { xSkew: degrees(10), ySkew: degrees(20) } },
  characterSpacing: { options: { characterSpacing: 1.5 } },
  stroke: { options: { renderMode: 1, strokeColor: rgb(0, 0, 1), strokeWidth: 1 } },
  matrix: { options: { matrix: [1.2, 0, 0, 0.8, 5, 5] } },
};

async function pageWith(library, bytes, embedding) {
  const doc = await library.create();
  const font = await doc.embedFont(bytes, { subset: true, ...embedding });
  return { doc, font, page: doc.addPage([WIDTH, HEIGHT]) };
}

async function drawn(library, bytes, embedding, text, draw = drawText) {
  const { doc, font, page } = await pageWith(library, bytes, embedding);
  draw(page, text, { ...PLACE, font });
  return doc.save();
}

const drawAlone = (page, ...values) => page.drawText(...values);
const thai = await drawn(original, fontBytes("Sarabun"), {}, THAI);

for (const library of PDF_LIB) {
  describe(library.name, () => {
    shared.testHelper(library);
    test("each option does what it does alone", () =>
      shared.assertNeverWorse(library, OPTIONS, {}));
  });
}

test("a whole font and a WOFF font draw as a subset does", async () => {
  pdf.assertSamePicture(await drawn(original, fontBytes("Sarabun"), { subset: false }, THAI), thai);
  pdf.assertSamePicture(await drawn(original, woff(fontBytes("Sarabun")), {}, THAI), thai);
});

test("a CFF subset can be saved, though the library drew nothing in it", async () => {
  for (const library of PDF_LIB) {
    const bytes = await drawn(library, compact(fontBytes("Sarabun")), {}, THAI);
    assert.equal(pdf.copiedText(bytes, "-raw"), THAI);
  }
});

test("`postscriptName` chooses a font of a collection", async () => {
  const both = collection(fontBytes("Kanit"), fontBytes("Sarabun"));
  pdf.assertSamePicture(
    await drawn(cantoo, both, { postscriptName: "Sarabun-Regular" }, THAI),
    thai,
  );
});

test("a font's features apply, also after fontkit has added its own to them", async () => {
  const [font, features, text] = ["popular/Roboto", { smcp: true }, `${LATIN} 10`];
  await drawn(original, fontBytes(font), { features }, text, drawAlone);
  assert.ok(features.numr);
  pdf.assertSamePicture(
    await drawn(original, fontBytes(font), { features }, text),
    await shared.drawnFromOutlines([{ font, text, options: { features: "smcp" } }]),
  );
});

test("a standard font and a coloured one are left to the library", async () => {
  for (const [font, text] of [
    [StandardFonts.Courier, "Škoda"],
    [coloured(fontBytes("Sarabun")), THAI],
  ]) {
    assert.deepEqual(
      await drawn(original, font, {}, text),
      await drawn(original, font, {}, text, drawAlone),
    );
  }
});

test("the page's own font, size and position are used, and kept after an error", async () => {
  const { doc, font, page } = await pageWith(original, fontBytes("Sarabun"));
  page.setFont(font);
  page.setFontSize(SIZE);
  page.moveTo(PLACE.x, PLACE.y);
  for (const options of [
    { script: "?" },
    { direction: "up" },
    { align: "justify" },
    { language: "Thai" },
  ]) {
    assert.throws(() => drawText(page, "a", options), RangeError);
  }
  assert.throws(() => drawText(page, THAI, { reshape: true }), /reshape must be a function/);
  assert.throws(() => drawText(page, THAI, { maxWidth: "9" }), /`options.maxWidth` must be/);
  assert.throws(() => drawText(page, THAI, { opacity: 2 }), /opacity/);
  assert.throws(() => drawText(doc, THAI), /page must be a pdf-lib PDFPage/);
  drawText(page, THAI, { reshape: () => assert.fail("nothing needs a reshaper") });
  assert.equal(page.font, font);
  pdf.assertSamePicture(await doc.save(), thai);
});

test("spacing that the page was given parts no mark from its letter", async () => {
  const spaced = (text, draw) =>
    drawn(original, fontBytes("Sarabun"), {}, text, (page, ...values) => {
      page.pushOperators(setCharacterSpacing(6));
      draw(page, ...values);
    });
  const lefts = async (...values) =>
    pdf
      .blots(await spaced(...values))[0]
      .filter(({ bottom }) => bottom > BASELINE - 1)
      .map(({ left }) => left);
  const [ours, theirs] = [await lefts("ที่น่น", drawText), await lefts("ทนน", drawAlone)];
  assert.equal(ours.length, 3);
  for (const [at, left] of ours.entries())
    assert.ok(Math.abs(left - theirs[at]) <= 0.5, `${ours}; ${theirs}`);
});

test("with repair off, a tone typed before its vowel shows a dotted circle", async () => {
  const pages = [{}, { repair: false }].map((options) => ({
    font: "NotoSansThai",
    text: "ช\u0E49\u0E31น",
    size: 48,
    options,
  }));
  const [repaired, broken] = pdf.blots(await original.make(pages, true));
  assert.ok(repaired.length === 4 && broken.length > 4);
});

test("the width is the drawn one, and `align` goes by it, in any font", async () => {
  const { doc, font, page } = await pageWith(original, fontBytes("popular/Cairo"));
  const [text, helvetica] = ["مرحبا", await doc.embedFont(StandardFonts.Helvetica)];
  drawText(page, text, { ...PLACE, font, y: 120 });
  drawText(page, text, { ...PLACE, font, y: 80, align: "right", maxWidth: 200 });
  drawText(page, "Total\ndue", { ...PLACE, font: helvetica, y: 40, x: 150, align: "center" });
  const [[left], [right], [total], [due]] = pdf.linesOf(pdf.wordsOf(await doc.save())[0]);
  const found = [left.right, right.right, total.left + total.right, due.left + due.right];
  const expected = [LEFT + widthOfTextAtSize(font, text, SIZE), LEFT + 200, 300, 300];
  for (const [at, edge] of found.entries())
    assert.ok(Math.abs(edge - expected[at]) < 0.1, `${found}`);
});

test("a document can be saved again, and its pages copied", async () => {
  const { doc, font, page } = await pageWith(original, fontBytes("Sarabun"));
  drawText(page, "ปั่น", { ...PLACE, font });
  await doc.save();
  const objects = doc.context.enumerateIndirectObjects().length;
  drawText(page, "น้ำ", { ...PLACE, font, y: 20 });
  const copy = await PDFDocument.create();
  copy.addPage((await copy.copyPages(doc, [0]))[0]);
  assert.equal(doc.context.enumerateIndirectObjects().length, objects);
  assert.equal(pdf.copiedText(await copy.save(), "-raw"), "ปั่น\nน้ำ");
});

test("an unknown version draws by itself, with one warning", async (context) => {
  const unknown = (page, ...values) => {
    page.doc.setLanguage = undefined;
    drawText(page, ...values);
  };
  const [bytes, made] = [fontBytes("Sarabun"), []];
  const warnings = await shared.warningsOf(context, async () => {
    for (const draw of [unknown, unknown, drawAlone])
      made.push(await drawn(original, bytes, {}, THAI, draw));
  });
  assert.match(warnings.join("\n"), /^markorder does not know this version of pdf-lib.*$/);
  assert.deepEqual(made[0], made[2]);
});
