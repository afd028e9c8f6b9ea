// Shapes the text of pdfmake's documents. It has no hooks, so its own classes are given some.

// @ts-nocheck: pdfmake declares none of its modules.

import LayoutBuilder from "pdfmake/js/LayoutBuilder.js";
import PDFDocument from "pdfmake/js/PDFDocument.js";
import Renderer from "pdfmake/js/Renderer.js";
import TextInlines from "pdfmake/js/TextInlines.js";

import { hookPdfmake } from "./documents/pdfmake/hooks.js";

/**
 * Has pdfmake shape the text of every document that it makes from now on.
 * @returns {void}
 */
export function useMarkorder() {
  hookPdfmake({ LayoutBuilder, PDFDocument, Renderer, TextInlines });
}
