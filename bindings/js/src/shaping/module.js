// The WebAssembly module that shapes. `../../wasm/shaping/lib.rs` is the other side.

import { compile, runnerOf } from "../instance.js";
import * as binary from "./binary.js";

/** @type {WebAssembly.Module | undefined} */
let module;

export const compiled = () => (module ??= compile(binary));
export const run = /* @__PURE__ */ runnerOf(compiled);
