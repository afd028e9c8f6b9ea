// Serves the built playground, and can keep some of its files back.

import { preview } from "vite";

import { LOCAL } from "./browser.js";
import { setting } from "./setup.js";

/** What the server was asked for in this test, and what it does in place of answering at once. */
export const network = { asked: [], obstacles: new Map() };

function obstruct(request, response, next) {
  network.asked.push(request.url);
  const [, obstacle] = [...network.obstacles].find(([path]) => path.test(request.url)) ?? [];
  if (obstacle) obstacle(response, next);
  else next();
}

/** Both give a function that ends it. */
export function hold(path) {
  const waiting = [];
  network.obstacles.set(path, (_, next) => waiting.push(next));
  return () => network.obstacles.delete(path) && waiting.forEach((next) => next());
}
export function refuse(path) {
  network.obstacles.set(path, (response) => response.writeHead(503).end());
  return () => network.obstacles.delete(path);
}

export const server = await preview({
  configFile: false,
  build: { outDir: setting("MARKORDER_PLAYGROUND") },
  preview: LOCAL,
  plugins: [{ configurePreviewServer: ({ middlewares }) => void middlewares.use(obstruct) }],
});
