import assert from "node:assert/strict";
import { describe, test } from "node:test";

import { drawText, getTextWidth, splitTextToSize } from "markorder/jspdf";

import * as shared from "./support/helpers.js";
import { BASELINE, JSPDF, LEFT, SIZE } from "./support/libraries.js";
import * as pdf from "./support/pdf.js";

const { LATIN, LONG_LATIN } = shared;
const [newest] = JSPDF;
const TWO_LINES = `${LATIN}\nūn`;
const at = (x, text, ...rest) => ({ values: [text, x, BASELINE, ...rest] });

const OPTIONS = {
  lines: { text: [LATIN, "", "ūn"], options: { lineHeightFactor: 1.5 } },
  center: at(150, TWO_LINES, { align: "center", baseline: "top" }),
  right: at(250, TWO_LINES, { align: "right", baseline: "middle" }),
  maxWidth: { text: LONG_LATIN, options: { maxWidth: 170 } },
  "a long word": { text: "nōnōnōnōnōnō", options: { maxWidth: 55 } },
  justify: { text: LONG_LATIN, options: { maxWidth: 170, align: "justify" } },
  angle: { text: TWO_LINES, options: { angle: 20, rotationDirection: 0 } },
  "angle and center": { values: ["nō on", 150, 120, { angle: 90, align: "center" }] },
  charSpace: { options: { charSpace: 1.5 } },
  horizontalScale: { options: { horizontalScale: 0.8 } },
  renderingMode: { options: { renderingMode: "stroke" } },
  "the alignment alone": at(150, LATIN, "center"),
  "the angle alone": at(LEFT, LATIN, 15),
  "the position first": { values: [LEFT, BASELINE, LATIN] },
  "its own text afterwards": {
    draw(doc, write) {
      write(LATIN, LEFT, 40, { charSpace: 1 });
      doc.setTextColor("red").text("un nu", LEFT, 80);
      write(LATIN, LEFT, 120);
    },
  },
  "a matrix": {
    draw: (doc, write) =>
      doc.advancedAPI(() =>
        write(LATIN, LEFT, BASELINE, { angle: doc.Matrix(1, 0.2, 0, 1, 0, 0) }),
      ),
  },
};

const IN_MILLIMETRES = {
  wrapped: { values: [LONG_LATIN, 10, 20, { maxWidth: 60 }] },
  right: { values: [TWO_LINES, 90, 20, { align: "right" }] },
  charSpace: { values: [LATIN, 10, 20, { charSpace: 0.5 }] },
  advanced: { draw: (doc, write) => doc.advancedAPI(() => write(LATIN, 10, 20)) },
};

for (const library of JSPDF) {
  describe(library.name, () => {
    shared.testHelper(library);
    test("each option does what it does alone", () => shared.assertNeverWorse(library, OPTIONS));
    test("so it does in millimetres, compressed, and with only the fonts used", () =>
      shared.assertNeverWorse(library, IN_MILLIMETRES, {
        unit: "mm",
        format: [100, 50],
        compress: true,
        putOnlyUsedFonts: true,
      }));
  });
}

test("an angle and an alignment may follow the flags", () => {
  const make = (...pages) =>
    newest.make(
      pages.map((page) => ({ font: "Sarabun", ...page })),
      true,
    );
  assert.deepEqual(
    make(at(250, LATIN, null, 10, "right"), at(250, LATIN, null, "right")),
    make(at(250, LATIN, { angle: 10, align: "right" }), at(250, LATIN, { align: "right" })),
  );
});

function documentIn(font, options, encoding) {
  const doc = newest.create(options);
  return doc.setFont(newest.addFont(doc, font, "font", encoding)).setFontSize(SIZE);
}

test("a font with WinAnsiEncoding is drawn too, and encrypted, and saved twice", () => {
  const doc = documentIn("Sarabun", { encryption: { userPassword: "word" } }, "WinAnsiEncoding");
  newest.save(drawText(doc, "ปั่น", LEFT, BASELINE));
  drawText(doc, "น้ำ", LEFT, 120);
  assert.equal(doc.getFont().fontName, "font");
  assert.equal(pdf.copiedText(newest.save(doc), "-raw", "-upw", "word"), "ปั่น\nน้ำ");
});

test("the widths and the lines are the drawn ones", () => {
  const [doc, text] = [documentIn("popular/Cairo"), "شهادة تقدير للطالب محمد على تفوقه"];
  const lines = splitTextToSize(doc, text, 150);
  assert.ok(lines.length > 1);
  assert.equal(lines.join(" "), text);
  const drawn = pdf.linesOf(
    pdf.wordsOf(newest.save(drawText(doc, text, LEFT, 40, { maxWidth: 150 })))[0],
  );
  assert.deepEqual(pdf.textsOf(drawn.map((line) => line.toReversed())), lines);
  for (const [index, line] of drawn.entries()) {
    assert.ok(Math.abs(line.at(-1).right - LEFT - getTextWidth(doc, lines[index])) < 0.1);
  }
  assert.equal(getTextWidth(doc, "Total"), doc.getTextWidth("Total"));
});

test("lines that were split keep the direction of their paragraph", () => {
  const [text, options] = ["אחד שניים one שלושה two three.", { maxWidth: 100 }];
  const [split, wrapped] = [documentIn("popular/Rubik"), documentIn("popular/Rubik")];
  const lines = splitTextToSize(split, text, options.maxWidth);
  assert.deepEqual(lines, ["אחד שניים", "one שלושה", "two three."]);
  pdf.assertSamePicture(
    newest.save(drawText(split, lines, LEFT, 40)),
    newest.save(drawText(wrapped, text, LEFT, 40, options)),
  );
});

test("`splitTextToSize` takes what jsPDF's takes", () => {
  for (const library of JSPDF) {
    const doc = library.create({ unit: "mm" });
    const assertSame = (text, options) =>
      assert.deepEqual(
        splitTextToSize(doc, text, 50, options),
        doc.splitTextToSize(text, 50, options),
      );
    assertSame(1250);
    doc.setFont(library.addFont(doc, "popular/RobotoMono", "mono"));
    assertSame(1250);
    for (const options of [{ fontSize: 9 }, { textIndent: 30 }]) assertSame(LONG_LATIN, options);
  }
});

test("every line of a justified right-to-left paragraph starts on the right", () => {
  const doc = documentIn("popular/Cairo");
  drawText(doc, "شهادة تقدير للطالب محمد على تفوقه", LEFT, 40, { maxWidth: 180, align: "justify" });
  const rights = pdf
    .linesOf(pdf.wordsOf(newest.save(doc))[0])
    .map((line) => Math.round(line.at(-1).right));
  assert.deepEqual(rights, [LEFT + 180, LEFT + 180]);
});

test("R2L turns neither Hebrew nor numbers backward", () => {
  const doc = documentIn("popular/Rubik").setR2L(true);
  drawText(drawText(doc, "שלום 12", LEFT, 40), "345", LEFT, 100);
  assert.deepEqual(pdf.textsOf(pdf.linesOf(pdf.wordsOf(newest.save(doc))[0])), ["12 שלום", "345"]);
});

test("size 0, an empty text and a standard font are left to the library", () => {
  const pages = [
    { font: "Sarabun", text: "น้ำ", size: 0 },
    { font: "Sarabun", text: "" },
    { font: "Sarabun", text: [] },
  ];
  assert.deepEqual(newest.make(pages, true), newest.make(pages, false));
  const [helped, alone] = [
    drawText(newest.create(), "Škoda", 20, 20),
    newest.create().text("Škoda", 20, 20),
  ];
  assert.deepEqual(newest.save(helped), newest.save(alone));
});

test("a bad argument is an error that names it, and leaves the document as it was", () => {
  const doc = documentIn("Sarabun");
  assert.throws(() => drawText({}, "น้ำ", 1, 1), /doc must be a jsPDF document/);
  assert.throws(() => drawText(doc, [1], 1, 1), /^TypeError: text must be a string/);
  assert.throws(() => drawText(doc, "น้ำ", 1, 1, { align: "up" }), /^RangeError: unknown align/);
  assert.throws(() => drawText(doc, "น้ำ", 1, 1, { repair: 1 }), /repair must be a boolean/);
  assert.throws(() => drawText(doc, "น้ำ", NaN, 1), /Invalid arguments passed to jsPDF.text/);
  assert.throws(() => splitTextToSize(doc, "น้ำ"), /maxWidth must be a number/);
  assert.equal(pdf.copiedText(newest.save(doc.text("plain", LEFT, BASELINE))), "plain");
});

test("an unknown version draws by itself, with one warning", async (context) => {
  const [doc, alone] = [documentIn("Sarabun"), documentIn("Sarabun")];
  delete doc.internal.getLineWidth;
  const warnings = await shared.warningsOf(context, () =>
    drawText(drawText(doc, "น้ำ", 9, 50), "ที่", 9, 90),
  );
  assert.match(warnings.join("\n"), /^markorder does not know this version of jsPDF.*$/);
  assert.deepEqual(newest.save(doc), newest.save(alone.text("น้ำ", 9, 50).text("ที่", 9, 90)));
});
