// pdf-lib has no option for letter spacing, so its users push the operator themselves.

/**
 * How far each content stream was read, and the spacing at each depth of saved state.
 * @type {WeakMap<object, { read: number, spacings: number[] }>}
 */
const streams = new WeakMap();

/**
 * The spacing that text drawn now would inherit.
 * @param {any} page
 */
export function inheritedSpacing({ contentStream }) {
  if (!Array.isArray(contentStream?.operators)) return 0;
  const { read, spacings } = streams.get(contentStream) ?? { read: 0, spacings: [0] };
  for (const { name, args } of contentStream.operators.slice(read)) {
    if (name === "Tc") spacings[0] = Number(String(args[0])) || 0;
    else if (name === "q") spacings.unshift(spacings[0]);
    else if (name === "Q" && spacings.length > 1) spacings.shift();
  }
  streams.set(contentStream, { read: contentStream.operators.length, spacings });
  return spacings[0];
}
