// The files beside the page, which `../scripts/playground.js` makes. Each comes when first needed.

/** @param {string} path */
export async function fetchFile(path) {
  const response = await fetch(path);
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  return response;
}

/** @type {Map<string, Promise<any>>} */
const fetched = new Map();

/**
 * Asks once, or again after a failure.
 * @param {string} path
 */
export function fetchJson(path) {
  let json = fetched.get(path);
  if (!json) {
    json = fetchFile(path).then((response) => response.json());
    json.catch(() => fetched.delete(path));
    fetched.set(path, json);
  }
  return json;
}
