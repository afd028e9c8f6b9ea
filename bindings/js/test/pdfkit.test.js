import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { fileURLToPath } from "node:url";

import { useMarkorder } from "markorder/pdfkit";

import { collection, woff } from "./support/fonts.js";
import * as shared from "./support/helpers.js";
import { BASELINE, LEFT, PDFKIT, SIZE, WIDTH } from "./support/libraries.js";
import * as pdf from "./support/pdf.js";
import { execute, fontBytes, fontPath, scratchFolder } from "./support/setup.js";
import { readFileSync } from "node:fs";
import { join } from "node:path";

const { LATIN, LONG_LATIN } = shared;
const [newest] = PDFKIT;
const RIGHT = WIDTH - 10;
const wrapped = (options) => ({
  size: 14,
  draw: (doc) => doc.text(`${LONG_LATIN} ${LONG_LATIN}`, { width: 200, ...options }),
});

const OPTIONS = {
  width: wrapped({ lineGap: 3 }),
  paragraphs: {
    size: 14,
    draw: (doc) =>
      doc.text(`${LONG_LATIN}\n\n${LATIN}`, { width: 200, indent: 20, paragraphGap: 5 }),
  },
  right: wrapped({ align: "right" }),
  center: { options: { align: "center" } },
  justify: wrapped({ align: "justify" }),
  columns: wrapped({ width: 280, columns: 2, height: 70 }),
  ellipsis: wrapped({ height: 45, ellipsis: true }),
  "a long word": { text: "nōnōnōnōnōnō", options: { width: 50 } },
  "a soft hyphen": { text: "nōnōn\u00ADnunun", options: { width: 90 } },
  lineBreak: {
    draw: (doc) => doc.text(LATIN, { lineBreak: false }).text(" ūn", { lineBreak: false }),
  },
  characterSpacing: { options: { characterSpacing: 1.5 } },
  wordSpacing: { options: { wordSpacing: 8 } },
  underline: { options: { underline: true, strike: true } },
  oblique: { options: { oblique: 20 } },
  stroke: { options: { stroke: true } },
  baseline: { options: { baseline: "middle" } },
  features: { options: { features: ["smcp", "no such"] } },
  horizontalScaling: { options: { horizontalScaling: 80 } },
  rotation: { options: { rotation: 15 } },
  continued: {
    draw(doc) {
      doc.text("on un ", { continued: true, width: 200 }).fillColor("red", 0.7);
      doc.text(LATIN, { continued: true }).font("Courier").fillColor("blue", 1).text(" and so on");
    },
  },
  "a label and an amount": {
    draw: (doc) => doc.text("nōn", { continued: true }).text("ūn", { align: "right" }),
  },
  transformed: {
    draw: (doc) => doc.save().scale(1.5).text("nō ", { continued: true }).restore().text("ūn"),
  },
  bullets: { size: 14, draw: (doc) => doc.list([LONG_LATIN, [LATIN], "on"], { width: 200 }) },
  numbers: { size: 14, draw: (doc) => doc.list([LATIN, "ūn"], { listType: "numbered" }) },
};

const hebrew = (draw) => ({ font: "popular/Rubik", size: 14, draw });
const linesIn = (bytes) => pdf.wordsOf(bytes).map(pdf.linesOf);
const assertNear = (found, expected) =>
  assert.ok(Math.abs(found - expected) < 0.1, `${found} is not ${expected}`);

/** Every second part is bold. */
function writeParts(doc, embed, parts, options) {
  for (const [index, part] of parts.entries()) {
    doc.font(embed(index % 2 ? "popular/Rubik-Bold" : "popular/Rubik"));
    doc.text(part, { ...options, continued: index < parts.length - 1 });
  }
}

for (const library of PDFKIT) {
  describe(library.name, () => {
    shared.testHelper(library);
    test("each option does what it does alone", () => shared.assertNeverWorse(library, OPTIONS));

    test("a right-to-left paragraph keeps its order and its edges across styles", async () => {
      const parts = ["אחד ", "שניים 12", " שלושה one ", "two ארבעה", " חמישה שישה שבעה"];
      const pages = ["right", "justify", "center"].map((align) =>
        hebrew((doc, embed) => writeParts(doc, embed, parts, { align })),
      );
      const [right, justified, centred] = linesIn(await library.make(pages, true));
      for (const lines of [right, justified, centred]) {
        assert.deepEqual(pdf.textsOf(lines), [
          "חמישה ארבעה one two שלושה 12 שניים אחד",
          "שבעה שישה",
        ]);
      }
      for (const line of [...right, ...justified]) assertNear(line.at(-1).right, RIGHT);
      assertNear(justified[0][0].left, 10);
      for (const line of centred) assertNear(line[0].left + line.at(-1).right, WIDTH);
    });

    test("letters join across a change of colour", async () => {
      const options = { baseline: "alphabetic", continued: true };
      const draw = (doc) => doc.text("مح", LEFT, BASELINE, options).fillColor("#010101").text("مد");
      const whole = await shared.drawnFromOutlines([{ font: "popular/Cairo", text: "محمد" }]);
      pdf.assertSamePicture(await library.make([{ font: "popular/Cairo", draw }], true), whole);
    });

    test("a paragraph keeps its direction on the next page, under a header", async () => {
      const draw = (doc) => {
        doc.on("pageAdded", () => doc.text("עמוד", 10, 10));
        doc.text("אחד שניים שלושה one ארבעה", 10, 120, { width: 130, align: "justify" });
      };
      for (const bufferPages of [false, true]) {
        const pages = linesIn(await library.make([hebrew(draw)], true, { bufferPages }));
        assert.deepEqual(pages.map(pdf.textsOf), [["שלושה שניים אחד"], ["עמוד", "ארבעה one"]]);
        assertNear(pages[1][1][1].right, 140);
      }
    });

    test("a link is over its word, and a standard font takes its place in the line", async () => {
      const draw = (doc, embed) => {
        doc
          .text("אחד ", { continued: true, align: "right" })
          .font("Courier")
          .text("(", { continued: true });
        doc
          .font(embed("popular/Rubik"))
          .text("שניים", { continued: true, link: "mailto:a@example.com" });
        doc.font("Courier").text(") one", { link: null });
      };
      const bytes = await library.make([hebrew(draw)], true);
      const words = pdf.wordsOf(bytes)[0].toSorted((one, other) => one.left - other.left);
      assert.deepEqual(
        words.map(({ text }) => text),
        ["one", "(", "שניים", ")", "אחד"],
      );
      const [[, left, right], ...others] = bytes
        .toString("latin1")
        .matchAll(/\/Rect \[(\S+) \S+ (\S+)/g);
      assert.deepEqual(others, []);
      assertNear(Number(left), words[2].left);
      assertNear(Number(right), words[2].right);
    });

    test("a text that is still continued at the end is drawn, encrypted too", async () => {
      const page = { font: "Sarabun", text: "น้ำ", options: { continued: true } };
      const bytes = await library.make([page], true, { userPassword: "word" });
      assert.equal(pdf.copiedText(bytes, "-upw", "word"), "น้ำ");
    });

    test("a WOFF font, and one of a collection, draw as the plain one does", async () => {
      const [sarabun, text] = [fontBytes("Sarabun"), "ปั่นน้ำ"];
      const both = collection(fontBytes("Kanit"), sarabun);
      const draw = (doc) =>
        doc.font(both, "Sarabun-Regular").text(text, LEFT, BASELINE, { baseline: "alphabetic" });
      const plain = await library.make([{ font: sarabun, text }], true);
      pdf.assertSamePicture(await library.make([{ font: woff(sarabun), text }], true), plain);
      pdf.assertSamePicture(await library.make([{ font: "Kanit", draw }], true), plain);
    });
  });
}

test("a table does what it does alone", () => {
  const data = [
    [LONG_LATIN, { text: LATIN, align: { x: "right", y: "bottom" } }],
    ["ūn", "12"],
  ];
  return shared.assertNeverWorse(newest, {
    table: { size: 14, draw: (doc) => doc.table({ data }) },
  });
});

test("a table's cell has all of its Thai, whatever its width", async () => {
  const text = "รายงานฉบับนี้กล่าวถึงน้ำและความกตัญญูของคนไปญี่ปุ่น";
  const pages = Array.from({ length: 12 }, (_, index) => ({
    ...{ font: "Sarabun", size: 11 },
    draw: (doc) => doc.table({ columnStyles: [70 + 7.3 * index], data: [[text]] }),
  }));
  for (const page of pdf.copiedPages(await newest.make(pages, true), "-raw")) {
    assert.equal(page.replaceAll("\n", ""), text);
  }
});

test("an ellipsis cuts no cluster", async () => {
  const pages = Array.from({ length: 8 }, (_, index) => ({
    ...{ font: "Sarabun", text: "น้ำ".repeat(12) },
    options: { width: 100 + 3 * index, height: 30, ellipsis: true },
  }));
  for (const page of pdf.copiedPages(await newest.make(pages, true)))
    assert.match(page, /^(น้ำ)+…$/);
});

test("the widths and the heights are the drawn ones", async () => {
  const [doc, text] = [useMarkorder(newest.create()), "รายงานฉบับนี้กล่าวถึงน้ำและความกตัญญู"];
  doc.font(fontPath("Sarabun")).fontSize(12);
  const [width, height] = [doc.widthOfString(text), doc.heightOfString(text, { width: 70 })];
  assertNear(doc.text(text, 10, 10, { width: 70 }).y, 10 + height);
  const [lines] = linesIn(await newest.save(doc.text(text, 10, 110)));
  assertNear(lines.at(-1).at(-1).right, 10 + width);
});

test("a variable font is drawn at its variation", async () => {
  const { create } = await import("fontkit");
  const draw = (doc) =>
    doc
      .font(create(fontBytes("popular/SourceCode@wght=550")).getVariation({ wght: 900 }))
      .text(LATIN);
  await shared.assertNeverWorse(newest, { black: { font: "Sarabun", draw } });
});

test("a direction is the document's, or a call's", async () => {
  const doc = useMarkorder(newest.create(), { direction: "rtl" }).font(
    fontPath("popular/Rubik"),
    SIZE,
  );
  doc.text("one אחד").text("one אחד", { direction: "auto" });
  assert.throws(() => doc.text("אחד", { direction: "up" }), /^RangeError: unknown direction/);
  assert.deepEqual(pdf.textsOf(linesIn(await newest.save(doc))[0]), ["אחד one", "one אחד"]);
  assert.throws(() => useMarkorder({}), /doc must be a PDFKit document/);
  assert.throws(() => useMarkorder(doc, { size: 1 }), /unknown option "size"/);
});

test("a tagged PDF/A has its structure, its link and its list of glyphs", async () => {
  const draw = (doc) => {
    const paragraph = doc.struct("P");
    doc.addStructure(paragraph);
    paragraph.add(
      doc.struct("Link", () => doc.text("น้ำ ", { link: "mailto:a@example.com", continued: true })),
    );
    paragraph.add(doc.struct("Span", () => doc.text("ที่ป่า", { link: null }))).end();
  };
  const bytes = await newest.make([{ font: "Sarabun", draw }], true, {
    tagged: true,
    subset: "PDF/A-1a",
    pdfVersion: "1.4",
  });
  assert.match(
    execute("pdfinfo", ["-struct-text", "-"], { input: bytes }),
    /Link.*"น้ำ ".*Span.*"ที่ป่า"/s,
  );
  assert.match(bytes.toString("latin1"), /\/CIDSet/);
});

test("an unknown version draws by itself, with one warning", async (context) => {
  const made = [];
  const warnings = await shared.warningsOf(context, async () => {
    for (const use of [useMarkorder, useMarkorder, () => {}]) {
      const doc = newest.create();
      use(Object.assign(doc, { _fragment: undefined }));
      delete doc._fragment;
      made.push(await newest.save(doc.font(fontPath("Sarabun")).text("น้ำ")));
    }
  });
  assert.match(warnings.join("\n"), /^markorder does not know this version of PDFKit.*$/);
  assert.deepEqual(made[0], made[2]);
});

test("the example's invoice is one page, with its words in three scripts", () => {
  const [example, output] = [
    fileURLToPath(new URL("../examples/invoice.js", import.meta.url)),
    join(scratchFolder(), "invoice.pdf"),
  ];
  const fonts = ["popular/Cairo", "popular/Cairo-Bold", "Sarabun", "popular/Sarabun-Bold"];
  execute(process.execPath, [example, ...fonts.map(fontPath), output]);
  const [page, ...others] = pdf.copiedPages(readFileSync(output));
  assert.deepEqual(others, []);
  for (const words of [
    "فاتورة",
    "حليب جوز الهند",
    "الإجمالي",
    "ใบแจ้งหนี้",
    "น้ำพริกเผา",
    "1034.00 dollars",
  ]) {
    assert.ok(page.includes(words), words);
  }
});

test("pieces that are drawn in turn keep their spaces between them", async () => {
  const inTurn = (...pieces) =>
    hebrew((doc) => pieces.forEach((piece) => doc.text(piece, { lineBreak: false })));
  const pages = [
    inTurn("one ", "אחד שניים", " two"),
    inTurn("one", " אחד שניים", " two"),
    inTurn("one ", "אחד שניים ", "two"),
  ];
  for (const library of PDFKIT) {
    const lines = linesIn(await library.make(pages, true)).flat();
    assert.deepEqual(pdf.textsOf(lines), Array(3).fill("one שניים אחד two"));
    for (const line of lines) line.forEach(({ left }, at) => assertNear(left, lines[0][at].left));
  }
});

test("a header at a page break leaves a continued text justified", async () => {
  const page = hebrew((doc) => {
    doc.on("pageAdded", () => Object.assign(doc.text("כותרת", 10, 10), { x: 10, y: 40 }));
    doc.text("אחד שניים שלושה ארבעה ".repeat(6), 10, 120, { align: "justify", continued: true });
  });
  const [, [, line]] = linesIn(await newest.make([page], true));
  assertNear(line[0].left, 10);
  assertNear(line.at(-1).right, RIGHT);
});
