// Usage: node documents.js TEXT_FOLDER FONT_FOLDER [LIBRARY...]
// Makes the same document with each library alone and with its helper, in turns, and keeps the
// least processor time of each. Each is made in a new process, so the helper's start is counted.

import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { join } from "node:path";

const ROUNDS = 2;
const LIBRARIES = ["pdf-lib", "jsPDF", "PDFKit", "pdfmake"];
const CORPORA = [
  ["Thai", "thai-social", "Sarabun"],
  ["Arabic", "udhr-arb", "NotoNaskhArabic"],
  ["vowelled Arabic", "quran-tanzil", "NotoNaskhArabic"],
  ["English", "udhr-eng", "NotoSans"],
];
const MAKE = fileURLToPath(new URL("make-document.js", import.meta.url));
const [texts, fonts, ...chosen] = process.argv.slice(2);

console.log("| library | 200 pages of | alone | with the helper | time | file size |");
console.log("| --- | --- | --- | --- | --- | --- |");
for (const library of chosen.length > 0 ? chosen : LIBRARIES) {
  for (const [language, corpus, font] of CORPORA) {
    const files = [join(texts, `${corpus}.txt`), join(fonts, `${font}.ttf`)];
    const make = (way) =>
      JSON.parse(execFileSync(process.execPath, [MAKE, library, way, ...files]));
    const rounds = Array.from({ length: ROUNDS }, () => ["alone", "helped"].map(make));
    const [alone, helped] = [0, 1].map((way) => ({
      seconds: Math.min(...rounds.map((round) => round[way].seconds)),
      bytes: rounds[0][way].bytes,
    }));
    const cells = [
      ...[alone, helped].map(
        ({ seconds, bytes }) => `${seconds.toFixed(2)} s, ${Math.round(bytes / 1000)} kB`,
      ),
      ...["seconds", "bytes"].map((measure) => `${(helped[measure] / alone[measure]).toFixed(2)}×`),
    ];
    console.log(`| ${library} | ${language} | ${cells.join(" | ")} |`);
  }
}
