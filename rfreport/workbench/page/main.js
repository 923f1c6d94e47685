// Holds the page together. The server keeps the state, and the page shows it.

import { askForTable, confirm, issue, showTable, takeTables } from "./dialogs.js";
import { $, el } from "./dom.js";
import { drawForm } from "./form.js";
import { drawResults } from "./results.js";
import { ask, fetched, inTurn, isBusy, post } from "./server.js";

const KINDS = { wearable: "Worn or held, close to the skin", router: "Several bands and antennas", module: "With its greatest antenna gain", radar: "Known by its radiated power" };
let state = {};
// Fields with text that the server has not answered yet, and those of them that wait to be sent.
const typing = new Map();
const unsent = new Set();

function say(text, isGood = false) {
  $("notice-text").textContent = text;
  Object.assign($("notice"), { hidden: !text, className: isGood ? "good" : "" });
}

const guarded = (work) => (...given) => Promise.resolve(work(...given)).catch((error) => say(error.message));
const act = guarded(async (action, body) => page.show(await ask(action, body)));

const page = {
  isTyping: (input) => typing.get(input.id) > 0 || (input === document.activeElement && input.dataset.touched),

  show(next) {
    state = next;
    $("start").hidden = !state.start;
    $("bench").hidden = $("tools").hidden = Boolean(state.start);
    if (state.start) return drawStart(state.start);
    document.title = `${state.unsaved ? "• " : ""}${state.file} – rfreport`;
    $("file").textContent = state.file;
    $("saved").textContent = state.unsaved ? "Not saved" : "Saved";
    $("saved").className = state.unsaved ? "unsaved" : "";
    $("undo").disabled = !state.can_undo;
    $("conflict").hidden = !state.conflicts.length;
    $("conflict-files").textContent = state.conflicts.join(" and ");
    $("variant").hidden = !state.variants.length;
    $("variant").replaceChildren(...state.variants.map((name) => el("option", { selected: name === state.variant }, name)));
    document.querySelectorAll(".needs-results").forEach((button) => (button.disabled = !state.results));
    drawForm(state.sections, page);
    drawResults(state, page);
    if (state.said) say(state.said, true);
  },

  // Keys that are pressed while a request is under way go with the next one.
  typed: guarded(async (input, change) => {
    input.dataset.touched = "yes";
    if (unsent.has(input)) return;
    unsent.add(input);
    typing.set(input.id, (typing.get(input.id) ?? 0) + 1);
    $("results").setAttribute("aria-busy", true);
    const send = () => {
      unsent.delete(input);
      return post("edit", { change: change(input.value) });
    };
    const answer = await inTurn(send).finally(() => typing.set(input.id, typing.get(input.id) - 1));
    $("results").setAttribute("aria-busy", isBusy());
    page.show(answer);
  }),

  change: (change, onFailure = () => {}) => ask("edit", { change }).then(page.show, (error) => {
    onFailure();
    say(error.message);
  }),

  paste: guarded(async (change, name) => {
    const answer = await ask("edit", { change });
    return answer.has_headings ? showTable({ text: change.value, name }, page) : page.show(answer);
  }),

  askForTable: () => askForTable(page),
  confirm: (rule) => confirm(rule, page),
};

function drawStart({ kinds, files, name, folder }) {
  $("new-name").value = name;
  $("folder").textContent = `It will be saved in ${folder}`;
  $("kinds").replaceChildren(...kinds.map((kind) =>
    el("button", { id: `kind-${kind}`, class: "kind", onclick: () => act("start", { kind, name: $("new-name").value }) }, el("b", {}, kind), KINDS[kind])));
  const existing = files.map((file) => el("button", { onclick: () => act("start", { name: file }) }, file));
  $("existing").replaceChildren(...(files.length ? [el("h3", {}, "Or open a declaration"), ...existing] : []));
}

const download = guarded(async (suffix) => {
  const answer = await inTurn(() => fetched(`report.${suffix}`));
  const disposition = answer.headers.get("Content-Disposition");
  const name = decodeURIComponent((/filename\*=UTF-8''(.+)/.exec(disposition) ?? /filename="?([^";]+)/.exec(disposition))[1]);
  el("a", { href: URL.createObjectURL(await answer.blob()), download: name }).click();
});

// A file that changes on disk is shown anew. If there is unsaved work, the user is asked which to keep.
const reloadIfChanged = guarded(async () => {
  const { stamp } = await post("stamp");
  if (stamp === state.stamp || isBusy()) return;
  forget();
  await act("state");
});

async function watch() {
  if (!isBusy() && state.stamp) await reloadIfChanged();
  setTimeout(watch, 1000);
}

const forget = () => document.querySelectorAll("[data-touched]").forEach((input) => delete input.dataset.touched);

$("save").onclick = () => act("save");
$("undo").onclick = () => act("undo");
$("view").onclick = () => window.open("report.html", "_blank", "noopener");
$("pdf").onclick = () => download("pdf");
$("docx").onclick = () => download("docx");
$("issue").onclick = guarded(() => issue(page));
$("variant").onchange = (event) => act("variant", { name: event.target.value });
$("notice-close").onclick = () => say("");
document.querySelectorAll("[data-choice]").forEach((button) => (button.onclick = () => act("settle", { choice: button.dataset.choice })));
takeTables($("paste"), $("upload"), (source) => showTable({ ...source, name: $("new-name").value }, page));
addEventListener("focusout", forget);
addEventListener("keydown", (event) => {
  const isSaveKey = (event.ctrlKey || event.metaKey) && event.key === "s";
  if (!isSaveKey || !state.file) return;
  event.preventDefault();
  act("save");
});
addEventListener("beforeunload", (event) => {
  if (state.unsaved || isBusy()) event.preventDefault();
});
act("state").then(watch);
