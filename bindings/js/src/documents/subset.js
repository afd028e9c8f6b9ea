// What a document has shown in one font, and the PDF font that holds it.

import { NOTHING } from "../instance.js";

const ascii = /* @__PURE__ */ new TextDecoder();

/**
 * How a library writes PDF objects. In a dictionary a string is a name.
 * @template Reference
 * @typedef {object} Writer
 * @property {(entries: object) => Reference} dictionary
 * @property {(bytes: Uint8Array, entries: object) => Reference} stream
 * @property {(text: string) => unknown} string
 * @property {boolean} [listsGlyphs] As PDF/A-1 asks.
 */

export class Subset {
  #typesetter;

  /**
   * Null for a font that its outlines alone would not draw.
   * @param {import("./typesetter.js").Typesetter} typesetter
   * @param {number} fontId
   */
  static of(typesetter, fontId) {
    const id = typesetter.run((module) => module.exports.new_subset(fontId));
    return id === NOTHING ? null : new Subset(typesetter, id);
  }

  /**
   * @param {import("./typesetter.js").Typesetter} typesetter
   * @param {number} id
   */
  constructor(typesetter, id) {
    this.#typesetter = typesetter;
    /** No other of the document has it. */
    this.id = id;
  }

  /**
   * The operators that show a range from left to right; null if there is no room for its clusters.
   * @param {import("./paragraph.js").Paragraph} paragraph
   * @param {number} start
   * @param {number} end
   * @param {number} wordSpacing
   */
  show(paragraph, start, end, wordSpacing) {
    return paragraph.run((module, slot) => {
      const length = module.exports.show(slot, this.id, start, end, wordSpacing);
      return length === NOTHING ? null : ascii.decode(module.bytes(length));
    });
  }

  /**
   * Writes the objects that the font needs, and gives the entries of its own dictionary.
   * @template Reference
   * @param {Writer<Reference>} writer
   */
  write({ dictionary, stream, string, listsGlyphs }) {
    const { name, program, toUnicode, numbers } = this.#embedded();
    const [Ascent, Descent, CapHeight, ItalicAngle, StemV, Flags, ...widths] = numbers.slice(4);
    const descriptor = dictionary({
      Type: "FontDescriptor",
      FontName: name,
      FontBBox: numbers.slice(0, 4),
      ...{ Ascent, Descent, CapHeight, ItalicAngle, StemV, Flags },
      FontFile2: stream(program, { Length1: program.length }),
      ...(listsGlyphs && { CIDSet: stream(setBits(widths.length), {}) }),
    });
    const descendant = dictionary({
      Type: "Font",
      Subtype: "CIDFontType2",
      BaseFont: name,
      CIDSystemInfo: { Registry: string("Adobe"), Ordering: string("Identity"), Supplement: 0 },
      CIDToGIDMap: "Identity",
      FontDescriptor: descriptor,
      W: [0, widths],
    });
    return {
      Type: "Font",
      Subtype: "Type0",
      BaseFont: name,
      Encoding: "Identity-H",
      DescendantFonts: [descendant],
      ToUnicode: stream(new TextEncoder().encode(toUnicode), {}),
    };
  }

  #embedded() {
    return this.#typesetter.run((module) => {
      const [textLength, length, ...numbers] = module.numbers(module.exports.embed(this.id));
      const text = module.text(textLength) ?? "";
      const name = text.slice(0, text.indexOf("\n"));
      const program = module.bytes(length).slice();
      return { name, program, toUnicode: text.slice(name.length + 1), numbers };
    });
  }
}

/** @param {number} count */
function setBits(count) {
  const bytes = new Uint8Array(Math.ceil(count / 8)).fill(0xff);
  bytes[bytes.length - 1] <<= -count & 7;
  return bytes;
}

/**
 * Has `show` work with the font's subset, and again with a new one if that is full. Afterwards
 * `font.subset` is the one that served.
 * @template T
 * @param {import("./typesetter.js").DocumentFont} font
 * @param {(subset: Subset) => T | null} show
 */
export function withRoom(font, show) {
  let shown = show(font.subset);
  if (shown === null) {
    font.subset = Subset.of(font.typesetter, font.id) ?? font.subset;
    shown = show(font.subset);
  }
  if (shown === null)
    throw new RangeError("the text has too many different clusters for a PDF font");
  return shown;
}
