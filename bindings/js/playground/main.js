// Ties the controls to the result and the reports.

import { tidy } from "../src/index.js";
import { clearAudit, offerAudit } from "./audit-report.js";
import { button, byId, html, say } from "./elements.js";
import { EXAMPLES } from "./examples.js";
import { addFile, choices, loadFont, showTextIn } from "./fonts.js";
import { History } from "./history.js";
import { clearResult, showResult } from "./result.js";
import { reportTypos } from "./typos.js";
import { messageOf } from "./wording.js";

const box = /** @type {HTMLTextAreaElement} */ (byId("text"));
const menu = /** @type {HTMLSelectElement} */ (byId("font"));
const picker = /** @type {HTMLInputElement} */ (byId("file"));
const repair = /** @type {HTMLInputElement} */ (byId("repair"));

/** The font that the menu names, once it has loaded. @type {import("../src/index.js").Font | undefined} */
let font;
/** Why the last font asked for did not come. It stands until another is asked for. */
let fontProblem = "";
/** Counts the fonts asked for, so that a slow one does not take the place of a later one. */
let requests = 0;

const history = new History(
  () => ({ text: box.value, font: menu.value }),
  (state) => {
    box.value = state.text;
    if (state.font !== menu.value || !font) chooseFont(state.font);
    update();
  },
);

function draw() {
  let problem = fontProblem;
  try {
    if (font) showResult(box.value, font, { repair: repair.checked, chooseFont });
  } catch (error) {
    // A font can prove damaged at any glyph.
    clearResult("");
    problem = `Cannot draw the text: ${messageOf(error)}`;
  }
  say(byId("problem"), problem);
}

function update() {
  draw();
  const { items, canTidy } = reportTypos(box);
  byId("typos").replaceChildren(...items);
  byId("tidy").hidden = !canTidy;
  byId("undo").setAttribute("aria-disabled", String(!history.canUndo));
  for (const [at, { text, font }] of EXAMPLES.entries()) {
    const isShown = text === box.value && font === menu.value;
    byId("examples").children[at].setAttribute("aria-pressed", String(isShown));
  }
}

/** @param {string} text */
function showExamples(text) {
  history.replace({ text });
  byId("verdict").scrollIntoView();
  byId("comparison").focus({ preventScroll: true });
}

/** @param {string} key */
async function chooseFont(key) {
  const choice = /** @type {import("./fonts.js").Choice} */ (choices.get(key));
  const request = ++requests;
  [menu.value, font, fontProblem, byId("retry").hidden] = [key, undefined, "", true];
  clearResult(`Loading ${choice.name}…`);
  clearAudit();
  say(byId("opened"), "");
  try {
    const loaded = await loadFont(choice);
    if (request !== requests) return;
    font = loaded;
    showTextIn(choice);
    offerAudit(choice, font, showExamples);
  } catch (error) {
    if (request !== requests) return;
    fontProblem = `Cannot load ${choice.name}: ${messageOf(error)}`;
    byId("retry").hidden = false;
    clearResult("");
  }
  update();
}

/** @param {File[]} files */
async function openFiles(files) {
  const [added, problems] = [/** @type {string[]} */ ([]), /** @type {string[]} */ ([])];
  for (const file of files) {
    try {
      const fonts = await addFile(file);
      const options = fonts.map(({ name, key }) => new Option(name, key));
      const label = `${file.name}: ${fonts.length} fonts`;
      menu.append(...(fonts.length > 1 ? [html("optgroup", { label }, ...options)] : options));
      added.push(...fonts.map(({ key }) => key));
    } catch (error) {
      problems.push(`Cannot open ${file.name}: ${messageOf(error)}.`);
    }
  }
  if (added.length > 0) await chooseFont(added[0]);
  if (added.length > 1) say(byId("opened"), `Opened ${added.length} fonts: see the menu.`);
  if (problems.length > 0) fontProblem = problems.join(" ");
  draw();
}

for (const { key, name } of choices.values()) menu.add(new Option(name, key));
for (const { name, text, font } of EXAMPLES) {
  byId("examples").append(button(name, () => history.replace({ text, font })));
}

box.oninput = update;
repair.onchange = draw;
menu.onchange = byId("retry").onclick = () => chooseFont(menu.value);
byId("open").onclick = () => picker.click();
picker.onchange = () => {
  openFiles([...(picker.files ?? [])]);
  // Or the same file could not be chosen twice.
  picker.value = "";
};
byId("undo").onclick = () => history.canUndo && history.undo();
document.onkeydown = (event) => history.handleKey(event);
byId("tidy").onclick = () => {
  // The button is about to go.
  byId("typos-title").focus();
  history.replace({ text: tidy(box.value) });
};

document.ondragover = (event) => {
  if (!event.dataTransfer?.types.includes("Files")) return;
  event.preventDefault();
  document.body.classList.add("dropping");
};
document.ondragleave = () => document.body.classList.remove("dropping");
document.ondrop = (event) => {
  document.body.classList.remove("dropping");
  const files = [...(event.dataTransfer?.files ?? [])];
  if (files.length === 0) return;
  event.preventDefault();
  openFiles(files);
};

let width = innerWidth;
window.onresize = () => {
  // A phone's height changes whenever it scrolls.
  if (width !== innerWidth) draw();
  width = innerWidth;
};

// The user may have begun to type while this script was on its way.
if (box.value === "" && document.activeElement !== box) box.value = EXAMPLES[0].text;
chooseFont(EXAMPLES[0].font);
update();
