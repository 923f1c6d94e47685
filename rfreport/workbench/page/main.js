// Holds the page together. The server keeps the state, and the page shows it.

import { $, el, guarded, link, say } from "./dom.js";
import { drawForm } from "./form.js";
import { drawHome } from "./home.js";
import { issue } from "./issue.js";
import { act, commit, go, isUnsaved, leave, onDraw, state, view, watch } from "./project.js";
import { drawResults } from "./results.js";
import { fetched, inTurn, isBusy } from "./server.js";

const ask = guarded(act);
const address = () => (state.project ? `#project=${encodeURIComponent(state.project)}` : "#home");
let drawnProject, isTravelling = false;

function drawStatus() {
  const name = state.rule_tables ? "Laboratory" : state.file ?? "";
  document.title = name ? `${isUnsaved() ? "• " : ""}${name} – rfreport` : "rfreport";
  $("file").textContent = name;
  Object.assign($("saved"), isUnsaved() ? { textContent: "Not saved", className: "unsaved" } : { textContent: name && "Saved", className: "" });
  $("results").setAttribute("aria-busy", isBusy());
}

function drawProject() {
  $("undo").disabled = !state.can_undo;
  $("redo").disabled = !state.can_redo;
  $("conflict-files").textContent = state.conflicts.join(" and ");
  $("filing").hidden = Boolean(state.rule_tables);
  document.querySelectorAll(".needs-results").forEach((button) => (button.disabled = !state.results));
  drawForm();
  drawResults();
}

onDraw(({ onlyStatus } = {}) => {
  drawStatus();
  if (onlyStatus || !(state.start || state.project)) return;
  $("start").hidden = !state.start;
  $("bench").hidden = $("tools").hidden = !state.project;
  $("conflict").hidden = !state.conflicts?.length;
  if (drawnProject !== state.project) {
    for (const id of ["start", "form", "sheets", "help"]) Object.assign($(id), { textContent: "", scrollTop: 0 });
    // A new project gets an address of its own, so that Back leads to the list.
    if (!isTravelling) history.pushState(null, "", address());
  }
  drawnProject = state.project;
  if (state.start) drawHome();
  if (state.project) drawProject();
});

const travel = guarded(async () => {
  const project = new URLSearchParams(location.hash.slice(1)).get("project");
  isTravelling = true;
  try {
    await go(location.hash && !project ? "home" : "state", { project });
  } catch (error) {
    await go("home");
    throw error;
  } finally {
    isTravelling = false;
    history.replaceState(null, "", address());
  }
});

const download = guarded(async (suffix) => {
  commit();
  const answer = await inTurn(() => fetched(link(`report.${suffix}`, { ...view, variant: state.variant })));
  const disposition = answer.headers.get("Content-Disposition");
  const name = decodeURIComponent((/filename\*=UTF-8''(.+)/.exec(disposition) ?? /filename="?([^";]+)/.exec(disposition))[1]);
  el("a", { href: URL.createObjectURL(await answer.blob()), download: name }).click();
  say(decodeURIComponent(answer.headers.get("Report-Notes")));
});

// Another tab, or a text editor, may be changing the project too.
const look = guarded(async () => {
  if (!isBusy()) await watch().finally(drawStatus);
});

async function keepLooking() {
  await look();
  setTimeout(keepLooking, 1000);
}

for (const action of ["undo", "redo", "save"]) $(action).onclick = () => ask(action);
for (const suffix of ["pdf", "docx"]) $(suffix).onclick = () => download(suffix).then(drawStatus);
for (const button of document.querySelectorAll("[data-choice]")) button.onclick = () => ask("settle", { choice: button.dataset.choice });
$("issue").onclick = () => issue();
$("notice-close").onclick = () => say("");
$("form").addEventListener("focusout", (event) => leave(event.target));
$("form").addEventListener("focusin", (event) => ($("help").textContent = event.target.dataset.help ?? ""));
addEventListener("hashchange", travel);
addEventListener("focus", look);
addEventListener("keydown", (event) => {
  const action = { s: "save", z: event.shiftKey ? "redo" : "undo", y: "redo" }[event.key?.toLowerCase()];
  // AltGr, which types letters on many keyboards, arrives as Ctrl and Alt.
  if (!action || !(event.ctrlKey || event.metaKey) || event.altKey || !state.project || $("dialog").open) return;
  event.preventDefault();
  ask(action);
});
addEventListener("beforeunload", (event) => {
  if (isUnsaved()) event.preventDefault();
});
travel().then(keepLooking);
