// The packed tarball, installed outside the checkout, as its users get it.

import assert from "node:assert/strict";
import { copyFileSync, readFileSync, symlinkSync, unlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";

import { build, createServer, preview } from "vite";

import { LOCAL, launch, visit } from "./support/browser.js";
import { execute, fontPath, scratchFolder } from "./support/setup.js";

const HARFBUZZJS_GZIPPED = 180_000;
const MOST_BUNDLE_GZIPPED = 220_000;
const PACKAGE = fileURLToPath(new URL("..", import.meta.url));
const root = scratchFolder();
const write = (name, text) => writeFileSync(join(root, name), text);

const [packed] = JSON.parse(
  execute("npm", ["pack", "--json", "--pack-destination", root], { cwd: PACKAGE }),
);
write("package.json", '{ "type": "module" }');
execute("npm", ["install", "--offline", "--no-audit", `./${packed.filename}`], { cwd: root });
copyFileSync(fontPath("Sarabun"), join(root, "Sarabun.ttf"));

const IMPORT = 'import { Font, layout, prepare } from "markorder";';
const USE = String.raw`JSON.stringify([
  prepare("\u0628\u064F\u0651"),
  layout("\u0E17\u0E35\u0E48", new Font(bytes)).glyphs[2].y > 0,
])`;
const EXPECTED = JSON.stringify(["\u0628\u0651\u064F", true]);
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
    assert.equal(await page.locator("output:not(:empty)").textContent(), EXPECTED);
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

/** Runs the manual's example that starts so. A comment after a statement is its value. */
function runExample(start) {
  const manual = readFileSync(join(root, "node_modules/markorder/README.md"), "utf8");
  const example = manual.split(/```(?:js)?\n/).find((block) => block.startsWith(start));
  const checked = example.replace(/^(.*); \/\/ (.*)$/gm, "assert.deepEqual($1, $2);");
  assert.notEqual(checked, example);
  write("manual.js", `import assert from "node:assert/strict";\n${checked}`);
  execute(process.execPath, ["manual.js"], { cwd: root });
}

test("but for its adapter, it is smaller than harfbuzzjs, and it depends on nothing", (context) => {
  const files = packed.files.map(({ path }) => path).filter((path) => !path.includes("harfbuzz"));
  const cwd = join(root, "node_modules/markorder");
  const { length } = gzipSync(execute("tar", ["-cf", "-", ...files], { cwd, encoding: "buffer" }));
  context.diagnostic(`${length} bytes, and ${packed.size} with the adapter`);
  assert.ok(length < HARFBUZZJS_GZIPPED);
  const { packages } = JSON.parse(readFileSync(join(root, "package-lock.json")));
  assert.deepEqual(Object.keys(packages), ["", "node_modules/markorder"]);
});

test("Node imports it, and both helpers, with neither library installed", () => {
  write(
    "node.js",
    `${IMPORT} import "markorder/pdf-lib"; import "markorder/jspdf";
    const bytes = (await import("node:fs")).readFileSync("Sarabun.ttf");
    process.stdout.write(${USE});`,
  );
  assert.equal(execute(process.execPath, ["node.js"], { cwd: root }), EXPECTED);
});

test(
  "Node requires it, where it can require a module",
  { skip: !process.features.require_module },
  () => {
    write("node.cjs", 'process.stdout.write(require("markorder").tidy("\u0E40\u0E40"));');
    assert.equal(execute(process.execPath, ["node.cjs"], { cwd: root }), "\u0E41");
  },
);

test("the manual's example gives the results in its comments", () => {
  runExample("import { readFileSync");
});

test("so does its recipe for harfbuzzjs", (context) => {
  provide(context, "harfbuzzjs");
  copyFileSync(fontPath("popular/Inter"), join(root, "Inter.ttf"));
  runExample("import * as hb");
});

test("a bundle of all but the adapter stays small", async (context) => {
  const entries = ["markorder", "markorder/pdf-lib", "markorder/jspdf"];
  write("all.js", entries.map((name, at) => `export * as part${at} from "${name}";`).join("\n"));
  const lib = { entry: "all.js", formats: ["es"] };
  const [{ output }] = await build({ ...vite, build: { lib, write: false } });
  const { length } = gzipSync(output.map(({ code }) => code).join(""));
  context.diagnostic(`${length} bytes`);
  assert.ok(length < MOST_BUNDLE_GZIPPED);
});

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
