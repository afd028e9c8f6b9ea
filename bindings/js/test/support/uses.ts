// Only compiled, against the packed declarations.

import type * as hb from "harfbuzzjs";
import type { jsPDF } from "jspdf";
import type { PDFFont, PDFPage } from "pdf-lib";

import {
  Font,
  type Glyph,
  backspace,
  glyphOutline,
  layout,
  prepare,
  shape as shapeLine,
  typos,
} from "markorder";
import { shape } from "markorder/harfbuzzjs";
import { drawText as drawWithJsPdf, getTextWidth, splitTextToSize } from "markorder/jspdf";
import { drawText, widthOfTextAtSize } from "markorder/pdf-lib";
import { useMarkorder } from "markorder/pdfkit";
import { useMarkorder as useInPdfmake } from "markorder/pdfmake";

declare const doc: jsPDF, page: PDFPage, font: PDFFont;
declare const kit: { text(text: string): unknown; end(): void };
declare const shaping: hb.Font, buffer: hb.Buffer, features: hb.Feature[];

const file = new Font(new Uint8Array(), { index: 0 });
export const glyphs: Glyph[] = layout("a", file, { size: 12, direction: "rtl" }).glyphs;
export const replacement: string | null = typos(prepare("a", { repair: true }))[0].replacement;
drawText(page, "a", { font, x: widthOfTextAtSize(font, "a", 12), reshape: (line) => line });
drawWithJsPdf(doc, ["a"], 1, 2, { align: "right", repair: true }).addPage();
drawWithJsPdf(doc, splitTextToSize(doc, "a", 9), getTextWidth(doc, "a"), 2, "center");
drawText(page, "a", { align: "right", language: "ur" });
useMarkorder(kit, { direction: "rtl" }).end();
useInPdfmake();
export const path: string = glyphOutline(
  file,
  shapeLine("a", file, { features: { smcp: true } }).glyphs[0].id,
).path;
shape(shaping, buffer);
shape(shaping, buffer, features, { repair: true, trustFont: true });

// @ts-expect-error: there is no such direction.
layout("a", file, { direction: "up" });
// @ts-expect-error: it may be null.
export const shorter: string = backspace("a");
// @ts-expect-error: pdf-lib's own options keep their types.
drawText(page, "a", { size: "12" });
// @ts-expect-error: so do jsPDF's.
drawWithJsPdf(doc, "a", 1, 2, { align: "up" });
// @ts-expect-error: the font is that of harfbuzzjs.
shape(file, buffer);
