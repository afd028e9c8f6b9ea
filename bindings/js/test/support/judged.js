// Shapes for the ink judge, with markorder or `--alone`. The protocol is in the judge's adapter.rs.

import { readFileSync } from "node:fs";
import { createInterface } from "node:readline";

import * as hb from "harfbuzzjs";

import { shape as shapeAndMend } from "../../src/harfbuzzjs.js";

const shape = process.argv.includes("--alone") ? hb.shape : shapeAndMend;
const [fonts, buffer] = [new Map(), new hb.Buffer()];

function fontAt(path, variations) {
  const key = `${path}\t${variations}`;
  if (!fonts.has(key)) {
    const font = new hb.Font(new hb.Face(new hb.Blob(readFileSync(path))));
    font.setVariations(variations.split(",").filter(Boolean).map(hb.Variation.fromString));
    fonts.set(key, font);
  }
  return fonts.get(key);
}

for await (const request of createInterface({ input: process.stdin })) {
  const [path, variations, script, level, text] = request.split("\t");
  buffer.reset();
  buffer.addCodePoints(text.split(" ").map((each) => parseInt(each, 16)));
  buffer.setScript(script);
  buffer.setClusterLevel(Number(level));
  buffer.guessSegmentProperties();
  shape(fontAt(path, variations), buffer);
  const positions = buffer.getGlyphPositions();
  const glyphs = buffer.getGlyphInfos().map(({ codepoint, cluster }, at) => {
    const { xAdvance, xOffset, yOffset } = positions[at];
    return [codepoint, cluster, xAdvance, xOffset, yOffset].join();
  });
  process.stdout.write(`${glyphs.join(" ")}\n`);
}
