// Usage: node make-document.js LIBRARY alone|helped TEXT FONT
// Makes 200 pages of wrapped paragraphs, and prints the processor time and the size as JSON.

import { readFileSync } from "node:fs";

import fontkit from "@pdf-lib/fontkit";
import { jsPDF } from "jspdf";
import { PDFDocument } from "pdf-lib";
import PDFKit from "pdfkit";
import pdfmake from "pdfmake";

import * as forJsPdf from "markorder/jspdf";
import * as forPdfLib from "markorder/pdf-lib";
import * as forPdfKit from "markorder/pdfkit";
import * as forPdfmake from "markorder/pdfmake";

const [PAGES, PARAGRAPHS_TO_A_PAGE, PARAGRAPH_LENGTH] = [200, 5, 500];
const [MARGIN, WIDTH, TOP, SIZE] = [50, 495, 790, 10];
const [library, way, textPath, fontPath] = process.argv.slice(2);
const isHelped = way === "helped";

const words = readFileSync(textPath, "utf8").match(/\S+/g);
let next = 0;
function paragraph() {
  let text = words[next++ % words.length];
  while (text.length < PARAGRAPH_LENGTH) text += ` ${words[next++ % words.length]}`;
  return text;
}
const page = () => Array.from({ length: PARAGRAPHS_TO_A_PAGE }, paragraph).join("\n");
const pages = Array.from({ length: PAGES }, page);

const MAKERS = {
  async "pdf-lib"() {
    const doc = await PDFDocument.create();
    doc.registerFontkit(fontkit);
    const font = await doc.embedFont(readFileSync(fontPath), { subset: true });
    const options = { font, size: SIZE, x: MARGIN, y: TOP, maxWidth: WIDTH, lineHeight: 16 };
    for (const text of pages) {
      if (isHelped) forPdfLib.drawText(doc.addPage(), text, options);
      else doc.addPage().drawText(text, options);
    }
    return (await doc.save()).length;
  },
  jsPDF() {
    const doc = new jsPDF({ unit: "pt", compress: true });
    doc.addFileToVFS("font.ttf", readFileSync(fontPath, "base64"));
    doc.addFont("font.ttf", "font", "normal");
    doc.setFont("font").setFontSize(SIZE).deletePage(1);
    for (const text of pages) {
      if (isHelped) forJsPdf.drawText(doc.addPage(), text, MARGIN, MARGIN, { maxWidth: WIDTH });
      else doc.addPage().text(text, MARGIN, MARGIN, { maxWidth: WIDTH });
    }
    return doc.output("arraybuffer").byteLength;
  },
  async PDFKit() {
    const doc = new PDFKit({ size: "A4", margin: MARGIN, autoFirstPage: false });
    if (isHelped) forPdfKit.useMarkorder(doc);
    for (const text of pages) doc.addPage().font(fontPath).fontSize(SIZE).text(text);
    doc.end();
    return Buffer.concat(await doc.toArray()).length;
  },
  async pdfmake() {
    if (isHelped) forPdfmake.useMarkorder();
    pdfmake.setUrlAccessPolicy(() => false);
    pdfmake.setLocalAccessPolicy((path) => path === fontPath);
    pdfmake.setFonts({ font: { normal: fontPath } });
    const content = pages.map((text, index) => ({
      text,
      pageBreak: index > 0 ? "before" : undefined,
    }));
    const definition = {
      content,
      pageMargins: MARGIN,
      defaultStyle: { font: "font", fontSize: SIZE },
    };
    return (await pdfmake.createPdf(definition).getBuffer()).length;
  },
};

const start = process.cpuUsage();
const bytes = await MAKERS[library]();
const { user, system } = process.cpuUsage(start);
console.log(JSON.stringify({ seconds: (user + system) / 1e6, bytes }));
