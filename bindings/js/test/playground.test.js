// The built page, used as a visitor would use it, in each browser.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { after, before, describe, test } from "node:test";

import { woffEncode } from "woff-lib/woff/encode";
import { compress } from "woff2-encoder";

import { EXAMPLES, FONTS } from "../playground/examples.js";
import { launch, textOf, visit } from "./support/browser.js";
import { collection, damaged } from "./support/fonts.js";
import { hold, network, refuse, server } from "./support/playground-server.js";
import {
  boxes,
  click,
  count,
  drawn,
  drop,
  fill,
  fitsWidth,
  lines,
  notesOn,
  open,
  picture,
  press,
  set,
  shows,
  texts,
  valueOf,
} from "./support/playground-steps.js";
import { fontBytes, fontPath, setting } from "./support/setup.js";

const DESKTOP = { width: 1200, height: 800 };
/** What a small phone's browser leaves for the page. */
const PHONE = { width: 360, height: 560 };
/** By Google's encoder, not the decoder's own. */
const WOFF2 = Buffer.from(await compress(fontBytes("Sarabun")));
const MISTYPED = "\u0E40\u0E40มว";

after(() => server.close());

function pageTests(pageTest) {
  pageTest(
    "marks collide when bare, and the shaper alone is left as it is where it is right",
    async (page) => {
      await set(page, "Sarabun", "ที่");
      for (const [way, meet] of Object.entries({ bare: true, alone: false, mended: false })) {
        const [, vowel, tone] = await boxes(page, `.${way} path`);
        assert.equal(tone.bottom > vowel.top, meet, way);
      }
      assert.match(await textOf(page, "#verdict"), /changes nothing/);
      const highlighted = [".bare .halo", ".alone .halo, .mended .halo"];
      assert.deepEqual(await Promise.all(highlighted.map((it) => count(page, it))), [1, 0]);
    },
  );

  pageTest(
    "a stress beside its word is moved onto it, and only it is highlighted",
    async (page) => {
      await set(page, "popular/Inter", "моя\u0301 да");
      for (const [way, isOver] of Object.entries({ alone: false, mended: true })) {
        const [, , letter, stress] = await boxes(page, `.${way} path`);
        assert.equal(stress.left + stress.width / 2 < letter.right, isOver, way);
        assert.deepEqual(await boxes(page, `.${way} .changed`), [stress], way);
      }
      assert.equal(await textOf(page, "#verdict"), "markorder mends the marks of 1 letter.");
      assert.match((await notesOn(page, "U+0301")).mended, /^markorder moves it .*em left$/);
    },
  );

  pageTest(
    "every example shows a fault, on the first screen of a phone",
    async (page) => {
      for (const { name, onlyBare } of EXAMPLES) {
        await click(page, name);
        await shows(page, '[aria-pressed="true"]', name);
        await drawn(page);
        assert.equal(await count(page, "rect.missing"), 0, name);
        assert.ok(await count(page, ".bare .halo"), name);
        assert.equal((await count(page, ".mended .halo")) === 0, Boolean(onlyBare), name);
        await page.evaluate(() => scrollTo(0, 0));
        const [{ bottom }] = await boxes(page, "#comparison");
        assert.ok(bottom <= PHONE.height, `${name} ends at ${bottom}`);
        assert.ok(await fitsWidth(page), name);
      }
    },
    { viewport: PHONE },
  );

  pageTest(
    "lines wrap at words, from the top, and no ink is clipped",
    async (page) => {
      const words = ["ภาษา", "ไทย", "ไม่มี", "ช่อง", "ว่าง", "ระหว่าง", "คำ"];
      for (const [font, pieces] of [
        ["Sarabun", [...words, ...words]],
        ["Amiri", "ذَهَبَ الطَّالِبُ (12) إِلَى الْمَدْرَسَةِ فِي الصَّبَاحِ الْبَاكِرِ".split(/(?<= )/)],
        ["NotoSans", Array(40).fill("q\u0301")],
        ["NotoSans", Array(4).fill("2024-01-15 ")],
      ]) {
        await set(page, font, pieces.join(""));
        const wrapped = await lines(page);
        assert.ok(wrapped.length > 1, font);
        for (const line of wrapped) {
          let expected = "";
          while (pieces.length > 0 && expected.length < line.length) expected += pieces.shift();
          assert.equal(line, expected.trimEnd());
        }
        assert.deepEqual(pieces, []);
      }

      await set(page, "NotoSans", `\u0301a${"\u0301\u0323".repeat(12)}\tb`);
      assert.equal(await count(page, "rect.missing"), 0, "a tab is a space");
      for (const way of ["bare", "alone", "mended"]) {
        const [frame, ...inks] = await boxes(page, `.${way} :is(svg, path)`);
        assert.ok(inks.length > 24);
        for (const { left, right, top, bottom } of inks) {
          assert.ok(left >= frame.left && right <= frame.right, way);
          assert.ok(top >= frame.top && bottom <= frame.bottom, way);
        }
      }
      assert.ok(await fitsWidth(page));
    },
    { viewport: PHONE },
  );

  pageTest(
    "a long text is drawn in part, but all its typing errors are found",
    async (page) => {
      const start = `${"น้ำ".repeat(2000)}\nกา `;
      await set(page, "Sarabun", start + MISTYPED);
      assert.match(await textOf(page, "#notes"), /Only the first 600 characters/);
      assert.ok(await fitsWidth(page));
      assert.match(await textOf(page, "#typos"), /U\+0E40 U\+0E40 becomes U\+0E41/);
      await click(page, "Line 2, column 4");
      const selection = await page.$eval(":focus", (box) => [box.selectionStart, box.selectionEnd]);
      assert.deepEqual(selection, [start.length, start.length + 2]);
      await page.waitForFunction(() => document.activeElement.scrollTop > 0);
      await fill(page, MISTYPED.repeat(25));
      assert.equal((await texts(page, "#typos li")).at(-1), "And 5 more.");
      await fill(page, "");
      assert.equal(await count(page, "path, #characters li, #problem:not(:empty)"), 0);
    },
    { viewport: PHONE },
  );

  pageTest("an example and Tidy can be undone, and so can typing after them", async (page) => {
    const state = async () => [await valueOf(page, "#text"), await valueOf(page, "#font")];
    await set(page, "Prompt", MISTYPED);
    await click(page, "Tidy the text");
    assert.deepEqual(await state(), ["แมว", "Prompt"]);
    assert.equal(await textOf(page, "#typos"), "None.");
    await click(page, EXAMPLES[1].name);
    await page.type("#text", "x");
    await press(page, "Control", "z");
    assert.deepEqual(await state(), [EXAMPLES[1].text, EXAMPLES[1].font]);
    await press(page, "Control", "z");
    assert.deepEqual(await state(), ["แมว", "Prompt"]);
    await click(page, "Undo");
    assert.deepEqual(await state(), [MISTYPED, "Prompt"]);
    await press(page, "Control", "y");
    assert.deepEqual(await state(), ["แมว", "Prompt"]);
  });

  pageTest(
    "no font is drawn under another's name",
    async (page) => {
      const release = hold(/Amiri/);
      await page.select("#font", "Amiri");
      await fill(page, "abc");
      assert.equal(await textOf(page, "#verdict"), "Loading Amiri…");
      assert.equal(await count(page, "path"), 0);

      await set(page, "Prompt", "abc");
      const inPrompt = await picture(page);
      release();
      await page.evaluate(async () => void (await (await fetch("fonts/Amiri.ttf")).blob()));
      assert.equal(await picture(page), inPrompt, "the font that came late is not used");

      const allow = refuse(/Cairo/);
      await page.select("#font", "popular/Cairo");
      await shows(page, "#problem", "Cannot load Cairo: the server answered 503");
      await page.setViewport(PHONE);
      await page.type("#text", "d");
      assert.match(await textOf(page, "#problem"), /Cannot load Cairo/);
      assert.equal(await count(page, "path"), 0);
      allow();
      await page.setViewport(DESKTOP);
      await fill(page, "abc");
      await click(page, "Try again");
      await drawn(page);
      assert.equal(await textOf(page, "#problem"), "");
      assert.notEqual(await picture(page), inPrompt);
    },
    { expectedLog: /status of 503/ },
  );

  pageTest(
    "it says that it is loading, keeps what was typed, and needs no names",
    async (page) => {
      const [releaseScript, releaseNames] = [hold(/\.js$/), hold(/names/)];
      await page.evaluate(() => void setTimeout(() => location.reload()));
      await shows(page, "#verdict", "Loading the shaper");
      await page.type("#text", "mine");
      releaseScript();
      await drawn(page);
      assert.deepEqual(await lines(page), ["mine"]);
      assert.equal(await textOf(page, "#characters ol"), "U+006D ");
      releaseNames();
      await shows(page, "#characters", "U+006D LATIN SMALL LETTER M");
      assert.deepEqual(
        network.asked.filter((url) => /decode|samples|coverage/.test(url)),
        [],
      );
      refuse(/names/);
      await fill(page, "\u0416");
      await shows(page, "#characters", "U+0416 (its name did not load)");
    },
    { expectedLog: /status of 503/ },
  );

  pageTest("the list of characters says what became of each", async (page) => {
    await set(page, "NotoSans", "e\u0301 3\u20444 \u{1F600}\u4E2D");
    assert.equal((await notesOn(page, "U+0301")).composed, "one glyph with U+0065");
    assert.match((await notesOn(page, "U+0033")).scaled, /^drawn at [5-7]\d%/);
    await shows(page, "#characters", "U+1F600 GRINNING FACE");
    await shows(page, "#characters", "U+4E2D CJK UNIFIED IDEOGRAPH-4E2D");

    await set(page, "popular/OpenSans", "\u05EA\u05BC");
    assert.equal((await notesOn(page, "U+05BC")).composed, "one glyph with U+05EA");
    await set(page, "popular/Heebo", "\u05D1\u05BC \u05E9\u05C1");
    for (const dot of ["U+05BC", "U+05C1"]) {
      assert.match((await notesOn(page, dot)).placed, /^the shaper moves it .*em right$/);
    }

    await set(page, "Amiri", "\u0628\u064F\u0651 (\u0628");
    assert.match((await notesOn(page, "U+0651"))["shadda-first"], /^shadda goes/);
    assert.deepEqual(Object.keys(await notesOn(page, "U+0028")), ["mirrored"]);

    await page.click("#repair");
    for (const [font, circles] of Object.entries({ NotoSansThai: 1, Sarabun: 0 })) {
      await set(page, font, "\u0E01\u0E48\u0E34");
      assert.equal(await count(page, ".mended path"), 3 + circles);
      assert.deepEqual(await texts(page, "#characters code"), [
        "U+0E01",
        "U+0E48",
        ...Array(circles).fill("U+25CC"),
        "U+0E34",
      ]);
    }
  });

  pageTest("a text that the font lacks is offered a font that has it", async (page) => {
    await set(page, "Sarabun", "שָׁלוֹם");
    assert.match(await textOf(page, "#missing"), /no glyph for U\+05E9/);
    await (await page.waitForSelector("#missing button")).click();
    await drawn(page);
    assert.equal(await count(page, "rect.missing, #missing:not(:empty)"), 0);
    await fill(page, "\u4E2D");
    await shows(page, "#missing", "Nor has any font here");
  });

  pageTest("an opened font is audited as the command audits it", async (page) => {
    const path = fontPath("popular/Rubik-Bold");
    await (await page.$("#file")).uploadFile(path);
    await shows(page, "#audit-status", "With the shaper alone, Rubik-Bold.ttf gets");
    const { scripts } = JSON.parse(
      spawnSync(setting("MARKORDER_COMMAND"), ["audit", "--json", path]).stdout,
    );
    const numbers = (text) => text.match(/\d+/g).map(Number);
    assert.deepEqual(
      (await texts(page, "#audit .verdict")).map(numbers),
      scripts.map(({ wrong, tried, skipped }) => [wrong, tried, ...(skipped ? [skipped] : [])]),
    );
    const read = (row) =>
      `${row.querySelector("code").textContent} ${row.dataset.kind} ${row.querySelector("small").textContent.match(/\d+/)}`;
    const rows = await Promise.all((await page.$$("[data-kind]")).map((row) => row.evaluate(read)));
    const faults = scripts.flatMap((script) => script.faults);
    assert.ok(faults.length > 0);
    assert.deepEqual(
      rows.sort(),
      faults.map((it) => `U+${it.code_point} ${it.kind} ${it.examples.length}`).sort(),
    );

    await fill(page, "");
    await click(page, "Show");
    assert.match(await textOf(page, "#verdict"), /^markorder mends/);
    await page.select("#font", "NotoSansLao");
    assert.equal(await count(page, "#audit li"), 0);
    await click(page, "Audit Noto Sans Lao");
    await shows(page, "#audit-status", "Noto Sans Lao gets 0 of");
  });

  pageTest(
    "WOFF, WOFF2 and each font of a collection draw as the plain file does",
    async (page) => {
      const [sarabun, prompt] = ["Sarabun", "Prompt"].map(fontBytes);
      await set(page, "Prompt", "น้ำที่ป่า");
      const inPrompt = await picture(page);
      await set(page, "Sarabun", "น้ำที่ป่า");
      const inSarabun = await picture(page);
      await open(page, "a.woff", await woffEncode(prompt));
      assert.equal(await picture(page), inPrompt);
      await open(page, "b.woff2", WOFF2);
      assert.equal(await picture(page), inSarabun);

      await open(page, "c.ttc", collection(prompt, sarabun));
      assert.equal(await picture(page), inPrompt);
      await shows(page, "#opened", "Opened 2 fonts");
      const names = await texts(page, "optgroup option");
      assert.deepEqual(names, ["Prompt Regular (c.ttc)", "Sarabun Regular (c.ttc)"]);
      await set(page, await valueOf(page, "optgroup option:last-child"), "น้ำที่ป่า");
      assert.equal(await picture(page), inSarabun);
    },
  );

  pageTest(
    "a bad file is named, and does no lasting harm",
    async (page) => {
      await set(page, "Sarabun", "ที่");
      const opening = await picture(page);
      const sarabun = fontBytes("Sarabun");
      for (const [name, bytes] of Object.entries({
        "empty.ttf": [],
        "short.woff": (await woffEncode(sarabun)).subarray(0, 999),
        "short.woff2": WOFF2.subarray(0, 999),
        "short.ttc": collection(sarabun, sarabun).subarray(0, 30),
        "damaged.ttf": damaged(sarabun),
      })) {
        await drop(page, name, bytes);
        await shows(page, "#problem", `Cannot open ${name}: `);
        assert.equal(await picture(page), opening, name);
      }
      assert.equal(await count(page, "option"), Object.keys(FONTS).length);
    },
    { expectedLog: /Failed to read data from the ReadableStream/ },
  );

  pageTest("text and file names stay text", async (page) => {
    const markup = '"><img src=x><u>\u0301</u>&amp;';
    await fill(page, markup);
    await drop(page, markup, Buffer.from("no font"));
    await shows(page, "#problem", `Cannot open ${markup}: cannot read the font`);
    await open(page, markup, fontBytes("Kanit"));
    await shows(page, "#audit-status", markup);
    assert.equal((await texts(page, ".sample")).join(""), markup.replace(" ", ""));
    assert.equal(await count(page, "img, u"), 0);
  });

  pageTest("the keyboard reaches every control", async (page) => {
    await set(page, "NotoSansThai", "ช\u0E49\u0E31น");
    const reached = [];
    while (reached.at(-1) !== "repair") {
      await press(page, "Tab");
      reached.push(await page.$eval(":focus", (node) => node.id || node.textContent));
    }
    const controls = ["text", "font", "open", "undo", "comparison", "start-audit"];
    const examples = EXAMPLES.map(({ name }) => name);
    assert.deepEqual(reached, [...examples, ...controls, "Line 1, column 2", "tidy", "repair"]);
    await press(page, " ");
    await shows(page, "#characters", "vowel-after-tone");
  });
}

for (const name of ["CHROMIUM", "FIREFOX"]) {
  describe(
    name,
    { skip: name === "FIREFOX" && !process.env.FIREFOX && "FIREFOX is not set" },
    () => {
      let browser;
      before(async () => (browser = await launch(name)));
      after(() => browser.close());

      // Every test also shows that the page logs no error, and asks no other host for anything.
      pageTests((title, use, { viewport = DESKTOP, expectedLog } = {}) =>
        test(title, async (context) => {
          Object.assign(network, { asked: [], obstacles: new Map() });
          const { page, problems } = await visit(browser, server, { viewport });
          context.after(() => page.close());
          await drawn(page);
          await use(page);
          assert.deepEqual(
            problems.filter((problem) => !expectedLog?.test(problem)),
            [],
          );
        }),
      );
    },
  );
}
