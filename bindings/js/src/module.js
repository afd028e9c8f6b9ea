// The main WebAssembly module: all that needs no shaper.

import * as binary from "./binary.js";
import { compile, runnerOf } from "./instance.js";

/** @type {WebAssembly.Module | undefined} */
let compiled;

export const run = /* @__PURE__ */ runnerOf(() => (compiled ??= compile(binary)));
