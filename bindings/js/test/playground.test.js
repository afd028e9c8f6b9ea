// The built page, used as a visitor would use it.

import assert from "node:assert/strict";
import { after, test } from "node:test";

import { preview } from "vite";

import { EXAMPLES } from "../playground/examples.js";
import { LOCAL, launch, visit } from "./support/browser.js";
import { damaged } from "./support/fonts.js";
import { fontBytes, fontPath, setting } from "./support/setup.js";

const browser = await launch();
const build = { outDir: setting("MARKORDER_PLAYGROUND") };
const server = await preview({ configFile: false, build, preview: LOCAL });
after(() => Promise.all([browser.close(), server.close()]));

/** Every test also shows that the page logs no error, and asks no other host for anything. */
function pageTest(name, use, width = 1200) {
  test(name, async () => {
    const { page, problems } = await visit(browser, server, { viewport: { width, height: 800 } });
    await page.locator("#placed path").first().waitFor();
    await use(page);
    assert.deepEqual(problems, []);
    await page.close();
  });
}

const shows = (page, selector, hasText) => page.locator(selector, { hasText }).first().waitFor();

async function choose(page, name) {
  await page.getByRole("button", { name, exact: true }).click();
  await page.getByRole("button", { name, exact: true, pressed: true }).waitFor();
}

/** Whether the boxes of a picture's first two marks overlap. */
async function marksMeet(page, picture) {
  const boxes = [0, 1].map((at) => page.locator(`${picture} .mark`).nth(at).boundingBox());
  const [one, other] = await Promise.all(boxes);
  return one.y < other.y + other.height && other.y < one.y + one.height;
}

async function drop(page, name, bytes) {
  const carry = ([name, bytes]) => {
    const carried = new DataTransfer();
    carried.items.add(new File([Uint8Array.from(atob(bytes), (char) => char.charCodeAt(0))], name));
    return carried;
  };
  const dataTransfer = await page.evaluateHandle(carry, [name, bytes.toString("base64")]);
  await page.dispatchEvent("body", "drop", { dataTransfer });
}

pageTest("typed marks collide when bare, and are stacked when placed", async (page) => {
  await page.getByLabel("Text", { exact: true }).fill("ที่");
  assert.deepEqual(
    [await marksMeet(page, "#bare"), await marksMeet(page, "#placed")],
    [true, false],
  );
  assert.match(
    await page.innerText("#characters"),
    /U\+0E48 THAI CHARACTER MAI EK\nplaced: [\d.]+ em up/,
  );
  const [bare, placed] = await Promise.all(
    ["#bare", "#placed"].map((id) => page.locator(id).boundingBox()),
  );
  assert.equal(bare.y, placed.y, "side by side");
});

pageTest("a character has its name, and the rule that moved it", async (page) => {
  await choose(page, "Arabic");
  await shows(page, "#characters li li", /^U\+0651 ARABIC SHADDAshadda-first: shadda goes/);
  await page.fill("#text", "\u{1F600}\u4E2D");
  assert.match(await page.innerText("#characters"), /GRINNING FACE[^]*CJK UNIFIED IDEOGRAPH-4E2D/);
  assert.match(await page.innerText("#notes"), /no glyph for U\+1F600, U\+4E2D/);
});

pageTest(
  "every example has its glyphs, is changed by placement, and fits a phone",
  async (page) => {
    for (const { name } of EXAMPLES) {
      await choose(page, name);
      assert.equal(await page.locator(".missing").count(), 0, name);
      assert.notEqual(await page.innerHTML("#bare"), await page.innerHTML("#placed"), name);
      const fit = (nodes) => nodes.every((node) => node.scrollWidth <= node.clientWidth);
      assert.ok(await page.locator("html, .picture").evaluateAll(fit), name);
    }
  },
  320,
);

pageTest(
  "a long text is cut short, and does not widen the page",
  async (page) => {
    await page.fill("#text", "น้ำ".repeat(20_000));
    assert.match(await page.innerText("#notes"), /Only the first 600 characters/);
    assert.equal(await page.locator("html").evaluate((node) => node.scrollWidth), 320);
    await page.fill("#text", "");
    assert.equal(await page.locator("path, #characters li, #problem:not(:empty)").count(), 0);
  },
  320,
);

pageTest("the keyboard reaches every control, and tidies the text", async (page) => {
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await press("Tab", "Tab", "Enter");
  await shows(page, "#typos", "U+0E40 U+0E40 becomes U+0E41");
  await press(...EXAMPLES.slice(2).map(() => "Tab"));
  for (const id of ["text", "font", "open", "repair", "bare", "placed", "tidy"]) {
    await press("Tab");
    assert.equal(await page.locator(":focus").getAttribute("id"), id);
    if (id === "repair") await press("Space");
  }
  await shows(page, "#characters", "vowel-after-tone");
  await press("Enter");
  assert.equal(await page.inputValue("#text"), "น้ำ ชั้น แมว");
  await shows(page, "#typos", "None.");
});

pageTest("text and file names stay text", async (page) => {
  const markup = '"><img src=x><u>\u0301</u>&amp;';
  await page.fill("#text", markup);
  await drop(page, markup, Buffer.from("no font"));
  await shows(page, "#problem", `${markup}: cannot read the font: not a TrueType or OpenType font`);
  await drop(page, markup, fontBytes("NotoSans"));
  await page.locator("option:checked", { hasText: markup }).waitFor({ state: "attached" });
  assert.equal((await page.locator(".sample").allTextContents()).join(""), markup.replace(" ", ""));
  assert.equal(await page.locator("img, u").count(), 0);
});

pageTest("a font is picked or dropped, and a damaged one does no lasting harm", async (page) => {
  const opening = await page.innerHTML("#placed");
  await page.selectOption("#font", "Amiri");
  await shows(page, "#notes", "no glyph for");

  const chooser = page.waitForEvent("filechooser");
  await page.click("#open");
  await (await chooser).setFiles(fontPath("Kanit"));
  await page.locator("#notes:empty").waitFor({ state: "attached" });
  assert.notEqual(await page.innerHTML("#placed"), opening);

  await drop(page, "damaged.otf", damaged(fontBytes("Sarabun")));
  await shows(page, "#problem", "loca table is missing or damaged");
  await drop(page, "Sarabun.ttf", fontBytes("Sarabun"));
  await page.locator("#problem:empty").waitFor({ state: "attached" });
  assert.equal(await page.innerHTML("#placed"), opening);
});
