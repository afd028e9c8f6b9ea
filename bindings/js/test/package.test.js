// The packed tarball, installed outside the checkout, as its users get it.

import assert from "node:assert/strict";
import { copyFileSync, readFileSync, symlinkSync, unlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";

import { build, createServer, preview } from "vite";

import { LOCAL, launch, textOf, visit } from "./support/browser.js";
import { linesOf, textsOf, wordsOf } from "./support/pdf.js";
import { execute, fontPath, scratchFolder } from "./support/setup.js";

/** What a program imports, and the most that its bundle may weigh, gzipped. */
const BUNDLES = {
  "does not shape": [
    220_000,
    'export { Font, backspace, check, equivalent, explain, layout, prepare, tidy, typos } from "markorder";',
  ],
  shapes: [
    600_000,
    `export { glyphOutline, shape } from "markorder";
    export * as pdfLib from "markorder/pdf-lib";
    export * as jsPdf from "markorder/jspdf";
    export * as pdfKit from "markorder/pdfkit";`,
  ],
};
const PACKAGE = fileURLToPath(new URL("..", import.meta.url));
const root = scratchFolder();
const write = (name, text) => writeFileSync(join(root, name), text);

const [packed] = JSON.parse(
  execute("npm", ["pack", "--json", "--pack-destination", root], { cwd: PACKAGE }),
);
write("package.json", '{ "type": "module" }');
execute("npm", ["install", "--offline", "--no-audit", `./${packed.filename}`], { cwd: root });
copyFileSync(fontPath("Sarabun"), join(root, "Sarabun.ttf"));

const IMPORT = 'import { Font, layout, prepare, shape } from "markorder";';
const USE = String.raw`JSON.stringify([
  prepare("\u0628\u064F\u0651"),
  layout("\u0E17\u0E35\u0E48", new Font(bytes)).glyphs[2].y > 0,
  shape("\u0E17\u0E35\u0E48", bytes).glyphs[0].text.length,
])`;
const EXPECTED = JSON.stringify(["\u0628\u0651\u064F", true, 3]);
write(
  "page.js",
  `${IMPORT}
  const bytes = await (await fetch(new URL("./Sarabun.ttf", import.meta.url))).arrayBuffer();
  document.querySelector("output").textContent = ${USE};`,
);

const browser = await launch();
after(() => browser.close());
const vite = { root, configFile: false, logLevel: "error", server: LOCAL, preview: LOCAL };

function writePage(head = "") {
  const body = '<script type="module" src="./page.js"></script><output></output>';
  write("index.html", `<!doctype html><link rel="icon" href="data:,">${head}${body}`);
}

async function assertWorks(server) {
  try {
    const { page, problems } = await visit(browser, server);
    assert.equal(await textOf(page, "output:not(:empty)"), EXPECTED);
    assert.deepEqual(problems, []);
    await page.close();
  } finally {
    await server.close();
  }
}

/** Lends the project one of the libraries that the tests have, for the length of a test. */
function provide(context, name) {
  const link = join(root, "node_modules", name);
  symlinkSync(join(PACKAGE, "node_modules", name), link);
  context.after(() => unlinkSync(link));
}

function exampleWith(words) {
  const manual = readFileSync(join(root, "node_modules/markorder/README.md"), "utf8");
  return manual.match(/(?<=```js\n).*?(?=```)/gs).find((block) => block.includes(words));
}

/** Runs the manual's example that has these words. A comment after a statement is its value. */
function runExample(words) {
  const example = exampleWith(words);
  const checked = example.replace(/^(.*); \/\/ (.*)$/gm, "assert.deepEqual($1, $2);");
  assert.notEqual(checked, example);
  write("manual.js", `import assert from "node:assert/strict";\n${checked}`);
  execute(process.execPath, ["manual.js"], { cwd: root });
}

test("it depends on nothing", () => {
  const { packages } = JSON.parse(readFileSync(join(root, "package-lock.json")));
  assert.deepEqual(Object.keys(packages), ["", "node_modules/markorder"]);
});

test("Node imports it, and its helpers, with no library installed", () => {
  write(
    "node.js",
    `${IMPORT} import "markorder/pdf-lib"; import "markorder/jspdf"; import "markorder/pdfkit";
    const bytes = (await import("node:fs")).readFileSync("Sarabun.ttf");
    process.stdout.write(${USE});`,
  );
  assert.equal(execute(process.execPath, ["node.js"], { cwd: root }), EXPECTED);
});

test("Node requires it, also one that cannot require a module", () => {
  write(
    "node.cjs",
    `const { Font, layout, prepare, shape } = require("markorder");
    for (const helper of ["pdf-lib", "jspdf", "pdfkit"]) require("markorder/" + helper);
    const bytes = require("node:fs").readFileSync("Sarabun.ttf");
    process.stdout.write(${USE});`,
  );
  const older = process.features.require_module ? [["--no-experimental-require-module"]] : [];
  for (const flags of [[], ...older]) {
    assert.equal(execute(process.execPath, [...flags, "node.cjs"], { cwd: root }), EXPECTED);
  }
});

test("the manual's examples give the results in their comments", () => {
  copyFileSync(fontPath("popular/Cairo"), join(root, "Cairo.ttf"));
  runExample("typos(");
  runExample("glyphOutline(");
});

test("so does its recipe for harfbuzzjs", (context) => {
  provide(context, "harfbuzzjs");
  copyFileSync(fontPath("popular/Inter"), join(root, "Inter.ttf"));
  runExample("import * as hb");
});

for (const library of ["pdfkit", "pdfmake"]) {
  test(`its recipe for ${library} draws a right-to-left line in order`, (context) => {
    provide(context, library);
    for (const name of ["Cairo", "Cairo-Bold"])
      copyFileSync(fontPath(`popular/${name}`), join(root, `${name}.ttf`));
    write("recipe.js", exampleWith(`"markorder/${library}"`));
    execute(process.execPath, ["recipe.js"], { cwd: root, stdio: "pipe" });
    const [words] = wordsOf(readFileSync(join(root, `${library}.pdf`)));
    assert.deepEqual(textsOf(linesOf(words)), ["فقط دولار 120 المبلغ"]);
  });
}

for (const [kind, [most, source]] of Object.entries(BUNDLES)) {
  test(`a bundle that ${kind} is under ${most / 1000} kB`, async (context) => {
    write("entry.js", source);
    const lib = { entry: "entry.js", formats: ["es"] };
    const [{ output }] = await build({ ...vite, build: { lib, write: false } });
    const { length } = gzipSync(output.map(({ code }) => code).join(""));
    context.diagnostic(`${length} bytes`);
    assert.ok(length < most, `${length} bytes`);
  });
}

test("a browser imports it as it is", async () => {
  const imports = { markorder: "./node_modules/markorder/src/index.js" };
  writePage(`<script type="importmap">${JSON.stringify({ imports })}</script>`);
  // Here Vite only serves the files.
  await assertWorks(await preview({ ...vite, build: { outDir: "." } }));
});

test("Vite serves it with no configuration", async () => {
  writePage();
  await assertWorks(await (await createServer(vite)).listen());
});

test("Vite builds it with no configuration", async () => {
  writePage();
  await build(vite);
  await assertWorks(await preview(vite));
});

test("TypeScript accepts right uses and refuses wrong ones", (context) => {
  for (const name of ["pdf-lib", "jspdf", "harfbuzzjs"]) provide(context, name);
  copyFileSync(join(PACKAGE, "test/support/uses.ts"), join(root, "uses.ts"));
  const flags = ["--noEmit", "--strict", "--module", "nodenext", "--skipLibCheck"];
  assert.equal(
    execute(join(PACKAGE, "node_modules/.bin/tsc"), [...flags, "uses.ts"], { cwd: root }),
    "",
  );
});
