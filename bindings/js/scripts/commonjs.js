// Usage: node commonjs.js FOLDER
// Writes the package again for a Node that cannot require a module: one before 20.19 or 22.12.

import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

import { build } from "vite";

const root = fileURLToPath(new URL("..", import.meta.url));
const { exports } = JSON.parse(readFileSync(`${root}/package.json`, "utf8"));
const entries = Object.values(exports).filter((entry) => entry.require);
await build({
  root,
  configFile: false,
  logLevel: "error",
  build: {
    outDir: process.argv[2],
    minify: false,
    lib: { entry: entries.map((entry) => entry.default), formats: ["cjs"] },
    rolldownOptions: {
      output: { entryFileNames: "[name].cjs", chunkFileNames: "[name]-[hash].cjs" },
    },
  },
});
