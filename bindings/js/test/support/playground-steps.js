// What a visitor does on the playground, and what they see there.

/* global document, DataTransfer, DragEvent */

import { createHash } from "node:crypto";

export const texts = (page, selector) =>
  page.$$eval(selector, (nodes) => nodes.map((node) => node.textContent));
export const count = async (page, selector) => (await texts(page, selector)).length;
export const valueOf = (page, selector) => page.$eval(selector, (node) => node.value);
export const drawn = (page) => page.waitForSelector(".mended svg");
export const picture = async (page) =>
  createHash("sha256")
    .update(await page.$eval("#comparison", (node) => node.innerHTML))
    .digest("hex");
export const lines = (page) =>
  page.$$eval(".mended svg", (nodes) => nodes.map((node) => node.ariaLabel));
export const boxes = (page, selector) =>
  page.$$eval(selector, (nodes) => nodes.map((node) => node.getBoundingClientRect().toJSON()));

/** Waits for an element that has the words. */
export function shows(page, selector, words) {
  const find = (selector, words) =>
    [...document.querySelectorAll(selector)].find((node) => node.textContent.includes(words));
  return page.waitForFunction(find, { polling: "mutation" }, selector, words);
}

export const click = async (page, label) => (await shows(page, "button", label)).click();

/** As a paste does. */
export function fill(page, text) {
  const paste = (box, text) => {
    box.value = text;
    box.dispatchEvent(new Event("input"));
  };
  return page.$eval("#text", paste, text);
}

export async function set(page, font, text) {
  await page.select("#font", font);
  await fill(page, text);
  await drawn(page);
}

export async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.down(key);
  for (const key of keys.reverse()) await page.keyboard.up(key);
}

export function drop(page, name, bytes) {
  const carry = (name, bytes) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(
      new File([Uint8Array.from(atob(bytes), (it) => it.charCodeAt(0))], name),
    );
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
  };
  return page.evaluate(carry, name, Buffer.from(bytes).toString("base64"));
}

export async function open(page, name, bytes) {
  await drop(page, name, bytes);
  await shows(page, "option:checked", name);
  await drawn(page);
}

/** The notes on a character, by their names. */
export async function notesOn(page, codePoint) {
  const read = (row) =>
    [...row.querySelectorAll(".note")].map((note) => note.textContent.split(": "));
  const row = await shows(page, "#characters li li:has(code)", `${codePoint} `);
  return Object.fromEntries(await row.evaluate(read));
}

export const fitsWidth = (page) =>
  page.$$eval("html, #comparison", (nodes) =>
    nodes.every((it) => it.scrollWidth <= it.clientWidth),
  );
