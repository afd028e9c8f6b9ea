// Undo and redo for what the page itself writes into the text box.
//
// Setting its value clears the browser's history. `execCommand` would keep that, but needs the
// focus, and on a phone the keyboard would then cover the result. So typing is the browser's to
// undo, and once the text is back at what the page wrote, it is our turn.

/** @typedef {{ text: string, font: string }} State */

export class History {
  /** @type {State[]} */
  #past = [];
  /** @type {State[]} */
  #future = [];
  #written = "";
  #read;
  #write;

  /**
   * @param {() => State} read
   * @param {(state: State) => void} write
   */
  constructor(read, write) {
    this.#read = read;
    this.#write = write;
  }

  get canUndo() {
    return this.#past.length > 0 && this.#read().text === this.#written;
  }

  get canRedo() {
    return this.#future.length > 0 && this.#read().text === this.#written;
  }

  /** @param {Partial<State>} change */
  replace(change) {
    const now = this.#read();
    const next = { ...now, ...change };
    if (next.text !== now.text || next.font !== now.font) this.#past.push(now);
    this.#future = [];
    this.#go(next);
  }

  undo() {
    this.#step(this.#past, this.#future);
  }

  redo() {
    this.#step(this.#future, this.#past);
  }

  /**
   * Takes the keys for undo and redo wherever the focus is, since it stays on the button pressed.
   * @param {KeyboardEvent} event
   */
  handleKey(event) {
    if (!(event.ctrlKey || event.metaKey) || event.altKey) return;
    // On a Thai or Arabic keyboard the key has another letter.
    const letter = /^[a-z]$/i.test(event.key) ? event.key.toUpperCase() : event.code.slice(3);
    const isUndo = letter === "Z" && !event.shiftKey;
    const isRedo = letter === "Y" || (letter === "Z" && event.shiftKey);
    if (isUndo && this.canUndo) this.undo();
    else if (isRedo && this.canRedo) this.redo();
    else return;
    event.preventDefault();
  }

  /**
   * @param {State[]} from
   * @param {State[]} to
   */
  #step(from, to) {
    const state = from.pop();
    if (!state) return;
    to.push(this.#read());
    this.#go(state);
  }

  /** @param {State} state */
  #go(state) {
    this.#written = state.text;
    this.#write(state);
  }
}
