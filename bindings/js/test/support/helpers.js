// The tests that every helper must pass.

import assert from "node:assert/strict";
import { test } from "node:test";

import reshaper from "arabic-persian-reshaper";
import { PDFDocument, rgb } from "pdf-lib";

import { glyphOutline, shape } from "markorder";

import { BASELINE, HEIGHT, LEFT, SIZE, WIDTH } from "./libraries.js";
import * as pdf from "./pdf.js";
import { fontBytes } from "./setup.js";

/** It needs shaping, by its macrons, yet every library draws it right, as it has no kerning. */
export const LATIN = "nō on ūn nu";
export const LONG_LATIN = "nō on ūn nu noun onōn unūn nun non ūnon nūno on";

const MUHAMMAD = "مُحَمَّدٌ".normalize("NFC");
/** A font, a text, and its pieces of ink: each mark, and each letter or joined word. */
const STACKS = [
  ["Sarabun", "ที่นั่น", 7],
  ["NotoSansThai", "น้ำ", 4],
  ["NotoSansLao", "ນ້ຳ ປີ້", 7],
  ["NotoSansThai", "น\u0E38\u0331 กี\u0303 ย\u0E3A\u0E38", 9],
  ["Amiri", "كُلُّ".normalize("NFC"), 4],
  ["NotoNaskhArabic", MUHAMMAD, 6],
];
const LARGE = 48;

/** A font, a text, and what it must look like if that is another text. */
const LINES = [
  ["popular/Cairo", "أن دورة الأب مُحَمَّد"],
  ["popular/Cairo", "مرحبا Ahmed (بكم) 12.5%"],
  ["popular/Cairo", reshaper.PersianShaper.convertArabic("أن دورة محمد"), "أن دورة محمد"],
  ["popular/Rubik", "عَبْدُ اللّٰهِ مِنْ 10-20"],
  ["popular/Rubik", "אב abc (def) גד"],
  ["Sarabun", "AVA น้ำที่ป่า กตัญญู"],
  ["Sarabun", "ช\u0E49\u0E31น", "ช\u0E31\u0E49น"],
];

const THAI_WORDS = "รายงาน ฉบับ นี้ กล่าว ถึง น้ำ และ ความ กตัญญู ของ คน ไป ญี่ปุ่น ทุกๆ ปี โดย เครื่อง บิน".split(
  " ",
);
const HEBREW_WORDS = "אחד שניים שלושה ארבעה חמישה שישה שבעה שמונה תשעה עשרה".split(" ");

/** Pieces that have run into others, and marks that are over or under no letter. */
function faults(ink, pieces) {
  assert.ok(ink.length > 0 && ink.every(({ right }) => right < WIDTH - 1), "all is on the page");
  const isLetter = ({ top, bottom }) => top < BASELINE - LARGE / 8 && bottom > BASELINE - LARGE / 8;
  const hasLetter = (mark) =>
    ink.some((each) => isLetter(each) && each.left < mark.right && mark.left < each.right);
  return Math.abs(pieces - ink.length) + ink.filter((each) => !hasLetter(each)).length;
}

/** A page for each text, with the outlines of `shape` as paths. */
export async function drawnFromOutlines(pages) {
  const doc = await PDFDocument.create();
  for (const { font, text, options } of pages) {
    const [page, bytes] = [doc.addPage([WIDTH, HEIGHT]), fontBytes(font)];
    const scale = shape("n", bytes, { size: SIZE }).advance / shape("n", bytes).advance;
    for (const { id, x, y } of shape(text, bytes, { size: SIZE, ...options }).glyphs) {
      // The path's y grows downward.
      const path = glyphOutline(bytes, id).path.replace(
        /([-\d.]+) ([-\d.]+)/g,
        (_, x, y) => `${x} ${-y}`,
      );
      if (path)
        page.drawSvgPath(path, {
          x: LEFT + x,
          y: HEIGHT - BASELINE + y,
          scale,
          color: rgb(0, 0, 0),
        });
    }
  }
  return doc.save();
}

let outlines;

export function testHelper({ make, wrapping }) {
  test("marks are apart, and on their letters", async () => {
    const pages = STACKS.map(([font, text]) => ({
      font,
      text,
      size: LARGE,
      options: { height: HEIGHT },
    }));
    const found = pdf
      .blots(await make(pages, true))
      .map((ink, page) => faults(ink, STACKS[page][2]));
    assert.deepEqual(
      found,
      STACKS.map(() => 0),
    );
  });

  test("a line has the glyphs of `shape`, from stored, reshaped or mistyped text", async () => {
    outlines ??= await drawnFromOutlines(
      LINES.map(([font, text, meant = text]) => ({ font, text: meant })),
    );
    const drawn = await make(
      LINES.map(([font, text]) => ({ font, text })),
      true,
    );
    assert.deepEqual(
      pdf.differingPages(
        drawn,
        outlines,
        LINES.map(([, text]) => text),
      ),
      [],
    );
  });

  test("Thai wraps at its words, a long word at its clusters, and Hebrew from the top", async () => {
    const [width, long] = [120, "น้ำ".repeat(3) + "ก้ำ".repeat(14)];
    const texts = [
      ["Sarabun", THAI_WORDS.join("")],
      ["Sarabun", long],
      ["popular/Rubik", HEBREW_WORDS.join(" ")],
    ];
    const drawn = await make(
      texts.map(([font, text]) => ({ font, text, size: 12, options: wrapping(width) })),
      true,
    );
    const [thai, cut] = pdf.copiedPages(drawn, "-raw").map((page) => page.split("\n"));
    assert.ok(thai.length > 2);
    assert.match(thai.join("\n"), new RegExp(`^${THAI_WORDS.join("\n?")}$`));
    assert.match(cut.join("\n"), /^([นก]้ำ\n?){17}$/);

    const [thaiWords, , hebrewWords] = pdf.wordsOf(drawn);
    const lines = pdf.linesOf(hebrewWords);
    assert.ok(lines.length > 1);
    assert.deepEqual(
      lines.flatMap((line) => line.toReversed().map(({ text }) => text)),
      HEBREW_WORDS,
    );
    for (const { right } of [...thaiWords, ...hebrewWords]) assert.ok(right < LEFT + width + 0.1);
  });

  test("PDF's own syntax stays text, and a lone surrogate does no harm", async () => {
    const pages = ["(ก)>\\ET", "ก\uD800ข"].map((text) => ({ font: "Sarabun", text }));
    const [syntax, lone] = pdf.copiedPages(await make(pages, true));
    assert.equal(syntax, "(ก)>\\ET");
    assert.match(lone, /^ก\uFFFD?ข$/);
  });

  test("English and French are the library's own, byte for byte", async () => {
    const pages = ["An office in Waterloo", "Un café très cher"].map((text) => ({
      font: "Sarabun",
      text,
      options: wrapping(100),
    }));
    assert.ok(Buffer.from(await make(pages, true)).equals(await make(pages, false)));
  });
}

/** Each of the named pages must look, and be copied, as it is without the helper. */
export async function assertNeverWorse({ make }, cases, ...rest) {
  const pages = Object.values(cases).map((page) => ({
    font: "popular/Roboto",
    text: LATIN,
    ...page,
  }));
  const [helped, alone] = [await make(pages, true, ...rest), await make(pages, false, ...rest)];
  assert.ok(!Buffer.from(helped).equals(alone), "the helper drew it");
  assert.deepEqual(pdf.differingPages(helped, alone, Object.keys(cases)), []);
  const [ours, theirs] = [helped, alone].map((bytes) =>
    pdf.copiedPages(bytes, "-raw").map((page) => page.replace(/\s+/g, " ")),
  );
  assert.deepEqual(ours, theirs);
}

/** Gives what was warned of while `work` ran. */
export async function warningsOf(context, work) {
  const warn = context.mock.method(console, "warn", () => {});
  await work();
  return warn.mock.calls.map((call) => call.arguments[0]);
}
