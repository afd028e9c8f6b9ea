// Makes PDFs as a user of each library would, in its newest version and in the oldest declared.
//
// `make(pages, isHelped)` gives a document's bytes. A page is `{ font, text, size, options }`: a
// font's name or bytes, and the library's own options. Its text starts at `LEFT` and `BASELINE`.

import { createRequire } from "node:module";

import * as forJsPdf from "markorder/jspdf";
import * as forPdfLib from "markorder/pdf-lib";
import { useMarkorder } from "markorder/pdfkit";

import { hookPdfmake } from "../../src/documents/pdfmake/hooks.js";
import { fontBytes } from "./setup.js";

/** In points. */
export const [WIDTH, HEIGHT, SIZE, LEFT, BASELINE] = [300, 150, 20, 40, 60];

// Each is loaded when it is first used, as they are large.
const require = createRequire(import.meta.url);
const bytesOf = (font) => (typeof font === "string" ? fontBytes(font) : font);

/** Gives `open(font)` once for each font. */
function onceEach(open) {
  const opened = new Map();
  return (font) => opened.get(font) ?? opened.set(font, open(font, opened.size)).get(font);
}

function pdfLib(name, fontkit) {
  async function create() {
    const doc = await require(name).PDFDocument.create({ updateMetadata: false });
    doc.registerFontkit(require(fontkit));
    return doc;
  }
  async function make(pages, isHelped, embedding = { subset: true }) {
    const doc = await create();
    const embed = onceEach((font) => doc.embedFont(bytesOf(font), embedding));
    for (const { font, text, size = SIZE, options } of pages) {
      const all = { x: LEFT, y: HEIGHT - BASELINE, size, font: await embed(font), ...options };
      if (isHelped) forPdfLib.drawText(doc.addPage([WIDTH, HEIGHT]), text, all);
      else doc.addPage([WIDTH, HEIGHT]).drawText(text, all);
    }
    return doc.save();
  }
  return { name, create, make, wrapping: (maxWidth) => ({ maxWidth, lineHeight: 20 }) };
}

function jsPdf(name) {
  function create(options) {
    const { jsPDF } = require(name);
    const doc = new jsPDF({
      unit: "pt",
      format: [WIDTH, HEIGHT],
      orientation: "landscape",
      ...options,
    });
    return doc.setCreationDate(new Date(2000, 0)).setFileId("0".repeat(32));
  }
  function addFont(doc, font, id = "font", encoding = "Identity-H") {
    doc.addFileToVFS(id, bytesOf(font).toString("base64"));
    doc.addFont(id, id, "normal", encoding);
    return id;
  }
  const save = (doc) => Buffer.from(doc.output("arraybuffer"));
  function make(pages, isHelped, documentOptions) {
    const doc = create(documentOptions).deletePage(1);
    const embed = onceEach((font, count) => addFont(doc, font, `font${count}`));
    for (const {
      font,
      text,
      size = SIZE,
      options,
      values = [text, LEFT, BASELINE, options],
      draw,
    } of pages) {
      doc.addPage().setFont(embed(font)).setFontSize(size);
      // jsPDF writes into its options.
      const own = values.map((value) => (value?.constructor === Object ? { ...value } : value));
      const write = (...values) =>
        isHelped ? forJsPdf.drawText(doc, ...values) : doc.text(...values);
      if (draw) draw(doc, write);
      else write(...own);
    }
    return save(doc);
  }
  return {
    name,
    create,
    addFont,
    save,
    make,
    wrapping: (maxWidth) => ({ maxWidth, lineHeightFactor: 2 }),
  };
}

function pdfKit(name) {
  function create(options) {
    const info = { CreationDate: new Date(0) };
    return new (require(name))({ size: [WIDTH, HEIGHT], margin: 10, info, ...options });
  }
  async function save(doc) {
    doc.end();
    return Buffer.concat(await doc.toArray());
  }
  function make(pages, isHelped, documentOptions) {
    const doc = create({ autoFirstPage: false, ...documentOptions });
    if (isHelped) useMarkorder(doc);
    const embed = onceEach(
      (font, count) => doc.registerFont(`font${count}`, bytesOf(font)) && `font${count}`,
    );
    for (const { font, text, size = SIZE, options, draw } of pages) {
      doc.addPage().font(embed(font)).fontSize(size);
      if (draw) draw(doc, embed);
      else doc.text(text, LEFT, BASELINE, { baseline: "alphabetic", ...options });
    }
    return save(doc);
  }
  return { name, create, save, make, wrapping: (width) => ({ width, height: HEIGHT }) };
}

function pdfmake(name) {
  /** The hooks are for good, so the helper gets a copy of the library. */
  const copyOf = onceEach((isHelped) => {
    for (const path of Object.keys(require.cache)) {
      if (path.includes(`/node_modules/${name}/js/`)) delete require.cache[path];
    }
    const parts = ["LayoutBuilder", "PDFDocument", "Renderer", "TextInlines"];
    const modules = parts.map((part) => [part, require(`${name}/js/${part}.js`)]);
    if (isHelped) hookPdfmake(Object.fromEntries(modules));
    return require(name);
  });
  /** With `node`, a page has that in place of its text. `bold` is a second font. */
  function make(pages, isHelped, definition) {
    const [library, fonts] = [copyOf(isHelped), {}];
    const embed = onceEach((font, count) => {
      (library.sharedVirtualfs ?? library.virtualfs).writeFileSync(
        `font${count}.ttf`,
        bytesOf(font),
      );
      return `font${count}.ttf`;
    });
    const content = pages.map(({ font, bold = font, text, size = SIZE, options, node }, index) => {
      fonts[index] = { normal: embed(font), bold: embed(bold) };
      const { ascent, unitsPerEm } = require("fontkit").create(bytesOf(font));
      const top = BASELINE - (ascent * size) / unitsPerEm;
      const { width = WIDTH - LEFT - 10, ...style } = options ?? {};
      const columns = [{ width, stack: [node?.() ?? { text, ...style }] }];
      return {
        columns,
        font: `${index}`,
        fontSize: size,
        marginTop: node ? 10 : top,
        pageBreak: index > 0 ? "before" : undefined,
      };
    });
    library.setFonts(fonts);
    library.setUrlAccessPolicy?.(() => false);
    library.setLocalAccessPolicy?.(() => false);
    const page = {
      pageSize: { width: WIDTH, height: HEIGHT },
      pageOrientation: "landscape",
      pageMargins: [LEFT, 0, 10, 0],
    };
    const info = { creationDate: new Date(0) };
    return library
      .createPdf({ ...page, info, content, defaultStyle: { font: "0" }, ...definition })
      .getBuffer();
  }
  return { name, make, wrapping: (width) => ({ width }) };
}

export const PDF_LIB = [
  pdfLib("pdf-lib", "@pdf-lib/fontkit"),
  pdfLib("@cantoo/pdf-lib", "fontkit"),
  pdfLib("cantoo-oldest", "@pdf-lib/fontkit"),
];
export const JSPDF = ["jspdf", "jspdf-oldest"].map(jsPdf);
export const PDFKIT = ["pdfkit", "pdfkit-oldest"].map(pdfKit);
export const PDFMAKE = ["pdfmake", "pdfmake-oldest"].map(pdfmake);
