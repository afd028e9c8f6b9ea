// Reads PDFs back with Poppler: their text, their ink and their pictures.

import assert from "node:assert/strict";

import { execute } from "./setup.js";

const PIXELS_TO_A_POINT = 4;
/** For comparing. Ink may then be half a point off. */
const COARSE_PIXELS_TO_A_POINT = 2;
/** Of 255. Glyphs and paths are smoothed in different ways. */
const SHADES = 64;

const poppler = (program, args, pdf, encoding = "utf8") =>
  execute(program, ["-q", ...args], { input: pdf, encoding });

/** The text of each page. */
export function copiedPages(pdf, ...flags) {
  const pages = poppler("pdftotext", [...flags, "-", "-"], pdf).split("\f");
  return pages.slice(0, -1).map((page) => page.replace(/[\u202A-\u202E]/g, "").trim());
}

export const copiedText = (pdf, ...flags) => copiedPages(pdf, ...flags).join("\n");

/** The words of each page with their edges, and with their letters as they are read. */
export function wordsOf(pdf) {
  const pages = poppler("pdftotext", ["-bbox", "-", "-"], pdf).split("<page ").slice(1);
  const word = /xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax=".*?">(.*?)</g;
  return pages.map((page) =>
    Array.from(page.matchAll(word), ([, left, top, right, text]) => ({
      text: /[\u0590-\u06FF]/.test(text) ? [...text].reverse().join("") : text,
      ...{ left: Number(left), top: Number(top), right: Number(right) },
    })),
  );
}

/** The lines of a page's words from the top, each from left to right. */
export function linesOf(words) {
  const lines = [];
  for (const word of words.toSorted((one, other) => one.top - other.top)) {
    if (!(word.top - lines.at(-1)?.[0].top < 5)) lines.push([]);
    lines.at(-1).push(word);
  }
  return lines.map((line) => line.toSorted((one, other) => one.left - other.left));
}

export const textsOf = (lines) => lines.map((line) => line.map(({ text }) => text).join(" "));

function pictures(pdf, channels, pixelsToAPoint) {
  const flags = [...(channels === 1 ? ["-gray"] : []), "-r", String(72 * pixelsToAPoint)];
  const pages = [];
  for (let rest = poppler("pdftoppm", flags, pdf, "buffer"); rest.length > 0;) {
    const [header, width, height] = rest
      .toString("latin1", 0, 32)
      .match(/^P\d\s(\d+)\s(\d+)\s255\s/);
    const end = header.length + width * height * channels;
    pages.push({ pixels: rest.subarray(header.length, end), row: width * channels });
    rest = rest.subarray(end);
  }
  return pages;
}

/** How many values of one picture are darker than any near the same place in the other. */
function strayInk({ pixels, row }, { pixels: others }) {
  const near = [-row, 0, row].flatMap((line) => [line - 3, line, line + 3]);
  let count = 0;
  for (let at = 0; at < pixels.length; at++) {
    const lightest = pixels[at] + SHADES;
    if (others[at] > lightest && !near.some((step) => others[at + step] <= lightest)) count++;
  }
  return count;
}

/** The names of the pages that look different in two documents. None may be blank. */
export function differingPages(ours, theirs, names) {
  const [one, other] = [ours, theirs].map((pdf) => pictures(pdf, 3, COARSE_PIXELS_TO_A_POINT));
  assert.deepEqual([one.length, other.length], [names.length, names.length]);
  return names.filter((name, page) => {
    assert.ok(
      other[page].pixels.some((value) => value < 255 - SHADES),
      `${name} is blank`,
    );
    return strayInk(one[page], other[page]) + strayInk(other[page], one[page]) > 0;
  });
}

export function assertSamePicture(ours, theirs) {
  assert.deepEqual(differingPages(ours, theirs, ["the page"]), []);
}

/** For each page, the box of each connected piece of ink, in points from the top left. */
export function blots(pdf) {
  return pictures(pdf, 1, PIXELS_TO_A_POINT).map(({ pixels, row }) => {
    const found = [];
    for (let start = 0; start < pixels.length; start++) {
      if (pixels[start] < 128) found.push(eraseBlot(pixels, row, start));
    }
    return found.sort((one, other) => one.left - other.left);
  });
}

function eraseBlot(pixels, row, start) {
  const box = { left: Infinity, top: Infinity, right: 0, bottom: 0 };
  for (const waiting = [start]; waiting.length > 0;) {
    const at = waiting.pop();
    if (!(pixels[at] < 128)) continue;
    pixels[at] = 255;
    const [x, y] = [(at % row) / PIXELS_TO_A_POINT, Math.floor(at / row) / PIXELS_TO_A_POINT];
    [box.left, box.right] = [Math.min(box.left, x), Math.max(box.right, x)];
    [box.top, box.bottom] = [Math.min(box.top, y), Math.max(box.bottom, y)];
    for (const line of [at - row, at, at + row]) waiting.push(line - 1, line, line + 1);
  }
  return box;
}
