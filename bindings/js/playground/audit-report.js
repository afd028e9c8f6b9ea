// The audit's part of the page.

import { examine } from "./audit.js";
import { button, byId, html, say } from "./elements.js";
import { fetchJson } from "./files.js";
import { labelOf } from "./names.js";
import { FAULTS, counted, messageOf } from "./wording.js";

const EXAMPLES_SHOWN = 6;
/** Wide enough that a mark which is adrift is not taken for the next example's. */
const GAP = "  ";

const [status, list, start] = ["audit-status", "audit", "start-audit"].map(byId);
let running = new AbortController();

/**
 * From all over: neighbours are often one letter's forms.
 * @param {string[]} examples
 */
function someOf(examples) {
  const length = Math.min(EXAMPLES_SHOWN, examples.length);
  return Array.from({ length }, (_, at) => examples[Math.floor((at * examples.length) / length)]);
}

/**
 * @param {import("./audit.js").Examination} examination
 * @param {(text: string) => void} show
 */
function itemOf({ name, tried, wrong, skipped, faults }, show) {
  const lacking = skipped > 0 ? `; ${skipped} skipped for lack of a glyph` : "";
  const verdict = [html("b", {}, name), `: ${wrong} of ${tried} wrong${lacking}`];
  if (wrong === 0) return html("li", {}, html("p", { class: "verdict" }, ...verdict));
  const rows = faults.map(({ mark, kind, examples }) => {
    const words = `${FAULTS[kind] ?? kind} in ${counted(examples.size, "sample")}`;
    const text = someOf([...examples]).join(GAP);
    const fault = html("div", {}, labelOf(mark), html("small", {}, words));
    return html(
      "li",
      { "data-kind": kind },
      fault,
      button("Show", () => show(text)),
    );
  });
  const summary = html("summary", { class: "verdict" }, ...verdict);
  return html("li", {}, html("details", {}, summary, html("ul", { class: "findings" }, ...rows)));
}

/** Forgets the last font's audit, and stops it if it is still running. */
export function clearAudit() {
  running.abort();
  say(status, "");
  list.replaceChildren();
  start.hidden = true;
}

/**
 * @param {import("../src/index.js").Font} font
 * @param {string} name
 * @param {(text: string) => void} show Puts a fault's examples into the text box.
 */
async function audit(font, name, show) {
  clearAudit();
  const { signal } = (running = new AbortController());
  say(status, `Auditing ${name}…`);
  try {
    let [tried, wrong] = [0, 0];
    /** @type {import("./audit.js").Samples[]} */
    const all = await fetchJson("samples.json");
    for (const samples of all) {
      const found = await examine(samples, font, signal);
      if (found.tried > 0) list.append(itemOf(found, show));
      [tried, wrong] = [tried + found.tried, wrong + found.wrong];
    }
    list.querySelector("details")?.setAttribute("open", "");
    const scripts = all.map((samples) => samples.name).join(", ");
    const verdict = `With the shaper alone, ${name} gets ${wrong} of ${counted(tried, "sample")} wrong.`;
    say(status, tried > 0 ? verdict : `${name} has no marks in the scripts tried: ${scripts}.`);
  } catch (error) {
    if (signal.aborted) return;
    say(status, `Cannot audit ${name}: ${messageOf(error)}`);
    start.hidden = false;
  }
}

/**
 * A font that the user brought is audited at once, and any other on request.
 * @param {import("./fonts.js").Choice} choice
 * @param {import("../src/index.js").Font} font
 * @param {(text: string) => void} show
 */
export function offerAudit({ name, isOpened }, font, show) {
  start.textContent = `Audit ${name}`;
  start.hidden = false;
  start.onclick = () => {
    // The button is about to go.
    status.focus();
    audit(font, name, show);
  };
  if (isOpened) audit(font, name, show);
}
