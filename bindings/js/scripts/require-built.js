// Stops `npm pack` from making a package that has no module in it.

import { existsSync } from "node:fs";

const BINARIES = ["src/binary.js", "src/harfbuzz/binary.js", "src/shaping/binary.js"];

if (![...BINARIES, "commonjs/index.cjs", "types/index.d.ts"].every(existsSync)) {
  console.error("markorder is not built: run `make js` at the top of the repository first");
  process.exit(1);
}
