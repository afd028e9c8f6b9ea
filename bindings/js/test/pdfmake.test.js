import assert from "node:assert/strict";
import { describe, test } from "node:test";

import { hookPdfmake } from "../src/documents/pdfmake/hooks.js";
import * as shared from "./support/helpers.js";
import { LEFT, PDFMAKE, WIDTH } from "./support/libraries.js";
import * as pdf from "./support/pdf.js";

const { LATIN, LONG_LATIN } = shared;
const small = (node) => ({ size: 14, node });
const wrapped = (style) => small(() => ({ text: `${LONG_LATIN} ${LONG_LATIN}`, ...style }));

const OPTIONS = {
  left: wrapped({ lineHeight: 1.3, leadingIndent: 20 }),
  right: wrapped({ alignment: "right" }),
  center: wrapped({ alignment: "center" }),
  justify: wrapped({ alignment: "justify" }),
  noWrap: { text: LONG_LATIN, size: 10, options: { noWrap: true, width: 60 } },
  spaces: { text: `   ${LATIN}`, options: { preserveLeadingSpaces: true } },
  characterSpacing: { text: "nōnūn", options: { characterSpacing: 1.5 } },
  fontFeatures: { options: { fontFeatures: ["smcp"] } },
  styles: small(() => ({
    text: [
      { text: "nō ", color: "red", opacity: 0.7 },
      { text: "ūn nu", background: "blue", decoration: "underline", fontSize: 20 },
      { text: "on", sup: true },
      { text: " nūn", link: "mailto:a@example.com" },
    ],
  })),
  lists: small(() => ({ stack: [{ ul: [LATIN, "ūn"] }, { ol: [LATIN, "ūn"] }] })),
  table: small(() => ({ table: { widths: ["*", "auto"], body: [[LONG_LATIN, LATIN]] } })),
  "a page's number": small(() => ({ id: "here", text: ["nō ", { pageReference: "here" }] })),
};

for (const library of PDFMAKE) {
  describe(library.name, () => {
    shared.testHelper(library);
    test("each option does what it does alone", () => shared.assertNeverWorse(library, OPTIONS));
    test("so does a watermark", () =>
      shared.assertNeverWorse(
        library,
        { watermark: {} },
        { watermark: { text: "nōn", angle: 10 } },
      ));

    test("a right-to-left paragraph keeps its order and its edge across styles", async () => {
      const parts = ["אחד ", "שניים 12", " שלושה one ", "two ארבעה", " three חמישה שישה"];
      const pages = ["right", "justify"].map((alignment) => ({
        ...{ font: "popular/Rubik", bold: "popular/Rubik-Bold", size: 14 },
        node: () => ({
          alignment,
          text: parts.map((text, index) => ({ text, bold: index % 2 === 1 })),
        }),
      }));
      const [right, justified] = pdf.wordsOf(await library.make(pages, true)).map(pdf.linesOf);
      for (const lines of [right, justified]) {
        assert.deepEqual(pdf.textsOf(lines), [
          "ארבעה one two שלושה 12 שניים אחד",
          "שישה חמישה three",
        ]);
        for (const line of lines) assert.ok(Math.abs(line.at(-1).right - (WIDTH - 10)) < 0.1);
      }
      assert.ok(Math.abs(justified[0][0].left - LEFT) < 0.5);
    });

    test("a style may give the direction", async () => {
      const page = { font: "popular/Rubik", text: "one אחד", options: { direction: "rtl" } };
      const [words] = pdf.wordsOf(await library.make([page], true));
      assert.deepEqual(pdf.textsOf(pdf.linesOf(words)), ["אחד one"]);
    });

    const linesOf = async (font, node, width) => {
      const page = { font, size: 12, node: () => ({ columns: [{ width, ...node }] }) };
      const [words] = pdf.wordsOf(await library.make([page], true));
      return pdf.linesOf(words);
    };

    test("a cluster that is wider than its column has one line", async () => {
      const [cut, typed] = [
        await linesOf("Sarabun", { text: "น้ำที่\nน้ำ" }, 3),
        await linesOf("Sarabun", { text: "น้ำ\nที่\nน้ำ" }, 100),
      ];
      assert.deepEqual(cut, typed);
    });

    test("`break-all` cuts no cluster", async () => {
      const lines = await linesOf("Sarabun", { text: "น้ำที่น้ำ", wordBreak: "break-all" }, 3);
      assert.deepEqual(pdf.textsOf(lines), ["น้ำ", "ที่", "น้ำ"]);
    });

    test("Thai wraps at its words, wherever its style changes", async () => {
      const parts = ["ราย", "งาน", "ฉบับ", "นี้", "กล่าว", "ถึง", "ความ", "กตัญ", "ญู", "ของ", "คน"];
      const text = parts.map((text, index) => ({ text, color: index % 2 ? "red" : "blue" }));
      const texts = async (text) =>
        pdf.textsOf(await linesOf("Sarabun", { text }, 60)).map((line) => line.replaceAll(" ", ""));
      assert.deepEqual(await texts(text), await texts(parts.join("")));
    });

    test("Thai in a table leaves its columns their widths", async () => {
      const thai = "รายงานฉบับนี้กล่าวถึงน้ำและความกตัญญูของคนไปญี่ปุ่น";
      const node = () => ({ table: { widths: ["*", "*"], body: [[thai, thai]] } });
      const [words] = pdf.wordsOf(await library.make([{ font: "Sarabun", size: 12, node }], true));
      assert.equal(words.map(({ text }) => text).join("").length, 2 * thai.length);
      assert.ok(words.every(({ right }) => right < WIDTH - 10));
    });
  });
}

test("an unknown version gets one warning", async (context) => {
  const warnings = await shared.warningsOf(context, () => [{}, {}].forEach(hookPdfmake));
  assert.match(warnings.join("\n"), /^markorder does not know this version of pdfmake.*$/);
});
