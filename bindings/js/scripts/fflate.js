// Usage: node fflate.js OUTPUT.js
// Takes `inflateSync` out of fflate, so that the package has nothing to install or to map in a page.

import { readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

import { build } from "vite";

const root = fileURLToPath(new URL("..", import.meta.url));
const ENTRY = "\0entry";
const entry = {
  name: "entry",
  resolveId: (id) => (id === ENTRY ? id : null),
  load: (id) => (id === ENTRY ? 'export { inflateSync } from "fflate/browser";' : null),
};
const { output } = await build({
  root,
  configFile: false,
  logLevel: "error",
  plugins: [entry],
  build: { write: false, rolldownOptions: { input: ENTRY, preserveEntrySignatures: "strict" } },
});
const licence = readFileSync(`${root}/node_modules/fflate/LICENSE`, "utf8");
writeFileSync(process.argv[2], `// @ts-nocheck\n/*! fflate\n${licence}\n*/\n${output[0].code}`);
