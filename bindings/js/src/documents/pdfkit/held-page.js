// Holds back what is written to a page, until it is known where the parts of a line go.
//
// In a right-to-left line, the place of a word depends on those that later calls add. So a gap is
// kept for it in the page's content, between the colours and the tags that surround it.

/**
 * What of the document's own state PDFKit reads when it draws text.
 * @param {any} doc
 */
function stateOf({ page, _font, _fontSize, _fillColor, _currentStructureElement, _ctm }) {
  return { page, _font, _fontSize, _fillColor, _currentStructureElement, _ctm: [..._ctm] };
}

export class HeldPage {
  #doc;
  /** @type {({ chunk: unknown } | { state: object })[]} */
  #content = [];

  /**
   * @param {any} doc
   * @param {() => void} beforeEnd Must release the page.
   */
  constructor(doc, beforeEnd) {
    const { page } = doc;
    this.#doc = doc;
    this.page = page;
    page.write = (/** @type {unknown} */ chunk) => this.#content.push({ chunk });
    page.end = () => {
      beforeEnd();
      return page.end();
    };
  }

  keepGap() {
    this.#content.push({ state: stateOf(this.#doc) });
  }

  /**
   * Writes it all. Each gap is filled with the document as it was at the time.
   * @param {(gap: number) => void} fill
   */
  release(fill) {
    const [doc, now] = [this.#doc, stateOf(this.#doc)];
    delete this.page.write;
    delete this.page.end;
    let gap = 0;
    try {
      for (const item of this.#content) {
        if ("chunk" in item) this.page.write(item.chunk);
        else {
          Object.assign(doc, item.state);
          fill(gap++);
        }
      }
    } finally {
      Object.assign(doc, now);
    }
  }
}
