// Usage: node playground.js MARKORDER_COMMAND FONT_FOLDER OUTPUT_FOLDER
// Makes a folder that any static server can serve.

import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

import { build } from "vite";

import { FONTS } from "../playground/examples.js";
import { hasGlyph } from "../playground/glyphs.js";
import { UNLISTED, namesFileOf } from "../playground/names.js";
import { Font } from "../src/index.js";

const CODE_POINTS = 0x110000;
const [command, fonts, output] = process.argv.slice(2);
const chars = Array.from({ length: CODE_POINTS }, (_, at) => String.fromCodePoint(at)).filter(
  (char) => !UNLISTED.test(char),
);

/** The command writes one JSON object a line. */
function ask(args, input) {
  const report = execFileSync(command, args, { input, encoding: "utf8", maxBuffer: 1 << 28 });
  return report
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
}

function write(name, contents) {
  mkdirSync(dirname(join(output, name)), { recursive: true });
  writeFileSync(join(output, name), contents);
}

/** The package itself has no room for names. */
function writeNames() {
  const records = ask(["explain", "--json"], chars.join("\n")).flatMap(({ before }) => before);
  const files = {};
  for (const { code_point: hex, name } of records) (files[namesFileOf(hex)] ??= {})[hex] = name;
  for (const [file, names] of Object.entries(files)) write(file, JSON.stringify(names));
}

/** With a list of each one's characters, so that the page can suggest one that it has not loaded. */
function writeFonts() {
  const coverage = {};
  for (const key of Object.keys(FONTS)) {
    const bytes = readFileSync(join(fonts, `${key}.ttf`));
    const font = new Font(bytes);
    coverage[key] = chars.filter((char) => hasGlyph(font, char)).join("");
    write(`fonts/${key}.ttf`, bytes);
  }
  write("coverage.json", JSON.stringify(coverage));
}

await build({
  root: fileURLToPath(new URL("../playground", import.meta.url)),
  base: "./",
  configFile: false,
  logLevel: "error",
  build: { outDir: resolve(output), emptyOutDir: true, license: { fileName: "licenses.md" } },
});
writeNames();
writeFonts();
write("samples.json", JSON.stringify(ask(["audit", "--samples"])));
