// The folder's projects.

import { issuedLink } from "./attention.js";
import { askForName, dropZone, open, showTable } from "./dialogs.js";
import { $, el, guarded, update } from "./dom.js";
import { go, state } from "./project.js";
import { toneOf } from "./results.js";
import { post } from "./server.js";

const KINDS = {
  wearable: "Worn or held, close to the skin",
  router: "Several bands and antennas",
  module: "With its greatest antenna gain",
  radar: "Known by its radiated power",
};
const MOST_LINKS = 4;
let listed = null, summaries = new Map();

export function drawHome() {
  if (listed !== state.start) fetchSummaries((listed = state.start));
  const { lab, left, files, kinds, folder } = state.start;
  const model = () => $("new-model").value;
  update($("start"), [
    el("section", { id: "new" },
      el("h2", {}, "New project"),
      el("p", { class: "field" }, el("label", { for: "new-model" }, "Model"), el("input", { id: "new-model", autocomplete: "off" })),
      dropZone("paste", (source) => showTable({ ...source, model: model() })),
      el("h3", {}, "Or start from a kind of device"),
      el("div", { id: "kinds" }, kinds.map((kind) => el("button", {
        id: `kind-${kind}`, class: "kind", onclick: guarded(() => go("start", { kind, model: model() })),
      }, el("b", {}, kind), KINDS[kind]))),
      el("h2", {}, "Laboratory"),
      el("p", {}, lab ? `Every new project uses ${lab}.` : "Give your details, signatories and logo once. Every new project uses them."),
      el("a", { id: "lab-link", class: `button${lab ? "" : " primary"}`, href: "#project=:lab" }, lab ? "Details and confirmations" : "Set up the laboratory")),
    el("section", { id: "projects" },
      el("div", { class: "title" }, el("h2", {}, "Projects", el("small", {}, folder)),
        files.length > 5 && el("input", { id: "filter", type: "search", placeholder: "Find", "aria-label": "Find a project", oninput: drawHome })),
      left.map(leftBehind),
      files.length === 0 ? el("p", { class: "quiet" }, "None yet.") : el("table", { class: "figures" },
        el("tr", {}, ["Project", "Report", "Verdict", "Revision", ""].map((each) => el("th", { scope: "col" }, each))),
        files.map(row))),
  ]);
}

async function fetchSummaries(start) {
  summaries = new Map();
  for (const name of start.files) {
    const found = await post("summary", { name }).catch((error) => ({ failure: error.message }));
    if (state.start !== start) return;
    summaries.set(name, found);
    drawHome();
  }
}

const discard = (name, what) => () =>
  open("Discard unsaved work", "Discard it", () => go("discard", { name }), el("p", {}, `The unsaved changes to ${what} will be lost for good.`));

const leftBehind = ({ name, of, when, is_outdated: isOutdated }) => el("p", { class: "item warning" },
  `Unsaved work on ${of}, from ${when}. `, isOutdated && "That file has been saved since, and recovering takes those changes out. ",
  el("button", { class: "plain recover", onclick: guarded(() => go("recover", { name })) }, "Recover"),
  el("button", { class: "plain", onclick: discard(name, of) }, "Discard…"));

function row(name) {
  const own = summaries.get(name) ?? {}, isUnsaved = state.start.unsaved.includes(name);
  const words = [name, own.model, own.product, own.applicant, own.number].join(" ").toLowerCase();
  const duplicate = () => askForName(`Duplicate ${own.model}`, "The new model", "Duplicate", (model) => go("duplicate", { text: name, model }));
  const issued = own.issued ?? [];
  return el("tr", { id: `project-${encodeURIComponent(name)}`, hidden: !words.includes($("filter")?.value.toLowerCase() ?? "") },
    el("td", {}, el("a", { class: "project", href: `#project=${encodeURIComponent(name)}` }, own.model || name),
      el("small", {}, [own.product, own.model && name].filter(Boolean).join(" · ")),
      isUnsaved && el("small", { class: "warning" }, "Has unsaved changes. ", el("button", { class: "plain", onclick: discard(name, name) }, "Discard…"))),
    el("td", {}, own.number, el("small", {}, own.applicant)),
    el("td", {}, own.failure, own.is_saved && [
      el("b", { class: `tone ${toneOf(own.headline, own.open)}` }, own.headline.verdict),
      el("small", {}, own.headline.about, own.open > 0 && ` ${own.open} to look at.`)]),
    el("td", {}, own.standing?.text, issued.slice(0, MOST_LINKS).map((each) => el("small", {}, issuedLink(name, each))),
      issued.length > MOST_LINKS && el("details", {}, el("summary", {}, `${issued.length - MOST_LINKS} more`),
        issued.slice(MOST_LINKS).map((each) => el("small", {}, issuedLink(name, each))))),
    el("td", { class: "num" }, own.is_saved && !own.is_family && el("button", { class: "plain duplicate", onclick: duplicate }, "Duplicate…")));
}
