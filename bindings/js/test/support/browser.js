// Headless browsers, on pages from this machine alone.

import puppeteer from "puppeteer-core";

import { setting } from "./setup.js";

export const LOCAL = { host: "127.0.0.1", port: 0 };
/** Other tests may be running, and none of these is about speed. */
const TIMEOUT = 300_000;

/** By the variable that has each one's path. Neither can look up a host, or use a proxy. */
const BROWSERS = {
  CHROMIUM: {
    browser: "chrome",
    args: [
      // The sandbox refuses to start as root, and CI is root.
      "--no-sandbox",
      "--disable-gpu",
      "--disable-quic",
      "--disable-component-update",
      "--no-proxy-server",
      `--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE ${LOCAL.host}`,
    ],
  },
  FIREFOX: {
    browser: "firefox",
    extraPrefsFirefox: {
      "network.dns.disabled": true,
      "network.trr.mode": 5,
      "network.proxy.type": 0,
    },
  },
};

export function launch(name = "CHROMIUM") {
  const timeouts = { timeout: TIMEOUT, protocolTimeout: TIMEOUT };
  return puppeteer.launch({ ...BROWSERS[name], ...timeouts, executablePath: setting(name) });
}

/** `problems` gathers the page's errors, and its requests to anywhere but the server. */
export async function visit(browser, server, { viewport } = {}) {
  const origin = `http://${LOCAL.host}:${server.httpServer.address().port}/`;
  const page = await browser.newPage();
  page.setDefaultTimeout(TIMEOUT);
  if (viewport) await page.setViewport(viewport);
  const problems = [];
  const isLocal = (url) => url.startsWith(origin) || url.startsWith("data:");
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
  page.on("request", (request) => isLocal(request.url()) || problems.push(request.url()));
  await page.goto(origin);
  return { page, problems };
}

/** Waits until there is such an element. */
export async function textOf(page, selector) {
  return (await page.waitForSelector(selector)).evaluate((node) => node.textContent);
}
