// What a search finds in three readers. Arabic and Hebrew have no vowels here.

import assert from "node:assert/strict";
import { test } from "node:test";

import { PDFiumLibrary } from "@hyzyla/pdfium";
import { getDocument } from "pdfjs-dist/legacy/build/pdf.mjs";

import { JSPDF, PDFKIT, PDFMAKE, PDF_LIB } from "./support/libraries.js";
import { copiedPages } from "./support/pdf.js";

const SAMPLES = [
  ["popular/Cairo", "شهادة تقدير للطالب محمد لا الأب 120"],
  ["NotoNaskhArabic", "کتاب پژوهش گزارش چاپ"],
  ["popular/Heebo", "שלום עולם hello ברוכים הבאים"],
  ["Sarabun", "น้ำ ที่ป่า กตัญญู ญี่ปุ่น กำลัง"],
  ["NotoSansLao", "ນ້ຳ ປີ້ ພາສາລາວ"],
];

const pdfium = await PDFiumLibrary.init();
const READERS = {
  Poppler: copiedPages,
  async PDFium(bytes) {
    const doc = await pdfium.loadDocument(bytes);
    return Array.from(doc.pages(), (page) => page.getText());
  },
  async "pdf.js"(bytes) {
    const doc = await getDocument({ data: Uint8Array.from(bytes), verbosity: 0 }).promise;
    const pages = SAMPLES.map(async (_, index) => {
      // As its viewer does for a search.
      const { items } = await (
        await doc.getPage(index + 1)
      ).getTextContent({ disableNormalization: true });
      return items.map(({ str }) => str).join("");
    });
    return Promise.all(pages).finally(() => doc.destroy());
  },
};

for (const [{ name, make }] of [PDF_LIB, JSPDF, PDFKIT, PDFMAKE]) {
  test(`every word that ${name} wrote is found`, async () => {
    const bytes = await make(
      SAMPLES.map(([font, text]) => ({ font, text, size: 14 })),
      true,
    );
    const lost = [];
    for (const [reader, read] of Object.entries(READERS)) {
      const pages = await read(bytes);
      for (const [index, [, text]] of SAMPLES.entries()) {
        const words = text.split(" ").filter((word) => !pages[index].includes(word));
        lost.push(...words.map((word) => `${word} in ${reader}: ${pages[index]}`));
      }
    }
    assert.deepEqual(lost, []);
  });
}
