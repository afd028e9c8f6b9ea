// A subset as a font of a jsPDF document.

/** None that jsPDF knows, so that it neither escapes the text nor writes the font. */
const ENCODING = "markorder";
const BYTES_AT_ONCE = 8192;

/** @type {WeakMap<import("./subset.js").Subset, string>} */
const names = new WeakMap();

/**
 * The name by which the document knows the subset's font, which it writes at every output.
 * @param {any} doc
 * @param {import("./subset.js").Subset} subset
 */
export function fontNameOf(doc, subset) {
  let name = names.get(subset);
  if (name !== undefined) return name;
  name = `markorder-${subset.id}`;
  names.set(subset, name);

  const { events } = doc.internal;
  const { publish } = events;
  // Its plug-ins would look for a file.
  events.publish = () => {};
  try {
    doc.addFont(name, name, "normal");
  } finally {
    events.publish = publish;
  }
  const entry = doc.internal.getFont(name, "normal");
  Object.assign(entry, { encoding: ENCODING, isAlreadyPutted: true });
  events.subscribe("putFont", (/** @type {any} */ payload) => {
    if (payload.font === entry) entry.objectNumber = write(doc, subset, payload);
  });
  return name;
}

/**
 * @param {any} doc
 * @param {import("./subset.js").Subset} subset
 * @param {{ out: (text: string) => void, newObject: () => number, putStream: (stream: object) => void }} output
 */
function write(doc, subset, { out, newObject, putStream }) {
  /** @param {(id: number) => void} fill */
  const object = (fill) => {
    const id = newObject();
    fill(id);
    out("endobj");
    return id;
  };
  const dictionary = (/** @type {object} */ entries) => object((id) => out(syntaxOf(entries, id)));
  const reference = (/** @type {number} */ id) => () => `${id} 0 R`;
  const font = subset.write({
    dictionary: (entries) => reference(dictionary(entries)),
    stream(bytes, entries) {
      const stream = {
        data: binaryString(bytes),
        addLength1: "Length1" in entries,
        filters: ["FlateEncode"],
      };
      return reference(object((objectId) => putStream({ ...stream, objectId })));
    },
    string: (text) => (/** @type {number} */ id) =>
      `<${hexadecimal(doc.internal.getEncryptor(id)(text))}>`,
  });
  return dictionary(font);
}

/**
 * @param {unknown} value A function gives its own syntax.
 * @param {number} id Of the object that it is in.
 * @returns {string}
 */
function syntaxOf(value, id) {
  if (typeof value === "function") return value(id);
  if (typeof value === "string") return `/${value}`;
  if (typeof value === "number") return String(Math.round(value * 1000) / 1000);
  if (Array.isArray(value)) return `[${value.map((each) => syntaxOf(each, id)).join(" ")}]`;
  const entries = Object.entries(value ?? {}).map(([key, each]) => `/${key} ${syntaxOf(each, id)}`);
  return `<<${entries.join("\n")}>>`;
}

/** @param {Uint8Array} bytes */
function binaryString(bytes) {
  let text = "";
  for (let at = 0; at < bytes.length; at += BYTES_AT_ONCE) {
    text += Reflect.apply(String.fromCharCode, null, bytes.subarray(at, at + BYTES_AT_ONCE));
  }
  return text;
}

/** @param {string} bytes */
const hexadecimal = (bytes) =>
  [...bytes].map((byte) => byte.charCodeAt(0).toString(16).padStart(2, "0")).join("");
