// Headless Chromium, on pages from this machine alone.

import { chromium } from "playwright-core";

import { setting } from "./setup.js";

export const LOCAL = { host: "127.0.0.1", port: 0 };
const FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

export const launch = () => chromium.launch({ executablePath: setting("CHROMIUM"), args: FLAGS });

/** `problems` gathers the page's errors, and its requests to anywhere but the server. */
export async function visit(browser, server, options) {
  const origin = `http://${LOCAL.host}:${server.httpServer.address().port}/`;
  const page = await browser.newPage(options);
  // Other tests may be running, and none of these is about speed.
  page.setDefaultTimeout(300_000);
  const problems = [];
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
  page.on("request", (request) => request.url().startsWith(origin) || problems.push(request.url()));
  await page.goto(origin);
  return { page, problems };
}
