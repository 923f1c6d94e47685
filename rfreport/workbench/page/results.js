// What stands beside the form: the verdict with all that qualifies it, and one view below that.

import { issuedLink, item } from "./attention.js";
import { confirm } from "./dialogs.js";
import { $, el, guarded, table, update } from "./dom.js";
import { followWithPages } from "./pages.js";
import { act, redraw, state, view } from "./project.js";

let tab = null;

// The SVG is safe to parse as markup: it comes from our own template, which escapes its labels.
const drawing = (svg) => new DOMParser().parseFromString(svg, "image/svg+xml").documentElement;

// Green is kept for a pass that nothing qualifies.
export const toneOf = (headline, open) => (!headline.is_known ? "open" : !headline.passes ? "fails" : open ? "qualified" : "passes");

export function drawResults() {
  const tabs = state.rule_tables ? {} : { ...(state.family.length > 0 && { family: "Family" }), report: "Report", margins: "Margins" };
  const shown = tab in tabs ? tab : Object.keys(tabs)[0];
  const choose = (name) => () => {
    tab = name;
    redraw();
  };
  update($("verdict"), [state.rule_tables ? attention() : verdict()]);
  update($("tabs"), [
    Object.entries(tabs).map(([name, text]) =>
      el("button", { id: `tab-${name}`, class: "plain", "aria-pressed": String(name === shown), onclick: choose(name) }, text)),
    state.variant && el("span", { class: "quiet" }, `Showing ${state.variant}`),
  ]);
  update($("view"), [{ family, margins, report: () => [] }[shown]?.() ?? ruleTables()]);
  $("view").hidden = shown === "report";
  followWithPages(shown === "report");
}

const attention = () => el("ul", { class: "attention" }, state.attention.slice(0, 60).map((each) => item(each)));

function verdict() {
  const { headline, results, standing, issued } = state, open = state.attention.length;
  const findings = results?.findings ?? [], latest = issued.filter((each) => each.is_latest && each.variant === state.variant);
  const things = open === 1 ? "One thing needs" : `${open} things need`;
  return [
    el("div", { id: "headline", class: `verdict ${toneOf(headline, open + state.conflicts.length)}`, role: "status" },
      el("b", {}, headline.verdict), el("span", {}, [headline.about, open > 0 && `${things} your attention.`].filter(Boolean).join(" ")),
      el("ul", { class: "findings" }, findings.map((each) =>
        el("li", {}, `${each.scope}: `, el("b", { class: each.passes ? "" : "bad" }, each.verdict))))),
    latest.length > 0 && standing && el("p", { id: "standing", class: standing.is_issued ? "is-issued" : "" },
      el("b", {}, `${standing.text}. `), latest.map((each) => issuedLink(view.project, each))),
    attention(),
    findings.filter((each) => !each.passes).map((each) => el("div", { class: "why" },
      el("p", {}, el("b", {}, `${each.scope}. `), each.text),
      each.remedies.length > 0 && [el("p", {}, "What would make it pass:"), el("ul", {}, each.remedies.map((remedy) => el("li", {}, remedy)))])),
  ];
}

const margins = () => state.results ? [
  state.results.charts.length > 0 && [el("h2", {}, "Share of the limit"), state.results.charts.map(drawing)],
  state.results.headroom.map((each) => [el("h2", {}, `Headroom: ${each.title}`), table(each)]),
] : [];

function family() {
  const markets = [...new Set(state.family.flatMap((each) => Object.keys(each.by_market)))];
  const show = (name) => guarded(() => {
    view.variant = name;
    return act("state");
  });
  const cell = (own) => el("td", { class: own?.passes ? "good" : "bad" }, own?.verdict);
  return el("table", { class: "figures", id: "family" },
    el("tr", {}, ["Model", "Verdict", ...markets].map((each) => el("th", { scope: "col" }, each))),
    state.family.map((each) => el("tr", { "aria-current": String(each.name === state.variant) },
      el("td", {}, el("button", { class: "plain", onclick: show(each.name) }, each.name)),
      cell(each), markets.map((name) => cell(each.by_market[name])))));
}

const ruleTables = () => [
  el("h2", {}, "Rule tables to confirm"),
  el("p", { class: "quiet" }, "Some of their values are recalled. Compare each that you need with the regulator’s text, once. A project tells you which it needs."),
  [...Map.groupBy(state.rule_tables, (each) => each.of)].map(([regulator, own]) => [
    el("h2", {}, regulator),
    el("table", { class: "figures" }, own.map((each) => el("tr", { id: `rule-${each.id}` },
      el("td", {}, each.title, el("small", {}, each.clause)),
      el("td", { class: "num good" }, each.confirmed || el("button", { class: "plain confirm", onclick: () => confirm(each.id) }, "Confirm…"))))),
  ]),
];
